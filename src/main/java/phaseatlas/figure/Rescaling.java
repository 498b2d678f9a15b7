package phaseatlas.figure;

import java.util.List;
import java.util.Optional;
import phaseatlas.equilibrium.Coexistence;
import phaseatlas.equilibrium.CriticalLine;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.equilibrium.EndPoint;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.section.Region;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.equilibrium.section.TieLine;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Scale;

/**
 * Brings a pin's results onto the live mixture's axes. Each has its own component 1's critical point for a unit, and
 * the same pair may be given in the other order.
 */
public record Rescaling(double temperature, double pressure, boolean swapped) {
    /** Two pairs that are shown in reduced units keep their own. */
    public static Rescaling of(Mixture pinned, Mixture live, Units units) {
        Optional<Scale> own = pinned.scale();
        Optional<Scale> axes = live.scale();
        if (own.isEmpty() || axes.isEmpty()) {
            return new Rescaling(1, 1, false);
        }
        // Models differ on one substance's critical point, and must still share their axes with its measurements.
        boolean alike = Comparison.samePair(pinned, live);
        return new Rescaling(
                units.temperature() == Units.Temperature.REDUCED && !alike
                        ? 1
                        : own.get().kelvin() / axes.get().kelvin(),
                units.pressure() == Units.Pressure.REDUCED && !alike
                        ? 1
                        : own.get().pascal() / axes.get().pascal(),
                Comparison.swapped(pinned, live));
    }

    /** Its critical lines and end points. */
    Diagram apply(Diagram pinned) {
        return new Diagram(
                pinned.mixture(),
                pinned.classification(),
                pinned.criticalLines().stream().map(this::apply).toList(),
                pinned.endPoints().stream().map(this::apply).toList(),
                List.of(),
                List.of(),
                List.of(),
                pinned.warnings(),
                pinned.notes());
    }

    /** All but its spinodal. */
    public Section apply(Section pinned) {
        return new Section(
                pinned.mixture(),
                pinned.isobar(),
                pinned.value() * (pinned.isobar() ? pressure : temperature),
                pinned.regions().stream().map(this::apply).toList(),
                apply(pinned.criticalPoints()),
                pinned.threePhase().stream().map(this::apply).toList(),
                pinned.azeotropes().stream().map(this::apply).toList(),
                List.of(),
                pinned.warnings());
    }

    public double fraction(double x) {
        return swapped ? 1 - x : x;
    }

    private Region apply(Region region) {
        return new Region(
                region.kind(), region.tieLines().stream().map(this::apply).toList(), region.openEnded());
    }

    private TieLine apply(TieLine line) {
        State second = apply(line.second());
        return new TieLine(
                apply(line.first()), second, line.tilt(), line.shadowMass(), List.of(1 - second.x(), second.x()));
    }

    private Coexistence apply(Coexistence phases) {
        return new Coexistence(apply(phases.phases()));
    }

    private CriticalLine apply(CriticalLine line) {
        return new CriticalLine(line.stability(), line.counts(), line.from(), line.to(), apply(line.points()));
    }

    private EndPoint apply(EndPoint point) {
        return new EndPoint(point.kind(), point.counts(), apply(point.critical()), apply(point.other()));
    }

    private List<State> apply(List<State> states) {
        return states.stream().map(this::apply).toList();
    }

    private State apply(State state) {
        return new State(
                state.temperature() * temperature, state.pressure() * pressure, fraction(state.x()), state.y());
    }
}
