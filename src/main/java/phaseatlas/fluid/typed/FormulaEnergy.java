package phaseatlas.fluid.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import phaseatlas.fluid.models.StateVariables;
import phaseatlas.fluid.typed.Separation.Term;
import phaseatlas.formula.Arithmetic;
import phaseatlas.formula.Expression;
import phaseatlas.formula.Integral;
import phaseatlas.formula.Operation;
import phaseatlas.formula.Series;

/** The residual Helmholtz energy that a formula gives. From Z it is ∫(Z − 1)/η dη at constant T and x. */
final class FormulaEnergy {
    private FormulaEnergy() {}

    static Function<StateVariables, Series> ofResidual(Separation.Value ares) {
        return state -> series(ares.whole(), state);
    }

    /** The derivatives by density are those of Z itself, so only the value is integrated. */
    static Function<StateVariables, Series> ofCompressibility(Separation.Value z) {
        Function<StateVariables, Series> value = termByTerm(z);
        return state -> series(z.whole(), state)
                .plus(-1)
                .over(state.tape.change(0).plus(1))
                .integral()
                .plus(value.apply(state));
    }

    private static Function<StateVariables, Series> termByTerm(Separation.Value z) {
        List<Function<StateVariables, Series>> integrals = new ArrayList<>();
        Expression remainder = z.remainder();
        // Z − 1 is the sum of what each part has gained since zero density, where the remainder may be 0/0.
        Expression atZero = Expression.of(-1);
        for (Term term : z.terms()) {
            Expression rest = term.rest().expression.times(term.coefficient());
            Optional<Function<StateVariables, Series>> ofEta = integral(term.density());
            if (ofEta.isPresent()) {
                integrals.add(state -> series(rest, state).times(ofEta.get().apply(state)));
                atZero = atZero.plus(rest.times(VirialExpansion.of(term.density().expression, name -> Double.NaN)
                        .coefficient(0)));
            } else {
                remainder = remainder == null ? term.expression() : remainder.plus(term.expression());
            }
        }
        if (remainder != null) {
            integrals.add(quadrature(remainder.plus(atZero)));
        }
        return state ->
                integrals.stream().map(integral -> integral.apply(state)).reduce(state.tape.constant(0), Series::plus);
    }

    private static Optional<Function<StateVariables, Series>> integral(Factor density) {
        Polynomial exact = density.polynomial == null ? null : density.polynomial.integralOverEta();
        if (exact != null) {
            Expression integral = exact.expression();
            return Optional.of(state -> series(integral, state).upTo(0));
        }
        return DensityIntegral.of(density.expression).map(table -> state -> state.gap.through(table));
    }

    private static Function<StateVariables, Series> quadrature(Expression gain) {
        List<String> names = gain.variables().stream()
                .filter(name -> !name.equals(Factor.ETA) && !name.equals(Factor.GAP))
                .sorted()
                .toList();
        ToDoubleFunction<String> others = Sample.PURE.variables(0, Map.of());
        boolean pole = !Double.isFinite(gain.value(
                name -> name.equals(Factor.ETA) ? 1 : name.equals(Factor.GAP) ? 0 : others.applyAsDouble(name)));
        return state -> Integral.upTo(
                state.eta,
                state.gap,
                pole,
                names.stream().map(name -> variable(name, state)).toList(),
                (eta, gap, parameters) -> gain.in(new OverSeries(eta, name -> switch (name) {
                    case Factor.ETA -> eta;
                    case Factor.GAP -> gap;
                    default -> parameters.get(names.indexOf(name));
                })));
    }

    private static Series series(Expression formula, StateVariables state) {
        return formula.in(new OverSeries(state.eta, name -> variable(name, state)));
    }

    private static Series variable(String name, StateVariables state) {
        return switch (name) {
            case Factor.ETA -> state.eta;
            case Factor.GAP -> state.gap;
            case "T" -> state.temperature;
            case "x1" -> state.x1;
            case "x2" -> state.x2;
            case "a12" -> state.d12.times(state.b2);
            case "a22" -> state.d22.times(state.b2).times(state.b2);
            case "b2" -> state.b2;
            case "a" -> state.a;
            case "b" -> state.b;
            case "1/b" -> state.inverseB;
            default -> throw new IllegalArgumentException("No variable " + name);
        };
    }

    /** @param any a series on the same tape as the variables */
    private record OverSeries(Series any, Function<String, Series> variables) implements Arithmetic<Series> {
        @Override
        public Series constant(double value) {
            return any.constant(value);
        }

        @Override
        public Series variable(String name) {
            return variables.apply(name);
        }

        @Override
        public Series apply(Operation operation, Series left, Series right) {
            return left.apply(operation, right);
        }
    }
}
