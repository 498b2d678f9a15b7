package phaseatlas.thermo;

import java.util.function.DoubleFunction;
import phaseatlas.numerics.Roots;

/** Solves the equation of state for the logit η  of a phase. Not thread-safe. */
public final class Densities {
    private static final int MAX_ITERATIONS = 200;
    private static final double TOLERANCE = 1e-11;

    /** Short enough not to leap the loop of a subcritical isotherm. */
    private static final double MAX_STEP = 0.7;

    /** The steps towards close packing. In a fitted model the pressure of a cold liquid soon falls again. */
    private static final double STEP = 0.5;

    private static final double FINE_STEP = 0.15;

    /** How far from a jump its two sides are taken, in ln T or ln p. Rounding blurs anything nearer. */
    private static final double BESIDE = 1e-12;

    /** Where a phase is looked for. Its composition is that of some coordinates. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Place(double logT, double logP, double[] composition) {
        /** With the parent's distribution. */
        public Place(double logT, double logP, double logitPhi) {
            this(logT, logP, new double[] {0, logitPhi});
        }

        public double logitPhi() {
            return composition[1];
        }
    }

    /** Two neighbouring values of a parameter, with the stable phase's logit η at each. */
    public record Jump(double light, double lightLogitEta, double dense, double denseLogitEta) {}

    private final ReducedFluid reduced;
    private final Phase phase;

    public Densities(ReducedFluid reduced) {
        this(reduced.newPhase());
    }

    /** It moves this workspace. */
    public Densities(Phase phase) {
        this.phase = phase;
        reduced = phase.reduced;
    }

    /** The root reached from the ideal gas, or NaN. */
    public double lightest(Place at) {
        return lightest(at, TOLERANCE);
    }

    /** The same, after a last step no longer than this. */
    public double lightest(Place at, double tolerance) {
        double dilute = -50;
        double ideal =
                dilute + at.logP - phase.at(at.logT, dilute, at.composition, 1).logPressure();
        return solve(at, Math.min(ideal, reduced.criticalLogitEta(at.composition) - 1.5), tolerance);
    }

    /** The root reached from close packing, or NaN. */
    public double densest(Place at) {
        return densest(at, TOLERANCE);
    }

    /** The same, after a last step no longer than this. */
    public double densest(Place at, double tolerance) {
        double limit = reduced.truncated() ? Phase.TRUNCATED_LOGIT_ETA : 40;
        double pressure = Math.exp(at.logP);
        double logitEta = reduced.criticalLogitEta(at.composition) + 1.2;
        boolean limited = reduced.validity.limited();
        for (; logitEta < limit; logitEta += limited ? FINE_STEP : STEP) {
            phase.at(at.logT, logitEta, at.composition, 1);
            if (phase.pressure() >= pressure) {
                return phase.artificial() ? Double.NaN : solve(at, logitEta, tolerance);
            }
            if (phase.artificial()) {
                break;
            }
        }
        return Double.NaN;
    }

    /** The root of least Gibbs energy, or NaN if the model has none. */
    public double stable(Place at) {
        return better(at, lightest(at), densest(at));
    }

    private double better(Place at, double light, double dense) {
        if (Double.isNaN(light) || Double.isNaN(dense)) {
            return Double.isNaN(light) ? dense : light;
        }
        return phase(at, light).gibbs() < phase(at, dense).gibbs() ? light : dense;
    }

    /** Valid until the next call of any method. */
    public Phase phase(Place at, double logitEta) {
        return phase.at(at.logT, logitEta, at.composition, 1);
    }

    /**
     * Where along a line the stable phase passes the critical logit η, given a value on each side. For a pure fluid
     * below its critical point this is the boiling point, which a bracket finds without a guess.
     */
    public Jump jump(DoubleFunction<Place> line, double light, double dense) {
        double at = Roots.solve(
                        value -> {
                            double denseness = denseness(line.apply(value));
                            // A fitted model may have no phase on the dense side.
                            return Double.isNaN(denseness) ? 1 : denseness;
                        },
                        light,
                        -1,
                        dense,
                        1,
                        BESIDE / 10)
                .at();
        double offset = Math.copySign(BESIDE * Math.max(1, Math.abs(at)), dense - light);
        return new Jump(at - offset, stable(line.apply(at - offset)), at + offset, stable(line.apply(at + offset)));
    }

    /** Negative where the stable phase is the light one. It is smooth where the sign changes. */
    private double denseness(Place at) {
        double critical = reduced.criticalLogitEta(at.composition);
        double light = lightest(at);
        double dense = densest(at);
        return light < critical && dense >= critical
                ? phase(at, light).gibbs() - phase(at, dense).gibbs()
                : better(at, light, dense) - critical;
    }

    /** Newton's method, on ln p in a gas, kept within the bracket that it has seen. */
    private double solve(Place at, double logitEta, double tolerance) {
        double pressure = Math.exp(at.logP);
        double critical = reduced.criticalLogitEta(at.composition);
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            phase.at(at.logT, logitEta, at.composition, 2);
            double stiffness = phase.stiffness();
            double ideal = phase.idealPressure();
            double z = ideal > Double.MIN_NORMAL ? phase.pressure() / ideal : 1;
            boolean light = logitEta < critical;
            if (!(stiffness > 0) || (light && z <= 0)) {
                return Double.NaN;
            }
            double step = (light ? (at.logP - phase.logPressure()) * z : pressure / ideal - z) / stiffness;
            if (Math.abs(step) < tolerance * Math.max(1, Math.abs(logitEta)) || high - low < TOLERANCE) {
                return high - low < TOLERANCE ? logitEta : logitEta + step;
            }
            low = step > 0 ? logitEta : low;
            high = step > 0 ? high : logitEta;
            logitEta += light && step < 0 ? step : Math.max(-MAX_STEP, Math.min(MAX_STEP, step));
            logitEta = logitEta > low && logitEta < high ? logitEta : (low + high) / 2;
        }
        return Double.NaN;
    }
}
