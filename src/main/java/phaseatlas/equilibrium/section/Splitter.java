package phaseatlas.equilibrium.section;

import static phaseatlas.equilibrium.section.PhasePair.PACKING_1;
import static phaseatlas.equilibrium.section.PhasePair.PACKING_2;
import static phaseatlas.equilibrium.section.PhasePair.SHARE_1;
import static phaseatlas.equilibrium.section.PhasePair.TILT;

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

    private static final double PROBE = 1e-6;

    private final Slice slice;
    private final PhasePair pair;
    private final Curve curve;
    private final CriticalConditions conditions;

    Splitter(Slice slice, PhasePair pair, Curve curve) {
        this.slice = slice;
        this.pair = pair;
        this.curve = curve;
        conditions = new CriticalConditions(slice.blend);
    }

    /** The first node to one side, +1 or −1, heading away. A widening above 1 puts it further out. */
    @Nullable
    Node split(double[] critical, int side, double widening) {
        Node loose = null;
        double noise = pair.noise(guess(critical, 0, new double[pair.unknowns()]));
        for (double factor : FACTORS) {
            double half = widening * factor * Math.max(HALF, Math.cbrt(noise / BLUR));
            double[] direction = new double[pair.unknowns()];
            double[] guess = guess(critical, side * half, direction);
            Node node = curve.across(guess, direction);
            if (node != null && pair.separation(node.z()) > half / 2) {
                if (node.distance(guess) < TIGHT * half) {
                    return node;
                }
                loose = loose == null || node.distance(guess) < loose.distance(guess) ? node : loose;
            }
        }
        return loose;
    }

    /** A homologue's parent keeps its distribution, so there the shadow alone moves. */
    private double[] guess(double[] critical, double half, double[] direction) {
        conditions.anchor(critical);
        Landau landau = conditions.expand(critical, 6);
        double[] centre = landau.floor(0);
        double[] beside = landau.floor(Math.copySign(PROBE, half));
        double[] guess = new double[direction.length];
        guess[0] = critical[0];
        boolean tilts = guess.length > TILT;
        for (int k = 0; k < (tilts ? 3 : 2); k++) {
            double rate = (beside[k] - centre[k]) / PROBE;
            direction[PACKING_2 + k] = rate;
            guess[PACKING_2 + k] = centre[k] + (tilts ? 2 : 1) * Math.abs(half) * rate;
            if (k < 2) {
                direction[PACKING_1 + k] = -rate;
                guess[PACKING_1 + k] = centre[k] - (tilts ? 0 : 1) * Math.abs(half) * rate;
            }
        }
        if (slice.held == Slice.Held.COMPOSITION) {
            guess[PhasePair.SHARE_2] += slice.target - guess[SHARE_1];
            guess[SHARE_1] = slice.target;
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
