package phaseatlas.equilibrium.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import phaseatlas.equilibrium.Coexistence;
import phaseatlas.equilibrium.State;
import phaseatlas.fluid.Mixture;
import phaseatlas.thermo.ReducedMixture;

/**
 * The stable equilibria on one isobar or isotherm. For a homologue these are its cloud and shadow curves, which always
 * come from the exact stability test. Interrupting the thread cancels the calculation.
 *
 * @param value the reduced pressure of an isobar, or temperature of an isotherm
 * @param spinodal the limits of local stability, if they were asked for
 * @param warnings one sentence for each part that the solver could not finish
 */
public record Section(
        Mixture mixture,
        boolean isobar,
        double value,
        List<Region> regions,
        List<State> criticalPoints,
        List<Coexistence> threePhase,
        List<Coexistence> azeotropes,
        List<List<State>> spinodal,
        List<String> warnings) {
    public Section {
        regions = List.copyOf(regions);
        criticalPoints = List.copyOf(criticalPoints);
        threePhase = List.copyOf(threePhase);
        azeotropes = List.copyOf(azeotropes);
        spinodal = spinodal.stream().map(List::copyOf).toList();
        warnings = List.copyOf(warnings);
    }

    /** The T–x section. */
    public static Section atPressure(Mixture mixture, double pressure, boolean spinodal) {
        Slice.requirePressure("the section's p", pressure);
        ModelRange.requirePressure(new ReducedMixture(mixture), pressure);
        return of(mixture, Slice.Held.PRESSURE, pressure, spinodal);
    }

    /** The p–x section. */
    public static Section atTemperature(Mixture mixture, double temperature, boolean spinodal) {
        Slice.requireTemperature("the section's T", temperature);
        ModelRange.requireTemperature(new ReducedMixture(mixture), temperature);
        return of(mixture, Slice.Held.TEMPERATURE, temperature, spinodal);
    }

    private static Section of(Mixture mixture, Slice.Held held, double value, boolean spinodal) {
        Network network = Network.of(Network.diagram(mixture), held, value);
        Regions regions = new Regions(network).filled();
        Spinodal limits = new Spinodal(network.slice());
        List<List<State>> lines = spinodal ? limits.through(network) : List.of();
        return new Section(
                mixture,
                held == Slice.Held.PRESSURE,
                value,
                regions.regions(),
                regions.criticalPoints(),
                regions.threePhase(),
                regions.azeotropes(),
                lines,
                Stream.of(
                                network.warnings().stream(),
                                limits.warnings().stream(),
                                ModelRange.breakOff(network.slice(), regions.regions()).stream())
                        .flatMap(warnings -> warnings)
                        .toList());
    }

    /** What to say of a section without regions. */
    public String whyEmpty() {
        if (!warnings.isEmpty()) {
            return "Could not be computed";
        }
        return Double.isFinite(mixture.model().maxTau())
                ? "No two phases within the model's range"
                : "One phase at every composition";
    }

    /** What varies across the section: T on an isobar and p on an isotherm. */
    public double level(State state) {
        return isobar ? state.temperature() : state.pressure();
    }

    /** A region's tie lines at a level, by interpolation. In a binary there is at most one. */
    public List<TieLine> tieLinesAt(Region region, double level) {
        List<TieLine> found = new ArrayList<>();
        List<TieLine> lines = region.tieLines();
        for (int i = 0; i + 1 < lines.size(); i++) {
            double from = level(lines.get(i).first());
            double to = level(lines.get(i + 1).first());
            if ((from <= level) != (to <= level)) {
                double fraction = (Math.log(level) - Math.log(from)) / (Math.log(to) - Math.log(from));
                found.add(lines.get(i).towards(lines.get(i + 1), fraction));
            }
        }
        return found;
    }
}
