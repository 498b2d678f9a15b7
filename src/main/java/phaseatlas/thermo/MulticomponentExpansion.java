package phaseatlas.thermo;

import phaseatlas.fluid.models.FluidEnergy;
import phaseatlas.numerics.Lazy;
import phaseatlas.numerics.Taylor;

/** ψ/NkT of any number of components along a path, up to the fourth order. */
final class MulticomponentExpansion implements PathExpansion {
    private static final int ORDER = 4;

    private final MulticomponentPhase phase;
    private final MulticomponentHessian basis;
    private final Lazy<FluidEnergy> cubic;
    private final Lazy<FluidEnergy> quartic;

    /** By power of s, the relative change of each density. */
    private final double[][] growth;

    private final double[] changes;
    private final double[] linear = PathExpansion.newSeries();
    private final double[] term = PathExpansion.newSeries();

    MulticomponentExpansion(MulticomponentPhase phase, MulticomponentHessian basis) {
        this.phase = phase;
        this.basis = basis;
        cubic = new Lazy<>(() -> new FluidEnergy(phase.feed.fluid, FluidEnergy.Kind.CUBIC));
        quartic = new Lazy<>(() -> new FluidEnergy(phase.feed.fluid, FluidEnergy.Kind.QUARTIC));
        growth = new double[3][basis.directions];
        changes = new double[basis.directions + 1];
    }

    double cubicForm(double[] u) {
        lay(cubic.get(), 1, u);
        double sum = 6 * phase.ownSize * phase.here(cubic.get()).get(3);
        for (int i = 0; i < basis.directions; i++) {
            sum -= phase.fraction(i) * growth[1][i] * growth[1][i] * growth[1][i];
        }
        return sum;
    }

    @Override
    public void add(double[][] path, int order, double[] energy) {
        if (order > ORDER) {
            throw new IllegalArgumentException("Many components are expanded to order " + ORDER + " only");
        }
        lay(quartic.get(), 1, path[1]);
        lay(quartic.get(), 2, path[2]);
        energy[ORDER] += phase.ownSize * phase.here(quartic.get()).get(ORDER);
        for (int i = 0; i < basis.directions; i++) {
            linear[1] = growth[1][i];
            linear[2] = growth[2][i];
            Taylor.compose(ENTROPY, linear, ORDER, term);
            energy[ORDER] += phase.fraction(i) * term[ORDER];
        }
    }

    /** Gives a residual energy the step that multiplies a power of s. */
    private void lay(FluidEnergy residual, int power, double[] step) {
        double relieved = 0;
        for (int j = 1; j < basis.directions; j++) {
            relieved += phase.gap * basis.relief[j] * step[j];
        }
        changes[0] = phase.gap * step[0] - relieved;
        double[][] densities = basis.densities();
        for (int i = 0; i < basis.directions; i++) {
            double exchange = relieved;
            for (int j = 1; j < basis.directions; j++) {
                exchange += densities[i][j] * step[j];
            }
            growth[power][i] = changes[0] + exchange;
            changes[i + 1] = phase.phi[i] * exchange;
        }
        residual.path(power, changes);
    }
}
