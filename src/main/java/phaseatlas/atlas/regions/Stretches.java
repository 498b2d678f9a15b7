package phaseatlas.atlas.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import phaseatlas.atlas.BoundaryKind;
import phaseatlas.atlas.BoundaryLine;
import phaseatlas.atlas.BoundaryPoint;
import phaseatlas.atlas.BoundaryStretch;
import phaseatlas.atlas.BoundaryStretch.Change;
import phaseatlas.atlas.GlobalMap;
import phaseatlas.atlas.Region;
import phaseatlas.equilibrium.Classification;
import phaseatlas.equilibrium.DiagramType;
import phaseatlas.equilibrium.Stability;

/** Cuts the lines of a map by what differs between the regions on either side. Not thread-safe. */
public final class Stretches {
    /** How far beside a line its regions are looked for: beyond any sliver that has gone with a neighbour. */
    private static final double BESIDE = 3e-4;

    /** A crossing this near the end of a segment is that end. */
    private static final double SAME_POINT = 2e-5;

    /** A shorter stretch would be a speck, and goes with the one before it. */
    private static final double SHORTEST = 2e-3;

    private record Area(Classification type, Envelope bounds, List<Coordinate[]> rings) {
        boolean contains(Coordinate point) {
            return bounds.covers(point)
                    && rings.stream()
                                            .filter(ring -> PointLocation.isInRing(point, ring))
                                            .count()
                                    % 2
                            == 1;
        }
    }

    private final GlobalMap map;
    private final UnitSquare square;
    private final List<Area> areas;
    private final SegmentIndex outlines;

    public Stretches(GlobalMap map, List<Region> regions) {
        this.map = map;
        square = UnitSquare.of(map.window());
        areas = regions.stream().map(this::area).toList();
        outlines = new SegmentIndex(map.lines().stream()
                .filter(line -> TypeChanges.separates(line, map.mixture()))
                .map(square::polyline)
                .toList());
    }

    public List<BoundaryStretch> all() {
        return map.lines().stream().flatMap(line -> cut(line).stream()).toList();
    }

    private Area area(Region region) {
        List<Coordinate[]> rings = region.rings().stream()
                .map(ring -> ring.stream()
                        .map(at -> square.point(at.across(), at.up()))
                        .toArray(Coordinate[]::new))
                .toList();
        Envelope bounds = new Envelope();
        rings.stream().flatMap(Arrays::stream).forEach(bounds::expandToInclude);
        return new Area(region.classification(), bounds, rings);
    }

    private List<BoundaryStretch> cut(BoundaryLine line) {
        if (areas.isEmpty() || (!TypeChanges.separates(line, map.mixture()) && line.kind() != BoundaryKind.DCPM)) {
            return List.of(new BoundaryStretch(line, usual(line)));
        }
        List<BoundaryPoint> points = withCrossings(line);
        List<BoundaryStretch> stretches = new ArrayList<>();
        Change current = null;
        int start = 0;
        Change pending = null;
        int pendingStart = 0;
        double pendingLength = 0;
        for (int i = 0; i + 1 < points.size(); i++) {
            LineSegment segment = new LineSegment(square.point(points.get(i)), square.point(points.get(i + 1)));
            Change change = across(segment, line).orElse(pending);
            if (change != pending) {
                pending = change;
                pendingStart = i;
                pendingLength = 0;
            }
            pendingLength += segment.getLength();
            if (pending != current && pendingLength > SHORTEST) {
                if (current != null) {
                    stretches.add(stretch(line, points.subList(start, pendingStart + 1), current));
                    start = pendingStart;
                }
                current = pending;
            }
        }
        Change last = current != null ? current : pending != null ? pending : usual(line);
        stretches.add(stretch(line, points.subList(start, points.size()), last));
        return stretches;
    }

    private static BoundaryStretch stretch(BoundaryLine line, List<BoundaryPoint> points, Change change) {
        return new BoundaryStretch(new BoundaryLine(line.kind(), line.stability(), points), change);
    }

    /** The line's points, with one more wherever another line crosses it. */
    private List<BoundaryPoint> withCrossings(BoundaryLine line) {
        List<BoundaryPoint> points = new ArrayList<>(line.points().subList(0, 1));
        for (BoundaryPoint next : line.points().subList(1, line.points().size())) {
            LineSegment segment = new LineSegment(square.point(points.get(points.size() - 1)), square.point(next));
            Arrays.stream(outlines.cuts(segment))
                    .filter(fraction -> Math.min(fraction, 1 - fraction) * segment.getLength() > SAME_POINT)
                    .forEach(fraction -> points.add(square.boundaryPoint(segment.pointAlong(fraction))));
            points.add(next);
        }
        return points;
    }

    private Optional<Change> across(LineSegment segment, BoundaryLine line) {
        return segment.getLength() == 0
                ? Optional.empty()
                : beside(segment, 1)
                        .flatMap(left -> beside(segment, -1).map(right -> {
                            // Outside the table of types a region does not tell its suffixes.
                            Change change = TypeChanges.between(left, right);
                            boolean untold = change == Change.NOTHING && left.type() == DiagramType.OTHER;
                            return untold && usual(line) == Change.SUFFIX ? Change.SUFFIX : change;
                        }));
    }

    private Optional<Classification> beside(LineSegment segment, int side) {
        Coordinate point = segment.pointAlongOffset(0.5, side * BESIDE);
        return areas.stream()
                .filter(area -> area.contains(point))
                .map(Area::type)
                .findFirst();
    }

    private Change usual(BoundaryLine line) {
        if (line.stability() != Stability.STABLE) {
            return Change.NOTHING;
        }
        return switch (line.kind()) {
            case GEOMETRIC_MEAN -> Change.NOTHING;
            case DCPM -> map.mixture().tMin() > 0 ? Change.NOTHING : Change.TYPE;
            case CPSP, AZEOTROPIC, HETEROAZEOTROPIC, PRESSURE_EXTREMUM -> Change.SUFFIX;
            default -> Change.TYPE;
        };
    }
}
