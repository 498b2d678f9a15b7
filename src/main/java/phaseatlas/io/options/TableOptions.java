package phaseatlas.io.options;

import java.util.List;
import phaseatlas.fluid.BadInputException;
import phaseatlas.io.Names;
import phaseatlas.io.table.PointKinds;
import phaseatlas.io.table.ReadingChoices;
import phaseatlas.units.Dimension;
import phaseatlas.units.PhysicalUnit;
import phaseatlas.units.Quantity;

/** The options that say how a table is to be read. */
public final class TableOptions {
    private static final Option COLUMNS = Option.text(
            "columns",
            "What the table's columns are: all, as in T/K,p/bar,skip,x1, or some, as in 3=x(CO2),Druck=p/bar.");
    private static final Option SHEET = Option.text(
            "sheet", "The sheet of an .xlsx workbook, by name or number, or the number of a ThermoML data set.");
    private static final Option KIND =
            Option.text("kind", "Of measured points that do not say: " + PointKinds.names() + ".");
    private static final Option T_UNIT = Option.text("data-t-unit", "K, C or F, if the table does not say.");
    private static final Option P_UNIT = Option.text("data-p-unit", "MPa, bar, kPa, Pa, atm, psi or mmHg, likewise.");
    private static final Option T = Option.number(
                    "data-t", "", "The temperature, with its unit, of a table that gives none.")
            .taking(Option.Kind.TEMPERATURE);
    private static final Option P =
            Option.number("data-p", "", "The pressure, likewise.").taking(Option.Kind.PRESSURE);

    /** For every table. */
    public static final List<Option> ANY = List.of(COLUMNS, SHEET);

    /** For a table of measured points. */
    public static final List<Option> POINTS = List.of(COLUMNS, SHEET, KIND, T_UNIT, P_UNIT, T, P);

    private TableOptions() {}

    public static ReadingChoices read(Options options) {
        ReadingChoices choices =
                ReadingChoices.NONE.withColumns(options.text(COLUMNS).orElse(""));
        choices = options.text(SHEET).map(choices::withSheet).orElse(choices);
        choices = choices.withKind(options.text(KIND)
                .map(text -> PointKinds.named(text).orElseThrow(() -> notAllowed(KIND, text, PointKinds.names()))));
        return state(options, state(options, choices, Dimension.TEMPERATURE, T_UNIT, T), Dimension.PRESSURE, P_UNIT, P);
    }

    private static ReadingChoices state(
            Options options, ReadingChoices start, Dimension dimension, Option unit, Option constant) {
        ReadingChoices choices = options.text(unit)
                .map(text -> PhysicalUnit.named(text, dimension)
                        .orElseThrow(() -> notAllowed(unit, text, dimension.symbols())))
                .map(start::withUnit)
                .orElse(start);
        for (Quantity value : options.quantities(constant)) {
            if (value.isBare() || value.si() <= 0) {
                throw new BadInputException(constant.name() + " = " + value
                        + " is not allowed: it must be above absolute zero, in one of " + dimension.symbols());
            }
            choices = choices.withConstant(dimension, value.si());
        }
        return choices;
    }

    private static BadInputException notAllowed(Option option, String text, String allowed) {
        return new BadInputException(
                option.name() + " = " + Names.quote(text) + " is not allowed: it must be one of " + allowed);
    }
}
