package phaseatlas.fluid.typed;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import phaseatlas.formula.Arithmetic;
import phaseatlas.formula.Dual;
import phaseatlas.formula.Expression;
import phaseatlas.formula.Operation;
import phaseatlas.formula.Tape;

/** Expands a formula in powers of η about zero, where it may well be 0/0. So negative powers are allowed on the way. */
final class VirialExpansion implements Arithmetic<VirialExpansion.Laurent> {
    /** Ten coefficients are shown, and each leading term that cancels costs one more. */
    private static final int ORDER = 18;

    /** A leading term that is this small a part of the two that made it has cancelled. */
    private static final double ROUNDING = 1e-13;

    /** η^lowest times a series. */
    record Laurent(int lowest, Dual series) {
        double coefficient(int power) {
            return power < lowest || power - lowest > ORDER
                    ? 0
                    : series.coefficient(power - lowest).value();
        }

        /** Whether it is a power series, as far as its first few terms show. */
        boolean regular() {
            return lowest >= 0
                    && IntStream.range(0, 4).mapToDouble(this::coefficient).allMatch(Double::isFinite);
        }
    }

    private final Tape tape = new Tape(1, ORDER);
    private final ToDoubleFunction<String> variables;

    private VirialExpansion(ToDoubleFunction<String> variables) {
        this.variables = variables;
    }

    static Laurent of(Expression formula, ToDoubleFunction<String> variables) {
        return formula.in(new VirialExpansion(variables));
    }

    @Override
    public Laurent constant(double value) {
        return new Laurent(0, tape.constant(value));
    }

    @Override
    public Laurent variable(String name) {
        return switch (name) {
            case Factor.ETA -> new Laurent(1, tape.constant(1));
            case Factor.GAP -> new Laurent(0, tape.change(0).from(1));
            default -> constant(variables.applyAsDouble(name));
        };
    }

    @Override
    public Laurent apply(Operation operation, Laurent a, Laurent b) {
        double exponent = operation == Operation.SQRT ? 0.5 : b.series.value();
        boolean power = operation == Operation.SQRT || (operation == Operation.POWER && isConstant(b));
        if (power && a.lowest != 0) {
            double lowest = a.lowest * exponent;
            return lowest == Math.rint(lowest) && Math.abs(lowest) < 1e6
                    ? new Laurent((int) lowest, a.series.power(exponent))
                    : constant(Double.NaN);
        }
        return switch (operation) {
            case MULTIPLY -> new Laurent(a.lowest + b.lowest, a.series.times(b.series));
            case DIVIDE -> new Laurent(a.lowest - b.lowest, a.series.over(b.series));
            case ADD, SUBTRACT -> {
                int lowest = Math.min(a.lowest, b.lowest);
                Dual first = from(lowest, a);
                yield stripped(lowest, first.apply(operation, from(lowest, b)), first);
            }
            default -> {
                boolean singular = a.lowest < 0 || b.lowest < 0;
                Dual result = singular ? tape.constant(Double.NaN) : from(0, a).apply(operation, from(0, b));
                yield stripped(0, result, tape.constant(operation == Operation.LN ? 1 : 0));
            }
        };
    }

    private static boolean isConstant(Laurent value) {
        return value.lowest == 0 && IntStream.rangeClosed(1, ORDER).allMatch(power -> value.coefficient(power) == 0);
    }

    /** As a series that starts at a lower power. */
    private Dual from(int lowest, Laurent value) {
        int shift = Math.min(ORDER + 1, value.lowest - lowest);
        return shift == 0 ? value.series : value.series.times(tape.change(0).power(shift));
    }

    /** Without the leading terms that are rounding beside those of an operand. */
    private Laurent stripped(int lowest, Dual series, Dual operand) {
        int cancelled = 0;
        while (cancelled <= ORDER
                && Math.abs(series.coefficient(cancelled).value())
                        <= ROUNDING * Math.abs(operand.coefficient(cancelled).value())) {
            cancelled++;
        }
        if (cancelled == 0 || cancelled > ORDER) {
            return cancelled == 0 ? new Laurent(lowest, series) : constant(0);
        }
        Dual rest = tape.constant(0);
        for (int power = ORDER; power >= cancelled; power--) {
            rest = rest.times(tape.change(0)).plus(series.coefficient(power));
        }
        return new Laurent(lowest + cancelled, rest);
    }
}
