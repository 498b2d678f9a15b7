package phaseatlas.equilibrium.section;

import static phaseatlas.equilibrium.section.PhasePair.PACKING_1;
import static phaseatlas.equilibrium.section.PhasePair.PACKING_2;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import phaseatlas.equilibrium.solver.CriticalConditions;
import phaseatlas.equilibrium.solver.Landau;
import phaseatlas.numerics.Curve;
import phaseatlas.numerics.Node;

/**
 * Splits a critical phase into its first tie line. The difference between the two phases is held while they are solved
 * for, so they cannot fall together into the trivial solution.
 */
final class Splitter {
    /** Half the first separation, unless rounding asks for more. */
    private static final double HALF = 0.01;

    /** Rounding moves a tie line by about the noise over the cube of its half length. This much is tolerated. */
    private static final double BLUR = 1e-6;

    /** Further tries: narrower for a tiny region, and at last wider. */
    private static final double[] FACTORS = {1, 0.3, 0.1, 3, 8};

    /** A solution that lies this many halves from its guess may belong to a neighbouring critical point. */
    private static final double TIGHT = 3;

    /** A parent moves at most this many halves, since a slice may run almost along the critical line. */
    private static final double MAX_MOVE = 3;

    /** The valley's power series is trusted while it moves a coordinate less than this. */
    private static final double SERIES_REACH = 0.5;

    /** The step for a derivative along the valley or the spinodal. */
    private static final double PROBE = 1e-6;

    private final Slice slice;
    private final PhasePair pair;
    private final Curve curve;
    private final CriticalConditions conditions;
    private final Curve spinodal;

    Splitter(Slice slice, PhasePair pair, Curve curve) {
        this.slice = slice;
        this.pair = pair;
        this.curve = curve;
        conditions = new CriticalConditions(slice.blend);
        spinodal = new Curve(new Spinodal(slice));
    }

    /** The first node to one side, +1 or −1, heading away. A widening above 1 puts it further out. */
    @Nullable
    Node split(double[] critical, int side, double widening) {
        Node loose = null;
        double[] centre = Arrays.copyOf(critical, 3);
        conditions.anchor(centre);
        double noise = pair.noise(guess(centre, 0, new double[pair.unknowns()]));
        Node along = slice.symmetric() ? null : spinodal.nearest(centre, 0.2, 10);
        for (double factor : FACTORS) {
            double half = widening * factor * Math.max(HALF, Math.cbrt(noise / BLUR));
            double[] parent = centre;
            double signed = side * half;
            if (along != null) {
                double slope = (halfAt(along.ahead(PROBE)) - halfAt(along.z())) / PROBE;
                double move = Math.copySign(Math.min(MAX_MOVE * half, half / Math.abs(slope)), side * slope);
                Node moved = spinodal.across(along.ahead(move), along.tangent());
                if (moved != null && side * halfAt(moved.z()) > 0) {
                    parent = moved.z();
                    signed = halfAt(parent);
                }
            }
            double[] direction = new double[pair.unknowns()];
            double[] guess = guess(parent, signed, direction);
            Node node = curve.across(guess, direction);
            if (node != null && pair.separation(node.z()) > Math.abs(signed) / 2) {
                if (node.distance(guess) < TIGHT * half) {
                    return node;
                }
                loose = loose == null || node.distance(guess) < loose.distance(guess) ? node : loose;
            }
        }
        return loose;
    }

    /**
     * A cloud curve touches the spinodal at a critical point. A parent on the spinodal beside it has its shadow at the
     * other minimum of the quartic, twice this far along the valley.
     */
    private double halfAt(double[] parent) {
        double c4 = conditions.expand(parent, 4).c4();
        return -conditions.cubicForm() / c4;
    }

    /** A parent keeps its distribution or its composition, so there the shadow alone moves. */
    private double[] guess(double[] critical, double half, double[] direction) {
        Landau landau = conditions.expand(critical, 6);
        double[] first = landau.floor(slice.symmetric() ? -half : 0);
        double[] second = landau.floor(slice.symmetric() ? half : 2 * half);
        double[] centre = landau.floor(0);
        double[] beside = landau.floor(Math.copySign(PROBE, half));
        double[] guess = new double[direction.length];
        guess[0] = critical[0];
        for (int k = 0; PACKING_2 + k < guess.length; k++) {
            double shift = (beside[k] - centre[k]) / PROBE * Math.abs(half);
            // A trace component follows the logarithm better than the series.
            boolean series = Math.abs(first[k] - centre[k]) + Math.abs(second[k] - centre[k]) < SERIES_REACH;
            direction[PACKING_2 + k] = shift;
            guess[PACKING_2 + k] = series ? second[k] : centre[k] + (slice.symmetric() ? 1 : 2) * shift;
            if (k < 2) {
                direction[PACKING_1 + k] = -shift;
                guess[PACKING_1 + k] = series || !slice.symmetric() ? first[k] : centre[k] - shift;
            }
        }
        return guess;
    }

    /**
     * The tie line a fraction of the way from a critical point to its first node. So near, rounding may defeat Newton's
     * method, and then the parabola through the nodes on both sides stands in.
     */
    double[] within(double[] critical, double[] node, double[] opposite, double fraction) {
        double[] z = new double[node.length];
        double[] direction = new double[node.length];
        for (int i = 0; i < z.length; i++) {
            direction[i] = (node[i] - opposite[i]) / 2;
            double bend = (node[i] + opposite[i]) / 2 - critical[i];
            z[i] = critical[i] + fraction * (direction[i] + fraction * bend);
        }
        Node solved = curve.across(z, direction);
        return solved != null && solved.distance(z) < pair.separation(z) / 100 ? solved.z() : z;
    }
}
