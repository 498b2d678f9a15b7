package phaseatlas.critical;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import phaseatlas.numerics.Roots;
import phaseatlas.thermo.Hessian;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedMixture;

/**
 * Finds points of the spinodal that bound the stable states. With a constant attraction a binary's determinant is
 * quadratic in 1/T, so three values give both its roots; with an a(T) the fit is repeated about each root. For any
 * other model the roots are bracketed by cooling step by step.
 */
final class SpinodalFinder {
    /** Cooling may lead into the spinodal, out of it and in again: these are its sides, in that order. */
    static final int SIDES = 3;

    private static final int MAX_FITS = 12;

    /** A root this well predicted by the last fit is good enough to read a sign from. */
    private static final double ROOT_TOLERANCE = 1e-3;

    /** An isotherm is searched this far above the critical logit η, in these steps. */
    private static final double DENSEST = 11;

    private static final double LOGIT_ETA_STEP = 0.7;

    /** In ln T, above the coldest state in range. A little beyond it, a probe can still close a bracket. */
    private static final double[] ABOVE_EDGE = {1.5, 0.8, 0.4, 0.2, 0.08, 0, -0.08, -0.16, -0.25};

    /** In ln T above the higher critical temperature, and then the step on the way down. */
    private static final double[] HOT = {9, 5, 3, 1.8, 1, 0.4};

    private static final double COOLING = 0.45;

    /** The steps grow by this factor once they are this far below the lower critical temperature. */
    private static final double GROWTH = 1.25;

    private static final double COLD = 2.5;

    /** In ln T. With critical temperatures further apart, one a(T) has faded where a fit would look for the other's roots. */
    private static final double APART = 2;

    private final ReducedMixture reduced;
    private final boolean fits;
    private final double[] temperatures;
    private final Phase phase;
    private final Hessian hessian;
    private final double[] axis = new double[3];
    private final double[] soft = new double[3];

    /** A point of the spinodal, with the cubic form along a null vector of either sense. */
    static final class Probe {
        final double[] z;
        final double[] u;
        final double cubic;

        private Probe(double[] z, double[] u, double cubic) {
            this.z = z;
            this.u = u;
            this.cubic = cubic;
        }

        boolean opposes(Probe other) {
            return cubic * other.cubic * Hessian.dot(u, other.u) < 0;
        }
    }

    SpinodalFinder(ReducedMixture reduced) {
        this.reduced = reduced;
        phase = reduced.newPhase();
        hessian = phase.newHessian();
        boolean apart =
                reduced.model.usesAcentricFactor() && Math.abs(Math.log(reduced.criticalTemperature(2))) > APART;
        fits = reduced.asymptotes.linearInInverseTemperature()
                && !reduced.truncated()
                && !apart
                && reduced.mixture().interaction().slope() == 0;
        temperatures = fits ? new double[0] : temperatures();
    }

    private double[] temperatures() {
        double second = Math.log(reduced.criticalTemperature(2));
        DoubleStream.Builder all = DoubleStream.builder();
        Arrays.stream(HOT).forEach(above -> all.add(Math.max(0, second) + above));
        double step = reduced.validity.limited() ? COOLING / 2 : COOLING;
        for (double logT = Math.max(0, second); logT > reduced.leastLogT(); logT -= step) {
            all.add(logT);
            step *= !reduced.validity.limited() && logT < Math.min(0, second) - COLD ? GROWTH : 1;
        }
        return all.add(reduced.leastLogT()).build().toArray();
    }

    /** ln T on each of the {@link #SIDES}; NaN for none. */
    double[] roots(double logitEta, double logitPhi, double near) {
        if (!fits) {
            return bracketedRoots(logitEta, logitPhi);
        }
        // In units of 1/T at the middle one, the three values lie at 1/2, 1 and 2.
        double hot = determinant(logitEta, logitPhi, near + Math.log(2), 2);
        double middle = determinant(logitEta, logitPhi, near, 2);
        double cold = determinant(logitEta, logitPhi, near - Math.log(2), 2);
        double a = (4 * hot - 6 * middle + 2 * cold) / 3;
        double b = cold - middle - 3 * a;
        double c = middle - a - b;
        double root = Math.sqrt(b * b - 4 * a * c);
        double falling = b < 0 ? 2 * c / (root - b) : (-b - root) / (2 * a);
        double rising = b < 0 ? (root - b) / (2 * a) : 2 * c / (-b - root);
        // Beyond a falling root the phase is unstable already.
        return new double[] {
            near - Math.log(falling), falling > 0 && falling < rising ? Double.NaN : near - Math.log(rising), Double.NaN
        };
    }

