package phaseatlas.thermo;

import static phaseatlas.fluid.EquationOfState.MAX_ORDER;
import static phaseatlas.fluid.models.EnergyDerivatives.TERMS;

import java.util.Arrays;
import phaseatlas.numerics.Taylor;

/** Puts the series of h, w and z into the Taylor polynomial of a {@link GeneralPhase}, by Horner's rule. */
final class GeneralExpansion implements PathExpansion {
    /** The term h^i w^j z^k is {@code INDEX[k][j][i]}. */
    private static final int[][][] INDEX = new int[MAX_ORDER + 1][MAX_ORDER + 1][MAX_ORDER + 1];

    static {
        for (int term = 0; term < TERMS.count(); term++) {
            INDEX[TERMS.power(term, 2)][TERMS.power(term, 1)][TERMS.power(term, 0)] = term;
        }
    }

    private final GeneralPhase phase;
    private final BinaryHessian basis;
    private final double[] h = PathExpansion.newSeries();
    private final double[] w = PathExpansion.newSeries();
    private final double[] z = PathExpansion.newSeries();
    private final double[] coefficients = PathExpansion.newSeries();

    /** Each sum is built from the one before, so two arrays take turns. */
    private final double[][] overW = {PathExpansion.newSeries(), PathExpansion.newSeries()};

    private final double[] overZ = PathExpansion.newSeries();

    GeneralExpansion(GeneralPhase phase, BinaryHessian basis) {
        this.phase = phase;
        this.basis = basis;
    }

    @Override
    public void add(double[][] path, int order, double[] energy) {
        for (int n = 1; n <= 3; n++) {
            h[n] = basis.filling[0] * path[n][0];
            w[n] = basis.exchanged * path[n][1];
            z[n] = basis.moments[1][2] * path[n][1] + basis.moments[2][2] * path[n][2];
        }
        int highest = basis.directions == 3 ? order : 0;
        for (int k = highest; k >= 0; k--) {
            double[] sum = atPowerOfZ(k, order);
            if (k < highest) {
                Taylor.addProduct(1, overZ, z, order, sum);
            }
            System.arraycopy(sum, 0, overZ, 0, sum.length);
        }
        PathExpansion.add(phase.meanSize, overZ, energy);
    }

    /** The linear terms are left out: they do not reach the fourth order, and would only add their rounding. */
    private double[] atPowerOfZ(int k, int order) {
        Arrays.fill(coefficients, 0);
        for (int j = order - k; j >= 0; j--) {
            for (int i = 0; i + j + k <= order; i++) {
                coefficients[i] = i + j + k < 2 ? 0 : phase.energy.get(INDEX[k][j][i]);
            }
            Taylor.compose(coefficients, h, order, overW[j % 2]);
            if (j < order - k) {
                Taylor.addProduct(1, overW[1 - j % 2], w, order, overW[j % 2]);
            }
        }
        return overW[0];
    }
}
