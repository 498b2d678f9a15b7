package phaseatlas.equilibrium.section;

import static phaseatlas.coexistence.EqualPotentials.LOG_T;
import static phaseatlas.coexistence.PhasePair.LOGIT_ETA_1;
import static phaseatlas.coexistence.PhasePair.LOGIT_PHI_1;

import phaseatlas.coexistence.PhasePair;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.stability.TrialPhase;
import phaseatlas.thermo.Phase;

/** Settles a three-phase state at which two of the three phases are almost alike. */
final class NearCriticalPair {
    /** Nearer than this, the Landau expansion is exact to rounding. */
    private static final double EXACT = 3e-5;

    /** Further apart than this, a descent has found the third phase exactly. */
    private static final double ROUGH = 0.05;

    private static final int MAX_ITERATIONS = 8;
    private static final double LAST_STEP = 1e-9;
    private static final double PROBE = 2e-5;

    private final Slice slice;
    private final SlicedPair pair;
    private final ImplicitCurve curve;
    private final SectionStability stability;
    private final Phase trial;

    NearCriticalPair(Slice slice, SlicedPair pair, ImplicitCurve curve, SectionStability stability) {
        this.slice = slice;
        this.pair = pair;
        this.curve = curve;
        this.stability = stability;
        trial = slice.reduced.newPhase();
    }

    /**
     * Corrects a pair's unknowns in place, and returns the third phase that goes with them. It uses Newton's method
     * along the arc of the two that are alike, where the far phase's tangent-plane distance is sharp.
     */
    TrialPhase settle(double[] met, TrialPhase third) {
        trial.at(met[LOG_T], third.coordinates(), 1);
        boolean swap = slice.symmetric()
                && pair.second(met).separation(trial) < pair.first(met).separation(trial);
        double[] z = swap ? PhasePair.swapped(met) : met;
        double distance = pair.first(z).separation(trial);
        if (distance < EXACT || distance > ROUGH || pair.separation(z) < 2 * distance) {
            return third;
        }
        TrialPhase far = pair.trialPhase(z, 1);
        Node node = curve.nearest(pair.join(z[LOG_T], z[LOGIT_ETA_1], z[LOGIT_PHI_1], third), 0.1, 10);
        for (int i = 0; i < MAX_ITERATIONS && node != null; i++) {
            far = stability.follow(node.z(), far);
            if (far == null) {
                break;
            }
            double above = far.distance();
            double slope = (stability.beside(node.ahead(PROBE)).distance(far)
                            - stability.beside(node.ahead(-PROBE)).distance(far))
                    / (2 * PROBE);
            double step = -above / slope;
            if (Math.abs(step) < LAST_STEP || (i == MAX_ITERATIONS - 1 && Math.abs(step) < RegionEnds.SAME)) {
                double[] exact = pair.join(node.z(LOG_T), node.z(LOGIT_ETA_1), node.z(LOGIT_PHI_1), far);
                System.arraycopy(swap ? PhasePair.swapped(exact) : exact, 0, met, 0, met.length);
                return pair.trialPhase(node.z(), 1);
            }
            node = curve.across(node.ahead(step), node.tangent());
        }
        return third;
    }
}
