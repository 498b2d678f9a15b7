package phaseatlas.io.options;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Scale;
import phaseatlas.io.Names;
import phaseatlas.io.Numbers;
import phaseatlas.units.Dimension;
import phaseatlas.units.PhysicalUnit;
import phaseatlas.units.Quantity;

/** The values given for some options, wherever they came from. Immutable. */
public final class Options {
    public static final Options NONE = new Options(Map.of(), Map.of());

    /** A position in a chemical name, as in 1,3-butadiene or N,N-dimethylformamide. */
    private static final String LOCANT = "(?:\\d\\d?|[NO])['′]?";

    /** Tried in turn until one gives sound values, so that "0,5; 1,5" and "CO2,1-butene" both split as meant. */
    private static final List<Pattern> LIST_SEPARATORS = List.of(
            Pattern.compile(";"),
            Pattern.compile(",\\s"),
            Pattern.compile("(?<!(?:^|[,(\\[\\s]|\\p{L}-)" + LOCANT + "),|,(?!(?:" + LOCANT + ",)*" + LOCANT
                    + "-[\\p{L}(\\[])"),
            Pattern.compile("\\s\\+\\s|(?<![\\d\\s][eE])\\+(?=\\p{L})"),
            Pattern.compile(","),
            Pattern.compile("\\s+(?=[-+−.]?\\d)"),
            Pattern.compile("\\s+"));

    /** No number of components has two pairs, so such a k_ij has a decimal comma. */
    private static final Pattern ONE_COMMA = Pattern.compile("[^,;.]*,[^,;.]*");

    /** A semicolon; or a comma after a unit, before a space, or between numbers with decimal points. Any other is a number's own. */
    private static final Pattern BETWEEN_QUANTITIES =
            Pattern.compile(";|(?<=[\\p{L}\\p{No}\\p{So}]),|,\\s|(?<=\\.\\d{1,20}),(?=\\d*\\.)");

    private static final Pattern NUMBER_BEFORE_UNIT = Pattern.compile("^.*\\d[.,]?(?=\\D)");
    private static final Pattern BRACKETS = Pattern.compile("^\\[(.*)]$");

    static final String AUTO = "auto";

    /** Each list holds Strings, Doubles, and Quantities for the numbers that have a unit. */
    private final Map<Option, List<?>> values;

    /** The numbers that were typed like 1,500, as they were typed. */
    private final Map<Option, String> doubtful;

    private Options(Map<Option, List<?>> values, Map<Option, String> doubtful) {
        this.values = values;
        this.doubtful = doubtful;
    }

    /** Sets an option from what the user typed: one value, or a list with commas, semicolons or spaces. */
    public Options with(Option option, String typed) {
        boolean quantities =
                option.count() == Option.ANY && option.kind().dimension().isPresent();
        if (option.count() == 1
                || (quantities && !BETWEEN_QUANTITIES.matcher(typed).find())
                || (option.kind() == Option.Kind.NUMBER_OR_AUTO
                        && ONE_COMMA.matcher(typed).matches())) {
            boolean inDoubt = option.kind() != Option.Kind.TEXT && Numbers.hasAmbiguousComma(typed);
            return new Options(
                            Map.of(option, List.of(value(option, typed))), inDoubt ? Map.of(option, typed) : Map.of())
                    .over(this);
        }
        String list = BRACKETS.matcher(Names.trim(typed)).replaceFirst("$1");
        if (quantities) {
            return withParts(option, List.of(BETWEEN_QUANTITIES.split(list, -1)));
        }
        if (option.count() == Option.ANY) {
            return withParts(option, List.of(list.split(list.contains(";") ? ";" : ",", -1)));
        }
        BadInputException first = null;
        for (Pattern separator : LIST_SEPARATORS) {
            List<String> parts = List.of(separator.split(list, -1));
            if (parts.size() > 1 && option.takes(parts.size())) {
                try {
                    return withParts(option, parts);
                } catch (BadInputException e) {
                    first = first == null ? e : first;
                }
            }
        }
        if (first != null) {
            throw first;
        }
        return withParts(option, List.of(list));
    }

