package phaseatlas.io.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import phaseatlas.fluid.BadInputException;
import phaseatlas.io.TableUnit;

/** Tells the rows of numbers from the titles, notes and totals around them. */
final class Asides {
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)(?:(?:sub|grand )?totals?|sums?|summe|gesamt|averages?|avg|mean|median|min(?:imum)?|max(?:imum)?|aa?r?d|rmsd?|"
                    + "std|sd|m[nwzp]|pdi|[Σ∑])(?![\\p{L}\\d]).*");
    private static final Pattern CALCULATED = Pattern.compile("(?i)calc|model|predict|fit|simul|correlat");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2,}");

    /** Fewer words beside a number may be a faulty row, such as "plus fraction, 0.25". */
    private static final int PROSE = 3;

    /** The columns that are read as numbers. */
    final List<Integer> numeric;

    private final ReadingLog log;

    /** Why no rows of numbers may follow. */
    private @Nullable BadInputException objection;

    Asides(List<Integer> numeric, ReadingLog log) {
        this.numeric = numeric;
        this.log = log;
    }

    /** Whether the row is to be read. If not, the log says why. A row that is neither is read, and so is refused. */
    boolean isData(Row row) {
        Optional<String> why = why(row);
        why.ifPresent(reason -> log.passOver(row, reason));
        if (why.isEmpty() && objection != null) {
            throw objection;
        }
        return why.isEmpty();
    }

    /** Why a line above the first header, or a comment, is passed over. */
    static Optional<String> outside(Row row) {
        List<String> filled = row.place() == Row.Place.TITLE ? row.filled() : List.of();
        boolean full = filled.size() > 1 && filled.size() == row.header().size();
        if (full && filled.stream().allMatch(Cell::isNumber)) {
            throw row.fault("a row of numbers stands above the first header");
        }
        return switch (row.place()) {
            case TITLE -> Optional.of("above the header");
            case COMMENT -> Optional.of("a comment");
            case BODY -> Optional.empty();
        };
    }

    private Optional<String> why(Row row) {
        if (row.place() != Row.Place.BODY) {
            return outside(row);
        }
        List<String> filled = row.filled();
        if (filled.isEmpty()) {
            return Optional.of("it is empty");
        }
        List<String> cells = row.isSound() ? numeric.stream().map(row::text).toList() : filled;
        List<String> texts = cells.stream()
                .filter(cell -> !Cell.isNumber(cell) && !Cell.isBlank(cell))
                .toList();
        boolean numbers = cells.stream().anyMatch(Cell::isNumber);
        if (TOTAL.matcher(filled.get(0)).matches()
                && !(row.isSound() && cells.stream().allMatch(Cell::isNumber) && isName(filled.get(0)))) {
            return Optional.of("a total or a mean");
        }
        numeric.stream().filter(column -> row.isSound()).forEach(row::checkCalculated);
        if (texts.isEmpty()) {
            String why = filled.stream().allMatch(Cell::isBlank) ? "nothing was measured" : "a note";
            return numbers ? Optional.empty() : Optional.of(why);
        }
        String words = String.join(" ", texts);
        long count = WORD.matcher(words).results().count();
        if (numbers) {
            boolean prose = !Cell.isNumber(cells.get(0)) && (count >= PROSE || (count > 0 && words.contains(":")));
            return prose ? Optional.of("a note") : Optional.empty();
        }
        // Numbers that the separator failed to part are no note.
        long digits = words.chars().filter(Character::isDigit).count();
        if (count == 0 && digits > words.chars().filter(Character::isLetter).count() + 1) {
            return Optional.empty();
        }
        boolean headings = texts.size() > 1 && texts.size() >= numeric.size() - 1 && count <= 2L * texts.size();
        boolean units = texts.stream().anyMatch(cell -> TableUnit.named(cell).isPresent());
        if (row.isSound() && (headings || units)) {
            objection = row.fault("this looks like a new header or row of units, but it is not understood");
        } else if (CALCULATED.matcher(words).lookingAt()) {
            objection = row.fault("the rows below this line may not be measurements. Remove them, or the line");
        }
        return Optional.of("a note");
    }

    /** In a full row, "Min" and "Max" are rather the names of authors or runs, unless they stand alone. */
    private static boolean isName(String label) {
        return label.chars().anyMatch(Character::isDigit) || label.contains(" et ");
    }
}
