package phaseatlas.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem.Evaluation;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import phaseatlas.data.Misfit.Trial;
import phaseatlas.fluid.Interaction;
import phaseatlas.fluid.PairParameter;

/**
 * Levenberg and Marquardt's descent from one start, in those parameters that the points fix there. Its coordinates are
 * their changes, each in the span of its {@link FitRange}.
 */
final class FitDescent {
    private static final int MAX_TRIALS = 80;

    /** A sum of squares this small is as good as 0. */
    private static final double EXACT = 1e-2;

    /** In spans. The misses themselves are the results of searches, and a shorter step is lost in their error. */
    private static final double LEAST_STEP = 1e-8;

    Trial best;

    /** False if the trials ran out first. */
    boolean settled = true;

    private final Misfit misfit;
    private final Trial start;
    private final Sensitivity first;
    private final List<PairParameter> free;

    /** The optimiser asks for each several times. */
    private final Map<Interaction, Trial> trials = new HashMap<>();

    /** @param gain in the sum of squares and relative to it, that is not worth another step */
    FitDescent(Misfit misfit, Trial start, List<PairParameter> fitted, double gain) {
        this.misfit = misfit;
        this.start = start;
        best = start;
        trials.put(start.pair(), start);
        first = new Sensitivity(misfit, start, fitted);
        free = first.fixed;
        if (!free.isEmpty()) {
            descend(gain);
        }
    }

    private void descend(double gain) {
        try {
            new LevenbergMarquardtOptimizer()
                    .withParameterRelativeTolerance(LEAST_STEP)
                    .optimize(new LeastSquaresBuilder()
                            .model(new Misses())
                            .lazyEvaluation(true)
                            .start(new double[free.size()])
                            .target(new double[Misfit.MISSES * misfit.points.size()])
                            .parameterValidator(changes -> changes(pair(changes.toArray())))
                            .checker((iteration, before, now) ->
                                    squares(before) - squares(now) < gain * (EXACT + squares(now)))
                            .maxEvaluations(MAX_TRIALS)
                            .maxIterations(MAX_TRIALS)
                            .build());
        } catch (MathIllegalStateException unfinished) {
            settled = false;
        }
    }

    private static double squares(Evaluation evaluation) {
        return Math.pow(evaluation.getCost(), 2);
    }

    private Interaction pair(double[] changes) {
        Interaction pair = start.pair();
        for (int i = 0; i < changes.length; i++) {
            FitRange range = FitRange.of(free.get(i));
            pair = pair.with(free.get(i), range.clamp(pair.get(free.get(i)) + changes[i] * range.span()));
        }
        return pair;
    }

    private RealVector changes(Interaction pair) {
        return new ArrayRealVector(free.stream()
                .mapToDouble(each -> (pair.get(each) - start.pair().get(each))
                        / FitRange.of(each).span())
                .toArray());
    }

    private Trial trial(double[] changes) {
        Trial trial = trials.computeIfAbsent(pair(changes), pair -> misfit.from(best, pair));
        best = trial.squares() < best.squares() ? trial : best;
        return trial;
    }

    private final class Misses implements ValueAndJacobianFunction {
        @Override
        public RealVector computeValue(double[] changes) {
            return new ArrayRealVector(trial(changes).misses(), false);
        }

        @Override
        public RealMatrix computeJacobian(double[] changes) {
            Trial trial = trial(changes);
            return (trial.pair().equals(start.pair()) ? first : new Sensitivity(misfit, trial, free)).jacobian(free);
        }

        @Override
        public Pair<RealVector, RealMatrix> value(RealVector changes) {
            return Pair.create(computeValue(changes.toArray()), computeJacobian(changes.toArray()));
        }
    }
}
