package phaseatlas.equilibrium.section;

import static phaseatlas.coexistence.EqualPotentials.LOG_T;
import static phaseatlas.coexistence.PhasePair.LOGIT_PHI_1;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import phaseatlas.coexistence.TracedDiagram;
import phaseatlas.critical.CriticalPoint;
import phaseatlas.critical.Ending;
import phaseatlas.critical.Piece;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.StabilityTest;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedFeed;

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

    /** Beyond this logit φ a tiny region lies within x = 0.0001 of a pure component. */
    private static final double SPECK_LOGIT_PHI = 9;

    private final Slice slice;
    private final SlicedPair pair;
    private final ImplicitCurve curve;
    private final SectionStability stability;
    private final RegionEnds ends;
    private final CriticalRegionEnds critical;
    private final TieLineTracer tracer;
    private final List<Arc> arcs = new ArrayList<>();

    /** Arcs that could not be finished. They are used only if nothing arrives from the other end. */
    private final List<Arc> broken = new ArrayList<>();

    /** Ends at which a second arc arrived. */
    private final List<RegionEnd> doubled = new ArrayList<>();

    private final List<String> warnings = new ArrayList<>();

    private Network(Slice slice, boolean criticalPointsKnown) {
        this.slice = slice;
        pair = new SlicedPair(slice);
        curve = new ImplicitCurve(pair);
        stability = new SectionStability(slice, pair);
        ends = new RegionEnds(slice, pair, curve, stability);
        critical = new CriticalRegionEnds(slice, pair, curve, stability, ends, criticalPointsKnown);
        tracer = new TieLineTracer(slice, pair, curve, stability, ends, critical);
    }

    static TracedDiagram diagram(Mixture mixture) {
        return TracedDiagram.thorough(mixture.withStability(StabilityTest.EXACT));
    }

    /** The isopleth of any feed. It has no diagram, so its critical points are solved for as its curves come to them. */
    static Network of(ReducedFeed reduced, double x, OptionalDouble temperature) {
        Network network = new Network(Slice.of(reduced, x), false);
        temperature.ifPresent(value -> network.slice.reach(Math.log(value)));
        network.connect();
        return network;
    }

    static Network of(TracedDiagram traced, Slice.Held held, double value) {
        Network network = new Network(Slice.of(traced.reduced(), held, value), true);
        if (traced.pieces().stream().anyMatch(network::breaksOff)) {
            network.warnings.add("A stable critical line is unfinished, so critical points may be missing.");
        }
        network.begin(traced);
        network.connect();
        return network;
    }

    Slice slice() {
        return slice;
    }

    List<Arc> arcs() {
        return arcs;
    }

    List<ThreePhaseState> threePhaseStates() {
        return ends.threePhaseStates;
    }

    /** One region end of each critical point. */
    List<RegionEnd> criticalPoints() {
        List<RegionEnd> points = new ArrayList<>();
        for (RegionEnd end : ends.all) {
            if (end.kind == RegionEnd.Kind.CRITICAL && points.stream().noneMatch(known -> sameVertex(known, end))) {
                points.add(end);
            }
        }
        return points;
    }

    List<String> warnings() {
        return warnings.stream().distinct().toList();
    }

    private boolean breaksOff(Piece piece) {
        List<CriticalPoint> points = piece.points();
        int last = piece.from() == Ending.UNFINISHED ? 0 : points.size() - 1;
        return piece.stable()
                && piece.touches(Ending.UNFINISHED)
                && (points.isEmpty() || points.get(last).node().z(LOG_T) > slice.coldest());
    }

    /** Adds the vertices that a diagram knows. */
    private void begin(TracedDiagram traced) {
        CriticalCrossings.of(traced, slice, warnings).forEach(critical::add);
        if (slice.held != Slice.Held.COMPOSITION) {
            Boiling boiling = new Boiling(slice, pair, curve, stability);
            for (int component = 1; component <= (slice.reduced.polydisperse() ? 1 : 2); component++) {
                double side = component == 1 ? -1 : 1;
                boolean begun = slice.grazes(component)
                        && ends.all.stream().anyMatch(end -> side * end.z[LOGIT_PHI_1] > SPECK_LOGIT_PHI);
                if (boiling.boils(component) && !begun) {
                    List<RegionEnd> own = boiling.ends(
                            component, traced.coexistences().saturations().get(component - 1));
                    ends.all.addAll(own);
                    if (own.isEmpty() && !slice.reduced.truncated()) {
                        warnings.add("The boiling point of component " + component + " could not be solved for.");
                    }
                }
            }
        }
    }

    private void connect() {
        ends.all.forEach(end -> slice.reach(end.z[LOG_T]));
        Probes probes = new Probes(slice, pair, curve, stability);
        List<Node> seeds = probes.seeds();
        // A step can pass over a narrow three-phase state. Once another arc has found it, the tracing starts afresh.
        int known;
        int pass = 0;
        do {
            known = ends.threePhaseStates.size();
            trace(seeds);
        } while (!doubled.isEmpty() && ends.threePhaseStates.size() > known && ++pass < MAX_PASSES);
        doubled.forEach(end -> warn("Two regions seem to end at %s, so one is left out.", end));
        joinTiny();
        for (Arc arc : broken) {
            if (!arc.from().used) {
                add(arc);
            }
        }
        ends.all.stream()
                .filter(end -> !end.used)
                .forEach(end -> warn("The region that begins at %s could not be followed.", end));
        probes.unsolved.stream()
                .filter(z -> pair.separation(z) > 4 * TINY
                        && !known(z)
                        && ends.all.stream().noneMatch(end -> ends.distance(end.z, z) < TINY))
                .forEach(z -> warn("A two-phase region at %s could not be solved for.", z));
        warnings.addAll(stability.analysis.warnings());
    }

    private void trace(List<Node> seeds) {
        arcs.clear();
        broken.clear();
        doubled.clear();
        ends.all.forEach(end -> end.used = false);
        critical.stubs.forEach(this::add);
        int followed = followFrom(0);
        for (Node seed : seeds) {
            if (!known(seed.z())) {
                // The nearer end first, since it usually shows at once that the arc is known.
                followBothWays(seed.z(LOGIT_PHI_1) * seed.tangent(LOGIT_PHI_1) < 0 ? seed.reversed() : seed);
                followed = followFrom(followed);
            }
        }
    }

    /** Follows the region ends from an index on, with those that turn up meanwhile, and returns the next index. */
    private int followFrom(int index) {
        for (; index < ends.all.size() && arcs.size() < MAX_ARCS; index++) {
            RegionEnd end = ends.all.get(index);
            if (!end.used && end.start != null) {
                Arc arc = tracer.follow(end, end.start);
                if (arc.to().kind == RegionEnd.Kind.FAILED) {
                    broken.add(arc);
                } else if (arc.to().used) {
                    end.used = true;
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
        RegionEnd loop = new RegionEnd(RegionEnd.Kind.LOOP, seed.z(), pair.pressure(seed.z()), seed.reversed(), false);
        ends.all.add(loop);
        Arc forward = tracer.follow(loop, seed);
        ends.all.remove(loop);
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
        return arcs.stream().anyMatch(arc -> ends.covers(arc, z));
    }

    private void joinTiny() {
        for (RegionEnd end : ends.all) {
            if (!end.used) {
                Optional<RegionEnd> partner = ends.all.stream()
                        .filter(other -> !other.used && !sameVertex(other, end) && ends.distance(other.z, end.z) < TINY)
                        .min(Comparator.comparingDouble(other -> ends.distance(other.z, end.z)));
                partner.ifPresent(other -> add(new Arc(end, List.of(), other)));
            }
        }
    }

    /** Whether a region end is a pure critical point, at which no region need begin. */
    private boolean negligible(RegionEnd end) {
        return end.kind == RegionEnd.Kind.CRITICAL && Math.abs(end.z[LOGIT_PHI_1]) == Phase.PURE;
    }

    private void warn(String sentence, RegionEnd end) {
        if (!negligible(end)) {
            warn(sentence, end.z);
        }
    }

    private void add(Arc arc) {
        arcs.add(arc);
        for (RegionEnd end : List.of(arc.from(), arc.to())) {
            end.used = true;
            if (end.kind == RegionEnd.Kind.FAILED) {
                warn("A two-phase region could not be followed beyond %s.", end.z);
            }
        }
    }

    /** Whether both belong to one vertex. */
    private static boolean sameVertex(RegionEnd a, RegionEnd b) {
        return a.kind == b.kind
                && a.z[LOG_T] == b.z[LOG_T]
                && a.pressure == b.pressure
                && a.z[LOGIT_PHI_1] == b.z[LOGIT_PHI_1];
    }

    /** Adds a sentence, with the first phase of a pair in place of its {@code %s}. */
    void warn(String sentence, double[] z) {
        double pressure = pair.pressure(z);
        warnings.add(sentence.replace("%s", Slice.describe(slice.reduced, slice.state(pair.first(z), pressure))));
    }
}
