package phaseatlas.io.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.io.TableUnit;
import phaseatlas.io.TextInput;
import phaseatlas.io.TextInput.Line;

/**
 * The separator and the header of a table, as its first lines show them.
 *
 * @param line the number of the line with the fullest header, or of the first row if there is no header
 * @param header its cells, all empty if there is none
 * @param known how many of them the reader knows
 */
record Outline(Separator separator, long line, List<String> header, int known) {
    /** So far below a header must its first row stand, beyond any units and captions. */
    static final int REACH = 5;

    /** The fullest header that the reader knows; or else the first row of numbers, with any line of words above it. */
    static Optional<Outline> of(List<Line> lines, Subject subject, boolean assigned) {
        Outline best = null;
        int most = 0;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            List<Line> below = lines.subList(i + 1, Math.min(lines.size(), i + 1 + REACH));
            for (Separator separator : Separator.values()) {
                List<String> cells = separator.headings(line);
                int known = subject.known(cells);
                if (known > 0 && !below.isEmpty()) {
                    known = Math.max(known, knownWith(cells, separator.headings(below.get(0)), subject));
                }
                if (2 * known + 1 <= most || known <= numbers(cells)) {
                    continue;
                }
                boolean followed = isFollowedByRow(cells.size(), separator, below);
                long units = cells.stream()
                        .flatMap(cell -> TableUnit.named(cell).stream())
                        .count();
                // Any sentence splits at spaces, so such a header, like one in a comment, needs more to show for it.
                boolean prose = separator.isSpace() || Lines.isComment(line);
                boolean credible = prose
                        ? known + units >= cells.size() || (known > 1 && followed)
                        : known > 1 || followed || !assigned;
                int score = 2 * known + (followed ? 1 : 0);
                if (credible && score > most) {
                    most = score;
                    best = new Outline(separator, line.number(), cells, known);
                }
            }
        }
        // One known word may be a title.
        Optional<Outline> named = Optional.ofNullable(best);
        return best == null || (best.header.size() == 1 && assigned)
                ? ofNumbers(lines).or(() -> named)
                : named;
    }

    /** Whether the text, which stays to be read, seems to hold a table. */
    static boolean isIn(TextInput input, Subject subject, boolean assigned) {
        return of(new Lines(input).head(), subject, assigned).stream().anyMatch(found -> assigned || found.known > 1);
    }

    boolean hasHeader() {
        return header.stream().anyMatch(cell -> !cell.isEmpty());
    }

    static boolean isFollowedByRow(int columns, Separator separator, List<Line> below) {
        return below.stream()
                .flatMap(line -> separator.isSpace()
                        ? Stream.of(Separator.GAPS.split(line.text()), Separator.SPACES.split(line.text()))
                        : Stream.ofNullable(separator.split(line.text())))
                .anyMatch(cells -> cells.size() == columns && numbers(cells) > 0);
    }

    /** How many headings are known once each is joined with the cell below it, if that beats those cells alone. */
    private static int knownWith(List<String> cells, List<String> below, Subject subject) {
        if (below.size() != cells.size() || numbers(below) > 0) {
            return 0;
        }
        int joined = subject.known(IntStream.range(0, cells.size())
                .mapToObj(i -> cells.get(i) + " " + below.get(i))
                .toList());
        return joined > subject.known(below) ? joined : 0;
    }

    private static Optional<Outline> ofNumbers(List<Line> lines) {
        List<Line> body = lines.stream().filter(line -> !Lines.isComment(line)).toList();
        Separator separator = Collections.max(
                List.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR, Separator.COMMA, Separator.SPACES),
                Comparator.comparingDouble(each -> body.stream()
                        .mapToDouble(line -> numberShare(each, line))
                        .sum()));
        List<Line> rows =
                body.stream().filter(line -> numberShare(separator, line) > 0).toList();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        // A title may hold a number too, but seldom has as many cells as most rows.
        List<Integer> widths =
                rows.stream().map(line -> separator.headings(line).size()).toList();
        int columns = Collections.max(widths, Comparator.comparingInt(width -> Collections.frequency(widths, width)));
        int first = lines.indexOf(rows.get(widths.indexOf(columns)));
        List<String> words = first > 0 ? separator.headings(lines.get(first - 1)) : List.of();
        return Optional.of(
                words.size() == columns
                        ? new Outline(separator, lines.get(first - 1).number(), words, 0)
                        : new Outline(separator, lines.get(first).number(), Collections.nCopies(columns, ""), 0));
    }

    private static double numberShare(Separator separator, Line line) {
        List<String> cells = separator.headings(line);
        int filled = cells.size() - Collections.frequency(cells, "");
        return filled < 2 ? 0 : (double) numbers(cells) / filled;
    }

    private static long numbers(List<String> cells) {
        return cells.stream().filter(Cell::isNumber).count();
    }
}
