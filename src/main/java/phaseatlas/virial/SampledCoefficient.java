package phaseatlas.virial;

import java.util.stream.IntStream;
import phaseatlas.fluid.BadInputException;

/** One virial coefficient of one potential, as a smooth function of β = 1/T for T ≥ {@link #COLDEST}. */
public final class SampledCoefficient {
    public static final double COLDEST = SampledTemperatures.COLDEST;

    /** Cold values are up to a million times the warm ones, and their rounding spreads over all of the range. */
    private static final int DIGITS = 12;

    private final MayerSampler source;
    private final double[] values;
    private final double[] errors;

    SampledCoefficient(MayerSampler source, double[] values, double[] errors) {
        if (values.length != SampledTemperatures.COUNT || errors.length != SampledTemperatures.COUNT) {
            throw new BadInputException("The table needs " + SampledTemperatures.COUNT + " values and as many errors");
        }
        this.source = source;
        this.values = values;
        this.errors = errors;
    }

    /** Reads what {@link #toText} wrote. */
    public static SampledCoefficient parse(String text) {
        TableText table = new TableText(text);
        MayerSampler source = new MayerSampler(
                new Yukawa(table.number("z")), (int) table.number("order"), (long) table.number("samples"), (long)
                        table.number("seed"));
        return new SampledCoefficient(source, table.numbers("value"), table.numbers("error"));
    }

    /** The run that gives this result. */
    public MayerSampler source() {
        return source;
    }

    /** β = 0 gives hard spheres. */
    public Estimate at(double beta) {
        if (!(beta >= 0 && beta <= 1 / COLDEST)) {
            BadInputException.require(false, "T", 1 / beta, "at least 0.7");
        }
        return new Estimate(
                SampledTemperatures.interpolate(values, beta),
                Math.hypot(
                        SampledTemperatures.interpolateError(errors, beta),
                        SampledTemperatures.truncation(values, beta)));
    }

    public String toText() {
        String z = Double.toString(source.potential().z());
        return TableText.head(
                        "A virial coefficient of the Yukawa fluid by Mayer sampling, in units of sigma and epsilon.",
                        "sample --z " + z + " --order " + source.order() + " --samples " + source.samples() + " --seed "
                                + source.seed())
                + "z = " + z + "\norder = " + source.order() + "\nsamples = " + source.samples() + "\nseed = "
                + source.seed() + "\n"
                + TableText.line(
                        "beta",
                        DIGITS,
                        IntStream.range(0, SampledTemperatures.COUNT)
                                .mapToDouble(SampledTemperatures::beta)
                                .toArray())
                + TableText.line("value", DIGITS, values)
                + TableText.line("error", 3, errors);
    }
}
