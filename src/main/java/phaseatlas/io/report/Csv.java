package phaseatlas.io.report;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;

/** Writes rows of CSV, with commas and decimal points in every locale. */
public final class Csv {
    /** A spreadsheet would run such a text as a formula. */
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]|[\t\r]");

    private Csv() {}

    /** One row and its line ending. Numbers keep all their digits, and a text stays text when opened. */
    public static String row(List<?> cells) {
        return CSVFormat.DEFAULT.format(cells.stream().map(Csv::harmless).toArray()) + "\n";
    }

    public static String row(Object... cells) {
        return row(Arrays.asList(cells));
    }

    /** The table with a last column whose first row holds the sentences, or the table itself if there are none. */
    public static String withColumn(String table, String heading, List<String> sentences) {
        if (sentences.isEmpty()) {
            return table;
        }
        StringBuilder wider = new StringBuilder();
        int rows = 0;
        int columns = 1;
        boolean quoted = false;
        for (int i = 0; i < table.length(); i++) {
            char c = table.charAt(i);
            quoted ^= c == '"';
            columns += c == ',' && !quoted && rows == 0 ? 1 : 0;
            if (c == '\n' && !quoted) {
                wider.append(',').append(rows == 0 ? row(heading) : rows == 1 ? row(cell(sentences)) : "\n");
                rows++;
            } else {
                wider.append(c);
            }
        }
        return rows > 1 ? wider.toString() : wider + ",".repeat(columns) + row(cell(sentences));
    }

    /** Several sentences as one cell. */
    public static String cell(List<String> sentences) {
        return sentences.stream()
                .map(sentence -> sentence.endsWith(".") ? sentence : sentence + ".")
                .collect(Collectors.joining(" "));
    }

    private static Object harmless(Object value) {
        return value instanceof String text && FORMULA.matcher(text).lookingAt() ? "'" + text : value;
    }
}
