package phaseatlas.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import phaseatlas.data.Measurement.Kind;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Substance;
import phaseatlas.io.table.NamedPair.Match;
import phaseatlas.io.table.PointHeading.Role;

/** The rows of numbers in a file of measured points, each with its columns, its captions and its pair. */
final class PointRows {
    /** A row of numbers with what the captions said at its place. */
    record Entry(
            Row row,
            PointColumns columns,
            Map<Role, Caption.Constant> constants,
            Optional<NamedPair> pair,
            Optional<Kind> kind) {
        boolean hasOnlyInCaption(Role role) {
            return constants.containsKey(role) && !columns.has(role);
        }
    }

    final Map<PointColumns, List<Entry>> tables = new LinkedHashMap<>();
    final CaptionsInForce captions;

    private final List<Substance> pair;
    private final ReadingLog log;

    private final Map<String, NamedPair> cells = new HashMap<>();
    private final Map<NamedPair, Match> matches = new LinkedHashMap<>();
    private Optional<NamedPair> last = Optional.empty();

    PointRows(DataFile file, List<Substance> pair, ReadingChoices choices, ReadingLog log) {
        this.pair = pair;
        this.log = log;
        captions = new CaptionsInForce(pair);
        file.blocks().forEach(block -> sort(block, choices));

        if (tables.isEmpty()) {
            throw new BadInputException(log.source + " has a header but no points" + log.unused());
        }
    }

    /** Parts the rows of numbers from the captions and notes. */
    private void sort(List<Row> block, ReadingChoices choices) {
        List<Row> body = DataFile.body(block);
        List<Column<Heading>> all = log.columns(body, title -> title);
        int[] bounds = PointColumns.bounds(block.get(0).header());
        List<PointColumns> beside = new ArrayList<>();
        List<Asides> asides = new ArrayList<>();
        for (int i = 0; i + 1 < bounds.length; i++) {
            List<Column<Heading>> own = body.isEmpty() ? all : all.subList(bounds[i], bounds[i + 1]);
            beside.add(new PointColumns(own, body, pair, choices));
            asides.add(
                    new Asides(beside.get(i).numeric.stream().map(Column::index).toList(), log));
        }
        if (!body.isEmpty() && beside.get(0).numeric.isEmpty()) {
            throw new BadInputException(MeasuredPoints.subject(pair).noHeader(log.source));
        }
        for (Row whole : block) {
            int least = whole.place() == Row.Place.BODY ? 1 : 2;
            boolean sliced =
                    beside.size() > 1 && whole.isSound() && whole.filled().size() >= least;
            for (int i = 0; i < (sliced ? beside.size() : 1); i++) {
                Row row = sliced ? whole.only(bounds[i], bounds[i + 1]) : whole;
                if (sliced && row.filled().isEmpty()) {
                    continue;
                } else if (captions.isCaption(row, asides.get(i).numeric)) {
                    log.passOver(row, "a caption");
                } else if (asides.get(i).isData(row)) {
                    last = namedIn(row, beside.get(i)).or(() -> captions.pair);
                    last.ifPresent(named -> matches.computeIfAbsent(named, key -> key.against(pair)));
                    tables.computeIfAbsent(beside.get(i), key -> new ArrayList<>())
                            .add(new Entry(row, beside.get(i), captions.constantsFor(i), last, captions.kind));
                    continue;
                }
                captions.read(row, i);
            }
        }
    }

    private Optional<NamedPair> namedIn(Row row, PointColumns columns) {
        String first = columns.text(row, Role.COMPONENT_1);
        String second = columns.text(row, Role.COMPONENT_2);
        String third = columns.text(row, Role.COMPONENT_3);
        String both = columns.text(row, Role.MIXTURE);
        if (!first.isEmpty() || !second.isEmpty()) {
            return Optional.of(new NamedPair(first, Cell.isBlank(third) ? second : second + " + " + third));
        } else if (!both.isEmpty()) {
            return Optional.of(cells.computeIfAbsent(both, cell -> NamedPair.ofCell(cell, pair)));
        }
        // Names that stand only in the first of their rows hold for the rest.
        return columns.namesSubstances() ? last : Optional.empty();
    }

    /** Among several pairs, only one that is surely the mixture's counts. */
    Map<NamedPair, Match> matches() {
        if (matches.size() > 1) {
            // In a column of solvents, one name is enough.
            List<NamedPair> own = matches.keySet().stream()
                    .filter(named -> NamedPair.isOf(named.first() + named.second(), pair))
                    .toList();
            boolean single = own.size() == 1 && matches.keySet().stream().allMatch(NamedPair::isOneName);
            matches.replaceAll((named, match) -> match.sure() || (single && own.contains(named)) ? match : Match.OTHER);
        }
        if (!matches.isEmpty() && matches.values().stream().allMatch(Match::other)) {
            String own = String.join(" + ", pair.stream().map(Substance::name).toList());
            String others = String.join(
                    ", ",
                    matches.keySet().stream().limit(10).map(NamedPair::toString).toList());
            String more = matches.size() > 10 ? " and others" : "";
            throw new BadInputException(log.source + " has no rows for " + own + ". It is about " + others + more);
        }
        matches.forEach((named, match) -> {
            if (!match.other() && !pair.isEmpty()) {
                String first = pair.get(match.swapped() ? 1 : 0).name();
                String second = pair.get(match.swapped() ? 0 : 1).name();
                log.note("The file's pair " + named + " is taken as " + first + " (1) + " + second + " (2)");
            }
        });
        return matches;
    }
}
