package phaseatlas.equilibrium;

import java.util.List;

/** A vapour-pressure, azeotropic or three-phase line. Every state on it is stable. */
public record CoexistenceLine(List<Coexistence> points) {
    public CoexistenceLine {
        points = List.copyOf(points);
    }
}
