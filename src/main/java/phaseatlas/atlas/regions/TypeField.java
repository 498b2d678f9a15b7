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
import phaseatlas.equilibrium.DiagramType;
import phaseatlas.equilibrium.LineEnd;
import phaseatlas.equilibrium.PieceEnds;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;

/** The type at each point of the unit square, computed once and from any thread. */
public final class TypeField {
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
        try {
            return Optional.of(mixtures.apply(square.vertex(point)));
        } catch (BadInputException impossible) {
            return Optional.empty();
        }
    }

    /** Nothing where no mixture exists, or where an equation gives a component no critical point. */
    Optional<Classification> at(Coordinate point) {
        Region.Vertex vertex = square.vertex(point);
        return symmetric && vertex.across() < 0
                ? at(new Region.Vertex(-vertex.across(), vertex.up())).map(TypeField::exchanged)
                : at(vertex);
    }

    private Optional<Classification> at(Region.Vertex vertex) {
        Optional<Classification> type = types.get(vertex);
        if (type == null) {
            try {
                type = Optional.of(plain(mixtures.apply(vertex)));
            } catch (BadInputException impossible) {
                type = Optional.empty();
            }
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
        Classification full = Classification.of(mixture);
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
