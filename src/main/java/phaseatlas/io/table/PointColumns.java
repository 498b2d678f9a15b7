package phaseatlas.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.data.Measurement.Kind;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Substance;
import phaseatlas.io.table.HeadingWords.Sense;
import phaseatlas.io.table.PointHeading.Owner;
import phaseatlas.io.table.PointHeading.Role;
import phaseatlas.units.Dimension;
import phaseatlas.units.PhysicalUnit;

/** Which column of one table gives what. Of several for one role the most explicit wins, and equals must agree. */
final class PointColumns {
    /** A column and what its heading says. */
    record Column(int index, PointHeading heading) {}

    /** So many different cells show what a column holds. */
    private static final int SAMPLE = 50;

    private static final Predicate<String> FRACTION =
            Pattern.compile("[01]|0?[.,]\\d+|1[.,]0*").asMatchPredicate();
    private static final Predicate<String> BY_MASS =
            Pattern.compile("(?i)(?:mass|weight|wt)\\W*(?:frac\\w*|%)?").asMatchPredicate();

    final List<Heading> header;

    /** Those that are read as numbers, from left to right. */
    final List<Column> numeric;

    /** Those whose headings say nothing to the reader. */
    private final List<Integer> unknown = new ArrayList<>();

    private final int from;
    private final int to;
    private final Map<Role, List<Column>> byRole = new EnumMap<>(Role.class);
    private final ReadingLog log;

    /** The number of the first component: 0 if the headings count as x[0] and x[1] do. */
    private final int first;

    /** The table between those columns of a block. */
    PointColumns(List<Row> block, int from, int to, List<Substance> pair, ReadingChoices choices, ReadingLog log) {
        header = block.get(0).header();
        this.from = from;
        this.to = to;
        this.log = log;
        List<Row> body = DataFile.body(block);
        // Beside P_C, or with another unit given, T_C is the critical temperature.
        boolean celsius =
                choices.units().getOrDefault(Dimension.TEMPERATURE, PhysicalUnit.CELSIUS) == PhysicalUnit.CELSIUS
                        && header.subList(from, to).stream()
                                .flatMap(heading -> PointHeading.of(heading, pair).stream())
                                .noneMatch(heading -> heading.role != Role.TEMPERATURE
                                        && heading.kind.equals(Optional.of(Kind.CRITICAL)));
        List<Column> all = new ArrayList<>();
        for (int i = from; i < to; i++) {
            Optional<PointHeading> heading = PointHeading.of(header.get(i), pair, celsius);
            if (header.get(i).isAssigned()
                    && !header.get(i).isSkipped()
                    && heading.filter(found -> found.clear).isEmpty()) {
                throw refusal(
                        i, "is not understood. A column can be T/K, p/bar, x1, y(CO2), w1, x1 II, z1, kind or skip");
            } else if (heading.isPresent()) {
                all.add(new Column(i, heading.get()));
            } else if (!header.get(i).isSkipped()) {
                unknown.add(i);
            }
        }
        first = all.stream().anyMatch(column -> column.heading.clear && column.heading.owner.number() == 0) ? 0 : 1;
        all.removeIf(column -> isAbsent(column, body, pair));
        for (Role role : Role.values()) {
            choose(
                    role,
                    all.stream().filter(column -> column.heading.role == role).toList(),
                    pair);
        }
        drop(Role.OVERALL, has(Role.LIQUID), "the phases' own compositions are used");
        boolean lone = of(Role.PARTIAL).size() == 1
                && !header.get(of(Role.PARTIAL).get(0).index).isAssigned();
        drop(Role.PARTIAL, has(Role.PRESSURE) && (has(Role.VAPOUR) || lone), "the total pressure is used");
        numeric = all.stream()
                .filter(column -> column.heading.role.isNumber()
                        && of(column.heading.role).contains(column))
                .toList();
        all.forEach(this::checkDoubt);
        findNames(body, pair);
    }

