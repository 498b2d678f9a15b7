package phaseatlas.fluid.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import phaseatlas.fluid.typed.Separation.Term;
import phaseatlas.fluid.typed.Separation.Value;
import phaseatlas.formula.Arithmetic;
import phaseatlas.formula.Expression;
import phaseatlas.formula.Operation;

/** Finds the functions h of T and x for which a part of a formula in η vanishes with 1 − η·h. */
final class Cores implements Arithmetic<Value> {

    private static final double LEAST = 0.01;

    private final Separation plain = Separation.in(Factor.ONE);
    private final List<Factor> found = new ArrayList<>();

    private Cores() {}

    static List<Factor> of(Expression formula) {
        Cores cores = new Cores();
        formula.in(cores);
        return cores.found;
    }

    @Override
    public Value constant(double value) {
        return plain.constant(value);
    }

    @Override
    public Value variable(String name) {
        return watched(plain.variable(name));
    }

    @Override
    public Value apply(Operation operation, Value left, Value right) {
        return watched(plain.apply(operation, left, right));
    }

    private Value watched(Value part) {
        List<Term> terms = part.terms();
        if (part.remainder() == null && terms.size() == 2) {
            note(terms.get(0), terms.get(1));
            note(terms.get(1), terms.get(0));
        }
        return part;
    }

    private void note(Term first, Term second) {
        double slope = second.density().ratioTo(first.density().times(Factor.DENSITY));
        Factor size =
                second.rest().times(first.rest().power(-1)).times(-slope * second.coefficient() / first.coefficient());
        if (values(size).allMatch(Double::isFinite)) {
            found.add(size);
        }
    }

    /** Whether a core is positive, and nowhere so small that a term would lose its digits when divided by it. */
    static boolean solid(Factor core) {
        return values(core).allMatch(size -> size > LEAST);
    }

    /** Whether it keeps that far from 0 on either side. */
    static boolean divides(Factor core) {
        return solid(core) || values(core).allMatch(size -> size < -LEAST);
    }

    private static DoubleStream values(Factor core) {
        return Sample.ALL.stream()
                .flatMap(sample -> Stream.of(sample, sample.alone(1), sample.alone(2)))
                .mapToDouble(sample -> core.expression.value(sample.variables(0, Map.of())));
    }
}
