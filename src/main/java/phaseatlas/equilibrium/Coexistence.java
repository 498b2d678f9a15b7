package phaseatlas.equilibrium;

import java.util.List;

/** Phases in equilibrium, in order of rising packing fraction: two on a vapour-pressure or azeotropic line, or three. */
public record Coexistence(List<State> phases) {
    public Coexistence {
        phases = List.copyOf(phases);
    }

    public double temperature() {
        return phases.get(0).temperature();
    }

    public double pressure() {
        return phases.get(0).pressure();
    }
}
