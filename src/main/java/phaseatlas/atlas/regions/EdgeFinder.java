package phaseatlas.atlas.regions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import phaseatlas.equilibrium.Classification;
import phaseatlas.numerics.Parallel;

/**
 * Finds the edges between types that no known line explains, in the unit square. A coarse grid detects them, and each
 * is then followed from cell to cell of a finer lattice, with its crossings located by bisection.
 */
final class EdgeFinder {
    /** The lattice, the spacing of the coarse grid in cells, and how closely crossings are located. */
    enum Detail {
        ROUGH(8, 1, 0.01),
        FINE(64, 4, 6e-4);

        final int cells;
        final int stride;
        final double resolution;

        Detail(int cells, int stride, double resolution) {
            this.cells = cells;
            this.stride = stride;
            this.resolution = resolution;
        }
    }

    /** Nearer than this to a known line, the polyline cannot say on which side a point lies. */
    static final double CLEARANCE = 6e-4;

    /** A piece of edge, between two crossings or a crossing and a junction. */
    record Edge(Crossing from, Coordinate to) {}

    /** Two points, no further apart than the resolution, whose types differ. */
    record Crossing(Coordinate before, Coordinate after, Set<Optional<Classification>> sides) {
        Coordinate at() {
            return LineSegment.midPoint(before, after);
        }
    }

    /** The lattice segment from (i, j) that many cells to the right or up. */
    private record Side(int i, int j, boolean upright, int cells) {}

    private record Cell(int i, int j) {
        List<Side> sides() {
            return List.of(
                    new Side(i, j, false, 1),
                    new Side(i + 1, j, true, 1),
                    new Side(i, j + 1, false, 1),
                    new Side(i, j, true, 1));
        }
    }

    private final Detail detail;
    private final TypeField field;
    private final SegmentIndex known;
    private final Map<Side, List<Crossing>> crossings = new HashMap<>();

    EdgeFinder(TypeField field, SegmentIndex known, Detail detail) {
        this.detail = detail;
        this.field = field;
        this.known = known;
    }

    /** The edges that cross the coarse grid. */
    List<Edge> find() {
        List<Side> coarse = new ArrayList<>();
        for (int line = 0; line <= detail.cells; line += detail.stride) {
            for (int along = 0; along < detail.cells; along += detail.stride) {
                coarse.add(new Side(along, line, false, detail.stride));
                coarse.add(new Side(line, along, true, detail.stride));
            }
        }
        Set<Cell> visited = new HashSet<>();
        return follow(advance(coarse, visited), visited);
    }

    /** The edges through these crossings. */
    List<Edge> through(List<Crossing> starts) {
        List<Cell> cells = starts.stream()
                .map(start -> new Cell(index(start.at().x), index(start.at().y)))
                .distinct()
                .toList();
        return follow(cells, new HashSet<>(cells));
    }

    /** Where the type changes along a segment. */
    List<Crossing> along(LineSegment segment) {
        List<Crossing> found = new ArrayList<>();
        bisect(segment.p0, field.at(segment.p0), segment.p1, field.at(segment.p1), found);
        return found;
    }

    private int index(double coordinate) {
        return Math.min(detail.cells - 1, (int) (detail.cells * coordinate));
    }

    private List<Edge> follow(List<Cell> first, Set<Cell> visited) {
        List<Edge> edges = new ArrayList<>();
        List<Cell> front = first;
        while (!front.isEmpty()) {
            List<Cell> next = advance(
                    front.stream()
                            .flatMap(cell -> cell.sides().stream())
                            .distinct()
                            .toList(),
                    visited);
            front.forEach(cell -> join(cell, edges));
            front = next;
        }
        return edges;
    }

    /** Locates the crossings of these sides, and returns the new cells on either side of each. */
    private List<Cell> advance(List<Side> sides, Set<Cell> visited) {
        List<Side> fresh =
                sides.stream().filter(side -> !crossings.containsKey(side)).toList();
        List<List<Crossing>> found = Parallel.map(fresh, this::locate);
        List<Cell> cells = new ArrayList<>();
        for (int k = 0; k < fresh.size(); k++) {
            Side side = fresh.get(k);
            crossings.put(side, found.get(k));
            for (Crossing crossing : found.get(k)) {
                int along = (int) (detail.cells * (side.upright() ? crossing.at().y : crossing.at().x));
                for (int back = 0; back <= 1; back++) {
                    Cell cell = side.upright() ? new Cell(side.i() - back, along) : new Cell(along, side.j() - back);
                    if (Math.min(cell.i(), cell.j()) >= 0
                            && Math.max(cell.i(), cell.j()) < detail.cells
                            && visited.add(cell)) {
                        cells.add(cell);
                    }
                }
            }
        }
        return cells;
    }

    /**
     * Pairs a cell's crossings: going round it, one from a type to another with one back. A strip that is thinner than
     * the cell runs through it, rather than turning back. Those left over meet in a junction.
     */
    private void join(Cell cell, List<Edge> edges) {
        record Passage(Crossing crossing, int side, Optional<Classification> from) {}
        List<Passage> open = new ArrayList<>();
        for (int side = 0; side < 4; side++) {
            for (Crossing crossing : crossings.getOrDefault(cell.sides().get(side), List.of())) {
                open.add(new Passage(crossing, side, field.at(side < 2 ? crossing.before() : crossing.after())));
            }
        }
        List<Crossing> single = new ArrayList<>();
        while (!open.isEmpty()) {
            Passage first = open.remove(0);
            Crossing crossing = first.crossing();
            open.stream()
                    .filter(other -> other.crossing().sides().equals(crossing.sides())
                            && !other.from().equals(first.from()))
                    .min(Comparator.comparingDouble(other -> (other.side() == first.side() ? 1 : 0)
                            + other.crossing().at().distance(crossing.at())))
                    .ifPresentOrElse(
                            other -> {
                                open.remove(other);
                                edges.add(new Edge(crossing, other.crossing().at()));
                            },
                            () -> single.add(crossing));
        }
        Coordinate middle = new Coordinate(
                single.stream()
                        .mapToDouble(crossing -> crossing.at().x)
                        .average()
                        .orElse(0),
                single.stream()
                        .mapToDouble(crossing -> crossing.at().y)
                        .average()
                        .orElse(0));
        for (Crossing crossing : single.size() > 1 ? single : List.<Crossing>of()) {
            edges.add(new Edge(crossing, middle));
        }
    }

    /** Compares the types at both ends of every stretch of a side that is clear of known lines. */
    private List<Crossing> locate(Side side) {
        LineSegment segment = new LineSegment(
                side.i() / (double) detail.cells,
                side.j() / (double) detail.cells,
                (side.i() + (side.upright() ? 0 : side.cells())) / (double) detail.cells,
                (side.j() + (side.upright() ? side.cells() : 0)) / (double) detail.cells);
        return known.clearStretches(segment, CLEARANCE).stream()
                .flatMap(stretch -> along(stretch).stream())
                .toList();
    }

    private void bisect(
            Coordinate from,
            Optional<Classification> before,
            Coordinate to,
            Optional<Classification> after,
            List<Crossing> found) {
        if (before.equals(after)) {
            return;
        }
        Coordinate middle = LineSegment.midPoint(from, to);
        if (from.distance(to) < detail.resolution) {
            found.add(new Crossing(from, to, Set.of(before, after)));
        } else {
            Optional<Classification> between = field.at(middle);
            bisect(from, before, middle, between, found);
            bisect(middle, between, to, after, found);
        }
    }
}
