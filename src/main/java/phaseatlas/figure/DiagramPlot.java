package phaseatlas.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.equilibrium.Coexistence;
import phaseatlas.equilibrium.CoexistenceLine;
import phaseatlas.equilibrium.CriticalLine;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.equilibrium.EndPoint;
import phaseatlas.equilibrium.LineEnd;
import phaseatlas.equilibrium.Stability;
import phaseatlas.equilibrium.State;
import phaseatlas.fluid.Mixture;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Bounds;
import phaseatlas.plot.Curve;
import phaseatlas.plot.Dash;
import phaseatlas.plot.Ink;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Markers;
import phaseatlas.plot.Markup;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Points;
import phaseatlas.plot.Rule;
import phaseatlas.plot.Signpost;
import phaseatlas.plot.Style;
import phaseatlas.plot.Symbol;
import phaseatlas.units.Dimension;

/** The p–T plot of a diagram, and the projections of its critical lines. */
public final class DiagramPlot {
    /** The legend's name for the line along which the section is cut. */
    public static final String CUT_LINE = "section";

    /** No line of the live mixture has any of these colours or dashes. Together they give twenty styles. */
    private static final List<Ink> PIN_INKS = List.of(Ink.BROWN, Ink.INDIGO, Ink.YELLOW, Ink.SKY, Ink.WINE);

    private static final List<Dash> PIN_DASHES =
            List.of(Dash.LONG_SHORT, Dash.DASH_DOT_DOT, Dash.PAIRED_DOTS, Dash.DASH_DASH_DOT);
    private static final Style CRITICAL = Style.of(Ink.BLUE, Dash.SOLID).width(2.3);
    private static final Style METASTABLE = new Style(Ink.BLUE, Dash.SHORT, 1.4, 0.75);
    private static final Style UNSTABLE = new Style(Ink.PURPLE, Dash.DOTTED, 1.6, 0.9);
    private static final Style VAPOUR_PRESSURE = Style.of(Ink.GREY, Dash.SOLID).width(1.2);
    private static final Style MEAN_MEMBER = Style.of(Ink.GREY, Dash.LONG).width(1.2);
    private static final Style THREE_PHASE = Style.of(Ink.VERMILION, Dash.DASHED);
    private static final Style AZEOTROPE = Style.of(Ink.GREEN, Dash.DASH_DOT).width(1.6);

    private static final Style CUT = new Style(Ink.ORANGE, Dash.SOLID, 2, 0.6);

    private final Panel panel;
    private final View view;
    private final Comparison names;
    private final List<Layer> layers = new ArrayList<>();

    private DiagramPlot(Panel panel, View view, Comparison names) {
        this.panel = panel;
        this.view = view;
        this.names = names;
    }

    /** Computes a diagram, and all else that its plots need solved, so that they can be made on any thread at once. */
    public static Diagram solve(Mixture mixture) {
        Diagram diagram = Diagram.of(mixture);
        RangeAreas.prepare(mixture);
        return diagram;
    }

    /** The p–T plot without pins. */
    public static Plot of(Diagram diagram, View view) {
        return of(Panel.PT, diagram, Map.of(), view);
    }

    /**
     * The p–T plot or a projection.
     *
     * @param pinned the diagrams of the view's pins; a pin that has none yet is left out
     */
    public static Plot of(Panel panel, Diagram diagram, Map<Mixture, Diagram> pinned, View view) {
        DiagramPlot builder = new DiagramPlot(panel, view, Comparison.of(diagram.mixture(), view));
        List<Diagram> all = new ArrayList<>(List.of(diagram));
        builder.addCriticalLines(diagram);
        builder.addCoexistence(diagram);
        for (int i = 0; i < view.get(Inputs.PINS).size(); i++) {
            Pin pin = view.get(Inputs.PINS).get(i);
            Diagram other = pinned.get(pin.mixture());
            if (other != null) {
                Diagram rescaled = Rescaling.of(other.mixture(), diagram.mixture(), view.units())
                        .apply(other);
                all.add(rescaled);
                builder.addPin(i, rescaled);
            }
        }
        builder.addPoints(diagram, all);
        Plot plot = builder.plot(diagram.mixture(), all).titled(Captions.diagram(diagram));
        if (panel == Panel.PT && view.has(Feature.MAGNIFIER)) {
            plot = plot.magnifying(DiagramLimits.nearFirstCriticalPoint(diagram));
        }
        Plot shown = view.apply(
                panel, plot.plus(builder.signposts(diagram, plot.y())).plus(measured(diagram.mixture(), view, panel)));
        return panel == Panel.PT ? shown.over(RangeAreas.within(diagram.mixture(), shown.bounds())) : shown;
    }

