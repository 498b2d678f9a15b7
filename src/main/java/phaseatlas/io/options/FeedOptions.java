package phaseatlas.io.options;

import java.math.BigDecimal;
import java.util.List;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Feed;

/** The composition, temperature and pressure of a flash or an envelope, as named options. */
public final class FeedOptions {
    private static final Option X = Option.number("x", "", "The feed's mole fraction of component 2.", "x2", "z2");
    private static final Option X1 = Option.number("x1", "", "In place of x: that of component 1.", "z1");
    private static final Option Z = Option.number(
                    "z", "", "In place of x: all mole fractions, adding up to 1 or to 100.")
            .times(Option.ONE_OR_MORE);
    static final Option MOLAR_MASS = Option.number(
                    "molar-mass", "g/mol", "For the mass densities of substances that are not in the tables.")
            .times(Option.EACH);
    public static final Option AT_T = Option.number(
                    "at-t", "T_c", "The temperature, such as 280K or 1.2Tc.", "T", "temperature")
            .taking(Option.Kind.TEMPERATURE);
    public static final Option AT_P = Option.number(
                    "at-p", "p_c", "The pressure, such as 45bar or 0.5pc.", "p", "pressure")
            .taking(Option.Kind.PRESSURE);

    /** Options that set the same thing. */
    static final List<Option> COMPOSITIONS = List.of(X, X1, Z);

    /** Those that leave the fluid as it is. */
    static final List<Option> STATE = List.of(X, X1, Z, AT_T, AT_P);

    public static final List<Option> ALL = List.of(X, X1, Z, MOLAR_MASS, AT_T, AT_P);

    private FeedOptions() {}

    /** The mole fractions of so many components. A lone z is x. */
    static List<Double> z(Options options, int components) {
        List<Option> given = COMPOSITIONS.stream().filter(options::has).toList();
        MixtureOptions.requireOne(given);
        if (options.size(Z) > 1 || (components > 2 && options.has(Z))) {
            return Feed.normalised(components, options.numbers(Z));
        }
        if (components > 2 || given.isEmpty()) {
            throw new BadInputException(
                    components > 2
                            ? "A feed of " + components + " components needs z, with the mole fraction of each"
                            : "The feed needs x, the mole fraction of component 2, or else x1, that of component 1");
        }
        double one = options.numbers(given.get(0))[0];
        BadInputException.require(one >= 0 && one <= 1, options.has(X1) ? "x1" : "the feed's x", one, "from 0 to 1");
        double other = BigDecimal.ONE.subtract(BigDecimal.valueOf(one)).doubleValue();
        return options.has(X1) ? List.of(one, other) : List.of(other, one);
    }
}
