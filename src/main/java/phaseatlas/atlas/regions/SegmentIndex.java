package phaseatlas.atlas.regions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Polylines that can be asked what lies near. Immutable. */
final class SegmentIndex {
    /** Between the samples of a cell's side. It is exact in binary, so sides of any length share them. */
    private static final double STEP = 1.0 / 4096;

    private record Entry(int line, LineSegment segment) {}

    private final STRtree tree = new STRtree();

    SegmentIndex(List<List<Coordinate>> polylines) {
        for (int line = 0; line < polylines.size(); line++) {
            List<Coordinate> points = polylines.get(line);
            for (int i = 0; i + 1 < points.size(); i++) {
                tree.insert(
                        new Envelope(points.get(i), points.get(i + 1)),
                        new Entry(line, new LineSegment(points.get(i), points.get(i + 1))));
            }
        }
        tree.build();
    }

    /** The parts of a segment that keep a distance from every polyline. */
    List<LineSegment> clearStretches(LineSegment segment, double clearance) {
        List<Entry> near = near(new Envelope(segment.p0, segment.p1), clearance);
        near.removeIf(entry -> entry.segment().distance(segment) > clearance);
        if (near.isEmpty()) {
            return List.of(segment);
        }
        List<LineSegment> stretches = new ArrayList<>();
        int count = (int) Math.ceil(segment.getLength() / STEP);
        int start = 0;
        for (int i = 0; i <= count + 1; i++) {
            Coordinate point = segment.pointAlong(i / (double) count);
            if (i > count || near.stream().anyMatch(entry -> entry.segment().distance(point) < clearance)) {
                if (i - 1 > start) {
                    stretches.add(new LineSegment(
                            segment.pointAlong(start / (double) count), segment.pointAlong((i - 1) / (double) count)));
                }
                start = i + 1;
            }
        }
        return stretches;
    }

    /** Whether no polyline comes this near a point. */
    boolean clear(Coordinate point, double clearance) {
        return near(new Envelope(point), clearance).stream()
                .noneMatch(entry -> entry.segment().distance(point) < clearance);
    }

    /** The fractions of a segment at which polylines cross or touch it, in order. */
    double[] cuts(LineSegment segment) {
        return near(new Envelope(segment.p0, segment.p1), 0).stream()
                .map(entry -> entry.segment().intersection(segment))
                .filter(Objects::nonNull)
                .mapToDouble(segment::segmentFraction)
                .sorted()
                .toArray();
    }

    /** The nearest points of the nearest few polylines but one that come within reach. */
    List<Coordinate> closest(Coordinate point, double reach, int except, int few) {
        Map<Integer, Coordinate> closest = new TreeMap<>();
        for (Entry entry : near(new Envelope(point), reach)) {
            Coordinate foot = entry.segment().closestPoint(point);
            if (entry.line() != except && foot.distance(point) < reach) {
                closest.merge(entry.line(), foot, (a, b) -> a.distance(point) <= b.distance(point) ? a : b);
            }
        }
        return closest.values().stream()
                .sorted(Comparator.comparingDouble(point::distance))
                .limit(few)
                .toList();
    }

    private List<Entry> near(Envelope envelope, double reach) {
        envelope.expandBy(reach);
        List<Entry> entries = new ArrayList<>();
        tree.query(envelope, item -> entries.add((Entry) item));
        return entries;
    }
}
