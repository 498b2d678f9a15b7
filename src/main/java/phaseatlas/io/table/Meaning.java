package phaseatlas.io.table;

import java.util.List;
import java.util.stream.Stream;
import phaseatlas.io.TableUnit;
import phaseatlas.units.Dimension;

/** What a column can be read as. A preview offers these, each with its units. Components count as in the file. */
public enum Meaning {
    NONE("not used", "skip"),
    TEMPERATURE("temperature", "T"),
    PRESSURE("pressure", "p"),
    PARTIAL_1("partial pressure, component 1", "p1"),
    PARTIAL_2("partial pressure, component 2", "p2"),
    LIQUID_1("liquid, component 1", "x1"),
    LIQUID_2("liquid, component 2", "x2"),
    VAPOUR_1("vapour, component 1", "y1"),
    VAPOUR_2("vapour, component 2", "y2"),
    SECOND_LIQUID_1("liquid II, component 1", "x1 II"),
    SECOND_LIQUID_2("liquid II, component 2", "x2 II"),
    OVERALL_1("overall, component 1", "z1"),
    OVERALL_2("overall, component 2", "z2"),
    KIND("kind of point", "kind"),
    COMPONENT_1("name of component 1", "component 1"),
    COMPONENT_2("name of component 2", "component 2"),
    MIXTURE("names of both components", "mixture"),
    MOLAR_MASS("molar mass", "M"),
    LOG_MASS("decimal logarithm of the molar mass", "log M"),
    LN_MASS("natural logarithm of the molar mass", "ln M"),
    CARBON_NUMBER("carbon number of an alkane", "carbon number"),
    MOLES("mole fraction", "mole fraction"),
    WEIGHT("weight fraction", "weight fraction"),
    WEIGHT_PER_LOGARITHM("weight density, dw/dlog M", "dw/dlogM"),
    WEIGHT_DENSITY("weight density, dw/dM", "dw/dM"),
    MOLE_DENSITY("number density, dn/dM", "dn/dM"),
    CUMULATIVE_MOLES("cumulative mole fraction", "cumulative mole fraction"),
    CUMULATIVE_WEIGHT("cumulative weight fraction", "cumulative weight fraction");

    private final String title;
    private final String symbol;

    Meaning(String title, String symbol) {
        this.title = title;
        this.symbol = symbol;
    }

    public String title() {
        return title;
    }

    /** The units to choose from, or none. */
    public List<String> units() {
        return switch (this) {
            case TEMPERATURE -> symbols(Dimension.TEMPERATURE, false);
            case PRESSURE -> symbols(Dimension.PRESSURE, false, true);
            case PARTIAL_1, PARTIAL_2 -> symbols(Dimension.PRESSURE, false);
            case LIQUID_1, LIQUID_2, VAPOUR_1, VAPOUR_2, SECOND_LIQUID_1, SECOND_LIQUID_2, OVERALL_1, OVERALL_2 ->
                List.of("mol/mol", "mol %", "kg/kg", "wt %");
            case MOLAR_MASS, LOG_MASS, LN_MASS -> List.of("g/mol", "kg/mol");
            default -> List.of();
        };
    }

    /** A heading that is read as this. */
    String heading(String unit) {
        return unit.isEmpty() ? symbol : symbol + " (" + unit + ")";
    }

    private static List<String> symbols(Dimension dimension, Boolean... gauges) {
        return Stream.of(gauges)
                .flatMap(gauge -> dimension.units().stream().map(unit -> new TableUnit(unit, gauge).symbol()))
                .toList();
    }
}
