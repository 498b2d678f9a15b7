package phaseatlas.figure.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import phaseatlas.equilibrium.Coexistence;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.section.Region;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.equilibrium.section.TieLine;
import phaseatlas.figure.Captions;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Feature;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.MeasuredLayers;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;
import phaseatlas.fluid.Mixture;
import phaseatlas.plot.Area;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Curve;
import phaseatlas.plot.Dash;
import phaseatlas.plot.Ink;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Markers;
import phaseatlas.plot.Note;
import phaseatlas.plot.Numerals;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Points;
import phaseatlas.plot.Style;
import phaseatlas.plot.Symbol;

/** The T–x or p–x plot of a section. */
public final class SectionPlot {
    private static final Style CLOUD = Style.of(Ink.BLUE, Dash.SOLID).width(2.1);
    private static final Style SHADOW = Style.of(Ink.PURPLE, Dash.DASHED).width(1.6);
    private static final Style THREE_PHASE = Style.of(Ink.VERMILION, Dash.DASHED);
    private static final Style SPINODAL = new Style(Ink.TEXT, Dash.DOTTED, 1.8, 0.8);

    private final Section section;
    private final List<Layer> layers = new ArrayList<>();

    private SectionPlot(Section section) {
        this.section = section;
    }

    /** Computes the section that a view asks for. */
    public static Section compute(Mixture mixture, View view) {
        return compute(mixture, view.section(), view.has(Feature.SPINODAL));
    }

    public static Section compute(Mixture mixture, Cut cut, boolean spinodal) {
        return cut.isobar()
                ? Section.atPressure(mixture, cut.value(), spinodal)
                : Section.atTemperature(mixture, cut.value(), spinodal);
    }

    public static Plot of(Section section, View view) {
        SectionPlot builder = new SectionPlot(section);
        if (section.mixture().polydisperse()) {
            builder.addCloudAndShadow();
        } else {
            section.regions().forEach(builder::addRegion);
        }
        section.spinodal().forEach(line -> builder.layers.add(new Curve("spinodal", SPINODAL, builder.points(line))));
        builder.addPoints();
        builder.layers.addAll(measured(section, view));
        Axis levels = SectionLimits.axis(section, view);
        Plot plot = Plot.of(Axis.linear(Captions.fraction(section.mixture()), 0, 1), levels, builder.layers)
                .plus(SectionLimits.signposts(section, view, levels));
        if (section.regions().isEmpty()) {
            plot = plot.plus(
                    List.of(new Note(section.whyEmpty(), Ink.GREY, 0.5, plot.y().value(0.5))));
        }
        return view.apply(Panel.SECTION, plot.titled(title(section, view)));
    }

    /** A section in lines alone, to be compared with others. Its levels are multiplied by the ratio. */
    public static List<Curve> outlines(Section section, String name, Style style, double ratio) {
        ToDoubleFunction<State> level = state -> ratio * section.level(state);
        List<Curve> curves = new ArrayList<>();
        for (Region region : section.regions()) {
            curves.add(new Curve(name, style, Points.of(side(region, TieLine::first), State::x, level)));
            curves.add(new Curve(name, style, Points.of(side(region, TieLine::second), State::x, level)));
        }
        section.threePhase()
                .forEach(three ->
                        curves.add(new Curve(name, style.width(1), Points.of(byComposition(three), State::x, level))));
        return curves;
    }

    private static List<State> byComposition(Coexistence three) {
        return three.phases().stream()
                .sorted(Comparator.comparingDouble(State::x))
                .toList();
    }

    /** The points that were measured on this cut. */
    static List<Layer> measured(Section section, View view) {
        Cut cut = new Cut(section.isobar() ? Cut.Kind.ISOBAR : Cut.Kind.ISOTHERM, section.value());
        return section.mixture()
                .scale()
                .map(scale -> MeasuredLayers.on(cut, view.get(Inputs.MEASURED).points(), scale))
                .orElse(List.of());
    }

    /** "T = 304.1 K", in the view's units. */
    static String quantity(Mixture mixture, View view, boolean pressure, double value) {
        Axis axis = pressure
                ? view.units().pressureAxis(mixture, 0, 1, false)
                : view.units().temperatureAxis(mixture, 0, 1);
        String number = Numerals.significant(axis.unit().show(value), 5);
        return (axis.symbol() + " = " + number + " " + axis.unit().name()).strip();
    }

    private static String title(Section section, View view) {
        return (section.isobar() ? "Isobar " : "Isotherm ")
                + quantity(section.mixture(), view, section.isobar(), section.value())
                + (section.warnings().isEmpty() ? "" : " (unfinished)") + ": "
                + Captions.model(section.mixture().model()) + ", " + Captions.mixture(section.mixture());
    }

    static String name(Region region) {
        return region.kind() == Region.Kind.LV ? "liquid + vapour" : "liquid + liquid";
    }

    private void addRegion(Region region) {
        boolean boils = region.kind() == Region.Kind.LV;
        String name = name(region);
        Ink ink = boils ? Ink.BLUE : Ink.ORANGE;
        List<State> left = side(region, TieLine::first);
        List<State> right = side(region, TieLine::second);
        List<State> outline = new ArrayList<>(left);
        for (int i = right.size() - 1; i >= 0; i--) {
            outline.add(right.get(i));
        }
        layers.add(0, new Area(name, ink, points(outline)));
        Style style = Style.of(ink, Dash.SOLID);
        layers.add(new Curve(name, style, points(left)));
        layers.add(new Curve(name, style, points(right)));
    }

    /**
     * The pure solvent is one phase, and each cloud curve crossed on the way from it changes that. So the even-odd rule
     * tints the right area if every stretch is closed along x = 1.
     */
    private void addCloudAndShadow() {
        List<Points> rings = new ArrayList<>();
        for (Region region : section.regions()) {
            List<State> ring = new ArrayList<>(side(region, TieLine::first));
            layers.add(new Curve("cloud", CLOUD, points(ring)));
            for (State end : List.of(ring.get(ring.size() - 1), ring.get(0))) {
                ring.add(new State(end.temperature(), end.pressure(), 1, end.y()));
            }
            rings.add(points(ring));
        }
        section.regions()
                .forEach(region -> layers.add(new Curve("shadow", SHADOW, points(side(region, TieLine::second)))));
        if (!rings.isEmpty()) {
            layers.add(0, new Area("two or more phases", Ink.BLUE, 1, rings));
        }
    }

    private void addPoints() {
        for (Coexistence three : section.threePhase()) {
            Points phases = points(byComposition(three));
            layers.add(new Curve("three-phase", THREE_PHASE, phases));
            layers.add(new Markers("three-phase", Symbol.DOT, Ink.VERMILION, phases));
        }
        if (!section.azeotropes().isEmpty()) {
            List<State> liquids = section.azeotropes().stream()
                    .map(each -> each.phases().get(1))
                    .toList();
            layers.add(new Markers("azeotrope", Symbol.DIAMOND, Ink.GREEN, points(liquids)));
        }
        if (!section.criticalPoints().isEmpty()) {
            layers.add(new Markers("critical point", Symbol.CIRCLE, Ink.TEXT, points(section.criticalPoints())));
        }
    }

    private static List<State> side(Region region, Function<TieLine, State> phase) {
        return region.tieLines().stream().map(phase).toList();
    }

    private Points points(List<State> states) {
        return Points.of(states, State::x, section::level);
    }
}
