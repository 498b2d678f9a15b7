package phaseatlas.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import phaseatlas.io.Names;

/**
 * How a table was understood. Every result that rests on a table states this. To alter it, read the table again with
 * other {@link ReadingChoices}.
 *
 * @param columns of every header, from left to right
 * @param rows how many were used
 * @param notes one sentence for each thing that was taken from elsewhere than a heading, or concluded from the numbers
 */
public record Reading(String source, List<Column> columns, int rows, List<Omission> passedOver, List<String> notes) {
    /**
     * One column.
     *
     * @param number from 1
     * @param unit one of the meaning's units, or empty
     * @param explanation what it was used as, or why not
     */
    public record Column(int number, String heading, Meaning meaning, String unit, String explanation) {
        public boolean used() {
            return meaning != Meaning.NONE;
        }

        String title() {
            return number + (heading.isEmpty() ? "" : " " + Names.quote(heading));
        }
    }

    /** Rows that were passed over for one reason, with the numbers of the first few. */
    public record Omission(String why, int count, List<Long> lines) {}

    /** All of it in words, a line each. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add("Read " + rows + (rows == 1 ? " row of " : " rows of ") + source);
        for (Column column : columns) {
            lines.add("Column " + column.title() + (column.used() ? ": " : " is passed over: ") + column.explanation);
        }
        for (Omission omission : passedOver) {
            int more = omission.count - omission.lines.size();
            lines.add((omission.count == 1 ? "Line " : "Lines ")
                    + omission.lines.stream().map(String::valueOf).collect(Collectors.joining(", "))
                    + (more > 0 ? " and " + more + " more" : "") + (omission.count == 1 ? " is" : " are")
                    + " passed over: " + omission.why);
        }
        lines.addAll(notes);
        return lines;
    }
}
