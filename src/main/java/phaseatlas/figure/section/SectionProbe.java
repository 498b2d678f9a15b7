package phaseatlas.figure.section;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.section.Flash;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.equilibrium.section.TieLine;
import phaseatlas.figure.Phases;
import phaseatlas.figure.View;
import phaseatlas.fluid.BadInputException;
import phaseatlas.plot.Curve;
import phaseatlas.plot.Dash;
import phaseatlas.plot.Ink;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Markers;
import phaseatlas.plot.Numerals;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Points;
import phaseatlas.plot.Style;
import phaseatlas.plot.Symbol;

/**
 * What there is at one point of a section.
 *
 * @param marks the tie line, to draw on the section
 * @param states its phases, to mark on other plots
 * @param text in markup
 * @param detail the Gibbs energy with its common tangents or, for a homologue, the parent's and shadow's distributions
 */
public record SectionProbe(List<Layer> marks, List<State> states, String text, Optional<Plot> detail) {
    private static final Style TIE_LINE = Style.of(Ink.TEXT, Dash.SOLID).width(1.3);

    private static final SectionProbe NOTHING = new SectionProbe(List.of(), List.of(), "", Optional.empty());

    /** At a composition and a level, which is the reduced T on an isobar and p on an isotherm. */
    public static SectionProbe at(Section section, View view, double x, double level) {
        if (!(level > 0 && x >= 0 && x <= 1)) {
            return NOTHING;
        }
        List<TieLine> lines = section.regions().stream()
                .flatMap(region -> section.tieLinesAt(region, level).stream())
                .toList();
        return section.mixture().polydisperse()
                ? ofHomologue(section, view, x, lines)
                : ofBinary(section, view, x, level, lines);
    }

    private static SectionProbe ofBinary(Section section, View view, double x, double level, List<TieLine> lines) {
        Optional<Plot> gibbs = GibbsPlot.of(section, view, x, level, lines);
        List<Flash.Part> parts = flash(section, x, level);
        if (parts.size() < 2) {
            return new SectionProbe(
                    List.of(),
                    List.of(),
                    parts.isEmpty() ? "" : "One phase: " + parts.get(0).kind().id(),
                    gibbs);
        }
        String text = parts.stream()
                .map(part -> Math.round(100 * part.fraction()) + " % "
                        + part.kind().id() + " with "
                        + Phases.composition(
                                section.mixture(), view, part.state().x()))
                .collect(Collectors.joining("\n"));
        return showing(section, parts.stream().map(Flash.Part::state).toList(), text, gibbs);
    }

    /** None where the plot has been zoomed out beyond what can be solved. */
    private static List<Flash.Part> flash(Section section, double x, double level) {
        try {
            return Flash.of(
                            section.mixture(),
                            section.isobar() ? level : section.value(),
                            section.isobar() ? section.value() : level,
                            x)
                    .phases();
        } catch (BadInputException outOfRange) {
            return List.of();
        }
    }

    private static List<String> names(Section section, TieLine line) {
        return Phases.names(section.mixture(), List.of(line.first(), line.second()));
    }

    /** Inside its cloud curve a homologue has no single tie line, so this shows the nearest cloud point. */
    private static SectionProbe ofHomologue(Section section, View view, double x, List<TieLine> lines) {
        return lines.stream()
                .min(Comparator.comparingDouble(line -> Math.abs(line.first().x() - x)))
                .map(line -> showing(
                        section,
                        List.of(line.first(), line.second()),
                        "Cloud point: " + names(section, line).get(0) + ", "
                                + Phases.composition(
                                        section.mixture(), view, line.first().x()) + "\nShadow: "
                                + names(section, line).get(1) + ", "
                                + Phases.composition(
                                        section.mixture(), view, line.second().x()) + " with $M̄$ = "
                                + Numerals.significant(line.shadowMass(), 4) + " g/mol",
                        Optional.of(ShadowPlot.of(section, view, line))))
                .orElse(NOTHING);
    }

    private static SectionProbe showing(Section section, List<State> phases, String text, Optional<Plot> detail) {
        Points ends = Points.of(phases, State::x, section::level);
        return new SectionProbe(
                List.of(new Curve("", TIE_LINE, ends), new Markers("", Symbol.DOT, Ink.TEXT, ends)),
                phases,
                text,
                detail);
    }
}
