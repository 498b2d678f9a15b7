package phaseatlas.stability;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import phaseatlas.numerics.Cancellation;
import phaseatlas.thermo.Hessian;
import phaseatlas.thermo.Phase;

/** Goes down to a minimum of the tangent-plane distance by a damped Newton method. Not thread-safe. */
final class Descent {
    private static final int MAX_ITERATIONS = 120;
    private static final int CAREFUL_ITERATIONS = 500;
    private static final int MAX_HALVINGS = 12;

    /** The tangent-plane distance is stationary at a minimum, so this leaves it exact to rounding. */
    private static final double LAST_STEP = 1e-6;

    /** A trial phase's basin reaches a third of the way to the parent, so no step covers much more of that way. */
    private static final double APPROACH = 0.36;

    /** Unless its length and its drop are both those of the way to the parent within this factor, so that no basin lies between. */
    private static final double PARABOLIC = 1.35;

    /** Only a step this short may go uphill. */
    private static final double CORNER = 0.1;

    /** A descent that needs more steps than this is caught in a curved valley or on a spinodal, and goes on with care. */
    private static final int PATIENCE = 25;

    /** With potentials this uncertain, as below T = 1e-7, no descent can be expected to come to rest. */
    private static final double COARSE = 1e-8;

    /** A descent that rounding stops within this stride of the bottom has arrived. */
    private static final double STALLED = 1e-3;

    private final TangentPlane plane;
    private final Phase trial;
    private final KnownPhases known;
    private final OrdinaryLiquids ordinary;
    private final NewtonStep newton;
    private final double[] point;
    private final double[] next;

    /** At the point, and at the one before. */
    private double distance;

    private double before;
    private int unsettled;

    Descent(TangentPlane plane, KnownPhases known, OrdinaryLiquids ordinary) {
        this.plane = plane;
        this.known = known;
        this.ordinary = ordinary;
        trial = plane.trial;
        newton = new NewtonStep(trial);
        point = new double[trial.reduced.trialDimension()];
        next = new double[point.length];
    }

    Hessian hessian() {
        return newton.hessian;
    }

    /** How many so far have stopped above the plane without reaching a minimum. */
    int unsettled() {
        return unsettled;
    }

    /** The minimum below a logit η with the composition in some coordinates, or null if the way ends in a known phase. */
    @Nullable
    TrialPhase from(double logitEta, double[] composition) {
        for (int i = 0; i < point.length; i++) {
            point[i] = i == 0 ? logitEta : i < composition.length ? composition[i] : 0;
        }
        distance = plane.distance(logitEta, point);
        before = distance;
        ordinary.begin();
        int careFrom = PATIENCE;
        for (int iteration = 0;
                iteration < MAX_ITERATIONS || (iteration < CAREFUL_ITERATIONS && trial.inRange());
                iteration++) {
            double rounding = plane.rounding();
            boolean below = distance < -2 * rounding;
            double clearance = known.clearance(trial, below);
            if (!Double.isFinite(distance) || clearance < 0) {
                return null;
            }
            boolean careful = iteration >= careFrom && trial.inRange();
            if (careful) {
                Cancellation.check();
            }
            boolean convex = newton.prepare(careful);
            newton.remove(plane.excess);
            if (ordinary.left(trial, below && newton.hessian.compression() > 0 ? distance : Double.NaN)) {
                return ordinary.last();
            }
            if (convex && known.leadsToGas(trial)) {
                return null;
            }
            if (convex && newton.length() < LAST_STEP + 10 * trial.potentialNoise()) {
                // Against the pole the step is rounding alone, and may be of any length.
                double last = newton.length() < STALLED ? 1 : 0;
                Arrays.setAll(point, i -> point[i] + last * newton.step[i]);
                return here();
            }
            // Measuring against the last two distances lets a step cut the corner of a curved valley.
            double ceiling = (convex && newton.stride() < CORNER ? Math.max(distance, before) : distance) + rounding;
            boolean parabolic = convex
                    && alike(newton.stride(), clearance)
                    && alike(newton.drop() * trial.idealPressure(), distance);
            double part = Math.min(newton.allowed(), (parabolic ? 1 : APPROACH) * clearance / newton.stride());
            if (!advance(part, ceiling, careful)) {
                if (convex && newton.stride() < STALLED) {
                    return here();
                }
                if (careful || !trial.inRange()) {
                    break;
                }
                careFrom = 0;
            }
        }
        return unfinished();
    }

    private static boolean alike(double one, double other) {
        return one < PARABOLIC * other && other < PARABOLIC * one;
    }

    /** Takes a part of Newton's step, halved until it ends below a ceiling. Tells whether it could. */
    private boolean advance(double part, double ceiling, boolean careful) {
        before = distance;
        for (int halvings = 0; halvings < MAX_HALVINGS; halvings++, part /= 2) {
            for (int i = 0; i < point.length; i++) {
                next[i] = point[i] + part * newton.step[i];
            }
            distance = plane.distance(next[0], next);
            if (careful && !(distance + plane.cancellation() <= ceiling)) {
                settle();
            }
            if (distance + plane.cancellation() <= ceiling) {
                System.arraycopy(next, 0, point, 0, point.length);
                return true;
            }
        }
        distance = plane.distance(point[0], point);
        return false;
    }

    /** Returns to the bottom of a narrow valley that a straight step has left, along the stiffest direction. */
    private void settle() {
        Hessian hessian = newton.hessian;
        double[] change = hessian.newVector();
        for (int pass = 0; pass < 3; pass++) {
            double[][] h = hessian.update().entries;
            int stiff = 0;
            for (int j = 1; j < trial.reduced.components(); j++) {
                stiff = h[stiff][stiff] > h[j][j] ? stiff : j;
            }
            hessian.work(plane.excess, change);
            double step = -trial.meanSize * change[stiff] / Math.abs(h[stiff][stiff]) * hessian.coordinate[stiff];
            Arrays.fill(change, 0);
            change[stiff] = Math.max(-CORNER, Math.min(CORNER, step));
            hessian.toCoordinates(change);
            Arrays.setAll(next, i -> next[i] + change[i]);
            distance = plane.distance(next[0], next);
        }
    }

    /**
     * Below the plane any phase proves the parent unstable, minimum or not. Above it the descent is counted, unless it
     * is beyond the range of a truncated model, where there may be no minimum.
     */
    private @Nullable TrialPhase unfinished() {
        TrialPhase end = here();
        if (distance < -plane.noise(end)) {
            return end;
        }
        unsettled += trial.potentialNoise() < COARSE && trial.inRange() ? 1 : 0;
        return null;
    }

    private TrialPhase here() {
        return new TrialPhase(point.clone(), distance);
    }
}
