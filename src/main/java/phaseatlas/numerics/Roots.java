package phaseatlas.numerics;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * Regula falsi with the Anderson–Björck correction, falling back on bisection. Unlike a library's solver it accepts a
 * function that is undefined on one side of the root, as a trial phase's tangent-plane distance is once that phase has vanished.
 */
public final class Roots {
    private static final int MAX_ITERATIONS = 100;

    private Roots() {}

    /**
     * A root between two arguments at which the signs differ. NaN counts as the sign at {@code from}. The function's
     * last call is at the returned argument or within the tolerance of it.
     */
    public static Root<Double> solve(
            DoubleUnaryOperator function, double from, double atFrom, double to, double atTo, double tolerance) {
        boolean toIsNegative = atTo < 0 || (atTo == 0 && atFrom > 0);
        boolean bracketed = !Double.isNaN(atTo) && !(Math.signum(atFrom) * Math.signum(atTo) > 0);
        double root = to;
        int lastSide = 0;
        for (int i = 0; Math.abs(to - from) > tolerance; i++) {
            double fraction = atFrom / (atFrom - atTo);
            boolean secant = fraction >= 0 && fraction <= 1 && i % 8 != 7;
            double next = from + (secant ? fraction : 0.5) * (to - from);
            if (i > 0 && secant && Math.abs(next - root) < tolerance) {
                break;
            }
            if (i == MAX_ITERATIONS) {
                return new Root<>(root, false);
            }
            root = next;
            double value = function.applyAsDouble(root);
            if (value == 0) {
                return new Root<>(root, true);
            }
            if (!Double.isNaN(value) && (value < 0) == toIsNegative) {
                atFrom *= lastSide > 0 ? shrink(value, atTo) : 1;
                to = root;
                atTo = value;
                lastSide = 1;
            } else {
                atTo *= lastSide < 0 && !Double.isNaN(value) ? shrink(value, atFrom) : 1;
                from = root;
                atFrom = value;
                lastSide = -1;
            }
        }
        return new Root<>(root, bracketed && !Double.isNaN(atFrom));
    }

    /**
     * The root between two arguments, to the precision of a double.
     *
     * @throws ArithmeticException if there is none, or it cannot be found
     */
    public static double exactly(double from, double to, DoubleUnaryOperator function) {
        double tolerance = Math.ulp(Math.max(Math.abs(from), Math.abs(to)));
        return solve(function, from, function.applyAsDouble(from), to, function.applyAsDouble(to), tolerance)
                .ifFound()
                .orElseThrow(() -> new ArithmeticException("No root was found between " + from + " and " + to));
    }

    /** The node between two neighbours at which a function of the node changes sign. */
    public static Root<Node> locate(
            ImplicitCurve curve, Node from, Node to, ToDoubleFunction<Node> function, double tolerance) {
        Node[] last = {to};
        Root<Double> root = solve(
                fraction -> {
                    Node node = curve.between(from, to, fraction);
                    if (node == null) {
                        return Double.NaN;
                    }
                    last[0] = node;
                    return function.applyAsDouble(node);
                },
                0,
                function.applyAsDouble(from),
                1,
                function.applyAsDouble(to),
                tolerance);
        return new Root<>(last[0], root.found());
    }

    /** The last node between two neighbours that still passes a test, to a thousandth of the step. */
    public static Node lastInside(ImplicitCurve curve, Node inside, Node outside, Predicate<Node> test) {
        Node[] last = {inside};
        locate(
                curve,
                inside,
                outside,
                node -> {
                    boolean passes = test.test(node);
                    last[0] = passes ? node : last[0];
                    return passes ? 1 : -1;
                },
                1e-3);
        return last[0];
    }

    private static double shrink(double value, double before) {
        double factor = 1 - value / before;
        return factor > 0 ? factor : 0.5;
    }
}