    private static List<Layer> measured(Mixture mixture, View view, Panel panel) {
        return mixture.scale()
                .map(scale -> MeasuredLayers.on(panel, view.get(Inputs.MEASURED).points(), scale))
                .orElse(List.of());
    }

    /** Points to the end points that lie too high to be worth flattening the rest. */
    private List<Signpost> signposts(Diagram diagram, Axis up) {
        return diagram.endPoints().stream()
                .filter(point -> (panel == Panel.PT || panel == Panel.PX)
                        && point.critical().pressure() > up.to())
                .map(point -> new Signpost(
                        point.kind() + " at "
                                + view.units()
                                        .words(
                                                diagram.mixture(),
                                                Dimension.PRESSURE,
                                                point.critical().pressure(),
                                                3),
                        point.critical().pressure()))
                .toList();
    }

    /** Marks a state on the p–T plot or a projection. */
    public static Markers mark(Panel panel, State state, String label) {
        return new Markers("", Symbol.RING, Ink.TEXT, project(panel, List.of(state)), label);
    }

    /** Where the section is taken. */
    public static Rule cutLine(Cut cut) {
        return new Rule(CUT_LINE, CUT, cut.isobar(), cut.value(), true);
    }

    /** Where the isopleth is taken, on a plot over x. */
    public static Rule isoplethLine(double x) {
        return new Rule("isopleth", new Style(Ink.PURPLE, Dash.SOLID, 2, 0.6), false, x, true);
    }

    /** The colour of the n-th pin, which is never that of the live mixture. */
    public static Ink pinInk(int index) {
        return PIN_INKS.get(index % PIN_INKS.size());
    }

    public static Style pinStyle(int index) {
        return Style.of(pinInk(index), PIN_DASHES.get(index % PIN_DASHES.size()))
                .width(1.8);
    }

    static List<State> pureCriticalPoints(Diagram diagram) {
        List<State> found = new ArrayList<>();
        for (LineEnd end : List.of(LineEnd.C1, LineEnd.C2)) {
            diagram.criticalLines().stream()
                    .filter(line -> line.touches(end))
                    .findFirst()
                    .ifPresent(line -> found.add(line.points()
                            .get(line.from() == end ? 0 : line.points().size() - 1)));
        }
        return found;
    }

    private Plot plot(Mixture mixture, List<Diagram> diagrams) {
        boolean log = view.has(Feature.LOG_PRESSURE);
        List<State> measured = measured(mixture, view, Panel.PT).stream()
                .flatMap(layer -> layer instanceof Markers markers ? Stream.of(markers.points()) : Stream.empty())
                .flatMap(points ->
                        IntStream.range(0, points.size()).mapToObj(i -> new State(points.x(i), points.y(i), 0, 0)))
                .toList();
        Bounds limits = DiagramLimits.of(diagrams, measured, log, panel == Panel.PT && view.has(Feature.MAGNIFIER));
        Axis t = view.units().temperatureAxis(mixture, limits.xFrom(), limits.xTo());
        Axis p = view.units().pressureAxis(mixture, limits.yFrom(), limits.yTo(), log);
        // Pins may be of other substances.
        boolean onePair = diagrams.stream()
                .map(Diagram::mixture)
                .allMatch(each -> Captions.isItsSubstances(each)
                        && (Comparison.samePair(each, mixture)
                                || Captions.fraction(each, view.axisComponent())
                                        .equals(Captions.fraction(mixture, view.axisComponent()))));
        Axis x = onePair ? view.fractionAxis(mixture) : view.fractionAxis("$x$_" + (view.axisComponent() + 1));
        return switch (panel) {
            case PT -> Plot.of(t, p, layers);
            case TX -> Plot.of(x, t, layers);
            case PX -> Plot.of(x, p, layers);
            case T_DENSITY ->
                Plot.of(Axis.linear("packing fraction $y$", 0, mixture.model().maxPacking()), t, layers);
            default -> throw new IllegalArgumentException(panel + " is no projection of a diagram");
        };
    }

    private void addCoexistence(Diagram diagram) {
        if (panel == Panel.PT || panel == Panel.T_DENSITY) {
            for (int i = 0; i < diagram.vapourPressure().size(); i++) {
                boolean mean = i > 0 && diagram.mixture().polydisperse();
                addBranches(
                        mean ? "mean member" : "vapour pressure",
                        mean ? MEAN_MEMBER : VAPOUR_PRESSURE,
                        diagram.vapourPressure().get(i));
            }
        }
        diagram.azeotropeLines().forEach(line -> addBranches("azeotrope", AZEOTROPE, line));
        diagram.threePhaseLines().forEach(line -> addBranches("three-phase", THREE_PHASE, line));
    }

