package phaseatlas.fluid.typed;

import java.util.function.Function;
import phaseatlas.fluid.models.StateVariables;
import phaseatlas.formula.Arithmetic;
import phaseatlas.formula.Dual;
import phaseatlas.formula.Operation;

/** Works out a formula in η, 1 − η and the other variables as a series. */
record OverDuals(Dual eta, Dual gap, Function<String, Dual> others) implements Arithmetic<Dual> {
    static OverDuals at(StateVariables state) {
        Dual b2 = state.parameters().size(1);
        return new OverDuals(state.eta(), state.gap(), name -> switch (name) {
            case "T" -> state.temperature();
            case "x1" -> state.x(0);
            case "x2" -> state.x(1);
            case "a12" -> state.parameters().energy(0, 1).times(b2);
            case "a22" -> state.parameters().energy(1, 1).times(b2).times(b2);
            case "b2" -> b2;
            case "a" -> state.a();
            case "b" -> state.b();
            case "1/b" -> state.inverseB();
            default -> throw new IllegalArgumentException("No variable " + name);
        });
    }

    /** With the part that cores of some size fill in place of η. Compression is left out. */
    static OverDuals filled(StateVariables state, Factor core) {
        OverDuals here = at(state);
        Dual size = core.expression.in(here);
        Dual eta = state.eta().upTo(0);
        return new OverDuals(eta.times(size), state.gap().upTo(0).plus(eta.times(size.from(1))), here.others());
    }

    @Override
    public Dual constant(double value) {
        return eta.constant(value);
    }

    @Override
    public Dual variable(String name) {
        return name.equals(Factor.ETA) ? eta : name.equals(Factor.GAP) ? gap : others.apply(name);
    }

    @Override
    public Dual apply(Operation operation, Dual left, Dual right) {
        return left.apply(operation, right);
    }
}
