package phaseatlas.equilibrium.section;

import static phaseatlas.coexistence.EqualPotentials.LOG_T;
import static phaseatlas.coexistence.PhasePair.LOGIT_ETA_1;
import static phaseatlas.coexistence.PhasePair.LOGIT_ETA_2;
import static phaseatlas.coexistence.PhasePair.LOGIT_PHI_1;
import static phaseatlas.coexistence.PhasePair.LOGIT_PHI_2;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import phaseatlas.coexistence.PhasePair;
import phaseatlas.critical.CriticalConditions;
import phaseatlas.equilibrium.section.CriticalCrossings.Crossing;
import phaseatlas.numerics.Course;
import phaseatlas.numerics.Follower;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Roots;
import phaseatlas.stability.IncipientPhase;
import phaseatlas.stability.TrialPhase;
import phaseatlas.thermo.Landau;

/**
 * Gives critical points their region ends. Beside an end point, a third phase overtakes their tie lines or gives way to them
 * almost at once. That three-phase state is found here, since it is so narrow that the other two arcs may step over it.
 */
final class CriticalRegionEnds {
    /** The length of the first tie line: next to nothing, but enough to keep its direction in rounding. */
    private static final double FIRST = 2e-8;

    /** The first node lies further than this from its critical point only if the slice touches the critical line. */
    private static final double BESIDE = 0.02;

    /** Beyond this logit φ, tie lines first grow at constant composition and then change it, too abruptly to be followed. */
    private static final double DILUTE = 9;

    private static final double CORNER_LOGIT_PHI = 0.3;
    private static final double CORNER_LENGTH = 1e-3;

    /** The steps along the arc beside an end point start this short, and at most double. */
    private static final double SHORTEST = 1e-3;

    private static final double LONGEST = 0.08;
    private static final int STEPS = 16;
    private static final double WIDEST = 0.4;

    /** The step for a derivative along the relaxed path. */
    private static final double PROBE = 1e-6;

    /** Arcs from a critical point to a three-phase state within its first step. */
    final List<Arc> stubs = new ArrayList<>();

    private final Slice slice;
    private final SlicedPair pair;
    private final ImplicitCurve curve;
    private final SectionStability stability;
    private final RegionEnds ends;
    private final CriticalConditions conditions;

    /** Whether a diagram has given them all beforehand. */
    private final boolean known;

    CriticalRegionEnds(
            Slice slice,
            SlicedPair pair,
            ImplicitCurve curve,
            SectionStability stability,
            RegionEnds ends,
            boolean known) {
        this.known = known;
        this.slice = slice;
        this.pair = pair;
        this.curve = curve;
        this.stability = stability;
        this.ends = ends;
        conditions = new CriticalConditions(slice.reduced);
    }

    void add(Crossing crossing) {
        double[] z = pair.join(
                crossing.logT(),
                crossing.logitEta(),
                crossing.logitPhi(),
                new TrialPhase(crossing.logitEta(), crossing.logitPhi()));
        double pressure = pair.pressure(z);
        if (slice.held != Slice.Held.PRESSURE && pressure > slice.highestPressure()) {
            return;
        }
        TrialPhase moreStable = stability.of(pair.first(z)).moreStable();
        for (int side = 1; side >= (slice.symmetric() ? 1 : -1); side -= 2) {
            double[] parted = parted(z, side);
            Node start = start(parted);
            RegionEnd end = moreStable == null && crossing.stable()
                    ? new RegionEnd(RegionEnd.Kind.CRITICAL, z, pressure, start, crossing.boils())
                    : null;
            if (end != null) {
                ends.all.add(end);
            }
            TrialPhase third = moreStable == null ? crossing.third() : moreStable;
            if (start != null && third == null && Math.abs(crossing.logitPhi()) > DILUTE) {
                third = stability.of(start.z()).moreStable();
            }
            if (start != null && third != null) {
                scan(end, parted, start, third);
            }
        }
    }

    /** Solves for the critical point that seems to lie this far ahead of a node, unless one is known there. */
    void expect(Node node, double distance) {
        if (known
                || ends.all.stream()
                        .anyMatch(end -> end.kind == RegionEnd.Kind.CRITICAL && node.distance(end.z) < 2 * distance)) {
            return;
        }
        double[] ahead = node.ahead(distance);
        double[] guess = {ahead[LOG_T], (ahead[LOGIT_ETA_1] + ahead[LOGIT_ETA_2]) / 2, slice.target};
        Node point = new ImplicitCurve(conditions).holding(guess, LOGIT_PHI_1);
        if (point != null
                && point.distance(guess) < distance
                && conditions.expand(point.z(), 4).c4() > 0
                && ends.all.stream()
                        .noneMatch(end ->
                                end.kind == RegionEnd.Kind.CRITICAL && point.distance(end.z) < RegionEnds.SAME)) {
            add(new Crossing(point.z(LOG_T), point.z(LOGIT_ETA_1), slice.target, false, true, null));
        }
    }

    /** The critical point of a line that was not traced, which lies this far ahead of a node. */
    RegionEnd pinch(Node node, double distance) {
        double[] ahead = node.ahead(distance);
        double logitEta = (ahead[LOGIT_ETA_1] + ahead[LOGIT_ETA_2]) / 2;
        double logitPhi = (ahead[LOGIT_PHI_1] + ahead[LOGIT_PHI_2]) / 2;
        double[] z = pair.join(ahead[LOG_T], logitEta, logitPhi, new TrialPhase(logitEta, logitPhi));
        RegionEnd reached = new RegionEnd(RegionEnd.Kind.CRITICAL, z, pair.pressure(z), null, false);
        ends.all.add(reached);
        if (!slice.symmetric()) {
            double[] parted = parted(z, 1);
            Node start = start(PhasePair.opposed(parted, node.z()) ? parted : parted(z, -1));
            ends.all.add(new RegionEnd(RegionEnd.Kind.CRITICAL, z, reached.pressure, start, false));
        }
        return reached;
    }

