package phaseatlas.fluid.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import phaseatlas.formula.Arithmetic;
import phaseatlas.formula.Expression;
import phaseatlas.formula.Operation;

/**
 * Rewrites a formula in η and 1 − η, as far as it can as a sum of terms f(η)·g(T, x). That shows 1 − b·rho for what it
 * is, so that it keeps its digits next to the pole, and it leaves Z to be integrated in η alone.
 */
final class Separation implements Arithmetic<Separation.Value> {
    /** A product of sums with more terms than this is left as it stands. */
    private static final int MAX_TERMS = 24;

    private static final int MAX_EXPANDED_POWER = 4;

    /** {@code coefficient·density(η)·rest(T, x)}. */
    record Term(double coefficient, Factor density, Factor rest) {
        /** With any factor that is constant taken into the coefficient. */
        static Term of(double coefficient, Factor density, Factor rest) {
            double first = density.ratioTo(Factor.ONE);
            double second = rest.ratioTo(Factor.ONE);
            return new Term(
                    coefficient * (Double.isNaN(first) ? 1 : first) * (Double.isNaN(second) ? 1 : second),
                    Double.isNaN(first) ? density : Factor.ONE,
                    Double.isNaN(second) ? rest : Factor.ONE);
        }

        Term times(Term other) {
            return of(coefficient * other.coefficient, density.times(other.density), rest.times(other.rest));
        }

        boolean isConstant() {
            return density.isOne() && rest.isOne();
        }

        Expression expression() {
            return rest.expression.times(coefficient).times(density.expression);
        }
    }

    /** @param remainder what the terms leave of the whole, if some of it could not be separated */
    record Value(
            Expression whole, List<Term> terms, @Nullable Expression remainder) {}

    private final double maxPacking;
    private final Map<String, Double> parameters;

    /** The density factors are functions of η times this. */
    private final Factor core;

    Separation(double maxPacking, Map<String, Double> parameters) {
        this(maxPacking, parameters, Factor.ONE);
    }

    private Separation(double maxPacking, Map<String, Double> parameters, Factor core) {
        this.maxPacking = maxPacking;
        this.parameters = parameters;
        this.core = core;
    }

    /** For a formula that is in η already, to be separated anew in η times a function of T and x. */
    static Separation in(Factor core) {
        return new Separation(1, Map.of(), core);
    }

    @Override
    public Value constant(double value) {
        return single(new Term(value, Factor.ONE, Factor.ONE));
    }

    @Override
    public Value variable(String name) {
        Double parameter = parameters.get(name);
        if (parameter != null) {
            return constant(parameter);
        }
        if (name.equals(Factor.GAP)) {
            return apply(Operation.SUBTRACT, constant(1), variable(Factor.ETA));
        }
        return single(
                switch (name) {
                    case Factor.ETA -> new Term(1, Factor.DENSITY, core.power(-1));
                    case "y" -> new Term(maxPacking, Factor.DENSITY, Factor.ONE);
                    case "rho" -> new Term(4 * maxPacking, Factor.DENSITY, sampled("1/b"));
                    default -> Term.of(1, Factor.ONE, sampled(name));
                });
    }

    @Override
    public Value apply(Operation operation, Value left, Value right) {
        Expression whole = Expression.of(operation, left.whole, right.whole);
        boolean separated = left.remainder == null && right.remainder == null;
        Expression remainder = separated ? null : remainder(operation, left, right);
        List<Term> terms = separated || remainder != null ? terms(operation, left.terms, right.terms) : null;
        if (terms == null) {
            return new Value(whole, constant(0).terms, whole);
        }
        return separated && terms.size() == 1 ? single(terms.get(0)) : new Value(whole, terms, remainder);
    }

    private static Value single(Term term) {
        return new Value(term.expression(), List.of(term), null);
    }

    /** Null unless the operation is linear in the remainders. */
    private static @Nullable Expression remainder(Operation operation, Value left, Value right) {
        Expression first = Objects.requireNonNullElse(left.remainder, Expression.of(0));
        Expression second = Objects.requireNonNullElse(right.remainder, Expression.of(0));
        if (operation == Operation.ADD || operation == Operation.SUBTRACT) {
            return Expression.of(operation, first, second);
        }
        if (right.remainder == null && (operation == Operation.MULTIPLY || operation == Operation.DIVIDE)) {
            return Expression.of(operation, first, right.whole);
        }
        return left.remainder == null && operation == Operation.MULTIPLY ? left.whole.times(second) : null;
    }

    private Factor sampled(String name) {
        double[] values = Sample.ALL.stream()
                .mapToDouble(sample -> sample.variables(0, parameters).applyAsDouble(name))
                .toArray();
        return new Factor(Expression.variable(name), values, null);
    }

