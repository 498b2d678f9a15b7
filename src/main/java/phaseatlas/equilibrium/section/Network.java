package phaseatlas.equilibrium.section;

import static phaseatlas.equilibrium.section.PhasePair.LOG_T;
import static phaseatlas.equilibrium.section.PhasePair.SHARE_1;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import phaseatlas.equilibrium.LineEnd;
import phaseatlas.equilibrium.solver.Blend;
import phaseatlas.equilibrium.solver.CriticalPoint;
import phaseatlas.equilibrium.solver.Piece;
import phaseatlas.equilibrium.solver.Rival;
import phaseatlas.equilibrium.solver.Survey;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.StabilityTest;
import phaseatlas.numerics.Curve;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Roots;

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

    private final Slice slice;
    private final PhasePair pair;
    private final Curve curve;
    private final Referee referee;
    private final Ports ports;
    private final Tracer tracer;
    private final List<Arc> arcs = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private Network(Blend blend, Slice.Held held, double value) {
        slice = new Slice(blend, held, value);
        pair = new PhasePair(slice);
        curve = new Curve(pair);
        referee = new Referee(slice, pair);
        ports = new Ports(slice, pair, curve, referee);
        tracer = new Tracer(slice, pair, curve, referee, ports);
    }

    static Network of(Mixture mixture, Slice.Held held, double value) {
        Survey survey = new Survey(mixture.withStability(StabilityTest.EXACT));
        Network network = new Network(survey.blend(), held, value);
        if (survey.pieces().stream().anyMatch(network::breaksOff)) {
            network.warnings.add("A stable critical line is unfinished, so critical points may be missing.");
        }
        network.build(CriticalCrossings.of(survey, network.slice, network.referee));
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
        Splitter splitter = new Splitter(slice, pair, curve);
        crossings.forEach(crossing -> addCritical(crossing, splitter));
        if (slice.held != Slice.Held.COMPOSITION) {
            Boiling boiling = new Boiling(slice, pair, curve, referee);
            ports.all.addAll(boiling.ports(1));
            ports.all.addAll(slice.blend.polydisperse() ? List.of() : boiling.ports(2));
        }
        ports.all.forEach(port -> slice.reach(port.z[LOG_T]));
        for (Port port : List.copyOf(ports.all)) {
            if (port.kind == Port.Kind.CRITICAL && port.start != null) {
                scout(port, port.start, splitter);
            }
        }
        followAll();
        Probes probes = new Probes(slice, pair, curve, referee);
        for (Node seed : probes.seeds()) {
            if (!known(seed.z())) {
                followBothWays(seed);
                followAll();
            }
        }
        joinTiny();
        probes.unsolved.stream()
                .filter(z -> !known(z) && ports.all.stream().noneMatch(port -> ports.distance(port.z, z) < TINY))
                .forEach(z -> warn("A two-phase region at %s could not be solved for.", z));
    }

    private void addCritical(CriticalCrossings.Crossing crossing, Splitter splitter) {
        double[] c = crossing.z();
        double[] z = pair.join(c[0], c[1], c[2], new Rival(c[1], c[2], 0, 0));
        double pressure = pair.pressure(z);
        if (slice.held == Slice.Held.PRESSURE || pressure < slice.highestPressure()) {
            for (int side = 1; side >= (slice.symmetric() ? 1 : -1); side -= 2) {
                ports.all.add(new Port(Port.Kind.CRITICAL, z, pressure, splitter.split(c, side), crossing.boils()));
            }
        }
    }

    /** Right beside an end point, the junction lies even before the first node. */
    private void scout(Port port, Node start, Splitter splitter) {
        Rival winner = referee.winner(start.z());
        if (winner == null) {
            tracer.scout(port, start);
            return;
        }
        double[] opposite = slice.symmetric()
                ? PhasePair.swapped(start.z())
                : ports.all.stream()
                        .filter(twin -> twins(twin, port) && !twin.equals(port))
                        .map(twin -> twin.start == null ? twin.z : twin.start.z())
                        .findFirst()
                        .orElse(port.z);
        Rival[] third = {winner};
        double[][] z = {start.z()};
        DoubleUnaryOperator margin = fraction -> {
            z[0] = splitter.within(port.z, start.z(), opposite, fraction);
            Rival rival = referee.follow(z[0], third[0]);
            third[0] = rival == null ? third[0] : rival;
            return rival == null ? Double.NaN : referee.margin(rival);
        };
        double root =
                Roots.between(margin, 1e-4, Math.abs(margin.applyAsDouble(1e-4)), 1, margin.applyAsDouble(1), 1e-9);
        margin.applyAsDouble(root);
        add(new Arc(port, List.of(), ports.junction(z[0], third[0])));
    }

    private void followAll() {
        for (int i = 0; i < ports.all.size(); i++) {
            Port port = ports.all.get(i);
            if (!port.used && port.start != null && arcs.size() < MAX_ARCS) {
                Arc arc = tracer.follow(port, port.start);
                if (arc.to().used) {
                    port.used = true;
                    warn("Two regions seem to end at %s, so one is left out.", arc.to().z);
                } else {
                    add(arc);
                }
            }
        }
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
        Arc backward = tracer.follow(loop, seed.reversed());
        if (!forward.to().used && !backward.to().used) {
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
                // A slice may touch a pure critical point from outside.
                if (partner.isEmpty()
                        && !(port.kind == Port.Kind.CRITICAL && Math.abs(port.z[SHARE_1]) == Slice.PURE)) {
                    warn("The region that begins at %s could not be followed.", port.z);
                }
            }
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

    private void warn(String sentence, double[] z) {
        double pressure = pair.pressure(z);
        warnings.add(sentence.replace("%s", Slice.describe(slice.state(pair.first(z), pressure))));
    }
}
