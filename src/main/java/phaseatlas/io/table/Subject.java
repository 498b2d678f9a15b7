package phaseatlas.io.table;

import java.util.List;
import java.util.function.Predicate;
import phaseatlas.io.Numbers;

/**
 * What a table is about, as far as finding its header needs to know.
 *
 * @param example headings for a message, as in "zeta and lambda"
 * @param knows whether a heading names something that the reader uses
 * @param holdsText whether a column with that heading may hold any text, such as the label "#1"
 * @param continuesHeading whether a cell just below a heading, and no unit, may still be a part of it
 */
public record Subject(
        String example, Predicate<Heading> knows, Predicate<Heading> holdsText, Predicate<String> continuesHeading) {
    /** How many of the cells it knows as headings. */
    int known(List<String> cells) {
        return (int) cells.stream()
                .filter(cell -> cell.length() <= Heading.MAX_LENGTH && !cell.isEmpty() && !Numbers.isNumber(cell))
                .filter(cell -> knows.test(Heading.of(cell)))
                .count();
    }

    public String noHeader(String source) {
        return source + " has no header row that is understood: it needs columns named, for example, " + example
                + ". Or name them with --columns";
    }
}
