package phaseatlas.io.table;

import java.util.ArrayList;
import java.util.HashMap;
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
import phaseatlas.io.table.PointColumns.Column;
import phaseatlas.io.table.PointHeading.Owner;
import phaseatlas.io.table.PointHeading.Role;
import phaseatlas.units.Dimension;
import phaseatlas.units.PhysicalUnit;

/** Turns the numbers of one table into K, Pa and mole fractions of the mixture's component 2, and logs how. */
final class PointValues {
    /** Two columns for one quantity may differ by their rounding: relatively in T and p, absolutely in a fraction. */
    private static final double STATE_ROUNDING = 0.005;

    static final double FRACTION_ROUNDING = 0.015;

    private final PointColumns columns;
    private final List<Substance> pair;
    private final ReadingChoices choices;
    private final ReadingLog log;
    private final Map<Owner, Integer> unnamed;
    private final Map<Integer, String> logged = new HashMap<>();

    /**
     * What holds for a row, although no heading says it.
     *
     * @param match how the file's pair stands to the mixture's
     * @param turned whether the fractions that name no substance are taken for the other one
     * @param gauge whether a note says that pressures count from the atmosphere's
     */
    record Context(NamedPair.Match match, boolean turned, boolean gauge) {}

    PointValues(
            PointColumns columns,
            List<Substance> pair,
            ReadingChoices choices,
            ReadingLog log,
            Map<Owner, Integer> unnamed) {
        this.unnamed = unnamed;
        this.columns = columns;
        this.pair = pair;
        this.choices = choices;
        this.log = log;
    }

    /** What those columns say of one quantity, or NaN if they are blank. */
    double of(Row row, List<Column> alike, Context context) {
        double found = Double.NaN;
        Column first = null;
        for (Column column : alike) {
            double value = Cell.isBlank(row.text(column.index())) ? Double.NaN : of(row, column, context);
            if (first == null || Double.isNaN(found)) {
                first = column;
                found = value;
            } else if (Math.abs(value - found)
                    > (column.heading().role.isFraction() ? FRACTION_ROUNDING : STATE_ROUNDING * found)) {
                throw columns.refusal(
                        column.index(),
                        "and column " + (first.index() + 1) + " both give the " + column.heading().role.noun
                                + ", but disagree in line " + row.line()
                                + ". Say what they are with --columns, or skip one, as in $=skip");
            }
        }
        return found;
    }

    double of(Caption.Constant constant, Context context) {
        String place = log.source + ", line " + constant.row().line() + ": " + Names.quote(constant.text());
        PointHeading heading = constant.heading();
        double number = constant.number() * heading.factor;
        double value = heading.role.isFraction()
                ? moleFraction(number, heading.byMass(), component(heading, -1, context), place)
                : unit(heading, "", context, place).toSi(number);
        if (!isPossible(heading.role, number, value)) {
            throw new BadInputException(place + " is no possible " + heading.role.noun);
        }
        log.note("Line " + constant.row().line() + " gives " + constant.text() + " for the rows below it");
        return value;
    }

    /** The point with what the row's partial pressures add to it. */
    Measurement withPartialPressures(Row row, Measurement point, Context context) {
        List<List<Column>> own = List.of(new ArrayList<>(), new ArrayList<>());
        columns.of(Role.PARTIAL)
                .forEach(each -> own.get(component(each.heading(), each.index(), context))
                        .add(each));
        PartialPressures partial = new PartialPressures(of(row, own.get(0), context), of(row, own.get(1), context));
        if (Double.isNaN(partial.first() + partial.second())
                && Double.isNaN(point.pascal())
                && Double.isNaN(point.y())) {
            log.note("The other substance's small share of the pressure is estimated by Raoult's law");
        }
        try {
            return partial.complete(point, pair);
        } catch (BadInputException e) {
            throw row.fault(e.getMessage() + ". If a column means something else, say so with --columns");
        }
    }

