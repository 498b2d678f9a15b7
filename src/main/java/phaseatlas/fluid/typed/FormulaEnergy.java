package phaseatlas.fluid.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import phaseatlas.fluid.models.StateVariables;
import phaseatlas.fluid.typed.Separation.Term;
import phaseatlas.formula.Arithmetic;
import phaseatlas.formula.Expression;
import phaseatlas.formula.Integral;
import phaseatlas.formula.Operation;
import phaseatlas.formula.Routine;
import phaseatlas.formula.Series;

/** The residual Helmholtz energy that a formula gives. From Z it is ∫(Z − 1)/η dη at constant T and x. */
final class FormulaEnergy {
    /** η from −ln(1 − η) and 1 − η, by its series where the subtraction would lose digits. The library's expm1 is far slower. */
    private static final Routine ETA = (memory, at) -> {
        double s = memory[at];
        memory[at] = s > 2e-3 ? 1 - memory[at + 1] : s * (1 - s / 2 * (1 - s / 3 * (1 - s / 4 * (1 - s / 5))));
    };

    private FormulaEnergy() {}

    static Function<StateVariables, Series> ofResidual(Separation.Value ares) {
        return state -> series(ares.whole(), state);
    }

    /** The derivatives by density are those of Z itself, so only the value is integrated. */
    static Function<StateVariables, Series> ofCompressibility(Separation.Value z) {
        Function<StateVariables, Series> value = termByTerm(z).orElseGet(() -> quadrature(z.whole()));
        return state -> series(z.whole(), state)
                .plus(-1)
                .over(state.tape.change(0).plus(1))
                .integral()
                .plus(value.apply(state));
    }

    private static Optional<Function<StateVariables, Series>> termByTerm(Separation.Value z) {
        List<Term> terms = z.terms();
        if (terms == null) {
            return Optional.empty();
        }
        List<Function<StateVariables, Series>> integrals = new ArrayList<>();
        for (Term term : terms) {
            Expression rest = term.rest().expression.times(term.coefficient());
            integral(term.density())
                    .ifPresent(
                            ofEta -> integrals.add(state -> series(rest, state).times(ofEta.apply(state))));
        }
        return integrals.size() < terms.size()
                ? Optional.empty()
                : Optional.of(state -> integrals.stream()
                        .map(integral -> integral.apply(state))
                        .reduce(state.tape.constant(0), Series::plus));
    }

    private static Optional<Function<StateVariables, Series>> integral(Factor density) {
        Polynomial exact = density.polynomial == null ? null : density.polynomial.integralOverEta();
        if (exact != null) {
            Expression integral = exact.expression();
            return Optional.of(state -> series(integral, state).upTo(0));
        }
        return DensityIntegral.of(density.expression).map(table -> state -> state.gap.through(table));
    }

    /** Over −ln(1 − η), in which a pole is an exponential. */
    private static Function<StateVariables, Series> quadrature(Expression z) {
        List<String> names = z.variables().stream()
                .filter(name -> !name.equals(Factor.ETA) && !name.equals(Factor.GAP))
                .sorted()
                .toList();
        return state -> Integral.upTo(
                state.gap.upTo(0).ln().from(0),
                names.stream().map(name -> variable(name, state)).toList(),
                (depth, parameters) -> {
                    Series gap = depth.from(0).exp();
                    Series eta = depth.through(ETA, gap);
                    Series value = z.in(new OverSeries(eta, name -> switch (name) {
                        case Factor.ETA -> eta;
                        case Factor.GAP -> gap;
                        default -> parameters.get(names.indexOf(name));
                    }));
                    return value.plus(-1).times(gap.over(eta));
                });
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
