package phaseatlas.virial;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Brent's method, to the precision of a double. */
final class Roots {
    private static final double RELATIVE = 1e-15;
    private static final int MAX_EVALUATIONS = 500;

    private Roots() {}

    /** The zero between two points at which the function differs in sign. */
    static double between(double from, double to, UnivariateFunction function) {
        return new BrentSolver(RELATIVE, RELATIVE, 0).solve(MAX_EVALUATIONS, function, from, to);
    }
}
