package phaseatlas.equilibrium.section;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import phaseatlas.coexistence.ThreePhaseLines;
import phaseatlas.coexistence.TracedDiagram;
import phaseatlas.equilibrium.State;
import phaseatlas.fluid.Feed;
import phaseatlas.thermo.ReducedFeed;

/** Turns the network of an isopleth into an {@link Envelope}. */
final class EnvelopeBuilder {
    /** Two states this near, in x and relatively in T and p, differ by the solver's tolerance. */
    private static final double SAME = 1e-9;

    private final Feed feed;
    private final Network network;
    private final Regions regions;
    private final List<EnvelopeArc> arcs = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private EnvelopeBuilder(Feed feed, Network network) {
        this.feed = feed;
        this.network = network;
        regions = new Regions(network);
        SlicedPair pair = new SlicedPair(network.slice());
        network.arcs().forEach(arc -> arcs.add(new TwoPhaseArc(network, regions, pair, arc).traced()));
    }

    /** A binary's diagram has its critical points and its three-phase lines. */
    static EnvelopeBuilder of(Feed feed, OptionalDouble temperature) {
        if (feed.binary().isEmpty()) {
            return new EnvelopeBuilder(feed, Network.of(ReducedFeed.of(feed), feed.x(), temperature));
        }
        TracedDiagram traced = Network.diagram(feed.mixture());
        EnvelopeBuilder builder = new EnvelopeBuilder(feed, Network.of(traced, Slice.Held.COMPOSITION, feed.x()));
        ThreePhaseLines lines = traced.coexistences().threePhase();
        builder.arcs.addAll(new ThreePhaseStretches(builder.network.slice(), lines, builder.warnings).arcs());
        if (lines.unfinished()) {
            builder.warnings.add("A three-phase line is unfinished, so a stretch of it may be missing.");
        }
        return builder;
    }

    Envelope build(OptionalDouble temperature, OptionalDouble pressure) {
        List<Envelope.Crossing> crossings = new ArrayList<>();
        temperature.ifPresent(value -> crossings.addAll(crossings(true, value)));
        pressure.ifPresent(value -> crossings.addAll(crossings(false, value)));
        List<Envelope.Branch> curves = arcs.stream()
                .flatMap(arc -> branches(arc).stream())
                .sorted(Comparator.comparing(Envelope.Branch::kind))
                .toList();
        List<Envelope.Branch> outer = curves.stream()
                .filter(branch -> branch.kind() != Envelope.Kind.THREE_PHASE)
                .toList();
        Optional<State> cricondentherm = summit(outer, TieLine::temperature, "cricondentherm", "temperature");
        Optional<State> cricondenbar = summit(outer, TieLine::pressure, "cricondenbar", "pressure");
        List<State> cuts = network.threePhaseStates().stream()
                .map(state -> feed(regions.end(state.ends.get(0)).first()))
                .sorted(Comparator.comparingDouble(State::temperature))
                .toList();
        if (feed.binary().isEmpty()) {
            cuts.forEach(state ->
                    notes.add("A third phase cuts the envelope at " + Slice.describe(network.slice().reduced, state)
                            + ". The curves bound the single phase; the three-phase area inside them is not drawn."));
        }
        return new Envelope(
                feed,
                curves,
                regions.criticalPoints().stream().map(this::feed).toList(),
                cuts,
                cricondentherm,
                cricondenbar,
                temperature,
                pressure,
                crossings,
                Stream.concat(network.warnings().stream(), warnings.stream())
                        .distinct()
                        .toList(),
                notes);
    }

    private static List<Envelope.Branch> branches(EnvelopeArc arc) {
        List<Envelope.Branch> branches = new ArrayList<>();
        int steps = arc.vertices.size() - 1;
        for (int from = 0, to = 1; to <= steps; to++) {
            if (to == steps || arc.kind(to) != arc.kind(from)) {
                boolean open = (from == 0 && arc.from == EnvelopeArc.End.OPEN)
                        || (to == steps && arc.to == EnvelopeArc.End.OPEN);
                List<TieLine> lines = arc.vertices.subList(from, to + 1).stream()
                        .map(EnvelopeArc.Vertex::line)
                        .distinct()
                        .toList();
                branches.add(new Envelope.Branch(arc.kind(from), lines, open));
                from = to;
            }
        }
        return branches;
    }

