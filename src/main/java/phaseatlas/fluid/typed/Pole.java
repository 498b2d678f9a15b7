package phaseatlas.fluid.typed;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import phaseatlas.formula.Expression;

/** Finds the first pole of a formula in y. A pole is a zero of one of its parts at which the whole runs away. */
final class Pole {
    private static final double LEAST = 0.005;
    private static final double GREATEST = 8;
    private static final double GROWTH = 1.017;

    /** A multiple zero that is written out as a sum is found only to about this, so a simple fraction is tried. */
    private static final double BLUR = 1e-4;

    private static final int MAX_DENOMINATOR = 100;

    private static final double ZERO_KELVIN = 1e-40;

    private final Expression formula;
    private final Sample sample;
    private final Map<String, Double> parameters;

    private Pole(Expression formula, Sample sample, Map<String, Double> parameters) {
        this.formula = formula;
        this.sample = sample;
        this.parameters = parameters;
    }

    /** Where a part of the formula vanishes at a sample. Infinite, and of no part, if none does. */
    record Zero(Sample sample, int part, double y) {}

    static Zero first(Expression formula, Sample sample, Map<String, Double> parameters) {
        Pole search = new Pole(formula, sample, parameters);
        return search.first(zero -> search.runsAway(zero.y));
    }

    /** Where a pole has moved to at T = 0. There the attraction swamps it, so it is known by its part. */
    static double atZeroKelvin(Expression formula, Zero pole, Map<String, Double> parameters) {
        return new Pole(formula, pole.sample.at(ZERO_KELVIN), parameters).first(zero -> zero.part == pole.part).y;
    }

    private Zero first(Predicate<Zero> isPole) {
        double[] before = parts(LEAST / GROWTH);
        double[] here = parts(LEAST);
        Zero least = new Zero(sample, -1, Double.POSITIVE_INFINITY);
        for (double y = LEAST; y < GREATEST && y < least.y * GROWTH * GROWTH; y *= GROWTH) {
            double[] after = parts(y * GROWTH);
            for (int part = 0; part < here.length; part++) {
                double size = Math.abs(here[part]);
                if (size < Math.abs(before[part])
                        && size <= Math.abs(after[part])
                        && nearlyZero(before, here, after, part)) {
                    Zero zero = new Zero(sample, part, zero(part, y / GROWTH, y * GROWTH));
                    // Of the parts that vanish together, the first is the innermost and the most exact.
                    if (zero.y < least.y * (1 - BLUR) && isPole.test(zero)) {
                        least = zero;
                    }
                }
            }
            before = here;
            here = after;
        }
        return least;
    }

    private static boolean nearlyZero(double[] before, double[] here, double[] after, int part) {
        return Math.abs(here[part]) < Math.max(Math.abs(before[part]), Math.abs(after[part])) / 2;
    }

    /** Narrows down where a part is least in size. */
    private double zero(int part, double from, double to) {
        DoubleUnaryOperator size = y -> Math.abs(parts(y)[part]);
        for (int i = 0; i < 100 && from < Math.nextDown(to); i++) {
            double third = (to - from) / 3;
            if (size.applyAsDouble(from + third) < size.applyAsDouble(to - third)) {
                to -= third;
            } else {
                from += third;
            }
        }
        double noise = 1e-14 * size.applyAsDouble(from / 2);
        for (int denominator = 1; denominator <= MAX_DENOMINATOR; denominator++) {
            double fraction = Math.rint(from * denominator) / denominator;
            if (Math.abs(fraction - from) < BLUR && size.applyAsDouble(fraction) <= noise) {
                return fraction;
            }
        }
        return size.applyAsDouble(from) <= size.applyAsDouble(to) ? from : to;
    }

    /** Even a logarithm grows a hundred times as steep. Just short of a pole the slope levels off instead. */
    private boolean runsAway(double y) {
        return !(slope(y, 1e-4) <= 20 * slope(y, 1e-2) + 1e-6)
                && !(slope(y, 1e-5) <= 2 * slope(y, 1e-4))
                && !Double.isNaN(slope(y, 1e-1));
    }

    private double slope(double y, double distance) {
        return Math.abs(value(y * (1 - distance)) - value(y * (1 - 2 * distance))) / distance;
    }

    private double value(double y) {
        return formula.value(sample.variables(y, parameters));
    }

    private double[] parts(double y) {
        return formula.parts(sample.variables(y, parameters));
    }
}
