package phaseatlas.plot;

/** A unit that an axis shows: value·factor + offset. The name is empty for a pure number. */
public record Unit(String name, double factor, double offset) {
    public static final Unit NONE = named("");

    /** Shows the fraction of one component of a binary, where the data are the other's. */
    public static final Unit COMPLEMENT = new Unit("", -1, 1);

    /** The unit that the data already has. */
    public static Unit named(String name) {
        return new Unit(name, 1, 0);
    }

    public double show(double value) {
        return value * factor + offset;
    }

    public double read(double shown) {
        return (shown - offset) / factor;
    }
}
