package phaseatlas.atlas.regions;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.atlas.BoundaryKind;
import phaseatlas.equilibrium.CriticalLine;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.equilibrium.LineEnd;
import phaseatlas.equilibrium.PieceEnds;
import phaseatlas.equilibrium.Stability;
import phaseatlas.equilibrium.State;
import phaseatlas.fluid.Mixture;
import phaseatlas.thermo.ReducedMixture;

/** Names a change of type that could not be traced, where the diagrams on either side leave no doubt of its cause. */
final class Causes {
    /** Times the geometric mean of the critical temperatures. */
    private static final double COLD = 1e-3;

    /** Times the temperature at which an exponential is about to overflow. */
    private static final double ABOVE_LEAST = 3;

    /** How far an end point's temperature may move across an edge, relatively. */
    private static final double SAME_END = 0.03;

    private Causes() {}

    static BoundaryKind between(Mixture before, Mixture after) {
        Diagram one = Diagram.of(before);
        Diagram other = Diagram.of(after);
        Predicate<Function<Diagram, ?>> same = view -> view.apply(one).equals(view.apply(other));

        boolean samePieces = same.test(diagram -> diagram.classification().pieces());
        if (samePieces && same.test(diagram -> diagram.classification().type())) {
            return BoundaryKind.THREE_PHASE_EXCHANGE;
        }
        ReducedMixture reduced = new ReducedMixture(before);
        if (reduced.truncated() && (samePieces || !same.test(Causes::endsAtTheEdge))) {
            return BoundaryKind.RANGE_LIMIT;
        }
        if (same.test(Causes::warmPieces)) {
            return BoundaryKind.NEAR_ZERO_KELVIN;
        }
        if (same.test(
                diagram -> stable(diagram).map(CriticalLine::name).sorted().toList())) {
            return whyItCounts(one, other, reduced.truncated());
        }
        return sameEnds(one, other) ? BoundaryKind.DOUBLE_POINT : BoundaryKind.TYPE_CHANGE;
    }

    /** Whether the lines have the same ends, so that they can only have crossed and exchanged branches. */
    private static boolean sameEnds(Diagram one, Diagram other) {
        List<End> first = sortedEnds(one);
        List<End> second = sortedEnds(other);
        return first.size() == second.size()
                && IntStream.range(0, first.size()).allMatch(i -> first.get(i).matches(second.get(i)));
    }

    private static List<End> sortedEnds(Diagram diagram) {
        return stable(diagram)
                .flatMap(Causes::ends)
                .sorted(Comparator.comparing(End::kind)
                        .thenComparingDouble(end -> end.state().temperature()))
                .toList();
    }

    /** Both diagrams have the same lines, so one of those has passed a limit beyond which it counts. */
    private static BoundaryKind whyItCounts(Diagram one, Diagram other, boolean truncated) {
        if (passing(one, Causes::warmEnough) != passing(other, Causes::warmEnough)) {
            return BoundaryKind.ZERO_KELVIN;
        }
        if (passing(one, Causes::lowEnough) != passing(other, Causes::lowEnough)) {
            return BoundaryKind.HIGH_PRESSURE;
        }
        return truncated ? BoundaryKind.RANGE_LIMIT : BoundaryKind.TYPE_CHANGE;
    }

    private static long passing(Diagram diagram, BiPredicate<CriticalLine, ReducedMixture> test) {
        ReducedMixture reduced = new ReducedMixture(diagram.mixture());
        return stable(diagram)
                .filter(line -> !line.touches(LineEnd.C1) && !line.touches(LineEnd.C2) && test.test(line, reduced))
                .count();
    }

    private static boolean warmEnough(CriticalLine line, ReducedMixture reduced) {
        return ends(line)
                .anyMatch(end -> end.kind() != LineEnd.INF && end.state().temperature() >= reduced.tMin());
    }

    private static boolean lowEnough(CriticalLine line, ReducedMixture reduced) {
        return line.points().stream().anyMatch(state -> state.pressure() <= reduced.countedPressure());
    }

    private static long endsAtTheEdge(Diagram diagram) {
        return stable(diagram)
                .flatMap(Causes::ends)
                .filter(end -> end.kind() == LineEnd.RANGE)
                .count();
    }

    /** The pieces that count, as they are seen from above the cold. */
    private static List<String> warmPieces(Diagram diagram) {
        ReducedMixture reduced = new ReducedMixture(diagram.mixture());
        double cold = Math.max(
                COLD * Math.sqrt(reduced.criticalTemperature(2)),
                reduced.truncated() ? 0 : ABOVE_LEAST * Math.exp(reduced.leastLogT()));
        return PieceEnds.names(stable(diagram)
                .filter(line -> line.counts() && line.points().stream().anyMatch(state -> state.temperature() > cold))
                .map(line -> ends(line)
                        .map(end -> end.state().temperature() > cold ? end.kind() : LineEnd.T0)
                        .toList())
                .map(ends -> new PieceEnds(ends.get(0), ends.get(1))));
    }

    private record End(LineEnd kind, State state) {
        boolean matches(End other) {
            return kind == other.kind
                    && (kind == LineEnd.INF
                            || Math.abs(state.temperature() / other.state.temperature() - 1) < SAME_END);
        }
    }

    private static Stream<End> ends(CriticalLine line) {
        List<State> states = line.points();
        return Stream.of(new End(line.from(), states.get(0)), new End(line.to(), states.get(states.size() - 1)));
    }

    private static Stream<CriticalLine> stable(Diagram diagram) {
        return diagram.criticalLines().stream().filter(line -> line.stability() == Stability.STABLE);
    }
}
