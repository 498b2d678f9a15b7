package phaseatlas.virial;

import java.util.Optional;
import java.util.OptionalDouble;
import phaseatlas.numerics.Roots;
import phaseatlas.thermo.MaxwellConstruction;
import phaseatlas.thermo.MaxwellConstruction.Phases;
import phaseatlas.thermo.MaxwellConstruction.Sample;

/** A virial series at one temperature, and its van der Waals loop. Pressures are divided by kT. */
record Isotherm(Coefficients series) {
    /** Well past freezing, near 0.94: a series that needs a denser liquid has none. */
    private static final double DENSEST = 1.1;

    /** The loop is looked for in steps of this density. */
    private static final double STEP = DENSEST / 100;

    double pressure(double density) {
        return density * (1 + residual(density)[1]);
    }

    /** dp/dρ. */
    double stiffness(double density) {
        double[] f = residual(density);
        return 1 + 2 * f[1] + f[2];
    }

    /** The density at which dp/dρ has its first minimum. */
    OptionalDouble softest() {
        for (double from = STEP / 100; from < DENSEST && curvature(from) < 0; from += STEP) {
            double to = Math.min(DENSEST, from + STEP);
            if (curvature(to) >= 0) {
                return OptionalDouble.of(Roots.exactly(from, to, this::curvature));
            }
        }
        return OptionalDouble.empty();
    }

    /** The coexisting phases by their ln ρ, near these guesses, if both lie within the series' range. */
    Optional<Phases> coexistence(double logVapour, double logLiquid) {
        return Optional.ofNullable(MaxwellConstruction.solve(this::sample, logVapour, logLiquid))
                .filter(phases -> phases.liquid() < Math.log(DENSEST));
    }

    private Sample sample(double logDensity) {
        double density = Math.exp(logDensity);
        double[] f = residual(density);
        return new Sample(logDensity + f[0] + f[1], stiffness(density), pressure(density), density);
    }

    private double curvature(double density) {
        double[] f = residual(density);
        return 2 * f[1] + 4 * f[2] + f[3];
    }

    /** ρⁱ dⁱF/dρⁱ of the residual Helmholtz energy per particle, for i from 0 to 3. */
    private double[] residual(double density) {
        double[] f = new double[4];
        double power = 1;
        for (int m = 1; m < series.order(); m++) {
            power *= density;
            double term = series.get(m + 1).value() * power;
            f[0] += term / m;
            f[1] += term;
            f[2] += term * (m - 1);
            f[3] += term * (m - 1) * (m - 2);
        }
        return f;
    }
}
