package phaseatlas.equilibrium.solver;

import static phaseatlas.equilibrium.solver.CriticalConditions.LOG_T;
import static phaseatlas.equilibrium.solver.CriticalConditions.PACKING;
import static phaseatlas.equilibrium.solver.CriticalConditions.SHARE;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import phaseatlas.numerics.Curve;
import phaseatlas.numerics.Node;

/**
 * Finds critical points that no line leads to, by walking along the spinodal and watching the cubic form change sign.
 * With a constant attraction the Hessian's determinant is quadratic in 1/T, so three values give both its roots;
 * otherwise the fit is repeated about each root.
 */
final class SpinodalScan {
    private static final int MAX_FITS = 12;

    /** A root this well predicted by the last fit is good enough to read a sign from. */
    private static final double ROOT_TOLERANCE = 1e-3;

    private static final int MAX_BISECTIONS = 5;

    /** The cosine of the turn of the null vector beyond which the cubic form may change sign twice. */
    private static final double ALIGNED = 0.85;

    /** What is being searched: the side is the index of the root. */
    private record Row(int held, int side, BiPredicate<double[], double[]> known, Consumer<Node> found) {}

    private final Curve curve;
    private final Phase phase;
    private final Hessian hessian;
    private final double[] axis = new double[3];

    /** A point of the spinodal, with the cubic form along a null vector of either sense. */
    private static final class Probe {
        final double[] z;
        final double[] u = new double[3];
        double cubic;

        Probe(double[] z) {
            this.z = z;
        }

        boolean opposes(Probe other) {
            return cubic * other.cubic * Hessian.dot(u, other.u) < 0;
        }
    }

    SpinodalScan(Blend blend, Curve curve) {

        this.curve = curve;
        phase = new Phase(blend);
        hessian = new Hessian(phase);
    }

    /**
     * Reports the critical points along one row.
     *
     * @param held {@code PACKING} or {@code SHARE}, which has the given value; the other runs through the stations
     * @param known tells from a bracket's ends that its critical point is known already
     */
    void row(int held, double value, double[] stations, BiPredicate<double[], double[]> known, Consumer<Node> found) {
        @Nullable Probe[] last = new Probe[2];
        double logT = 0;
        for (double station : stations) {
            double packing = held == PACKING ? value : station;
            double share = held == PACKING ? station : value;
            double[] roots = roots(packing, share, logT);
            for (int side = 0; side < 2; side++) {
                Probe probe = probe(packing, share, roots[side], side);
                Probe before = last[side];
                if (probe != null && before != null) {
                    search(before, probe, new Row(held, side, known, found), 0);
                }
                last[side] = probe;
                logT = probe != null && side == 0 ? probe.z[LOG_T] : logT;
            }
        }
    }

    /** Halves a bracket until its critical point is solved, or until the null vector turns little enough to tell. */
    private void search(Probe from, Probe to, Row row, int depth) {
        boolean turning = Math.abs(Hessian.dot(from.u, to.u)) < ALIGNED;
        if (depth > MAX_BISECTIONS
                || !(turning || (from.opposes(to) && !row.known().test(from.z, to.z)))) {
            return;
        }
        double packing = (from.z[PACKING] + to.z[PACKING]) / 2;
        double share = (from.z[SHARE] + to.z[SHARE]) / 2;
        Probe middle = probe(packing, share, (from.z[LOG_T] + to.z[LOG_T]) / 2, row.side());
        if (middle == null) {
            return;
        }
        int running = row.held() == PACKING ? SHARE : PACKING;
        Node node = turning ? null : curve.holding(middle.z, row.held());
        if (node == null || node.z(running) < from.z[running] || node.z(running) > to.z[running]) {
            search(from, middle, row, depth + 1);
            search(middle, to, row, depth + 1);
        } else {
            row.found().accept(node);
        }
    }

    /** Polishes a root and reads the cubic form there, if it bounds the states that are stable. */
    private @Nullable Probe probe(double packing, double share, double estimate, int side) {
        double logT = estimate;
        for (int fit = 0; fit < MAX_FITS && logT > CriticalLines.LEAST_LOG_T; fit++) {
            double determinant = determinant(packing, share, logT, 3);
            Probe probe = new Probe(new double[] {logT, packing, share});
            Arrays.fill(axis, 0);
            axis[hessian.softest()] = 1;
            double softness = determinant / hessian.nullVector(axis, probe.u);
            if (Math.abs(softness) > ROOT_TOLERANCE) {
                double better = roots(packing, share, logT)[side];
                if (!(Math.abs(better - logT) < ROOT_TOLERANCE)) {
                    logT = better;
                    continue;
                }
                determinant(packing, share, logT, 3);
            }
            probe.cubic = hessian.cubicForm(probe.u);
            return hessian.otherwisePositive() && phase.inRange() ? probe : null;
        }
        return null;
    }

    /** ln T at which cooling makes the phase unstable, and at which it makes it stable; NaN for none. */
    private double[] roots(double packing, double share, double near) {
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

    private double determinant(double packing, double share, double logT, int order) {
        phase.at(logT, packing, share, 0, order);
        return hessian.update().determinant();
    }
}
