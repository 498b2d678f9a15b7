package phaseatlas.io.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import phaseatlas.fluid.BadInputException;
import phaseatlas.io.Names;
import phaseatlas.io.Numbers;
import phaseatlas.io.TextInput;
import phaseatlas.io.table.Heading;
import phaseatlas.io.table.ReadingChoices;
import phaseatlas.io.table.Row;
import phaseatlas.io.table.Subject;
import phaseatlas.io.table.Table;
import phaseatlas.units.Dimension;
import phaseatlas.units.PhysicalUnit;

/** A case list whose columns are options. A list may stand in one cell, or in columns such as tc1 and tc2. */
final class CaseTable implements CaseList {
    private static final Predicate<String> ONE_NUMBER =
            Pattern.compile("[^,;.]*[,.]?[^,;.]*").asMatchPredicate();
    private static final Pattern NUMBERED = Pattern.compile("(.*\\D)([1-9]\\d?)");

    private final String source;
    private final Vocabulary vocabulary;
    private final Consumer<String> remarks;
    private final Table table;
    private final Set<Integer> unheaded = new HashSet<>();
    private List<Heading> header = List.of();
    private Map<Option, int[]> columns = Map.of();
    private final List<String> onHeader = new ArrayList<>();

    /** What a heading names: the whole option if {@code part} is 0, or else one of its values. */
    private record Column(Option option, int part) {}

    CaseTable(TextInput input, Vocabulary vocabulary, ReadingChoices choices, Consumer<String> remarks) {
        source = input.name();
        this.vocabulary = vocabulary;
        this.remarks = remarks;
        Subject subject = subject(vocabulary);
        table = new Table(input, subject, choices);
        if (table.header().stream().noneMatch(subject.knows())) {
            throw new BadInputException(subject.noHeader(source));
        }
        // A faulty header is refused before any case is answered.
        columns(table.header(), remark -> {});
    }

    static Subject subject(Vocabulary vocabulary) {
        return new Subject(
                "zeta and lambda",
                heading -> column(vocabulary, heading).isPresent(),
                heading -> column(vocabulary, heading).stream()
                        .allMatch(column -> column.option.equals(MixtureOptions.LABEL)),
                cell -> false);
    }

    @Override
    public @Nullable Case next() {
        for (Row row = table.next(); row != null; row = table.next()) {
            String place = source + ", line " + row.line();
            if (row.place() == Row.Place.BODY) {
                if (!row.header().equals(header)) {
                    header = row.header();
                    onHeader.clear();
                    columns = columns(header, onHeader::add);
                    onHeader.forEach(remarks);
                }
                List<String> passedOver = new ArrayList<>(onHeader);
                for (int i = 0; i < header.size(); i++) {
                    if (header.get(i).text().isEmpty()
                            && row.isSound()
                            && !row.text(i).isEmpty()) {
                        String remark = place(i) + "it has no heading, so it is passed over";
                        passedOver.add(remark);
                        if (unheaded.add(i)) {
                            remarks.accept(remark);
                        }
                    }
                }
                Row body = row;
                Map<Option, int[]> own = columns;
                return new Case(place, row.text().length(), () -> options(body, own), passedOver);
            } else if (row.looksLikeData()) {
                remarks.accept(place + " is passed over: it "
                        + (row.place() == Row.Place.TITLE ? "stands above the header" : "is a comment"));
            }
        }
        return null;
    }

    private static Options options(Row row, Map<Option, int[]> columns) {
        Options options = Options.NONE;
        for (Map.Entry<Option, int[]> entry : columns.entrySet()) {
            Option option = entry.getKey();
            int[] parts = entry.getValue();
            List<String> texts = Arrays.stream(parts).mapToObj(row::text).toList();
            if (texts.stream().allMatch(String::isEmpty)) {
                continue;
            }
            Arrays.stream(parts).forEach(row::checkCalculated);
            boolean list = parts.length == 1 && !(option.takes(1) && ONE_NUMBER.test(texts.get(0)));
            if (option.followsComponents()) {
                // A row may have fewer components than the table has columns for.
                while (texts.get(texts.size() - 1).isEmpty()) {
                    texts = texts.subList(0, texts.size() - 1);
                }
            }
            if (option.kind() != Option.Kind.TEXT && (!list || option.count() == 1)) {
                Arrays.stream(parts).forEach(row::checkDecimalMark);
            }
            try {
                options = list ? options.with(option, texts.get(0)) : options.withParts(option, texts);
            } catch (BadInputException e) {
                throw row.fault(parts[0], String.valueOf(e.getMessage()));
            }
            if (option.kind().dimension().isPresent()) {
                options = options.inUnits(
                        option,
                        Arrays.stream(parts)
                                .mapToObj(index -> row.header().get(index).unit())
                                .toList());
            }
        }
        return options;
    }

