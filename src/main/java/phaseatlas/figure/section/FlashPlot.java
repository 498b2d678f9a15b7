package phaseatlas.figure.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.section.Flash;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Bounds;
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

/** A flash on a section: the feed, and the tie line to its phases. */
public final class FlashPlot {
    private static final Style TIE_LINE = Style.of(Ink.VERMILION, Dash.SOLID).width(1.2);
    private static final double MARGIN = 0.08;

    private FlashPlot() {}

    /** The plot of a section through the flash's T or p, with the flash in view. */
    public static Plot on(Plot section, Flash flash, View view) {
        boolean isobar = view.section().isobar();
        // Among several sections, a feed must say which it is on.
        String where = view.cuts().size() > 1 ? "at " + SectionPlot.name(view.section(), flash.mixture(), view) : "";
        Plot plot = section.plus(layers(flash, isobar, where));
        Axis axis = plot.y();
        double level = isobar ? flash.temperature() : flash.pressure();
        double place = axis.fraction(level);
        if (view.limits(Panel.SECTION).isPresent() || (place >= 0 && place <= 1 - MARGIN)) {
            return plot;
        }
        double from = place < 0 ? Math.max(level / 2, axis.value(place - MARGIN * (1 - place))) : axis.from();
        double to = place < 0 ? axis.to() : axis.value(place * (1 + MARGIN));
        return plot.within(new Bounds(plot.x().from(), plot.x().to(), from, to));
    }

    /** The feed, for the p–T diagram. */
    public static Layer feed(Flash flash) {
        return new Markers("feed", Symbol.DIAMOND, Ink.VERMILION, Points.of(flash.temperature(), flash.pressure()));
    }

    /** Layers for the T–x section at the flash's p, or the p–x section at its T. */
    private static List<Layer> layers(Flash flash, boolean isobar, String where) {
        ToDoubleFunction<State> level = isobar ? State::temperature : State::pressure;
        List<Layer> layers = new ArrayList<>();
        boolean split = flash.phases().size() > 1;
        if (split) {
            List<State> ends = flash.phases().stream().map(Flash.Part::state).toList();
            layers.add(new Curve("tie line", TIE_LINE, Points.of(ends, State::x, level)));
            for (Flash.Part part : flash.phases()) {
                String label = part.kind().id() + ", " + Numerals.significant(100 * part.fraction(), 3) + " %";
                layers.add(new Markers(
                        "tie line",
                        Symbol.DOT,
                        Ink.VERMILION,
                        Points.of(List.of(part.state()), State::x, level),
                        label));
            }
        }
        String label = flash.phases().size() == 1 ? flash.phases().get(0).kind().id() : split ? "" : "not solved";
        Points feed = Points.of(flash.x(), isobar ? flash.temperature() : flash.pressure());
        layers.add(new Markers("feed", Symbol.DIAMOND, Ink.VERMILION, feed, (label + " " + where).strip()));
        return layers;
    }
}
