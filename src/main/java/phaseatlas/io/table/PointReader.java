package phaseatlas.io.table;

import static java.lang.Double.isNaN;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import phaseatlas.data.Arrangement;
import phaseatlas.data.Measurement;
import phaseatlas.data.Measurement.Kind;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Substance;
import phaseatlas.io.Names;
import phaseatlas.io.table.NamedPair.Match;
import phaseatlas.io.table.PointHeading.Role;
import phaseatlas.io.table.PointRows.Entry;
import phaseatlas.io.table.PointValues.Context;

/** Makes measurements of the rows of one pair, and settles their kinds. */
final class PointReader {
    private static final String TOO_FEW =
            "a critical point needs two of T, p and x, an end point one, and a three-phase state two of its numbers";

    final List<Measurement> points = new ArrayList<>();

    final PointValues values;
    private final List<Substance> pair;
    private final ReadingChoices choices;
    private final ReadingLog log;

    /** The places among the points of those whose kind nothing has told, with their rows. */
    private final Map<Integer, Entry> undecided = new LinkedHashMap<>();

    PointReader(DataFile file, List<Substance> pair, ReadingChoices choices, boolean turned, ReadingLog log) {
        this.pair = pair;
        this.choices = choices;
        this.log = log;
        values = new PointValues(pair, choices, turned);
        PointRows rows = new PointRows(file, pair, choices, log);
        Map<NamedPair, Match> matches = rows.matches();
        rows.tables.forEach((columns, entries) -> {
            List<Row> body = entries.stream().map(Entry::row).toList();
            columns.checkUnused(body, entries.get(0).constants().keySet());
            Map<Integer, String> above = columns.repeated(body);
            for (Entry entry : entries) {
                Match match = entry.pair().map(matches::get).orElse(Match.PERHAPS_SAME);
                Row row = entry.row();
                above.replaceAll((index, cell) -> row.text(index).isEmpty() ? cell : row.text(index));
                if (match.other()) {
                    log.passOver(row, "another pair, " + entry.pair().orElseThrow());
                } else {
                    read(entry, above, new Context(columns, match, rows.captions.gauge));
                }
            }
        });
        if (points.isEmpty()) {
            throw new BadInputException(log.source + " has no row with enough numbers for a point" + log.unused());
        }
        decideKinds();
    }

    /** A bubble and a dew pressure may stand in one row. */
    private void read(Entry entry, Map<Integer, String> above, Context context) {
        List<Optional<Kind>> kinds = entry.columns().numeric.stream()
                .map(column -> column.heading().kind)
                .filter(Optional::isPresent)
                .distinct()
                .toList();
        int before = points.size();
        for (Optional<Kind> headed : kinds.isEmpty() ? List.of(Optional.<Kind>empty()) : kinds) {
            Optional<Kind> said = kindIn(entry).or(choices::kind).or(() -> headed);
            Row row = entry.row();
            for (int index : said.map(Kind::isTwoPhase).orElse(true) ? above.keySet() : Set.<Integer>of()) {
                if (row.text(index).isEmpty()) {
                    log.note("An empty cell in column " + (index + 1) + " repeats the value above it");
                    row = row.with(index, above.getOrDefault(index, ""));
                }
            }
            Row filled = row;
            ToDoubleFunction<Role> value = role -> value(entry, filled, role, headed, context);
            double kelvin = value.applyAsDouble(Role.TEMPERATURE);
            double pascal = value.applyAsDouble(Role.PRESSURE);
            double x = value.applyAsDouble(Role.LIQUID);
            double y = value.applyAsDouble(Role.VAPOUR);
            // Beside a vapour, an overall composition is a liquid's only at a bubble point.
            x = isNaN(x) && (isNaN(y) || said.equals(Optional.of(Kind.BUBBLE))) ? value.applyAsDouble(Role.OVERALL) : x;
            Measurement numbers = Measurement.threePhase(kelvin, pascal, x, value.applyAsDouble(Role.SECOND_LIQUID), y);
            boolean partial = entry.columns().has(Role.PARTIAL);
            add(entry, said, partial ? values.withPartialPressures(row, numbers, context, log) : numbers);
        }
        if (points.size() > before) {
            log.used();
        } else {
            log.passOver(entry.row(), "T, p or the composition is missing");
        }
    }

    /** From the row, or else what a caption or the user gives in place of a column. */
    private double value(Entry entry, Row row, Role role, Optional<Kind> headed, Context context) {
        Caption.Constant constant = entry.constants().get(role);
        Optional<Double> given = role.dimension().map(choices.constants()::get);
        // Beside a temperature that is given, a column K holds the ratio y/x.
        boolean stated = role == Role.TEMPERATURE && (constant != null || given.isPresent());
        List<Column<PointHeading>> own = new ArrayList<>(entry.columns().of(role));
        own.removeIf(column -> stated && column.heading().isUnitAlone());
        boolean lacking = own.isEmpty();
        own.removeIf(column ->
                column.heading().kind.isPresent() && !column.heading().kind.equals(headed));
        double value = values.of(row, own, context);
        boolean between = constant != null && constant.row().place() == Row.Place.BODY;
        if (!isNaN(value)) {
            return value;
        } else if (given.isPresent() && lacking && !between) {
            log.note("The " + role.noun + " of every row is taken as given");
            return given.get();
        }
        boolean needed = role.isFraction() ? entry.columns().fractions().isEmpty() : lacking || between;
        return constant != null && needed ? values.of(constant, context, log) : Double.NaN;
    }

