package phaseatlas.io.table;

import java.util.List;
import phaseatlas.io.Numbers;

/** What a table is about, as far as finding its header needs to know. */
public interface Subject {
    /** Whether the heading names something that the reader uses. */
    boolean knows(Heading heading);

    /** Whether a column with this heading may hold any text, such as the label "#1". */
    default boolean holdsText(Heading heading) {
        return !knows(heading);
    }

    /** Whether a cell just below a heading, and no unit, may still be a part of it. */
    default boolean continuesHeading(String cell) {
        return false;
    }

    /** Headings for a message, as in "zeta and lambda". */
    String example();

    /** How many of the cells it knows as headings. */
    default int known(List<String> cells) {
        return (int) cells.stream()
                .filter(cell -> cell.length() <= Heading.MAX_LENGTH && !cell.isEmpty() && !Numbers.isNumber(cell))
                .filter(cell -> knows(Heading.of(cell)))
                .count();
    }

    default String noHeader(String source) {
        return source + " has no header row that is understood: it needs columns named, for example, " + example()
                + ". Or name them with --columns";
    }
}