    /** For each option its one column, or a column for each of its values. */
    private Map<Option, int[]> columns(List<Heading> headings, Consumer<String> told) {
        Map<Option, int[]> found = new LinkedHashMap<>();
        List<Column> numbered = headings.stream()
                .flatMap(each -> numbered(vocabulary, each).stream())
                .toList();
        for (int i = 0; i < headings.size(); i++) {
            Heading heading = headings.get(i);
            // Alone, z2 is a binary's x. Beside z1 it is a part of z.
            Optional<Column> column = numbered(vocabulary, heading)
                    .filter(own -> numbered.stream()
                            .anyMatch(other -> other.option.equals(own.option) && other.part != own.part))
                    .or(() -> column(vocabulary, heading));
            if (column.isPresent()) {
                checkUnit(i, heading.unit(), column.get().option());
                assign(i, column.get(), size(column.get(), numbered), found, told);
            } else if (!heading.isSkipped()) {
                passOver(i, heading, told);
            }
        }
        found.forEach((option, parts) -> {
            if (Arrays.stream(parts).anyMatch(index -> index < 0)) {
                throw new BadInputException(source + ", header: " + option.name() + " needs " + parts.length
                        + " columns, from " + option.name() + "1 to " + option.name() + parts.length);
            }
        });
        return found;
    }

    private void passOver(int index, Heading heading, Consumer<String> told) {
        String name = heading.name();
        if (heading.isAssigned() || vocabulary.misspelt(name).isPresent()) {
            throw fault(index, vocabulary.unknown(name));
        } else if (name.contains("?") || name.contains("\uFFFD")) {
            throw fault(index, Names.quote(name) + " lost a letter when saved. Spell it out, as in zeta");
        } else if (!name.isEmpty()) {
            told.accept(place(index) + Names.quote(name) + " is not an option, so it is passed over");
        }
    }

    /** How many columns its option takes. */
    private static int size(Column column, List<Column> numbered) {
        if (column.part == 0 || !column.option.followsComponents()) {
            return column.part == 0 ? 1 : column.option.count();
        }
        return numbered.stream()
                .filter(other -> other.option.equals(column.option))
                .mapToInt(Column::part)
                .reduce(2, Math::max);
    }

    private void assign(int index, Column column, int size, Map<Option, int[]> found, Consumer<String> told) {
        int[] parts = found.computeIfAbsent(column.option(), option -> {
            int[] unset = new int[size];
            Arrays.fill(unset, -1);
            return unset;
        });
        int slot = Math.max(0, column.part() - 1);
        if (parts.length == size && parts[slot] < 0) {
            parts[slot] = index;
        } else if (column.option().equals(MixtureOptions.LABEL)) {
            told.accept(place(index) + "the label has a column already, so this one is passed over");
        } else {
            throw fault(index, column.option().name() + " has a column already");
        }
    }

    private void checkUnit(int index, String unit, Option option) {
        String key = Names.key(unit).replace("^", "");
        Optional<Dimension> dimension = option.kind().dimension();
        if (key.isEmpty()
                || key.equals(Names.key(option.unit()))
                || (option.unit().isEmpty() && key.equals("1"))) {
            return;
        }
        if (dimension.isEmpty()) {
            throw fault(
                    index,
                    option.name() + (option.unit().isEmpty() ? " takes no unit" : " must be in " + option.unit())
                            + ", but the heading says " + Names.quote(unit));
        } else if (PhysicalUnit.named(unit, dimension.get()).isEmpty()) {
            throw fault(index, Numbers.unknownUnit(unit, dimension.get()));
        }
    }

    private static Optional<Column> column(Vocabulary vocabulary, Heading heading) {
        // The _c of "solvent_t_c" is no unit.
        return vocabulary
                .find(heading.text())
                .or(() -> vocabulary.find(Names.key(heading.name())))
                .map(option -> new Column(option, 0))
                .or(() -> numbered(vocabulary, heading));
    }

    /** As in tc2. Pairs are not numbered so. */
    private static Optional<Column> numbered(Vocabulary vocabulary, Heading heading) {
        Matcher name = NUMBERED.matcher(Names.key(heading.name()));
        return name.matches()
                ? vocabulary
                        .find(name.group(1))
                        .map(option -> new Column(option, Integer.parseInt(name.group(2))))
                        .filter(column -> column.option.count() > 1
                                && column.option.count() != Option.ANY
                                && !column.option.equals(MixtureOptions.KD)
                                && column.part <= column.option.count())
                : Optional.empty();
    }

    private String place(int index) {
        return source + ", header, column " + (index + 1) + ": ";
    }

    private BadInputException fault(int index, String cause) {
        return new BadInputException(place(index) + cause);
    }
}
