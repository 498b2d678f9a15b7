package phaseatlas.critical;

import phaseatlas.numerics.Node;
import phaseatlas.stability.TrialPhase;
import phaseatlas.thermo.ReducedMixture;

/**
 * A critical end point as the solver knows it.
 *
 * @param other the phase that coexists with the critical one
 * @param upper whether three phases coexist below its temperature
 */
public record CriticalEnd(Node node, TrialPhase other, boolean upper) {
    public double temperature() {
        return Math.exp(node.z(CriticalConditions.LOG_T));
    }

    /** Whether it is an artefact of the model, so that the line counts as running on to unbounded pressure. */
    public boolean artefact(ReducedMixture reduced) {
        if (!reduced.polydisperse() && !reduced.validity.limited()) {
            return false;
        }
        double pressure = reduced.newPhase()
                .at(
                        node.z(CriticalConditions.LOG_T),
                        node.z(CriticalConditions.LOGIT_ETA),
                        node.z(CriticalConditions.LOGIT_PHI))
                .pressure();
        return reduced.abovePressureLimit(pressure)
                || (pressure > reduced.compressedPressure() && otherSoftens(reduced));
    }

    /** Whether the other phase is on its way to a fitted model's artificial liquid. */
    public boolean otherSoftens(ReducedMixture reduced) {
        return reduced.newPhase()
                .at(node.z(CriticalConditions.LOG_T), other.logitEta(), other.logitPhi())
                .softens();
    }
}
