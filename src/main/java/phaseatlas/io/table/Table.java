package phaseatlas.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import phaseatlas.fluid.BadInputException;
import phaseatlas.io.Names;
import phaseatlas.io.Numbers;
import phaseatlas.io.TableUnit;
import phaseatlas.io.TextInput;
import phaseatlas.io.TextInput.Line;

/**
 * A table as a spreadsheet or a person saves it, read line by line. It finds the separator, the decimal mark and each
 * block's header, with any row of units below it. Every other line that holds anything is handed on.
 */
public final class Table {
    private static final Pattern NUMBERED_LABEL = Pattern.compile("#(?:\\s*\\d+|[^\\s#].*)");
    private static final Pattern NO_UNIT = Pattern.compile("[(\\[]?[-–—1]?[)\\]]?");
    private static final Pattern UNIT = Pattern.compile(
            "(?i)[(\\[].+[)\\]]|/.+|(?:mole?|wt|mass|weight|w)?[\\s.-]*(?:%|frac\\w*\\.?)|k?Da|(?:k?g|mol|c?m[3³])[/·].*");

    private final Lines lines;
    private final Subject subject;
    private final ReadingChoices choices;
    private final Outline outline;
    private final Separator separator;
    private Row.Block block;
    private List<Separator.Span> spans = List.of();
    private boolean started;

    /** Reads as far as it must to find the header. */
    public Table(TextInput input, Subject subject, ReadingChoices choices) {
        this.subject = subject;
        this.choices = choices;
        lines = new Lines(input);
        List<Line> head = lines.head();
        outline = Outline.of(head, subject, !choices.columns().isEmpty())
                .orElseThrow(() -> new BadInputException(head.stream()
                        .filter(line -> line.text().equals(Lines.OVERLONG))
                        .map(line -> input.name() + ", line " + line.number() + ": " + Lines.TOO_LONG)
                        .findFirst()
                        .orElse(head.isEmpty() ? input.name() + " is empty" : subject.noHeader(input.name()))));
        choices.check(input.name(), outline.header());
        // One column has no separator, and its commas are decimal.
        separator = outline.header().size() == 1 ? Separator.SEMICOLON : outline.separator();
        boolean commas = shows(head, ',');
        boolean points = shows(head, '.');
        boolean decimalCommas = commas || (separator == Separator.SEMICOLON && !points);
        block = new Row.Block(input.name(), choices.assign(outline.header()), decimalCommas, points || !commas);
    }

    /** The header of the last row, or before the first row the fullest of the first few. */
    public List<Heading> header() {
        return block.header();
    }

