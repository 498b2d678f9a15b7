package phaseatlas.equilibrium.section;

import static phaseatlas.equilibrium.section.PhasePair.LOG_T;
import static phaseatlas.equilibrium.section.PhasePair.PACKING_1;
import static phaseatlas.equilibrium.section.PhasePair.SHARE_1;

import phaseatlas.equilibrium.solver.Phase;
import phaseatlas.equilibrium.solver.Rival;
import phaseatlas.equilibrium.solver.TangentPlane;
import phaseatlas.numerics.Curve;
import phaseatlas.numerics.Node;

/** Settles a junction at which two of the three phases are almost alike. */
final class Twins {
    /** Nearer than this, the valley's power series is exact to rounding. */
    private static final double EXACT = 3e-5;

    /** Further apart than this, a descent has found the third phase exactly. */
    private static final double ROUGH = 0.05;

    private static final int MAX_ITERATIONS = 8;
    private static final double LAST_STEP = 1e-9;
    private static final double PROBE = 2e-5;

    private final Slice slice;
    private final PhasePair pair;
    private final Curve curve;
    private final Referee referee;
    private final Phase trial;

    Twins(Slice slice, PhasePair pair, Curve curve, Referee referee) {
        this.slice = slice;
        this.pair = pair;
        this.curve = curve;
        this.referee = referee;
        trial = new Phase(slice.blend);
    }

    /**
     * Corrects a pair's unknowns in place, and returns the third phase that goes with them. It uses Newton's method
     * along the arc of the two that are alike, where the far phase's margin is sharp.
     */
    Rival settle(double[] met, Rival third) {
        trial.at(met[LOG_T], third.packing(), third.share(), third.theta(), 1);
        boolean swap = slice.symmetric()
                && TangentPlane.separation(pair.second(met), trial) < TangentPlane.separation(pair.first(met), trial);
        double[] z = swap ? PhasePair.swapped(met) : met;
        double distance = TangentPlane.separation(pair.first(z), trial);
        if (distance < EXACT || distance > ROUGH || pair.separation(z) < 2 * distance) {
            return third;
        }
        Rival far = second(z);
        Node node = curve.nearest(pair.join(z[LOG_T], z[PACKING_1], z[SHARE_1], third), 0.1, 10);
        for (int i = 0; i < MAX_ITERATIONS && node != null; i++) {
            far = referee.follow(node.z(), far);
            if (far == null) {
                break;
            }
            double margin = referee.margin(far);
            double slope = (referee.marginNear(node.ahead(PROBE), far) - referee.marginNear(node.ahead(-PROBE), far))
                    / (2 * PROBE);
            double step = -margin / slope;
            if (Math.abs(step) < LAST_STEP || (i == MAX_ITERATIONS - 1 && Math.abs(step) < Ports.SAME)) {
                double[] exact = pair.join(node.z(LOG_T), node.z(PACKING_1), node.z(SHARE_1), far);
                System.arraycopy(swap ? PhasePair.swapped(exact) : exact, 0, met, 0, met.length);
                return second(node.z());
            }
            node = curve.across(node.ahead(step), node.tangent());
        }
        return third;
    }

    private Rival second(double[] z) {
        Phase phase = pair.second(z);
        return new Rival(phase.packing(), phase.share(), phase.theta(), 0);
    }
}
