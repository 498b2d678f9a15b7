package phaseatlas.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import phaseatlas.data.Residual.Match;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Scale;

/**
 * The k_ij that brings a mixture's equilibria nearest to measured ones of any kinds, by weighted least squares in all
 * that was measured.
 *
 * @param mixture with the fitted k_ij
 * @param error the standard error of k_ij from the scatter, or NaN if the points cannot tell
 * @param residuals one for each measurement, in their order
 */
public record KijFit(Mixture mixture, double error, List<Residual> residuals, List<String> warnings) {
    /** Keeps the fit to seconds. */
    public static final int MAX_POINTS = 10_000;

    /** An outlier lies so many times further off than the median point. */
    private static final double OUTLYING = 5;

    private static final double CURVATURE_STEP = 1e-4;

    /** Where the sum of squares bends less than this, a change of 0.3 in k_ij moves the points by under one unit. */
    private static final double FLAT = 20;

    private static final int MAX_LISTED = 8;

    public KijFit {
        residuals = List.copyOf(residuals);
        warnings = List.copyOf(warnings);
    }

    /** Fits, whatever the mixture's own k_ij. Interrupting the thread cancels it. */
    public static KijFit of(Mixture mixture, List<Measurement> points) {
        scaleOf(mixture);
        check(mixture, points);
        KijSearch.Minimum minimum = KijSearch.of(mixture, points);
        double kij = minimum.kij();
        Misfit.Comparison comparison = minimum.misfit().compare(kij);
        List<String> warnings = new ArrayList<>();
        if (kij <= KijSearch.LEAST || kij >= KijSearch.GREATEST) {
            warnings.add("The best k_ij lies at the edge of the range searched, " + KijSearch.LEAST + " to "
                    + KijSearch.GREATEST + ".");
        }
        double error = error(minimum, comparison.residuals(), warnings);
        judge(comparison, warnings);
        warnings.addAll(comparison.warnings());
        return new KijFit(mixture.withKd(kij), error, comparison.residuals(), warnings);
    }

    /** The units in which measurements are compared with this mixture. */
    public static Scale scaleOf(Mixture mixture) {
        return mixture.scale()
                .orElseThrow(() -> new BadInputException(
                        "Measured points need a mixture with physical units: choose two substances first"));
    }

    private static void check(Mixture mixture, List<Measurement> points) {
        if (points.isEmpty() || points.size() > MAX_POINTS) {
            throw new BadInputException("A fit takes from 1 to " + MAX_POINTS + " points, not " + points.size());
        }
        for (int i = 0; i < points.size(); i++) {
            Measurement point = points.get(i);
            if (point.kelvin() <= 0
                    || point.pascal() <= 0
                    || Double.isInfinite(point.kelvin())
                    || Double.isInfinite(point.pascal())
                    || point.compositions().anyMatch(x -> x < 0 || x > 1)) {
                throw new BadInputException(
                        "Point " + (i + 1) + " needs T and p above 0, and mole fractions from 0 to 1");
            }
            if (mixture.polydisperse()
                    && point.kind() != Measurement.Kind.CRITICAL
                    && !point.kind().isEndPoint()) {
                throw new BadInputException(
                        "A homologue can be fitted to critical points and end points only, and point " + (i + 1)
                                + " is of the kind " + point.kind().id());
            }
        }
        if (points.stream().noneMatch(point -> point.conditions() > 0 && !point.isPure())) {
            throw new BadInputException(
                    "These points say nothing about k_ij: they are of pure components, or too little of each was measured");
        }
    }

