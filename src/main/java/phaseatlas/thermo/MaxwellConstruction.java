package phaseatlas.thermo;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Newton's method for the vapour and the liquid of equal pressure and chemical potential on a pure fluid's isotherm. */
public final class MaxwellConstruction {
    private static final int MAX_ITERATIONS = 40;

    /** A step this short, against the distance of the phases, leaves an error of about its square. */
    private static final double LAST_STEP = 1e-5;

    /** Rounding allows no shorter one next to the critical point. */
    private static final double LEAST_STEP = 1e-7;

    /**
     * The fluid at some w, which rises with the density and is its logarithm in a thin vapour.
     *
     * @param potential μ/kT
     * @param stiffness its derivative by w
     * @param idealPressure ρkT
     */
    public record Sample(double potential, double stiffness, double pressure, double idealPressure) {}

    /** The w of each. */
    public record Phases(double vapour, double liquid) {}

    private MaxwellConstruction() {}

    /** Null if a step leaves the two stable branches. From inside the loop, the method falls to the trivial solution. */
    public static @Nullable Phases solve(DoubleFunction<Sample> isotherm, double vapourGuess, double liquidGuess) {
        double gas = vapourGuess;
        double dense = liquidGuess;
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            Sample vapour = isotherm.apply(gas);
            Sample liquid = isotherm.apply(dense);
            if (!(vapour.stiffness > 0 && liquid.stiffness > 0 && dense > gas)) {
                return null;
            }
            // dp = ρkT·dμ.
            double potential = liquid.potential - vapour.potential;
            double denseChange = (vapour.idealPressure * potential + vapour.pressure - liquid.pressure)
                    / (liquid.idealPressure - vapour.idealPressure);
            double gasStep = (potential + denseChange) / vapour.stiffness;
            double denseStep = denseChange / liquid.stiffness;
            gas += gasStep;
            dense += denseStep;
            double step = Math.abs(gasStep) / Math.max(1, Math.abs(gas)) + Math.abs(denseStep);
            if (step < Math.max(LEAST_STEP, LAST_STEP * Math.min(1, dense - gas))) {
                return new Phases(gas, dense);
            }
        }
        return null;
    }
}
