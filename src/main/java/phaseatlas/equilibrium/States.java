package phaseatlas.equilibrium;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import phaseatlas.coexistence.CoexistenceEquations;
import phaseatlas.critical.CriticalEnd;
import phaseatlas.numerics.Node;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedMixture;

/** Reads the plain values of a result off the solvers' phases and nodes. */
public final class States {
    private States() {}

    public static State of(Phase phase) {
        return at(phase, phase.pressure());
    }

    /** The critical phase, then the other. A cold liquid's pressure is lost to rounding, so both take the lighter one's. */
    public static List<State> of(CriticalEnd end, ReducedMixture reduced) {
        Node node = end.node();
        Phase critical = reduced.newPhase().at(node.z(0), node.z(1), node.z(2));
        Phase other = reduced.newPhase().at(node.z(0), end.other().coordinates(), 1);
        double pressure = (other.packing() < critical.packing() ? other : critical).pressure();
        return List.of(at(critical, pressure), at(other, pressure));
    }

    /** The phases in order of rising density, all at the pressure of the lightest. */
    public static List<State> of(CoexistenceEquations equations, double[] z) {
        double pressure = equations.pressure(z);
        State[] states = new State[equations.count()];
        Arrays.setAll(states, i -> at(equations.phase(z, i), pressure));
        Arrays.sort(states, Comparator.comparingDouble(State::y));
        return List.of(states);
    }

    private static State at(Phase phase, double pressure) {
        return new State(phase.temperature(), pressure, phase.x(), phase.packing());
    }
}
