package phaseatlas.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;

/** Holds compiled Taylor coefficients against Commons Math's automatic differentiation. */
class ProgramTest {
    private static final int ORDER = 6;
    private static final List<String> NAMES = List.of("u", "v", "slow");
    private static final double[] VALUES = {0.7, 1.3, 0.4};

    private record Over<T>(Function<Double, T> constants, Function<Integer, T> variables, Operator<T> operator)
            implements Arithmetic<T> {
        @Override
        public T constant(double value) {
            return constants.apply(value);
        }

        @Override
        public T variable(String name) {
            return variables.apply(NAMES.indexOf(name));
        }

        @Override
        public T apply(Operation operation, T left, T right) {
            return operator.apply(left, operation, right);
        }
    }

    private interface Operator<T> {
        T apply(T left, Operation operation, T right);
    }

    /** Always positive, so that every operation is allowed. */
    private static Expression random(SplittableRandom random, int depth) {
        if (depth == 0) {
            return random.nextInt(5) == 0
                    ? Expression.of(random.nextDouble(0.5, 2))
                    : Expression.variable(NAMES.get(random.nextInt(3)));
        }
        List<Operation> all = List.of(Operation.values());
        Operation operation = all.get(random.nextInt(all.size()));
        Expression left = random(random, depth - 1);
        Expression right = random(random, depth - 1);
        Expression bounded = Expression.of(Operation.DIVIDE, right, right.plus(Expression.of(1)));
        return switch (operation) {
            case SUBTRACT -> Expression.of(operation, left.plus(Expression.of(1)), bounded);
            case LN -> Expression.of(operation, left.plus(Expression.of(1.5)), left);
            case EXP -> Expression.of(operation, bounded, bounded);
            case POWER ->
                random.nextBoolean()
                        ? left.power(random.nextInt(-6, 7) / 2.0)
                        : Expression.of(operation, left, bounded);
            default -> Expression.of(operation, left, right);
        };
    }

    private static DerivativeStructure apply(DerivativeStructure a, Operation operation, DerivativeStructure b) {
        return switch (operation) {
            case ADD -> a.add(b);
            case SUBTRACT -> a.subtract(b);
            case MULTIPLY -> a.multiply(b);
            case DIVIDE -> a.divide(b);
            case POWER -> a.pow(b);
            case LN -> a.log();
            case EXP -> a.exp();
            case SQRT -> a.sqrt();
        };
    }

    @Test
    void givesEveryDerivativeOfRandomExpressions() {
        SplittableRandom random = new SplittableRandom(3);
        Monomials terms = Monomials.of(2, ORDER);
        for (int i = 0; i < 40; i++) {
            Expression expression = random(random, 4);
            Tape tape = new Tape(2, ORDER);
            Dual series = expression.in(new Over<>(
                    tape::constant,
                    n -> n == 2 ? tape.input(n, true) : tape.input(n, false).plus(tape.change(n)),
                    Dual::apply));
            Program program = new Program(
                    3,
                    IntStream.range(0, terms.count())
                            .mapToObj(series::coefficient)
                            .toList());
            double[] memory = program.newMemory();
            memory[2] = VALUES[2];
            program.prepare(memory);
            System.arraycopy(VALUES, 0, memory, 0, 2);
            program.run(memory);

            DerivativeStructure exact = expression.in(new Over<>(
                    value -> new DerivativeStructure(2, ORDER, value),
                    n -> n == 2
                            ? new DerivativeStructure(2, ORDER, VALUES[n])
                            : new DerivativeStructure(2, ORDER, n, VALUES[n]),
                    ProgramTest::apply));
            for (int term = 0; term < terms.count(); term++) {
                int first = terms.power(term, 0);
                int second = terms.power(term, 1);
                double expected = exact.getPartialDerivative(first, second)
                        / (CombinatoricsUtils.factorialDouble(first) * CombinatoricsUtils.factorialDouble(second));
                assertThat(memory[3 + term]).isCloseTo(expected, within(1e-10 * (1 + Math.abs(expected))));
            }
        }
    }
}
