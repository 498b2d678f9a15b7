package phaseatlas.figure.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import phaseatlas.equilibrium.Coexistence;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.section.Region;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.equilibrium.section.TieLine;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Feature;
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

    /** One section has tinted and named areas. Several are drawn in lines alone. */
    public static Plot of(Sections sections, View view) {
        SectionStyles styles = new SectionStyles(sections, view);
        List<Layer> layers = new ArrayList<>(styles.key());
        Sections.Solved first = sections.all().get(0);
        if (styles.single()) {
            layers.addAll(new SectionPlot(first.section()).filled());
        } else {
            styles.shown().forEach(each -> layers.addAll(new SectionPlot(each.section()).outlined(styles, each)));
        }
        List<Markers> measured = styles.measured(points -> points.isEmpty()
                ? List.of()
                : MeasuredLayers.across(
                        sections.isobar(), points, sections.mixture().scale().orElseThrow()));
        layers.addAll(measured);
        Axis levels = SectionLimits.axis(sections, measured, view);
        layers.addAll(SectionLimits.signposts(sections, view, levels));
        if (sections.all().stream().allMatch(each -> each.section().regions().isEmpty())) {
            layers.add(new Note(first.section().whyEmpty(), Ink.GREY, 0.5, levels.value(0.5)));
        }
        Plot plot = styles.finish(
                Panel.SECTION,
                styles.cutsInWords(),
                List.of(),
                Plot.of(view.fractionAxis(sections.mixture()), levels, layers));
        return styles.single() && !view.has(Feature.NO_AREA_NAMES) ? plot.plus(AreaNames.on(plot, first)) : plot;
    }

    private List<Layer> filled() {
        if (section.mixture().polydisperse()) {
            addCloudAndShadow();
        } else {
            section.regions().forEach(this::addRegion);
        }
        addSpinodal();
        addPoints();
        return layers;
    }

    private List<Layer> outlined(SectionStyles styles, Sections.Solved solved) {
        for (Region region : section.regions()) {
            layers.add(styles.curve(solved, "", points(side(region, TieLine::first))));
            Curve second = styles.curve(solved, "", points(side(region, TieLine::second)));
            // A shadow is no boundary of the region.
            layers.add(
                    section.mixture().polydisperse()
                            ? new Curve("shadow", new Style(second.style().ink(), Dash.DOTTED, 1.4, 1), second.points())
                            : second);
        }
        for (Coexistence three : section.threePhase()) {
            Curve line = styles.curve(solved, "", points(byComposition(three)));
            layers.add(new Curve(line.name(), line.style().width(1), line.points()));
        }
        addSpinodal();
        return layers;
    }

    private void addSpinodal() {
        section.spinodal().forEach(line -> layers.add(new Curve("spinodal", SPINODAL, points(line))));
    }

    static List<State> byComposition(Coexistence three) {
        return three.phases().stream()
                .sorted(Comparator.comparingDouble(State::x))
                .toList();
    }

    /** "T = 304.1 K", in the view's units. */
    static String quantity(Mixture mixture, View view, boolean pressure, double value) {
        Axis axis = pressure
                ? view.units().pressureAxis(mixture, 0, 1, false)
                : view.units().temperatureAxis(mixture, 0, 1);
        String number = Numerals.significant(axis.unit().show(value), 5);
        return (axis.symbol() + " = " + number + " " + axis.unit().name()).strip();
    }

    /** A cut's entry in the legend, if it is one of several. */
    public static String name(Cut cut, Mixture mixture, View view) {
        return view.units().words(mixture, cut.dimension(), cut.value(), 6);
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
        layers.add(0, new Area(name, ink, outline(section, region)));
        Style style = Style.of(ink, Dash.SOLID);
        layers.add(new Curve(name, style, points(left)));
        layers.add(new Curve(name, style, points(right)));
    }

    /**
     * A ring for the even-odd rule. The pure solvent is one phase, and each cloud curve crossed on the way from it
     * changes that, so a homologue's is closed along x = 1.
     */
    static Points outline(Section section, Region region) {
        List<State> ring = new ArrayList<>(side(region, TieLine::first));
        if (section.mixture().polydisperse()) {
            for (State end : List.of(ring.get(ring.size() - 1), ring.get(0))) {
                ring.add(new State(end.temperature(), end.pressure(), 1, end.y()));
            }
        } else {
            for (int i = region.tieLines().size() - 1; i >= 0; i--) {
                ring.add(region.tieLines().get(i).second());
            }
        }
        return Points.of(ring, State::x, section::level);
    }

    private void addCloudAndShadow() {
        List<Points> rings = new ArrayList<>();
        for (Region region : section.regions()) {
            layers.add(new Curve("cloud", CLOUD, points(side(region, TieLine::first))));
            rings.add(outline(section, region));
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
