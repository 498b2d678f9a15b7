package phaseatlas.atlas.regions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import phaseatlas.numerics.Parallel;

/**
 * Checks that each face has one type. An edge that no line explains mostly ends on the face's outline, so the diagrams
 * are taken just beside the lines and along the frame, and on a coarse grid for the rest.
 */
final class FaceCheck {
    /** The spacing of the diagrams along a line, and the cells of the grid. */
    private static final double SPACING = 0.125;

    private static final int GRID = 8;
    private static final double BESIDE = 1.5 * Lattice.CLEARANCE;

    /** So many neighbours of another type are tried for one that can be reached without crossing a line. */
    private static final int NEIGHBOURS = 8;

    /** Links between the same two types that lie this near each other lead to the same edge. */
    private static final double SAME_EDGE = 0.2;

    /** Any more would be noise, and each costs some eight diagrams. */
    private static final int MOST_LINKS = 60;

    private final TypeField field;
    private final SegmentIndex known;
    private final List<Coordinate> samples = new ArrayList<>();

    FaceCheck(TypeField field, List<List<Coordinate>> polylines) {
        this.field = field;
        known = new SegmentIndex(polylines);
        for (int i = 0; i <= GRID; i++) {
            for (int j = 0; j <= GRID; j++) {
                Coordinate point = new Coordinate(i / (double) GRID, j / (double) GRID);
                if (known.clear(point, Lattice.CLEARANCE)) {
                    samples.add(point);
                }
            }
        }
        polylines.forEach(this::addBeside);
    }

    /** The places at which the type changes inside a face, as far as the wanted samples show. */
    List<Crossing> crossings(Faces faces, Predicate<Coordinate> wanted) {
        List<Coordinate> taken = samples.stream().filter(wanted).toList();
        field.at(taken);
        List<LineSegment> links = new ArrayList<>();
        for (Faces.Face face : faces.all()) {
            IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(face.polygon());
            List<Coordinate> inside = Stream.concat(
                            Stream.of(face.inside()).filter(point -> known.clear(point, Lattice.CLEARANCE)),
                            taken.stream()
                                    .filter(face.polygon().getEnvelopeInternal()::covers)
                                    .filter(point -> locator.locate(point) != Location.EXTERIOR))
                    .toList();
            links.addAll(links(inside));
        }
        List<LineSegment> tried = links.stream()
                .filter(link -> wanted.test(link.p0) || wanted.test(link.p1))
                .sorted(Comparator.comparingDouble(LineSegment::getLength))
                .limit(MOST_LINKS)
                .toList();
        return Parallel.map(tried, link -> Crossing.along(link, field)).stream()
                .filter(crossing -> known.clear(crossing.at(), Lattice.CLEARANCE))
                .toList();
    }

    /** Short segments between samples of one face that differ in type, a few for each edge. */
    private List<LineSegment> links(List<Coordinate> inside) {
        if (inside.stream().map(field::at).distinct().count() < 2) {
            return List.of();
        }
        List<LineSegment> links = new ArrayList<>();
        inside.stream()
                .flatMap(from -> inside.stream()
                        .filter(to -> !field.at(to).equals(field.at(from)))
                        .sorted(Comparator.comparingDouble(from::distance))
                        .limit(NEIGHBOURS)
                        .map(to -> new LineSegment(from, to))
                        .filter(link -> known.cuts(link).length == 0)
                        .limit(1))
                .sorted(Comparator.comparingDouble(LineSegment::getLength))
                .forEachOrdered(link -> {
                    if (links.stream().noneMatch(other -> alike(link, other))) {
                        links.add(link);
                    }
                });
        return links;
    }

    private boolean alike(LineSegment link, LineSegment other) {
        return link.distance(other) < SAME_EDGE
                && Set.of(field.at(link.p0), field.at(link.p1)).equals(Set.of(field.at(other.p0), field.at(other.p1)));
    }

    /** The samples of a line depend on that line alone, so their diagrams serve again when others are added. */
    private void addBeside(List<Coordinate> polyline) {
        double next = SPACING / 3;
        int side = 1;
        for (int i = 0; i + 1 < polyline.size(); i++) {
            LineSegment segment = new LineSegment(polyline.get(i), polyline.get(i + 1));
            double length = segment.getLength();
            for (; next < length; next += SPACING / 2) {
                Coordinate point = segment.pointAlongOffset(next / length, side * BESIDE);
                if (Faces.inSquare(point) && known.clear(point, Lattice.CLEARANCE)) {
                    samples.add(point);
                }
                side = -side;
            }
            next -= length;
        }
    }
}