    private void add(Entry entry, Optional<Kind> said, Measurement numbers) {
        Optional<Kind> known = said.or(() -> kindOfColumns(entry, numbers.x(), numbers.y(), numbers.secondX()));
        Kind kind = known.orElse(Kind.CRITICAL);
        Measurement point = numbers.as(kind);
        if (kind.isTwoPhase() && !isComplete(entry, point)) {
            return;
        } else if (point.conditions() < 1) {
            throw entry.row().fault(TOO_FEW + log.unused());
        } else if (kind == Kind.CRITICAL && Math.abs(numbers.x() - numbers.y()) > PointValues.FRACTION_ROUNDING) {
            throw entry.row().fault("a critical point has one composition, but x and y differ");
        } else if (known.isEmpty()) {
            undecided.put(points.size(), entry);
        }
        points.add(point);
    }

    private Optional<Kind> kindOfColumns(Entry entry, double x, double y, double second) {
        PointColumns columns = entry.columns();
        boolean vapour = columns.has(Role.VAPOUR)
                || columns.has(Role.PARTIAL)
                || entry.constants().containsKey(Role.VAPOUR);
        if (columns.has(Role.SECOND_LIQUID) && !isNaN(y)) {
            return Optional.of(isNaN(second) || isNaN(x) ? Kind.TIE_LINE : Kind.THREE_PHASE);
        } else if (columns.has(Role.SECOND_LIQUID) && !vapour && entry.kind().equals(Optional.of(Kind.TIE_LINE))) {
            // Some write x′ for the liquid and x″ for the vapour.
            log.note("The second phase is taken as the vapour, since the title speaks of vapour and liquid");
            return entry.kind();
        } else if (columns.has(Role.SECOND_LIQUID)) {
            return Optional.of(vapour && isNaN(second) ? Kind.TIE_LINE : Kind.LIQUID_LIQUID);
        } else if (vapour) {
            return Optional.of(entry.kind().filter(Kind.THREE_PHASE::equals).orElse(Kind.TIE_LINE));
        }
        Optional<Kind> titled = entry.kind().filter(kind -> kind != Kind.TIE_LINE || !columns.has(Role.OVERALL));
        titled.ifPresent(kind -> log.note("Rows with one composition are taken as "
                + (kind == Kind.TIE_LINE ? Kind.BUBBLE : kind).id() + " points, as the title above them says"));
        return titled;
    }

    /** Whether a state of two phases has T, p and a composition. A table that lacks one throughout is refused. */
    private boolean isComplete(Entry entry, Measurement point) {
        PointColumns columns = entry.columns();
        boolean ownVapour = point.underOwnVapour() && !columns.has(Role.PRESSURE);
        Role missing =
                isNaN(point.kelvin()) ? Role.TEMPERATURE : isNaN(point.pascal()) && !ownVapour ? Role.PRESSURE : null;
        if (missing != null && !columns.has(missing) && !(missing == Role.PRESSURE && columns.has(Role.PARTIAL))) {
            String option = missing == Role.PRESSURE ? "--data-p" : "--data-t";
            String remedy = ". Give it with " + option + ", or name its column with --columns";
            throw entry.row().fault("no column or caption gives the " + missing.noun + remedy + log.unused());
        } else if (ownVapour) {
            log.note("Two liquids with no pressure are taken to stand under their own vapour");
        }
        return missing == null && point.compositions().findAny().isPresent();
    }

    private static Optional<Kind> kindIn(Entry entry) {
        String text = entry.columns().text(entry.row(), Role.KIND);
        if (!Cell.isBlank(text) && PointKinds.named(text).isEmpty()) {
            int index = entry.columns().of(Role.KIND).get(0).index();
            String remedy = ". If the column is about something else, add --columns " + (index + 1) + "=skip";
            throw entry.row().fault(index, Names.quote(text) + " is none of " + PointKinds.names() + remedy);
        }
        return text.isEmpty() ? Optional.empty() : PointKinds.named(text);
    }

    /** T, p and one composition make a critical point, unless the points cannot lie on a critical line. */
    private void decideKinds() {
        List<Measurement> open = undecided.keySet().stream().map(points::get).toList();
        if (open.isEmpty()) {
            return;
        }
        boolean captioned = undecided.values().stream()
                .allMatch(entry -> entry.hasOnlyInCaption(Role.TEMPERATURE) || entry.hasOnlyInCaption(Role.PRESSURE));
        Arrangement arrangement = Arrangement.of(open, pair, captioned);
        if (arrangement == Arrangement.CRITICAL_LINE) {
            log.note("Rows that do not say what they are count as critical points. --kind says otherwise");
        } else if (arrangement.boils()
                && undecided.values().stream().allMatch(entry -> entry.columns().has(Role.LIQUID))
                && open.stream().allMatch(point -> point.conditions() > 1)) {
            log.note("The rows are taken as bubble points, since they lie " + arrangement.where()
                    + " and give x alone. --kind says otherwise");
            undecided.keySet().forEach(i -> points.set(i, points.get(i).as(Kind.BUBBLE)));
        } else {
            throw new BadInputException(
                    log.source + " does not say what kind of points it holds. They lie " + arrangement.where()
                            + ", so they are hardly critical points. Add a column kind, or give --kind bubble, dew, liquid-liquid, three-phase or critical"
                            + log.unused());
        }
    }
}
