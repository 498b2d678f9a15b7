package phaseatlas.fluid;

/** The critical temperature and pressure of component 1, which turn reduced values into physical ones. */
public record Scale(double kelvin, double pascal) {
    /** In J/(mol·K). */
    public static final double GAS_CONSTANT = 8.31446261815324;

    public Scale {
        BadInputException.require(kelvin > 0, "tc", kelvin, "above 0 K");
        BadInputException.require(pascal > 0, "pc", pascal, "above 0 Pa");
    }
}
