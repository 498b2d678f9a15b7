package phaseatlas.stability;

import java.util.Arrays;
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

    /** Where the surface is not convex, the least stiffness against compression that care takes. An ideal gas has 1. */
    private static final double LEAST_STIFFNESS = 0.1;

    /** And its least step off a ridge, on which a symmetric mixture's descent would otherwise stay. */
    private static final double OFF_RIDGE = 0.02;

    public final Hessian hessian;

    /** The changes of the phase's coordinates. */
    public final double[] step;

    private final Phase phase;
    private final Cholesky cholesky;
    private final int free;
    private final double[] force;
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
    }

    /** Reads the phase, which must be ready for second derivatives, and tells whether ψ is convex there. */
    public boolean prepare(boolean withCare) {
        double[][] entries = hessian.update().entries;
        boolean convex = cholesky.factor(entries, 0);
        careful = withCare && !convex;
        if (careful) {
            double squeeze = phase.gap * hessian.coordinate[0];
            cholesky.factor(entries, LEAST_STIFFNESS * squeeze * squeeze);
        }
        return convex;
    }

    /** Replaces forces along the directions of the Hessian by the steps that they cause. */
    private void solve(double[] forces) {
        cholesky.forward(forces);
        for (int j = 1; j < free && careful; j++) {
            forces[j] = cholesky.pivot(j) < 0
                    ? Math.copySign(Math.max(OFF_RIDGE, Math.abs(forces[j])), forces[j])
                    : forces[j];
        }
        cholesky.backward(forces);
        Arrays.fill(forces, free, forces.length, 0);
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
