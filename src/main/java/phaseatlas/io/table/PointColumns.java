package phaseatlas.io.table;

import static java.util.stream.Collectors.groupingBy;
import static phaseatlas.units.PhysicalUnit.CELSIUS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.fluid.Substance;
import phaseatlas.io.table.HeadingWords.Sense;
import phaseatlas.io.table.PointHeading.Owner;
import phaseatlas.io.table.PointHeading.Role;
import phaseatlas.units.Dimension;

/** Which column of one table gives what. Of several for one role the most explicit wins, and equals must agree. */
final class PointColumns {
    /** So many different cells show what a column holds. */
    private static final int SAMPLE = 50;

    private static final Predicate<String> FRACTION =
            Pattern.compile("[01]|0?[.,]\\d+|1[.,]0*").asMatchPredicate();
    private static final Predicate<String> ZERO =
            Pattern.compile("0([.,]0*)?([eE].*)? ?%?").asMatchPredicate();
    private static final Predicate<String> BY_MASS =
            Pattern.compile("(?i)(?:mass|weight|wt)\\W*(?:frac\\w*|%)?").asMatchPredicate();

    /** Those that are read as numbers, from left to right. */
    final List<Column<PointHeading>> numeric;

    /** Those whose headings say nothing to the reader. */
    private final List<Column<Heading>> unknown = new ArrayList<>();

    private final List<Column<Heading>> table;
    private final Map<Role, List<Column<PointHeading>>> byRole = new EnumMap<>(Role.class);

    /** The number of the first component: 0 if the headings count as x[0] and x[1] do. */
    private final int first;

    PointColumns(List<Column<Heading>> table, List<Row> body, List<Substance> pair, ReadingChoices choices) {
        this.table = table;
        // Beside P_C, or with another unit given, T_C is the critical temperature.
        boolean celsius = choices.units().getOrDefault(Dimension.TEMPERATURE, CELSIUS) == CELSIUS
                && table.stream()
                        .flatMap(column -> PointHeading.of(column.title(), pair, false).stream())
                        .noneMatch(heading -> heading.role != Role.TEMPERATURE && heading.has(Sense.CRITICAL));
        List<Column<PointHeading>> all = new ArrayList<>();
        for (Column<Heading> column : table) {
            PointHeading heading =
                    PointHeading.of(column.title(), pair, celsius).orElse(null);
            if (column.isAssigned() && (heading == null || !heading.clear)) {
                throw column.refusal(
                        "is not understood. A column can be T/K, p/bar, x1, y(CO2), w1, x1 II, z1, kind or skip");
            } else if (heading != null) {
                all.add(column.saying(heading));
            } else if (!column.title().isSkipped()) {
                unknown.add(column);
            }
        }
        first = all.stream().map(Column::heading).anyMatch(each -> each.clear && each.owner.number() == 0) ? 0 : 1;
        all.removeIf(column -> isAbsent(column, body, pair));
        all.stream().collect(groupingBy(each -> each.heading().role)).forEach((role, own) -> choose(role, own, pair));
        drop(Role.OVERALL, has(Role.LIQUID), "the phases' own compositions are used");
        boolean lone = of(Role.PARTIAL).size() == 1 && !of(Role.PARTIAL).get(0).isAssigned();
        drop(Role.PARTIAL, has(Role.PRESSURE) && (has(Role.VAPOUR) || lone), "the total pressure is used");
        all.stream().filter(column -> !column.heading().clear).forEach(this::checkDoubt);
        all.removeIf(each ->
                !each.heading().role.isNumber() || !of(each.heading().role).contains(each));
        numeric = List.copyOf(all);
        findNames(body, pair);
    }