    /**
     * The greatest of three estimates. The first takes the deviations to be independent and of one size. But a model's
     * error runs alike along a whole isotherm, so the others ask how hard single points, and whole cuts, pull on k_ij.
     */
    private static double error(KijSearch.Minimum minimum, List<Residual> residuals, List<String> warnings) {
        double[] here = minimum.misfit().costs(minimum.kij());
        double[] above = minimum.misfit().costs(minimum.kij() + CURVATURE_STEP);
        double[] below = minimum.misfit().costs(minimum.kij() - CURVATURE_STEP);
        Map<Measurement, Double> pulls = new HashMap<>();
        double least = 0;
        double curvature = 0;
        int conditions = 0;
        for (int i = 0; i < here.length; i++) {
            Measurement point = residuals.get(i).measurement();
            if (!Misfit.isIdle(point)) {
                least += here[i];
                curvature += (above[i] + below[i] - 2 * here[i]) / (CURVATURE_STEP * CURVATURE_STEP);
                conditions += Math.max(0, point.conditions());
                pulls.merge(point, (above[i] - below[i]) / (2 * CURVATURE_STEP), Double::sum);
            }
        }
        if (!(curvature > FLAT)) {
            warnings.add("These points hardly depend on k_ij, so they do not determine it.");
            return Double.NaN;
        }
        double error = conditions > 1 ? Math.sqrt(2 * least / (conditions - 1) / curvature) : Double.NaN;
        if (pulls.keySet().stream().allMatch(Misfit::onLine)) {
            return error;
        }
        Map<Measurement, Double> loose = new HashMap<>(pulls);
        List<Double> ofCuts = new ArrayList<>();
        for (MeasuredCut cut : MeasuredCut.in(List.copyOf(pulls.keySet()))) {
            ofCuts.add(cut.points().stream()
                    .map(loose::remove)
                    .filter(Objects::nonNull)
                    .mapToDouble(pull -> pull)
                    .sum());
        }
        ofCuts.addAll(loose.values());
        return Math.max(error, Math.max(scatter(pulls.values()), scatter(ofCuts)) / curvature);
    }

    /** The standard error of the sum of independent terms whose mean is zero by construction. */
    private static double scatter(Collection<Double> terms) {
        double squares = terms.stream().mapToDouble(term -> term * term).sum();
        return terms.size() > 1 ? Math.sqrt(squares * terms.size() / (terms.size() - 1)) : 0;
    }

    private static void judge(Misfit.Comparison comparison, List<String> warnings) {
        List<Residual> all = comparison.residuals();
        double[] distances = comparison.distances();
        warn(
                warnings,
                all,
                i -> all.get(i).match() == Match.ABSENT,
                "At this k_ij the model has no counterpart to %s.");
        warn(
                warnings,
                all,
                i -> all.get(i).match() == Match.NEAREST,
                "The model's two-phase region does not reach to %s, so its nearest state stands in.");
        warn(
                warnings,
                all,
                i -> all.get(i).match() == Match.METASTABLE,
                "The model forms a further phase, such as a second liquid, at %s. Its metastable equilibrium stands in.");
        warn(
                warnings,
                all,
                i -> all.get(i).measurement().underOwnVapour(),
                "No pressure is given for %s, so the two liquids are taken to be under their own vapour.");
        warn(
                warnings,
                all,
                i -> all.get(i).measurement().conditions() < 1 && all.get(i).match() != Match.PURE,
                "Too little was measured of %s to bear on k_ij.");
        double[] sorted =
                Arrays.stream(distances).filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0) {
            return;
        }
        double far = Math.max(Misfit.FAR, OUTLYING * sorted[sorted.length / 2]);
        warn(
                warnings,
                all,
                i -> distances[i] > far,
                "The model misses %s by far more than the rest. Check for a misprint.");
        double typical = Math.sqrt(Arrays.stream(sorted)
                .filter(each -> each <= far)
                .map(each -> each * each)
                .average()
                .orElse(0));
        if (typical > Misfit.FAR) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The fit is poor: the points lie about %.0f times their usual error away."
                            + " Check the units, the order of the substances and which of them x refers to.",
                    typical));
        }
    }

    /** Adds a sentence, with the points that meet a test in place of its {@code %s}, if there are any. */
    private static void warn(List<String> warnings, List<Residual> all, IntPredicate test, String sentence) {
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
}
