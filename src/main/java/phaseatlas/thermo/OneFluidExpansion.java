package phaseatlas.thermo;

import static phaseatlas.fluid.EquationOfState.MAX_ORDER;

import java.util.Arrays;
import phaseatlas.numerics.Taylor;

/** ψ_res = Σ_j D^j/N^(j−1)·F_j(η)/j!, where D = A − α₀N and F_j is the j-th derivative with respect to α. */
final class OneFluidExpansion implements PathExpansion {
    private static final double[] INVERSE_FACTORIAL = {1, 1, 1.0 / 2, 1.0 / 6, 1.0 / 24, 1.0 / 120, 1.0 / 720};

    private final OneFluidPhase phase;
    private final BinaryHessian basis;
    private final double[] filling = PathExpansion.newSeries();
    private final double[] count = PathExpansion.newSeries();
    private final double[] pull = PathExpansion.newSeries();
    private final double[] power = PathExpansion.newSeries();
    private final double[] ratio = PathExpansion.newSeries();
    private final double[] coefficients = PathExpansion.newSeries();
    private final double[] term = PathExpansion.newSeries();

    OneFluidExpansion(OneFluidPhase phase, BinaryHessian basis) {
        this.phase = phase;
        this.basis = basis;
    }

    @Override
    public void add(double[][] path, int order, double[] energy) {
        double[][] f = phase.residual;
        PathExpansion.project(basis.filling, path, filling);
        PathExpansion.project(basis.count, path, count);
        PathExpansion.project(phase.pull, path, pull);
        for (int i = 0; i < basis.directions; i++) {
            double first = Hessian.dot(phase.curvature[i], path[1]);
            double second = Hessian.dot(phase.curvature[i], path[2]);
            double third = Hessian.dot(phase.curvature[i], path[3]);
            double bend4 = path[1][i] * third + path[2][i] * second / 2;
            double bend5 = path[2][i] * third;
            double bend6 = path[3][i] * third / 2;
            pull[2] += path[1][i] * first / 2;
            pull[3] += path[1][i] * second;
            pull[4] += bend4;
            pull[5] += bend5;
            pull[6] += bend6;
            energy[4] += f[1][0] * bend4;
            energy[5] += f[1][0] * bend5;
            energy[6] += f[1][0] * bend6;
        }
        expandInFilling(0, 2, order);
        PathExpansion.add(1, term, energy);
        Taylor.addProduct(1, count, term, order, energy);
        Taylor.addProduct(f[0][1], count, filling, order, energy);
        expandInFilling(1, 1, order);
        Taylor.addProduct(1, pull, term, order, energy);
        if (f[2][0] == 0) {
            return;
        }
        Taylor.divide(pull, count, order, ratio);
        System.arraycopy(pull, 0, power, 0, order + 1);
        for (int j = 2; j <= order; j++) {
            System.arraycopy(power, 0, term, 0, order + 1);
            Arrays.fill(power, 0);
            Taylor.addProduct(1.0 / j, term, ratio, order, power);
            expandInFilling(j, 0, order);
            Taylor.addProduct(1, power, term, order, energy);
        }
    }

    /** Sets {@code term} to the series of F_j, from a power of the change in η upwards. */
    private void expandInFilling(int j, int lowest, int order) {
        for (int i = 0; i <= MAX_ORDER; i++) {
            coefficients[i] = i >= lowest && i + j <= order ? phase.residual[j][i] * INVERSE_FACTORIAL[i] : 0;
        }
        Taylor.compose(coefficients, filling, order, term);
    }
}
