package phaseatlas.atlas.regions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import phaseatlas.atlas.Region;
import phaseatlas.equilibrium.Classification;
import phaseatlas.equilibrium.DiagramType;
import phaseatlas.numerics.Parallel;

/** Cuts the unit square into regions along polylines, so that their edges are the drawn lines themselves. */
final class Faces {
    /** A loose end is tied to the nearest lines within this, since lines that meet are drawn only nearly so. */
    private static final double REACH = 2.5 * EdgeFinder.LOOSE_END;

    private static final int MAX_TIES = 3;

    /** An end that all but meets one line is not tied to another this many times as far away. */
    private static final double FURTHER = 10;

    /** A tie goes this far past its line, so that rounding cannot leave a gap. */
    private static final double OVERSHOOT = 1e-6;

    /** The lines are drawn about this well, so a thinner face has no type of its own, and goes with a neighbour. */
    private static final double THINNEST = 1.5e-4;

    /** Too thin for a label. */
    private static final double SLIVER = 4e-3;

    static final GeometryFactory FACTORY = new GeometryFactory();
    static final List<Coordinate> SQUARE = List.of(
            new Coordinate(0, 0),
            new Coordinate(1, 0),
            new Coordinate(1, 1),
            new Coordinate(0, 1),
            new Coordinate(0, 0));

    /** An area that no polyline crosses, with a point well inside it and the slivers along its edge. */
    record Face(Polygon polygon, Coordinate inside, List<Polygon> slivers) {}

    private final TypeField field;
    private final List<Face> faces;

    Faces(List<List<Coordinate>> polylines, TypeField field) {
        this.field = field;
        List<List<Coordinate>> all = new ArrayList<>(polylines);
        all.add(SQUARE);
        List<Geometry> edges = new ArrayList<>();
        Stream.concat(all.stream(), ties(all).stream()).forEach(points -> edges.add(line(points)));
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(OverlayNGRobust.union(edges));
        List<Polygon> polygons = parts(polygonizer.getGeometry(), Polygon.class).stream()
                .filter(face -> inSquare(face.getInteriorPoint().getCoordinate()))
                .map(face -> (Polygon) face.norm())
                .sorted()
                .toList();
        faces = Parallel.map(
                polygons.stream().filter(face -> thickness(face) > THINNEST).toList(),
                face -> new Face(face, inside(face, false).p0, new ArrayList<>()));
        attach(polygons.stream()
                .filter(face -> thickness(face) <= THINNEST)
                .collect(Collectors.toCollection(ArrayList::new)));
    }

    /** Gives each sliver to the face with which it shares its longest side, directly or through other slivers. */
    private void attach(List<Polygon> slivers) {
        Map<LineSegment, Face> owners = new HashMap<>();
        faces.forEach(face -> sides(face.polygon()).forEach(side -> owners.put(side, face)));
        for (int before = -1; slivers.size() != before; ) {
            before = slivers.size();
            for (Iterator<Polygon> left = slivers.iterator(); left.hasNext(); ) {
                Polygon sliver = left.next();
                sides(sliver)
                        .filter(owners::containsKey)
                        .max(Comparator.comparingDouble(LineSegment::getLength))
                        .map(owners::get)
                        .ifPresent(owner -> {
                            owner.slivers().add(sliver);
                            sides(sliver).forEach(side -> owners.putIfAbsent(side, owner));
                            left.remove();
                        });
            }
        }
    }

    private static Stream<LineSegment> sides(Polygon polygon) {
        return parts(polygon.getBoundary(), LineString.class).stream()
                .flatMap(ring -> IntStream.range(1, ring.getNumPoints()).mapToObj(i -> {
                    LineSegment side = new LineSegment(ring.getCoordinateN(i - 1), ring.getCoordinateN(i));
                    side.normalize();
                    return side;
                }));
    }

    List<Face> all() {
        return faces;
    }

