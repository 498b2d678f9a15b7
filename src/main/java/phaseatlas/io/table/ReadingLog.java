package phaseatlas.io.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import phaseatlas.fluid.BadInputException;
import phaseatlas.io.Names;
import phaseatlas.io.table.Reading.Column;

/** Collects a {@link Reading} while a table is read. */
final class ReadingLog {
    /** Explains a column until its first number, so that a preview knows its meaning after an early refusal too. */
    static final String NOT_READ = "not read yet";

    /** A file of many blocks would bury the result under its notes. */
    private static final int MOST_REMARKS = 20;

    private record Place(int index, String heading) {}

    final String source;
    private final List<String> fileNotes;
    private final Map<Place, Column> columns = new LinkedHashMap<>();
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

    /** Enters the columns of a block with numbers as not used, until {@link #column} says more. */
    void header(List<Row> body) {
        List<Heading> header = body.isEmpty() ? List.of() : body.get(0).header();
        for (int i = 0; i < header.size(); i++) {
            Heading heading = header.get(i);
            String why = heading.text().isEmpty() ? "it has no heading" : "its heading names nothing that is needed";
            if (!heading.written().isEmpty() || Row.column(body, i).findAny().isPresent()) {
                columns.putIfAbsent(
                        new Place(i, heading.written()),
                        new Column(i + 1, heading.written(), Meaning.NONE, "", heading.isSkipped() ? "as asked" : why));
            }
        }
    }

    void column(List<Heading> header, int index, Meaning meaning, String unit, String explanation) {
        String written = header.get(index).written();
        columns.replace(new Place(index, written), new Column(index + 1, written, meaning, unit, explanation));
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

    /** The file and the column, to start a message with. */
    String place(List<Heading> header, int index) {
        String text = header.get(index).text();
        return source + ", column " + (index + 1) + (text.isEmpty() ? ":" : ": " + Names.quote(text));
    }

    /** A refusal that names the column. A $ in the cause stands for its number. */
    BadInputException refusal(List<Heading> header, int index, String cause) {
        return new BadInputException(place(header, index) + " " + cause.replace("$", String.valueOf(index + 1)));
    }

    /** Where to look for what a refusal misses, to end its message with. */
    String unused() {
        String names = columns.values().stream()
                .filter(column -> !column.used())
                .limit(MOST_REMARKS)
                .map(Column::title)
                .collect(Collectors.joining(", "));
        return (names.isEmpty() ? "" : ". Columns not understood: " + names)
                + fileNotes.stream().map(note -> ". " + note).collect(Collectors.joining());
    }

    /** As far as the reader came. Once it has finished, a column that it has not read is not used. */
    Reading reading(boolean finished) {
        List<Column> all = new ArrayList<>(columns.values());
        all.replaceAll(column -> finished && column.explanation().equals(NOT_READ)
                ? new Column(
                        column.number(), column.heading(), Meaning.NONE, "", "it is empty in the rows that are used")
                : column);
        List<Reading.Omission> omissions = new ArrayList<>();
        omitted.forEach((why, lines) -> omissions.add(
                new Reading.Omission(why, lines.size(), lines.stream().limit(5).toList())));
        return new Reading(source, List.copyOf(all), rows, List.copyOf(omissions), List.copyOf(notes));
    }
}
