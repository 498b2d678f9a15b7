package phaseatlas.fluid;

/** One of the numbers of an {@link Interaction}. */
public enum PairParameter {
    KIJ("kij", "k_ij", ""),
    SLOPE("kij-slope", "dk_ij/dT", "1/K"),
    LIJ("lij", "l_ij", ""),
    BOND_ENERGY("epsilon-ab-ij", "ε_ij^AB", "K"),
    BOND_VOLUME("kappa-ab-ij", "κ_ij^AB", "");

    private final String id;
    private final String symbol;
    private final String unit;

    PairParameter(String id, String symbol, String unit) {
        this.id = id;
        this.symbol = symbol;
        this.unit = unit;
    }

    /** Its name on the command line and in files. */
    public String id() {
        return id;
    }

    /** In plain text. */
    public String symbol() {
        return symbol;
    }

    public String unit() {
        return unit;
    }

    public boolean isOfBond() {
        return this == BOND_ENERGY || this == BOND_VOLUME;
    }
}
