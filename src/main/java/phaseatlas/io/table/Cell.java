package phaseatlas.io.table;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import phaseatlas.io.Names;
import phaseatlas.io.Numbers;
import phaseatlas.io.TableUnit;
import phaseatlas.units.Dimension;

/**
 * A measured number as a table prints it, less its uncertainty and footnote marks.
 *
 * @param unit what follows the number, if that is a unit or ends in the sign for per cent
 */
record Cell(String number, String unit) {
    private static final Pattern UNCERTAINTY = Pattern.compile(
            "\\s*(?:±|\\+/?-)\\s*[\\d.,]+(?:[eE][-+−]?\\d+)?(?:\\s?%(?=.))?|(?<=\\d)\\s?\\(\\d+(?:[.,]\\d+)?\\)");
    private static final Pattern POWER = Pattern.compile("(?<=[×x·*] ?10\\^)([-+−–]?\\d+)\\^");
    private static final Pattern FOOTNOTE =
            Pattern.compile("(?:\\s?(?:[*†‡§]++|\\^[^^]{1,7}\\^?+|\\[\\w{1,3}]|\\([a-h]\\)))++$|^['*]");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?\\d\\.?)\\s*([^\\d.,\\s^].*)");
    private static final Pattern PER_CENT = Pattern.compile("(?i)(?:mol|wt|mass)?[\\s.-]*%");

    /** How tables mark a value that was not measured. */
    private static final Set<String> BLANK =
            Set.of("", "na", "n/a", "n.a.", "nan", "nd", "n.d.", "null", "none", "...", "#n/a");

    static Optional<Cell> of(String text) {
        if (text.isEmpty() || text.length() > Heading.MAX_LENGTH || Character.isLetter(text.charAt(0))) {
            return Optional.empty();
        } else if (Numbers.isNumber(text)) {
            return Optional.of(new Cell(text, ""));
        }
        String certain = UNCERTAINTY.matcher(Typesetting.raised(text)).replaceFirst("");
        String marked = POWER.matcher(certain).replaceFirst("$1");
        String whole = Names.trim(marked.startsWith("(") ? marked.substring(1).replaceFirst("\\)", "") : marked);
        // The g of bar(g) is no footnote, but the c of 40(c) is. 10³ may be either a power or marked.
        return exactly(whole)
                .filter(cell -> cell.unit.isEmpty() || cell.dimension().equals(Optional.of(Dimension.PRESSURE)))
                .or(() -> whole.matches("10\\^\\W?(?!1\\^)\\d.*")
                        ? Optional.empty()
                        : exactly(Names.trim(FOOTNOTE.matcher(whole).replaceAll(""))));
    }

    static boolean isNumber(String text) {
        return of(text).isPresent();
    }

    static boolean isBlank(String text) {
        return BLANK.contains(Names.key(text));
    }

    Optional<Dimension> dimension() {
        return TableUnit.named(unit).map(known -> known.unit().dimension());
    }

    private static Optional<Cell> exactly(String text) {
        Matcher parts = WITH_UNIT.matcher(text);
        if (Numbers.isNumber(text)) {
            return Optional.of(new Cell(text, ""));
        } else if (!parts.matches()) {
            return Optional.empty();
        }
        // The first letter may be that of an exponent, as in 1e5 Pa.
        while (!parts.group(2).matches("[a-h]")
                && !PER_CENT.matcher(parts.group(2)).matches()
                && TableUnit.named(parts.group(2)).isEmpty()) {
            if (!parts.region(parts.start(2), text.length()).matches()) {
                return Optional.empty();
            }
        }
        Cell cell = new Cell(text.substring(0, parts.end(1)), parts.group(2).replaceFirst("^[a-h]$", ""));
        return Optional.of(cell).filter(found -> Numbers.isNumber(found.number));
    }
}
