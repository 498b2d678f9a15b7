package phaseatlas.io.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import phaseatlas.io.Names;
import phaseatlas.units.PhysicalUnit;

/**
 * A column's heading.
 *
 * @param written as the file has it, with its unit from a units row
 * @param assigned what the user said the column is, in the words of a heading; empty for nothing
 */
public record Heading(String written, String assigned) {
    /** Anything longer is a sentence, and not worth searching for a meaning. */
    static final int MAX_LENGTH = 100;

    private static final Pattern WITH_UNIT = Pattern.compile("(.+?)\\s*(?:[(\\[](.*)[)\\]]|(?:/|,|\\sin\\s)(.+))");
    private static final Pattern UNIT_AT_END = Pattern.compile("(.+)[\\s_]([^\\s_]+)");
    private static final Pattern FOOTNOTE = Pattern.compile("[*†‡§ᵃᵇᵈᵉᶠ]|\\^\\{?[abdef]\\b[}^]?");

    static Heading of(String text) {
        return new Heading(text, "");
    }

    /** The words that give the column its meaning, without footnote marks. */
    public String text() {
        String text = FOOTNOTE.matcher(isAssigned() ? assigned : written).replaceAll("");
        return Names.trim(text).replace('（', '(').replace('）', ')');
    }

    public boolean isAssigned() {
        return !assigned.isEmpty();
    }

    /** Whether the user said that the column is not to be read. */
    public boolean isSkipped() {
        return assigned.equals("-") || Names.key(assigned).equals("skip");
    }

    /** The name in "T (K)", "T [K]", "T / K", "T_K" or "T in K". */
    public String name() {
        return parts().map(parts -> parts.group(1)).orElseGet(this::text);
    }

    /** The unit beside that name, or nothing. */
    public String unit() {
        return parts().map(parts -> Names.trim(parts.group(parts.group(2) == null ? 3 : 2)))
                .orElse("");
    }

    private Optional<Matcher> parts() {
        String text = text().length() > MAX_LENGTH ? "" : text();
        Matcher marked = WITH_UNIT.matcher(text);
        Matcher end = UNIT_AT_END.matcher(text);
        boolean endsInUnit = end.matches() && PhysicalUnit.named(end.group(2)).isPresent();
        return marked.matches() ? Optional.of(marked) : Optional.of(end).filter(any -> endsInUnit);
    }
}
