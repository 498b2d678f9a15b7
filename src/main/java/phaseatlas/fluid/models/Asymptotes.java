package phaseatlas.fluid.models;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import phaseatlas.fluid.CriticalConstants;

/**
 * How a model behaves in the limits, which the solver needs for its ranges and steps.
 *
 * @param coldExponent in the cold the energy over kT grows about as 1/T to this power, which is at least 1
 * @param linearInInverseTemperature exactly so, as when a is constant
 * @param poleOrder Z grows as 1/(1 − η) to this power, which is at least 1
 * @param logarithmicPole whether Z grows only as the logarithm of 1/(1 − η), as in a lattice fluid
 * @param weakPole whether a cold liquid lies within rounding of it, as then, or where the attraction damps it
 * @param zeroKelvinLine whether the close-packed liquids at T = 0 mix on one side of a line of the map that is known
 */
public record Asymptotes(
        double coldExponent,
        boolean linearInInverseTemperature,
        double poleOrder,
        boolean logarithmicPole,
        boolean weakPole,
        boolean zeroKelvinLine) {
    /** With the attraction this many times kT, rounding is a ten-thousandth of a chemical potential. */
    public static final double STRONGEST = 1e12;

    /** A constant a, or near enough. The one-fluid kernel knows its pole from the repulsion itself. */
    public static final Asymptotes ONE_FLUID = new Asymptotes(1, true, 1, false, false, true);

    private static final double EXACTLY = 1e-9;

    /** Half way between a logarithm and a simple pole. */
    private static final double WEAKEST_POLE = 0.5;

    /** At this part of T_c a damped pole has less than this part of its strength. */
    private static final double COLD = 0.2;

    private static final double DAMPED = 0.01;

    /** The same where close-packed liquids change their volume on mixing, so that no line is known for T = 0. */
    public Asymptotes withoutZeroKelvinLine() {
        return new Asymptotes(coldExponent, linearInInverseTemperature, poleOrder, logarithmicPole, weakPole, false);
    }

    /** Measures them on a mixture that is special in no way. */
    static Asymptotes of(HelmholtzModel model) {
        double critical = model.temperature(CriticalConstants.of(model).tau());
        EnergyDerivatives mixture = new EnergyDerivatives(model, 1.7);
        DoubleUnaryOperator energy = reduced ->
                mixture.set(critical * reduced, 0.2, 0.1).at(0.5, 0.4, 1).get(0);
        double atCritical = energy.applyAsDouble(1);
        double slope = energy.applyAsDouble(0.5) - atCritical;
        boolean linear = DoubleStream.of(1e-3, 0.2, 5)
                .allMatch(t -> Math.abs((energy.applyAsDouble(t) - atCritical) / (slope * (1 / t - 1)) - 1) < EXACTLY);
        double coldest = 1 / STRONGEST;
        while (!linear && coldest < 0.3 && !(Math.abs(energy.applyAsDouble(coldest) / slope) < STRONGEST)) {
            coldest *= 1.3;
        }

        mixture.set(critical, 0, 0);
        double near = mixture.at(1 - 1e-4, 0, 1).get(EnergyDerivatives.BY_ETA);
        double further = mixture.at(1 - 1e-3, 0, 1).get(EnergyDerivatives.BY_ETA);
        double order = Math.log10(near / further);
        double growth =
                Math.log10((mixture.at(1 - 1e-5, 0, 1).get(EnergyDerivatives.BY_ETA) - near) / (near - further));

        boolean logarithmic = growth < WEAKEST_POLE && Double.isInfinite(model.maxTau());
        mixture.set(critical * COLD, 0, 0);
        double cold = mixture.at(1 - 1e-4, 0, 1).get(EnergyDerivatives.BY_ETA)
                - mixture.at(1 - 1e-3, 0, 1).get(EnergyDerivatives.BY_ETA);
        // On λ = 0 the attraction of a one-fluid a is linear in φ, so the liquids neither gain nor lose by mixing.
        mixture.set(critical * coldest, 0.3, 0).at(0.9, 0.4, 2);
        double bend = mixture.get(EnergyDerivatives.TERMS.index(0, 2, 0)) / mixture.get(0);
        return new Asymptotes(
                Math.max(1, Math.log(STRONGEST) / -Math.log(coldest)),
                linear,
                order > 1 ? order : 1,
                logarithmic,
                logarithmic || (order > WEAKEST_POLE && Math.abs(cold) < DAMPED * (near - further)),
                Math.abs(bend) < 1e-7);
    }
}
