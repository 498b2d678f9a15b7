package phaseatlas.equilibrium.section;

import static phaseatlas.coexistence.EqualPotentials.LOG_T;
import static phaseatlas.coexistence.PhasePair.LOGIT_ETA_1;
import static phaseatlas.coexistence.PhasePair.LOGIT_ETA_2;
import static phaseatlas.coexistence.PhasePair.LOGIT_PHI_1;
import static phaseatlas.coexistence.PhasePair.LOGIT_PHI_2;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import phaseatlas.coexistence.PhasePair;
import phaseatlas.numerics.Course;
import phaseatlas.numerics.Follower;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Roots;
import phaseatlas.stability.IncipientPhase;
import phaseatlas.stability.TrialPhase;

/** Follows tie lines from one end of a region for as long as they are stable, and names the other end. */
final class TieLineTracer {
    /** Beyond this logit φ in both phases, the rest of the way to the pure fluid is straight. */
    static final double PURE = 18;

    private static final double FIRST_STEP = 0.05;
    private static final double MAX_STEP = 0.5;
    private static final int MAX_NODES = 3000;

    /** Phases that close in and stop nearer than this have merged, even if no critical point is known there. */
    private static final double MERGED = 0.025;

    /** Phases that stop nearer than this are joined to a known critical point by a straight line. */
    private static final double NEARLY_MERGED = 0.2;

    /** Below this ln T rounding may stop it anywhere, and the rest of the way is too short to be seen. */
    private static final double FROZEN = Math.log(1e-3);

    /** A pair has reached the pure fluid once T and the logits of η change this little along the curve. */
    private static final double SETTLED = 1e-3;

    /** The step for a derivative along the curve. */
    private static final double PROBE = 1e-6;

    private final Slice slice;
    private final SlicedPair pair;
    private final ImplicitCurve curve;
    private final SectionStability stability;
    private final RegionEnds ends;
    private final CriticalRegionEnds critical;
    private final NearCriticalPair nearCritical;

    TieLineTracer(
            Slice slice,
            SlicedPair pair,
            ImplicitCurve curve,
            SectionStability stability,
            RegionEnds ends,
            CriticalRegionEnds critical) {
        this.slice = slice;
        this.pair = pair;
        this.curve = curve;
        this.stability = stability;
        this.ends = ends;
        this.critical = critical;
        nearCritical = new NearCriticalPair(slice, pair, curve, stability);
    }

    Arc follow(RegionEnd from, Node start) {
        List<Node> nodes = new ArrayList<>(List.of(start));
        return new Arc(from, nodes, new Follower(curve, MAX_NODES).follow(nodes, FIRST_STEP, new TieLines(from)));
    }

    private final class TieLines implements Course<RegionEnd> {
        private final RegionEnd from;

        /** That of the last node. */
        private double closing;

        TieLines(RegionEnd from) {
            this.from = from;
        }

        @Override
        public @Nullable RegionEnd endAt(List<Node> nodes) {
            Node last = nodes.get(nodes.size() - 1);
            closing = closing(last);
            if (pure(last)) {
                return ends.pure(last);
            }
            if (pair.separation(last.z()) >= NEARLY_MERGED) {
                return null;
            }
            if (closing * MAX_STEP > 1) {
                critical.expect(last, 1 / closing);
            }
            RegionEnd tip = ends.criticalAhead(from, last, closing);
            if (tip == null) {
                return null;
            }
            Node arrival = ends.arrival(tip, last);
            RegionEnd earlier = ends.between(from, nodes.size() == 1, last, arrival);
            nodes.add(earlier == null ? arrival : ends.arrival(earlier, last));
            return earlier == null ? tip : earlier;
        }

        @Override
        public double longestStep(Node last) {
            double step = closing > 0 ? Math.min(MAX_STEP, 0.5 / closing) : MAX_STEP;
            return step > PROBE ? step : 0;
        }

        /** A step must not all but reach a critical point, or pass it. */
        @Override
        public boolean accepts(Node last, Node next) {
            double before = pair.separation(last.z());
            return pair.separation(next.z()) >= Math.min(1, before) / 5
                    && !(before < NEARLY_MERGED && PhasePair.opposed(last.z(), next.z()));
        }

