package phaseatlas.io.table;

import static java.lang.Double.isNaN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import phaseatlas.data.Measurement;
import phaseatlas.data.PartialPressures;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Substance;
import phaseatlas.io.Names;
import phaseatlas.io.Numbers;
import phaseatlas.io.Substances;
import phaseatlas.io.TableUnit;
import phaseatlas.io.table.HeadingWords.Sense;
import phaseatlas.io.table.PointHeading.Owner;
import phaseatlas.io.table.PointHeading.Role;
import phaseatlas.units.Dimension;
import phaseatlas.units.PhysicalUnit;

/** Turns the numbers of a file into K, Pa and mole fractions of the mixture's component 2, and logs how. */
final class PointValues {
    /** Two columns for one quantity may differ by their rounding: relatively in T and p, absolutely in a fraction. */
    private static final double STATE_ROUNDING = 0.005;

    static final double FRACTION_ROUNDING = 0.015;
    private static final String NO_FRACTION = " fraction from 0 to 1. For per cent, head the column as in x1 (%)";

    /** The owners of the fractions that neither a name nor the user has tied to a substance, with a column of each. */
    final Map<Owner, Integer> unnamed = new HashMap<>();

    /** Whether a partial pressure is tied to one, so that the vapour's fractions cannot be turned. */
    boolean vapourNamed;

    private final List<Substance> pair;
    private final ReadingChoices choices;
    private final boolean turned;
    private final IdentityHashMap<Column<PointHeading>, String> logged = new IdentityHashMap<>();

    /** A row's table, how the file's pair there stands to the mixture's, and whether a note speaks of gauge pressures. */
    record Context(PointColumns columns, NamedPair.Match match, boolean gauge) {}

    /** A number, or NaN if it is impossible, and how it was read. */
    private record Value(double si, Meaning meaning, String unit, String explanation) {}

    /** @param turned whether the fractions that name no substance are taken for the other one */
    PointValues(List<Substance> pair, ReadingChoices choices, boolean turned) {
        this.pair = pair;
        this.choices = choices;
        this.turned = turned;
    }

    /** What those columns say of one quantity, or NaN if they are blank. */
    double of(Row row, List<Column<PointHeading>> alike, Context context) {
        double found = Double.NaN;
        for (Column<PointHeading> column : alike) {
            Role role = column.heading().role;
            double value = Cell.isBlank(row.text(column.index())) ? found : of(row, column, context);
            found = isNaN(found) ? value : found;
            if (Math.abs(value - found) > (role.isFraction() ? FRACTION_ROUNDING : STATE_ROUNDING * found)) {
                throw column.refusal("and column " + alike.get(0).number() + " both give the " + role.noun
                        + ", but disagree in line " + row.line()
                        + ". Say what they are with --columns, or skip one, as in $=skip");
            }
        }
        return found;
    }

    double of(Caption.Constant constant, Context context, ReadingLog log) {
        long line = constant.row().line();
        log.note("Line " + line + " gives " + constant.text() + " for the rows below it");
        String place = log.source + ", line " + line + ": " + Names.quote(constant.text());
        Column<PointHeading> column = new Column<>(-1, Heading.of(constant.text()), constant.heading(), place, log);
        double value = convert(column, constant.number(), "", context).si;
        if (isNaN(value)) {
            throw column.refusal("is no possible " + constant.heading().role.noun);
        }
        return value;
    }

    /** The point with what the row's partial pressures add to it. */
    Measurement withPartialPressures(Row row, Measurement point, Context context, ReadingLog log) {
        List<List<Column<PointHeading>>> own = List.of(new ArrayList<>(), new ArrayList<>());
        for (Column<PointHeading> column : context.columns.of(Role.PARTIAL)) {
            vapourNamed |= !isOpen(column, context);
            own.get(component(column, context)).add(column);
        }
        PartialPressures partial = new PartialPressures(of(row, own.get(0), context), of(row, own.get(1), context));
        if (isNaN(partial.first() + partial.second()) && isNaN(point.pascal()) && isNaN(point.y())) {
            log.note("The other substance's small share of the pressure is estimated by Raoult's law");
        }
        try {
            return partial.complete(point, pair);
        } catch (BadInputException e) {
            throw row.fault(e.getMessage() + ". If a column means something else, say so with --columns");
        }
    }

    private double of(Row row, Column<PointHeading> column, Context context) {
        int index = column.index();
        Role role = column.heading().role;
        Cell cell = row.cell(index);
        if (!cell.unit().isEmpty() && !cell.dimension().equals(role.dimension())) {
            throw row.fault(index, Names.quote(row.text(index)) + " is no " + role.noun);
        }
        Value value = convert(column, row.number(index, cell.number()), cell.unit(), context);
        String earlier = logged.putIfAbsent(column, value.explanation);
        if (earlier == null) {
            column.readAs(value.meaning, value.unit, value.explanation);
        } else if (!earlier.equals(value.explanation)) {
            column.log().note("In some rows, column " + column.number() + " is " + value.explanation);
        }
        if (value.unit.matches("°[CF]|.*gauge")) {
            row.checkSign(index);
        }
        if (isNaN(value.si)) {
            String fraction = " is no " + (column.heading().byMass() ? "mass" : "mole") + NO_FRACTION;
            String why = role.isFraction() ? fraction : " is not above absolute zero";
            throw row.fault(index, Names.quote(row.text(index)) + why);
        } else if (role == Role.TEMPERATURE
                && column.heading().isUnitAlone()
                && pair.stream().allMatch(each -> value.si < each.tc() / 4)
                && !pair.isEmpty()) {
            throw column.refusal("is too cold for a temperature. If it is one, add --columns $=T/K, and else $=skip");
        }
        return value.si;
    }

