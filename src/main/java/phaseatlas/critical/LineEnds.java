package phaseatlas.critical;

import static phaseatlas.critical.CriticalConditions.LOGIT_ETA;
import static phaseatlas.critical.CriticalConditions.LOGIT_PHI;
import static phaseatlas.critical.CriticalConditions.LOG_T;

import org.jspecify.annotations.Nullable;
import phaseatlas.numerics.Node;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedMixture;

/** The rules by which a critical line ends. They look at where it is heading; no plot's limits enter. */
final class LineEnds {
    /** T and η have stopped changing once they move this little per unit of the coordinate that runs away. */
    private static final double SETTLED = 5e-4;

    /** Times the higher pure critical value, where a settled line counts as unbounded. */
    private static final double FAR = 1e4;

    /** Times the higher p_c. No loop that closes above the lowest temperature climbs this high. */
    private static final double UNBOUNDED_PRESSURE = 1e7;

    /** 1 − η is below rounding here. */
    private static final double MAX_LOGIT_ETA = 36;

    /** A line under tension does not come back from beyond this logit φ. */
    private static final double FADED = 12;

    /** Below the critical logit η. Without attraction between unlike molecules, a line thins out to nothing. */
    private static final double THINNEST = 8;

    /** A line that cannot count is left once it has cooled until its potentials are this uncertain. */
    private static final double UNRESOLVED = 1e-7;

    /** With potentials any less certain, rounding invents end points on a line that is on its way up. */
    private static final double UNJUDGED = 1e-3;

    /** A step along the line, and the least growth of ln p per unit of it that is real. */
    private static final double PROBE = 0.01;

    private static final double GROWTH = 0.05;

    /** A line that stalls beyond this part of the way down in ln T has met the rounding next to 0 K. */
    private static final double COLDEST = 0.8;

    /** This part is enough under tension, from which a line does not come back, or if its potentials are unresolved. */
    private static final double COLD = 0.4;

    /** This near an umbilic its lines are unstable, and may turn more sharply than rounding lets them be followed. */
    private static final double AT_UMBILIC = 0.01;

    private final ReducedMixture reduced;
    private final CriticalConditions conditions;
    private final double[] first;
    private final double @Nullable [] second;

    LineEnds(ReducedMixture reduced, CriticalConditions conditions, double[] first, double @Nullable [] second) {
        this.reduced = reduced;
        this.conditions = conditions;
        this.first = first;
        this.second = second;
    }

    /**
     * How the line ends at this node, or null if it goes on.
     *
     * @param remote whether the line has so far stayed too high in pressure to count
     */
    @Nullable
    Ending at(Node node, boolean remote) {
        conditions.determinant(node.z(), 2);
        Phase phase = conditions.phase(node.z());
        if (!conditions.otherwisePositive() || phase.limp()) {
            return Ending.LIMIT;
        }
        if (phase.pressure() > reduced.validity.highestPressure()) {
            return Ending.INF;
        }
        if (beyondRange(node) || (remote && phase.potentialNoise() > UNRESOLVED && node.tangent(LOG_T) < -SETTLED)) {
            return Ending.RANGE;
        }
        if (node.z(LOG_T) < reduced.leastLogT()
                || fading(node, phase)
                || node.z(LOGIT_ETA) < reduced.criticalLogitEta() - THINNEST) {
            return inTheCold(node);
        }
        if (diluting(node, CriticalLines.NEARLY_PURE) && settled(node, LOGIT_PHI)) {
            return reaches(node, first)
                    ? Ending.C1
                    : second != null && reaches(node, second)
                            ? Ending.C2
                            : reduced.chained(node.z(LOG_T)) ? inTheCold(node) : Ending.RANGE;
        }
        boolean squeezed = node.tangent(LOGIT_ETA) > 0
                && (reduced.asymptotes.logarithmicPole()
                        // There p grows only as logit η does, so it never gets far.
                        ? (phase.pressure() > 2 * reduced.countedPressure() || node.z(LOGIT_ETA) > Phase.PACKED)
                                && settled(node, LOGIT_ETA)
                        : phase.pressure() > FAR * reduced.highestCriticalPressure()
                                && (node.z(LOGIT_ETA) > MAX_LOGIT_ETA || settled(node, LOGIT_ETA)));
        // Unequal hard spheres pack so well together that a line cools towards 0 K on its way up, until rounding hides
        // it.
        boolean blurred = node.tangent(LOGIT_ETA) > 0
                && node.tangent(LOG_T) < SETTLED
                && ((phase.pressure() > unbounded() && phase.potentialNoise() > UNRESOLVED) || unjudged(node));
        boolean hot = node.tangent(LOG_T) > 0 && Math.exp(node.z(LOG_T)) > FAR * reduced.highestCriticalTemperature();
        return squeezed || blurred || hot ? Ending.INF : null;
    }

