package phaseatlas.figure;

import phaseatlas.data.MeasuredCut;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Scale;
import phaseatlas.units.Dimension;

/** An isobar or isotherm through the p–T diagram, at a reduced pressure or temperature. */
public record Cut(Kind kind, double value) {
    /** Which quantity the cut holds. */
    public enum Kind {
        ISOBAR,
        ISOTHERM
    }

    /** That on which these points were measured. */
    public static Cut of(MeasuredCut measured, Scale scale) {
        return new Cut(measured.isobar() ? Kind.ISOBAR : Kind.ISOTHERM, measured.reduced(scale));
    }

    public Cut {
        BadInputException.require(
                value > 0, kind == Kind.ISOBAR ? "the section's p" : "the section's T", value, "above 0");
    }

    /** What the cut holds. */
    public Dimension dimension() {
        return isobar() ? Dimension.PRESSURE : Dimension.TEMPERATURE;
    }

    /** What varies along it. */
    public Dimension across() {
        return isobar() ? Dimension.TEMPERATURE : Dimension.PRESSURE;
    }

    /** The cut of the other kind that crosses this one at that level. */
    public Cut crossing(double level) {
        return new Cut(isobar() ? Kind.ISOTHERM : Kind.ISOBAR, level);
    }

    public Cut at(double newValue) {
        return new Cut(kind, newValue);
    }

    /** At the same kelvins or pascals, for a mixture that is reduced by another scale. */
    public Cut rescaled(Scale from, Scale to) {
        return at(value * (dimension().critical(from) / dimension().critical(to)));
    }

    public boolean isobar() {
        return kind == Kind.ISOBAR;
    }
}
