package phaseatlas.critical;

import java.util.List;
import java.util.stream.Stream;
import phaseatlas.equilibrium.EndPoint;
import phaseatlas.equilibrium.State;
import phaseatlas.numerics.Node;
import phaseatlas.stability.TrialPhase;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedMixture;

/**
 * A critical end point as the solver knows it.
 *
 * @param other the phase that coexists with the critical one
 */
public record CriticalEnd(Node node, TrialPhase other, EndPoint.Kind kind) {
    public double temperature() {
        return Math.exp(node.z(CriticalConditions.LOG_T));
    }

    /** The critical phase, then the other. A cold liquid's pressure is lost to rounding, so both take the lighter one's. */
    public List<State> states(ReducedMixture reduced) {
        Phase phase = reduced.newPhase();
        State critical = phase.at(node.z(0), node.z(1), node.z(2)).state();
        State trialPhase = phase.at(node.z(0), other.coordinates(), 1).state();
        double pressure = (trialPhase.y() < critical.y() ? trialPhase : critical).pressure();
        return Stream.of(critical, trialPhase)
                .map(state -> new State(state.temperature(), pressure, state.x(), state.y()))
                .toList();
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
