package phaseatlas.virial;

import org.apache.commons.math3.stat.StatUtils;

/** A value and its standard error. */
public record Estimate(double value, double error) {
    /** The mean of independent measurements. */
    static Estimate mean(double[] measurements) {
        return new Estimate(
                StatUtils.mean(measurements), Math.sqrt(StatUtils.variance(measurements) / measurements.length));
    }
}
