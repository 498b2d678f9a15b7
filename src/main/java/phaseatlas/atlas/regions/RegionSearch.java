package phaseatlas.atlas.regions;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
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

    private final GlobalMap map;
    private final UnitSquare square;
    private final boolean symmetric;
    private final TypeField field;
    private final MissingLines missing;
    private final List<BoundaryLine> lines;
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

    /** The regions of a map that has no lines, from bisection alone. Rough ones are provisional. */
    public static List<Region> byDiagrams(TypeField field, boolean rough) {
        EdgeFinder.Detail detail = rough ? EdgeFinder.Detail.ROUGH : EdgeFinder.Detail.FINE;
        List<EdgeFinder.Edge> edges = new EdgeFinder(field, new SegmentIndex(List.of()), detail).find();
        return new Faces(Faces.chain(edges), field).regions(rough);
    }

    public List<Region> run(Consumer<List<Region>> partial) {
        Faces faces = new Faces(polylines(), field);
        List<Region> first = faces.regions(true);
        partial.accept(first);
        if (holdsByHalf(faces)) {
            return first.stream().map(RegionSearch::confirmed).toList();
        }
        for (int round = 1; ; round++) {
            List<EdgeFinder.Crossing> crossings = new FaceCheck(field, polylines()).crossings(faces, point -> true);
            if (crossings.isEmpty()) {
                return round == 1 ? first.stream().map(RegionSearch::confirmed).toList() : faces.regions(false);
            }
            if (round == MAX_ROUNDS || !trace(crossings)) {
                SegmentIndex known = new SegmentIndex(polylines());
                List<UntracedEdge> edges =
                        UntracedEdge.of(new EdgeFinder(field, known, EdgeFinder.Detail.FINE).through(crossings));
                if (round == MAX_ROUNDS
                        || !trace(edges.stream().map(UntracedEdge::middle).toList())) {
                    edges.forEach(edge -> lines.add(edge.line(field, known, edges)));
                    return new Faces(polylines(), field).regions(false);
                }
            }
            faces = new Faces(polylines(), field);
        }
    }

    /** Whether the map is its own mirror image, and the check passes without the samples whose images it holds. */
    private boolean holdsByHalf(Faces faces) {
        return symmetric
                && new FaceCheck(field, polylines())
                        .crossings(faces, point -> {
                            double zeta = square.vertex(point).across();
                            return zeta >= 0 || -zeta > map.window().zetaTo();
                        })
                        .isEmpty();
    }

    private static Region confirmed(Region region) {
        return new Region(
                region.classification(), region.rings(), region.label(), region.room(), false, region.artefact());
    }

    /** The map with the lines and warnings that the search has added. */
    public GlobalMap completedMap() {
        List<String> warnings = Stream.concat(map.warnings().stream(), missing.warnings().stream())
                .distinct()
                .toList();
        return new GlobalMap(map.mixture(), map.window(), lines, map.points(), warnings);
    }

    /** Adds the lines that the diagrams at these crossings lead to, and tells whether there were any. */
    private boolean trace(List<EdgeFinder.Crossing> crossings) {
        List<Mixture> probes = crossings.stream()
                .filter(crossing -> tried.add(crossing.at()))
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
