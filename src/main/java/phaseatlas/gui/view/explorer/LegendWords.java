package phaseatlas.gui.view.explorer;

import java.util.Optional;
import phaseatlas.figure.Captions;
import phaseatlas.figure.Comparison;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.MapPlot;
import phaseatlas.figure.Plots;
import phaseatlas.figure.View;
import phaseatlas.figure.section.SectionPlot;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.model.Setting;
import phaseatlas.io.manual.Glossary;

/** What the entries of the explorer's legends stand for, in markup. The glossary has those whose names are fixed. */
public final class LegendWords {
    private LegendWords() {}

    public static Optional<String> meaning(String entry, Setting setting) {
        Mixture mixture = setting.mixture();
        View view = setting.view();
        Comparison names = Comparison.of(mixture, view);
        if (names.pins().contains(entry)) {
            Mixture pinned =
                    view.get(Inputs.PINS).get(names.pins().indexOf(entry)).mixture();
            return Optional.of(
                    "A pinned mixture: " + Captions.model(pinned.model()) + ", " + Captions.mixture(pinned) + ".");
        }
        if (entry.equals(names.live())) {
            return Optional.of(
                    "The present mixture: " + Captions.model(mixture.model()) + ", " + Captions.mixture(mixture) + ".");
        }
        if (view.cuts().stream()
                .anyMatch(cut -> SectionPlot.name(cut, mixture, view).equals(entry))) {
            return Optional.of("The " + (view.section().isobar() ? "isobar" : "isotherm") + " at " + entry
                    + ". Its measured liquids are filled symbols, and its vapours open ones.");
        }
        if (Plots.ghosts(mixture, view).stream()
                .anyMatch(ghost -> MapPlot.ghostName(ghost, mixture).equals(entry))) {
            return Optional.of("The ghost: the TCP, DCEP and CPSP lines of " + entry + ".");
        }
        return MapPlot.kind(entry, mixture)
                .map(kind -> kind.title() + " line. " + TypeWords.meaning(kind, mixture))
                .or(() -> Glossary.meaning(entry));
    }
}
