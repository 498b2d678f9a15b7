package phaseatlas.fluid;

import java.math.BigDecimal;
import java.math.MathContext;

/** Input that cannot be used. The message is written for the user: it names the value and what is allowed. */
public class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Throws "name = value is not allowed: it must be ..." unless {@code ok} holds and the value is finite. */
    public static void require(boolean ok, String name, double value, String allowed) {
        if (!ok || !Double.isFinite(value)) {
            throw new BadInputException(name + " = " + show(value) + " is not allowed: it must be " + allowed);
        }
    }

    /** A number as a message shows it, in any locale. */
    public static String show(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros();
        return Math.abs(value) >= 1 && Math.abs(value) < 1e9 ? rounded.toPlainString() : rounded.toString();
    }
}