    /** Gives each face the type at its inner point, and joins neighbours of one type. */
    List<Region> regions(boolean provisional) {
        Map<Classification, List<Geometry>> byType = new LinkedHashMap<>();
        List<Optional<Classification>> types =
                field.at(faces.stream().map(Face::inside).toList());
        for (int i = 0; i < faces.size(); i++) {
            Face face = faces.get(i);
            types.get(i)
                    .map(type -> byType.computeIfAbsent(type, key -> new ArrayList<>()))
                    .ifPresent(alike -> {
                        alike.add(face.polygon());
                        alike.addAll(face.slivers());
                    });
        }
        return Parallel.map(
                        List.copyOf(byType.entrySet()),
                        alike ->
                                parts(
                                                CoverageUnion.union(FACTORY.buildGeometry(alike.getValue()))
                                                        .norm(),
                                                Polygon.class)
                                        .stream()
                                        .map(whole -> region(alike.getKey(), whole, provisional))
                                        .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Chains segments into polylines. */
    static List<List<Coordinate>> chain(List<EdgeFinder.Edge> edges) {
        LineMerger merger = new LineMerger();
        edges.forEach(edge -> merger.add(line(List.of(edge.from().at(), edge.to()))));
        List<Geometry> chains = new ArrayList<>();
        for (Object merged : merger.getMergedLineStrings()) {
            chains.add(((LineString) merged).norm());
        }
        return chains.stream()
                .sorted()
                .map(chain -> List.of(chain.getCoordinates()))
                .toList();
    }

    /** Carries a chain's loose ends on to the nearest known lines. */
    static List<Coordinate> extend(List<Coordinate> chain, SegmentIndex known, Predicate<Coordinate> loose) {
        Function<Coordinate, Stream<Coordinate>> onward =
                end -> loose.test(end) && Math.min(end.x, end.y) > 0 && Math.max(end.x, end.y) < 1
                        ? known.closest(end, REACH, -1, 1).stream()
                        : Stream.empty();
        return Stream.of(onward.apply(chain.get(0)), chain.stream(), onward.apply(chain.get(chain.size() - 1)))
                .flatMap(Function.identity())
                .toList();
    }

    private static List<List<Coordinate>> ties(List<List<Coordinate>> polylines) {
        SegmentIndex index = new SegmentIndex(polylines);
        List<List<Coordinate>> ties = new ArrayList<>();
        for (int line = 0; line + 1 < polylines.size(); line++) {
            List<Coordinate> points = polylines.get(line);
            for (Coordinate end : List.of(points.get(0), points.get(points.size() - 1))) {
                List<Coordinate> feet = inSquare(end) ? index.closest(end, REACH, line, MAX_TIES) : List.of();
                for (Coordinate foot : feet) {
                    if (foot.distance(end) > SLIVER + FURTHER * feet.get(0).distance(end)) {
                        break;
                    }
                    double stretch = 1 + OVERSHOOT / foot.distance(end);
                    ties.add(
                            Double.isFinite(stretch)
                                    ? List.of(
                                            end,
                                            new Coordinate(
                                                    end.x + stretch * (foot.x - end.x),
                                                    end.y + stretch * (foot.y - end.y)))
                                    : List.of(
                                            new Coordinate(end.x - OVERSHOOT, end.y - 2 * OVERSHOOT),
                                            end,
                                            new Coordinate(end.x + OVERSHOOT, end.y + 2 * OVERSHOOT)));
                }
            }
        }
        return ties;
    }

    static boolean inSquare(Coordinate point) {
        return Math.min(point.x, point.y) >= 0 && Math.max(point.x, point.y) <= 1;
    }

    private Region region(Classification type, Polygon polygon, boolean provisional) {
        LineSegment radius = inside(polygon, true);
        UnitSquare square = field.square();
        return new Region(
                type,
                parts(polygon.getBoundary(), LineString.class).stream()
                        .map(ring -> Stream.of(ring.getCoordinates())
                                .map(square::vertex)
                                .toList())
                        .toList(),
                square.vertex(radius.p0),
                radius.getLength(),
                provisional,
                field.mixture(radius.p0)
                        .filter(mixture -> type.type() != DiagramType.UNKNOWN && Artefacts.explain(type, mixture))
                        .isPresent(),
                type.type() == DiagramType.UNKNOWN ? field.failure(radius.p0) : "");
    }

    /** The radius of a circle well inside, from its centre. For a label it is about the largest. */
    private static LineSegment inside(Polygon polygon, boolean forLabel) {
        double thickness = thickness(polygon);
        Coordinate[] radius = DistanceOp.nearestPoints(polygon.getInteriorPoint(), polygon.getBoundary());
        // The search takes long in a sliver, where any point midway between the edges is as good.
        if ((forLabel && thickness > SLIVER) || radius[0].distance(radius[1]) < thickness / 2) {
            radius = new MaximumInscribedCircle(polygon, Math.max(THINNEST, thickness / 2))
                    .getRadiusLine()
                    .getCoordinates();
        }
        return new LineSegment(radius[0], radius[1]);
    }

    /** Half the width of a strip, and a quarter of that of a disc. */
    private static double thickness(Polygon polygon) {
        return polygon.getArea() / polygon.getLength();
    }

    private static LineString line(List<Coordinate> points) {
        return FACTORY.createLineString(points.toArray(Coordinate[]::new));
    }

    private static <T extends Geometry> List<T> parts(Geometry geometry, Class<T> kind) {
        return IntStream.range(0, geometry.getNumGeometries())
                .mapToObj(geometry::getGeometryN)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }
}
