package phaseatlas.equilibrium.section;

import static phaseatlas.equilibrium.section.PhasePair.LOG_T;
import static phaseatlas.equilibrium.section.PhasePair.SHARE_1;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import phaseatlas.equilibrium.LineEnd;
import phaseatlas.equilibrium.solver.Blend;
import phaseatlas.equilibrium.solver.CriticalPoint;
import phaseatlas.equilibrium.solver.Piece;
import phaseatlas.equilibrium.solver.Survey;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.StabilityTest;
import phaseatlas.numerics.Curve;
import phaseatlas.numerics.Node;

/**
 * The stable two-phase states on a slice, as a graph. Its vertices are critical points, boiling points and three-phase
 * states; its arcs are runs of tie lines. The first two kinds are found beforehand and the third on the way, so nothing
 * depends on a guess, and an end that is left without its arc shows that the result is incomplete.
 */
final class Network {
    /** Two ends this near each other bound a region too small to be solved, which is drawn straight. */
    private static final double TINY = 0.05;

    /** More than any slice can have: a guard against running in circles. */
    private static final int MAX_ARCS = 60;

    private static final int MAX_PASSES = 4;

    /** Beyond this share a tiny region lies within x = 0.0001 of a pure component. */
    private static final double SPECK_SHARE = 9;

    private final Slice slice;
    private final PhasePair pair;
    private final Curve curve;
    private final Referee referee;
    private final Ports ports;
    private final CriticalPorts critical;
    private final Tracer tracer;
    private final List<Arc> arcs = new ArrayList<>();

    /** Arcs that could not be finished. They are used only if nothing arrives from the other end. */
    private final List<Arc> broken = new ArrayList<>();

    /** Ports at which a second arc arrived. */
    private final List<Port> doubled = new ArrayList<>();

    private final List<String> warnings = new ArrayList<>();

    private Network(Blend blend, Slice.Held held, double value) {
        slice = new Slice(blend, held, value);
        pair = new PhasePair(slice);
        curve = new Curve(pair);
        referee = new Referee(slice, pair);
        ports = new Ports(slice, pair, curve, referee);
        critical = new CriticalPorts(slice, pair, curve, referee, ports);
        tracer = new Tracer(slice, pair, curve, referee, ports, critical);
    }

    static Network of(Mixture mixture, Slice.Held held, double value) {
        Survey survey = new Survey(mixture.withStability(StabilityTest.EXACT));
        Network network = new Network(survey.blend(), held, value);
        if (survey.pieces().stream().anyMatch(network::breaksOff)) {
            network.warnings.add("A stable critical line is unfinished, so critical points may be missing.");
        }
        network.build(CriticalCrossings.of(survey, network.slice));
        return network;
    }

    Slice slice() {
        return slice;
    }

    List<Arc> arcs() {
        return arcs;
    }

    List<Junction> junctions() {
        return ports.junctions;
    }

    /** One port of each critical point. */
    List<Port> criticalPoints() {
        List<Port> points = new ArrayList<>();
        for (Port port : ports.all) {
            if (port.kind == Port.Kind.CRITICAL && points.stream().noneMatch(known -> twins(known, port))) {
                points.add(port);
            }
        }
        return points;
    }

    List<String> warnings() {
        return warnings.stream().distinct().toList();
    }

    private boolean breaksOff(Piece piece) {
        List<CriticalPoint> points = piece.points();
        int last = piece.from() == LineEnd.UNFINISHED ? 0 : points.size() - 1;
        return piece.stable()
                && piece.touches(LineEnd.UNFINISHED)
                && (points.isEmpty() || points.get(last).node().z(LOG_T) > slice.coldest());
    }

    private void build(List<CriticalCrossings.Crossing> crossings) {
        crossings.forEach(critical::add);
        if (slice.held != Slice.Held.COMPOSITION) {
            Boiling boiling = new Boiling(slice, pair, curve, referee);
            for (int component = 1; component <= (slice.blend.polydisperse() ? 1 : 2); component++) {
                double side = component == 1 ? -1 : 1;
                if (!slice.grazes(component)
                        || ports.all.stream().noneMatch(port -> side * port.z[SHARE_1] > SPECK_SHARE)) {
                    ports.all.addAll(boiling.ports(component));
                }
            }
        }
        ports.all.forEach(port -> slice.reach(port.z[LOG_T]));
        Probes probes = new Probes(slice, pair, curve, referee);
        List<Node> seeds = probes.seeds();
        // A step can pass over a narrow junction. Once another arc has found it, the tracing starts afresh.
        int known;
        int pass = 0;
        do {
            known = ports.junctions.size();
            trace(seeds);
        } while (!doubled.isEmpty() && ports.junctions.size() > known && ++pass < MAX_PASSES);
        doubled.forEach(port -> warn("Two regions seem to end at %s, so one is left out.", port));
        joinTiny();
        for (Arc arc : broken) {
            if (!arc.from().used) {
                add(arc);
            }
        }
        ports.all.stream()
                .filter(port -> !port.used)
                .forEach(port -> warn("The region that begins at %s could not be followed.", port));
        probes.unsolved.stream()
                .filter(z -> pair.separation(z) > 4 * TINY
                        && !known(z)
                        && ports.all.stream().noneMatch(port -> ports.distance(port.z, z) < TINY))
                .forEach(z -> warn("A two-phase region at %s could not be solved for.", z));
    }

