package phaseatlas.io.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phaseatlas.fluid.BadInputException;
import phaseatlas.io.Names;
import phaseatlas.io.Numbers;
import phaseatlas.io.TextInput;
import phaseatlas.io.workbook.Worksheet;

/** One line of a table, under the header of its block. Its messages name the file, the line and the column. */
public final class Row {
    /** Where the line stands. */
    public enum Place {
        /** Above the first header. */
        TITLE,
        COMMENT,
        BODY
    }

    /**
     * What the rows of one block share.
     *
     * @param commasAreDecimal whether 1,234 is surely a little above 1 in this file; likewise for 1.234
     */
    record Block(String source, List<Heading> header, boolean commasAreDecimal, boolean pointsAreDecimal) {}

    private final Block block;
    private final Place place;
    private final TextInput.Line line;
    private final List<String> cells;
    private final @Nullable String fault;

    Row(Block block, Place place, TextInput.Line line, List<String> cells, @Nullable String fault) {
        this.block = block;
        this.place = place;
        this.line = line;
        this.cells = cells;
        this.fault = fault;
    }

    public List<Heading> header() {
        return block.header;
    }

    public Place place() {
        return place;
    }

    public long line() {
        return line.number();
    }

    /** The line as the file has it. */
    public String text() {
        return line.text();
    }

    /** Whether its cells fit the header. */
    public boolean isSound() {
        return fault == null;
    }

    /** Whether it has a cell for every heading, and a number among them. */
    public boolean looksLikeData() {
        return isSound() && cells.size() == header().size() && cells.stream().anyMatch(Cell::isNumber);
    }

    /** The trimmed cell, counting columns from 0. It is empty past the end of a short row. */
    public String text(int column) {
        if (fault != null) {
            throw fault(fault);
        }
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Refuses a cell such as "1,234 K" if the file does not show what its mark means. */
    public void checkDecimalMark(int column) {
        Cell.of(text(column)).ifPresent(cell -> number(column, cell.number()));
    }

    /** An error about one cell, for the caller to throw. */
    public BadInputException fault(int column, String cause) {
        return new BadInputException(block.source + ", line " + line() + ", column " + (column + 1) + ": " + cause);
    }

    BadInputException fault(String cause) {
        return new BadInputException(block.source + ", line " + line() + ": " + cause);
    }

    /** Refuses a number in brackets, where journals put estimates and spreadsheets negative numbers. */
    void checkSign(int column) {
        if (text(column).startsWith("(") && text(column).endsWith(")")) {
            throw fault(
                    column, Names.quote(text(column)) + " may be negative, or an estimate. Write it without brackets");
        }
    }

    /** Refuses a formula whose value the workbook does not hold. */
    public void checkCalculated(int column) {
        if (text(column).equals(Worksheet.NO_VALUE)) {
            throw fault(
                    column, "this formula has no stored value. Open the workbook in a spreadsheet, and save it again");
        }
    }

    /** The cell as a measured number. */
    Cell cell(int column) {
        return Cell.of(text(column)).orElseThrow(() -> fault(column, Names.quote(text(column)) + " is not a number"));
    }

    /** The number of a {@link Cell}. */
    double number(int column, String text) {
        if (isAmbiguous(text)) {
            throw fault(
                    column,
                    Names.quote(text) + " is ambiguous in this file. Write " + text.replaceAll("[,.]", "") + " or "
                            + text.replaceAll("[,.]", text.contains(",") ? "." : ","));
        }
        return Numbers.parse("", text);
    }

    boolean isAmbiguous(String number) {
        return !(number.contains(",") ? block.commasAreDecimal : block.pointsAreDecimal)
                && Numbers.dependsOnCountry(number);
    }

    /** The cells that hold anything, even if they do not fit the header. */
    List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** The row with nothing outside those columns, for tables that stand side by side. */
    Row only(int from, int to) {
        List<String> kept = IntStream.range(0, cells.size())
                .mapToObj(i -> i >= from && i < to ? cells.get(i) : "")
                .toList();
        return new Row(
                block, place, new TextInput.Line(line(), String.join(" ", kept).strip()), kept, fault);
    }

    /** One for each column, or the whole line if it does not fit the header. */
    List<String> cells() {
        return isSound() ? cells : List.of(text());
    }

    Row with(int column, String cell) {
        List<String> changed = IntStream.range(0, header().size())
                .mapToObj(i -> i == column ? cell : text(i))
                .toList();
        return new Row(block, place, line, changed, fault);
    }

    /** The cells of one column that hold anything. */
    static Stream<String> column(List<Row> rows, int column) {
        return rows.stream().filter(Row::isSound).map(row -> row.text(column)).filter(cell -> !cell.isEmpty());
    }
}
