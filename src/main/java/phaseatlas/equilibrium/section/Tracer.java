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

    private static final double FIRST_STEP = 0.05;
    private static final double MAX_STEP = 0.5;
    private static final int MAX_NODES = 3000;
    private static final int RETRIES = 4;

    /** Phases that close in and stop nearer than this have merged, even if no critical point is known there. */
    private static final double MERGED = 0.025;

    /** Phases that stop nearer than this are joined to a known critical point by a straight line. */
    private static final double NEARLY_MERGED = 0.2;

    /** Below this ln T rounding may stop it anywhere, and the rest of the way is too short to be seen. */
    private static final double FROZEN = Math.log(1e-3);

    /** A pair has reached the pure fluid once T and the packings change this little along the curve. */
    private static final double SETTLED = 1e-3;

    /** The step for a derivative along the curve. */
    private static final double PROBE = 1e-6;

    private final Slice slice;
    private final PhasePair pair;
    private final Curve curve;
    private final Referee referee;
    private final Ports ports;
    private final CriticalPorts critical;
    private final Twins twins;

    Tracer(Slice slice, PhasePair pair, Curve curve, Referee referee, Ports ports, CriticalPorts critical) {
        this.slice = slice;
        this.pair = pair;
        this.curve = curve;
        this.referee = referee;
        this.ports = ports;
        this.critical = critical;
        twins = new Twins(slice, pair, curve, referee);
    }

    Arc follow(Port from, Node start) {
        List<Node> nodes = new ArrayList<>(List.of(start));
        Continuation continuation = new Continuation(curve, start, FIRST_STEP);
        Node last = start;
        while (nodes.size() < MAX_NODES) {
            double separation = pair.separation(last.z());
            double closing = closing(last);
            if (pure(last)) {
                return new Arc(from, nodes, ports.pure(last));
            }
            Port tip = separation < NEARLY_MERGED ? ports.criticalAhead(from, last, closing) : null;
            if (tip != null) {
                Node arrival = ports.arrival(tip, last);
                Port junction = ports.between(from, nodes.size() == 1, last, arrival);
                nodes.add(junction == null ? arrival : ports.arrival(junction, last));
                return new Arc(from, nodes, junction == null ? tip : junction);
            }
            double step = closing > 0 ? Math.min(MAX_STEP, 0.5 / closing) : MAX_STEP;
            Node node = step > PROBE ? continuation.next(step) : null;
            for (int i = 0; i < RETRIES && node != null && collapsed(last, node); i++) {
                step = Math.min(step, last.distance(node.z())) / 4;
                continuation = new Continuation(curve, last, step);
                node = continuation.next(step);
            }
            if (node == null || collapsed(last, node)) {
                return new Arc(from, nodes, stalled(from, last, closing > 0));
            }
            Port end = ending(from, nodes, node);
            if (end != null) {
                return new Arc(from, nodes, end);
            }
            nodes.add(node);
            last = node;
        }
        return new Arc(from, nodes, open(Port.Kind.FAILED, last));
    }

    /** The part of their separation that the phases lose per unit of the way. */
    private double closing(Node node) {
        double separation = pair.separation(node.z());
        if (separation < MERGED) {
            return -PhasePair.overlap(node.z(), node.tangent()) / PhasePair.overlap(node.z(), node.z());
        }
        return (1 - pair.separation(node.ahead(PROBE)) / separation) / PROBE;
    }

    /** The port at which to end when the continuation can go no further. */
    private Port stalled(Port from, Node last, boolean closing) {
        double separation = pair.separation(last.z());
        Port end = separation < NEARLY_MERGED ? ports.merging(from, last, NEARLY_MERGED) : null;
        if (end == null && closing && separation < MERGED) {
            return critical.pinch(last, Math.min(MERGED, 1 / closing(last)));
        }
        if (end == null && last.z(LOG_T) < FROZEN) {
            end = ports.criticalBelow(last);
        }
        return end == null ? open(Port.Kind.FAILED, last) : end;
    }

    /** Whether a step has all but reached a critical point, or has passed it. */
    private boolean collapsed(Node last, Node node) {
        double before = pair.separation(last.z());
        return pair.separation(node.z()) < Math.min(1, before) / 5
                || (before < NEARLY_MERGED && PhasePair.opposed(last.z(), node.z()));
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
            return junction(nodes, reached, winner);
        }
        if (end != null && last.distance(reached.z()) > PROBE) {
            nodes.add(reached);
        }
        return end;
    }

    /** Cuts the nodes where a third phase began to win, which may be some steps before it was noticed. */
    private Port junction(List<Node> nodes, Node beaten, Rival winner) {
        Rival[] third = {winner};
        while (true) {
            Node last = nodes.get(nodes.size() - 1);
            Node met = Roots.along(curve, last, beaten, node -> margin(node, third), Junction.TOLERANCE);
            double[] z = met.z().clone();
            Rival settled = twins.settle(z, third[0]);
            boolean level = pair.coexist(z, settled);
            if (level || nodes.size() == 1 || !(margin(last, third) < 0)) {
                if (last.distance(met.z()) > PROBE) {
                    nodes.add(met);
                }
                // In a truncated model a winner can come in from beyond its range, instead of sinking through the
                // plane.
                Port.Kind otherwise = slice.blend.truncated() ? Port.Kind.EDGE : Port.Kind.FAILED;
                return level ? ports.junction(z, settled) : open(otherwise, met);
            }
            beaten = nodes.remove(nodes.size() - 1);
        }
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
        // Inside the spinodal, with no winner seen, the winner lies beyond a truncated model's range.
        boolean outside = !slice.describes(pair.first(z))
                || !slice.describes(pair.second(z))
                || (slice.blend.truncated() && pair.unstable(z));
        return outside ? -1 : slice.room(z[LOG_T], pair.pressure(z));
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
