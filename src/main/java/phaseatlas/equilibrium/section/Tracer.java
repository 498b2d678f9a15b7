package phaseatlas.equilibrium.section;

import static phaseatlas.equilibrium.section.PhasePair.LOG_T;
import static phaseatlas.equilibrium.section.PhasePair.PACKING_1;
import static phaseatlas.equilibrium.section.PhasePair.PACKING_2;
import static phaseatlas.equilibrium.section.PhasePair.SHARE_1;
import static phaseatlas.equilibrium.section.PhasePair.SHARE_2;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import phaseatlas.equilibrium.solver.Rival;
import phaseatlas.numerics.Continuation;
import phaseatlas.numerics.Curve;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Roots;

/** Follows tie lines from a port for as long as they are stable, and names the port at which they end. */
final class Tracer {
    /** Beyond this share in both phases, the rest of the way to the pure fluid is straight. */
    static final double PURE = 18;

    private static final double MAX_STEP = 0.5;
    private static final int MAX_NODES = 3000;
    private static final int RETRIES = 4;

    /** Phases that are closing in and nearer than this are joined to their critical point by a straight line. */
    private static final double MERGED = 0.025;

    /** The same, where rounding stops the continuation sooner. */
    private static final double NEARLY_MERGED = 0.2;

    /** Below this ln T rounding may stop it anywhere, and the rest of the way is too short to be seen. */
    private static final double FROZEN = Math.log(1e-3);

    /** A third phase this near the plane, in reduced pressure, lies on it. */
    private static final double LEVEL = 1e-6;

    /** A pair has reached the pure fluid once T and the packings change this little along the curve. */
    private static final double SETTLED = 1e-3;

    /** In parts of a step: near to rounding, since other arcs start from a junction. */
    private static final double JUNCTION_TOLERANCE = 1e-11;

    /** The step for a derivative along the curve. */
    private static final double PROBE = 1e-6;

    private final Slice slice;
    private final PhasePair pair;
    private final Curve curve;
    private final Referee referee;
    private final Ports ports;

    Tracer(Slice slice, PhasePair pair, Curve curve, Referee referee, Ports ports) {
        this.slice = slice;
        this.pair = pair;
        this.curve = curve;
        this.referee = referee;
        this.ports = ports;
    }

    Arc follow(Port from, Node start) {
        List<Node> nodes = new ArrayList<>(List.of(start));
        double greatest = pair.separation(start.z());
        Continuation continuation = new Continuation(curve, start, Math.min(0.1, greatest));
        Node last = start;
        while (nodes.size() < MAX_NODES) {
            double separation = pair.separation(last.z());
            double closing = (separation - pair.separation(last.ahead(PROBE))) / PROBE;
            greatest = Math.max(greatest, separation);
            Port end = closing > 0 && separation < Math.min(MERGED, greatest / 2)
                    ? ports.merging(from, last, MERGED)
                    : null;
            end = end == null && pure(last) ? ports.pure(last) : end;
            if (end != null) {
                return new Arc(from, nodes, end);
            }
            double step = closing > 0 ? Math.min(MAX_STEP, 0.5 * separation / closing) : MAX_STEP;
            Node node = continuation.next(step);
            for (int i = 0; i < RETRIES && node != null && collapsed(node, separation); i++) {
                step = Math.min(step, last.distance(node.z())) / 4;
                continuation = new Continuation(curve, last, step);
                node = continuation.next(step);
            }
            if (node == null || collapsed(node, separation)) {
                return new Arc(from, nodes, stalled(from, last, closing > 0));
            }
            end = ending(from, nodes, node);
            if (end != null) {
                return new Arc(from, nodes, end);
            }
            nodes.add(node);
            last = node;
        }
        return new Arc(from, nodes, open(Port.Kind.FAILED, last));
    }

    /** The port at which to end when the continuation can go no further. */
    private Port stalled(Port from, Node last, boolean closing) {
        double separation = pair.separation(last.z());
        Port end = separation < NEARLY_MERGED ? ports.merging(from, last, NEARLY_MERGED) : null;
        if (end == null && closing && separation < MERGED && slice.symmetric()) {
            return ports.pinch(last);
        }
        if (end == null && last.z(LOG_T) < FROZEN) {
            end = ports.criticalBelow(last);
        }
        return end == null ? open(Port.Kind.FAILED, last) : end;
    }

    /** No step is long enough to close the pair so far, unless it has slipped towards two identical phases. */
    private boolean collapsed(Node node, double separationBefore) {
        return pair.separation(node.z()) < Math.min(1, separationBefore) / 5;
    }

    /** The port on the way to the next node, if any. The last node on the way is then added. */
    private @Nullable Port ending(Port from, List<Node> nodes, Node next) {
        Node last = nodes.get(nodes.size() - 1);
        Port end = ports.between(from, nodes.size() == 1, last, next);
        Node reached = next;
        if (end != null) {
            reached = ports.arrival(end, last);
        } else if (room(next) < 0) {
            reached = room(last) < 0 ? last : edge(last, next);
            end = open(Port.Kind.EDGE, reached);
        }
        Rival winner = end != null && end.kind != Port.Kind.EDGE ? null : referee.winner(reached.z());
        if (winner != null) {
            Rival[] third = {winner};
            reached = Roots.along(curve, last, reached, node -> margin(node, third), JUNCTION_TOLERANCE);
            // In a truncated model a winner can come in from beyond its range, instead of sinking through the plane.
            boolean sudden = !(Math.abs(margin(reached, third)) < LEVEL) && slice.blend.truncated();
            end = sudden ? open(Port.Kind.EDGE, reached) : ports.junction(reached.z(), third[0]);
        }
        if (end != null && last.distance(reached.z()) > PROBE) {
            nodes.add(reached);
        }
        return end;
    }

    /** The margin of whichever phase wins, or else of the last that did. NaN once that one has vanished. */
    private double margin(Node node, Rival[] third) {
        Rival rival = referee.winner(node.z());
        rival = rival == null ? referee.follow(node.z(), third[0]) : rival;
        if (rival == null) {
            return Double.NaN;
        }
        third[0] = rival;
        return referee.margin(rival);
    }

    /** The limit of a truncated model is a jump, so there the last node inside is taken. */
    private Node edge(Node inside, Node outside) {
        if (!slice.blend.truncated()) {
            return Roots.along(curve, inside, outside, this::room, 1e-9);
        }
        Node[] last = {inside};
        Roots.along(
                curve,
                inside,
                outside,
                node -> {
                    last[0] = room(node) < 0 ? last[0] : node;
                    return Math.signum(room(node));
                },
                1e-3);
        return last[0];
    }

    private double room(Node node) {
        double[] z = node.z();
        return slice.describes(pair.first(z)) && slice.describes(pair.second(z))
                ? slice.room(z[LOG_T], pair.pressure(z))
                : -1;
    }

    private boolean pure(Node node) {
        double side = Math.signum(node.z(SHARE_1));
        return slice.held != Slice.Held.COMPOSITION
                && side * node.z(SHARE_1) > PURE
                && side * node.z(SHARE_2) > PURE
                && side * node.tangent(SHARE_1) > 0
                && Math.abs(node.tangent(LOG_T)) + Math.abs(node.tangent(PACKING_1)) + Math.abs(node.tangent(PACKING_2))
                        < SETTLED * Math.min(1, pair.separation(node.z()));
    }

    private Port open(Port.Kind kind, Node last) {
        return new Port(kind, last.z(), pair.pressure(last.z()), null, false);
    }
}