        @Override
        public @Nullable RegionEnd endBefore(List<Node> nodes, Node next) {
            Node last = nodes.get(nodes.size() - 1);
            RegionEnd end = ends.between(from, nodes.size() == 1, last, next);
            Node reached = next;
            if (end != null) {
                reached = ends.arrival(end, last);
            } else if (room(next) < 0) {
                reached = room(last) < 0 ? last : edge(last, next);
                end = open(RegionEnd.Kind.EDGE, reached);
            }
            TrialPhase moreStable = end != null && end.kind != RegionEnd.Kind.EDGE
                    ? null
                    : stability.of(reached.z()).moreStable();
            if (moreStable != null) {
                return threePhaseState(nodes, reached, moreStable);
            }
            if (end != null && last.distance(reached.z()) > PROBE) {
                nodes.add(reached);
            }
            return end;
        }

        @Override
        public RegionEnd stalled(List<Node> nodes) {
            Node last = nodes.get(nodes.size() - 1);
            double separation = pair.separation(last.z());
            RegionEnd end = separation < NEARLY_MERGED ? ends.merging(from, last, NEARLY_MERGED) : null;
            if (end == null && closing > 0 && separation < MERGED) {
                return critical.pinch(last, Math.min(MERGED, 1 / closing));
            }
            if (end == null && last.z(LOG_T) < FROZEN) {
                end = ends.criticalBelow(last);
            }
            return end == null ? exhausted(nodes) : end;
        }

        @Override
        public RegionEnd exhausted(List<Node> nodes) {
            return open(RegionEnd.Kind.FAILED, nodes.get(nodes.size() - 1));
        }
    }

    /** The part of their separation that the phases lose per unit of the way. */
    private double closing(Node node) {
        double separation = pair.separation(node.z());
        if (separation < MERGED) {
            return -PhasePair.overlap(node.z(), node.tangent()) / PhasePair.overlap(node.z(), node.z());
        }
        return (1 - pair.separation(node.ahead(PROBE)) / separation) / PROBE;
    }

    /** Cuts the nodes where a third phase sinks through their plane. */
    private RegionEnd threePhaseState(List<Node> nodes, Node next, TrialPhase moreStable) {
        IncipientPhase third = new IncipientPhase(curve, this::third, moreStable);
        Node met = third.cut(nodes, next).at();
        double[] z = met.z().clone();
        TrialPhase settled = nearCritical.settle(z, third.phase());
        if (nodes.get(nodes.size() - 1).distance(met.z()) > PROBE) {
            nodes.add(met);
        }
        if (pair.coexist(z, settled)) {
            return ends.threePhaseState(z, settled);
        }
        // In a truncated model a phase can come in from beyond the range, instead of sinking through the plane.
        return open(slice.reduced.truncated() ? RegionEnd.Kind.EDGE : RegionEnd.Kind.FAILED, met);
    }

    /** Whichever phase lies below the plane, or else the last that did. */
    private @Nullable TrialPhase third(double[] z, TrialPhase last) {
        TrialPhase moreStable = stability.of(z).moreStable();
        return moreStable == null ? stability.follow(z, last) : moreStable;
    }

    /** The limit of a truncated model is a jump, so there the last node inside is taken. */
    private Node edge(Node inside, Node outside) {
        return slice.reduced.truncated()
                ? Roots.lastInside(curve, inside, outside, node -> room(node) >= 0)
                : Roots.locate(curve, inside, outside, this::room, 1e-9).at();
    }

    private double room(Node node) {
        double[] z = node.z();
        // Inside the spinodal, with no more stable phase in sight, that phase lies beyond a truncated model's range.
        boolean outside = !pair.first(z).inRange()
                || !pair.second(z).inRange()
                || (slice.reduced.truncated() && pair.unstable(z));
        return outside ? -1 : slice.room(z[LOG_T], pair.pressure(z));
    }

    private boolean pure(Node node) {
        double side = Math.signum(node.z(LOGIT_PHI_1));
        return slice.held != Slice.Held.COMPOSITION
                && side * node.z(LOGIT_PHI_1) > PURE
                && side * node.z(LOGIT_PHI_2) > PURE
                && side * node.tangent(LOGIT_PHI_1) > 0
                && Math.abs(node.tangent(LOG_T))
                                + Math.abs(node.tangent(LOGIT_ETA_1))
                                + Math.abs(node.tangent(LOGIT_ETA_2))
                        < SETTLED * Math.min(1, pair.separation(node.z()));
    }

    private RegionEnd open(RegionEnd.Kind kind, Node last) {
        return new RegionEnd(kind, last.z(), pair.pressure(last.z()), null, false);
    }
}
