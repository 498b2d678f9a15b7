package phaseatlas.figure;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import phaseatlas.atlas.BoundaryKind;
import phaseatlas.atlas.BoundaryLine;
import phaseatlas.atlas.BoundaryPoint;
import phaseatlas.atlas.BoundaryStretch;
import phaseatlas.atlas.BoundaryStretch.Change;
import phaseatlas.atlas.GlobalMap;
import phaseatlas.atlas.Region;
import phaseatlas.atlas.SeriesMap;
import phaseatlas.atlas.SpecialPoint;
import phaseatlas.atlas.Window;
import phaseatlas.equilibrium.Classification;
import phaseatlas.equilibrium.DiagramType;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.Mixture;
import phaseatlas.plot.Area;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Bounds;
import phaseatlas.plot.Curve;
import phaseatlas.plot.Dash;
import phaseatlas.plot.Ink;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Markers;
import phaseatlas.plot.Markup;
import phaseatlas.plot.Note;
import phaseatlas.plot.Numerals;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Points;
import phaseatlas.plot.Style;
import phaseatlas.plot.Symbol;
import phaseatlas.plot.Unit;

/** The plots of the λ–ζ map and of the map over M̄ and variance. */
public final class MapPlot {
    /** A region narrower than this fraction of the window cannot be seen, so a label would point at nothing. */
    private static final double LEAST_ROOM = 0.002;

    /** Slivers of a type's variants are many, and naming them all would bury the map. */
    private static final double LEAST_ROOM_OF_VARIANT = 0.02;

    /** The closed-loop regions are small, and what many have come to see. */
    private static final double LOOP_EMPHASIS = 2;

    /** The tint of a region that is an artefact, or only provisional.  */
    private static final double FAINT = 0.45;

    private static final String ARTEFACT = "[artefact of $a$($T$)]";

    /** Landmarks other than the van Laar point crowd a window wider than this in ζ. */
    private static final double DETAIL_WIDTH = 0.6;

    private static final Set<SpecialPoint.Kind> NAMED =
            Set.of(SpecialPoint.Kind.VAN_LAAR, SpecialPoint.Kind.DCEP_CUSP, SpecialPoint.Kind.CPSP_CUSP);

    /** None is the marker's dot or a special point's diamond, so they differ without colour too. */
    private static final List<Symbol> PIN_SYMBOLS =
            List.of(Symbol.SQUARE, Symbol.TRIANGLE_UP, Symbol.CIRCLE, Symbol.TRIANGLE_DOWN);

    private MapPlot() {}

    public static Bounds bounds(Window window) {
        return new Bounds(window.zetaFrom(), window.zetaTo(), window.lambdaFrom(), window.lambdaTo());
    }

    /** Whether the map is still to be given its window. A real pair's whole map is mostly of no concern to it. */
    public static boolean opensRoundMarker(Mixture mixture, View view) {
        return !mixture.substances().isEmpty() && view.limits(Panel.MAP).isEmpty();
    }