    /** Whether a line that ends at this node is to be cut short of it. */
    boolean overshot(Node node) {
        return beyondRange(node) || node.z(LOG_T) < reduced.leastLogT() || unjudged(node);
    }

    private boolean unjudged(Node node) {
        return conditions.phase(node.z()).potentialNoise() > UNJUDGED && rising(node);
    }

    private boolean beyondRange(Node node) {
        Phase phase = conditions.phase(node.z());
        return !phase.inRange()
                || phase.pressure() > reduced.validity.highestPressure()
                || (reduced.validity.limited() && node.z(LOG_T) < reduced.leastLogT());
    }

    /** Why a line could not be followed. At an umbilic or a stretched liquid's spinodal it has no tangent, and rightly ends. */
    Ending stalledAt(Node node) {
        Phase phase = conditions.phase(node.z());
        double wayDown = node.z(LOG_T) / reduced.leastLogT();
        boolean hidden = phase.pressure() < 0 || phase.potentialNoise() > UNRESOLVED;
        boolean cold =
                (node.tangent(LOG_T) < 0 && wayDown > (hidden ? COLD : COLDEST)) || reduced.chained(node.z(LOG_T));
        if (cold && !reduced.validity.limited()) {
            return inTheCold(node);
        }
        if (reduced.abovePressureLimit(phase.pressure())) {
            return Ending.RANGE;
        }
        double[] expanded = node.z().clone();
        expanded[LOGIT_ETA] -= SETTLED;
        boolean stretched = phase.pressure() < 0;
        conditions.determinant(expanded, 2);
        return (stretched && (reduced.validity.limited() || !conditions.otherwisePositive())) || atUmbilic(node)
                ? Ending.LIMIT
                : Ending.UNFINISHED;
    }

    private boolean atUmbilic(Node node) {
        return Umbilic.near(reduced.newPhase(), node.z())
                .filter(umbilic -> node.distance(umbilic.z()) < AT_UMBILIC)
                .isPresent();
    }

    private Ending inTheCold(Node node) {
        return rising(node) || conditions.phase(node.z()).pressure() > unbounded() ? Ending.INF : Ending.T0;
    }

    /** Whether the pressure is above any that counts, and grows by more than rounding could make it. */
    private boolean rising(Node node) {
        double pressure = conditions.phase(node.z()).pressure();
        return pressure > reduced.countedPressure()
                && conditions.phase(node.ahead(PROBE)).pressure() > pressure * (1 + GROWTH * PROBE);
    }

    private double unbounded() {
        return UNBOUNDED_PRESSURE * reduced.highestCriticalPressure();
    }

    /** Whether the node is all but that pure critical point. */
    static boolean reaches(Node node, double[] pure) {
        return node.z(LOGIT_PHI) * pure[LOGIT_PHI] > 0
                && settled(node, LOGIT_PHI)
                && Math.abs(node.z(LOG_T) - pure[LOG_T]) + Math.abs(node.z(LOGIT_ETA) - pure[LOGIT_ETA]) < 10 * SETTLED;
    }

    /** Stretched, diluting and cooling, a line only creeps down a pure liquid's spinodal, in growing noise. */
    private boolean fading(Node node, Phase phase) {
        // But a homologue demixes from itself, so next to it a line can still turn back.
        boolean selfDemixing = reduced.polydisperse() && node.z(LOGIT_PHI) > 0;
        return !selfDemixing
                && phase.pressure() < 0
                && node.tangent(LOG_T) < 0
                && diluting(node, FADED)
                && phase.temperature() < reduced.coldest();
    }

    private static boolean diluting(Node node, double beyond) {
        return Math.abs(node.z(LOGIT_PHI)) > beyond && node.z(LOGIT_PHI) * node.tangent(LOGIT_PHI) > 0;
    }

    private static boolean settled(Node node, int running) {
        int other = running == LOGIT_PHI ? LOGIT_ETA : LOGIT_PHI;
        return Math.abs(node.tangent(LOG_T)) + Math.abs(node.tangent(other))
                < SETTLED * Math.abs(node.tangent(running));
    }
}
