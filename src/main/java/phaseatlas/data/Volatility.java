package phaseatlas.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import phaseatlas.data.Measurement.Kind;
import phaseatlas.fluid.Substance;

/**
 * Tells from the numbers alone, with no model, whether measured fractions are of component 2 or rather of component 1.
 * A point counts only where no deviation from Raoult's law could turn its evidence around.
 */
public record Volatility(Substance first, Substance second) {
    /** In ln p: the error of Wilson's estimates, with the asymmetry of an equimolar liquid's activities. */
    private static final double ESTIMATE = 0.3;

    /** The factor by which a pressure may at most defy Raoult's law in the direction that is checked. */
    private static final double DEFIANCE = 4;

    /** In ln T: how far Li's rule may miss a critical temperature, and how much more a wrong reading must miss it. */
    static final double LI_ERROR = 0.22;

    private static final double LI_MARGIN = 0.08;

    /** The share of the evidence that must point one way. */
    private static final double MOST = 0.85;

    /** How the numbers stand to the way in which their fractions were read. */
    public enum Verdict {
        AGREES,
        CONTRADICTS,
        OPEN
    }

    public static Verdict verdict(List<Measurement> points, List<Substance> pair) {
        if (pair.size() < 2) {
            return Verdict.OPEN;
        }
        Volatility volatility = new Volatility(pair.get(0), pair.get(1));
        List<Integer> votes = new ArrayList<>();
        points.forEach(point -> votes.add(volatility.vote(point)));
        for (Kind kind : List.of(Kind.BUBBLE, Kind.DEW)) {
            List<Measurement> curve =
                    points.stream().filter(point -> point.kind() == kind).toList();
            volatility.addSlopes(curve, false, votes);
            volatility.addSlopes(curve, true, votes);
        }
        return count(votes);
    }

    /**
     * The same for the liquid alone, when it is known whose the vapour's fractions are. Far below the critical pressures,
     * both phases gain a substance together.
     */
    public static Verdict ofLiquid(List<Measurement> points, List<Substance> pair) {
        double low = 0.5 * pair.stream().mapToDouble(Substance::pc).min().orElse(0);
        List<Integer> votes = new ArrayList<>();
        for (MeasuredCut cut : MeasuredCut.in(points.stream()
                .filter(point -> point.pascal() < low && Double.isFinite(point.x() + point.y()))
                .toList())) {
            Measurement lean = Collections.min(cut.points(), Comparator.comparingDouble(Measurement::x));
            Measurement rich = Collections.max(cut.points(), Comparator.comparingDouble(Measurement::x));
            votes.add((int) Math.signum((rich.x() - lean.x()) * (rich.y() - lean.y())));
        }
        Verdict together = count(votes);
        return together != Verdict.OPEN
                ? together
                : verdict(
                        points.stream()
                                .map(point ->
                                        Measurement.vapourLiquid(point.kelvin(), point.pascal(), point.x(), Double.NaN))
                                .toList(),
                        pair);
    }

    private static Verdict count(List<Integer> votes) {
        long pro = votes.stream().filter(vote -> vote > 0).count();
        long contra = votes.stream().filter(vote -> vote < 0).count();
        if (pro + contra == 0 || Math.max(pro, contra) < MOST * (pro + contra)) {
            return Verdict.OPEN;
        }
        return pro > contra ? Verdict.AGREES : Verdict.CONTRADICTS;
    }

    /** Wilson's estimate in Pa, which also serves above the critical temperature. */
    public static double vapourPressure(Substance substance, double kelvin) {
        return substance.pc() * Math.exp(5.373 * (1 + substance.omega()) * (1 - substance.tc() / kelvin));
    }

    double raoultPressure(double kelvin, double x) {
        return (1 - x) * vapourPressure(first, kelvin) + x * vapourPressure(second, kelvin);
    }

