package phaseatlas.figure;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import phaseatlas.equilibrium.Coexistence;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.section.PhaseKind;
import phaseatlas.fluid.CriticalConstants;
import phaseatlas.fluid.Mixture;
import phaseatlas.plot.Hit;
import phaseatlas.plot.Numerals;

/** The phases behind the points of a plot, and their names. */
public final class Phases {
    private static final double DENSE = 1.2;

    private Phases() {}

    /** One on a critical line, several on a line of coexistence, none on other curves. */
    public static List<State> at(Hit hit) {
        List<State> before = atVertex(hit, 0);
        List<State> after = atVertex(hit, hit.fraction() == 0 ? 0 : 1);
        return IntStream.range(0, Math.min(before.size(), after.size()))
                .mapToObj(i -> between(before.get(i), after.get(i), hit.fraction()))
                .toList();
    }

    /** A line for each of some coexisting phases, with its name and composition, or the composition of a single one. */
    public static String describe(Mixture mixture, View view, List<State> phases) {
        List<String> names = names(mixture, phases);
        return IntStream.range(0, phases.size())
                .mapToObj(i -> (phases.size() > 1 ? names.get(i) + ": " : "")
                        + composition(mixture, view, phases.get(i).x()))
                .collect(Collectors.joining("\n"));
    }

    /**
     * "liquid" or "vapour" for each of some coexisting phases. Only the least dense can be a vapour: always among three,
     * and otherwise unless it is clearly denser than a pure fluid at its critical point.
     */
    public static List<String> names(Mixture mixture, List<State> phases) {
        double dense = leastLiquidPacking(mixture);
        double least = phases.stream().mapToDouble(State::y).min().orElse(0);
        return phases.stream()
                .map(phase -> phase.y() == least && (phases.size() > 2 || least < dense)
                        ? PhaseKind.VAPOUR
                        : PhaseKind.LIQUID)
                .map(PhaseKind::id)
                .toList();
    }

    public static double leastLiquidPacking(Mixture mixture) {
        return DENSE * CriticalConstants.of(mixture.model()).packing();
    }

    /** "x(ethane) = 0.3", for the component that the axes carry. */
    public static String composition(Mixture mixture, View view, double second) {
        double x = view.has(Feature.X1) ? 1 - second : second;
        return Captions.fraction(mixture, view.axisComponent()) + " = " + Numerals.significant(x, x > 0.999 ? 6 : 3);
    }

    private static List<State> atVertex(Hit hit, int offset) {
        return hit.source(offset, Coexistence.class)
                .map(Coexistence::phases)
                .orElseGet(() -> hit.source(offset, State.class).stream().toList());
    }

    private static State between(State a, State b, double t) {
        return new State(
                a.temperature() + t * (b.temperature() - a.temperature()),
                a.pressure() + t * (b.pressure() - a.pressure()),
                a.x() + t * (b.x() - a.x()),
                a.y() + t * (b.y() - a.y()));
    }
}
