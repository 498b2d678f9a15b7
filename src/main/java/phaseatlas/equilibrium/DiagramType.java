package phaseatlas.equilibrium;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The class of van Konynenburg and Scott, which the stable pieces of critical line decide. */
public enum DiagramType {
    I("1ᴾ", "C1-C2"),
    II("1ᴾl", "C1-C2", "CEP-INF"),
    III("1ᶜ1ᶻ", "C1-CEP", "C2-INF"),
    IV("2ᴾl", "C1-CEP", "C2-CEP", "CEP-INF"),
    V("2ᴾ", "C1-CEP", "C2-CEP"),
    VI("1ᴾn", "C1-C2", "CEP-CEP"),
    VII("2ᴾn", "C1-CEP", "C2-CEP", "CEP-CEP"),
    /** A set of pieces outside the table, as in the shield region. */
    OTHER(""),
    /** A line is unfinished, so the type cannot be told. */
    UNKNOWN("");

    private final String iupac;
    private final String pieces;

    DiagramType(String iupac, String... pieces) {
        this.iupac = iupac;
        this.pieces = String.join(" ", pieces);
    }

    /** "I" to "VII", "other" or "unknown". */
    public String id() {
        return iupac.isEmpty() ? name().toLowerCase(Locale.ROOT) : name();
    }

    /** The IUPAC name, or nothing outside the table. */
    public String iupac() {
        return iupac;
    }

    /** The type with these pieces, whichever component is called 1. */
    static DiagramType of(List<PieceEnds> pieces) {
        String direct = String.join(" ", PieceEnds.names(pieces.stream()));
        String swapped = String.join(" ", PieceEnds.names(pieces.stream().map(PieceEnds::exchanged)));
        return Arrays.stream(values())
                .filter(type -> !type.pieces.isEmpty() && (type.pieces.equals(direct) || type.pieces.equals(swapped)))
                .findFirst()
                .orElse(OTHER);
    }
}
