package phaseatlas.io.workbook;

import static phaseatlas.io.workbook.Workbook.attribute;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import phaseatlas.io.Numbers;

/** One sheet as a text, so that the same rules read both: rows keep their numbers as lines, and tabs part the cells. */
public final class Worksheet {
    /** Stands for a formula that no spreadsheet has calculated. */
    public static final String NO_VALUE = "=uncalculated";

    static final int MAX_LENGTH = 8 << 20;
    private static final int COLUMNS = 16_384;

    private final Workbook book;
    private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();
    private final BitSet hiddenRows = new BitSet();
    private final BitSet hiddenColumns = new BitSet();
    private long length;
    private int row;
    private int column;

    public Worksheet(Workbook book, Workbook.Tab tab) {
        this.book = book;
        book.scan(tab.part(), this::visit);
    }

    /** Hidden rows and columns are empty. */
    public String text() {
        StringBuilder text = new StringBuilder();
        int line = 1;
        for (int number : rows.keySet()) {
            text.append("\n".repeat(number - line));
            line = number;
            List<String> cells = hiddenRows.get(number) ? List.of() : cells(number);
            for (int i = 0; i < cells.size(); i++) {
                String cell = hiddenColumns.get(i) ? "" : cells.get(i);
                text.append(i == 0 ? "" : "\t")
                        .append(cell.contains("\"") ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
            }
        }
        return text.toString();
    }

    /** What the text lacks, a sentence each. */
    public List<String> notes() {
        long lines = hiddenRows.stream().filter(rows::containsKey).count();
        int width = rows.values().stream().mapToInt(List::size).max().orElse(0);
        int columns = hiddenColumns.get(0, width).cardinality();
        List<String> notes = new ArrayList<>();
        if (lines > 0) {
            notes.add(lines + (lines == 1 ? " hidden row is" : " hidden rows are") + " passed over");
        }
        if (columns > 0) {
            notes.add(columns + (columns == 1 ? " hidden column is" : " hidden columns are") + " passed over");
        }
        if (rows.values().stream().anyMatch(cells -> cells.contains(NO_VALUE))) {
            notes.add("Some formulas have no stored value");
        }
        return notes;
    }

    private void visit(String element, XMLStreamReader xml) throws XMLStreamException {
        switch (element) {
            case "col" ->
                hiddenColumns.set(
                        number(xml, "min", 1) - 1, Math.min(COLUMNS, number(xml, "max", 1)), isHidden(xml, "width"));
            case "row" -> {
                row = Math.max(1, number(xml, "r", row + 1));
                book.checkSize(row, MAX_LENGTH);
                column = -1;
                hiddenRows.set(row, isHidden(xml, "ht"));
            }
            case "c" -> {
                column = attribute(xml, "r").isEmpty() ? column + 1 : columnOf(attribute(xml, "r"));
                put(row, column, cell(xml));
            }
            case "mergeCell" -> merge(attribute(xml, "ref").split(":", -1));
            default -> {}
        }
    }

    private String cell(XMLStreamReader xml) throws XMLStreamException {
        String type = attribute(xml, "t");
        int style = number(xml, "s", 0);
        String value = "";
        boolean formula = false;
        while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals("c")) {
            switch (xml.isStartElement() ? xml.getLocalName() : "") {
                case "f" -> formula = true;
                case "v" -> value = xml.getElementText();
                case "is" -> value = Workbook.richText(xml);
                default -> {}
            }
        }
        boolean lacking = book.uncalculated ? value.matches("0?") : value.isEmpty() && !type.equals("str");
        if (formula && lacking) {
            return NO_VALUE;
        }
        return switch (value.isEmpty() ? "str" : type) {
            case "", "n" -> (style < book.formats.size() ? book.formats.get(style) : CellFormat.GENERAL).show(value);
            case "s" -> book.strings.get(Integer.parseInt(value.strip()));
            case "b" -> value.equals("1") ? "TRUE" : "FALSE";
            case "d" -> CellFormat.DATE;
            default -> value.replaceAll("\\p{Cc}", " ");
        };
    }

    /**
     * A merged cell holds for each row of numbers that it spans. It holds for each column too, unless it is a title,
     * which starts its row and stands alone, or a caption, which gives a value.
     */
    private void merge(String[] corners) {
        String last = corners[corners.length - 1];
        int top = Integer.parseInt(corners[0].replaceAll("\\D", ""));
        int left = columnOf(corners[0]);
        List<String> first = cells(top);
        String text = left < first.size() ? first.get(left) : "";
        List<String> below = cells(top + 1);
        boolean title = first.stream().filter(cell -> !cell.isEmpty()).count() == 1
                && below.stream().limit(left).allMatch(String::isEmpty);
        boolean caption = !Numbers.isNumber(text) && text.matches(".*(?:=|\\d[.,]?\\d).*");
        int right = title || caption ? left : columnOf(last);
        int bottom = Integer.parseInt(last.replaceAll("\\D", ""));
        rows.subMap(top, true, bottom, true).forEach((number, cells) -> {
            // Ranges that overlap would else take time without end.
            length += right - left + 1;
            book.checkSize(length, MAX_LENGTH);
            if (number == top || cells.stream().anyMatch(Numbers::isNumber)) {
                for (int i = left; i <= right; i++) {
                    put(number, i, text);
                }
            }
        });
    }

    private void put(int number, int index, String text) {
        if (!text.isEmpty()) {
            List<String> cells = rows.computeIfAbsent(number, key -> new ArrayList<>());
            length += text.length() + Math.max(0, index + 1 - cells.size());
            book.checkSize(length, MAX_LENGTH);
            while (cells.size() <= index) {
                cells.add("");
            }
            cells.set(index, text);
        }
    }

    private List<String> cells(int number) {
        return rows.getOrDefault(number, List.of());
    }

    private static boolean isHidden(XMLStreamReader xml, String size) {
        return Workbook.isSet(xml, "hidden") || List.of("0", "0.0").contains(attribute(xml, size));
    }

    private static int number(XMLStreamReader xml, String name, int otherwise) {
        return attribute(xml, name).isEmpty() ? otherwise : Integer.parseInt(attribute(xml, name));
    }

    /** From 0, for a reference such as AB12. */
    private static int columnOf(String reference) {
        return reference.chars().filter(Character::isLetter).limit(3).reduce(0, (sum, c) -> 26 * sum + (c & 31)) - 1;
    }
}
