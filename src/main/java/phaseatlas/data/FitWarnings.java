package phaseatlas.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.data.Deviations.Quantity;
import phaseatlas.data.Residual.Match;

/** What a reader of a fit must know before trusting it. */
final class FitWarnings {
    /** An outlier lies so many times further off than the median point. */
    private static final double OUTLYING = 5;

    private static final int MAX_LISTED = 8;

    /** Mean deviations beyond which a model is of no use for design: in per cent of p, in K, and in the vapour's fraction. */
    private static final Map<Quantity, Double> FAR_OFF =
            new EnumMap<>(Map.of(Quantity.PRESSURE, 5.0, Quantity.TEMPERATURE, 3.0, Quantity.VAPOUR, 0.05));

    /** The same for the factor by which a solubility is missed. */
    private static final double FAR_FACTOR = 2;

    private final List<Residual> all;
    private final boolean fitted;
    private final List<String> warnings = new ArrayList<>();

    private FitWarnings(List<Residual> all, boolean fitted) {
        this.all = all;
        this.fitted = fitted;
    }

    /** @param fitted false if the model was only compared with the points */
    static List<String> of(FitComparison comparison, boolean fitted) {
        FitWarnings found = new FitWarnings(comparison.residuals(), fitted);
        found.farOff();
        found.counterparts();
        found.outliers(comparison.distances());
        found.warnings.addAll(comparison.warnings());
        return found.warnings;
    }

    /** Over all points, or else by twice as much in any one set. */
    private void farOff() {
        List<Deviations> sets = Deviations.of(all);
        List<String> misses = new ArrayList<>();
        FAR_OFF.forEach((quantity, limit) -> Stream.concat(
                        sets.stream().filter(set -> set.isOfAll() && set.absolute(quantity) > limit),
                        sets.stream()
                                .filter(set -> set.absolute(quantity) > 2 * limit)
                                .max(Comparator.comparingDouble(set -> set.absolute(quantity)))
                                .stream())
                .findFirst()
                .ifPresent(set ->
                        misses.add((Deviations.rounded(set.absolute(quantity), 2) + " " + quantity.unit()).strip()
                                + " in " + quantity.symbol() + (set.isOfAll() ? "" : " (" + set.set() + ")"))));
        double factor = Math.max(solubilityFactor(x -> x < 0.5), solubilityFactor(x -> x >= 0.5));
        if (factor > FAR_FACTOR) {
            misses.add("a factor of " + Deviations.rounded(factor, 2) + " in the solubility in one of the two liquids");
        }
        if (!misses.isEmpty()) {
            warnings.add(subject() + " is far off: on average by " + String.join(", and by ", misses) + ". "
                    + (fitted
                            ? "Its errors do not cover that. Try further parameters, or another model."
                            : "Try a fit."));
        }
    }

    /** The geometric mean of the factors by which x/(1 − x) is missed, in those of two liquids whose x meets a test. */
    private double solubilityFactor(DoublePredicate side) {
        return Math.exp(all.stream()
                .filter(residual -> residual.measurement().hasTwoLiquids() && residual.match() != Match.ABSENT)
                .flatMapToDouble(residual -> DoubleStream.of(
                        side.test(residual.measurement().x())
                                ? Residual.logRatio(
                                        residual.prediction().x(),
                                        residual.measurement().x())
                                : Double.NaN,
                        side.test(residual.measurement().secondX())
                                ? Residual.logRatio(
                                        residual.prediction().secondX(),
                                        residual.measurement().secondX())
                                : Double.NaN))
                .filter(Double::isFinite)
                .map(Math::abs)
                .average()
                .orElse(0));
    }

    private void counterparts() {
        warn(i -> all.get(i).match() == Match.ABSENT, "With these values the model has no counterpart to %s.");
        warn(
                i -> all.get(i).match() == Match.NEAREST,
                "The model's equilibria do not reach to %s, so its nearest state stands in.");
        warn(
                i -> all.get(i).match() == Match.METASTABLE,
                "The model forms a further phase, such as a second liquid, at %s. Its metastable equilibrium stands in.");
        warn(
                i -> all.get(i).measurement().underOwnVapour(),
                "No pressure is given for %s, so the two liquids are taken to be under their own vapour.");
        warn(
                i -> all.get(i).measurement().conditions() < 1 && all.get(i).match() != Match.PURE,
                "Too little was measured of %s to bear on the fit.");
    }

    private void outliers(List<Double> distances) {
        double[] sorted = distances.stream()
                .mapToDouble(each -> each)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            return;
        }
        double far = Math.max(Misfit.FAR, OUTLYING * sorted[sorted.length / 2]);
        warn(i -> distances.get(i) > far, "The model misses %s by far more than the rest. Check for a misprint.");
        double typical = Math.sqrt(Arrays.stream(sorted)
                .filter(each -> each <= far)
                .map(each -> each * each)
                .average()
                .orElse(0));
        if (typical > Misfit.FAR) {
            warnings.add(
                    subject() + " is poor: the points lie about " + Math.round(typical)
                            + " times their usual error away. Check the units, the order of the substances and which of them x refers to.");
        }
    }

    /** Adds a sentence, with the points that meet a test in place of its {@code %s}, if there are any. */
    private void warn(IntPredicate test, String sentence) {
        List<String> numbers = IntStream.range(0, all.size())
                .filter(test)
                .mapToObj(i -> String.valueOf(i + 1))
                .toList();
        if (!numbers.isEmpty()) {
            String listed = String.join(", ", numbers.subList(0, Math.min(MAX_LISTED, numbers.size())));
            warnings.add(sentence.replace(
                    "%s",
                    numbers.size() + " of the measured points (no. " + listed
                            + (numbers.size() > MAX_LISTED ? ", …)" : ")")));
        }
    }

    private String subject() {
        return fitted ? "The fit" : "The model";
    }
}
