package phaseatlas.critical;

import phaseatlas.numerics.Node;
import phaseatlas.stability.TrialPhase;
import phaseatlas.thermo.Phase;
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
        double logT = node.z(CriticalConditions.LOG_T);
        Phase phase = reduced.newPhase();
        double pressure = phase.at(logT, node.z(CriticalConditions.LOGIT_ETA), node.z(CriticalConditions.LOGIT_PHI))
                .pressure();
        return reduced.abovePressureLimit(pressure)
                || (pressure > reduced.compressedPressure()
                        && phase.at(logT, other.logitEta(), other.logitPhi()).softens());
    }
}
