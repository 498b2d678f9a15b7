package phaseatlas.atlas.regions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import phaseatlas.equilibrium.Classification;
import phaseatlas.equilibrium.DiagramType;

/** The types that are known along the sides of cells. Neighbours of any size share them, and so see the same crossings. */
final class Lattice {
    /** Nearer than this to a known line, its polyline cannot say on which side a point lies. */
    static final double CLEARANCE = 6e-4;

    /** A diagram that fails is tried again, so it costs as much as this many. */
    private static final int FAILURE = 4;

    private final TypeField field;
    private final SegmentIndex known;
    private final Map<LineSegment, List<LineSegment>> stretches = new HashMap<>();

    /** By y and then x, and by x and then y. */
    private final Map<Double, NavigableMap<Double, Optional<Classification>>> rows = new HashMap<>();

    private final Map<Double, NavigableMap<Double, Optional<Classification>>> columns = new HashMap<>();
    private int cost;

    Lattice(TypeField field, SegmentIndex known) {
        this.field = field;
        this.known = known;
    }

    /** In diagrams. It does not depend on which of them were known already. */
    int cost() {
        return cost;
    }

    /** The ends of every stretch of a cell's sides that is clear of known lines. */
    Stream<Coordinate> ends(Cell cell) {
        return cell.sides().stream()
                .flatMap(side -> clear(side).stream())
                .flatMap(stretch -> Stream.of(stretch.p0, stretch.p1));
    }

    void sample(Stream<Coordinate> points) {
        List<Coordinate> fresh = points.distinct()
                .filter(point -> !line(rows, point.y).containsKey(point.x))
                .toList();
        List<Optional<Classification>> types = field.at(fresh);
        for (int i = 0; i < fresh.size(); i++) {
            Coordinate point = fresh.get(i);
            line(rows, point.y).put(point.x, types.get(i));
            line(columns, point.x).put(point.y, types.get(i));
            cost += types.get(i)
                            .filter(type -> type.type() == DiagramType.UNKNOWN)
                            .isPresent()
                    ? FAILURE
                    : 1;
        }
    }

    /** Between all neighbouring samples of a side that differ. */
    List<Crossing> crossings(LineSegment side) {
        boolean upright = side.isVertical();
        int running = upright ? Coordinate.Y : Coordinate.X;
        DoubleFunction<Coordinate> point =
                at -> upright ? new Coordinate(side.p0.x, at) : new Coordinate(at, side.p0.y);
        List<Crossing> found = new ArrayList<>();
        for (LineSegment stretch : clear(side)) {
            Map.Entry<Double, Optional<Classification>> last = null;
            for (Map.Entry<Double, Optional<Classification>> next : (upright
                            ? line(columns, side.p0.x)
                            : line(rows, side.p0.y))
                    .subMap(stretch.p0.getOrdinate(running), true, stretch.p1.getOrdinate(running), true)
                    .entrySet()) {
                if (last != null && !last.getValue().equals(next.getValue())) {
                    found.add(new Crossing(
                            point.apply(last.getKey()), last.getValue(), point.apply(next.getKey()), next.getValue()));
                }
                last = next;
            }
        }
        return found;
    }

    private List<LineSegment> clear(LineSegment side) {
        return stretches.computeIfAbsent(side, any -> known.clearStretches(side, CLEARANCE));
    }

    private static NavigableMap<Double, Optional<Classification>> line(
            Map<Double, NavigableMap<Double, Optional<Classification>>> lines, double level) {
        return lines.computeIfAbsent(level, any -> new TreeMap<>());
    }
}
