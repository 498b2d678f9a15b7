package phaseatlas.equilibrium.section;

import phaseatlas.coexistence.PhasePair;
import phaseatlas.numerics.CurveEquations;
import phaseatlas.stability.TrialPhase;

/** Two phases in equilibrium on a slice. Not thread-safe. */
final class SlicedPair extends PhasePair implements CurveEquations {
    /** This much rounding in the pressure can stall Newton's method early. */
    private static final double NOISY = 1e-11;

    /** The difference in kT that counts as none. */
    private static final double EQUAL = 3e-7;

    /** The large terms of a cold liquid are held to about nine digits. */
    private static final double ROUNDINGS = 1e7;

    private final Slice slice;
    private final double[] residuals;
    private boolean delicate;

    SlicedPair(Slice slice) {
        super(slice.reduced);
        this.slice = slice;
        residuals = new double[conditions() + 1];
    }

    @Override
    public int unknowns() {
        return conditions() + 2;
    }

    @Override
    public void subtract(double[] z, double[] f) {
        super.subtract(z, f);
        f[conditions()] = slice.held == Slice.Held.PRESSURE ? pressureMiss(z, slice.target) : slice.miss(first(z));
    }

    @Override
    public void anchor(double[] z) {
        super.anchor(z);
        delicate = noise(z) > NOISY;
    }

    @Override
    public boolean differentiate(double[] z, double[][] rows) {
        differentiate(z, rows, conditions() + 1);
        if (slice.held == Slice.Held.PRESSURE) {
            differentiatePressureMiss(z, rows[conditions()]);
        } else if (slice.held == Slice.Held.COMPOSITION) {
            rows[conditions()][LOGIT_PHI_1] = 1;
        }
        return true;
    }

    @Override
    public double noiseFloor() {
        return delicate ? 1e-4 : 1e-7;
    }

    /** Whether a third phase is in equilibrium with a pair. */
    boolean coexist(double[] pair, TrialPhase third) {
        return balanced(join(pair[LOG_T], pair[LOGIT_ETA_1], pair[LOGIT_PHI_1], third));
    }

    /** Whether the two phases are in equilibrium on the slice. */
    boolean balanced(double[] z) {
        anchor(z);
        subtract(z, residuals);
        double tolerance = EQUAL + ROUNDINGS * noise(z);
        for (double residual : residuals) {
            if (!(Math.abs(residual) < tolerance)) {
                return false;
            }
        }
        return true;
    }
}