    public Options with(Option option, double... numbers) {
        return put(option, Arrays.stream(numbers).boxed().toList());
    }

    /** Sets an option from its values, typed one by one. */
    public Options withParts(Option option, List<String> parts) {
        if (!option.takes(parts.size())) {
            throw wrongCount(option, String.join(", ", parts));
        }
        List<Object> list = parts.stream().map(part -> value(option, part)).toList();
        if (option.kind() == Option.Kind.NUMBER_OR_AUTO && list.size() > 1 && list.contains(AUTO)) {
            throw new BadInputException(
                    option.name() + " is either auto or a number for each pair, and no mix of both");
        }
        return put(option, list);
    }

    /** Gives the option's bare numbers the units of their headings, where those have any. */
    Options inUnits(Option option, List<String> symbols) {
        Dimension dimension = option.kind().dimension().orElseThrow();
        List<Object> list = new ArrayList<>(values.getOrDefault(option, List.of()));
        for (int i = 0; i < list.size(); i++) {
            String symbol = symbols.get(Math.min(i, symbols.size() - 1));
            Optional<PhysicalUnit> unit = PhysicalUnit.named(symbol);
            if (list.get(i) instanceof Double number && unit.isPresent()) {
                list.set(i, Quantity.of(number, unit.get()));
            } else if (list.get(i) instanceof Double number && Numbers.isCritical(symbol, dimension)) {
                list.set(i, Quantity.timesCritical(number, dimension));
            }
        }
        return put(option, list);
    }

    public Options without(List<Option> dropped) {
        Map<Option, List<?>> kept = new LinkedHashMap<>(values);
        dropped.forEach(kept::remove);
        return new Options(kept, doubtful);
    }

    /** These options, and the defaults for the rest. */
    public Options over(Options defaults) {
        Map<Option, List<?>> merged = new LinkedHashMap<>(defaults.values);
        merged.putAll(values);
        Map<Option, String> typed = new LinkedHashMap<>(defaults.doubtful);
        typed.keySet().removeAll(values.keySet());
        typed.putAll(doubtful);
        return new Options(merged, typed);
    }

    /** Says of each number like 1,500 how it was read. */
    public List<String> remarks() {
        return doubtful.entrySet().stream()
                .filter(entry -> has(entry.getKey()))
                .map(entry -> entry.getKey().name() + " = " + entry.getValue() + " is read with a decimal comma")
                .toList();
    }

    /** These options, with only the first two values of those that have one for each component. */
    Options ofFirstTwo() {
        Map<Option, List<?>> cut = new LinkedHashMap<>(values);
        cut.replaceAll((option, list) -> option.count() == Option.EACH ? list.subList(0, 2) : list);
        return new Options(cut, doubtful);
    }

    /** How many values the option has. */
    int size(Option option) {
        return values.getOrDefault(option, List.of()).size();
    }

    /** Those that are given. */
    Set<Option> given() {
        return Collections.unmodifiableSet(values.keySet());
    }

    public boolean has(Option option) {
        return values.containsKey(option);
    }

    public OptionalDouble number(Option option) {
        return has(option) ? OptionalDouble.of(numbers(option)[0]) : OptionalDouble.empty();
    }

    /** A count or an order, which may be written like 1e6. */
    public OptionalLong whole(Option option) {
        if (!has(option)) {
            return OptionalLong.empty();
        }
        double value = numbers(option)[0];
        BadInputException.require(value == Math.rint(value), option.name(), value, "a whole number");
        return OptionalLong.of((long) value);
    }

    /** As {@link #whole}, for a number that must fit an int. */
    public OptionalInt small(Option option) {
        if (!has(option)) {
            return OptionalInt.empty();
        }
        long value = whole(option).orElseThrow();
        BadInputException.require(value == (int) value, option.name(), numbers(option)[0], "far smaller");
        return OptionalInt.of((int) value);
    }

    /** The values, or none if the option is not given. One with a unit is in K or Pa. */
    public double[] numbers(Option option) {
        return quantities(option).stream().mapToDouble(Quantity::si).toArray();
    }