    private static @Nullable List<Term> terms(Operation operation, List<Term> left, List<Term> right) {
        return switch (operation) {
            case ADD -> sum(left, right, 1);
            case SUBTRACT -> sum(left, right, -1);
            case MULTIPLY -> product(left, right);
            case DIVIDE -> product(left, power(right, -1));
            case SQRT -> power(left, 0.5);
            case POWER ->
                right.size() == 1 && right.get(0).isConstant()
                        ? power(left, right.get(0).coefficient)
                        : ofOneKind(operation, left, right);
            case LN -> logarithm(left);
            case EXP -> ofOneKind(operation, left, left);
        };
    }

    private static @Nullable List<Term> sum(List<Term> left, List<Term> right, double sign) {
        List<Term> sum = new ArrayList<>(left);
        right.forEach(term -> add(sum, new Term(sign * term.coefficient, term.density, term.rest)));
        return sum.size() > MAX_TERMS ? null : sum;
    }

    /** Joins the term to one with which it has a factor in common, if there is one. */
    private static void add(List<Term> sum, Term term) {
        for (int i = 0; i < sum.size(); i++) {
            Term joined = joined(sum.get(i), term);
            if (joined != null) {
                sum.remove(i);
                add(sum, joined);
                return;
            }
        }
        sum.add(term);
    }

    private static @Nullable Term joined(Term a, Term b) {
        if (a.coefficient == 0 || b.coefficient == 0) {
            return a.coefficient == 0 ? b : a;
        }
        double densities = b.density.ratioTo(a.density);
        double rests = b.rest.ratioTo(a.rest);
        if (!Double.isNaN(densities) && !Double.isNaN(rests)) {
            return new Term(a.coefficient + b.coefficient * densities * rests, a.density, a.rest);
        }
        if (!Double.isNaN(rests)) {
            return Term.of(1, a.density.times(a.coefficient).plus(b.density.times(b.coefficient * rests)), a.rest);
        }
        return Double.isNaN(densities)
                ? null
                : Term.of(1, a.density, a.rest.times(a.coefficient).plus(b.rest.times(b.coefficient * densities)));
    }

    private static @Nullable List<Term> product(@Nullable List<Term> left, @Nullable List<Term> right) {
        if (left == null || right == null || left.size() * right.size() > MAX_TERMS) {
            return null;
        }
        List<Term> product = new ArrayList<>();
        left.forEach(a -> right.forEach(b -> add(product, a.times(b))));
        return product;
    }

    private static @Nullable List<Term> power(List<Term> base, double exponent) {
        boolean whole = exponent == Math.rint(exponent);
        if (base.size() > 1) {
            return whole && exponent > 1 && exponent <= MAX_EXPANDED_POWER
                    ? product(base, exponent == 2 ? base : power(base, exponent - 1))
                    : null;
        }
        Term term = base.get(0);
        return whole || positive(term)
                ? List.of(Term.of(
                        Math.pow(term.coefficient, exponent), term.density.power(exponent), term.rest.power(exponent)))
                : ofOneKind(Operation.POWER, base, List.of(new Term(exponent, Factor.ONE, Factor.ONE)));
    }

    private static @Nullable List<Term> logarithm(List<Term> argument) {
        Term term = argument.get(0);
        if (argument.size() > 1 || term.density.isOne() || term.rest.isOne() || !positive(term)) {
            return ofOneKind(Operation.LN, argument, argument);
        }
        Factor density = term.density.times(term.coefficient);
        return List.of(
                Term.of(1, density.apply(Operation.LN, density), Factor.ONE),
                Term.of(1, Factor.ONE, term.rest.apply(Operation.LN, term.rest)));
    }

    private static boolean positive(Term term) {
        return term.coefficient > 0 && term.density.positive() && term.rest.positive();
    }

    /** Any operation on two functions of η alone, or on two that are free of it. */
    private static @Nullable List<Term> ofOneKind(Operation operation, List<Term> left, List<Term> right) {
        if (left.size() > 1 || right.size() > 1) {
            return null;
        }
        Term a = left.get(0);
        Term b = right.get(0);
        if (a.rest.isOne() && b.rest.isOne()) {
            Factor result = a.density.times(a.coefficient).apply(operation, b.density.times(b.coefficient));
            return List.of(Term.of(1, result, Factor.ONE));
        }
        Factor result = a.rest.times(a.coefficient).apply(operation, b.rest.times(b.coefficient));
        return a.density.isOne() && b.density.isOne() ? List.of(Term.of(1, Factor.ONE, result)) : null;
    }
}
