package phaseatlas.fluid;

/** A real substance: critical temperature in K, critical pressure in Pa and acentric factor. */
public record Substance(String name, double tc, double pc, double omega) {
    public Substance {
        BadInputException.require(tc > 0, "tc", tc, "above 0 K");
        BadInputException.require(pc > 0, "pc", pc, "above 0 Pa");
        BadInputException.require(omega == allowedOmega(omega), "omega", omega, "from -0.5 to 2");
    }

    /** The nearest acentric factor that a substance may have. */
    public static double allowedOmega(double omega) {
        return Math.max(-0.5, Math.min(2, omega));
    }

    /** The name without a remark in brackets, such as the one that marks edited constants. */
    public String plainName() {
        return name.replaceFirst(" \\([^()]*\\)$", "");
    }
}
