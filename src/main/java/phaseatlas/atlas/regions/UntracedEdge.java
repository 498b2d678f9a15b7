package phaseatlas.atlas.regions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import phaseatlas.atlas.BoundaryKind;
import phaseatlas.atlas.BoundaryLine;
import phaseatlas.atlas.BoundaryStretch;
import phaseatlas.equilibrium.Classification;
import phaseatlas.equilibrium.Stability;

/**
 * An edge between two types that is known only by bisection.
 *
 * @param middle a crossing about half way along
 */
record UntracedEdge(List<Coordinate> chain, Crossing middle) {
    /** Joins the pieces across which the same thing changes. */
    static List<UntracedEdge> of(List<EdgeFinder.Edge> pieces) {
        List<UntracedEdge> edges = new ArrayList<>();
        pieces.stream()
                .collect(Collectors.groupingBy(piece -> kind(piece.from()), TreeMap::new, Collectors.toList()))
                .forEach((kind, alike) -> Faces.chain(alike).forEach(chain -> {
                    Coordinate half = chain.get(chain.size() / 2);
                    edges.add(new UntracedEdge(
                            chain,
                            Collections.min(
                                            alike,
                                            Comparator.comparingDouble(
                                                    piece -> piece.from().at().distance(half)))
                                    .from()));
                }));
        // A type that shows at one point of the lattice alone is smaller than can be drawn.
        edges.removeIf(edge -> edge.chain.size() < 4 && edge.ends().distinct().count() == 1);
        return edges;
    }

    private Stream<Coordinate> ends() {
        return Stream.of(chain.get(0), chain.get(chain.size() - 1));
    }

    /** Its points. An end that meets no other edge is carried on to the known line in whose shadow it was lost. */
    List<Coordinate> extended(SegmentIndex known, List<UntracedEdge> all) {
        return Faces.extend(
                chain,
                known,
                end -> all.stream()
                                .flatMap(UntracedEdge::ends)
                                .filter(end::equals)
                                .count()
                        == 1);
    }

    /** Its middle crossing, narrowed to a pixel. */
    Crossing sharpMiddle(TypeField field) {
        return Crossing.along(new LineSegment(middle.before(), middle.after()), field);
    }

    BoundaryLine line(TypeField field, SegmentIndex known, List<UntracedEdge> all) {
        BoundaryKind kind = kind(middle);
        if (kind == BoundaryKind.TYPE_CHANGE) {
            Crossing sharp = sharpMiddle(field);
            kind = sharp.bordersUnknown()
                    ? BoundaryKind.RANGE_LIMIT
                    : Causes.between(
                            field.mixture(sharp.before()).orElseThrow(),
                            field.mixture(sharp.after()).orElseThrow());
        }
        return new BoundaryLine(
                kind,
                Stability.STABLE,
                extended(known, all).stream().map(field.square()::boundaryPoint).toList());
    }

    /** Names an edge by what differs across it. */
    private static BoundaryKind kind(Crossing crossing) {
        if (crossing.bordersUnknown()) {
            return BoundaryKind.RANGE_LIMIT;
        }
        Classification from = crossing.from().orElseThrow();
        Classification to = crossing.to().orElseThrow();
        Predicate<String> differs =
                suffix -> from.suffixes().contains(suffix) != to.suffixes().contains(suffix);
        if (TypeChanges.between(from, to) == BoundaryStretch.Change.TYPE) {
            return BoundaryKind.TYPE_CHANGE;
        }
        return differs.test("H")
                ? BoundaryKind.HETEROAZEOTROPIC
                : differs.test("A") ? BoundaryKind.AZEOTROPIC : BoundaryKind.PRESSURE_EXTREMUM;
    }
}
