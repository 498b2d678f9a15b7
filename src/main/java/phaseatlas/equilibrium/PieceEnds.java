package phaseatlas.equilibrium;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The two ends of a piece of critical line, in alphabetical order. A diagram's topology is the list of these. */
public record PieceEnds(LineEnd first, LineEnd second) {
    public PieceEnds {
        if (first.name().compareTo(second.name()) > 0) {
            LineEnd later = first;
            first = second;
            second = later;
        }
    }

    /** The inverse of {@link #name}. */
    public static PieceEnds named(String name) {
        int dash = name.indexOf('-');
        return new PieceEnds(LineEnd.valueOf(name.substring(0, dash)), LineEnd.valueOf(name.substring(dash + 1)));
    }

    /** The sorted names, as a {@link Classification} lists them. */
    public static List<String> names(Stream<PieceEnds> pieces) {
        return pieces.map(PieceEnds::name).sorted().toList();
    }

    /** Such as "C1-CEP". */
    public String name() {
        return first + "-" + second;
    }

    /** The same piece with the components numbered the other way round. */
    public PieceEnds exchanged() {
        return map(end -> end == LineEnd.C1 ? LineEnd.C2 : end == LineEnd.C2 ? LineEnd.C1 : end);
    }

    public PieceEnds map(UnaryOperator<LineEnd> change) {
        return new PieceEnds(change.apply(first), change.apply(second));
    }

    boolean touches(LineEnd end) {
        return first == end || second == end;
    }

    /** Whether it starts from neither pure critical point. */
    boolean detached() {
        return !touches(LineEnd.C1) && !touches(LineEnd.C2);
    }
}
