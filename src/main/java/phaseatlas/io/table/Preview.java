package phaseatlas.io.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Substance;
import phaseatlas.io.thermoml.ThermoMl;
import phaseatlas.io.workbook.Workbook;

/**
 * A table's first lines beside what is made of them, or why nothing is. It never refuses a file itself.
 *
 * @param sheets of a workbook, or the data sets of a ThermoML file, or none
 * @param header of the first block that holds numbers. It is empty if the file could not be taken apart
 * @param length how many lines there are in all
 * @param reading as far as the reader came
 */
public record Preview(
        Content content,
        List<String> sheets,
        List<Heading> header,
        List<Line> lines,
        int length,
        Optional<Reading> reading,
        Optional<MeasuredPoints> points,
        Optional<MeasuredMasses> masses,
        Optional<String> refusal) {
    /** More than anyone scrolls through. */
    private static final int MOST_LINES = 1000;

    /** What a table holds. */
    public enum Content {
        POINTS,
        MASSES;

        public String title() {
            return this == POINTS ? "Measured points" : "A molar-mass distribution";
        }

        public List<Meaning> meanings() {
            return Stream.of(Meaning.values())
                    .filter(each ->
                            each == Meaning.NONE || (each.compareTo(Meaning.MOLAR_MASS) < 0) == (this == POINTS))
                    .toList();
        }
    }

    /** A line of the file, by its number there. */
    public record Line(long number, List<String> cells) {}

    /** As whichever content more of its columns are understood as. */
    public static Preview of(Path file, List<Substance> pair, ReadingChoices choices) {
        Preview points = of(file, Content.POINTS, pair, choices);
        if (points.refusal.isEmpty()) {
            return points;
        }
        Preview masses = of(file, Content.MASSES, pair, choices);
        return masses.refusal.isEmpty() || masses.understood() > points.understood() ? masses : points;
    }

    public static Preview of(Path file, Content content, List<Substance> pair, ReadingChoices choices) {
        List<Row> rows = List.of();
        ReadingLog log = null;
        MeasuredPoints points = null;
        MeasuredMasses masses = null;
        String refusal = null;
        try {
            DataFile data = content == Content.POINTS
                    ? MeasuredPoints.open(file, pair, choices)
                    : DataFile.read(file, MeasuredMasses.SUBJECT, choices);
            rows = data.blocks().stream().flatMap(List::stream).toList();
            log = new ReadingLog(data);
            points = content == Content.POINTS ? MeasuredPoints.read(data, pair, choices, log) : null;
            masses = content == Content.MASSES ? MeasuredMasses.read(data, log) : null;
        } catch (BadInputException e) {
            refusal = String.valueOf(e.getMessage());
        }
        Stream<Row> shown = rows.stream().limit(MOST_LINES);
        Optional<Row> first =
                Stream.concat(DataFile.body(rows).stream(), rows.stream()).findFirst();
        return new Preview(
                content,
                Stream.concat(Workbook.tabsOf(file).stream().map(Workbook.Tab::name), ThermoMl.titlesOf(file).stream())
                        .toList(),
                first.map(Row::header).orElse(List.of()),
                shown.map(row -> new Line(row.line(), row.cells())).toList(),
                rows.size(),
                Optional.ofNullable(log == null ? null : log.reading(refusal == null)),
                Optional.ofNullable(points),
                Optional.ofNullable(masses),
                Optional.ofNullable(refusal));
    }

    /** How a column of the {@link #header} was read, counting from 1. */
    public Optional<Reading.Column> column(int number) {
        return reading.flatMap(known -> known.columns().stream()
                .filter(column -> column.number() == number
                        && column.heading().equals(header.get(number - 1).written()))
                .findFirst());
    }

    private long understood() {
        List<Reading.Column> columns = reading.map(Reading::columns).orElse(List.of());
        return columns.stream().filter(Reading.Column::used).count();
    }
}
