package phaseatlas.stability;

import org.jspecify.annotations.Nullable;
import phaseatlas.thermo.Densities;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedFluid;

/**
 * Keeps a descent among a fitted model's ordinary phases. Its artificial liquid is no trial phase, so that it changes
 * no type. In any other model this does nothing.
 */
final class OrdinaryLiquids {
    private final TangentPlane plane;
    private final ReducedFluid reduced;
    private final Densities densities;
    private double parentLogitEta;
    private boolean watching;
    private @Nullable TrialPhase last;

    OrdinaryLiquids(TangentPlane plane, Densities densities) {
        this.plane = plane;
        this.densities = densities;
        reduced = plane.trial.reduced;
    }

    void touch(Phase parent) {
        parentLogitEta = parent.logitEta();
    }

    /** Logit η of such a liquid at the parent's pressure, or NaN. */
    double logitEta(double[] composition) {
        return densities.densest(plane.place(composition), TrialPhases.SETTLED);
    }

    void begin() {
        watching = reduced.validity.limited();
        last = null;
    }

    /**
     * Whether the descent must stop at this phase, since it is artificial.
     *
     * @param distance its tangent-plane distance if it beats the parent, or else NaN
     */
    boolean left(Phase trial, double distance) {
        if (watching && trial.artificial()) {
            watching = false;
            return last != null || !standsIn(trial.coordinates());
        }
        if (watching && distance < 0) {
            last = new TrialPhase(trial.coordinates(), distance);
        }
        return false;
    }

    /** The last ordinary phase below the plane, which shows that the parent is beaten though it is no minimum. */
    @Nullable
    TrialPhase last() {
        return last;
    }

    /** Where a cold, heavy component has no other liquid, it does count against a gas, whose stability cannot be shown. */
    private boolean standsIn(double[] composition) {
        return parentLogitEta < reduced.criticalLogitEta(composition) + TrialPhases.LIQUID
                && Double.isNaN(logitEta(composition));
    }
}
