package phaseatlas.atlas.regions;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import phaseatlas.atlas.BoundaryKind;
import phaseatlas.atlas.BoundaryLine;
import phaseatlas.atlas.GlobalMap;
import phaseatlas.atlas.Region;
import phaseatlas.atlas.lines.Mirror;
import phaseatlas.atlas.lines.MissingLines;
import phaseatlas.equilibrium.Stability;
import phaseatlas.fluid.Mixture;
import phaseatlas.numerics.Parallel;

/**
 * Finds the regions of one map. Where diagrams show an edge that no line explains, the line is sought from the diagrams
 * on either side. Only an edge that cannot be traced is followed by bisection. Not thread-safe.
 */
public final class RegionSearch {
    /** The types at the very edge are those of this ζ. */
    private static final double MAX_ZETA = 0.998;

    /** A new line divides faces, and so can bring a further one to light. */
    private static final int MAX_ROUNDS = 5;

    /** Two polylines of one line lie within this of each other. */
    private static final double SAME_LINE = 5e-4;

    /** The diagrams that bisection may take, and the crossings from which lines are sought in one round. */
    private static final int BUDGET = 2000;

    private static final int MOST_TRIED = 60;

    /** As parts of the window: how sharp edges are when they are first shown, and the doubt that is worth a warning. */
    private static final double ROUGH = 1.0 / 64;

    private static final double VISIBLE = 1.0 / 256;

    private final GlobalMap map;
    private final UnitSquare square;
    private final boolean symmetric;
    private final TypeField field;
    private final MissingLines missing;
    private final List<BoundaryLine> lines;
    private final List<String> warnings = new ArrayList<>();
    private final Set<Coordinate> tried = new HashSet<>();

    public RegionSearch(GlobalMap map) {
        this.map = map;
        square = UnitSquare.of(map.window());
        symmetric = Mirror.holds(map.mixture());
        field = new TypeField(
                square,
                symmetric,
                at -> map.mixture().at(Math.max(-MAX_ZETA, Math.min(MAX_ZETA, at.across())), Math.min(1, at.up())));
        missing = new MissingLines(map.mixture(), map.window());
        lines = new ArrayList<>(map.lines());
    }

    /** The regions of a map that has no lines, from bisection alone. Rough ones go to {@code partial} first. */
    public static List<Region> byDiagrams(TypeField field, Consumer<List<Region>> partial) {
        EdgeFinder finder = new EdgeFinder(field, new SegmentIndex(List.of()), BUDGET).everywhere();
        partial.accept(new Faces(Faces.chain(finder.sharpen(ROUGH).edges()), field).regions(true));
        return new Faces(Faces.chain(finder.finish().edges()), field).regions(false);
    }

    /** Each face with the type of one diagram, unchecked. */
    public List<Region> sketch() {
        return new Faces(polylines(), field).regions(true);
    }

    /** Passes provisional regions to {@code partial} as they sharpen. */
    public List<Region> run(Consumer<List<Region>> partial) {
        Faces faces = new Faces(polylines(), field);
        List<Region> first = faces.regions(true);
        partial.accept(first);
        for (int round = 1; ; round++) {
            List<Crossing> crossings = new FaceCheck(field, polylines()).crossings(faces, this::hasNoImage);
            if (crossings.isEmpty()) {
                return round == 1
                        ? first.stream()
                                .map(region -> region.with(region.room(), false))
                                .toList()
                        : faces.regions(false);
            }
            if (round == MAX_ROUNDS || !trace(crossings)) {
                SegmentIndex known = new SegmentIndex(polylines());
                EdgeFinder finder =
                        new EdgeFinder(field, known, symmetric ? 2 * BUDGET : BUDGET).through(withImages(crossings));
                List<UntracedEdge> rough = UntracedEdge.of(finder.sharpen(ROUGH).edges());
                if (round == MAX_ROUNDS || !trace(Parallel.map(rough, edge -> edge.sharpMiddle(field)))) {
                    Stream<List<Coordinate>> chains = rough.stream().map(edge -> edge.extended(known, rough));
                    partial.accept(new Faces(
                                    Stream.concat(polylines().stream(), chains).toList(), field)
                            .regions(true));
                    return finish(finder, known);
                }
            }
            faces = new Faces(polylines(), field);
        }
    }

