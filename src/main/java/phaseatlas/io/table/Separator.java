package phaseatlas.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;
import phaseatlas.io.Names;
import phaseatlas.io.TableUnit;
import phaseatlas.io.TextInput.Line;

/** What parts the cells of a line. Where several would do, the first is taken. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    /** Two spaces or more, so that a cell may hold single ones. */
    GAPS(' '),
    SPACES(' ');

    private static final Pattern BETWEEN_GAPS = Pattern.compile("\"[^\"]*+\"|[^\\s]++(?: [^\\s]++){0,50}+");
    private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"|\\S++");

    /** A unit or an uncertainty belongs to the word before it. */
    private static final Pattern APPENDED = Pattern.compile("[(\\[/±%].*|\\+/-.*|in|fraction|frac\\.?");

    private static final Pattern UNFINISHED = Pattern.compile(".*(?:[/±]|\\+/-| in|\\([^)]*|\\[[^\\]]*)|log|log10|ln");

    /** A cell of a line that spaces align, and where it stands. */
    record Span(String text, int from, int to) {}

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    boolean isSpace() {
        return character == ' ';
    }

    /** The trimmed cells, or null if the quotation marks do not pair up. */
    @Nullable
    List<String> split(String text) {
        if (isSpace()) {
            return spans(text).stream().map(Span::text).toList();
        }
        if (text.indexOf('"') < 0) {
            return Arrays.stream(text.split(this == BAR ? "\\|" : String.valueOf(character), -1))
                    .map(Names::trim)
                    .toList();
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(character)
                .setIgnoreSurroundingSpaces(this != TAB)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            return parser.iterator().next().stream().map(Names::trim).toList();
        } catch (IOException | UncheckedIOException e) {
            return null;
        }
    }

    /** The cells of a line that may be a header, even one in a comment. */
    List<String> headings(Line line) {
        return Objects.requireNonNullElse(split(Lines.uncommented(line, this)), List.of());
    }

    List<Span> spans(String line) {
        String text = line.replace('\u00a0', ' ');
        List<Span> spans = new ArrayList<>();
        Matcher word = (this == GAPS ? BETWEEN_GAPS : WORD).matcher(text);
        while (word.find()) {
            int from = word.start();
            if (!spans.isEmpty() && this == SPACES && continues(spans.get(spans.size() - 1), word)) {
                from = spans.remove(spans.size() - 1).from;
            }
            String cell = text.substring(from, word.end());
            boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
            spans.add(new Span(quoted ? cell.substring(1, cell.length() - 1) : cell, from, word.end()));
        }
        return spans;
    }

    /** The cells of a line under a header that spaces align, or null if it is unclear which is which. */
    static @Nullable List<String> align(String text, List<Span> header) {
        for (Separator separator : List.of(GAPS, SPACES)) {
            List<Span> spans = separator.spans(text);
            if (spans.size() == header.size()) {
                return spans.stream().map(Span::text).toList();
            }
        }
        boolean aligned = !text.contains("\t")
                && IntStream.range(1, header.size()).allMatch(i -> header.get(i).from > header.get(i - 1).to + 1);
        List<String> cells = new ArrayList<>(Collections.nCopies(header.size(), ""));
        for (Span span : GAPS.spans(text)) {
            int[] above = IntStream.range(0, header.size())
                    .filter(i -> header.get(i).from < span.to && span.from < header.get(i).to)
                    .toArray();
            if (!aligned || above.length != 1 || !cells.get(above[0]).isEmpty()) {
                return null;
            }
            cells.set(above[0], span.text);
        }
        return cells;
    }

    private static boolean continues(Span before, MatchResult word) {
        if (word.start() > before.to + 1 || before.text.length() > Heading.MAX_LENGTH) {
            return false;
        }
        // In a row of units each stands for itself, and so does one after a fraction.
        boolean units =
                before.text.matches("[(\\[].*") || TableUnit.named(before.text).isPresent();
        boolean unit = TableUnit.named(word.group()).isPresent() && !before.text.matches("[xyzw].*");
        boolean gauge = word.group().matches("g|gauge") && before.text.matches("(?i)[\\dp].*");
        return UNFINISHED.matcher(before.text).matches()
                || gauge
                || (!units && (unit || APPENDED.matcher(word.group()).matches()));
    }
}
