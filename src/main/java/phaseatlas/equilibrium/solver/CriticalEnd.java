package phaseatlas.equilibrium.solver;

import java.util.List;
import java.util.stream.Stream;
import phaseatlas.equilibrium.EndPoint;
import phaseatlas.equilibrium.State;
import phaseatlas.numerics.Node;

/**
 * A critical end point as the solver knows it.
 *
 * @param other the phase that coexists with the critical one
 */
public record CriticalEnd(Node node, Rival other, EndPoint.Kind kind) {
    public double temperature() {
        return Math.exp(node.z(CriticalConditions.LOG_T));
    }

    /** The critical phase, then the other. A cold liquid's pressure is lost to rounding, so both take the lighter one's. */
    public List<State> states(Blend blend) {
        Phase phase = new Phase(blend);
        State critical = phase.at(node.z(0), node.z(1), node.z(2)).state();
        State rival = phase.at(node.z(0), other.packing(), other.share(), other.theta(), 1)
                .state();
        double pressure = (rival.y() < critical.y() ? rival : critical).pressure();
        return Stream.of(critical, rival)
                .map(state -> new State(state.temperature(), pressure, state.x(), state.y()))
                .toList();
    }
}
