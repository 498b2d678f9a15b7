package phaseatlas.figure.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.equilibrium.Coexistence;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.equilibrium.EndPoint;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.section.Region;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.equilibrium.section.TieLine;
import phaseatlas.figure.Cut;
import phaseatlas.figure.DiagramPlot;
import phaseatlas.figure.Display;
import phaseatlas.figure.Feature;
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
import phaseatlas.plot.Mesh;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Points;
import phaseatlas.plot.Space;
import phaseatlas.plot.Style;
import phaseatlas.plot.Symbol;
import phaseatlas.surface.Extent;
import phaseatlas.surface.Sheet;
import phaseatlas.surface.Surfaces;

/** The p–T–x plot. Its lines are those of the p–T plot lifted to their compositions, so the two always agree. */
public final class SpacePlot {
    private static final Style CONTOUR = new Style(Ink.TEXT, Dash.SOLID, 0.6, 0.3);
    private static final Style SECTION = Style.of(Ink.BROWN, Dash.SOLID).width(1.5);
    private static final Style TIE_LINE = Style.of(Ink.TEXT, Dash.SOLID).width(1.3);
    private static final double RIBBON_GREY = 0.9;
    /** The ribbon is ruled with tie lines, which lie this part of the p–T plot apart. */
    private static final double RULING = 0.03;
    /** Surfaces that are out of date are drawn this much fainter. */
    private static final double OUTDATED = 0.35;

    private SpacePlot() {}

    /** The axes and lines, which need no surface. */
    public static Plot lines(Diagram diagram, Map<Mixture, Diagram> pinned, View view) {
        Plot flat = DiagramPlot.of(Panel.PT, diagram, pinned, view.with(Feature.MAGNIFIER, false));
        List<Layer> layers = new ArrayList<>();
        for (Layer layer : flat.layers()) {
            if (layer instanceof Curve curve) {
                layers.addAll(lifted(curve, flat));
            } else if (layer instanceof Markers markers) {
                List<State> states = sources(markers.points(), State.class);
                if (!states.isEmpty()) {
                    layers.add(new Markers(
                            markers.name(), markers.symbol(), markers.ink(), points(states), markers.label()));
                }
            }
        }
        for (EndPoint point : diagram.endPoints()) {
            Style edge = Style.of(Ink.VERMILION, Dash.SOLID).width(1.2);
            layers.add(new Curve(point.kind().name(), edge, points(List.of(point.critical(), point.other()))));
        }
        Axis composition =
                DiagramPlot.of(Panel.TX, diagram, pinned, view.fitted(Panel.TX)).x();
        return Plot.of(flat.x(), flat.y(), layers)
                .titled(flat.title())
                .hiding(flat.hidden())
                .in(new Space(composition, view.get(Display.CAMERA).orElse(Viewpoint.OBLIQUE.camera())));
    }

    /** The box for which a plot needs surfaces. */
    public static Extent extent(Plot plot) {
        return new Extent(
                plot.x().from(),
                plot.x().to(),
                plot.y().from(),
                plot.y().to(),
                plot.y().log());
    }

    /** The surfaces with their contours, to go beneath the lines. */
    public static List<Layer> surfaces(Surfaces surfaces, boolean outdated) {
        List<Layer> layers = new ArrayList<>();
        surfaces.sheets().stream()
                .sorted(Comparator.comparing(Sheet::kind))
                .forEach(sheet -> layers.add(mesh(sheet, outdated ? OUTDATED : 1)));
        if (!outdated) {
            surfaces.contours().forEach(contour -> layers.add(new Curve("isobars", CONTOUR, points(contour))));
        }
        return layers;
    }

    /** The plane of a cut, and in it the section if that is known. */
    public static List<Layer> section(Cut cut, Optional<Section> section) {
        List<Layer> layers = new ArrayList<>();
        for (Region region : section.map(Section::regions).orElse(List.of())) {
            List<State> poor = region.tieLines().stream().map(TieLine::first).toList();
            List<State> rich = region.tieLines().stream().map(TieLine::second).toList();
            layers.add(new Curve(DiagramPlot.CUT_LINE, SECTION, points(poor)));
            layers.add(new Curve(DiagramPlot.CUT_LINE, SECTION, points(rich)));
            Points outline =
                    points(Stream.concat(poor.stream(), reversed(rich).stream()).toList());
            layers.add(new Area(DiagramPlot.CUT_LINE, Ink.ORANGE, 1.6, List.of(outline)));
        }
        for (Coexistence three : section.map(Section::threePhase).orElse(List.of())) {
            layers.add(new Curve(DiagramPlot.CUT_LINE, SECTION, points(byComposition(three))));
        }
        layers.add(DiagramPlot.cutLine(cut));
        return layers;
    }