    /** The values with the units that they were given in, or none if the option is not given. */
    public List<Quantity> quantities(Option option) {
        return values.getOrDefault(option, List.of()).stream()
                .map(value -> value instanceof Quantity quantity ? quantity : Quantity.bare((Double) value))
                .toList();
    }

    /** A temperature or pressure whose bare number is reduced. */
    public OptionalDouble reduced(Option option, Optional<Scale> scale) {
        return quantities(option).stream()
                .mapToDouble(quantity -> reduced(option, quantity, scale))
                .findFirst();
    }

    static double reduced(Option option, Quantity quantity, Optional<Scale> scale) {
        try {
            return quantity.reduced(scale);
        } catch (BadInputException e) {
            throw new BadInputException(option.name() + " = " + e.getMessage(), e);
        }
    }

    /** Whether the word auto stands in place of the number. */
    public boolean isAuto(Option option) {
        return List.of(AUTO).equals(values.get(option));
    }

    public Optional<String> text(Option option) {
        return texts(option).stream().findFirst();
    }

    /** The values, or none if the option is not given. */
    public List<String> texts(Option option) {
        return values.getOrDefault(option, List.of()).stream()
                .map(String::valueOf)
                .toList();
    }

    public <E extends Enum<E>> Optional<E> constant(Option option, Class<E> type) {
        return constants(option, type).stream().findFirst();
    }

    public <E extends Enum<E>> List<E> constants(Option option, Class<E> type) {
        return texts(option).stream()
                .map(id -> Names.constant(type, option.name(), id))
                .toList();
    }

    /** Writes a field whose value {@link Vocabulary#read} reads back. */
    public void write(JsonGenerator json, String name) throws IOException {
        json.writeObjectFieldStart(name);
        for (Map.Entry<Option, List<?>> entry : values.entrySet()) {
            // One temperature or pressure is a plain number, though several may be given.
            boolean list = entry.getValue().size() > 1
                    || (entry.getKey().count() == Option.ANY
                            && entry.getKey().kind().dimension().isEmpty());
            json.writeFieldName(entry.getKey().name());
            if (list) {
                json.writeStartArray();
            }
            for (Object value : entry.getValue()) {
                if (value instanceof Double number) {
                    json.writeNumber(number);
                } else {
                    json.writeString(value.toString());
                }
            }
            if (list) {
                json.writeEndArray();
            }
        }
        json.writeEndObject();
    }

    private static Object value(Option option, String typed) {
        return switch (option.kind()) {
            case TEXT -> Names.trim(typed);
            case NUMBER -> Numbers.parse(option.name(), typed);
            case NUMBER_OR_AUTO -> Names.key(typed).equals(AUTO) ? AUTO : Numbers.parse(option.name(), typed);
            case TEMPERATURE, PRESSURE, LIMIT -> {
                Dimension dimension = option.kind().dimension().orElseGet(() -> dimensionOf(typed));
                Quantity quantity = Numbers.quantity(option.name(), typed, dimension);
                if (quantity.critical().isPresent() && !option.isReduced()) {
                    throw new BadInputException(option.name() + " = " + Names.quote(typed)
                            + " is not allowed: it cannot be reduced. Give it in one of " + dimension.symbols());
                }
                yield quantity.isBare() ? (Object) quantity.number() : quantity;
            }
        };
    }

    private static Dimension dimensionOf(String typed) {
        String symbol = NUMBER_BEFORE_UNIT.matcher(typed).replaceFirst("");
        return PhysicalUnit.named(symbol)
                .map(PhysicalUnit::dimension)
                .orElse(Numbers.isCritical(symbol, Dimension.TEMPERATURE) ? Dimension.TEMPERATURE : Dimension.PRESSURE);
    }

    private Options put(Option option, List<?> list) {
        return new Options(Map.of(option, list), Map.of()).over(this);
    }

    private static BadInputException wrongCount(Option option, String typed) {
        return new BadInputException(option.name() + " = " + Names.quote(typed) + " is not allowed: it takes "
                + switch (option.count()) {
                    case 1, Option.ONE_OR_MORE -> "one value";
                    case Option.EACH -> "a value for each component, separated by commas or semicolons";
                    default -> option.count() + " values, separated by commas or semicolons";
                });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Options options && values.equals(options.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }
}
