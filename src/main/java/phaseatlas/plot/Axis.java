package phaseatlas.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * One axis. Its limits are in data coordinates, whatever unit it shows. What it shows always rises along it, so the
 * data run backwards in a unit such as {@link Unit#COMPLEMENT}.
 *
 * @param symbol the quantity, in the markup of {@link Markup}
 */
public record Axis(String symbol, Unit unit, double from, double to, boolean log) {
    /** Stands in for the logarithm of zero: far off any plot, yet safe to compute with. */
    private static final double FAR_BELOW = -1e4;

    /** Well inside what {@link Bounds} allows. */
    private static final double REACH = 1e98;

    public Axis {
        if (!(from < to && Double.isFinite(to - from) && (!log || from > 0))) {
            throw new IllegalArgumentException("An axis cannot run from " + from + " to " + to);
        }
        // A section at an extreme cut can ask for limits that could be neither zoomed nor saved.
        if (!Bounds.spans(from, to)) {
            from = Math.max(-REACH, Math.min(from, REACH / 2));
            to = Math.min(REACH, Math.max(to, from + Math.max(1 / REACH, 1e-9 * Math.abs(from))));
        }
    }

    public static Axis linear(String symbol, double from, double to) {
        return new Axis(symbol, Unit.NONE, from, to, false);
    }

    public static Axis logarithmic(String symbol, double from, double to) {
        return new Axis(symbol, Unit.NONE, from, to, true);
    }

    public Axis in(Unit newUnit) {
        return new Axis(symbol, newUnit, from, to, log);
    }

    /** This axis with other limits. A logarithmic one replaces a lower limit that it cannot show. */
    public Axis between(double newFrom, double newTo) {
        if (log && newTo <= 0) {
            return this;
        }
        return new Axis(symbol, unit, log && newFrom <= 0 ? newTo / 1000 : newFrom, newTo, log);
    }

    public String title() {
        return unit.name().isEmpty() ? symbol : symbol + " / " + unit.name();
    }

    /** 0 at the start of the axis and 1 at its end. */
    public double fraction(double value) {
        if (!log) {
            return (value - start()) / (end() - start());
        }
        return value <= 0 ? FAR_BELOW : Math.log(value / from) / Math.log(to / from);
    }

    public double value(double fraction) {
        return log ? from * Math.pow(to / from, fraction) : start() + fraction * (end() - start());
    }

    /** The limit at the left or at the foot. */
    public double start() {
        return unit.factor() < 0 ? to : from;
    }

    public double end() {
        return unit.factor() < 0 ? from : to;
    }

    /** The nearest value that the axis' unit shows with no more digits than one pixel resolves. */
    public double round(double value) {
        int decimals = (int) -Math.floor(Math.log10(pixel(value)));
        return unit.read(BigDecimal.valueOf(unit.show(value))
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue());
    }

    private double pixel(double value) {
        return (log ? value * Math.log(to / from) : to - from) * Math.abs(unit.factor()) / 1000;
    }

    /** "T = 304.1 K" in markup, with the digits that one pixel resolves. */
    public String describe(double value) {

        double shown = unit.show(value);
        String number = log ? Numerals.significant(shown, 4) : Numerals.resolved(shown, pixel(value));
        return (symbol + " = " + number + " " + unit.name()).strip();
    }
}