    private List<Envelope.Crossing> crossings(boolean isotherm, double value) {
        ToDoubleFunction<TieLine> quantity = isotherm ? TieLine::temperature : TieLine::pressure;
        List<Envelope.Crossing> found = new ArrayList<>();
        for (EnvelopeArc arc : arcs) {
            for (Envelope.Crossing crossing : arc.crossings(quantity, value)) {
                if (found.stream().noneMatch(known -> same(known, crossing))) {
                    found.add(crossing);
                }
            }
            if (outruns(arc, true, quantity, value) || outruns(arc, false, quantity, value)) {
                warnings.add("A curve heads for this " + (isotherm ? "temperature" : "pressure")
                        + " where it leaves the range in which it is followed, so a crossing may be missing.");
            }
        }
        if (feed.binary().isEmpty()) {
            ThreePhaseCrossings inner = new ThreePhaseCrossings(network.slice(), feed, isotherm, value);
            found.addAll(inner.between(found));
            if (inner.failed()) {
                warnings.add("A flash inside the envelope failed, so a three-phase crossing may be missing.");
            }
        }
        return found.stream()
                .map(each -> new Envelope.Crossing(
                        each.kind(),
                        feed(held(each.feed(), isotherm, value)),
                        held(each.other(), isotherm, value),
                        each.otherZ()))
                .sorted(Comparator.comparingDouble(
                        each -> isotherm ? each.feed().pressure() : each.feed().temperature()))
                .toList();
    }

    /** Whether a value lies beyond an end at the cold or high-pressure edge, and outside the range itself. */
    private boolean outruns(EnvelopeArc arc, boolean atStart, ToDoubleFunction<TieLine> quantity, double value) {
        if ((atStart ? arc.from : arc.to) != EnvelopeArc.End.OPEN) {
            return false;
        }
        TieLine last = arc.end(atStart);
        double reached = quantity.applyAsDouble(last);
        boolean cold = Math.log(last.temperature()) < network.slice().coldest() + SAME;
        boolean high = last.pressure() > network.slice().highestPressure() / 2;
        return (cold && value < reached && !high) || (high && reached == last.pressure() && value > reached);
    }

    /**
     * The highest state of the bubble and dew curves. Where they rise up to an end, the search goes on along the curves
     * that meet there. A cloud curve that lies apart does not count: nearly every mixture has one in the cold.
     */
    private Optional<State> summit(
            List<Envelope.Branch> curves, ToDoubleFunction<TieLine> quantity, String name, String word) {
        Set<Envelope.Branch> searched = new LinkedHashSet<>(curves.stream()
                .filter(branch -> branch.kind() != Envelope.Kind.CLOUD)
                .toList());
        if (searched.isEmpty()) {
            return Optional.empty();
        }
        TieLine top = highest(searched, quantity);
        while (searched.addAll(meeting(curves, top.first()))) {
            top = highest(searched, quantity);
        }
        State state = top.first();
        if (arcs.stream()
                .anyMatch(arc -> (arc.from != EnvelopeArc.End.CLOSED
                                && same(arc.end(true).first(), state))
                        || (arc.to != EnvelopeArc.End.CLOSED
                                && same(arc.end(false).first(), state)))) {
            notes.add("There is no " + name + ": the " + word
                    + " still rises at the edge of the range that is followed.");
            return Optional.empty();
        }
        if (quantity.applyAsDouble(highest(curves, quantity)) > quantity.applyAsDouble(top)) {
            notes.add(
                    "The " + name + " is that of liquid and vapour. Two liquids coexist at a higher " + word + " too.");
        }
        return Optional.of(feed(state));
    }

    private static List<Envelope.Branch> meeting(List<Envelope.Branch> curves, State state) {
        return curves.stream()
                .filter(branch -> same(branch.tieLines().get(0).first(), state)
                        || same(
                                branch.tieLines()
                                        .get(branch.tieLines().size() - 1)
                                        .first(),
                                state))
                .toList();
    }

    private static TieLine highest(Collection<Envelope.Branch> curves, ToDoubleFunction<TieLine> quantity) {
        return curves.stream()
                .flatMap(branch -> branch.tieLines().stream())
                .max(Comparator.comparingDouble(quantity))
                .orElseThrow();
    }

    /** An azeotrope's bubble and dew points differ only in which phase is the feed. */
    private static boolean same(Envelope.Crossing a, Envelope.Crossing b) {
        return same(a.feed(), b.feed())
                && Math.abs(a.other().x() - b.other().x())
                                + Math.abs(a.other().y() - b.other().y())
                        < Math.sqrt(SAME);
    }

    private static boolean same(State a, State b) {
        return Math.abs(a.temperature() / b.temperature() - 1) + Math.abs(a.pressure() / b.pressure() - 1) < SAME;
    }

    private static State held(State state, boolean isotherm, double value) {
        return new State(
                isotherm ? value : state.temperature(), isotherm ? state.pressure() : value, state.x(), state.y());
    }

    private State feed(State state) {
        return new State(state.temperature(), state.pressure(), network.slice().value, state.y());
    }
}
