package phaseatlas.critical;

import java.util.Arrays;
import phaseatlas.numerics.CurveEquations;
import phaseatlas.thermo.Hessian;
import phaseatlas.thermo.Landau;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedFluid;

/**
 * A critical point: the Hessian has a null vector u, and the cubic form along u vanishes. The unknowns are the first
 * three of {@code z}: {@link #LOG_T}, {@link #LOGIT_ETA} and {@link #LOGIT_PHI}. The phase has
 * the parent's distribution, or a feed's further components. Allocates nothing.
 */
public final class CriticalConditions implements CurveEquations {
    public static final int LOG_T = 0;
    public static final int LOGIT_ETA = 1;
    public static final int LOGIT_PHI = 2;

    /** With potentials this uncertain, as near 0 K, one-sided differences drown in rounding. */
    private static final double COARSE = 1e-10;

    /** There a homologue is about to sort itself by size, and its conditions bend too sharply for a longer step. */
    private static final double SORTING_STEP = 2e-9;

    private final Phase phase;
    private final Hessian hessian;
    private final Landau landau;
    private final double[] reference;
    private final double[] u;
    private int soft;
    private boolean coarse;

    public CriticalConditions(ReducedFluid reduced) {
        phase = reduced.newPhase();
        hessian = phase.newHessian();
        landau = new Landau(hessian);
        reference = hessian.newVector();
        reference[0] = 1;
        u = hessian.newVector();
    }

    @Override
    public int unknowns() {
        return 3;
    }

    @Override
    public void evaluate(double[] z, double[] f) {
        double determinant = determinant(z, 3);
        double others = hessian.nullVector(reference, u);
        f[0] = determinant / others;
        // The factor keeps the curve's orientation where a second eigenvalue passes through zero.
        f[1] = hessian.cubicForm(u) * others / (1 + Math.abs(others));
    }

    /** Takes the axis nearest to the null vector here as the reference for those nearby, keeping its sense. */
    @Override
    public void anchor(double[] z) {
        smallestEigenvalue(z, 3);
        soft = hessian.softest();
        double sense = u[soft] < 0 ? -1 : 1;
        Arrays.fill(reference, 0);
        reference[soft] = sense;
        coarse = phase.potentialNoise() > COARSE;
    }

    @Override
    public double centralStep() {
        return !coarse ? 0 : phase.reduced.polydisperse() ? SORTING_STEP : 1e-6;
    }

    @Override
    public double noiseFloor() {
        return coarse ? 1e-5 : 1e-7;
    }

    /** About the least eigenvalue of the Hessian, with the phase left ready for derivatives up to an order. */
    public double smallestEigenvalue(double[] z, int order) {
        return determinant(z, order) / hessian.nullVector(reference, u);
    }

    double determinant(double[] z, int order) {
        phase.at(z[LOG_T], z[LOGIT_ETA], z[LOGIT_PHI], order);
        return hessian.update().determinant();
    }

    /** The expansion about z up to order 4, 5 or 6, valid until the next call of any method. */
    public Landau expand(double[] z, int order) {
        smallestEigenvalue(z, order);
        landau.expand(u, soft, order);
        return landau;
    }

    /** The third derivative along the null vector of the last expansion. */
    public double cubicForm() {
        return hessian.cubicForm(u);
    }

    /** The phase at z, valid until the next call of any method. */
    public Phase phase(double[] z) {
        return phase.at(z[LOG_T], z[LOGIT_ETA], z[LOGIT_PHI]);
    }

    /** Whether the last state's other eigenvalues are positive. */
    public boolean otherwisePositive() {
        return hessian.otherwisePositive();
    }

    /** How the logit φ changes along the last null vector, per unit of logit η. It is zero at a critical azeotrope. */
    public double partition() {
        return u[1] * hessian.coordinate[1] / (u[0] * hessian.coordinate[0]);
    }

    /** The same sign as {@link #partition}, without its pole where the two phases pack alike. */
    public double coupling() {
        return -hessian.entries[0][1] * hessian.coordinate[1];
    }
}
