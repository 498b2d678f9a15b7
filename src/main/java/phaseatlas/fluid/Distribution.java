package phaseatlas.fluid;

import org.apache.commons.math3.distribution.BetaDistribution;

/** A beta distribution of molar mass on [lightest, heaviest], in g/mol. Variance 0 is a single substance. */
public record Distribution(double mean, double variance, double lightest, double heaviest) {
    public static final Distribution DEFAULT = new Distribution(96, 0, 16, 200);

    private static final double MAX_MASS = 1e8;

    public Distribution {
        BadInputException.require(lightest >= 0, "the lower end of mass-range", lightest, "at least 0");
        if (!(heaviest > lightest && heaviest <= MAX_MASS)) {
            BadInputException.require(
                    false,
                    "the upper end of mass-range",
                    heaviest,
                    "above " + BadInputException.show(lightest) + " and at most 1e8");
        }
        if (!(mean > lightest && mean < heaviest)) {
            BadInputException.require(
                    false,
                    "mean",
                    mean,
                    "between " + BadInputException.show(lightest) + " and " + BadInputException.show(heaviest)
                            + " g/mol");
        }
        double limit = (mean - lightest) * (heaviest - mean);
        if (!(variance >= 0 && variance < limit)) {
            BadInputException.require(
                    false,
                    "variance",
                    variance,
                    "at least 0 and below " + BadInputException.show(limit) + " for a mean of "
                            + BadInputException.show(mean));
        }
    }

    public Distribution withMean(double newMean) {
        return new Distribution(newMean, variance, lightest, heaviest);
    }

    public Distribution withVariance(double newVariance) {
        return new Distribution(mean, newVariance, lightest, heaviest);
    }

    /** The variance of two spikes at the ends of the range, which no beta distribution reaches. */
    public double varianceLimit() {
        return (mean - lightest) * (heaviest - mean);
    }

    /** f(I) per g/mol. The variance must be positive. */
    public double density(double mass) {
        return new BetaDistribution(null, alpha(), beta()).density((mass - lightest) / width()) / width();
    }

    double width() {
        return heaviest - lightest;
    }

    double alpha() {
        return (varianceLimit() / variance - 1) * (mean - lightest) / width();
    }

    double beta() {
        return (varianceLimit() / variance - 1) * (heaviest - mean) / width();
    }
}
