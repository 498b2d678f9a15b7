package phaseatlas.fluid.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import phaseatlas.fluid.models.StateVariables;
import phaseatlas.fluid.typed.Separation.Term;
import phaseatlas.formula.Dual;
import phaseatlas.formula.Expression;

/**
 * ∫(f(u) − f(0))·g(T, x)/u du from 0 for each term of Z, exactly or from a table. The cores fill the part u of their
 * limit, which is η itself unless their size moves.
 */
final class TermByTerm {
    /** @param gain f(u) − f(0) */
    private record Part(Expression factor, Expression gain, Function<OverDuals, Dual> integral) {}

    private final Factor core;
    private final List<Part> parts = new ArrayList<>();
    private final @Nullable Expression rest;

    /** @param core u/η */
    TermByTerm(Separation.Value z, Factor core) {
        this.core = core;
        Expression left = z.remainder();
        // What is left may be 0/0 at zero density, but there the whole is 1.
        Expression atZero = Expression.of(-1);
        for (Term term : z.terms()) {
            Expression f = term.density().expression;
            VirialExpansion.Laurent expansion = VirialExpansion.of(f, name -> Double.NaN);
            Optional<Function<OverDuals, Dual>> integral = integral(term.density(), expansion);
            if (integral.isPresent()) {
                Expression factor = term.rest().expression.times(term.coefficient());
                double first = expansion.coefficient(0);
                parts.add(new Part(factor, f.plus(Expression.of(-first)), integral.get()));
                atZero = atZero.plus(factor.times(first));
            } else {
                left = left == null ? term.expression() : left.plus(term.expression());
            }
        }
        rest = left == null ? null : left.plus(atZero);
    }

    /** The part of Z − 1 that is still to be integrated, if any. It is 0 at zero density. */
    Optional<Expression> rest() {
        return Optional.ofNullable(rest);
    }

    /** The sum of the integrals, with its derivatives at constant η. */
    Dual at(StateVariables state) {
        OverDuals here = OverDuals.at(state);
        Dual size = core.expression.in(here);
        OverDuals filled = OverDuals.filled(state, core);
        Dual sum = state.tape().constant(0);
        for (Part part : parts) {
            Dual integral = part.gain.in(filled).integralBy(size.ln(), part.integral.apply(filled));
            sum = sum.plus(part.factor.in(here).times(integral));
        }
        return sum;
    }

    private static Optional<Function<OverDuals, Dual>> integral(Factor density, VirialExpansion.Laurent expansion) {
        Polynomial exact = density.polynomial == null ? null : density.polynomial.integralOverEta();
        if (exact != null) {
            return Optional.of(exact.expression()::in);
        }
        return DensityIntegral.of(density.expression, expansion)
                .map(table -> filled -> filled.gap().through(table));
    }
}