    /** The critical phase parted along its null vector to one side, +1 or −1. */
    private double[] parted(double[] critical, int side) {
        conditions.anchor(critical);
        Landau landau = conditions.expand(critical, 4);
        double[] ahead = landau.relaxedPath(side * PROBE);
        double[] behind = landau.relaxedPath(-side * PROBE);
        double[] direction = new double[critical.length];
        for (int k = 0; LOGIT_ETA_2 + k < direction.length; k++) {
            direction[LOGIT_ETA_2 + k] = ahead[k] - behind[k];
        }
        double scale = FIRST / PhasePair.length(direction);
        double[] guess = critical.clone();
        for (int i = LOGIT_ETA_2; i < guess.length; i++) {
            guess[i] += scale * direction[i];
        }
        return guess;
    }

    /** The first node, heading away. Beside a pure critical point it lies beyond the corner that the arc turns there. */
    private @Nullable Node start(double[] parted) {
        Node node = holdingLength(parted);
        if (node == null || node.distance(parted) > BESIDE) {
            return null;
        }
        while (Math.abs(parted[LOGIT_PHI_1]) > DILUTE
                && Math.abs(node.z(LOGIT_PHI_1) - parted[LOGIT_PHI_1]) < CORNER_LOGIT_PHI
                && PhasePair.length(node.z()) < CORNER_LENGTH) {
            double[] guess = node.z().clone();
            for (int k = 0; LOGIT_ETA_2 + k < guess.length; k++) {
                guess[LOGIT_ETA_2 + k] += PhasePair.difference(node.z(), k);
            }
            Node wider = holdingLength(guess);
            if (wider == null) {
                break;
            }
            node = wider;
        }
        return node;
    }

    /** The node whose phases differ as much as the guess's, heading to where they differ more. */
    private @Nullable Node holdingLength(double[] parted) {
        double[] direction = new double[parted.length];
        for (int k = 0; LOGIT_ETA_2 + k < parted.length; k++) {
            direction[LOGIT_ETA_2 + k] = PhasePair.difference(parted, k);
        }
        direction[LOGIT_ETA_1] = -direction[LOGIT_ETA_2];
        direction[LOGIT_PHI_1] = -direction[LOGIT_PHI_2];
        return curve.across(parted, direction);
    }

    /** Follows the first tie lines, stable or not, and records a three-phase state wherever a third phase crosses their plane. */
    private void scan(@Nullable RegionEnd critical, double[] parted, Node start, TrialPhase trialPhase) {
        IncipientPhase third = new IncipientPhase(curve, stability::follow, trialPhase);
        List<Node> nodes = new ArrayList<>(List.of(start));
        new Follower(curve, STEPS).follow(nodes, SHORTEST, new Course<Boolean>() {
            private boolean stable = critical != null;

            @Override
            public double longestStep(Node last) {
                return pair.separation(last.z()) < WIDEST ? LONGEST : 0;
            }

            @Override
            public @Nullable Boolean endBefore(List<Node> nodes, Node next) {
                Node last = nodes.get(nodes.size() - 1);
                double distance = third.distance(next.z());
                if (Double.isNaN(distance) || PhasePair.opposed(last.z(), next.z())) {
                    return true;
                }
                if (stable != distance > 0) {
                    stable = !stable;
                    boolean early = nodes.size() == 1 && stable == third.distance(start.z()) > 0;
                    Node met = early ? start : third.locate(last, next).at();
                    RegionEnd end = threePhaseState(early ? beforeStart(parted, start, third) : met.z(), third);
                    if (end != null) {
                        end.start = stable ? met : met.reversed();
                    }
                    if (end != null && critical != null && nodes.size() == 1) {
                        stubs.add(new Arc(critical, List.of(), end));
                    }
                }
                return null;
            }

            @Override
            public Boolean stalled(List<Node> nodes) {
                return true;
            }
        });
    }

    /** Where the third phase crosses the plane on the straight way from the critical point to its first node. */
    private static double[] beforeStart(double[] parted, Node start, IncipientPhase third) {
        double atStart = third.distance(start.z());
        double atParted = third.distance(parted);
        DoubleFunction<double[]> line = fraction -> IntStream.range(0, parted.length)
                .mapToDouble(i -> parted[i] + fraction * (start.z(i) - parted[i]))
                .toArray();
        DoubleUnaryOperator distance = fraction -> third.distance(line.apply(fraction));
        return atStart * atParted < 0
                ? line.apply(Roots.solve(distance, 0, atParted, 1, atStart, IncipientPhase.TOLERANCE)
                        .at())
                : parted.clone();
    }

    /** The pair's end there, if the three do coexist and no fourth phase is more stable. */
    private @Nullable RegionEnd threePhaseState(double[] z, IncipientPhase third) {
        if (Double.isNaN(third.distance(z)) || !pair.coexist(z, third.phase())) {
            return null;
        }
        TrialPhase fourth = stability.of(z).moreStable();
        return fourth == null || pair.coexist(z, fourth) ? ends.threePhaseState(z, third.phase()) : null;
    }
}
