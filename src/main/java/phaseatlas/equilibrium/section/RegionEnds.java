package phaseatlas.equilibrium.section;

import static phaseatlas.coexistence.EqualPotentials.LOG_T;
import static phaseatlas.coexistence.PhasePair.LOGIT_ETA_1;
import static phaseatlas.coexistence.PhasePair.LOGIT_ETA_2;
import static phaseatlas.coexistence.PhasePair.LOGIT_PHI_1;
import static phaseatlas.coexistence.PhasePair.LOGIT_PHI_2;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import phaseatlas.coexistence.PhasePair;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.stability.TrialPhase;
import phaseatlas.thermo.Phase;

/** The region ends known on a slice, and which of them a run of tie lines has come to. */
final class RegionEnds {
    /** Two solutions this near are one. It allows for the rounding next to a critical point. */
    static final double SAME = 1e-4;

    /** The length of the last step to a critical point, and the least cosine of its turn. */
    private static final double LAST_STEP = 0.08;

    private static final double STRAIGHT = 0.97;

    /** By this part the step may differ from that which would close the pair at its present rate. */
    private static final double UNEVEN = 0.2;

    /** The step in logit φ over which a trace loses what effect it still has, as it may in a cold liquid. */
    private static final double DILUTION = 20;

    final List<RegionEnd> all = new ArrayList<>();
    final List<ThreePhaseState> threePhaseStates = new ArrayList<>();

    private final Slice slice;
    private final SlicedPair pair;
    private final ImplicitCurve curve;
    private final SectionStability stability;
    private final Phase here;
    private final Phase there;

    RegionEnds(Slice slice, SlicedPair pair, ImplicitCurve curve, SectionStability stability) {
        this.slice = slice;
        this.pair = pair;
        this.curve = curve;
        this.stability = stability;
        here = slice.reduced.newPhase();
        there = slice.reduced.newPhase();
    }

    /** The region end of this pair at the three-phase state with a third phase, which is recorded if it is new. */
    RegionEnd threePhaseState(double[] z, TrialPhase third) {
        ThreePhaseState threePhaseState = new ThreePhaseState(slice, pair, curve, stability, z, third);
        RegionEnd met = threePhaseState.ends.get(0);
        RegionEnd known = null;
        for (RegionEnd end : all) {
            if (end.kind == RegionEnd.Kind.THREE_PHASE
                    && met.start != null
                    && met.start.distance(like(end.z, z)) < SAME
                    && !PhasePair.opposed(like(end.z, z), z)
                    && (known == null || (end.start != null && met.start.cosine(outward(end.start, z)) > 0))) {
                known = end;
            }
        }
        if (known != null) {
            return known;
        }
        threePhaseStates.add(threePhaseState);
        all.addAll(threePhaseState.ends);
        return met;
    }

    /** The first three-phase state that faces a step and lies on it, or the start of a closed curve. */
    @Nullable
    RegionEnd between(RegionEnd origin, boolean leaving, Node from, Node to) {
        RegionEnd first = null;
        double least = Double.POSITIVE_INFINITY;
        for (RegionEnd end : all) {
            // The origin's own three-phase state, or another that lies behind it by less than the tolerance.
            boolean beside = leaving
                    && origin.kind != RegionEnd.Kind.CRITICAL
                    && ((end.pressure == origin.pressure && end.z[LOG_T] == origin.z[LOG_T])
                            || from.projection(like(end.z, from.z())) < 0);
            if ((end.kind == RegionEnd.Kind.THREE_PHASE || end.kind == RegionEnd.Kind.LOOP)
                    && end.start != null
                    && !beside) {
                double[] z = like(end.start.z(), from.z());
                double[] outward = outward(end.start, from.z());
                // On the two sides of a critical point, tie lines are as good as equal but for their sense.
                boolean beyond = PhasePair.length(z) < SAME && PhasePair.opposed(z, from.z());
                if (!beyond
                        && from.cosine(outward) < 0
                        && from.distance(z) < least
                        && curve.covers(List.of(from, to), z, SAME)) {
                    first = end;
                    least = from.distance(z);
                }
            }
        }
        return first;
    }

    /** The nearest critical point that one short and almost straight step leads to, if the phases close at its rate. */
    @Nullable
    RegionEnd criticalAhead(RegionEnd origin, Node from, double closing) {
        RegionEnd nearest = null;
        double least = LAST_STEP;
        for (RegionEnd end : all) {
            if (end.kind == RegionEnd.Kind.CRITICAL && end.start != null && !end.equals(origin)) {
                double[] z = like(end.start.z(), from.z());
                double distance = from.distance(z);
                if (distance < least
                        && (distance < SAME || Math.abs(distance * closing - 1) < UNEVEN)
                        && !PhasePair.opposed(z, from.z())
                        && from.projection(z) > STRAIGHT * distance
                        && -from.cosine(outward(end.start, from.z())) > STRAIGHT) {
                    nearest = end;
                    least = distance;
                }
            }
        }
        return nearest;
    }

