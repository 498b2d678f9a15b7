package phaseatlas.formula;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A parsed text: statements of the form {@code name = expression} and {@code parameter name = number in [from, to]}.
 *
 * @param definitions each written out in the given names and the parameters, which are its variables
 */
public record Formula(Map<String, Expression> definitions, List<Parameter> parameters) {
    public static final int MAX_LENGTH = 10_000;
    public static final int MAX_OPERATIONS = 500;
    public static final int MAX_NESTING = 40;
    public static final int MAX_PARAMETERS = 12;

    /** A named number with its range. */
    public record Parameter(String name, double value, double from, double to) {}

    public Formula {
        definitions = Map.copyOf(definitions);
        parameters = List.copyOf(parameters);
    }

    /**
     * Throws {@link FormulaException} at the first fault.
     *
     * @param given the names that need no definition
     * @param replaceable those of them that a statement may define anew, unless they were used above it
     * @param adjustable those of these that may also be made a parameter
     */
    public static Formula parse(String text, List<String> given, Set<String> replaceable, Set<String> adjustable) {
        return new Parser(text, given, replaceable, adjustable).formula();
    }
}
