package phaseatlas.io.table;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import phaseatlas.fluid.BadInputException;
import phaseatlas.io.Names;
import phaseatlas.io.Numbers;
import phaseatlas.io.workbook.Worksheet;

/**
 * One line of a table, under the header of its block. Its messages name the file, the line and the column.
 *
 * @param text the line as the file has it
 * @param misfit why the parts do not fit the header, if they do not
 */
public record Row(
        Block block,
        Place place,
        long line,
        String text,
        List<String> parts,
        @Nullable String misfit) {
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

    public List<Heading> header() {
        return block.header;
    }

    /** Whether its cells fit the header. */
    public boolean isSound() {
        return misfit == null;
    }

    /** Whether it has a cell for every heading, and a number among them. */
    public boolean looksLikeData() {
        return isSound() && parts.size() == header().size() && parts.stream().anyMatch(Cell::isNumber);
    }

    /** The trimmed cell, counting columns from 0. It is empty past the end of a short row. */
    public String text(int column) {
        if (misfit != null) {
            throw fault(misfit);
        }
        return column < parts.size() ? parts.get(column) : "";
    }

    /** Refuses a cell such as "1,234 K" if the file does not show what its mark means. */
    public void checkDecimalMark(int column) {
        Cell.of(text(column)).ifPresent(cell -> number(column, cell.number()));
    }

    /** An error about one cell, for the caller to throw. */
    public BadInputException fault(int column, String cause) {
        return new BadInputException(block.source + ", line " + line + ", column " + (column + 1) + ": " + cause);
    }

    BadInputException fault(String cause) {
        return new BadInputException(block.source + ", line " + line + ": " + cause);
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
            String decimal = text.replaceAll("[,.]", text.contains(",") ? "." : ",");
            String remedy = "Write " + text.replaceAll("[,.]", "") + " or " + decimal;
            throw fault(column, Names.quote(text) + " is ambiguous in this file. " + remedy);
        }
        return Numbers.parse("", text);
    }

    boolean isAmbiguous(String number) {
        return !(number.contains(",") ? block.commasAreDecimal : block.pointsAreDecimal)
                && Numbers.dependsOnCountry(number);
    }

    /** The cells that hold anything, even if they do not fit the header. */
    List<String> filled() {
        return parts.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** The row with nothing outside those columns, for tables that stand side by side. */
    Row only(int from, int to) {
        List<String> kept = IntStream.range(0, parts.size())
                .mapToObj(i -> i >= from && i < to ? parts.get(i) : "")
                .toList();
        return new Row(block, place, line, String.join(" ", kept).strip(), kept, misfit);
    }

    /** One for each column, or the whole line if it does not fit the header. */
    List<String> cells() {
        return isSound() ? parts : List.of(text());
    }

    Row with(int column, String cell) {
        List<String> changed = IntStream.range(0, header().size())
                .mapToObj(i -> i == column ? cell : text(i))
                .toList();
        return new Row(block, place, line, text, changed, misfit);
    }
}