    /** The node at a region end that lies just ahead. */
    Node arrival(RegionEnd end, Node last) {
        Node node =
                end.start == null ? null : curve.across(like(end.start.z(), last.z()), outward(end.start, last.z()));
        return node == null ? last : node.reversed();
    }

    /** The direction in which a region end is left, with a binary's phases in the order of another pair. */
    private double[] outward(Node start, double[] model) {
        return swaps(start.z(), model) ? PhasePair.swapped(start.tangent()) : start.tangent();
    }

    /** The critical point or nearly critical boiling point that a pair is closing in on. */
    @Nullable
    RegionEnd merging(RegionEnd origin, Node node, double reach) {
        RegionEnd nearest = null;
        double least = 4 * reach;
        for (RegionEnd end : all) {
            boolean tip = end.kind != RegionEnd.Kind.LOOP && pair.separation(end.z) < 4 * reach;
            double distance = tip && !end.equals(origin) && faces(end, node) ? distance(end.z, node.z()) : least;
            if (distance < least && distance(end.z, node.ahead(1e-6)) < distance + 1e-12) {
                nearest = end;
                least = distance + (end.used ? 1e-12 : 0);
            }
        }
        return nearest;
    }

    /** The free critical point next below a pair that is cooling. */
    @Nullable
    RegionEnd criticalBelow(Node node) {
        return all.stream()
                .filter(end -> end.kind == RegionEnd.Kind.CRITICAL
                        && !end.used
                        && node.tangent(LOG_T) < 0
                        && end.z[LOG_T] < node.z(LOG_T))
                .max(Comparator.comparingDouble(end -> end.z[LOG_T]))
                .orElse(null);
    }

    /** The boiling point that a nearly pure pair belongs to. A homologue's bubble and dew points are found so. */
    RegionEnd pure(Node last) {
        double[] z = last.z().clone();
        z[LOGIT_PHI_1] += Math.copySign(DILUTION, z[LOGIT_PHI_1]);
        z[LOGIT_PHI_2] += Math.copySign(DILUTION, z[LOGIT_PHI_2]);
        Node purer = slice.reduced.polydisperse() ? curve.holding(z, LOGIT_PHI_1) : null;
        Node node = purer == null ? last : purer;
        z = node.z().clone();
        z[LOGIT_PHI_1] = Math.copySign(Phase.PURE, z[LOGIT_PHI_1]);
        z[LOGIT_PHI_2] = z[LOGIT_PHI_1];
        for (RegionEnd end : all) {
            if (end.kind == RegionEnd.Kind.PURE && end.z[LOGIT_PHI_1] == z[LOGIT_PHI_1] && faces(end, node)) {
                double[] known = like(end.z, z);
                if (!slice.reduced.polydisperse()
                        || z[LOGIT_PHI_1] < 0
                        || node.distance(withLogitPhis(known, node)) < 10 * SAME) {
                    return end;
                }
            }
        }
        RegionEnd end = new RegionEnd(RegionEnd.Kind.PURE, z, pair.pressure(node.z()), null, false);
        all.add(end);
        return end;
    }

    /** Whether the arc passes through a point. */
    boolean covers(Arc arc, double[] z) {
        return curve.covers(arc.nodes(), z, 10 * SAME)
                || (slice.symmetric() && curve.covers(arc.nodes(), PhasePair.swapped(z), 10 * SAME));
    }

    /** How far apart the middles of two short tie lines are. */
    double distance(double[] a, double[] b) {
        middle(a, here);
        middle(b, there);
        return here.separation(there) + Math.abs(a[LOG_T] - b[LOG_T]);
    }

    private static void middle(double[] z, Phase phase) {
        phase.at(z[LOG_T], (z[LOGIT_ETA_1] + z[LOGIT_ETA_2]) / 2, (z[LOGIT_PHI_1] + z[LOGIT_PHI_2]) / 2);
    }

    /** A cloud curve leaves a critical or boiling point twice, with parent and shadow exchanged. */
    boolean faces(RegionEnd end, Node node) {
        if (slice.symmetric()) {
            return true;
        }
        double[] z = end.start == null ? end.z : end.start.z();
        double weight = 1 / (2 + 2 * Math.cosh(z[LOGIT_PHI_1]));
        return (z[LOGIT_ETA_2] - z[LOGIT_ETA_1]) * (node.z(LOGIT_ETA_2) - node.z(LOGIT_ETA_1))
                        + weight * (z[LOGIT_PHI_2] - z[LOGIT_PHI_1]) * (node.z(LOGIT_PHI_2) - node.z(LOGIT_PHI_1))
                >= 0;
    }

    private static double[] withLogitPhis(double[] z, Node node) {
        double[] moved = z.clone();
        moved[LOGIT_PHI_1] = node.z(LOGIT_PHI_1);
        moved[LOGIT_PHI_2] = node.z(LOGIT_PHI_2);
        return moved;
    }

    /** The unknowns with a binary's phases in the order of another pair. */
    private double[] like(double[] z, double[] model) {
        return swaps(z, model) ? PhasePair.swapped(z) : z;
    }

    private boolean swaps(double[] z, double[] model) {
        return slice.symmetric() && PhasePair.opposed(z, model);
    }
}
