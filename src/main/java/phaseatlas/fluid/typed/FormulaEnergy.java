package phaseatlas.fluid.typed;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import phaseatlas.fluid.models.StateVariables;
import phaseatlas.formula.Dual;
import phaseatlas.formula.Expression;
import phaseatlas.formula.Integral;

/** The residual Helmholtz energy that a formula gives. From Z it is ∫(Z − 1)/η dη at constant T and x. */
final class FormulaEnergy {
    private FormulaEnergy() {}

    static Function<StateVariables, Dual> ofResidual(Separation.Value ares) {
        return state -> ares.whole().in(OverDuals.at(state));
    }

    /** The derivatives by density are those of Z itself, so only the value is integrated. */
    static Function<StateVariables, Dual> ofCompressibility(Separation.Value z) {
        TermByTerm terms = new TermByTerm(z, Factor.ONE);
        Function<StateVariables, Dual> rest = terms.rest()
                .map(gain -> inACore(gain).orElseGet(() -> quadrature(gain)))
                .orElse(state -> state.tape().constant(0));
        return state -> z.whole()
                .in(OverDuals.at(state))
                .plus(-1)
                .over(state.tape().change(0).plus(1))
                .integral()
                .plus(terms.at(state))
                .plus(rest.apply(state));
    }

    /** Where the size of the molecules moves with T or x, a formula may still separate in the part that they fill. */
    private static Optional<Function<StateVariables, Dual>> inACore(Expression gain) {
        for (Factor core : Cores.of(gain)) {
            Separation.Value separated = gain.in(Separation.in(core));
            Optional<Expression> exact =
                    separated.remainder() == null ? inClosedForm(separated, core) : Optional.empty();
            if (exact.isPresent()) {
                return Optional.of(state -> exact.get().in(OverDuals.filled(state, core)));
            }
            // Short of a pole, the cores could fill more than the tables hold.
            if (separated.remainder() == null && Cores.solid(core) && hasPole(separated.whole())) {
                TermByTerm terms = new TermByTerm(separated, core);
                return terms.rest().isEmpty() ? Optional.of(terms::at) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** As for the attraction of Elliott, Suresh and Donohue, whose core is negative, unbounded, and passes through 0. */
    private static Optional<Expression> inClosedForm(Separation.Value gain, Factor core) {
        Expression sum = Expression.of(0);
        for (Separation.Term term : gain.terms()) {
            if (!term.density().isOne()) {
                Optional<Expression> integral =
                        PartialFractions.integral(VirialExpansion.of(term.density().expression, name -> Double.NaN));
                if (integral.isEmpty() || !(term.rest().isOne() || Cores.divides(core))) {
                    return Optional.empty();
                }
                sum = sum.plus(term.rest().expression.times(term.coefficient()).times(integral.get()));
            }
        }
        return Optional.of(sum);
    }

    private static Function<StateVariables, Dual> quadrature(Expression gain) {
        Coefficients coefficients = new Coefficients(gain);
        boolean pole = hasPole(gain);
        return state -> Integral.upTo(
                state.eta(),
                state.gap(),
                pole,
                coefficients.parts.stream()
                        .map(part -> part.in(OverDuals.at(state)))
                        .toList(),
                (eta, gap, copies) ->
                        coefficients.inDensity.in(new OverDuals(eta, gap, name -> copies.get(Integer.parseInt(name)))));
    }

    private static boolean hasPole(Expression formula) {
        ToDoubleFunction<String> others = Sample.PURE.variables(0, Map.of());
        return !Double.isFinite(formula.value(
                name -> name.equals(Factor.ETA) ? 1 : name.equals(Factor.GAP) ? 0 : others.applyAsDouble(name)));
    }
}
