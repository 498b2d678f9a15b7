package phaseatlas.stability;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import phaseatlas.numerics.Cholesky;
import phaseatlas.thermo.Hessian;
import phaseatlas.thermo.Phase;

/** Newton's step of a phase towards other potentials. It always leads downhill. Allocates nothing. */
public final class NewtonStep {
    /** Below this logit η a phase is all but ideal, and any change of its density is a short step. */
    static final double IDEAL = -8;

    /** Beyond this a position is a logarithm that enters linearly, and may take any step. */
    static final double DILUTE = 3;

    /** But it grows by at most this factor, which halving can undo. */
    private static final double MAX_GROWTH = 1000;

    /** Short enough not to leap a barrier. */
    private static final double MAX_STEP = 1.5;

    /** With care, the least step off a ridge, on which a symmetric mixture's descent would otherwise stay. */
    private static final double OFF_RIDGE = 0.02;

    private static final double MARGIN = 1.5;

    /** Enough for any stiffness that is finite. */
    private static final int MAX_DOUBLINGS = 60;

    public final Hessian hessian;

    /** The changes of the phase's coordinates. */
    public final double[] step;

    private final Phase phase;
    private final Cholesky cholesky;
    private final int free;
    private final double[] force;
    private final double[] ideal;
    private final double[] concave;
    private double[][] conjugate = {};
    private boolean careful;
    private double stride;
    private double drop;
    private double length;
    private double allowed;

    public NewtonStep(Phase phase) {
        this.phase = phase;
        hessian = phase.newHessian();
        free = phase.reduced.trialDimension();
        cholesky = new Cholesky(free);
        step = hessian.newVector();
        force = hessian.newVector();
        ideal = hessian.newVector();
        concave = hessian.newVector();
    }

    /**
     * Reads the phase, which must be ready for second derivatives, and tells whether ψ is convex there. If not, as much
     * of an ideal gas's stiffness is added as makes the least curvature about as positive as it was negative.
     */
    public boolean prepare(boolean withCare) {
        double[][] entries = hessian.update().entries;
        boolean convex = cholesky.factor(entries);
        careful = withCare && !convex;
        if (!convex) {
            double curvature = cholesky.downwards(concave);
            double compression = entries[0][0];
            // Against expansion alone, so that the composition can still move while the phase evaporates.
            entries[0][0] = Math.abs(compression);
            if (compression > 0) {
                stiffen(entries, curvature);
            } else if (!cholesky.factor(entries)) {
                stiffen(entries, cholesky.downwards(concave));
            }
            entries[0][0] = compression;
        }
        return convex;
    }

    private void stiffen(double[][] entries, double curvature) {
        double squeeze = phase.gap * hessian.coordinate[0];
        Arrays.fill(ideal, 1);
        ideal[0] = squeeze * squeeze;
        double square = 0;
        for (int j = 0; j < free; j++) {
            square += ideal[j] * concave[j] * concave[j];
        }
        double shift = Math.ulp(1.0) - MARGIN * curvature / square;
        for (int i = 0; i < MAX_DOUBLINGS && !cholesky.factor(entries, shift, ideal); i++) {
            shift *= 2;
        }
        cholesky.factor(entries, MARGIN * shift, ideal);
    }

    /** After a failed {@link #prepare}, sets a step of this stride along which the phase is unstable. */
    public void leaveSpinodal(double wanted) {
        double factor = wanted / MathArrays.safeNorm(concave);
        Arrays.setAll(step, j -> factor * concave[j]);
        measure();
    }

    /** Replaces forces along the directions of the Hessian by the steps that they cause. */
    private void solve(double[] forces) {
        cholesky.solve(forces);
        Arrays.fill(forces, free, forces.length, 0);
        if (careful) {
            double norm = MathArrays.safeNorm(concave);
            double along = MathArrays.linearCombination(concave, forces) / norm;
            double more = Math.copySign(Math.max(0, OFF_RIDGE - Math.abs(along)), along) / norm;
            Arrays.setAll(forces, j -> forces[j] + more * concave[j]);
        }
    }

    /** Sets ∂ln ρ_i/∂μ_k over x_k, which is symmetric.  */
    public void responses(double[][] out) {
        double[][] densities = hessian.densities();
        conjugate = conjugate.length == 0 ? new double[out.length][free] : conjugate;
        for (int i = 0; i < out.length; i++) {
            System.arraycopy(densities[i], 0, conjugate[i], 0, free);
            cholesky.forward(conjugate[i]);
            for (int k = 0; k <= i; k++) {
                out[i][k] = out[k][i] = cholesky.product(conjugate[i], conjugate[k]);
            }
        }
    }

    /** Sets the step that takes this excess off the potentials of the moments. */
    public void remove(double[] excess) {
        hessian.work(excess, step);
        for (int j = 0; j < free; j++) {
            step[j] *= -phase.meanSize;
            force[j] = step[j];
        }
        solve(step);
        measure();
    }

    /** Turns a step along the directions of the Hessian into one of the coordinates. */
    private void measure() {
        double square = 0;
        drop = 0;
        length = 0;
        allowed = 1;
        for (int j = 0; j < free; j++) {
            double scaled = step[j];
            drop += scaled * force[j] / 2;
            step[j] *= hessian.coordinate[j];
            double position = hessian.position(j);
            double size = Math.abs(step[j]);
            square += j > 0 ? scaled * scaled : position < IDEAL ? 0 : size * size;
            double unit = Math.abs(position) > 1 ? Math.abs(position) : 1;
            length = size <= length * unit ? length : size / unit;
            if (size > MAX_STEP) {
                allowed = Math.min(allowed, longest(j, position) / size);
            }
        }
        stride = Math.sqrt(square) + Double.MIN_NORMAL;
        hessian.toCoordinates(step);
    }

    /** Its length on the scale of {@link Phase#separation}. */
    public double stride() {
        return stride;
    }

    /** Its greatest change of a position, or the relative change of a large one. */
    public double length() {
        return length;
    }

    /** How far it would lower a parabolic tangent-plane distance, over the ideal gas's pressure. */
    double drop() {
        return drop;
    }

    /** The part of it that may be taken at once. */
    public double allowed() {
        return allowed;
    }

    private double longest(int direction, double position) {
        double beyond = (direction == 0 ? -phase.aboveCritical() : Math.abs(position)) - DILUTE;
        if (beyond <= 0) {
            return MAX_STEP;
        }
        return step[direction] * position > 0 ? MAX_GROWTH * Math.abs(position) : beyond + MAX_STEP;
    }
}