    /** Where each table starts and the last ends. There are several if the same headings stand side by side. */
    static int[] bounds(List<Heading> header) {
        List<String> texts = header.stream().map(Heading::text).toList();
        int start = (int) texts.stream().takeWhile(String::isEmpty).count();
        int end = texts.size();
        while (end > start && texts.get(end - 1).isEmpty()) {
            end--;
        }
        for (int width = 2; width < end - start; width++) {
            int last = (end - start) % width;
            List<String> gap = texts.subList(start + (last == 0 ? width : last), start + width);
            boolean periodic = texts.subList(start, end - width).equals(texts.subList(start + width, end));
            if (periodic && String.join("", gap).isEmpty()) {
                int step = width;
                IntStream steps = IntStream.rangeClosed(0, (end - start + step - 1) / step);
                return steps.map(i -> Math.min(start + i * step, texts.size())).toArray();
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

    List<Column<PointHeading>> of(Role role) {
        return byRole.getOrDefault(role, List.of());
    }

    List<Column<PointHeading>> fractions() {
        return numeric.stream()
                .filter(column -> column.heading().role.isFraction())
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
        return has(role) ? row.text(of(role).get(0).index()) : "";
    }

    /** Whose fraction it is, counting from 1. A plain y beside x1 is of component 1 too. */
    Owner owner(PointHeading heading) {
        Owner owner = heading.owner;
        if (owner.equals(Owner.UNSAID)) {
            Set<Owner> said = new HashSet<>();
            fractions().forEach(column -> said.add(column.heading().owner));
            said.remove(Owner.UNSAID);
            owner = said.size() == 1 ? said.iterator().next() : owner;
        }
        return owner.number() < 0 ? owner : new Owner(owner.number() + 1 - first, owner.name());
    }

    /** T, the leftmost column, and p beside two phases, if so often empty that they name each group of rows once. */
    Map<Integer, String> repeated(List<Row> rows) {
        Map<Integer, String> firstCells = new HashMap<>();
        for (Column<PointHeading> column : numeric) {
            Role role = column.heading().role;
            boolean leftmost = column.equals(numeric.get(0))
                    && (!role.isFraction() || fractions().size() == 1);
            boolean state =
                    of(role).size() == 1 && (role == Role.TEMPERATURE || (role == Role.PRESSURE && phases() > 1));
            boolean sparse = 3L * column.cells(rows).size() <= 2L * rows.size();
            String cell = rows.get(0).text(column.index());
            if ((leftmost || state) && sparse && column.heading().kind.isEmpty() && !cell.isEmpty()) {
                firstCells.put(column.index(), cell);
            }
        }
        return firstCells;
    }

    /** Refuses to pass over a column that seems to hold the compositions, or to say that they are by mass. */
    void checkUnused(List<Row> rows, Set<Role> captioned) {
        boolean lacking = fractions().isEmpty() && captioned.stream().noneMatch(Role::isFraction);
        boolean molar =
                fractions().stream().anyMatch(column -> !column.heading().byMass());
        for (Column<Heading> column : table) {
            Set<String> cells = new HashSet<>(column.cells(rows));
            cells.removeIf(Cell::isBlank);
            boolean fractions = cells.size() > 1 && cells.stream().allMatch(FRACTION);
            if (lacking && fractions && unknown.contains(column)) {
                throw column.refusal(
                        "holds numbers from 0 to 1, and no other gives a composition" + remedy(Role.LIQUID));
            } else if (molar && !column.title().isSkipped() && cells.stream().anyMatch(BY_MASS)) {
                throw column.refusal(
                        "says that compositions are by mass, but their heading does not. Name that column as in w1, or skip this one with --columns $=skip");
            }
        }
    }

    private static String remedy(Role role) {
        return ". Say what it is, as in --columns $=" + role.example + ", or skip it with $=skip";
    }

    /** Whether it is of a third component, of which there is none. */
    private boolean isAbsent(Column<PointHeading> column, List<Row> body, List<Substance> pair) {
        Owner owner = column.heading().owner;
        boolean third = column.heading().clear && owner.number() - first > 1;
        boolean foreign = column.heading().clear && !owner.name().isEmpty() && !NamedPair.isOf(owner.name(), pair);
        if ((third || foreign) && column.cells(body).stream().allMatch(ZERO.or(Cell::isBlank))) {
            column.passOver("it is of a third component, which is absent");
            return true;
        } else if (third) {
            throw column.refusal("is of a third component, and only binaries can be read");
        }
        return false;
    }

    private void choose(Role role, List<Column<PointHeading>> candidates, List<Substance> pair) {
        Comparator<Column<PointHeading>> rank = Comparator.comparing(Column::isAssigned);
        rank = rank.thenComparing(column -> column.heading().explicitness());
        Optional<Column<PointHeading>> best =
                candidates.stream().filter(column -> column.heading().clear).max(rank);
        for (Column<PointHeading> column : candidates) {
            PointHeading heading = column.heading();
            if (heading.has(Sense.DERIVED)) {
                column.passOver("it is calculated, or an uncertainty");
            } else if (!heading.clear) {
                column.passOver("its heading is not understood in full");
            } else if (rank.compare(column, best.orElseThrow()) < 0 || (!role.isNumber() && has(role))) {
                column.passOver(
                        "column " + best.orElseThrow().number() + " gives the " + role.noun + " more explicitly");
            } else {
                byRole.computeIfAbsent(role, key -> new ArrayList<>()).add(column);
                boolean named = !pair.isEmpty() && NamedPair.isOf(heading.owner.name(), pair.subList(0, 1));
                Meaning meaning = heading.meaning(named || heading.owner.number() == first ? 1 : 2);
                column.readAs(
                        meaning, heading.unitSymbol(), role.isNumber() ? ReadingLog.NOT_READ : "the " + role.noun);
            }
        }
    }

    private void drop(Role role, boolean needless, String why) {
        if (needless) {
            of(role).forEach(column -> column.passOver(why));
            byRole.remove(role);
        }
    }

    /** Refuses to pass over a column that may give what no other does. */
    private void checkDoubt(Column<PointHeading> column) {
        Role role = column.heading().role;
        boolean covered = switch (role) {
            case LIQUID, OVERALL -> has(Role.LIQUID) || has(Role.OVERALL);
            case PRESSURE, PARTIAL -> has(Role.PRESSURE) || has(Role.PARTIAL);
            default -> of(role).stream().anyMatch(other -> !other.heading().isUnitAlone());
        };
        if (!covered && !column.heading().has(Sense.DERIVED)) {
            String units = role.dimension()
                    .map(own -> ". The units are " + own.symbols())
                    .orElse("");
            String doubt = "may give the " + role.noun + ", but is not understood in full";
            throw column.refusal(doubt + units + remedy(role));
        }
    }

    /** Takes a column that names several substances or pairs for what it is, whatever its heading. */
    private void findNames(List<Row> body, List<Substance> pair) {
        for (Column<Heading> column : unknown) {
            List<String> cells = column.cells(body).stream()
                    .filter(cell -> cell.length() <= Heading.MAX_LENGTH && !Cell.isNumber(cell))
                    .distinct()
                    .limit(SAMPLE)
                    .toList();
            Stream<String> naming = cells.stream().filter(cell -> NamedPair.isNaming(cell, pair));
            if (!namesSubstances() && cells.size() > 1 && 2 * naming.count() >= cells.size()) {
                PointHeading mixture =
                        PointHeading.of(Heading.of("mixture"), pair, false).orElseThrow();
                choose(Role.MIXTURE, List.of(column.saying(mixture)), pair);
            }
        }
    }
}
