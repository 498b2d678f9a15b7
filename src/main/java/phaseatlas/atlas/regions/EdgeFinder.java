package phaseatlas.atlas.regions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import phaseatlas.equilibrium.Classification;

/**
 * Follows the edges between types that no known line explains, from cell to cell of a quadtree. They are complete at
 * every stage, and sharpen where they are most in doubt, until they are right to a pixel or a budget of diagrams is
 * spent. So the work is bounded, and the result does not depend on the machine. Not thread-safe.
 */
final class EdgeFinder {
    private static final double COARSEST = 1.0 / 16;

    /** The cells in which an edge ends at a known line, and the least of all. */
    static final double LOOSE_END = 1.0 / 64;

    private static final double FINEST = 1.0 / 128;

    /** An edge between variants of one type, or beside an unknown one, waits until others are this many times as sharp. */
    private static final double MINOR = 4;

    /** A piece of edge, between two crossings or a crossing and a junction. */
    record Edge(Crossing from, Coordinate to) {}

    /** What is known of the edges in one cell. The loose crossings have no partner there. */
    private record Content(List<Crossing> crossings, List<Edge> joined, List<Crossing> loose) {}

    private final Lattice lattice;
    private final int budget;
    private final List<Crossing> starts = new ArrayList<>();
    private final Set<Cell> divided = new HashSet<>();
    private final Map<Cell, Content> leaves = new LinkedHashMap<>();

    /** No major edge is further than about this from where it is drawn. */
    private double threshold = COARSEST;

    EdgeFinder(TypeField field, SegmentIndex known, int budget) {
        lattice = new Lattice(field, known);
        this.budget = budget;
    }

    /** Takes up the edges that cross the coarsest grid anywhere. */
    EdgeFinder everywhere() {
        List<Cell> all = new ArrayList<>();
        for (double x = 0; x < 1; x += COARSEST) {
            for (double y = 0; y < 1; y += COARSEST) {
                all.add(new Cell(x, y, COARSEST));
            }
        }
        follow(all);
        return this;
    }

    /** Takes up the edges through these crossings. */
    EdgeFinder through(List<Crossing> crossings) {
        starts.addAll(crossings);
        follow(List.of());
        return this;
    }

    /** Goes on until no doubt is larger than this, or the budget is spent. */
    EdgeFinder sharpen(double tolerance) {
        while (threshold > tolerance && lattice.cost() < budget) {
            if (!refine(threshold / 2)) {
                threshold /= 2;
            }
        }
        return this;
    }

    /** As far as it can go. */
    EdgeFinder finish() {
        return sharpen(Crossing.RESOLUTION / MINOR / 2);
    }

    /** About how far a major edge may be from where it is drawn. */
    double doubt() {
        return Math.max(Crossing.RESOLUTION, threshold);
    }

    List<Edge> edges() {
        List<Edge> edges = new ArrayList<>();
        for (Content content : leaves.values()) {
            edges.addAll(content.joined);
            if (content.loose.size() > 1) {
                Coordinate junction = new Coordinate(
                        content.loose.stream()
                                .mapToDouble(each -> each.at().x)
                                .average()
                                .orElseThrow(),
                        content.loose.stream()
                                .mapToDouble(each -> each.at().y)
                                .average()
                                .orElseThrow());
                content.loose.forEach(crossing -> edges.add(new Edge(crossing, junction)));
            }
        }
        return edges;
    }

    /** Halves every crossing, or else every cell, whose doubt is above a limit. Tells whether there was any. */
    private boolean refine(double limit) {
        List<Coordinate> middles = crossings()
                .filter(crossing -> pressing(crossing, crossing.width(), limit))
                .map(Crossing::at)
                .toList();
        lattice.sample(middles.stream());
        List<Cell> doubtful = middles.isEmpty() ? doubtful(limit) : List.of();
        divided.addAll(doubtful);
        List<Cell> entered = crossings().flatMap(this::beside).toList();
        doubtful.forEach(leaves::remove);
        follow(entered);
        return !middles.isEmpty() || !doubtful.isEmpty();
    }

    private static boolean pressing(Crossing crossing, double doubt, double limit) {
        return doubt > Crossing.RESOLUTION && doubt > (crossing.major() ? limit : MINOR * limit);
    }

