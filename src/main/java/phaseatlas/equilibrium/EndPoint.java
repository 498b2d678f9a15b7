package phaseatlas.equilibrium;

/**
 * A critical end point: a critical phase in equilibrium with another.
 *
 * @param counts whether it counts for the type
 */
public record EndPoint(Kind kind, boolean counts, State critical, State other) {
    /** Whether three phases coexist below (upper) or above (lower) the end point's temperature. */
    public enum Kind {
        UCEP,
        LCEP
    }
}
