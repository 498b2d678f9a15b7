package phaseatlas.io;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import phaseatlas.units.Dimension;
import phaseatlas.units.PhysicalUnit;

/** A unit as a table states it. A gauge pressure counts from one standard atmosphere. */
public record TableUnit(PhysicalUnit unit, boolean gauge) {
    /** No unit is written with more characters. */
    public static final int MAX_LENGTH = 30;

    private static final Pattern QUALIFIED = Pattern.compile("(?iu)(.+?)[\\s_,(\\[-]*"
            + "(?:(g|ga|gau?ge|ü|rel|relative|overpressure|above atm\\w*)|a|abs|absolute)\\.?[)\\]]?");

    /** The p of "p (a)" is the symbol, and starts no Pa. */
    private static final Pattern SYMBOL = Pattern.compile("(?i)p[\\W_]");

    /** Takes "bar", "barg", "kPa(g)", "psi gauge" or "MPa abs". */
    public static Optional<TableUnit> named(String text) {
        if (text.isEmpty() || text.length() > MAX_LENGTH || SYMBOL.matcher(text).lookingAt()) {
            return Optional.empty();
        }
        Matcher parts = QUALIFIED.matcher(text);
        return PhysicalUnit.named(text)
                .map(unit -> new TableUnit(unit, false))
                .or(() -> PhysicalUnit.named(parts.matches() ? parts.group(1) : "", Dimension.PRESSURE)
                        .map(unit -> new TableUnit(unit, parts.group(2) != null)));
    }

    /** Whether a unit or a word, as psia or abs, rules out a gauge pressure. */
    public static boolean saysAbsolute(String text) {
        return Names.key(text).matches(".*abs.*|.*(?:psi|bar|pa)\\(?a\\)?");
    }

    public double toSi(double value) {
        return unit.toSi(value) + (gauge ? PhysicalUnit.ATMOSPHERE.size() : 0);
    }

    public String symbol() {
        return unit.symbol() + (gauge ? " gauge" : "");
    }
}
