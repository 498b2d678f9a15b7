package phaseatlas.io.options;

import java.math.BigDecimal;
import java.util.List;
import phaseatlas.fluid.BadInputException;

/** The composition, temperature and pressure of a flash or an envelope, as named options. */
public final class FeedOptions {
    private static final Option X = Option.number("x", "", "The feed's mole fraction of component 2.", "x2", "z", "z2");
    private static final Option X1 = Option.number("x1", "", "In place of x: that of component 1.", "z1");
    public static final Option AT_T = Option.number(
                    "at-t", "T_c", "The temperature, such as 280K or 1.2Tc.", "T", "temperature")
            .taking(Option.Kind.TEMPERATURE);
    public static final Option AT_P = Option.number(
                    "at-p", "p_c", "The pressure, such as 45bar or 0.5pc.", "p", "pressure")
            .taking(Option.Kind.PRESSURE);

    /** Options that set the same thing. */
    static final List<Option> COMPOSITIONS = List.of(X, X1);

    public static final List<Option> ALL = List.of(X, X1, AT_T, AT_P);

    private FeedOptions() {}

    /** The mole fraction of component 2. */
    public static double x(Options options) {
        if (!options.has(X1)) {
            return options.number(X)
                    .orElseThrow(() -> new BadInputException(
                            "The feed needs x, the mole fraction of component 2, or else x1, that of component 1"));
        }
        double first = options.numbers(X1)[0];
        BadInputException.require(first >= 0 && first <= 1, "x1", first, "from 0 to 1");
        return BigDecimal.ONE.subtract(BigDecimal.valueOf(first)).doubleValue();
    }
}