    private Value convert(Column<PointHeading> column, double written, String ownUnit, Context context) {
        PointHeading heading = column.heading();
        Role role = heading.role;
        double factor = ownUnit.isEmpty() ? heading.factor : role.isFraction() ? 0.01 : 1;
        double number = written * factor;
        String scale = factor == 1 ? "" : Numbers.show(factor, 3);
        boolean owned = role.isFraction() || role == Role.PARTIAL;
        int component = owned ? component(column, context) : 0;
        int counted = owned ? context.columns.owner(heading).number() : 0;
        Meaning meaning = heading.meaning(counted > 0 ? counted : component + 1);
        String name = pair.isEmpty()
                ? "component " + (component + 1)
                : pair.get(component).name();
        String whose = owned ? " of " + name : "";
        if (!role.isFraction()) {
            TableUnit unit = unit(column, ownUnit, context);
            double si = unit.toSi(number);
            boolean possible = Double.isFinite(si) && (si > 0 || (si == 0 && role == Role.PARTIAL));
            String explanation = "the " + role.noun + whose + " in " + (scale + " " + unit.symbol()).strip();
            return new Value(possible ? si : Double.NaN, meaning, unit.symbol(), explanation);
        }
        boolean byMass =
                ownUnit.length() < 2 ? heading.byMass() : !Names.key(ownUnit).startsWith("mol");
        double x = number < 0 || number > 1 ? Double.NaN : component == 1 ? number : 1 - number;
        String phase = switch (role) {
            case VAPOUR -> " in the vapour";
            case SECOND_LIQUID -> " in the second liquid";
            case LIQUID -> context.columns.phases() > 1 ? " in the liquid" : "";
            default -> "";
        };
        String scaled = factor == 0.01 ? ", in %" : factor == 1 ? "" : ", in units of " + scale;
        String explanation = (byMass ? "the mass fraction" : "the mole fraction") + whose + phase + scaled;
        return new Value(byMass ? moleFraction(x, column) : x, meaning, heading.unitSymbol(), explanation);
    }

    /** That of the cell, or of the heading, or the user's. */
    private TableUnit unit(Column<PointHeading> column, String inCell, Context context) {
        PointHeading heading = column.heading();
        Dimension dimension = heading.role.dimension().orElseThrow();
        Optional<TableUnit> own = TableUnit.named(inCell);
        PhysicalUnit unit = own.map(TableUnit::unit)
                .or(() -> heading.unit)
                .orElse(choices.units().get(dimension));
        if (unit == null) {
            throw column.refusal("has no unit. Head it as in " + heading.role.example + ", or give --data-"
                    + dimension.letter().toLowerCase(Locale.ROOT) + "-unit");
        }
        boolean implied =
                heading.has(Sense.GAUGE) || (context.gauge && heading.role == Role.PRESSURE && !heading.isAbsolute());
        boolean gauge = own.filter(TableUnit::gauge).isPresent() || (implied && !TableUnit.saysAbsolute(inCell));
        if (gauge) {
            column.log().note("Gauge pressures are taken to count from 101.325 kPa");
        }
        return new TableUnit(unit, gauge);
    }

    private static boolean isOpen(Column<PointHeading> column, Context context) {
        Owner owner = context.columns.owner(column.heading());
        return owner.name().isEmpty() && (owner.number() < 0 || !(column.isAssigned() || context.match.sure()));
    }

    /** 0 or 1, in the mixture's order. */
    private int component(Column<PointHeading> column, Context context) {
        Owner owner = context.columns.owner(column.heading());
        if (owner.name().isEmpty()) {
            boolean open = isOpen(column, context);
            if (open) {
                unnamed.putIfAbsent(owner, column.number());
            }
            boolean swapped = (owner.number() > 0 && context.match.swapped()) != (open && turned);
            return (owner.number() == 1) == swapped ? 1 : 0;
        }
        List<Substance> meant = pair.stream()
                .filter(each -> Substances.means(owner.name(), each))
                .toList();
        if (meant.size() != 1) {
            String which = meant.isEmpty() ? "is neither" : "can be either";
            throw column.refusal("is about " + Names.quote(owner.name()) + ", which " + which
                    + " of the mixture's substances. Head it x1 or x2");
        }
        return pair.indexOf(meant.get(0));
    }

    private double moleFraction(double second, Column<PointHeading> column) {
        double[] masses = pair.stream()
                .flatMapToDouble(each -> Substances.molarMass(each).stream())
                .toArray();
        if (masses.length < 2) {
            throw column.refusal("holds mass fractions, which need the molar masses of two substances from the table");
        }
        return second / masses[1] / (second / masses[1] + (1 - second) / masses[0]);
    }
}