    private double of(Row row, Column column, Context context) {
        int index = column.index();
        PointHeading heading = column.heading();
        Role role = heading.role;
        Cell cell = row.cell(index);
        if (!cell.unit().isEmpty() && !cell.dimension().equals(role.dimension())) {
            throw row.fault(index, Names.quote(row.text(index)) + " is no " + role.noun);
        }
        double factor = cell.unit().isEmpty() ? heading.factor : role.isFraction() ? 0.01 : 1;
        double number = row.number(index, cell.number()) * factor;
        String scale = factor == 1 ? "" : Numbers.show(factor, 3);
        String place = log.place(columns.header, index);
        int component = role.isFraction() || role == Role.PARTIAL ? component(heading, index, context) : -1;
        String whose = component < 0
                ? ""
                : " of "
                        + (pair.isEmpty()
                                ? "component " + (component + 1)
                                : pair.get(component).name());
        int counted = component < 0 ? 0 : columns.owner(heading).number();
        Meaning meaning = heading.meaning(counted > 0 ? counted : component + 1);
        double value;
        String fault;
        if (role.isFraction()) {
            boolean byMass = cell.unit().matches(".?%?")
                    ? heading.byMass()
                    : !Names.key(cell.unit()).startsWith("mol");
            String fraction = byMass ? "mass fraction" : "mole fraction";
            value = moleFraction(number, byMass, component, place);
            describe(
                    index,
                    meaning,
                    heading.unitSymbol(),
                    "the " + fraction + whose + phase(role)
                            + (factor == 0.01 ? ", in %" : factor == 1 ? "" : ", in units of " + scale));
            fault = " is no " + fraction + " from 0 to 1. For per cent, head the column as in x1 (%)";
        } else {
            TableUnit unit = unit(heading, cell.unit(), context, place);
            if (unit.toSi(0) > 0) {
                row.checkSign(index);
            }
            value = unit.toSi(number);
            describe(
                    index,
                    meaning,
                    unit.symbol(),
                    "the " + role.noun + whose + " in " + (scale + " " + unit.symbol()).strip());
            fault = " is not above absolute zero";
        }
        if (!isPossible(role, number, value)) {
            throw row.fault(index, Names.quote(row.text(index)) + fault);
        }
        return value;
    }

    private static boolean isPossible(Role role, double number, double value) {
        return role.isFraction()
                ? number >= 0 && number <= 1
                : Double.isFinite(value) && (value > 0 || (value == 0 && role == Role.PARTIAL));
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

    /** Whose a column is, or with the index -1 a caption: 0 or 1, in the mixture's order. */
    private int component(PointHeading heading, int index, Context context) {
        boolean assigned = index >= 0 && columns.header.get(index).isAssigned();
        Owner owner = columns.owner(heading);
        if (owner.name().isEmpty()) {
            boolean open = owner.number() < 0 || !(assigned || context.match.isSure());
            if (open) {
                unnamed.putIfAbsent(owner, index + 1);
            }
            boolean swapped = (owner.number() > 0 && context.match.swapped()) != (open && context.turned);
            return (owner.number() == 1) == swapped ? 1 : 0;
        }
        List<Substance> meant = pair.stream()
                .filter(each -> Substances.means(owner.name(), each))
                .toList();
        if (meant.size() != 1) {
            String place = index < 0 ? log.source + ": a caption" : log.place(columns.header, index);
            throw new BadInputException(place + " is about " + Names.quote(owner.name()) + ", which "
                    + (meant.isEmpty() ? "is neither" : "can be either")
                    + " of the mixture's substances. Head it x1 or x2");
        }
        return pair.indexOf(meant.get(0));
    }

    private double moleFraction(double fraction, boolean byMass, int component, String place) {
        double second = component == 1 ? fraction : 1 - fraction;
        if (!byMass) {
            return second;
        }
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

    private void describe(int index, Meaning meaning, String unit, String explanation) {
        String earlier = logged.putIfAbsent(index, explanation);
        if (earlier == null) {
            log.column(columns.header, index, meaning, unit, explanation);
        } else if (!earlier.equals(explanation)) {
            log.note("In some rows, column " + (index + 1) + " is " + explanation);
        }
    }
}
