package phaseatlas.io.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import phaseatlas.io.Names;

/** Collects a {@link Reading} while a table is read. */
final class ReadingLog {
    /** Explains a column until its first number, so that a preview knows its meaning after an early refusal too. */
    static final String NOT_READ = "not read yet";

    /** A file of many blocks would bury the result under its notes. */
    private static final int MOST_REMARKS = 20;

    final String source;
    private final List<String> fileNotes;
    private final Map<String, Reading.Column> columns = new LinkedHashMap<>();
    private final Map<String, Set<Long>> omitted = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private int rows;

    ReadingLog(DataFile file) {
        source = file.source();
        fileNotes = file.notes();
        startAgain();
    }

    void startAgain() {
        Stream.of(columns, omitted).forEach(Map::clear);
        notes.retainAll(fileNotes);
        notes.addAll(fileNotes);
        rows = 0;
    }

    /** The columns of a block as a reader understands their titles. They count as not used until they say more. */
    <H> List<Column<H>> columns(List<Row> rows, Function<Heading, H> reader) {
        List<Column<H>> all = new ArrayList<>();
        for (Heading title : rows.isEmpty() ? List.<Heading>of() : rows.get(0).header()) {
            String place = source + ", column " + (all.size() + 1)
                    + (title.text().isEmpty() ? ":" : ": " + Names.quote(title.text()));
            Column<H> column = new Column<>(all.size(), title, reader.apply(title), place, this);
            all.add(column);
            if (!columns.containsKey(column.number() + " " + title.written())
                    && !(title.written().isEmpty() && column.cells(rows).isEmpty())) {
                String why = title.text().isEmpty() ? "it has no heading" : "its heading names nothing that is needed";
                column.passOver(title.isSkipped() ? "as asked" : why);
            }
        }
        return all;
    }

    void column(Reading.Column column) {
        columns.put(column.number() + " " + column.heading(), column);
    }

    void used() {
        rows++;
    }

    void passOver(Row row, String why) {
        String reason = omitted.size() < MOST_REMARKS || omitted.containsKey(why) ? why : "for like reasons";
        omitted.computeIfAbsent(reason, key -> new LinkedHashSet<>()).add(row.line());
    }

    void note(String sentence) {
        notes.add(notes.size() < MOST_REMARKS || notes.contains(sentence) ? sentence : "Further notes are left out");
    }

    /** Where to look for what a refusal misses, to end its message with. */
    String unused() {
        List<String> names = columns.values().stream()
                .filter(column -> !column.used())
                .limit(MOST_REMARKS)
                .map(Reading.Column::title)
                .toList();
        return (names.isEmpty() ? "" : ". Columns not understood: " + String.join(", ", names))
                + (fileNotes.isEmpty() ? "" : ". " + String.join(". ", fileNotes));
    }

    /** As far as the reader came. Once it has finished, a column that it has not read is not used. */
    Reading reading(boolean finished) {
        List<Reading.Column> all = new ArrayList<>(columns.values());
        String empty = "it is empty in the rows that are used";
        all.replaceAll(column -> finished && column.explanation().equals(NOT_READ)
                ? new Reading.Column(column.number(), column.heading(), Meaning.NONE, "", empty)
                : column);
        List<Reading.Omission> omissions = new ArrayList<>();
        omitted.forEach((why, lines) -> omissions.add(
                new Reading.Omission(why, lines.size(), lines.stream().limit(5).toList())));
        return new Reading(source, List.copyOf(all), rows, List.copyOf(omissions), List.copyOf(notes));
    }
}
