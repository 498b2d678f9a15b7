package phaseatlas.figure.section;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.plot.Plot;

/**
 * All that a plot of sections needs. Computing it takes a while, and drawing it in any view does not.
 *
 * @param excess present for the panel of the excess enthalpy
 */
public record SectionResults(Panel panel, Sections sections, Optional<ExcessCurves> excess) {
    /** For a panel that is drawn from sections. */
    public static SectionResults of(Panel panel, Mixture mixture, View view) {
        if (!panel.suits(mixture, view)) {
            throw new BadInputException(
                    "The panel “" + panel.title() + "” needs a binary mixture. For a homologue, set the variance to 0");
        }
        Sections sections = Sections.of(mixture, view);
        return new SectionResults(
                panel,
                sections,
                panel == Panel.EXCESS ? Optional.of(ExcessCurves.of(sections, view)) : Optional.empty());
    }

    public Plot plot(View view) {
        return switch (panel) {
            case XY -> VolatilityPlots.xy(sections, view);
            case K_VALUES -> VolatilityPlots.kValues(sections, view);
            case EXCESS -> excess.orElseThrow().plot(view);
            default -> SectionPlot.of(sections, view);
        };
    }

    public List<String> warnings() {
        return Stream.concat(
                        sections.warnings().stream(), excess.stream().flatMap(curves -> curves.warnings().stream()))
                .toList();
    }
}