    /** ln (T / T_c) by Li's rule: the mean by fractions of the critical volume, which goes as T_c / p_c. */
    double aboveCritical(double kelvin, double x) {
        double one = (1 - x) * first.tc() / first.pc();
        double other = x * second.tc() / second.pc();
        return Math.log(kelvin * (one + other) / (one * first.tc() + other * second.tc()));
    }

    /** 1 for the reading, -1 against it, or 0. */
    private int vote(Measurement point) {
        double kelvin = point.kelvin();
        if (point.kind() == Kind.CRITICAL) {
            double miss = Math.abs(aboveCritical(kelvin, point.x()));
            double otherMiss = Math.abs(aboveCritical(kelvin, 1 - point.x()));
            boolean telling = Math.min(miss, otherMiss) < LI_ERROR && Math.abs(miss - otherMiss) > LI_MARGIN;
            return telling ? Double.compare(otherMiss, miss) : 0;
        } else if (point.kind() == Kind.LIQUID_LIQUID || point.kind().isEndPoint()) {
            return 0;
        }
        int possible = Boolean.compare(
                isImpossible(kelvin, point.pascal(), 1 - point.x(), 1 - point.y()),
                isImpossible(kelvin, point.pascal(), point.x(), point.y()));
        return possible != 0 ? possible : sign(point.y() - point.x(), kelvin, point.x());
    }

    /** A liquid cannot lie far above its critical point or below Raoult's pressure, nor a vapour be far supersaturated. */
    private boolean isImpossible(double kelvin, double pascal, double x, double y) {
        Substance main = y > 0.5 ? second : first;
        return aboveCritical(kelvin, x) > LI_ERROR
                || DEFIANCE * pascal < raoultPressure(kelvin, x)
                || (kelvin < main.tc() && Math.max(y, 1 - y) * pascal > DEFIANCE * vapourPressure(main, kelvin));
    }

    /** The more volatile substance raises the pressure along an isotherm, and lowers the temperature along an isobar. */
    private void addSlopes(List<Measurement> curve, boolean isobar, List<Integer> votes) {
        ToDoubleFunction<Measurement> level = point -> Math.log(isobar ? point.pascal() : point.kelvin());
        List<Measurement> sorted = curve.stream()
                .sorted(Comparator.comparingDouble(level).thenComparingDouble(Volatility::fraction))
                .toList();
        for (int i = 1; i < sorted.size(); i++) {
            Measurement a = sorted.get(i - 1);
            Measurement b = sorted.get(i);
            double rise = isobar ? Math.log(a.kelvin() / b.kelvin()) : Math.log(b.pascal() / a.pascal());
            // A gas may dissolve better when it is hotter, and a dense one holds more of a liquid at a higher pressure.
            boolean regular = (!isobar || a.kelvin() < Math.min(first.tc(), second.tc()))
                    && (a.kind() == Kind.BUBBLE
                            || Math.max(a.pascal(), b.pascal()) < 0.5 * Math.min(first.pc(), second.pc()));
            double drift = level.applyAsDouble(b) - level.applyAsDouble(a);
            if (regular && drift < Arrangement.SAME_LEVEL && Math.abs(rise) > 20 * drift) {
                votes.add(sign(rise * (fraction(b) - fraction(a)), a.kelvin(), (fraction(a) + fraction(b)) / 2));
            }
        }
    }

    /**
     * The vote of something that is positive where component 2 is the more volatile. An activity cannot pass 1, so in
     * a liquid x the activity coefficients shift the ratio of the vapour pressures by no more than about x / (1 − x).
     */
    private int sign(double evidence, double kelvin, double x) {
        double contrast = Math.log(vapourPressure(second, kelvin) / vapourPressure(first, kelvin));
        return Math.abs(contrast) > ESTIMATE + Math.abs(Math.log(x / (1 - x)))
                ? (int) Math.signum(evidence * contrast)
                : 0;
    }

    private static double fraction(Measurement point) {
        return point.kind() == Kind.DEW ? point.y() : point.x();
    }
}