    /** Polishes an estimate of one of the {@link #roots}. */
    @Nullable
    Probe cool(double logitEta, double logitPhi, double estimate, int side) {
        double logT = estimate;
        for (int fit = 0; fit < MAX_FITS && logT > reduced.leastLogT(); fit++) {
            if (Math.abs(smallestEigenvalue(logitEta, logitPhi, logT)) > ROOT_TOLERANCE) {
                double better = roots(logitEta, logitPhi, logT)[side];
                if (!(Math.abs(better - logT) < ROOT_TOLERANCE)) {
                    logT = better;
                    continue;
                }
                smallestEigenvalue(logitEta, logitPhi, logT);
            }
            return probe();
        }
        return null;
    }

    /** The densest state at which compression makes the fluid unstable. */
    @Nullable
    Probe compress(double logT, double logitPhi) {
        DoubleUnaryOperator determinant = logitEta -> determinant(logitEta, logitPhi, logT, 2);
        double denser = Double.NaN;
        for (double above = DENSEST; above > 0; above -= LOGIT_ETA_STEP) {
            double logitEta = reduced.criticalLogitEta(logitPhi) + above;
            double value = determinant.applyAsDouble(logitEta);
            if (hessian.positive()) {
                if (!(denser < 0)) {
                    return null;
                }
                smallestEigenvalue(
                        root(determinant, logitEta, value, logitEta + LOGIT_ETA_STEP, denser), logitPhi, logT);
                return probe();
            }
            denser = value;
        }
        return null;
    }

    /** A truncated series runs wild beyond its range, so the last steps are measured from the edge. */
    private double[] bracketedRoots(double logitEta, double logitPhi) {
        double[] steps = temperatures;
        double edge = Double.NEGATIVE_INFINITY;
        if (Double.isFinite(reduced.model.maxTau())) {
            edge = Math.log(phase.at(0, logitEta, logitPhi).tau() / reduced.model.maxTau());
            steps = downTo(edge);
        }
        DoubleUnaryOperator determinant = logT -> determinant(logitEta, logitPhi, logT, 2);
        double[] roots = {Double.NaN, Double.NaN, Double.NaN};
        double before = Double.NaN;
        for (int i = 0; i < steps.length; i++) {
            double value = determinant.applyAsDouble(steps[i]);
            boolean collapsed = hessian.compression() < 0 || phase.limp();
            if (before * value < 0) {
                int side = value > 0 ? 1 : Double.isNaN(roots[0]) ? 0 : 2;
                roots[side] = root(determinant, steps[i - 1], before, steps[i], value);
            }
            // Once the phase is mechanically unstable, no further cooling mends it.
            if (collapsed || (steps[i] <= edge && !Double.isNaN(roots[0]))) {
                break;
            }
            before = value;
        }
        return roots;
    }

    private double[] downTo(double edge) {
        return DoubleStream.concat(
                        Arrays.stream(temperatures).filter(logT -> logT > edge + ABOVE_EDGE[0] + COOLING / 2),
                        Arrays.stream(ABOVE_EDGE).map(above -> edge + above))
                .toArray();
    }

    private static double root(DoubleUnaryOperator function, double from, double atFrom, double to, double atTo) {
        return Roots.solve(function, from, atFrom, to, atTo, ROOT_TOLERANCE / 100)
                .at();
    }

    /** The state of the last {@link #smallestEigenvalue}, unless it is unstable in another direction too. */
    private @Nullable Probe probe() {
        double[] z = {phase.logT(), phase.logitEta(), phase.logitPhi()};
        return !phase.limp() && hessian.otherwisePositive()
                ? new Probe(z, soft.clone(), hessian.cubicForm(soft))
                : null;
    }

    private double smallestEigenvalue(double logitEta, double logitPhi, double logT) {
        double determinant = determinant(logitEta, logitPhi, logT, 3);
        Arrays.fill(axis, 0);
        axis[hessian.softest()] = 1;
        return determinant / hessian.nullVector(axis, soft);
    }

    private double determinant(double logitEta, double logitPhi, double logT, int order) {
        phase.at(logT, logitEta, logitPhi, order);
        return hessian.update().determinant();
    }
}
