package phaseatlas.virial;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import phaseatlas.fluid.BadInputException;

/**
 * One split of the Yukawa fluid at one temperature, and the three series that come of it.
 *
 * @param order where to truncate them; if empty, each where its errors stop supporting it
 */
public record Study(Split split, double temperature, OptionalInt order) {
    /** The state of the paper's middle isotherm. */
    public static final Study PAPER = new Study(Split.PAPER, 1.5, OptionalInt.empty());

    /** Far above any Boyle temperature. */
    private static final double HOTTEST = 1e6;

    /** The series, with the fluid that each describes. */
    public enum Series {
        /** The full fluid by its own coefficients. */
        CONVENTIONAL,
        /** The full fluid by the short-range coefficients and the mean field. */
        AUGMENTED,
        /** The short-range fluid: the excluded-volume pressure. */
        SHORT_RANGE
    }

    /** How far a series lies from the simulated Z: the root of the mean square over some densities. */
    public record Deviation(int order, double dilute, double dense, double denseError) {
        /** The paper finds its series accurate up to this density. */
        public static final double DILUTE_UP_TO = 0.6;
    }

    public Study {
        BadInputException.require(
                temperature >= Quadrature.COLDEST && temperature <= HOTTEST, "t", temperature, "from 0.3 to 1e6");
        order.ifPresent(
                n -> BadInputException.require(n >= 2 && n <= MayerSampler.MAX_ORDER, "order", n, "from 2 to 10"));
    }

    public Study withSplit(Split newSplit) {
        return new Study(newSplit, temperature, order);
    }

    public Study at(double newTemperature) {
        return new Study(split, newTemperature, order);
    }

    public Study withOrder(OptionalInt newOrder) {
        return new Study(split, temperature, newOrder);
    }

    /** The series with all the coefficients at hand. */
    public VirialSeries whole(Series series, Tables tables) {
        return switch (series) {
            case CONVENTIONAL -> VirialSeries.of(split.full(), tables);
            case AUGMENTED -> VirialSeries.augmented(split, tables);
            case SHORT_RANGE -> VirialSeries.of(split.shortRange(), tables);
        };
    }

    /** The series at this temperature, truncated. */
    public Coefficients truncated(Series series, Tables tables) {
        Coefficients all = whole(series, tables).at(temperature);
        return all.upTo(order.orElseGet(all::supportedOrder));
    }

    /**
     * The series for a coexistence curve, which has one order for all temperatures: the chosen one, or else the highest
     * that has a critical point and is supported there. B₂ alone has none.
     */
    public VirialSeries forCoexistence(Series series, Tables tables) {
        VirialSeries whole = whole(series, tables);
        if (order.isPresent()) {
            return whole.upTo(Math.max(3, order.getAsInt()));
        }
        for (int n = whole.order(); n >= Tables.FIRST_ORDER; n--) {
            VirialSeries shorter = whole.upTo(n);
            if (shorter.criticalTemperature().filter(shorter::supportedAt).isPresent()) {
                return shorter;
            }
        }
        return whole.upTo(3);
    }

    /** The simulated states of the fluid that the series describes: none, except at the paper's z and temperatures. */
    public List<SimulatedIsotherm.Point> simulated(Series series) {
        return Evidence.isotherm(series == Series.SHORT_RANGE ? split.shortRange() : split.full(), temperature)
                .map(SimulatedIsotherm::points)
                .orElse(List.of());
    }

    /** The deviation from simulation at each order at hand, whatever order is chosen. */
    public List<Deviation> deviations(Series series, Tables tables) {
        List<SimulatedIsotherm.Point> states = simulated(series);
        Coefficients all = whole(series, tables).at(temperature);
        List<Deviation> deviations = new ArrayList<>();
        for (int n = 3; n <= all.order() && !states.isEmpty(); n++) {
            RootMeanSquare dilute = new RootMeanSquare();
            RootMeanSquare dense = new RootMeanSquare();
            RootMeanSquare noise = new RootMeanSquare();
            for (SimulatedIsotherm.Point state : states) {
                Estimate z = all.upTo(n).compressibility(state.density());
                boolean isDense = state.density() > Deviation.DILUTE_UP_TO;
                (isDense ? dense : dilute)
                        .add(z.value() - state.compressibility().value());
                if (isDense) {
                    noise.add(Math.hypot(z.error(), state.compressibility().error()));
                }
            }
            deviations.add(new Deviation(n, dilute.value(), dense.value(), noise.value()));
        }
        return deviations;
    }

    private static final class RootMeanSquare {
        private double sum;
        private int count;

        void add(double value) {
            sum += value * value;
            count++;
        }

        double value() {
            return Math.sqrt(sum / count);
        }
    }
}