    /** The next line that holds anything but a header, or null after the last. A faulty row throws only when read. */
    public @Nullable Row next() {
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (line.number() == outline.line() && !outline.hasHeader()) {
                started = true;
                spans = Separator.SPACES.spans(line.text());
            } else if (startsBlock(line)) {
                continue;
            }
            return row(line);
        }
        return null;
    }

    private Row row(Line line) {
        if (line.text().equals(Lines.OVERLONG)) {
            return new Row(block, Row.Place.BODY, line.number(), line.text(), List.of(), Lines.TOO_LONG);
        } else if (!started || (Lines.isComment(line) && !isLabelled(line))) {
            Row.Place place = Lines.isComment(line) ? Row.Place.COMMENT : Row.Place.TITLE;
            return new Row(block, place, line.number(), line.text(), separator.headings(line), null);
        }
        List<String> cells = separator.isSpace() ? aligned(line.text()) : separated(line);
        String fault = null;
        if (cells == null && separator.isSpace()) {
            cells = Separator.SPACES.headings(line);
            fault = misfit(cells) + ", and it is unclear which is which";
        } else if (cells == null) {
            cells = List.of(line.text());
            fault = "a quotation mark is out of place or not closed";
        } else if (overhang(cells, header().size())) {
            fault = misfit(cells)
                    + (separator == Separator.COMMA ? ". With decimal commas, separate the columns by semicolons" : "");
        }
        return new Row(block, Row.Place.BODY, line.number(), line.text(), cells, fault);
    }

    private String misfit(List<String> cells) {
        return cells.size() + " values stand under " + header().size() + " headings";
    }

    /** Whether the line's # belongs to a label, as in "#1", in a column that holds labels. */
    private boolean isLabelled(Line line) {
        List<String> cells = separator.split(line.text());
        return cells != null
                && cells.size() > 1
                && cells.size() <= header().size()
                && subject.holdsText().test(header().get(0))
                && NUMBERED_LABEL.matcher(cells.get(0)).matches()
                && (cells.size() == header().size() || cells.stream().skip(1).allMatch(Cell::isNumber));
    }

    private boolean startsBlock(Line line) {
        List<String> cells = separator.headings(line);
        if (line.number() != outline.line() && !isHeader(line, cells)) {
            return false;
        }
        started = true;
        spans = separator.isSpace() ? separator.spans(Lines.uncommented(line, separator)) : List.of();
        // A heading may go on over two more lines: whose fraction it is, and its unit.
        List<Heading> header = choices.assign(withLineBelow(withLineBelow(cells)));
        block = new Row.Block(block.source(), header, block.commasAreDecimal(), block.pointsAreDecimal());
        return true;
    }

    private boolean isHeader(Line line, List<String> cells) {
        if (cells.stream().anyMatch(Cell::isNumber)) {
            return false;
        }
        int known = subject.known(cells);
        long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
        boolean mayBeProse = !started || separator.isSpace() || Lines.isComment(line);
        return cells.equals(outline.header())
                || (known > 0
                        && known >= Math.min(2, outline.known())
                        && (!mayBeProse
                                || (known > 1 && known == filled)
                                || Outline.isFollowedByRow(cells.size(), separator, lines.peek(Outline.REACH))));
    }

    /** The headings, joined with the next line if that holds their units. */
    private List<String> withLineBelow(List<String> headings) {
        List<Line> below = lines.peek(1);
        String text = below.isEmpty() ? "" : Lines.uncommented(below.get(0), separator);
        List<String> cells = separator.isSpace() ? Separator.align(text, spans) : separator.split(text);
        if (cells == null || overhang(cells, headings.size())) {
            return headings;
        }
        List<String> joined = new ArrayList<>(headings);
        List<String> words = new ArrayList<>();
        for (int i = 0; i < Math.min(cells.size(), headings.size()); i++) {
            String cell = cells.get(i);
            if (!NO_UNIT.matcher(cell).matches()) {
                joined.set(
                        i, Names.trim(headings.get(i) + " (" + cell.replaceAll("^[(\\[](.*)[)\\]]$|^/", "$1") + ")"));
                // What stands below a heading that is not read does not matter, unless it is a number.
                if (Cell.isNumber(cell) || headings.get(i).isEmpty() || subject.known(headings.subList(i, i + 1)) > 0) {
                    words.add(cell);
                }
            }
        }
        boolean units = (words.isEmpty() ? cells : words).stream().allMatch(this::continuesHeading);
        // A name alone below the first heading is a caption.
        if (!units || (words.size() == 1 && !isUnit(words.get(0)) && subject.known(joined) < subject.known(headings))) {
            return headings;
        }
        lines.next();
        return joined;
    }

    private boolean continuesHeading(String cell) {
        return cell.length() <= Heading.MAX_LENGTH
                && !Cell.isNumber(cell)
                && (NO_UNIT.matcher(cell).matches()
                        || isUnit(cell)
                        || subject.continuesHeading().test(cell));
    }

    private static boolean isUnit(String cell) {
        return TableUnit.named(cell).isPresent() || UNIT.matcher(cell).matches();
    }

    private static boolean overhang(List<String> cells, int columns) {
        return cells.stream().skip(columns).anyMatch(cell -> !cell.isEmpty());
    }

    private @Nullable List<String> aligned(String text) {
        List<String> cells = Separator.align(text, spans);
        List<String> words = Separator.SPACES.split(text);
        // Notes at the end of a row may be left out.
        boolean complete = words != null
                && words.size() < header().size()
                && header().stream().skip(words.size()).allMatch(subject.holdsText());
        return cells == null && complete ? words : cells;
    }

    /** A header with commas may stand above numbers that spaces part. */
    private @Nullable List<String> separated(Line line) {
        List<String> cells = separator.split(line.text());
        List<String> words = cells != null && cells.size() == 1 ? Separator.SPACES.headings(line) : List.of();
        boolean fits = words.size() == header().size() && words.size() > 1;
        return fits && words.stream().allMatch(Cell::isNumber) ? words : cells;
    }

    private boolean shows(List<Line> head, char mark) {
        return head.stream()
                .filter(line -> line.number() >= outline.line() && !Lines.isComment(line))
                .flatMap(line -> (separator.isSpace() ? Separator.SPACES : separator).headings(line).stream())
                .flatMap(cell -> Cell.of(cell).stream())
                .anyMatch(cell -> Numbers.showsDecimalMark(cell.number(), mark));
    }
}