    private List<Cell> doubtful(double limit) {
        Map<Coordinate, List<Coordinate>> neighbours = new HashMap<>();
        for (Edge edge : edges()) {
            neighbours.computeIfAbsent(edge.from.at(), any -> new ArrayList<>()).add(edge.to);
            neighbours.computeIfAbsent(edge.to, any -> new ArrayList<>()).add(edge.from.at());
        }
        List<Cell> doubtful = new ArrayList<>();
        leaves.forEach((cell, content) -> {
            double least = content.loose.size() > 2 ? FINEST : LOOSE_END;
            boolean hidden = starts.stream()
                    .anyMatch(start -> leafAt(start.at()).equals(cell)
                            && content.crossings.stream().noneMatch(start::parts));
            if ((cell.size() > least
                            && (hidden || content.loose.stream().anyMatch(end -> pressing(end, cell.size(), limit))))
                    || (cell.size() > FINEST
                            && content.joined.stream()
                                    .anyMatch(edge -> pressing(edge.from, bow(edge, neighbours), limit)))) {
                doubtful.add(cell);
            }
        });
        return doubtful;
    }

    /** Twice the distance of an edge from its chord, if it bends as it does at either end. */
    private static double bow(Edge edge, Map<Coordinate, List<Coordinate>> neighbours) {
        double length = edge.from.at().distance(edge.to);
        double bow = Double.NaN;
        for (Coordinate end : List.of(edge.from.at(), edge.to)) {
            List<Coordinate> both = neighbours.getOrDefault(end, List.of());
            if (both.size() == 2) {
                double offset =
                        new LineSegment(both.get(0), both.get(1)).distancePerpendicular(end) - edge.from.width() / 2;
                double other = end.distance(both.get(0)) + end.distance(both.get(1)) - length;
                double own = Math.min(length, offset * length / other);
                bow = own <= bow ? bow : own;
            }
        }
        return Double.isNaN(bow) ? length / 4 : bow;
    }

    /** Examines these cells, and then every one that an edge leads into. */
    private void follow(List<Cell> first) {
        List<Cell> front = Stream.concat(first.stream(), starts.stream().map(start -> leafAt(start.at())))
                .toList();
        do {
            List<Cell> fresh = front.stream()
                    .distinct()
                    .filter(cell -> !leaves.containsKey(cell))
                    .toList();
            lattice.sample(fresh.stream().flatMap(lattice::ends));
            fresh.forEach(cell -> leaves.put(cell, content(cell)));
            leaves.replaceAll((cell, old) -> content(cell));
            front = crossings()
                    .flatMap(this::beside)
                    .filter(cell -> !leaves.containsKey(cell))
                    .toList();
        } while (!front.isEmpty());
    }

    private Stream<Crossing> crossings() {
        return leaves.values().stream().flatMap(content -> content.crossings.stream());
    }

    /** The cells on both sides. */
    private Stream<Cell> beside(Crossing crossing) {
        Coordinate at = crossing.at();
        boolean upright = crossing.before().x == crossing.after().x;
        return DoubleStream.of(-FINEST / 2, FINEST / 2)
                .mapToObj(step -> upright ? new Coordinate(at.x + step, at.y) : new Coordinate(at.x, at.y + step))
                .filter(Faces::inSquare)
                .map(this::leafAt);
    }

    private Cell leafAt(Coordinate point) {
        Cell cell = Cell.holding(point, COARSEST);
        while (divided.contains(cell)) {
            cell = Cell.holding(point, cell.size() / 2);
        }
        return cell;
    }

    /**
     * Pairs a cell's crossings: going round it, one from a type to another with one back. A strip that is thinner than
     * the cell runs through it, rather than turning back.
     */
    private Content content(Cell cell) {
        record Passage(Crossing crossing, int side, Optional<Classification> from) {}
        List<Passage> open = new ArrayList<>();
        List<LineSegment> sides = cell.sides();
        for (int side = 0; side < sides.size(); side++) {
            for (Crossing crossing : lattice.crossings(sides.get(side))) {
                open.add(new Passage(crossing, side, side < 2 ? crossing.from() : crossing.to()));
            }
        }
        Content content =
                new Content(open.stream().map(Passage::crossing).toList(), new ArrayList<>(), new ArrayList<>());
        while (!open.isEmpty()) {
            Passage first = open.remove(0);
            Crossing crossing = first.crossing;
            open.stream()
                    .filter(other -> other.crossing.parts(crossing) && !other.from.equals(first.from))
                    .min(Comparator.comparingDouble(other -> (other.side == first.side ? 1 : 0)
                            + other.crossing.at().distance(crossing.at())))
                    .ifPresentOrElse(
                            other -> {
                                open.remove(other);
                                content.joined.add(new Edge(crossing, other.crossing.at()));
                            },
                            () -> content.loose.add(crossing));
        }
        return content;
    }
}
