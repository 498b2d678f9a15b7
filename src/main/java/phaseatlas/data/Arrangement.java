package phaseatlas.data;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import phaseatlas.fluid.Substance;

/** How points of T, p and one composition lie, which tells whether they can be critical points or bubble points. */
public enum Arrangement {
    CUTS("on isotherms or isobars"),
    DILUTE("in a dilute solution far from its critical point"),
    COMPRESSED("far above the vapour pressures of both substances"),
    ISOPLETHS("on lines of one composition"),
    LOW_PRESSURE("far below the critical pressures"),
    CRITICAL_LINE("on one curve");

    /** Neighbours on one isotherm, isobar or isopleth differ by no more than this, in ln T, ln p or logit x. */
    static final double SAME_LEVEL = 1e-3;

    /** Repeats of one measurement differ by less than these, in logit x and in ln T. */
    private static final double OTHER_COMPOSITION = 0.04;

    private static final double OTHER_TEMPERATURE = 0.01;
    private static final double DILUTE_FRACTION = 0.05;

    private final String where;

    Arrangement(String where) {
        this.where = where;
    }

    /** With {@code onCuts}, they are known to lie on isotherms or isobars. */
    public static Arrangement of(List<Measurement> points, List<Substance> pair, boolean onCuts) {
        ToDoubleFunction<Measurement> logT = point -> Math.log(point.kelvin());
        // By its logit, so that solubilities of 0.001 and 0.002 are as far apart as they are.
        ToDoubleFunction<Measurement> logit = point -> Math.log(point.x() / (1 - point.x()));
        boolean cuts = share(points, logT, logit, OTHER_COMPOSITION)
                || share(points, point -> Math.log(point.pascal()), logit, OTHER_COMPOSITION);
        if (!cuts && share(points, logit, logT, OTHER_TEMPERATURE)) {
            return ISOPLETHS;
        } else if (pair.size() < 2) {
            return cuts || onCuts ? CUTS : CRITICAL_LINE;
        }
        Volatility volatility = new Volatility(pair.get(0), pair.get(1));
        Predicate<Measurement> farFromCritical =
                point -> Math.abs(volatility.aboveCritical(point.kelvin(), point.x())) > Volatility.LI_ERROR;
        boolean dilute =
                most(points, farFromCritical.and(point -> Math.min(point.x(), 1 - point.x()) < DILUTE_FRACTION));
        if (!cuts && !onCuts && !dilute) {
            double least = Math.min(pair.get(0).pc(), pair.get(1).pc());
            return most(points, point -> point.pascal() < 0.7 * least && !Double.isNaN(point.x()))
                    ? LOW_PRESSURE
                    : CRITICAL_LINE;
        }
        boolean compressed = most(
                points,
                point -> pair.stream().allMatch(each -> point.kelvin() < each.tc())
                        && point.pascal() > 4 * volatility.raoultPressure(point.kelvin(), 0.5));
        return compressed ? COMPRESSED : cuts || onCuts ? CUTS : DILUTE;
    }

    /** Whether liquids that lie so are measured at their bubble points, as a rule. */
    public boolean boils() {
        return this == CUTS || this == DILUTE;
    }

    /** Completes "They lie". */
    public String where() {
        return where;
    }

    private static boolean most(List<Measurement> points, Predicate<Measurement> test) {
        return 2 * points.stream().filter(test).count() > points.size();
    }

    /** Whether most share their level with another point. A critical line is one curve, so its points cannot. */
    private static boolean share(
            List<Measurement> points,
            ToDoubleFunction<Measurement> level,
            ToDoubleFunction<Measurement> other,
            double apart) {
        List<Measurement> sorted =
                points.stream().sorted(Comparator.comparingDouble(level)).toList();
        BitSet sharing = new BitSet();
        // From the first of each level, so that however densely the points lie, their steps add up.
        for (int start = 0, i = 1; i < sorted.size(); i++) {
            if (!(level.applyAsDouble(sorted.get(i)) - level.applyAsDouble(sorted.get(start)) < SAME_LEVEL)) {
                start = i;
            } else if (Math.abs(other.applyAsDouble(sorted.get(i)) - other.applyAsDouble(sorted.get(start))) > apart) {
                sharing.set(start, i + 1);
            }
        }
        return 2 * sharing.cardinality() > points.size();
    }
}