    /**
     * The λ–ζ map, without the marker.
     *
     * @param stretches the map's lines, cut by what changes across them
     * @param ghosts other maps, whose lines are drawn faintly
     */
    public static Plot of(
            GlobalMap map, List<BoundaryStretch> stretches, List<Region> regions, List<GlobalMap> ghosts, View view) {
        List<Layer> layers = view.has(Feature.NO_REGIONS) ? new ArrayList<>() : regions(regions);
        boolean all = view.has(Feature.ALL_LINES) || map.mixture().substances().isEmpty();
        List<BoundaryStretch> shown = stretches.stream()
                .filter(stretch ->
                        all || stretch.change() == Change.TYPE || stretch.line().kind() == BoundaryKind.GEOMETRIC_MEAN)
                .toList();
        shown.stream()
                .sorted(Comparator.comparing(
                                (BoundaryStretch stretch) -> stretch.line().kind())
                        .thenComparing(BoundaryStretch::change))
                .map(stretch ->
                        new Curve(name(stretch.line().kind(), map.mixture()), style(stretch), points(stretch.line())))
                .forEach(layers::add);
        for (int i = 0; i < ghosts.size(); i++) {
            addGhost(layers, ghosts.get(i), map.mixture(), i == 0 ? Dash.SOLID : Dash.SHORT);
        }
        for (SpecialPoint point : map.points()) {
            if ((point.kind() == SpecialPoint.Kind.VAN_LAAR || map.window().width() < DETAIL_WIDTH)
                    && (all || onALine(point, shown, map.window()))) {
                Points at = Points.of(List.of(point), SpecialPoint::zeta, SpecialPoint::lambda);
                boolean named = NAMED.contains(point.kind()) && map.window().width() < 2 * DETAIL_WIDTH;
                String label = named ? point.kind().title() : "";
                layers.add(new Markers(
                        map.window().width() < DETAIL_WIDTH
                                ? "special point"
                                : point.kind().title(),
                        Symbol.DIAMOND,
                        Ink.TEXT,
                        at,
                        label));
            }
        }
        // A molecular model defines ζ and λ otherwise, so its mixtures and the others have no place on each other's
        // maps.
        boolean molecular = map.mixture().model().describesMolecules();
        layers.addAll(pins(
                map.mixture(),
                view,
                pin -> pin.model().describesMolecules() == molecular ? pin.zeta() : Double.NaN,
                Mixture::lambda));
        Window window = map.window();
        Plot plot = Plot.of(
                Axis.linear("$ζ$", window.zetaFrom(), window.zetaTo()),
                Axis.linear("$λ$", window.lambdaFrom(), window.lambdaTo()),
                layers);
        return view.apply(
                Panel.MAP,
                plot.titled(Captions.family(
                        map.mixture(), view.get(Inputs.GHOST).stream().toList())));
    }

    /** A landmark of a line that is left out would float in a region. */
    private static boolean onALine(SpecialPoint point, List<BoundaryStretch> shown, Window window) {
        return shown.stream()
                .map(stretch -> stretch.line().points())
                .anyMatch(line -> IntStream.range(1, line.size())
                        .anyMatch(i -> Line2D.ptSegDist(
                                        line.get(i - 1).zeta(),
                                        line.get(i - 1).lambda(),
                                        line.get(i).zeta(),
                                        line.get(i).lambda(),
                                        point.zeta(),
                                        point.lambda())
                                < Math.min(window.width(), window.height()) / 100));
    }

    /** The map over M̄ and variance, without the marker. */
    public static Plot of(SeriesMap map, View view) {
        List<Layer> layers = regions(map.regions());
        for (Region region : map.regions()) {
            region.rings()
                    .forEach(ring -> layers.add(
                            new Curve("", Style.of(Ink.GREY, Dash.SOLID).width(1), ring(ring))));
        }
        layers.addAll(pins(
                map.mixture(),
                view,
                pin -> pin.distribution().mean(),
                pin -> pin.distribution().variance()));
        Plot plot = Plot.of(
                Axis.linear("$M̄$", map.meanFrom(), map.meanTo()).in(Unit.named("g mol^{−1}")),
                Axis.linear("variance", map.varianceFrom(), map.varianceTo()).in(Unit.named("g^2 mol^{−2}")),
                layers);
        return view.apply(Panel.SERIES_MAP, plot.titled(seriesTitle(map.mixture())));
    }

    public static String seriesTitle(Mixture mixture) {
        return Captions.model(mixture.model()) + ", fixed solvent, $k$_d = " + Numerals.resolved(mixture.kd(), 1e-4);
    }

    /** Where the mixture stands on either map. */
    public static Markers marker(Panel panel, Mixture mixture, View view) {
        Distribution distribution = mixture.distribution();
        Points at = panel == Panel.SERIES_MAP
                ? Points.of(distribution.mean(), distribution.variance())
                : Points.of(mixture.zeta(), mixture.lambda());
        return new Markers(
                view.get(Display.LABEL).isEmpty() ? "mixture" : Markup.literal(view.get(Display.LABEL)),
                Symbol.HANDLE,
                Ink.TEXT,
                at);
    }

