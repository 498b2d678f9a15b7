package phaseatlas.fluid.typed;

import static phaseatlas.fluid.BadInputException.show;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.models.StateVariables;
import phaseatlas.formula.Dual;
import phaseatlas.formula.Expression;
import phaseatlas.formula.Formula;

/** What a formula amounts to at some values of its parameters. One that is no equation of state is refused. */
final class Analysis {
    /** Two poles this near are one. */
    private static final double SAME_POLE = 1e-9;

    /** Of Z − 1 or ares at zero density. */
    private static final double IDEAL = 1e-9;

    private static final int DENSITIES = 200;

    final double maxPacking;

    /** Whether the pressure runs away at {@link #maxPacking}, whatever T and x. */
    final boolean hasPole;

    final Function<StateVariables, Dual> energy;

    private final String result;
    private final Expression typed;
    private final Expression separated;
    private final Map<String, Double> parameters;

    Analysis(Formula formula, String result, Expression typed, Map<String, Double> parameters) {
        this.result = result;
        this.typed = typed;
        this.parameters = parameters;
        List<Pole.Zero> sampled = Sample.ALL.stream()
                .map(sample -> Pole.first(typed, sample, parameters))
                .toList();
        DoubleSummaryStatistics poles =
                sampled.stream().mapToDouble(Pole.Zero::y).summaryStatistics();
        boolean moves = poles.getMax() > poles.getMin() * (1 + SAME_POLE);
        maxPacking = maxPacking(
                formula.definitions().get("ymax"), moves ? coldestPole(sampled, poles.getMin()) : poles.getMin());
        hasPole = poles.getMax() < maxPacking * (1 + SAME_POLE);
        Separation.Value value = typed.in(new Separation(maxPacking, parameters));
        separated = value.whole();
        for (Sample sample : Sample.ALL) {
            requireNumbers(sample);
            requireIdealGas(sample);
        }
        requireOwnComponent();
        requireRepulsion();
        energy = result.equals("Z") ? FormulaEnergy.ofCompressibility(value) : FormulaEnergy.ofResidual(value);
    }

    /** The coefficients of component 1's residual energy in rising powers of η, up to an order. */
    double[] virialSeries(double temperature, int order) {
        VirialExpansion.Laurent series = expansion(Sample.PURE.at(temperature));
        double[] coefficients = new double[order + 1];
        for (int n = 1; n <= order; n++) {
            coefficients[n] = series.coefficient(n) / (result.equals("Z") ? n : 1);
        }
        return coefficients;
    }

    /** A soft core hardens as it cools, so its pole comes first at T = 0. One that runs off towards y = 0 is let go. */
    private double coldestPole(List<Pole.Zero> sampled, double least) {
        return sampled.stream()
                .mapToDouble(pole -> Pole.atZeroKelvin(typed, pole, parameters))
                .filter(y -> y > least / 2)
                .reduce(least, Math::min);
    }

    private double maxPacking(@Nullable Expression given, double pole) {
        if (given == null) {
            return Double.isFinite(pole) ? pole : 1;
        }
        if (!parameters.keySet().containsAll(given.variables())) {
            throw new BadInputException("ymax may depend on numbers and parameters only");
        }
        double value = given.value(name -> parameters.getOrDefault(name, Double.NaN));
        BadInputException.require(value >= 0.01 && value <= 100, "ymax", value, "from 0.01 to 100");
        if (pole < value * (1 - SAME_POLE)) {
            throw new BadInputException(result + " has a pole at y = " + show(pole) + ", below ymax = " + show(value));
        }
        return value;
    }

    private void requireNumbers(Sample sample) {
        for (int i = 1; i < DENSITIES; i++) {
            double y = maxPacking * i / DENSITIES;
            double value = value(sample, y);
            if (!Double.isFinite(value)) {
                throw new BadInputException(String.format(
                        Locale.ROOT,
                        "%s is %s at y = %.3g, %s. Look for ln or a root of a negative number, or a division by zero",
                        result,
                        Double.isNaN(value) ? "not a number (NaN)" : "infinite",
                        y,
                        described(sample)));
            }
        }
    }

    private void requireIdealGas(Sample sample) {
        VirialExpansion.Laurent series = expansion(sample);
        if (!series.regular()) {
            throw new BadInputException(result + " must be " + ideal() + " at zero density and a power series in y"
                    + " near it, but it is not (at " + described(sample) + ")");
        }
        double atZero = series.coefficient(0);
        if (Math.abs(atZero - ideal()) > IDEAL) {
            throw new BadInputException(
                    result + " must be " + ideal() + " at zero density, as in an ideal gas, but it is " + show(atZero)
                            + " (at " + described(sample) + ")");
        }
    }

    /** T and p are reduced by component 1's critical point, which must not move with the other component. */
    private void requireOwnComponent() {
        double alone = value(Sample.PURE, maxPacking / 2);
        double beside = value(new Sample(Sample.PURE.temperature(), 0, 1.7, 0.6, 2.9), maxPacking / 2);
        if (!(Math.abs(beside - alone) <= 1e-11 * (1 + Math.abs(alone)))) {
            throw new BadInputException(
                    result + " depends on a12, a22 or b2 even at x2 = 0, where there is no component 2");
        }
    }

    private void requireRepulsion() {
        if (hasPole && !(value(Sample.PURE, maxPacking * (1 - 1e-4)) > value(Sample.PURE, maxPacking * (1 - 1e-3)))) {
            throw new BadInputException("The pressure falls without bound towards y = " + show(maxPacking)
                    + ", so the fluid would collapse. To use the equation short of that, set a lower ymax");
        }
    }

    private int ideal() {
        return result.equals("Z") ? 1 : 0;
    }

    private double value(Sample sample, double y) {
        return typed.value(sample.variables(y, parameters));
    }

    private VirialExpansion.Laurent expansion(Sample sample) {
        return VirialExpansion.of(separated, sample.variables(0, parameters));
    }

    private static String described(Sample sample) {
        return "T = " + show(sample.temperature()) + " and x2 = " + show(sample.x2());
    }
}
