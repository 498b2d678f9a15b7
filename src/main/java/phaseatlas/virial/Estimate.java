package phaseatlas.virial;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.apache.commons.math3.stat.StatUtils;

/** A value and its standard error. */
public record Estimate(double value, double error) {
    /** As many digits as are shown of a value whose error lies beyond them. */
    private static final int DIGITS = 7;

    /** The mean of independent measurements. */
    static Estimate mean(double[] measurements) {
        return new Estimate(
                StatUtils.mean(measurements), Math.sqrt(StatUtils.variance(measurements) / measurements.length));
    }

    /** "1.403 ± 0.012", with two digits of the error, in any locale. */
    public String show() {
        if (error < Math.pow(10, -DIGITS) * Math.max(1, Math.abs(value))) {
            return new BigDecimal(value, new MathContext(DIGITS))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        BigDecimal rounded = new BigDecimal(error, new MathContext(2));
        return new BigDecimal(value)
                        .setScale(rounded.scale(), RoundingMode.HALF_EVEN)
                        .toPlainString() + " ± " + rounded.toPlainString();
    }
}