    private void trace(List<Node> seeds) {
        arcs.clear();
        broken.clear();
        doubled.clear();
        ports.all.forEach(port -> port.used = false);
        critical.stubs.forEach(this::add);
        int followed = followFrom(0);
        for (Node seed : seeds) {
            if (!known(seed.z())) {
                // The nearer end first, since it usually shows at once that the arc is known.
                followBothWays(seed.z(SHARE_1) * seed.tangent(SHARE_1) < 0 ? seed.reversed() : seed);
                followed = followFrom(followed);
            }
        }
    }

    /** Follows the ports from an index on, with those that turn up meanwhile, and returns the next index. */
    private int followFrom(int index) {
        for (; index < ports.all.size() && arcs.size() < MAX_ARCS; index++) {
            Port port = ports.all.get(index);
            if (!port.used && port.start != null) {
                Arc arc = tracer.follow(port, port.start);
                if (arc.to().kind == Port.Kind.FAILED) {
                    broken.add(arc);
                } else if (arc.to().used) {
                    port.used = true;
                    doubled.add(arc.to());
                } else {
                    add(arc);
                }
            }
        }
        return index;
    }

    /** A seed that leads to an end that has its arc lies on that arc, beyond its nodes. */
    private void followBothWays(Node seed) {
        Port loop = new Port(Port.Kind.LOOP, seed.z(), pair.pressure(seed.z()), seed.reversed(), false);
        ports.all.add(loop);
        Arc forward = tracer.follow(loop, seed);
        ports.all.remove(loop);
        if (forward.to().equals(loop)) {
            add(forward);
            return;
        }
        Arc backward = forward.to().used ? forward : tracer.follow(loop, seed.reversed());
        if (!backward.to().used) {
            List<Node> nodes = new ArrayList<>();
            for (int i = backward.nodes().size() - 1; i > 0; i--) {
                nodes.add(backward.nodes().get(i).reversed());
            }
            nodes.addAll(forward.nodes());
            add(new Arc(backward.to(), nodes, forward.to()));
        }
    }

    private boolean known(double[] z) {
        return arcs.stream().anyMatch(arc -> ports.covers(arc, z));
    }

    private void joinTiny() {
        for (Port port : ports.all) {
            if (!port.used) {
                Optional<Port> partner = ports.all.stream()
                        .filter(other -> !other.used && !twins(other, port) && ports.distance(other.z, port.z) < TINY)
                        .min(Comparator.comparingDouble(other -> ports.distance(other.z, port.z)));
                partner.ifPresent(other -> add(new Arc(port, List.of(), other)));
            }
        }
    }

    /** Whether a port is a pure critical point, at which no region need begin. */
    private boolean negligible(Port port) {
        return port.kind == Port.Kind.CRITICAL && Math.abs(port.z[SHARE_1]) == Slice.PURE;
    }

    private void warn(String sentence, Port port) {
        if (!negligible(port)) {
            warn(sentence, port.z);
        }
    }

    private void add(Arc arc) {
        arcs.add(arc);
        for (Port end : List.of(arc.from(), arc.to())) {
            end.used = true;
            if (end.kind == Port.Kind.FAILED) {
                warn("A two-phase region could not be followed beyond %s.", end.z);
            }
        }
    }

    /** Whether both belong to one vertex. */
    private static boolean twins(Port a, Port b) {
        return a.kind == b.kind && a.z[LOG_T] == b.z[LOG_T] && a.pressure == b.pressure && a.z[SHARE_1] == b.z[SHARE_1];
    }

    /** Adds a sentence, with the first phase of a pair in place of its {@code %s}. */
    void warn(String sentence, double[] z) {
        double pressure = pair.pressure(z);
        warnings.add(sentence.replace("%s", Slice.describe(slice.state(pair.first(z), pressure))));
    }
}
