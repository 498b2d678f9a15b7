package phaseatlas.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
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

/** Turns the numbers of one table into K, Pa and mole fractions of the mixture's component 2, and logs how. */
final class PointValues {
    /** Two columns for one quantity may differ by their rounding: relatively in T and p, absolutely in a fraction. */
    private static final double STATE_ROUNDING = 0.005;

    static final double FRACTION_ROUNDING = 0.015;
    private static final String NO_FRACTION = " fraction from 0 to 1. For per cent, head the column as in x1 (%)";

    /** The owners of the fractions that neither a name nor the user has tied to a substance, with a column of each. */
    final Map<Owner, Integer> unnamed = new HashMap<>();

    private final PointColumns columns;
    private final List<Substance> pair;
    private final ReadingChoices choices;
    private final ReadingLog log;
    private final Map<Integer, String> logged = new HashMap<>();
    private final Map<Integer, Source> sources = new HashMap<>();

    /**
     * What holds for a row, although no heading says it.
     *
     * @param match how the file's pair stands to the mixture's
     * @param turned whether the fractions that name no substance are taken for the other one
     * @param gauge whether a note says that pressures count from the atmosphere's
     */
    record Context(NamedPair.Match match, boolean turned, boolean gauge) {}

    /** A column with its number, or with 0 a caption. */
    private record Source(PointHeading heading, String place, int number, boolean assigned) {}

    /** A number, or NaN if it is impossible, and how it was read. */
    private record Value(double si, Meaning meaning, String unit, String explanation) {}

    PointValues(PointColumns columns, List<Substance> pair, ReadingChoices choices, ReadingLog log) {
        this.columns = columns;
        this.pair = pair;
        this.choices = choices;
        this.log = log;
    }

    /** What those columns say of one quantity, or NaN if they are blank. */
    double of(Row row, List<Column<PointHeading>> alike, Context context) {
        double found = Double.NaN;
        for (Column<PointHeading> column : alike) {
            Role role = column.heading().role;
            double value = Cell.isBlank(row.text(column.index())) ? found : of(row, column, context);
            found = Double.isNaN(found) ? value : found;
            if (Math.abs(value - found) > (role.isFraction() ? FRACTION_ROUNDING : STATE_ROUNDING * found)) {
                throw column.refusal("and column " + alike.get(0).number() + " both give the " + role.noun
                        + ", but disagree in line " + row.line()
                        + ". Say what they are with --columns, or skip one, as in $=skip");
            }
        }
        return found;
    }

    double of(Caption.Constant constant, Context context) {
        log.note("Line " + constant.row().line() + " gives " + constant.text() + " for the rows below it");
        Source source = new Source(
                constant.heading(),
                log.source + ", line " + constant.row().line() + ": " + Names.quote(constant.text()),
                0,
                false);
        double value = convert(source, constant.number(), "", context).si;
        if (Double.isNaN(value)) {
            throw new BadInputException(source.place + " is no possible " + constant.heading().role.noun);
        }
        return value;
    }

