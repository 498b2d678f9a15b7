package phaseatlas.equilibrium;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import phaseatlas.coexistence.TracedDiagram;
import phaseatlas.critical.Ending;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Scale;
import phaseatlas.thermo.ReducedMixture;

/** What a reader should know about a finished diagram. */
final class Notes {
    /** Times the higher critical temperature, where attraction no longer matters. */
    private static final double HOT = 1000;

    private Notes() {}

    static List<String> on(Mixture mixture, TracedDiagram traced, List<CriticalLine> lines, List<EndPoint> endPoints) {
        ReducedMixture reduced = traced.reduced();
        List<CriticalLine> stable = lines.stream()
                .filter(line -> line.stability() == Stability.STABLE)
                .toList();
        List<String> notes = new ArrayList<>();
        double shift = reduced.mixture().zeta() - mixture.zeta();
        if (shift != 0) {
            notes.add(String.format(
                    Locale.ROOT,
                    "The mixture lies on a boundary of the map, where lines have no tangent. They are drawn for ζ moved by %.0e.",
                    shift));
        }
        if (new Classifier(traced).hidden().findAny().isPresent()) {
            notes.add(
                    "A critical line of two liquids counts for the type, but lies too near 0 K and close packing to be drawn.");
        }
        double hot = HOT * reduced.highestCriticalTemperature();
        if (stable.stream().flatMap(line -> line.points().stream()).anyMatch(state -> state.temperature() > hot)) {
            notes.add(
                    "A critical line runs to unbounded temperature: with unequal sizes the one-fluid rule makes hard spheres demix at very high pressure, even without attraction. That is an artefact of the rule; the model bmcsl is free of it.");
        }
        if (endPoints.stream()
                .anyMatch(end -> reduced.abovePressureLimit(end.critical().pressure()))) {
            notes.add(
                    "At very high pressure the one-fluid rule sorts the homologue by size, which ends a critical line. That is an artefact of the rule, so the line counts as running to unbounded pressure.");
        }
        if (stable.stream().anyMatch(line -> line.touches(LineEnd.T0))) {
            notes.add(
                    "A stable critical line reaches T = 0 to within rounding, so the mixture lies on or next to the zero-kelvin boundary. That end is taken as an end point.");
        }
        if (traced.pure(Ending.C2) == null) {
            notes.add(
                    "The homologue is so broad that it splits before it becomes critical, so it has no critical point C2.");
        }
        if (traced.coexistences().threePhase().fourPhasePoints() > 0) {
            notes.add("Four phases coexist where four three-phase lines meet.");
        }
        if (Double.isFinite(mixture.model().maxTau())) {
            notes.add(
                    "The model has no pole at its densest state, so lines stop at the edge of its range and the type holds within that range.");
        }
        if (reduced.validity.limited()) {
            addOnRange(traced, stable, notes);
        }
        return List.copyOf(notes);
    }

    private static void addOnRange(TracedDiagram traced, List<CriticalLine> stable, List<String> notes) {
        ReducedMixture reduced = traced.reduced();
        Scale scale = reduced.mixture().scale().orElseThrow();
        double megapascal = reduced.validity.highestPressure() * scale.pascal() / 1e6;
        if (stable.stream().anyMatch(line -> line.touches(LineEnd.INF))) {
            notes.add(String.format(
                    Locale.ROOT,
                    "The model is followed up to %.0f MPa. A critical line that gets there counts as running to unbounded pressure.",
                    megapascal));
        }
        for (int component = 1; component <= 2; component++) {
            List<State> boundary = ArtificialLiquid.boundary(reduced, component);
            if (!boundary.isEmpty()) {
                notes.add(String.format(
                        Locale.ROOT,
                        "Below %.0f K at %.0f MPa the model gives %s an artificial, close-packed liquid. It is an artefact of the fitted dispersion term, so it is left out of every equilibrium and changes no type.",
                        boundary.get(boundary.size() - 1).temperature() * scale.kelvin(),
                        megapascal,
                        reduced.mixture().substances().get(component - 1).name()));
            }
        }
        if (traced.coexistences().threePhase().softened()) {
            notes.add(
                    "A three-phase line breaks off where one of its liquids is about to turn into the artificial one.");
        }
        if (stable.stream().anyMatch(line -> line.counts() && line.touches(LineEnd.RANGE))) {
            notes.add(
                    "A critical line stops where the model's ordinary liquid ceases to exist. That end is taken as an end point, and the type holds within that range.");
        }
    }
}
