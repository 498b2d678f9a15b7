package phaseatlas.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.coexistence.TracedDiagram;
import phaseatlas.critical.CriticalConditions;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Substance;
import phaseatlas.thermo.ReducedMixture;

/** What can be seen to be wrong with a diagram without knowing the right one. */
public final class Faults {
    private static final double SAME_END_POINT = 1e-5;

    private Faults() {}

    /** Warnings, numbers that are not finite, and end points that do not match the pieces. */
    public static List<String> in(Diagram diagram) {
        List<String> faults = new ArrayList<>(diagram.warnings());
        Stream<State> states = Stream.of(
                        diagram.criticalLines().stream().flatMap(line -> line.points().stream()),
                        diagram.endPoints().stream().flatMap(end -> Stream.of(end.critical(), end.other())),
                        Stream.of(diagram.threePhaseLines(), diagram.azeotropeLines(), diagram.vapourPressure())
                                .flatMap(List::stream)
                                .flatMap(line -> line.points().stream())
                                .flatMap(point -> point.phases().stream()))
                .flatMap(Function.identity());
        if (states.anyMatch(
                state -> !Double.isFinite(state.temperature() + state.pressure() + state.x() + state.y()))) {
            faults.add("not finite");
        }
        List<CriticalLine> counted =
                diagram.criticalLines().stream().filter(CriticalLine::counts).toList();
        long ends = counted.stream()
                .flatMap(line -> Stream.of(line.from(), line.to()))
                .filter(LineEnd.CEP::equals)
                .count();
        if (faults.isEmpty()
                && ends != diagram.endPoints().stream().filter(EndPoint::counts).count()) {
            faults.add("end points do not match the pieces");
        }
        if (counted.stream().filter(line -> line.touches(LineEnd.C1)).count() != 1
                || counted.stream().filter(line -> line.touches(LineEnd.C2)).count() > 1) {
            faults.add("not one stable line from each pure component");
        }
        return faults;
    }

    /** The warnings, or else the pieces that count, and that only a scan with 25 times the stations finds, above T = 1e-4. */
    public static List<String> againstAFinerScan(Mixture mixture) {
        TracedDiagram traced = TracedDiagram.thorough(mixture);
        if (!traced.warnings().isEmpty()) {
            return traced.warnings();
        }
        Classifier classifier = new Classifier(traced);
        return traced.searchAgain(5).stream()
                .filter(classifier::counts)
                .filter(piece -> piece.points().stream()
                        .anyMatch(point -> point.node().z(CriticalConditions.LOG_T) > Math.log(1e-4)))
                .map(piece -> piece.from() + "-" + piece.to() + " through "
                        + States.of(traced.conditions()
                                .phase(piece.points()
                                        .get(piece.points().size() / 2)
                                        .node()
                                        .z())))
                .toList();
    }

    /** A binary's isotherm is found without the diagram's search, so it shows a stable line that the diagram lacks. */
    public static List<String> againstAnIsotherm(Diagram diagram, double temperature) {
        Section section = Section.atTemperature(diagram.mixture(), temperature, false);
        long critical = diagram.criticalLines().stream()
                .filter(line -> line.stability() == Stability.STABLE)
                .mapToLong(line -> crossings(line.points(), temperature))
                .sum();
        long threePhase = diagram.threePhaseLines().stream()
                .mapToLong(line -> crossings(
                        line.points().stream()
                                .map(point -> point.phases().get(0))
                                .toList(),
                        temperature))
                .sum();
        boolean lacking = section.criticalPoints().size() > critical
                || section.threePhase().size() > threePhase;
        return lacking
                ? List.of("the isotherm at " + temperature + " has " + section.criticalPoints() + " and "
                        + section.threePhase().size() + " three-phase states")
                : section.warnings();
    }

    private static long crossings(List<State> line, double temperature) {
        return IntStream.range(1, line.size())
                .filter(i -> (line.get(i - 1).temperature() < temperature)
                        != (line.get(i).temperature() < temperature))
                .count();
    }

    /** Swapping a binary's components must only change the units. */
    public static List<String> inMirrorOf(Diagram diagram) {
        Mixture mixture = diagram.mixture();
        List<Substance> pair = mixture.substances();
        double hotter = new ReducedMixture(mixture).criticalTemperature(2);
        Mixture base = pair.isEmpty() ? mixture : Mixture.of(mixture.model(), pair.get(1), pair.get(0), mixture.kd());
        // Away from its own place on the map, a PC-SAFT pair's mirror image would have another ε₁.
        Mixture swapped = mixture.model().describesMolecules()
                ? base
                : base.at(-mixture.zeta(), mixture.lambda()).withXi(-mixture.xi());
        Diagram mirror = Diagram.of(swapped);
        // The lowest temperature is in each one's own units.
        boolean remote = Stream.of(diagram, mirror)
                .flatMap(either -> either.criticalLines().stream())
                .filter(line -> line.stability() == Stability.STABLE)
                .anyMatch(line -> line.touches(LineEnd.T0));
        return remote ? List.of() : differences("mirror", diagram, mirror, hotter);
    }

    /** A narrow enough homologue must be the binary at the same t-min. */
    public static List<String> inNarrowHomologueOf(Mixture binary, double variance) {
        Mixture narrow = binary.withVariance(variance);
        return differences("narrow homologue", Diagram.of(binary.withTMin(narrow.tMin())), Diagram.of(narrow), 1);
    }

    private static List<String> differences(String name, Diagram first, Diagram second, double scale) {
        if (first.classification().type() != second.classification().type()) {
            return List.of(name + ": type " + second.classification().pieces() + " for "
                    + first.classification().pieces());
        }
        double[] expected = temperatures(first);
        double[] found = temperatures(second);
        // Next to 0 K an end point hangs on digits that neither mixture has.
        boolean same = expected.length == found.length
                && IntStream.range(0, found.length)
                        .allMatch(i -> Math.abs(scale * found[i] - expected[i]) < SAME_END_POINT * (1 + expected[i]));
        return same
                ? List.of()
                : List.of(name + ": end points " + Arrays.toString(found) + " for " + Arrays.toString(expected));
    }

    private static double[] temperatures(Diagram diagram) {
        return diagram.endPoints().stream()
                .filter(EndPoint::counts)
                .mapToDouble(end -> end.critical().temperature())
                .toArray();
    }
}
