package phaseatlas.atlas.regions;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** A square of the quadtree over the unit square. Its numbers are exact in binary, so equal places compare equal. */
record Cell(double x, double y, double size) {
    /** The one of this size that holds a point. */
    static Cell holding(Coordinate point, double size) {
        return new Cell(start(point.x, size), start(point.y, size), size);
    }

    private static double start(double coordinate, double size) {
        return Math.min(1 - size, Math.floor(coordinate / size) * size);
    }

    /** The bottom, right, top and left, each from left to right or upwards. */
    List<LineSegment> sides() {
        return List.of(
                new LineSegment(x, y, x + size, y),
                new LineSegment(x + size, y, x + size, y + size),
                new LineSegment(x, y + size, x + size, y + size),
                new LineSegment(x, y, x, y + size));
    }
}
