package phaseatlas.fluid;

/**
 * A homologous series: √a(I) = a0 + a1·I and b(I) = b0 + b1·I, with a in Pa·m⁶/mol², b in m³/mol and I in g/mol.
 */
public record Series(double a0, double a1, double b0, double b1) {
    /** The series of Cai et al., Figs. 5 to 7. */
    public static final Series DEFAULT = new Series(0.2804, 0.01699, 8.978e-6, 6.009e-7);

    public Series {
        BadInputException.require(true, "a0", a0, "a finite number");
        BadInputException.require(true, "a1", a1, "a finite number");
        BadInputException.require(true, "b0", b0, "a finite number");
        BadInputException.require(true, "b1", b1, "a finite number");
    }

    public double rootA(double mass) {
        return a0 + a1 * mass;
    }

    public double b(double mass) {
        return b0 + b1 * mass;
    }
}
