package phaseatlas.figure.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Function;
import phaseatlas.data.Measurement;
import phaseatlas.figure.Captions;
import phaseatlas.figure.Comparison;
import phaseatlas.figure.Cut;
import phaseatlas.figure.DiagramPlot;
import phaseatlas.figure.Display;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.MeasuredLayers;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;
import phaseatlas.figure.section.Sections.Solved;
import phaseatlas.fluid.Mixture;
import phaseatlas.plot.CornerNote;
import phaseatlas.plot.Curve;
import phaseatlas.plot.Dash;
import phaseatlas.plot.Ink;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Markers;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Points;
import phaseatlas.plot.Style;
import phaseatlas.plot.Symbol;

/**
 * Tells the sections of one plot apart, without colour too. Each cut has its colour and symbol, and its value beside
 * its curve. Each model has its dashes.
 */
final class SectionStyles {

    private final Sections sections;
    private final View view;
    private final Comparison names;
    private final boolean several;
    private final boolean compared;

    SectionStyles(Sections sections, View view) {
        this.sections = sections;
        this.view = view;
        names = Comparison.of(sections.mixture(), view.get(Display.LABEL), sections.pins());
        several = sections.cuts().size() > 1;
        compared = sections.compared();
    }

    /** Whether there is just one section. */
    boolean single() {
        return !several && !compared;
    }

    /** Those whose cut is not switched off in the legend. */
    List<Solved> shown() {
        return sections.all().stream().filter(each -> isShown(each.cut())).toList();
    }

    /** Layers without points, which put the cuts and then the models in the legend. */
    List<Layer> key() {
        List<Layer> key = new ArrayList<>();
        for (Cut cut : several ? sections.cuts() : List.<Cut>of()) {
            // Beside the models' dashes, a line would be taken for one of them.
            key.add(
                    compared && !measured(cut).isEmpty()
                            ? new Markers(name(cut), Symbol.series(rank(cut)), Ink.series(rank(cut)), Points.NONE)
                            : new Curve(name(cut), style(cut, OptionalInt.empty()), Points.NONE));
        }
        if (compared) {
            sections.all().stream()
                    .filter(each -> each.cut().equals(firstOf(each.pin())))
                    .forEach(each -> {
                        Style style = style(each.cut(), each.pin());
                        key.add(new Curve(
                                model(each), several ? Style.of(Ink.TEXT, style.dash()) : style, Points.NONE));
                    });
        }
        return key;
    }

    /** A curve of that section, which has the given name if there is only one. */
    Curve curve(Solved solved, String alone, Points points) {
        return new Curve(
                compared ? model(solved) : several ? name(solved.cut()) : alone,
                style(solved.cut(), solved.pin()),
                points,
                several ? name(solved.cut()) : "");
    }

    /** The points that were measured on each cut, as the function draws those of one. Of several cuts, vapours are open symbols. */
    List<Markers> measured(Function<List<Measurement>, List<Markers>> draw) {
        List<Markers> layers = new ArrayList<>();
        for (Cut cut : sections.cuts()) {
            Symbol filled = Symbol.series(rank(cut));
            for (Markers own : draw.apply(measured(cut))) {
                Symbol symbol = own.name().equals(MeasuredLayers.VAPOUR) ? filled.open() : filled;
                layers.add(several ? new Markers(name(cut), symbol, Ink.series(rank(cut)), own.points()) : own);
            }
        }
        return layers;
    }

    /** The plot with its title, its conditions and the view's limits. */
    Plot finish(Panel panel, String subject, List<String> conditions, Plot plot) {
        Mixture mixture = sections.mixture();
        Cut first = sections.cuts().get(0);
        List<String> held = new ArrayList<>(
                several ? List.of() : List.of(SectionPlot.quantity(mixture, view, first.isobar(), first.value())));
        held.addAll(conditions);
        String all = String.join(", ", held);
        String title = (subject + " " + all).strip() + (sections.warnings().isEmpty() ? "" : " (unfinished)") + ": "
                + (compared
                        ? Captions.pair(mixture)
                        : Captions.model(mixture.model()) + ", " + Captions.mixture(mixture));
        return view.apply(panel, plot.titled(title).plus(held.isEmpty() ? List.of() : List.of(new CornerNote(all))));
    }

    /** "Isotherm" or "Isobars". */
    String cutsInWords() {
        return (sections.isobar() ? "Isobar" : "Isotherm") + (several ? "s" : "");
    }

    /** What the title calls a quantity along the cuts. */
    String along(String quantity) {
        return quantity + (several ? " on " + cutsInWords().toLowerCase(Locale.ROOT) : " at");
    }

    private boolean isShown(Cut cut) {
        return !several || !view.get(Display.HIDDEN).contains(name(cut));
    }

    private List<Measurement> measured(Cut cut) {
        return sections.mixture()
                .scale()
                .map(scale -> MeasuredLayers.near(cut, view.get(Inputs.MEASURED).points(), scale))
                .orElse(List.of());
    }

    private Cut firstOf(OptionalInt pin) {
        return sections.all().stream()
                .filter(each -> each.pin().equals(pin))
                .findFirst()
                .orElseThrow()
                .cut();
    }

    private Style style(Cut cut, OptionalInt pin) {
        Style own = pin.isPresent() ? DiagramPlot.pinStyle(pin.getAsInt()) : Style.of(Ink.BLUE, Dash.SOLID);
        return several ? Style.of(Ink.series(rank(cut)), compared ? own.dash() : Dash.series(rank(cut))) : own;
    }

    private String model(Solved solved) {
        return solved.pin().isPresent() ? names.pins().get(solved.pin().getAsInt()) : names.live();
    }

    private String name(Cut cut) {
        return SectionPlot.name(cut, sections.mixture(), view);
    }

    private int rank(Cut cut) {
        return sections.cuts().indexOf(cut);
    }
}