    /** Rings some coexisting phases, and joins them by their tie line. */
    public static List<Layer> mark(List<State> phases) {
        return phases.isEmpty()
                ? List.of()
                : List.of(
                        new Curve("", TIE_LINE, points(phases)),
                        new Markers("", Symbol.RING, Ink.TEXT, points(phases)));
    }

    private static Mesh mesh(Sheet sheet, double strength) {
        // The two-phase body lies between a poorer and a richer sheet, so they face opposite ways.
        List<Points> rows = sheet.rows().stream()
                .map(row -> points(sheet.richer() ? row : reversed(row)))
                .toList();
        return switch (sheet.kind()) {
            case BUBBLE -> new Mesh("bubble", Ink.SKY, 0.6, strength, Mesh.Body.THIN, rows);
            case DEW -> new Mesh("dew", Ink.GREEN, 0.25, 0.8 * strength, Mesh.Body.THIN, rows);
            case LIQUID_LIQUID -> new Mesh("liquid–liquid", Ink.ORANGE, 1, strength, Mesh.Body.THICK, rows);
        };
    }

    private static List<Layer> lifted(Curve curve, Plot flat) {
        List<List<State>> coexisting = sources(curve.points(), Coexistence.class).stream()
                .map(SpacePlot::byComposition)
                .toList();
        if (!coexisting.isEmpty() && coexisting.stream().allMatch(phases -> phases.size() == 3)) {
            return ribbon(curve, coexisting, flat);
        }
        // The two phases of a pure fluid or an azeotrope have one composition.
        List<State> states = coexisting.isEmpty()
                ? sources(curve.points(), State.class)
                : coexisting.stream().map(phases -> phases.get(0)).toList();
        return states.isEmpty() ? List.of() : List.of(new Curve(curve.name(), curve.style(), points(states)));
    }

    private static List<Layer> ribbon(Curve curve, List<List<State>> states, Plot flat) {
        List<Layer> layers = new ArrayList<>();
        List<Points> edges = IntStream.range(0, 3)
                .mapToObj(
                        i -> points(states.stream().map(phases -> phases.get(i)).toList()))
                .toList();
        edges.forEach(edge -> layers.add(new Curve(curve.name(), curve.style().width(1.5), edge)));
        Ink ink = curve.style().ink();
        layers.add(new Mesh(curve.name(), ink, RIBBON_GREY, 1.2, Mesh.Body.NONE, List.of(edges.get(0), edges.get(2))));
        double travelled = 0;
        for (int i = 1; i < states.size(); i++) {
            State a = states.get(i - 1).get(0);
            State b = states.get(i).get(0);
            travelled += Math.hypot(
                    flat.x().fraction(b.temperature()) - flat.x().fraction(a.temperature()),
                    flat.y().fraction(b.pressure()) - flat.y().fraction(a.pressure()));
            if (travelled > RULING) {
                layers.add(new Curve(curve.name(), new Style(ink, Dash.SOLID, 0.7, 0.7), points(states.get(i))));
                travelled = 0;
            }
        }
        return layers;
    }

    private static List<State> byComposition(Coexistence coexistence) {
        return coexistence.phases().stream()
                .sorted(Comparator.comparingDouble(State::x))
                .toList();
    }

    private static <T> List<T> sources(Points points, Class<T> kind) {
        return IntStream.range(0, points.size())
                .mapToObj(i -> points.source(i, kind))
                .flatMap(Optional::stream)
                .toList();
    }

    private static List<State> reversed(List<State> states) {
        List<State> copy = new ArrayList<>(states);
        Collections.reverse(copy);
        return copy;
    }

    private static Points points(List<State> states) {
        return Points.of(states, State::temperature, State::pressure, State::x);
    }
}
