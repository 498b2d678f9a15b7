package phaseatlas.fluid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.CombinatoricsUtils;
import phaseatlas.fluid.models.OneFluidEnergy;
import phaseatlas.fluid.models.PureCriticalPoint;
import phaseatlas.fluid.models.ReducedCriticalPoint;
import phaseatlas.fluid.models.ResidualModel;
import phaseatlas.fluid.models.Species;

/**
 * A pure fluid's residual Helmholtz energy per particle, F(η, α) in units of kT, where α = aρ/RT is the mean-field
 * attraction. The one-fluid rule makes a mixture of it, so this is all that such a model supplies.
 */
public interface OneFluidModel extends EquationOfState {
    /**
     * Sets {@code out[j][i]} to η^i α^j ∂^(i+j)F/∂η^i∂α^j for i + j ≤ order, allocating nothing. Entries that are zero
     * in every state may be left alone.
     *
     * @param gap 1 − η, which the caller knows to full precision even next to the pole
     * @param tau α/η, which stays finite in a vapour whose density underflows
     */
    void residual(double eta, double gap, double tau, int order, double[][] out);

    /** The derivatives of {@link #attractionRoot} by its two arguments. By default they are central differences. */
    default double[] attractionRootSlopes(double temperatureOverCritical, double omega) {
        double step = 1e-5;
        double t = temperatureOverCritical;
        return new double[] {
            (attractionRoot(t * (1 + step), omega) - attractionRoot(t * (1 - step), omega)) / (2 * step * t),
            (attractionRoot(t, omega + step) - attractionRoot(t, omega - step)) / (2 * step)
        };
    }

    @Override
    default ResidualModel residualModel() {
        return new OneFluidEnergy(this, false);
    }

    /** By corresponding states. */
    @Override
    default Fluid fluid(List<Substance> substances) {
        if (!allowsUnequalSizes()) {
            return EquationOfState.super.fluid(substances);
        }
        Substance first = substances.get(0);
        double eta = CriticalConstants.of(this).eta();
        return Fluid.of(
                this,
                residualModel(),
                substances.stream()
                        .map(each -> {
                            double temperature = each.tc() / first.tc();
                            double pressure = each.pc() / first.pc();
                            return Component.of(
                                    each.name(),
                                    new Species(temperature / pressure, pressure, List.of(each.omega())),
                                    new ReducedCriticalPoint(temperature, pressure, eta));
                        })
                        .toList(),
                Optional.of(new Scale(first.tc(), first.pc())));
    }

    /** Both η and α grow in proportion to ρ. */
    @Override
    default PureCriticalPoint.Isotherms isotherms() {
        double[][] f = newDerivatives();
        return (eta, tau) -> {
            residual(eta, 1 - eta, tau, 3, f);
            double first = f[0][1] + f[1][0];
            double second = f[0][2] + 2 * f[1][1] + f[2][0];
            double third = f[0][3] + 3 * (f[1][2] + f[2][1]) + f[3][0];
            return new double[] {1 + first, 1 + 2 * first + second, 2 * first + 4 * second + third};
        };
    }

    @Override
    default double[] virialSeries(int order) {
        // So dilute that a derivative there is the derivative at 0, while its ninth power does not underflow.
        double vanishing = 1e-20;
        double[][] f = new double[order + 1][order + 1];
        residual(vanishing, 1, 0, order, f);
        double[] series = new double[order + 1];
        Arrays.setAll(
                series, n -> n == 0 ? 0 : f[0][n] / Math.pow(vanishing, n) / CombinatoricsUtils.factorialDouble(n));
        return series;
    }

    /** Room for the output of {@link #residual}. */
    static double[][] newDerivatives() {
        return new double[MAX_ORDER + 1][MAX_ORDER + 1];
    }
}
