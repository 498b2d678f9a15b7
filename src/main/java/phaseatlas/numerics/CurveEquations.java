package phaseatlas.numerics;

/** One equation fewer than unknowns, so that the solutions form a curve. */
public interface CurveEquations {
    int unknowns();

    /** Sets the residuals {@code f} at {@code z}. NaN means that z lies outside the domain. */
    void evaluate(double[] z, double[] f);

    /** Announces work near {@code z}, so that any choice of sign or pivot can be made once and stay smooth. */
    default void anchor(double[] z) {}

    /** Sets {@code rows[i][j]} to ∂f_i/∂z_j and returns true, if the derivatives are known. Otherwise differences serve. */
    default boolean differentiate(double[] z, double[][] rows) {
        return false;
    }

    /** The step for central differences, or 0 where the cheaper one-sided ones will do. */
    default double centralStep() {
        return 0;
    }

    /** The step for one-sided differences. About √ε balances rounding against truncation. */
    default double forwardStep() {
        return 2e-8;
    }

    /** The Newton step below which rounding may stall the iteration. A stall there counts as converged. */
    default double noiseFloor() {
        return 1e-7;
    }
}