    /** Where each table starts and the last ends. There are several if the same headings stand side by side. */
    static int[] bounds(List<Heading> header) {
        List<String> texts = header.stream().map(Heading::text).toList();
        int start = (int) texts.stream().takeWhile(String::isEmpty).count();
        int end = IntStream.range(0, texts.size())
                        .filter(i -> !texts.get(i).isEmpty())
                        .max()
                        .orElse(-1)
                + 1;
        for (int width = 2; width < end - start; width++) {
            int last = (end - start) % width;
            if ((last == 0
                            || String.join("", texts.subList(start + last, start + width))
                                    .isEmpty())
                    && texts.subList(start, end - width).equals(texts.subList(start + width, end))) {
                int step = width;
                return IntStream.iterate(start, i -> i < end + step, i -> i + step)
                        .map(i -> Math.min(i, texts.size()))
                        .toArray();
            }
        }
        return new int[] {0, texts.size()};
    }

    boolean namesSubstances() {
        return has(Role.COMPONENT_1) || has(Role.COMPONENT_2) || has(Role.MIXTURE);
    }

    boolean has(Role role) {
        return byRole.containsKey(role);
    }

    List<Column> of(Role role) {
        return byRole.getOrDefault(role, List.of());
    }

    List<Column> fractions() {
        return numeric.stream()
                .filter(column -> column.heading.role.isFraction())
                .toList();
    }

    /** How many phases have a column. */
    long phases() {
        return Stream.of(Role.LIQUID, Role.SECOND_LIQUID, Role.VAPOUR)
                .filter(this::has)
                .count();
    }

    /** The cell of a column that holds text, or nothing. */
    String text(Row row, Role role) {
        return has(role) ? row.text(of(role).get(0).index) : "";
    }

    /** Whose fraction it is, counting from 1. A plain y beside x1 is of component 1 too. */
    Owner owner(PointHeading heading) {
        Owner owner = heading.owner;
        if (owner.equals(Owner.UNSAID)) {
            List<Owner> said = fractions().stream()
                    .map(column -> column.heading.owner)
                    .filter(other -> !other.equals(Owner.UNSAID))
                    .distinct()
                    .toList();
            owner = said.size() == 1 ? said.get(0) : owner;
        }
        return owner.number() < 0 ? owner : new Owner(owner.number() + 1 - first, owner.name());
    }

    /** T, the leftmost column, and p beside two phases, if so often empty that they name each group of rows once. */
    Map<Integer, String> repeated(List<Row> rows) {
        Map<Integer, String> firstCells = new HashMap<>();
        for (Column column : numeric) {
            Role role = column.heading.role;
            boolean leftmost = column.equals(numeric.get(0))
                    && (!role.isFraction() || fractions().size() == 1);
            boolean state =
                    of(role).size() == 1 && (role == Role.TEMPERATURE || (role == Role.PRESSURE && phases() > 1));
            boolean sparse = 3 * Row.column(rows, column.index).count() <= 2L * rows.size();
            String cell = rows.get(0).text(column.index);
            if ((leftmost || state) && sparse && column.heading.kind.isEmpty() && !cell.isEmpty()) {
                firstCells.put(column.index, cell);
            }
        }
        return firstCells;
    }

    /** Refuses to pass over a column that seems to hold the compositions, or to say that they are by mass. */
    void checkUnused(List<Row> rows, Set<Role> captioned) {
        boolean lacking = fractions().isEmpty() && captioned.stream().noneMatch(Role::isFraction);
        boolean molar = fractions().stream().anyMatch(column -> !column.heading.byMass());
        for (int i = from; i < to; i++) {
            List<String> cells = Row.column(rows, i)
                    .distinct()
                    .filter(cell -> !Cell.isBlank(cell))
                    .toList();
            if (lacking
                    && unknown.contains(i)
                    && cells.size() > 1
                    && cells.stream().allMatch(FRACTION)) {
                throw refusal(
                        i, "holds numbers from 0 to 1, and no other column gives a composition" + remedy(Role.LIQUID));
            } else if (molar && !header.get(i).isSkipped() && cells.stream().anyMatch(BY_MASS)) {
                throw refusal(
                        i,
                        "says that compositions are by mass, but their heading does not. Name that column as in w1, or skip this one with --columns $=skip");
            }
        }
    }

    private static String remedy(Role role) {
        return ". Say what it is, as in --columns $=" + role.example + ", or skip it with $=skip";
    }

