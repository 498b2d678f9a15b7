package phaseatlas.io.thermoml;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phaseatlas.data.Measurement.Kind;
import phaseatlas.io.Numbers;

/** One PureOrMixtureData of a binary, with its quantities under the headings of a table. Fractions are of the pair's first compound. */
final class Block {
    private static final String KELVIN = "T/K";
    private static final String KILOPASCAL = "p/kPa";
    private static final String NORMAL_BOILING = "Normal boiling temperature, K";

    private static final Pattern TEMPERATURE = Pattern.compile(
            "(?:(?:Critical|(?:Upper|Lower) consolute|Normal boiling|Liquid-liquid equilibrium) t|T)emperature, K|Boiling temperature at pressure P, K");
    private static final Pattern PRESSURE = Pattern.compile(
            "(?:(?:Critical|(?:Upper|Lower) consolute|Vapor or sublimation|Phase boundary) p|P)ressure, kPa");
    private static final Pattern FRACTION =
            Pattern.compile("(?:(?:Upper|Lower) consolute composition: m|M)(ole|ass) fraction");
    private static final Pattern FIRST_LIQUID = Pattern.compile("Liquid(?: mixture 1)?|Solution(?: 1)?");
    private static final Pattern SECOND_LIQUID = Pattern.compile("Liquid mixture 2|Solution 2");
    private static final Pattern GAS = Pattern.compile("Gas|Fluid .*");

    /** Says only how the pressure was kept. */
    private static final String AIR = "Air at 1 atmosphere";

    /** One state: what was set, by which the blocks of one table know their common rows, and what was then measured. */
    record Row(Map<String, String> given, Map<String, String> measured) {}

    /** A constraint, variable or property. Its compound is 0 or 1, or −1 for none. */
    private record Quantity(String name, int compound, String phase) {}

    final String number;
    final List<Compound> pair;

    /** Empty if the block is about something else. */
    final Optional<Kind> kind;

    private final Element data;
    private final Map<String, Compound> compounds;
    private final Map<Element, Quantity> constraints = new LinkedHashMap<>();
    private final Map<String, Quantity> variables = new HashMap<>();
    private final Map<String, Quantity> properties = new HashMap<>();

    /** @param compounds by each of their keys */
    Block(Element data, String number, List<Compound> pair, Map<String, Compound> compounds) {
        this.data = data;
        this.number = number;
        this.pair = pair;
        this.compounds = compounds;
        for (Element each : data.all("Constraint")) {
            constraints.put(each, setting(each.child("ConstraintID"), "ConstraintType", each.find("eConstraintPhase")));
        }
        for (Element each : data.all("Variable")) {
            variables.put(
                    each.find("nVarNumber"), setting(each.child("VariableID"), "VariableType", each.find("eVarPhase")));
        }
        for (Element each : data.all("Property")) {
            if (each.find("ePresentation").matches("|Direct value.*")) {
                properties.put(
                        each.find("nPropNumber"),
                        new Quantity(
                                each.find("ePropName"),
                                compound(each.child("Property-MethodID")),
                                each.find("ePropPhase")));
            }
        }
        kind = kind();
    }

