package phaseatlas.atlas.regions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import phaseatlas.atlas.Region;
import phaseatlas.equilibrium.Classification;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.equilibrium.DiagramType;
import phaseatlas.equilibrium.LineEnd;
import phaseatlas.equilibrium.PieceEnds;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.numerics.Cancellation;
import phaseatlas.numerics.Parallel;

/** The type at each point of the unit square, computed once and from any thread. */
public final class TypeField {
    private static final Classification UNKNOWN = new Classification(DiagramType.UNKNOWN, List.of(), List.of(), false);

    /** Some forty times the steps of a usual diagram. One that needs more is chasing rounding. */
    private static final int MOST_STEPS = 20_000;

    /** A fitted model turns artificial at some tenths of the unlike well's depth. Helium with an alkane has about 7. */
    private static final int DEEPEST_WELL = 10;

    private final UnitSquare square;
    private final boolean symmetric;
    private final Function<Region.Vertex, Mixture> mixtures;
    private final Map<Region.Vertex, Optional<Classification>> types = new ConcurrentHashMap<>();

    /**
     * @param symmetric whether the types at −ζ are those at ζ with the components exchanged
     * @param mixtures throws {@link BadInputException} where no mixture exists
     */
    public TypeField(UnitSquare square, boolean symmetric, Function<Region.Vertex, Mixture> mixtures) {
        this.square = square;
        this.symmetric = symmetric;
        this.mixtures = mixtures;
    }

    UnitSquare square() {
        return square;
    }

    Optional<Mixture> mixture(Coordinate point) {
        return mixture(square.vertex(point));
    }

    private Optional<Mixture> mixture(Region.Vertex vertex) {
        try {
            return Optional.of(mixtures.apply(vertex));
        } catch (BadInputException impossible) {
            return Optional.empty();
        }
    }

    /** Nothing where no mixture exists. Where the model has no meaning or its diagram fails, the type is unknown. */
    Optional<Classification> at(Coordinate point) {
        Region.Vertex vertex = square.vertex(point);
        return computed(vertex).equals(vertex)
                ? at(vertex)
                : at(computed(vertex)).map(TypeField::exchanged);
    }

    /** The same for many, on all cores. */
    List<Optional<Classification>> at(List<Coordinate> points) {
        Parallel.map(
                points.stream()
                        .map(square::vertex)
                        .map(this::computed)
                        .distinct()
                        .filter(vertex -> !types.containsKey(vertex))
                        .toList(),
                this::at);
        return points.stream().map(this::at).toList();
    }

    /** Why the type at a point is unknown. */
    String failure(Coordinate point) {
        try {
            return mixture(point)
                    .flatMap(mixture -> bounded(mixture, Diagram::of))
                    .flatMap(diagram -> diagram.warnings().stream().findFirst())
                    .orElse("The critical lines cannot be followed: they pass the map's limit of steps.");
        } catch (BadInputException meaningless) {
            return meaningless.getMessage() + ".";
        }
    }

    private static <T> Optional<T> bounded(Mixture mixture, Function<Mixture, T> solver) {
        if (mixture.model().validity().limited()
                && 1 - mixture.lambda() > DEEPEST_WELL * (1 - Math.abs(mixture.zeta()))) {
            throw new BadInputException(
                    "The model has no meaning here: the unlike attraction is over " + DEEPEST_WELL
                            + " times the weaker component's own, so its critical lines run among the model's artificial liquids");
        }
        return Cancellation.within(MOST_STEPS, () -> solver.apply(mixture));
    }

    private Region.Vertex computed(Region.Vertex vertex) {
        return symmetric && vertex.across() < 0 ? new Region.Vertex(-vertex.across(), vertex.up()) : vertex;
    }

    private Optional<Classification> at(Region.Vertex vertex) {
        Optional<Classification> type = types.get(vertex);
        if (type == null) {
            type = mixture(vertex).map(TypeField::plain);
            types.put(vertex, type);
        }
        return type;
    }

    private static Classification exchanged(Classification type) {
        List<String> pieces = PieceEnds.names(
                type.pieces().stream().map(name -> PieceEnds.named(name).exchanged()));
        return new Classification(type.type(), type.suffixes(), pieces, type.withinRange(), type.iupac());
    }

    /**
     * A type of the table stands for its pieces, but type III keeps them, since either component may have the unbounded
     * line. Any other is told by its pieces alone. An end in the cold stands for an end point, as it does in the table.
     */
    private static Classification plain(Mixture mixture) {
        Classification full;
        try {
            full = bounded(mixture, Classification::of).orElse(UNKNOWN);
        } catch (BadInputException meaningless) {
            return UNKNOWN;
        }
        if (full.type() == DiagramType.UNKNOWN) {
            return UNKNOWN;
        }
        boolean fitted = mixture.model().validity().limited();
        boolean other = full.type() == DiagramType.OTHER;
        UnaryOperator<LineEnd> inEffect =
                end -> end == LineEnd.T0 || (fitted && end == LineEnd.RANGE) ? LineEnd.CEP : end;
        List<String> pieces = PieceEnds.names(
                full.pieces().stream().map(name -> PieceEnds.named(name).map(inEffect)));
        boolean sided = full.type() == DiagramType.III && (fitted || !full.withinRange());
        return new Classification(
                full.type(),
                other ? List.of() : full.suffixes(),
                other || sided ? pieces : List.of(),
                fitted || full.withinRange(),
                full.iupac());
    }
}
