package phaseatlas.fluid;

/**
 * A homologous series: √a(I) = a0 + a1·I and b(I) = b0 + b1·I, with a in Pa·m⁶/mol², b in m³/mol and I in g/mol.
 */
public record Series(double a0, double a1, double b0, double b1) {
    /** The series of Cai et al., Figs. 5 to 7. */
    public static final Series DEFAULT = new Series(0.2804, 0.01699, 8.978e-6, 6.009e-7);

    private static final double LARGEST = 1e6;

    public Series {
        BadInputException.require(Math.abs(a0) <= LARGEST, "a0", a0, "from -1e6 to 1e6");
        BadInputException.require(Math.abs(a1) <= LARGEST, "a1", a1, "from -1e6 to 1e6");
        BadInputException.require(Math.abs(b0) <= LARGEST, "b0", b0, "from -1e6 to 1e6");
        BadInputException.require(Math.abs(b1) <= LARGEST, "b1", b1, "from -1e6 to 1e6");
    }

    public double rootA(double mass) {
        return a0 + a1 * mass;
    }

    public double b(double mass) {
        return b0 + b1 * mass;
    }
}
