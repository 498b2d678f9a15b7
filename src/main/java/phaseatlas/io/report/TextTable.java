package phaseatlas.io.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import phaseatlas.io.Numbers;

/** Columns lined up for a terminal. */
public final class TextTable {
    /** As many digits as end points are worth; JSON and CSV have them all. */
    static final int DIGITS = 7;

    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(Object... headings) {
        row(headings);
    }

    /** The first row holds the headings. */
    static TextTable of(List<List<String>> rows) {
        TextTable table = new TextTable(rows.get(0).toArray());
        table.rows.addAll(rows.subList(1, rows.size()));
        return table;
    }

    public void row(Object... cells) {
        rows.add(Arrays.stream(cells)
                .map(cell -> cell instanceof Double number ? Numbers.show(number, DIGITS) : cell.toString())
                .toList());
    }

    /** A blank line, the title and the indented table; or nothing if the table has only its headings. */
    public String titled(String title) {
        if (rows.size() == 1) {
            return "";
        }
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder("\n").append(title).append('\n');
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                line.append("  ")
                        .append(row.get(i))
                        .append(" ".repeat(widths[i] - row.get(i).length()));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    /** Each sentence on a line of its own after the prefix, set off by a blank line. */
    public static String remarks(String prefix, List<String> sentences) {
        return sentences.isEmpty() ? "" : "\n" + prefix + String.join("\n" + prefix, sentences) + "\n";
    }
}