    /** The point with what the row's partial pressures add to it. */
    Measurement withPartialPressures(Row row, Measurement point, Context context) {
        List<List<Column<PointHeading>>> own = List.of(new ArrayList<>(), new ArrayList<>());
        for (Column<PointHeading> column : columns.of(Role.PARTIAL)) {
            own.get(component(source(column), context)).add(column);
        }
        PartialPressures partial = new PartialPressures(of(row, own.get(0), context), of(row, own.get(1), context));
        if (DoubleStream.of(partial.first() + partial.second(), point.pascal(), point.y())
                .allMatch(Double::isNaN)) {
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
        Value value = convert(source(column), row.number(index, cell.number()), cell.unit(), context);
        String earlier = logged.putIfAbsent(index, value.explanation);
        if (earlier == null) {
            column.readAs(value.meaning, value.unit, value.explanation);
        } else if (!earlier.equals(value.explanation)) {
            log.note("In some rows, column " + column.number() + " is " + value.explanation);
        }
        if (value.unit.matches("°[CF]|.*gauge")) {
            row.checkSign(index);
        }
        if (Double.isNaN(value.si)) {
            throw row.fault(
                    index,
                    Names.quote(row.text(index))
                            + (role.isFraction()
                                    ? " is no " + (column.heading().byMass() ? "mass" : "mole") + NO_FRACTION
                                    : " is not above absolute zero"));
        } else if (role == Role.TEMPERATURE
                && column.heading().isUnitAlone()
                && pair.stream().allMatch(each -> value.si < each.tc() / 4)
                && !pair.isEmpty()) {
            throw column.refusal("is too cold for a temperature. If it is one, add --columns $=T/K, and else $=skip");
        }
        return value.si;
    }

    private Value convert(Source source, double written, String ownUnit, Context context) {
        PointHeading heading = source.heading;
        Role role = heading.role;
        double factor = ownUnit.isEmpty() ? heading.factor : role.isFraction() ? 0.01 : 1;
        double number = written * factor;
        String scale = factor == 1 ? "" : Numbers.show(factor, 3);
        String whose = "";
        Meaning meaning = heading.meaning(1);
        int component = role.isFraction() || role == Role.PARTIAL ? component(source, context) : -1;
        if (component >= 0) {
            int counted = columns.owner(heading).number();
            meaning = heading.meaning(counted > 0 ? counted : component + 1);
            whose = pair.isEmpty()
                    ? " of component " + (component + 1)
                    : " of " + pair.get(component).name();
        }
        if (!role.isFraction()) {
            TableUnit unit = unit(heading, ownUnit, context, source.place);
            double si = unit.toSi(number);
            boolean possible = Double.isFinite(si) && (si > 0 || (si == 0 && role == Role.PARTIAL));
            String explanation = "the " + role.noun + whose + " in " + (scale + " " + unit.symbol()).strip();
            return new Value(possible ? si : Double.NaN, meaning, unit.symbol(), explanation);
        }
        boolean byMass =
                ownUnit.length() < 2 ? heading.byMass() : !Names.key(ownUnit).startsWith("mol");
        double x = number < 0 || number > 1 ? Double.NaN : component == 1 ? number : 1 - number;
        String explanation = (byMass ? "the mass fraction" : "the mole fraction")
                + whose
                + phase(role)
                + (factor == 0.01 ? ", in %" : factor == 1 ? "" : ", in units of " + scale);
        return new Value(byMass ? moleFraction(x, source.place) : x, meaning, heading.unitSymbol(), explanation);
    }

    private Source source(Column<PointHeading> column) {
        return sources.computeIfAbsent(
                column.index(),
                key -> new Source(
                        column.heading(),
                        column.place(),
                        column.number(),
                        column.title().isAssigned()));
    }

    /** That of the cell, or of the heading, or the user's. */
    private TableUnit unit(PointHeading heading, String inCell, Context context, String place) {
        Dimension dimension = heading.role.dimension().orElseThrow();
        Optional<TableUnit> own = TableUnit.named(inCell);
        PhysicalUnit unit = own.map(TableUnit::unit)
                .or(() -> heading.unit)
                .orElse(choices.units().get(dimension));
        if (unit == null) {
            throw new BadInputException(place + " has no unit. Head it as in " + heading.role.example
                    + ", or give --data-" + dimension.letter().toLowerCase(Locale.ROOT) + "-unit");
        }
        boolean implied =
                heading.has(Sense.GAUGE) || (context.gauge && heading.role == Role.PRESSURE && !heading.isAbsolute());
        boolean gauge = own.filter(TableUnit::gauge).isPresent() || (implied && !TableUnit.saysAbsolute(inCell));
        if (gauge) {
            log.note("Gauge pressures are taken to count from 101.325 kPa");
        }
        return new TableUnit(unit, gauge);
    }

    /** 0 or 1, in the mixture's order. */
    private int component(Source source, Context context) {
        Owner owner = columns.owner(source.heading);
        if (owner.name().isEmpty()) {
            boolean open = owner.number() < 0 || !(source.assigned || context.match.isSure());
            if (open) {
                unnamed.putIfAbsent(owner, source.number);
            }
            boolean swapped = (owner.number() > 0 && context.match.swapped()) != (open && context.turned);
            return (owner.number() == 1) == swapped ? 1 : 0;
        }
        List<Substance> meant = pair.stream()
                .filter(each -> Substances.means(owner.name(), each))
                .toList();
        if (meant.size() != 1) {
            throw new BadInputException(source.place + " is about " + Names.quote(owner.name()) + ", which "
                    + (meant.isEmpty() ? "is neither" : "can be either")
                    + " of the mixture's substances. Head it x1 or x2");
        }
        return pair.indexOf(meant.get(0));
    }

    private double moleFraction(double second, String place) {
        double[] masses = pair.stream()
                .flatMapToDouble(each -> Substances.molarMass(each).stream())
                .toArray();
        if (masses.length < 2) {
            throw new BadInputException(
                    place + " holds mass fractions, which need the molar masses of two substances from the table");
        }
        return second / masses[1] / (second / masses[1] + (1 - second) / masses[0]);
    }

    private String phase(Role role) {
        return switch (role) {
            case VAPOUR -> " in the vapour";
            case SECOND_LIQUID -> " in the second liquid";
            case LIQUID -> columns.phases() > 1 ? " in the liquid" : "";
            default -> "";
        };
    }
}
