package phaseatlas.equilibrium.section;

import java.util.function.DoubleFunction;
import phaseatlas.equilibrium.solver.Blend;
import phaseatlas.equilibrium.solver.CriticalLines;
import phaseatlas.equilibrium.solver.Hessian;
import phaseatlas.equilibrium.solver.Phase;

/** Solves the equation of state for the packing of a phase with the parent's distribution. Not thread-safe. */
final class Densities {
    private static final int MAX_ITERATIONS = 200;
    private static final double TOLERANCE = 1e-11;

    /** Short enough not to leap the loop of a subcritical isotherm. */
    private static final double MAX_STEP = 0.7;

    /** Enough halvings to reach rounding from any bracket. */
    private static final int HALVINGS = 56;

    /** Where a phase is looked for. */
    record Place(double logT, double logP, double share) {}

    /** Two neighbouring values of a parameter, with the stable phase's packing at each. */
    record Jump(double light, double lightPacking, double dense, double densePacking) {}

    private final Blend blend;
    private final Phase phase;
    private final Hessian hessian;

    Densities(Blend blend) {
        this.blend = blend;
        phase = new Phase(blend);
        hessian = new Hessian(phase);
    }

    /** The root reached from the ideal gas, or NaN. */
    double lightest(Place at) {
        double dilute = -50;
        double ideal = dilute + at.logP - phase.at(at.logT, dilute, at.share).logPressure();
        return solve(at, Math.min(ideal, blend.criticalPacking() - 1.5), TOLERANCE);
    }

    /** The root reached from close packing, or NaN. */
    double densest(Place at) {
        return densest(at, TOLERANCE);
    }

    /** The same, after a last step no longer than this. */
    double densest(Place at, double tolerance) {
        double limit = blend.truncated() ? CriticalLines.TRUNCATED_PACKING : 40;
        double pressure = Math.exp(at.logP);
        double packing = blend.criticalPacking() + 1.2;
        while (packing < limit && phase.at(at.logT, packing, at.share).pressure() < pressure) {
            packing += 0.5;
        }
        return packing < limit ? solve(at, packing, tolerance) : Double.NaN;
    }

    /** The root of least Gibbs energy, or NaN if the model has none. */
    double stable(Place at) {
        double light = lightest(at);
        double dense = densest(at);
        if (Double.isNaN(light) || Double.isNaN(dense)) {
            return Double.isNaN(light) ? dense : light;
        }
        return phase(at, light).gibbs() < phase(at, dense).gibbs() ? light : dense;
    }

    /** Valid until the next call of any method. */
    Phase phase(Place at, double packing) {
        return phase.at(at.logT, packing, at.share);
    }

    /**
     * Where along a line the stable phase passes the critical packing, given a value on each side. For a pure fluid
     * below its critical point this is the boiling point, and bisection finds it without a guess.
     */
    Jump jump(DoubleFunction<Place> line, double light, double dense) {
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (light + dense) / 2;
            if (stable(line.apply(middle)) < blend.criticalPacking()) {
                light = middle;
            } else {
                dense = middle;
            }
        }
        return new Jump(light, stable(line.apply(light)), dense, stable(line.apply(dense)));
    }

    /** Newton's method, on ln p in a gas, kept within the bracket that it has seen. */
    private double solve(Place at, double packing, double tolerance) {
        double pressure = Math.exp(at.logP);
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            phase.at(at.logT, packing, at.share, 0, 2);
            double stiffness = hessian.update().stiffness();
            double ideal = phase.idealPressure();
            double z = ideal > Double.MIN_NORMAL ? phase.pressure() / ideal : 1;
            boolean light = packing < blend.criticalPacking();
            if (!(stiffness > 0) || (light && z <= 0)) {
                return Double.NaN;
            }
            double step = (light ? (at.logP - phase.logPressure()) * z : pressure / ideal - z) / stiffness;
            if (Math.abs(step) < tolerance * Math.max(1, Math.abs(packing)) || high - low < TOLERANCE) {
                return high - low < TOLERANCE ? packing : packing + step;
            }
            low = step > 0 ? packing : low;
            high = step > 0 ? high : packing;
            packing += light && step < 0 ? step : Math.max(-MAX_STEP, Math.min(MAX_STEP, step));
            packing = packing > low && packing < high ? packing : (low + high) / 2;
        }
        return Double.NaN;
    }
}
