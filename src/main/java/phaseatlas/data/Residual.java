package phaseatlas.data;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import phaseatlas.data.Deviations.Quantity;
import phaseatlas.equilibrium.State;
import phaseatlas.fluid.Scale;

/**
 * A measurement beside the model's counterpart. Differences are model less measured, and NaN where nothing was
 * measured. A bubble point or tie line is compared at its own T and x, or on an isobar at its own p and x. A dew point or
 * two liquids are compared at their own T and p, and three phases at their own T, where the model has such a state.
 * Everything else is compared with the model's nearest state.
 *
 * @param prediction the model's state, in the same units and with every quantity that it has
 * @param deviations of what that comparison does not hold, and of what it holds from one that holds others
 */
public record Residual(
        Measurement measurement, Measurement prediction, Scale scale, Match match, Map<Quantity, Double> deviations) {
    /** Deviations of 0.2 % in T, 1 % in p and 0.01 in x count alike, which is about how well each is measured. */
    static final double TEMPERATURE_UNIT = 0.002;

    static final double PRESSURE_UNIT = 0.01;
    static final double COMPOSITION_UNIT = 0.01;

    /** In logit x, for one of two liquids, so that a solubility of 1e-5 counts by its relative error. */
    static final double CLOUD_UNIT = 0.05;

    /** How the prediction stands to the measurement. */
    public enum Match {
        MATCHED(""),
        /** The model has the state, but a further phase is more stable: it splits the liquid, as a rule. */
        METASTABLE("metastable"),
        /** The model has no such state there, as beyond its critical point, so its nearest stands in. */
        NEAREST("nearest"),
        /** The model has no state of that kind. Another may stand in. */
        ABSENT("none"),
        /** One component alone. It is compared with the model's boiling point, and has no part in the fit. */
        PURE("pure");

        private final String remark;

        Match(String remark) {
            this.remark = remark;
        }

        /** A word for a table, which is empty for a plain match. */
        public String remark() {
            return remark;
        }
    }

    public Residual {
        deviations = Map.copyOf(deviations);
    }

    /** One that deviates in all that was measured, apart from what is held. */
    static Residual of(Measurement measurement, Measurement prediction, Scale scale, Match match, Quantity... held) {
        Map<Quantity, Double> deviations = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            double deviation = quantity.between(prediction, measurement);
            if (Double.isFinite(deviation) && !List.of(held).contains(quantity)) {
                deviations.put(quantity, deviation);
            }
        }
        return new Residual(measurement, prediction, scale, match, deviations);
    }

    /** With those deviations of another comparison that it lacks. */
    Residual completedBy(Residual other) {
        Map<Quantity, Double> both = new HashMap<>(other.deviations);
        both.putAll(deviations);
        return new Residual(measurement, prediction, scale, match, both);
    }

    /** One for which the model has nothing to show. */
    static Residual without(Measurement measurement, Scale scale, Match match) {
        return of(measurement, new Measurement(measurement.kind(), Double.NaN, Double.NaN, Double.NaN), scale, match);
    }

    public Measurement.Kind kind() {
        return measurement.kind();
    }

    /** False if another state, or none, stands in for the measured one. */
    public boolean matched() {
        return match != Match.NEAREST && match != Match.ABSENT;
    }

    /** In reduced units. */
    public State measured() {
        return measurement.state(scale);
    }

    /** In reduced units. */
    public State model() {
        return prediction.state(scale);
    }

    /** The relative difference in T. */
    public double temperature() {
        return prediction.kelvin() / measurement.kelvin() - 1;
    }

    /** The relative difference in p. */
    public double pressure() {
        return prediction.pascal() / measurement.pascal() - 1;
    }

    public double x() {
        return prediction.x() - measurement.x();
    }

    public double y() {
        return prediction.y() - measurement.y();
    }

    public double secondX() {
        return prediction.secondX() - measurement.secondX();
    }

    /** Those of a point on a line, in units of the usual errors. Far off, p counts by its logarithm, since it spans decades. */
    double[] misses() {
        return DoubleStream.of(
                        temperature() / TEMPERATURE_UNIT,
                        Math.copySign(Math.log1p(Math.abs(pressure())), pressure()) / PRESSURE_UNIT,
                        liquidMiss(prediction.x(), measurement.x()),
                        liquidMiss(prediction.secondX(), measurement.secondX()),
                        y() / COMPOSITION_UNIT)
                .map(miss -> Double.isNaN(miss) ? 0 : miss)
                .toArray();
    }

    double squares() {
        return squares(misses());
    }

    static double squares(double[] misses) {
        double sum = 0;
        for (double miss : misses) {
            sum += miss * miss;
        }
        return sum;
    }

    /** The difference in ln(x/(1 − x)). */
    static double logRatio(double x, double other) {
        return Math.log(x / other * (1 - other) / (1 - x));
    }

    /** A fraction printed as 0 or 1 has no logit. */
    private double liquidMiss(double model, double measured) {
        double relative = matched() && measurement.hasTwoLiquids()
                ? logRatio(Math.max(Double.MIN_NORMAL, Math.min(Math.nextDown(1.0), model)), measured)
                : Double.NaN;
        return Double.isFinite(relative) ? relative / CLOUD_UNIT : (model - measured) / COMPOSITION_UNIT;
    }
}
