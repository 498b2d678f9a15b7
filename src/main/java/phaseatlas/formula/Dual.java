package phaseatlas.formula;

import static phaseatlas.formula.Tape.ONE;
import static phaseatlas.formula.Tape.ZERO;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/**
 * A generalised dual number: a value with its Taylor coefficients, which are steps on a {@link Tape}. A function
 * written once over these gives all its derivatives. Immutable.
 */
public final class Dual {
    /** Whole powers up to this are products, which hold at zero too. */
    private static final int MAX_PRODUCT = 64;

    final Tape tape;
    final int[] terms;

    Dual(Tape tape, int[] terms) {
        this.tape = tape;
        this.terms = terms;
    }

    public Dual constant(double value) {
        return tape.constant(value);
    }

    public Dual plus(Dual other) {
        return each(term -> tape.add(terms[term], other.terms[term]));
    }

    public Dual plus(double number) {
        return plus(constant(number));
    }

    public Dual minus(Dual other) {
        return each(term -> tape.subtract(terms[term], other.terms[term]));
    }

    /** The number less this. */
    public Dual from(double number) {
        return constant(number).minus(this);
    }

    public Dual times(Dual other) {
        return each(term -> sum(term, 0, (a, b) -> tape.multiply(terms[a], other.terms[b])));
    }

    public Dual times(double number) {
        int factor = tape.number(number);
        return each(term -> tape.multiply(terms[term], factor));
    }

    public Dual over(Dual other) {
        int inverse = other.inverseValue();
        int[] quotient = new int[terms.length];
        for (int term = 0; term < terms.length; term++) {
            int known = sum(term, 1, (a, b) -> tape.multiply(other.terms[a], quotient[b]));
            quotient[term] = tape.multiply(tape.subtract(terms[term], known), inverse);
        }
        return new Dual(tape, quotient);
    }

    public Dual inverse() {
        return constant(1).over(this);
    }

    public Dual ln() {
        return fromSlope(tape.apply(Operation.LN, terms[0], terms[0]), slope().over(this));
    }

    public Dual exp() {
        return growing(tape.apply(Operation.EXP, terms[0], terms[0]), slope());
    }

    public Dual power(double exponent) {
        if (exponent == Math.rint(exponent) && Math.abs(exponent) <= MAX_PRODUCT) {
            return exponent < 0 ? inverse().product((int) -exponent) : product((int) exponent);
        }
        int value = exponent == 0.5
                ? tape.apply(Operation.SQRT, terms[0], terms[0])
                : tape.apply(Operation.POWER, terms[0], tape.number(exponent));
        return growing(value, slope().over(this).times(exponent));
    }

    public Dual apply(Operation operation, Dual other) {
        return switch (operation) {
            case ADD -> plus(other);
            case SUBTRACT -> minus(other);
            case MULTIPLY -> times(other);
            case DIVIDE -> over(other);
            case POWER ->
                other.isConstant() ? power(other.value()) : ln().times(other).exp();
            case LN -> ln();
            case EXP -> exp();
            case SQRT -> power(0.5);
        };
    }

    /** What a routine makes of this value. It has no derivatives. */
    public Dual through(Routine routine) {
        return tape.call(routine, 1, this).get(0);
    }

    /** Without the terms above an order. At order 0 this is the value alone. */
    public Dual upTo(int order) {
        return each(term -> tape.monomials.degree(term) <= order ? terms[term] : ZERO);
    }

    /** This less its value: 0, with the same derivatives. It lets a result of a {@link Routine} be given its own. */
    public Dual change() {
        boolean recorded = terms.length == 1 && tape.fast.get(terms[0]);
        return recorded ? tape.scalar(tape.record(new Tape.Change(terms[0]), true)) : minus(upTo(0));
    }

    /** The same number, marked as a long sum on which the rest depends. That keeps a Hessian's cost quadratic. */
    public Dual subtotal() {
        boolean recorded = terms.length == 1 && tape.fast.get(terms[0]);
        return recorded ? tape.scalar(tape.record(new Tape.Subtotal(terms[0]), true)) : this;
    }

    /** The integral over the first variable, from 0. */
    public Dual integral() {
        int[] integral = new int[terms.length];
        for (int term = 1; term < terms.length; term++) {
            int power = tape.monomials.power(term, 0);
            // The first variable's own term is the second factor of any term that holds it.
            int lower = power == 0 ? ZERO : terms[tape.monomials.factors[term][1][1]];
            integral[term] = lower == ZERO ? ZERO : tape.multiply(lower, tape.number(1.0 / power));
        }
        return new Dual(tape, integral);
    }

    /** The integral of this by another series, given the value that it has. */
    public Dual integralBy(Dual variable, Dual value) {
        return fromSlope(value.terms[0], times(variable.slope()));
    }

    /** The coefficient of one of the {@link Monomials}, as a series without derivatives. */
    public Dual coefficient(int term) {
        return tape.scalar(terms[term]);
    }

    /** The value, if it follows from constants alone. Otherwise NaN. */
    public double value() {
        return tape.value(terms[0]);
    }

    private boolean isConstant() {
        return tape.isConstant(terms[0]) && Arrays.stream(terms).skip(1).allMatch(term -> term == ZERO);
    }

    private Dual product(int count) {
        if (count < 2) {
            return count == 0 ? constant(1) : this;
        }
        Dual half = product(count / 2);
        return count % 2 == 0 ? half.times(half) : half.times(half).times(this);
    }

    private int inverseValue() {
        return tape.apply(Operation.DIVIDE, ONE, terms[0]);
    }

    /** Each term times its degree: the derivative along the ray from the origin, which obeys the chain rule. */
    private Dual slope() {
        return each(term -> tape.multiply(terms[term], tape.number(tape.monomials.degree(term))));
    }

    private Dual fromSlope(int value, Dual slope) {
        return each(term -> term == 0 ? value : perDegree(slope.terms[term], term));
    }

    /** The series with that value whose {@link #slope} is itself times a rate. */
    private Dual growing(int value, Dual rate) {
        int[] result = new int[terms.length];
        result[0] = value;
        for (int term = 1; term < terms.length; term++) {
            result[term] = perDegree(sum(term, 1, (a, b) -> tape.multiply(rate.terms[a], result[b])), term);
        }
        return new Dual(tape, result);
    }

    private int perDegree(int step, int term) {
        return step == ZERO ? ZERO : tape.multiply(step, tape.number(1.0 / tape.monomials.degree(term)));
    }

    /** The sum over the pairs of factors of a term, from one of them on. */
    private int sum(int term, int first, IntBinaryOperator product) {
        int[][] pairs = tape.monomials.factors[term];
        int sum = ZERO;
        for (int i = first; i < pairs.length; i++) {
            sum = tape.add(sum, product.applyAsInt(pairs[i][0], pairs[i][1]));
        }
        return sum;
    }

    private Dual each(IntUnaryOperator step) {
        int[] result = new int[terms.length];
        Arrays.setAll(result, step);
        return new Dual(tape, result);
    }
}