    /** Those with anything measured that a fit can use. */
    List<Row> rows() {
        Map<String, String> fixed = new TreeMap<>();
        constraints.forEach((element, quantity) ->
                put(fixed, quantity, element.child("nConstraintValue").text()));
        if (measures(NORMAL_BOILING)) {
            fixed.put(KILOPASCAL, "101.325");
        }
        List<Row> rows = new ArrayList<>();
        for (Element values : data.all("NumValues")) {
            Row row = new Row(new TreeMap<>(fixed), new TreeMap<>());
            values.all("VariableValue")
                    .forEach(value -> put(
                            row.given,
                            variables.get(value.find("nVarNumber")),
                            value.child("nVarValue").text()));
            values.all("PropertyValue")
                    .forEach(value -> put(
                            row.measured,
                            properties.get(value.find("nPropNumber")),
                            value.child("nPropValue").text()));
            if (!row.measured.isEmpty()) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** Whether a state of that kind with these numbers bears on a fit. */
    static boolean suffices(Kind kind, Set<String> headings) {
        boolean composed = headings.stream().anyMatch(heading -> heading.matches("[xw].*"));
        boolean pressed = headings.stream().anyMatch(heading -> heading.startsWith("p"));
        return kind.isTwoPhase()
                ? composed && headings.contains(KELVIN) && (pressed || kind == Kind.LIQUID_LIQUID)
                : headings.size() > kind.freedom();
    }

    private Optional<Kind> kind() {
        List<String> phases = Stream.concat(
                        data.all("PhaseID").stream().map(phase -> phase.find("ePhase")),
                        quantities().map(Quantity::phase))
                .filter(phase -> !phase.isEmpty() && !phase.equals(AIR))
                .toList();
        boolean liquid = phases.stream().anyMatch(FIRST_LIQUID.asMatchPredicate());
        boolean twoLiquids = phases.stream().anyMatch(SECOND_LIQUID.asMatchPredicate()) || measures("Liquid-liquid.*");
        boolean gas = phases.stream().anyMatch(GAS.asMatchPredicate()) || measures("Vapor .*|.*[bB]oiling .*");
        if (!phases.stream()
                .allMatch(FIRST_LIQUID
                        .asMatchPredicate()
                        .or(SECOND_LIQUID.asMatchPredicate())
                        .or(GAS.asMatchPredicate()))) {
            return Optional.empty();
        } else if (measures(".* consolute .*")) {
            // Two liquids with no pressure stand under their own vapour.
            boolean ends = gas
                    || quantities()
                            .noneMatch(each -> PRESSURE.matcher(each.name).matches());
            return Optional.of(!ends ? Kind.CRITICAL : measures("Upper .*") ? Kind.UCEP : Kind.LCEP);
        } else if (measures("Critical .*")) {
            return Optional.of(twoLiquids && gas ? Kind.CEP : Kind.CRITICAL);
        } else if (twoLiquids) {
            return Optional.of(gas ? Kind.THREE_PHASE : Kind.LIQUID_LIQUID);
        }
        return Optional.of(Kind.TIE_LINE).filter(any -> liquid && gas);
    }

    private Stream<Quantity> quantities() {
        return Stream.of(constraints, variables, properties).flatMap(each -> each.values().stream());
    }

    private boolean measures(String pattern) {
        return properties.values().stream().anyMatch(each -> each.name.matches(pattern));
    }

    private Quantity setting(Element id, String type, String phase) {
        return new Quantity(
                id.child(type).children().stream()
                        .map(Element::text)
                        .findFirst()
                        .orElse(""),
                compound(id),
                phase);
    }

    private int compound(Element referring) {
        return Compound.keys(referring)
                .map(compounds::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(pair::indexOf)
                .orElse(-1);
    }

    /** Passes over a quantity that a table has no heading for, and a value that is only a limit. */
    private void put(Map<String, String> row, @Nullable Quantity quantity, String text) {
        String heading = quantity == null || text.isEmpty() ? "" : heading(quantity);
        if (quantity != null && !heading.isEmpty()) {
            BigDecimal value = BigDecimal.valueOf(Numbers.parse(quantity.name + " in data set " + number, text));
            boolean ofSecond =
                    quantity.compound == 1 && FRACTION.matcher(quantity.name).matches();
            row.put(
                    heading,
                    (ofSecond ? BigDecimal.ONE.subtract(value) : value)
                            .stripTrailingZeros()
                            .toPlainString());
        }
    }

    private String heading(Quantity quantity) {
        Matcher fraction = FRACTION.matcher(quantity.name);
        if (TEMPERATURE.matcher(quantity.name).matches()) {
            return KELVIN;
        } else if (PRESSURE.matcher(quantity.name).matches()) {
            return KILOPASCAL;
        } else if (quantity.compound < 0) {
            return "";
        } else if (!fraction.matches()) {
            return quantity.name.equals("Partial pressure, kPa") ? "p" + (quantity.compound + 1) + "/kPa" : "";
        }
        String symbol = fraction.group(1).equals("ole") ? "x1" : "w1";
        boolean critical = kind.filter(known -> known == Kind.CRITICAL || known.isEndPoint())
                .isPresent();
        if (critical || FIRST_LIQUID.matcher(quantity.phase).matches()) {
            return symbol;
        }
        return SECOND_LIQUID.matcher(quantity.phase).matches()
                ? symbol + " II"
                : GAS.matcher(quantity.phase).matches() ? symbol + " vapour" : "";
    }
}
