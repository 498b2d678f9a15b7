package phaseatlas.fluid.typed;

import java.util.ArrayList;
import java.util.List;
import phaseatlas.formula.Arithmetic;
import phaseatlas.formula.Expression;
import phaseatlas.formula.Operation;

/** A formula as one in η and in its largest parts that are free of η, which are named by their places in a list. */
final class Coefficients implements Arithmetic<Expression> {
    final List<Expression> parts = new ArrayList<>();
    final Expression inDensity;

    Coefficients(Expression formula) {
        inDensity = formula.in(this);
    }

    @Override
    public Expression constant(double value) {
        return Expression.of(value);
    }

    @Override
    public Expression variable(String name) {
        return Expression.variable(name);
    }

    @Override
    public Expression apply(Operation operation, Expression left, Expression right) {
        return hasDensity(left) || hasDensity(right)
                ? Expression.of(operation, named(left), named(right))
                : Expression.of(operation, left, right);
    }

    private Expression named(Expression part) {
        if (hasDensity(part) || part.variables().isEmpty()) {
            return part;
        }
        int place = 0;
        while (place < parts.size() && Double.isNaN(Factor.sampled(part).ratioTo(Factor.sampled(parts.get(place))))) {
            place++;
        }
        if (place == parts.size()) {
            parts.add(part);
        }
        return Expression.variable(Integer.toString(place))
                .times(Factor.sampled(part).ratioTo(Factor.sampled(parts.get(place))));
    }

    private static boolean hasDensity(Expression part) {
        return part.variables().contains(Factor.ETA) || part.variables().contains(Factor.GAP);
    }
}
