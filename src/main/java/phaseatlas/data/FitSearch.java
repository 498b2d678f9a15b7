package phaseatlas.data;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.data.Misfit.Trial;
import phaseatlas.fluid.Interaction;
import phaseatlas.fluid.PairParameter;
import phaseatlas.numerics.Parallel;

/** Finds the deepest minimum of a {@link Misfit}: by scans and descents with a sample of the points, and a last descent with them all. */
final class FitSearch {
    /** Lines reconnect as k_ij changes, so their misfit has many minima. That of tie lines is smooth. */
    private static final int LINE_STEPS = 100;

    private static final int TIE_LINE_STEPS = 20;

    /** So many of a scan's minima are followed down; for lines after a scan in tenths of a step, which finds a narrow type IV. */
    private static final int CANDIDATES = 3;

    /** A scan lays sections at the ends of so many intervals. */
    private static final int ANCHORS = 10;

    /** The scan takes so many points of each kind. */
    private static final int SAMPLE = 24;

    /** The relative gain in the sum of squares that ends a descent with the sample, and one with all points. */
    private static final double ROUGH = 1e-3;

    private static final double SETTLED = 1e-7;

    /** So often may new sections lead to nearer tie lines, and the descent go on. */
    private static final int RENEWALS = 2;

    private FitSearch() {}

    /** @param origin where the scans cross. The parameters that are not fitted stay there */
    static Trial of(Misfit misfit, Interaction origin, List<PairParameter> fitted, List<String> warnings) {
        Misfit sample = misfit.sample(SAMPLE);
        // These two decide the type of diagram. The others only bend it.
        List<PairParameter> deciding = fitted.stream()
                .filter(each -> each == PairParameter.KIJ || each.isOfBond())
                .toList();
        List<Trial> starts = (deciding.isEmpty() ? fitted : deciding)
                .stream()
                        .flatMap(parameter -> starts(sample, origin, parameter).stream())
                        .toList();
        Trial rough = Collections.min(
                Parallel.map(starts, start -> new FitDescent(sample, start, fitted, ROUGH).best),
                Comparator.comparingDouble(Trial::squares));
        FitDescent descent = new FitDescent(misfit, misfit.at(rough.pair()), fitted, SETTLED);
        for (int i = 0; i < RENEWALS; i++) {
            Trial renewed = misfit.renewed(descent.best);
            if (renewed.squares() > descent.best.squares() - 1) {
                break;
            }
            descent = new FitDescent(misfit, renewed, fitted, SETTLED);
        }
        if (!descent.settled) {
            warnings.add("The fit has not settled, so better values may lie nearby.");
        }
        for (PairParameter parameter : fitted) {
            FitRange range = FitRange.of(parameter);
            double value = descent.best.pair().get(parameter);
            if (value <= range.least() || value >= range.greatest()) {
                warnings.add("The best " + parameter.symbol() + " lies at the edge of the range searched, "
                        + range.least() + " to " + range.greatest() + ".");
            }
        }
        return descent.best;
    }

    /** The deepest minima along one parameter. */
    private static List<Trial> starts(Misfit sample, Interaction origin, PairParameter parameter) {
        FitRange range = FitRange.of(parameter);
        int steps = sample.needsLines() ? LINE_STEPS : TIE_LINE_STEPS;
        int stride = steps / ANCHORS;
        double step = (range.to() - range.from()) / steps;
        DoubleFunction<Interaction> pair = value -> origin.with(parameter, range.clamp(value));
        List<Trial> anchors = Parallel.map(upTo(ANCHORS), i -> sample.at(pair.apply(range.from() + i * stride * step)));
        Stream<Trial> coarse = minima(Parallel.map(
                        upTo(steps),
                        i -> i % stride == 0
                                ? anchors.get(i / stride)
                                : sample.from(
                                        anchors.get((i + stride / 2) / stride), pair.apply(range.from() + i * step))))
                .limit(CANDIDATES);
        return sample.needsLines()
                ? coarse.flatMap(near -> minima(Parallel.map(
                                        upTo(20),
                                        i -> sample.from(
                                                near, pair.apply(near.pair().get(parameter) + (i - 10) * step / 10))))
                                .limit(1))
                        .toList()
                : coarse.toList();
    }

    private static List<Integer> upTo(int last) {
        return IntStream.rangeClosed(0, last).boxed().toList();
    }

    /** The local minima in a row, the deepest first. */
    private static Stream<Trial> minima(List<Trial> row) {
        double[] sums = row.stream().mapToDouble(Trial::squares).toArray();
        return IntStream.range(0, sums.length)
                .filter(i -> sums[i] <= Math.min(sums[Math.max(0, i - 1)], sums[Math.min(sums.length - 1, i + 1)]))
                .mapToObj(row::get)
                .sorted(Comparator.comparingDouble(Trial::squares));
    }
}