    /** A line's entry in the legend. */
    public static String name(BoundaryKind kind, Mixture mixture) {
        return switch (kind) {
            case TCP, DCEP, CPSP -> kind.id();
            case DCPM -> mixture.polydisperse() ? "dCPM (mean member)" : kind.id();
            case ZERO_KELVIN -> mixture.hasTMin() ? "$T$_{min}" : "0 K";
            case GEOMETRIC_MEAN -> "$k$_d = 0";
            case AZEOTROPIC -> "A";
            case HETEROAZEOTROPIC -> "H";
            case HIGH_PRESSURE -> "high $p$";
            case SHIELD -> "shield";
            case LOWER_END_POINT -> "LCEP at $T$_{min}";
            case CLOSE_PACKING -> "infinite $p$";
            case DOUBLE_POINT -> "double point";
            case NEAR_ZERO_KELVIN -> "near 0 K";
            case RANGE_LIMIT -> "range";
            case THREE_PHASE_EXCHANGE -> "three-phase exchange";
            case PRESSURE_LIMIT -> "size sorting";
            case PRESSURE_EXTREMUM -> "$p$ extremum";
            case TYPE_CHANGE -> "type change";
        };
    }

    /** A line is faint where it separates nothing. That of k_d = 0 is a guide, and faint enough. */
    private static Style style(BoundaryStretch stretch) {
        Style style = style(stretch.line().kind());
        return stretch.change() == Change.NOTHING && stretch.line().kind() != BoundaryKind.GEOMETRIC_MEAN
                ? style.width(0.6 * style.width()).opacity(0.45)
                : style;
    }

    private static Style style(BoundaryKind kind) {
        return switch (kind) {
            case TCP -> Style.of(Ink.BLUE, Dash.SOLID);
            case DCEP -> Style.of(Ink.VERMILION, Dash.LONG);
            case CPSP -> Style.of(Ink.GREEN, Dash.DASH_DOT).width(1.5);
            case DCPM -> Style.of(Ink.PURPLE, Dash.SHORT).width(2.4);
            case ZERO_KELVIN, LOWER_END_POINT, NEAR_ZERO_KELVIN ->
                Style.of(Ink.GREY, Dash.SOLID).width(1);
            case GEOMETRIC_MEAN -> Style.of(Ink.TEXT, Dash.DOTTED).width(1.3);
            case AZEOTROPIC -> Style.of(Ink.GREY, Dash.DASHED).width(1);
            case HETEROAZEOTROPIC -> Style.of(Ink.GREY, Dash.DASH_DOT_DOT).width(1);
            case HIGH_PRESSURE, CLOSE_PACKING, PRESSURE_LIMIT ->
                Style.of(Ink.SKY, Dash.DASHED).width(1.4);
            case SHIELD -> Style.of(Ink.ORANGE, Dash.SOLID).width(1.4);
            case PRESSURE_EXTREMUM -> Style.of(Ink.GREEN, Dash.SHORT).width(1.1);
            case TYPE_CHANGE, DOUBLE_POINT, RANGE_LIMIT, THREE_PHASE_EXCHANGE ->
                Style.of(Ink.TEXT, Dash.SHORT).width(1.1);
        };
    }

    /** The line that has this entry in the legend. */
    public static Optional<BoundaryKind> kind(String entry, Mixture mixture) {
        return Arrays.stream(BoundaryKind.values())
                .filter(kind -> name(kind, mixture).equals(entry))
                .findFirst();
    }

    public static String ghostName(Mixture ghost, Mixture live) {
        return Captions.family(ghost, List.of(live.model()))
                + (ghost.xi() == 0 && !ghost.polydisperse() ? " binary" : "");
    }

    private static void addGhost(List<Layer> layers, GlobalMap ghost, Mixture live, Dash dash) {
        String name = ghostName(ghost.mixture(), live);
        Set<BoundaryKind> main = EnumSet.of(BoundaryKind.TCP, BoundaryKind.DCEP, BoundaryKind.CPSP);
        for (BoundaryLine line : ghost.lines()) {
            if (main.contains(line.kind())) {
                Points points = Points.of(line.points(), BoundaryPoint::zeta, BoundaryPoint::lambda);
                layers.add(new Curve(name, new Style(style(line.kind()).ink(), dash, 3, 0.25), points));
            }
        }
    }

