package phaseatlas.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import phaseatlas.equilibrium.State;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;

/** Traced lines of one kind, asked for the state nearest to a measured one. */
final class Locus {
    /** Interpolated states per step of a line, from which the search on the true curve starts. */
    private static final int SAMPLES = 8;

    /** In parts of a step. The distance is stationary there, so its error is the square of this. */
    private static final double TOLERANCE = 1e-6;

    private record Sample(Node from, Node to, double fraction, List<State> phases) {}

    private final ImplicitCurve curve;
    private final Function<double[], List<State>> phases;
    private final List<Sample> samples = new ArrayList<>();

    Locus(ImplicitCurve curve, Function<double[], List<State>> phases) {
        this.curve = curve;
        this.phases = phases;
    }

    /** Adds one step of a line. */
    void add(Node from, Node to) {
        for (int k = 0; k < SAMPLES; k++) {
            double fraction = (k + 0.5) / SAMPLES;
            samples.add(new Sample(from, to, fraction, phases.apply(from.interpolate(to, fraction))));
        }
    }

    /** The least residual on the lines, or none if there are no lines. */
    Optional<Residual> nearest(Function<List<State>, Residual> compare) {
        return nearest(compare, Residual::squares);
    }

    /** The same by another measure. */
    Optional<Residual> nearest(Function<List<State>, Residual> compare, ToDoubleFunction<Residual> cost) {
        Sample best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Sample sample : samples) {
            double squares = cost.applyAsDouble(compare.apply(sample.phases));
            if (squares < least) {
                least = squares;
                best = sample;
            }
        }
        return Optional.ofNullable(best)
                .flatMap(nearest -> samples.stream()
                        // The true nearest point may lie just across a node, in the next step.
                        .filter(sample -> sample.equals(nearest) || adjoins(nearest, sample))
                        .map(sample -> closest(sample, compare, cost))
                        .min(Comparator.comparingDouble(cost)));
    }

    private static boolean adjoins(Sample a, Sample b) {
        return (a.to.equals(b.from) && a.fraction - b.fraction > 1 - 1.5 / SAMPLES)
                || (b.to.equals(a.from) && b.fraction - a.fraction > 1 - 1.5 / SAMPLES);
    }

    private Residual closest(Sample sample, Function<List<State>, Residual> compare, ToDoubleFunction<Residual> cost) {
        double fraction = new BrentOptimizer(TOLERANCE, TOLERANCE)
                .optimize(
                        new MaxEval(200),
                        GoalType.MINIMIZE,
                        new UnivariateObjectiveFunction(at -> cost.applyAsDouble(compare.apply(phases(sample, at)))),
                        new SearchInterval(0, 1, sample.fraction))
                .getPoint();
        return compare.apply(phases(sample, fraction));
    }

    private List<State> phases(Sample sample, double fraction) {
        Node node = curve.between(sample.from, sample.to, fraction);
        return phases.apply(node == null ? sample.from.interpolate(sample.to, fraction) : node.z());
    }
}