    /** Coexisting phases share one line in the p–T plane, and have a branch each elsewhere. */
    private void addBranches(String name, Style style, CoexistenceLine line) {
        if (panel == Panel.PT) {
            layers.add(
                    new Curve(name, style, Points.of(line.points(), Coexistence::temperature, Coexistence::pressure)));
            return;
        }
        int phases = line.points().stream()
                .mapToInt(point -> point.phases().size())
                .min()
                .orElse(0);
        for (int i = 0; i < phases; i++) {
            int phase = i;
            List<State> states = line.points().stream()
                    .map(point -> point.phases().get(phase))
                    .toList();
            layers.add(new Curve(name, style, project(panel, states)));
        }
    }

    private void addCriticalLines(Diagram diagram) {
        for (Stability stability : Stability.values()) {
            Style style = switch (stability) {
                case STABLE -> CRITICAL;
                case METASTABLE -> METASTABLE;
                case UNSTABLE -> UNSTABLE;
            };
            String name = stability != Stability.STABLE
                    ? stability.id()
                    : view.get(Display.LABEL).isEmpty()
                            ? "critical" + modelAmongPins(diagram.mixture())
                            : Markup.literal(view.get(Display.LABEL));
            for (CriticalLine line : diagram.criticalLines()) {
                if (line.stability() == stability && view.shows(stability)) {
                    layers.add(new Curve(name, style, project(panel, line.points())));
                }
            }
        }
    }

    /** The live mixture's name, if it is compared with another model or another k_ij. */
    private String modelAmongPins(Mixture live) {
        boolean compared = view.get(Inputs.PINS).stream()
                .map(Pin::mixture)
                .anyMatch(pinned -> !pinned.equals(live)
                        && (Comparison.samePair(pinned, live) || !pinned.model().equals(live.model())));
        return compared ? ", " + names.live() : "";
    }

    private void addPoints(Diagram diagram, List<Diagram> all) {
        Mixture mixture = diagram.mixture();
        for (State state : pureCriticalPoints(diagram)) {
            int component = state.x() < 0.5 ? 0 : 1;
            String label =
                    Captions.isItsSubstances(mixture) ? Captions.substance(mixture, component) : "C_" + (component + 1);
            layers.add(
                    new Markers("pure critical point", Symbol.CIRCLE, Ink.TEXT, project(panel, List.of(state)), label));
        }
        for (EndPoint.Kind kind : EndPoint.Kind.values()) {
            addEndPoints(diagram, kind, kind.name(), Ink.VERMILION);
            // The pins' triangles need their entry even if the live mixture has none.
            if (all.stream().flatMap(each -> each.endPoints().stream()).anyMatch(point -> point.kind() == kind)) {
                layers.add(new Markers(kind.name(), symbol(kind), Ink.TEXT, Points.NONE));
            }
        }
        for (CriticalLine line : diagram.criticalLines()) {
            if (line.touches(LineEnd.UNFINISHED) && view.shows(line.stability())) {
                State end = line.points()
                        .get(
                                line.from() == LineEnd.UNFINISHED
                                        ? 0
                                        : line.points().size() - 1);
                layers.add(new Markers("unfinished", Symbol.CROSS, Ink.VERMILION, project(panel, List.of(end))));
            }
        }
    }

    private void addEndPoints(Diagram diagram, EndPoint.Kind kind, String name, Ink ink) {
        List<State> states = diagram.endPoints().stream()
                .filter(point -> point.kind() == kind)
                .map(EndPoint::critical)
                .toList();
        if (!states.isEmpty()) {
            layers.add(new Markers(name, symbol(kind), ink, project(panel, states)));
        }
    }

    private static Symbol symbol(EndPoint.Kind kind) {
        return kind == EndPoint.Kind.UCEP ? Symbol.TRIANGLE_UP : Symbol.TRIANGLE_DOWN;
    }

    private void addPin(int index, Diagram diagram) {
        String name = names.pins().get(index);
        Style style = pinStyle(index);
        for (CriticalLine line : diagram.criticalLines()) {
            if (line.stability() == Stability.STABLE) {
                layers.add(new Curve(name, style, project(panel, line.points())));
            } else if (view.shows(line.stability())) {
                layers.add(
                        new Curve(name, new Style(style.ink(), Dash.DOTTED, 1.2, 0.7), project(panel, line.points())));
            }
        }
        for (EndPoint.Kind kind : EndPoint.Kind.values()) {
            addEndPoints(diagram, kind, name, style.ink());
        }
    }

    private static Points project(Panel panel, List<State> states) {
        return switch (panel) {
            case TX -> Points.of(states, State::x, State::temperature);
            case PX -> Points.of(states, State::x, State::pressure);
            case T_DENSITY -> Points.of(states, State::y, State::temperature);
            default -> Points.of(states, State::temperature, State::pressure);
        };
    }
}
