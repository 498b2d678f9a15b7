package phaseatlas.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import phaseatlas.data.Misfit.Trial;
import phaseatlas.fluid.Interaction;
import phaseatlas.fluid.PairParameter;
import phaseatlas.numerics.Parallel;

/** How the misses of a trial change with the parameters, each in the span of its {@link FitRange}, and so how well the points fix them. */
final class Sensitivity {
    /** In spans. */
    private static final double STEP = 5e-5;

    /** A point that moves by more units in that step has changed its counterpart, and has no derivative. */
    private static final double JUMP = 5;

    /** In spans. A greater error leaves even the sign of most values open. */
    private static final double VAGUE = 1.0 / 3;

    /** Those that the points fix. Of parameters that make up for each other, it is the first. */
    final List<PairParameter> fixed = new ArrayList<>();

    private final Misfit misfit;
    private final Trial trial;
    private final List<PairParameter> parameters;
    private final List<RealVector> columns;
    private final Map<PairParameter, String> whyNot = new EnumMap<>(PairParameter.class);

    Sensitivity(Misfit misfit, Trial trial, List<PairParameter> parameters) {
        this.misfit = misfit;
        this.trial = trial;
        this.parameters = parameters;
        columns = Parallel.map(parameters, parameter -> column(misfit, trial, parameter));
        List<RealVector> basis = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            RealVector own = columns.get(i);
            for (RealVector earlier : basis) {
                own = own.subtract(own.projection(earlier));
            }
            PairParameter parameter = parameters.get(i);
            // The nearest states stray from an isotherm a little, which must not pass for a second one.
            if (parameter == PairParameter.SLOPE && fixed.contains(PairParameter.KIJ) && isOneIsotherm(misfit.points)) {
                whyNot.put(parameter, "they lie on one isotherm");
            } else if (!(own.getNorm() > 1)) {
                whyNot.put(
                        parameter,
                        columns.get(i).getNorm() > 1
                                ? "the other parameters make up for it"
                                : "they hardly depend on it");
            } else {
                fixed.add(parameter);
                basis.add(own);
            }
        }
    }

    RealMatrix jacobian(List<PairParameter> some) {
        RealMatrix jacobian = new Array2DRowRealMatrix(Misfit.MISSES * misfit.points.size(), some.size());
        for (int j = 0; j < some.size(); j++) {
            jacobian.setColumnVector(j, columns.get(parameters.indexOf(some.get(j))));
        }
        return jacobian;
    }

    /** At a minimum: one for each parameter, with a warning for each that the points leave open. */
    List<FittedParameter> estimates(List<String> warnings) {
        Map<PairParameter, FittedParameter> estimates = new EnumMap<>(PairParameter.class);
        if (!fixed.isEmpty()) {
            RealMatrix jacobian = jacobian(fixed);
            RealMatrix inverse = new LUDecomposition(jacobian.transpose().multiply(jacobian))
                    .getSolver()
                    .getInverse();
            for (int j = 0; j < fixed.size(); j++) {
                Map<PairParameter, Double> correlations = new EnumMap<>(PairParameter.class);
                for (int k = 0; k < fixed.size(); k++) {
                    correlations.put(
                            fixed.get(k),
                            inverse.getEntry(j, k) / Math.sqrt(inverse.getEntry(j, j) * inverse.getEntry(k, k)));
                }
                PairParameter parameter = fixed.get(j);
                correlations.remove(parameter);
                double error = error(inverse.getEntry(j, j), jacobian.operate(inverse.getColumnVector(j)));
                estimates.put(
                        parameter,
                        new FittedParameter(
                                parameter, error * FitRange.of(parameter).span(), correlations));
                if (error > VAGUE) {
                    warnings.add("These points hardly fix " + parameter.symbol()
                            + ": its error is about as large as such values are.");
                }
            }
        }
        whyNot.forEach((parameter, why) -> {
            estimates.put(parameter, new FittedParameter(parameter, Double.NaN, Map.of()));
            warnings.add("These points cannot fix " + parameter.symbol() + ", since " + why
                    + ". Its value is not a fitted one.");
        });
        return List.copyOf(estimates.values());
    }

    /**
     * The greatest of three estimates. The first takes the deviations to be independent and of one size. But a model's
     * error runs alike along a whole isotherm, so the others ask how hard single points, and whole cuts, pull.
     *
     * @param variance the parameter's, if every miss had a variance of 1
     * @param influence how far each miss moves the parameter
     */
    private double error(double variance, RealVector influence) {
        double[] misses = trial.misses();
        Map<Measurement, Double> pulls = new LinkedHashMap<>();
        int freedom = -fixed.size();
        for (int i = 0; i < misfit.points.size(); i++) {
            Measurement point = misfit.points.get(i);
            if (!Misfit.isIdle(point)) {
                freedom += Math.max(0, point.conditions());
                for (int k = Misfit.MISSES * i; k < Misfit.MISSES * (i + 1); k++) {
                    pulls.merge(point, influence.getEntry(k) * misses[k], Double::sum);
                }
            }
        }
        double error = freedom > 0 ? Math.sqrt(variance * trial.squares() / freedom) : Double.NaN;
        if (misfit.twoPhase.isEmpty()) {
            return error;
        }
        Map<Measurement, Double> loose = new LinkedHashMap<>(pulls);
        List<Double> ofCuts = new ArrayList<>();
        for (MeasuredCut cut : MeasuredCut.in(List.copyOf(pulls.keySet()))) {
            ofCuts.add(cut.points().stream()
                    .map(loose::remove)
                    .filter(Objects::nonNull)
                    .mapToDouble(pull -> pull)
                    .sum());
        }
        ofCuts.addAll(loose.values());
        return Math.max(error, Math.max(scatter(pulls.values()), scatter(ofCuts)));
    }

    /** The standard error of the sum of independent terms, of which the fit has used up one for each parameter. */
    private double scatter(Collection<Double> terms) {
        double squares = terms.stream().mapToDouble(term -> term * term).sum();
        return terms.size() > fixed.size() ? Math.sqrt(squares * terms.size() / (terms.size() - fixed.size())) : 0;
    }

    private static RealVector column(Misfit misfit, Trial trial, PairParameter parameter) {
        Interaction pair = trial.pair();
        double[] here = trial.misses();
        double[] slopes = misfit.beside(
                        trial,
                        pair.with(
                                parameter,
                                pair.get(parameter)
                                        + STEP * FitRange.of(parameter).span()))
                .misses();
        for (int from = 0; from < here.length; from += Misfit.MISSES) {
            boolean jumped = false;
            for (int k = from; k < from + Misfit.MISSES; k++) {
                jumped |= !(Math.abs(slopes[k] - here[k]) < JUMP);
                slopes[k] = (slopes[k] - here[k]) / STEP;
            }
            if (jumped) {
                Arrays.fill(slopes, from, from + Misfit.MISSES, 0);
            }
        }
        return new ArrayRealVector(slopes, false);
    }

    private static boolean isOneIsotherm(List<Measurement> points) {
        List<Measurement> telling =
                points.stream().filter(point -> !Misfit.isIdle(point)).toList();
        double mean =
                telling.stream().mapToDouble(Measurement::kelvin).average().orElse(Double.NaN);
        return telling.stream().allMatch(point -> MeasuredCut.near(point, false, mean));
    }
}
