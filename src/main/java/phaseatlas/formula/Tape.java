package phaseatlas.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Records a calculation on {@link Dual} as steps on plain numbers, for {@link Program} to compile. Constants are
 * worked out at once, zeros vanish and no step is recorded twice, so the derivatives that a part does not have cost
 * nothing. Not thread-safe.
 */
public final class Tape {
    static final int ZERO = 0;
    static final int ONE = 1;

    /** Only small whole numbers are shared, so that the steps do not depend on which parameters happen to be equal. */
    private static final int WHOLE = 16;

    /** What gives one number. */
    sealed interface Step {}

    record Constant(double value) implements Step {}

    record Input(int slot) implements Step {}

    record Calculation(Operation operation, int left, int right) implements Step {}

    record Call(Routine routine, List<Integer> arguments) implements Step {}

    record Result(int call, int index) implements Step {}

    /** Is 0, and has the derivatives of another step. Only a {@link Differentiator} reads this and the next. */
    record Change(int of) implements Step {}

    /** Is another step, whose gradient is to be worked out by itself. */
    record Subtotal(int of) implements Step {}

    final Monomials monomials;
    final List<Step> steps = new ArrayList<>();

    /** The steps that depend on an input that changes at every run. */
    final BitSet fast = new BitSet();

    private final Map<Step, Integer> known = new HashMap<>();

    /** For series in so many variables, cut off after an order. */
    public Tape(int variables, int order) {
        this(Monomials.of(variables, order));
    }

    Tape(Monomials monomials) {
        this.monomials = monomials;
        for (int whole = 0; whole <= WHOLE; whole++) {
            steps.add(new Constant(whole));
        }
    }

    public Dual constant(double value) {
        return scalar(number(value));
    }

    /** The number in a slot of the program's memory. What follows from slow ones alone is worked out beforehand. */
    public Dual input(int slot, boolean slow) {
        return scalar(record(new Input(slot), !slow));
    }

    /** The small change of one of the series' variables. */
    public Dual change(int variable) {
        int[] terms = new int[monomials.count()];
        if (monomials.order > 0) {
            terms[1 + variable] = ONE;
        }
        return new Dual(this, terms);
    }

    /** The first so many results of a routine at the arguments' values. They have no derivatives. */
    public List<Dual> call(Routine routine, int results, Dual... arguments) {
        // The results take the places of the arguments.
        List<Integer> values = IntStream.range(0, Math.max(results, arguments.length))
                .mapToObj(i -> i < arguments.length ? arguments[i].terms[0] : ZERO)
                .toList();
        boolean isFast = values.stream().anyMatch(fast::get);
        int call = record(new Call(routine, values), isFast);
        return IntStream.range(0, results)
                .mapToObj(index -> scalar(record(new Result(call, index), isFast)))
                .toList();
    }

    Dual scalar(int step) {
        int[] terms = new int[monomials.count()];
        terms[0] = step;
        return new Dual(this, terms);
    }

    int number(double value) {
        if (value >= 0 && value <= WHOLE && value == Math.rint(value)) {
            return (int) value;
        }
        steps.add(new Constant(value));
        return steps.size() - 1;
    }

    boolean isConstant(int step) {
        return steps.get(step) instanceof Constant;
    }

    /** NaN unless the step is a constant. */
    double value(int step) {
        return steps.get(step) instanceof Constant constant ? constant.value() : Double.NaN;
    }

    int add(int a, int b) {
        return a == ZERO ? b : b == ZERO ? a : apply(Operation.ADD, Math.min(a, b), Math.max(a, b));
    }

    int subtract(int a, int b) {
        return b == ZERO ? a : a == b ? ZERO : apply(Operation.SUBTRACT, a, b);
    }

    int multiply(int a, int b) {
        int first = Math.min(a, b);
        int second = Math.max(a, b);
        return first == ZERO ? ZERO : first == ONE ? second : apply(Operation.MULTIPLY, first, second);
    }

    int apply(Operation operation, int a, int b) {
        return isConstant(a) && isConstant(b)
                ? number(operation.apply(value(a), value(b)))
                : record(new Calculation(operation, a, b), fast.get(a) || fast.get(b));
    }

    int record(Step step, boolean isFast) {
        Integer before = known.putIfAbsent(step, steps.size());
        if (before != null) {
            return before;
        }
        fast.set(steps.size(), isFast);
        steps.add(step);
        return steps.size() - 1;
    }
}