    BadInputException refusal(int index, String cause) {
        return log.refusal(header, index, cause);
    }

    /** Whether it is of a third component, of which there is none. */
    private boolean isAbsent(Column column, List<Row> body, List<Substance> pair) {
        Owner owner = column.heading.owner;
        boolean third = column.heading.clear && owner.number() - first > 1;
        boolean foreign = column.heading.clear && !owner.name().isEmpty() && !NamedPair.isOf(owner.name(), pair);
        if ((third || foreign)
                && Row.column(body, column.index)
                        .allMatch(cell -> Cell.isBlank(cell) || cell.matches("0([.,]0*)?([eE].*)? ?%?"))) {
            passOver(column, "it is of a third component, which is absent");
            return true;
        } else if (third) {
            throw refusal(column.index, "is of a third component, and only binaries can be read");
        }
        return false;
    }

    private void choose(Role role, List<Column> candidates, List<Substance> pair) {
        Comparator<Column> rank = Comparator.comparing(
                        (Column column) -> header.get(column.index).isAssigned())
                .thenComparing(column -> column.heading.explicitness());
        Optional<Column> best =
                candidates.stream().filter(column -> column.heading.clear).max(rank);
        for (Column column : candidates) {
            PointHeading heading = column.heading;
            if (!heading.clear) {
                passOver(
                        column,
                        heading.has(Sense.DERIVED)
                                ? "it is calculated, or an uncertainty"
                                : "its heading is not understood in full");
            } else if (rank.compare(column, best.orElseThrow()) < 0 || (!role.isNumber() && has(role))) {
                passOver(
                        column,
                        "column " + (best.orElseThrow().index + 1) + " gives the " + role.noun + " more explicitly");
            } else {
                byRole.computeIfAbsent(role, key -> new ArrayList<>()).add(column);
                boolean ofFirst = heading.owner.number() == first
                        || NamedPair.isOf(
                                heading.owner.name(), pair.stream().limit(1).toList());
                log.column(
                        header,
                        column.index,
                        heading.meaning(ofFirst ? 1 : 2),
                        heading.unitSymbol(),
                        role.isNumber() ? ReadingLog.NOT_READ : "the " + role.noun);
            }
        }
    }

    private void drop(Role role, boolean needless, String why) {
        if (needless) {
            of(role).forEach(column -> passOver(column, why));
            byRole.remove(role);
        }
    }

    /** Refuses to pass over a column that may give what no other does. */
    private void checkDoubt(Column column) {
        Role role = column.heading.role;
        boolean covered = switch (role) {
            case LIQUID, OVERALL -> has(Role.LIQUID) || has(Role.OVERALL);
            case PRESSURE, PARTIAL -> has(Role.PRESSURE) || has(Role.PARTIAL);
            default -> has(role);
        };
        if (!covered && !column.heading.has(Sense.DERIVED)) {
            String units = role.dimension()
                    .map(dimension -> ". The units are " + dimension.symbols())
                    .orElse("");
            throw refusal(
                    column.index,
                    "may give the " + role.noun + ", but is not understood in full" + units + remedy(role));
        }
    }

    /** Takes a column that names several substances or pairs for what it is, whatever its heading. */
    private void findNames(List<Row> body, List<Substance> pair) {
        for (int index : List.copyOf(unknown)) {
            List<String> cells = Row.column(body, index)
                    .filter(cell -> cell.length() <= Heading.MAX_LENGTH && !Cell.isNumber(cell))
                    .distinct()
                    .limit(SAMPLE)
                    .toList();
            long naming = cells.stream()
                    .filter(cell -> NamedPair.isNaming(cell, pair))
                    .count();
            if (!namesSubstances() && cells.size() > 1 && 2 * naming >= cells.size()) {
                unknown.remove((Integer) index);
                choose(
                        Role.MIXTURE,
                        List.of(new Column(
                                index,
                                PointHeading.of(Heading.of("mixture"), pair).orElseThrow())),
                        pair);
            }
        }
    }

    private void passOver(Column column, String why) {
        log.column(header, column.index, Meaning.NONE, "", why);
    }
}