    private static List<Layer> regions(List<Region> regions) {
        List<Layer> layers = new ArrayList<>();
        for (Region region : regions) {
            Classification type = region.classification();
            double strength =
                    type.suffixes().contains("m") ? 1.5 : type.suffixes().isEmpty() ? 1 : 0.65;
            boolean loop = type.type() == DiagramType.VI || type.type() == DiagramType.VII;
            List<Points> rings = region.rings().stream().map(MapPlot::ring).toList();
            if (type.type() == DiagramType.UNKNOWN) {
                layers.add(new Area(unknown(region), Ink.GREY, Area.HATCHED, rings));
                continue;
            }
            double emphasis = region.artefact() ? FAINT : loop ? LOOP_EMPHASIS : 1;
            layers.add(new Area(
                    region.artefact() ? ARTEFACT : "",
                    tint(type.type()),
                    emphasis * strength * (region.provisional() ? FAINT : 1),
                    rings));
            boolean plain = type.suffixes().isEmpty() && type.type() != DiagramType.OTHER;
            if (region.room() > (plain ? LEAST_ROOM : LEAST_ROOM_OF_VARIANT)) {
                Ink ink = region.artefact() || region.provisional() ? Ink.GREY : Ink.TEXT;
                layers.add(new Note(
                        label(region),
                        ink,
                        region.label().across(),
                        region.label().up(),
                        region.room(),
                        rings));
            }
        }
        return layers;
    }

    /** The reason's first clause, without the numbers of one point, so that like regions share an entry of the legend. */
    private static String unknown(Region region) {
        String reason = region.reason().replaceFirst("( at| beyond) \\S+ = .*|: .*|\\.$", "");
        return "no type: " + Markup.literal(Character.toLowerCase(reason.charAt(0)) + reason.substring(1));
    }

    private static String label(Region region) {
        Classification type = region.classification();
        String name = type.type() == DiagramType.OTHER ? Captions.iupac(type) : type.label();
        return region.artefact() ? "[" + name + "]" : name;
    }

    private static Ink tint(DiagramType type) {
        return switch (type) {
            case I -> Ink.SKY;
            case II -> Ink.GREEN;
            case III -> Ink.ORANGE;
            case IV -> Ink.VERMILION;
            case V -> Ink.PURPLE;
            case VI -> Ink.YELLOW;
            case VII -> Ink.BLUE;
            case OTHER, UNKNOWN -> Ink.GREY;
        };
    }

    private static List<Layer> pins(
            Mixture live, View view, ToDoubleFunction<Mixture> across, ToDoubleFunction<Mixture> up) {
        List<String> names = Comparison.of(live, view).pins();
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < view.get(Inputs.PINS).size(); i++) {
            Points at = Points.of(
                    List.of(view.get(Inputs.PINS).get(i)),
                    pin -> across.applyAsDouble(pin.mixture()),
                    pin -> up.applyAsDouble(pin.mixture()));
            if (Double.isNaN(at.x(0))) {
                continue;
            }
            layers.add(new Markers(names.get(i), PIN_SYMBOLS.get(i % PIN_SYMBOLS.size()), DiagramPlot.pinInk(i), at));
        }
        return layers;
    }

    private static Points points(BoundaryLine line) {
        return Points.of(line.points(), BoundaryPoint::zeta, BoundaryPoint::lambda);
    }

    /** Whether a point of the map lies in the region, and in none of its holes. */
    public static boolean contains(Region region, double across, double up) {
        Path2D outline = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (List<Region.Vertex> ring : region.rings()) {
            outline.moveTo(ring.get(0).across(), ring.get(0).up());
            ring.forEach(corner -> outline.lineTo(corner.across(), corner.up()));
            outline.closePath();
        }
        return outline.contains(across, up);
    }

    private static Points ring(List<Region.Vertex> ring) {
        return Points.of(ring, Region.Vertex::across, Region.Vertex::up);
    }
}
