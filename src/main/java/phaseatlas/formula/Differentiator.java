package phaseatlas.formula;

import static phaseatlas.formula.Tape.ONE;
import static phaseatlas.formula.Tape.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import phaseatlas.formula.Tape.Calculation;
import phaseatlas.formula.Tape.Call;
import phaseatlas.formula.Tape.Change;
import phaseatlas.formula.Tape.Result;
import phaseatlas.formula.Tape.Step;
import phaseatlas.formula.Tape.Subtotal;

/**
 * Differentiates the steps of a tape of order 0 by its fast inputs, for more variables than a {@link Dual} can carry.
 * A gradient takes one sweep backwards, and each row of a Hessian one forwards. Not thread-safe.
 */
public final class Differentiator {
    private final Tape tape;
    private final List<Dual> variables;
    private final Map<Integer, int[]> gradients = new HashMap<>();

    /** Each step so far without its markers. */
    private final List<Integer> plain = new ArrayList<>();

    public Differentiator(List<Dual> variables) {
        this.variables = variables;
        tape = variables.get(0).tape;
    }

    /** By each variable. */
    public List<Dual> gradient(Dual function) {
        return Arrays.stream(gradient(function.terms[0])).mapToObj(tape::scalar).toList();
    }

    /** Of each function by one variable. */
    public List<Dual> derivatives(List<Dual> functions, int variable) {
        int last = functions.stream().mapToInt(each -> each.terms[0]).max().orElse(0);
        int seed = variables.get(variable).terms[0];
        int[] slopes = new int[Math.max(last, seed) + 1];
        slopes[seed] = ONE;
        for (int i = tape.fast.nextSetBit(0); i >= 0 && i <= last; i = tape.fast.nextSetBit(i + 1)) {
            Step step = tape.steps.get(i);
            if (step instanceof Calculation sum) {
                slopes[i] = chain(i, sum, false, slopes[sum.right()], chain(i, sum, true, slopes[sum.left()], ZERO));
            } else if (step instanceof Change change) {
                slopes[i] = slopes[change.of()];
            } else if (step instanceof Subtotal subtotal) {
                slopes[i] = slopes[subtotal.of()];
            }
        }
        return functions.stream()
                .map(each -> tape.scalar(slopes[each.terms[0]]))
                .toList();
    }

    /** Results for a {@link Program}. With the markers gone, so is every term that has a change as a factor. */
    public List<Dual> plain(List<Dual> results) {
        int last = results.stream().mapToInt(each -> each.terms[0]).max().orElse(0);
        while (plain.size() <= last) {
            plain.add(withoutMarkers(plain.size()));
        }
        return results.stream()
                .map(each -> tape.scalar(plain.get(each.terms[0])))
                .toList();
    }

    private int[] gradient(int function) {
        int[] known = gradients.get(function);
        if (known != null) {
            return known;
        }
        int[] weights = new int[function + 1];
        int[] gradient = new int[variables.size()];
        weights[function] = ONE;
        for (int i = tape.fast.previousSetBit(function); i >= 0; i = tape.fast.previousSetBit(i - 1)) {
            Step step = weights[i] == ZERO ? null : tape.steps.get(i);
            if (step instanceof Calculation sum) {
                weights[sum.left()] = chain(i, sum, true, weights[i], weights[sum.left()]);
                weights[sum.right()] = chain(i, sum, false, weights[i], weights[sum.right()]);
            } else if (step instanceof Change change) {
                weights[change.of()] = tape.add(weights[change.of()], weights[i]);
            } else if (step instanceof Subtotal subtotal) {
                int[] own = gradient(subtotal.of());
                for (int k = 0; k < own.length; k++) {
                    gradient[k] = tape.add(gradient[k], tape.multiply(weights[i], own[k]));
                }
            }
        }
        for (int k = 0; k < gradient.length; k++) {
            int input = variables.get(k).terms[0];
            gradient[k] = input > function ? gradient[k] : tape.add(gradient[k], weights[input]);
        }
        gradients.put(function, gradient);
        return gradient;
    }

    /** A total, plus a factor times the derivative of a step by its left or its right operand. */
    private int chain(int step, Calculation of, boolean left, int factor, int total) {
        int operand = left ? of.left() : of.right();
        if (factor == ZERO
                || !tape.fast.get(operand)
                || (!left && of.operation().unary())) {
            return total;
        }
        int size = switch (of.operation()) {
            case ADD, SUBTRACT -> ONE;
            case MULTIPLY -> left ? of.right() : of.left();
            case DIVIDE -> left ? inverse(of.right()) : tape.multiply(step, inverse(of.right()));
            case POWER ->
                tape.multiply(
                        step,
                        left
                                ? tape.multiply(of.right(), inverse(of.left()))
                                : tape.apply(Operation.LN, of.left(), of.left()));
            case LN -> inverse(operand);
            case EXP -> step;
            case SQRT -> inverse(tape.add(step, step));
        };
        boolean falls = !left && (of.operation() == Operation.SUBTRACT || of.operation() == Operation.DIVIDE);
        int term = tape.multiply(factor, size);
        return falls ? tape.subtract(total, term) : tape.add(total, term);
    }

    private int inverse(int step) {
        return tape.apply(Operation.DIVIDE, ONE, step);
    }

    private int withoutMarkers(int index) {
        Step step = tape.steps.get(index);
        if (step instanceof Calculation sum) {
            int left = plain.get(sum.left());
            int right = plain.get(sum.right());
            return switch (sum.operation()) {
                case ADD -> tape.add(left, right);
                case SUBTRACT -> tape.subtract(left, right);
                case MULTIPLY -> tape.multiply(left, right);
                default -> tape.apply(sum.operation(), left, right);
            };
        }
        if (step instanceof Call call) {
            List<Integer> arguments = call.arguments().stream().map(plain::get).toList();
            return tape.record(new Call(call.routine(), arguments), tape.fast.get(index));
        }
        if (step instanceof Result result) {
            return tape.record(new Result(plain.get(result.call()), result.index()), tape.fast.get(index));
        }
        return step instanceof Change ? ZERO : step instanceof Subtotal subtotal ? plain.get(subtotal.of()) : index;
    }
}
