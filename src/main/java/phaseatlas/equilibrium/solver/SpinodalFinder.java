package phaseatlas.equilibrium.solver;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import phaseatlas.numerics.Roots;

/**
 * Finds points of the spinodal that bound the stable states. With a constant attraction a binary's determinant is
 * quadratic in 1/T, so three values give both its roots; otherwise the fit is repeated about each root.
 */
final class SpinodalFinder {
    private static final int MAX_FITS = 12;

    /** A root this well predicted by the last fit is good enough to read a sign from. */
    private static final double ROOT_TOLERANCE = 1e-3;

    /** An isotherm is searched this far above the critical packing, in these steps. */
    private static final double DENSEST = 11;

    private static final double PACKING_STEP = 0.7;

    /** In ln T, above the coldest state in range. A little beyond it, a probe can still close a bracket. */
    private static final double[] ABOVE_EDGE = {8, 1.5, 0.8, 0.4, 0.2, 0.08, 0, -0.08, -0.16, -0.25};

    private final Blend blend;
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

    SpinodalFinder(Blend blend) {
        this.blend = blend;
        phase = new Phase(blend);
        hessian = new Hessian(phase);
    }

    /** ln T at which cooling makes the phase unstable, and at which it makes it stable; NaN for none. */
    double[] roots(double packing, double share, double near) {
        if (blend.truncated()) {
            return new double[] {firstRoot(packing, share), Double.NaN};
        }
        // In units of 1/T at the middle one, the three values lie at 1/2, 1 and 2.
        double hot = determinant(packing, share, near + Math.log(2), 2);
        double middle = determinant(packing, share, near, 2);
        double cold = determinant(packing, share, near - Math.log(2), 2);
        double a = (4 * hot - 6 * middle + 2 * cold) / 3;
        double b = cold - middle - 3 * a;
        double c = middle - a - b;
        double root = Math.sqrt(b * b - 4 * a * c);
        double falling = b < 0 ? 2 * c / (root - b) : (-b - root) / (2 * a);
        double rising = b < 0 ? (root - b) / (2 * a) : 2 * c / (-b - root);
        // Beyond a falling root the phase is unstable already.
        return new double[] {
            near - Math.log(falling), falling > 0 && falling < rising ? Double.NaN : near - Math.log(rising)
        };
    }

    /** Polishes an estimate of one of the {@link #roots}. */
    @Nullable
    Probe cool(double packing, double share, double estimate, int side) {
        double logT = estimate;
        for (int fit = 0; fit < MAX_FITS && logT > CriticalLines.LEAST_LOG_T; fit++) {
            if (Math.abs(softness(packing, share, logT)) > ROOT_TOLERANCE) {
                double better = roots(packing, share, logT)[side];
                if (!(Math.abs(better - logT) < ROOT_TOLERANCE)) {
                    logT = better;
                    continue;
                }
                softness(packing, share, logT);
            }
            return probe();
        }
        return null;
    }

    /** The densest state at which compression makes the fluid unstable. */
    @Nullable
    Probe compress(double logT, double share) {
        DoubleUnaryOperator determinant = packing -> determinant(packing, share, logT, 2);
        double denser = Double.NaN;
        for (double above = DENSEST; above > 0; above -= PACKING_STEP) {
            double packing = blend.criticalPacking() + above;
            double value = determinant.applyAsDouble(packing);
            if (hessian.positive()) {
                if (!(denser < 0)) {
                    return null;
                }
                softness(root(determinant, packing, value, packing + PACKING_STEP, denser), share, logT);
                return probe();
            }
            denser = value;
        }
        return null;
    }

    /** A truncated series runs wild beyond its range, where a fit would sample it, so its root is bracketed instead. */
    private double firstRoot(double packing, double share) {
        double edge = Math.log(phase.at(0, packing, share).tau() / blend.model.maxTau());
        DoubleUnaryOperator determinant = logT -> determinant(packing, share, logT, 2);
        double before = Double.NaN;
        for (int i = 0; i < ABOVE_EDGE.length; i++) {
            double value = determinant.applyAsDouble(edge + ABOVE_EDGE[i]);
            if (before > 0 && value <= 0) {
                return root(determinant, edge + ABOVE_EDGE[i - 1], before, edge + ABOVE_EDGE[i], value);
            }
            before = value;
        }
        return Double.NaN;
    }

    private static double root(DoubleUnaryOperator function, double from, double atFrom, double to, double atTo) {
        return Roots.between(function, from, atFrom, to, atTo, ROOT_TOLERANCE / 100);
    }

    /** The state of the last {@link #softness}, unless it is unstable in another direction too. */
    private @Nullable Probe probe() {
        double[] z = {phase.logT(), phase.packing(), phase.share()};
        return hessian.otherwisePositive() ? new Probe(z, soft.clone(), hessian.cubicForm(soft)) : null;
    }

    private double softness(double packing, double share, double logT) {
        double determinant = determinant(packing, share, logT, 3);
        Arrays.fill(axis, 0);
        axis[hessian.softest()] = 1;
        return determinant / hessian.nullVector(axis, soft);
    }

    private double determinant(double packing, double share, double logT, int order) {
        phase.at(logT, packing, share, 0, order);
        return hessian.update().determinant();
    }
}
