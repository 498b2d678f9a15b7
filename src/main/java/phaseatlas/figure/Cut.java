package phaseatlas.figure;

import phaseatlas.fluid.BadInputException;

/** An isobar or isotherm through the p–T diagram, at a reduced pressure or temperature. */
public record Cut(Kind kind, double value) {
    /** Which quantity the cut holds. */
    public enum Kind {
        ISOBAR,
        ISOTHERM
    }

    public Cut {
        BadInputException.require(
                value > 0, kind == Kind.ISOBAR ? "the section's p" : "the section's T", value, "above 0");
    }

    public boolean isobar() {
        return kind == Kind.ISOBAR;
    }
}