    private List<Region> finish(EdgeFinder finder, SegmentIndex known) {
        List<UntracedEdge> edges = UntracedEdge.of(finder.finish().edges());
        lines.addAll(Parallel.map(edges, edge -> edge.line(field, known, edges)));
        if (finder.doubt() > VISIBLE) {
            warnings.add("So many edges could only be bisected that they are placed to a "
                    + Math.round(1 / finder.doubt()) + "th of the window. A smaller window has them sharper.");
        }
        return new Faces(polylines(), field).regions(false);
    }

    /** Whether a point is not the mirror image of one at a positive ζ in the window. */
    private boolean hasNoImage(Coordinate point) {
        double zeta = square.vertex(point).across();
        return !symmetric || zeta >= 0 || -zeta > map.window().zetaTo();
    }

    private List<Crossing> withImages(List<Crossing> crossings) {
        List<Crossing> all = new ArrayList<>(crossings);
        UnaryOperator<Coordinate> image = point -> square.point(
                -square.vertex(point).across(), square.vertex(point).up());
        for (Crossing crossing : symmetric ? crossings : List.<Crossing>of()) {
            Coordinate before = image.apply(crossing.before());
            Coordinate after = image.apply(crossing.after());
            if (Faces.inSquare(before) && Faces.inSquare(after)) {
                all.add(new Crossing(before, field.at(before), after, field.at(after)));
            }
        }
        return all;
    }

    /** The map with the lines and warnings that the search has added. */
    public GlobalMap completedMap() {
        List<String> all = Stream.of(map.warnings(), missing.warnings(), warnings)
                .flatMap(List::stream)
                .distinct()
                .toList();
        return new GlobalMap(map.mixture(), map.window(), lines, map.points(), all);
    }

    /** Adds the lines that the diagrams at these crossings lead to, and tells whether there were any. */
    private boolean trace(List<Crossing> crossings) {
        List<Mixture> probes = crossings.stream()
                .filter(crossing -> !crossing.bordersUnknown() && hasNoImage(crossing.at()) && tried.add(crossing.at()))
                .limit(MOST_TRIED)
                .flatMap(crossing -> Stream.of(crossing.before(), crossing.after()))
                .flatMap(point -> field.mixture(point).stream())
                .toList();
        Map<BoundaryKind, SegmentIndex> drawn = new EnumMap<>(BoundaryKind.class);
        for (BoundaryKind kind : BoundaryKind.values()) {
            drawn.put(kind, index(kind, Stability.STABLE));
        }
        int before = polylines().size();
        missing.near(
                        probes,
                        (kind, point) -> Objects.requireNonNull(drawn.get(kind)).clear(square.point(point), SAME_LINE))
                .forEach(this::addNewParts);
        return polylines().size() > before;
    }

    /** A line that was left too soon is traced again from beyond, and then runs back over its known part. */
    private void addNewParts(BoundaryLine line) {
        SegmentIndex drawn = index(line.kind(), line.stability());
        List<Coordinate> points = square.polyline(line);
        int start = 0;
        for (int end = 1; end <= points.size(); end++) {
            boolean stops = end == points.size()
                    || Stream.of(points.get(end - 1), points.get(end))
                            .noneMatch(point -> drawn.clear(point, SAME_LINE));
            if (stops && end - start > 1) {
                lines.add(new BoundaryLine(
                        line.kind(), line.stability(), line.points().subList(start, end)));
            }
            start = stops ? end : start;
        }
    }

    private SegmentIndex index(BoundaryKind kind, Stability stability) {
        return new SegmentIndex(lines.stream()
                .filter(line -> line.kind() == kind && line.stability() == stability)
                .map(square::polyline)
                .toList());
    }

    private List<List<Coordinate>> polylines() {
        return lines.stream()
                .filter(line -> TypeChanges.separates(line, map.mixture()))
                .map(square::polyline)
                .toList();
    }
}
