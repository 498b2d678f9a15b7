package phaseatlas.io.options;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phaseatlas.units.Dimension;

/**
 * One named setting. It goes by the same name on the command line, in a case list and in a workspace.
 *
 * @param count how many values it takes, or {@link #ANY}, {@link #EACH} or {@link #ONE_OR_MORE}
 * @param unit the unit of a bare number, or nothing
 * @param flags its names on the command line, the usual one first
 * @param aliases further names that people give it in files
 */
public record Option(List<String> flags, Kind kind, int count, String unit, String meaning, List<String> aliases) {
    /** The count of an option that takes a list of any length. */
    public static final int ANY = Integer.MAX_VALUE;

    /** That of one that takes a value for each component. */
    static final int EACH = Integer.MAX_VALUE - 1;

    /** That of one that takes a single number for a binary, and may take a list for more components. */
    static final int ONE_OR_MORE = Integer.MAX_VALUE - 2;

    /** What a value is. */
    public enum Kind {
        NUMBER,
        TEXT,
        TEMPERATURE,
        PRESSURE,
        /** The end of an axis, which may be a temperature, a pressure or neither. */
        LIMIT,
        /** A number, or the word auto. */
        NUMBER_OR_AUTO;

        public Optional<Dimension> dimension() {
            return switch (this) {
                case TEMPERATURE -> Optional.of(Dimension.TEMPERATURE);
                case PRESSURE -> Optional.of(Dimension.PRESSURE);
                default -> Optional.empty();
            };
        }
    }

    public static Option number(String name, String unit, String meaning, String... aliases) {
        return new Option(List.of(name), Kind.NUMBER, 1, unit, meaning, List.of(aliases));
    }

    public static Option text(String name, String meaning, String... aliases) {
        return new Option(List.of(name), Kind.TEXT, 1, "", meaning, List.of(aliases));
    }

    /** The same option, taking values of another kind. */
    public Option taking(Kind newKind) {
        return new Option(flags, newKind, count, unit, meaning, aliases);
    }

    /** The same option, taking a list of that length. */
    public Option times(int newCount) {
        return new Option(flags, kind, newCount, unit, meaning, aliases);
    }

    /** The same option, explained otherwise. */
    Option meaning(String newMeaning) {
        return new Option(flags, kind, count, unit, newMeaning, aliases);
    }

    /** The same option, with a second name on the command line. */
    Option or(String flag) {
        return new Option(List.of(name(), flag), kind, count, unit, meaning, aliases);
    }

    /** Whether a bare temperature or pressure is reduced, and so may be written with Tc or pc. */
    boolean isReduced() {
        return kind == Kind.LIMIT || unit.endsWith("_c");
    }

    boolean takes(int values) {
        return switch (count) {
            case ANY -> true;
            case EACH -> values >= 2;
            case ONE_OR_MORE -> values >= 1;
            default -> count == values;
        };
    }

    /** Whether the number of its values follows from the number of components. */
    public boolean followsComponents() {
        return count == EACH || count == ONE_OR_MORE;
    }

    public String name() {
        return flags.get(0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Option option && name().equals(option.name());
    }

    @Override
    public int hashCode() {
        return name().hashCode();
    }

    Stream<String> names() {
        return Stream.concat(flags.stream(), aliases.stream());
    }
}
