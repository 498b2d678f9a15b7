package phaseatlas.data;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns a column of a distribution into an amount for each mass, none of them negative. */
public final class Amounts {
    /** The baseline of a chromatogram may dip by this share of its peak. */
    private static final double NOISE = 0.05;

    private Amounts() {}

    /** Each mass gets the step by which the sum rises to it, or falls from it if the sum starts at the heavy end. */
    public static double[] steps(double[] sums) {
        int last = sums.length - 1;
        boolean rising = sums[last] > sums[0];
        return IntStream.rangeClosed(0, last)
                .mapToDouble(i -> sums[i] - (rising ? (i == 0 ? 0 : sums[i - 1]) : i == last ? 0 : sums[i + 1]))
                .toArray();
    }

    /** Whether amounts that are not said to be summed up only ever rise or fall, to all of 1 or 100. */
    public static boolean looksCumulative(double[] values) {
        if (values.length < 5) {
            return false;
        }
        double top = Math.max(values[0], values[values.length - 1]);
        boolean whole = Math.abs(top - 1) < 0.005 || Math.abs(top - 100) < 0.5;
        return whole
                && Arrays.stream(steps(values)).allMatch(step -> step >= 0)
                && Arrays.stream(values).sum() > 2.5 * top;
    }

    /** The place of a value that is too negative for noise, or -1. */
    public static int tooNegative(double[] values) {
        double peak = Arrays.stream(values).max().orElse(0);
        return IntStream.range(0, values.length)
                .filter(i -> values[i] < -NOISE * Math.max(0, peak))
                .findFirst()
                .orElse(-1);
    }

    /**
     * Sets the baseline to zero: the negative values, and both ends as far as they stay within the same noise. Keeping
     * only the positive half of the noise would drag the number average towards the light end.
     */
    public static double[] withoutBaseline(double[] values) {
        double noise = -Math.min(0, Arrays.stream(values).min().orElse(0));
        int[] signal =
                IntStream.range(0, values.length).filter(i -> values[i] > noise).toArray();
        return IntStream.range(0, values.length)
                .mapToDouble(i -> signal.length == 0 || i < signal[0] || i > signal[signal.length - 1]
                        ? 0
                        : Math.max(0, values[i]))
                .toArray();
    }
}
