package phaseatlas.fluid.typed;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import phaseatlas.formula.Expression;
import phaseatlas.formula.Operation;

/** A function of η alone, or one that is free of η. Its values at some samples tell when two are proportional. */
final class Factor {
    static final String ETA = "eta";
    static final String GAP = "gap";

    /** As many as there are {@link Sample}s. */
    private static final double[] ETAS = {0.43, 0.003, 0.11, 0.27, 0.67, 0.93};

    static final Factor ONE = new Factor(Expression.of(1), new double[] {1, 1, 1, 1, 1, 1}, new Polynomial(0, 1));
    static final Factor DENSITY = new Factor(Expression.variable(ETA), ETAS, new Polynomial(1, 1));

    /** Values that agree this well differ by rounding. */
    private static final double SAME = 2e-14;

    final Expression expression;

    /** The same function, if it is a sum of whole powers of η. */
    final @Nullable Polynomial polynomial;

    private final double[] values;

    Factor(Expression expression, double[] values, @Nullable Polynomial polynomial) {
        this.expression = expression;
        this.values = values;
        this.polynomial = polynomial;
    }

    /** One that is free of η. */
    static Factor sampled(Expression formula) {
        return new Factor(
                formula,
                Sample.ALL.stream()
                        .mapToDouble(sample -> formula.value(sample.variables(0, Map.of())))
                        .toArray(),
                null);
    }

    boolean isOne() {
        return equals(ONE);
    }

    /** This over the other, if that is a constant. Otherwise NaN. */
    double ratioTo(Factor other) {
        int pivot = IntStream.range(0, values.length)
                .filter(i -> other.values[i] != 0)
                .findFirst()
                .orElse(0);
        double ratio = values[pivot] / other.values[pivot];
        return IntStream.range(0, values.length)
                        .allMatch(i -> Math.abs(values[i] - ratio * other.values[i]) <= SAME * Math.abs(values[i])
                                && Double.isFinite(values[i]))
                ? ratio
                : Double.NaN;
    }

    /** Whether every sample is positive or zero, so that roots and logarithms can be taken of the factor alone. */
    boolean positive() {
        return Arrays.stream(values).allMatch(value -> value >= 0);
    }

    Factor times(Factor other) {
        if (isOne() || other.isOne()) {
            return isOne() ? other : this;
        }
        return combined(
                Operation.MULTIPLY,
                other,
                polynomial == null || other.polynomial == null ? null : polynomial.times(other.polynomial));
    }

    Factor times(double number) {
        return number == 1 ? this : times(constant(number));
    }

    Factor power(double exponent) {
        return isOne() || exponent == 1
                ? this
                : combined(Operation.POWER, constant(exponent), polynomial == null ? null : polynomial.power(exponent));
    }

    Factor plus(Factor other) {
        Polynomial sum = polynomial == null || other.polynomial == null ? null : polynomial.plus(other.polynomial);
        // Written in 1 − η, a sum that vanishes at the pole keeps its digits there.
        return sum != null && sum.vanishesAtOne() ? of(sum) : combined(Operation.ADD, other, sum);
    }

    /** Any operation, of which nothing is known but its values. */
    Factor apply(Operation operation, Factor other) {
        return combined(operation, other, null);
    }

    static Factor constant(double number) {
        double[] values = new double[ETAS.length];
        Arrays.fill(values, number);
        return new Factor(Expression.of(number), values, new Polynomial(0, number));
    }

    private Factor combined(Operation operation, Factor other, @Nullable Polynomial result) {
        if (result != null && result.isMonomial()) {
            return of(result);
        }
        double[] combined = new double[values.length];
        Arrays.setAll(combined, i -> operation.apply(values[i], other.values[i]));
        return new Factor(Expression.of(operation, expression, other.expression), combined, result);
    }

    private static Factor of(Polynomial polynomial) {
        Expression expression = polynomial.expression();
        double[] values = Arrays.stream(ETAS)
                .map(eta -> expression.value(name -> name.equals(ETA) ? eta : 1 - eta))
                .toArray();
        return new Factor(expression, values, polynomial);
    }
}
