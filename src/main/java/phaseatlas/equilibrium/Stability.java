package phaseatlas.equilibrium;

import java.util.Locale;

/** How a critical or boundary state stands up to disturbances. */
public enum Stability {
    STABLE,
    /** Locally stable, but another phase is more favourable or the pressure is negative. */
    METASTABLE,
    /** Falls apart under the smallest disturbance. */
    UNSTABLE;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
