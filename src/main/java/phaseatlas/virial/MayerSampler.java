package phaseatlas.virial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import phaseatlas.fluid.BadInputException;
import phaseatlas.numerics.Cancellation;
import phaseatlas.numerics.Parallel;

/**
 * A virial coefficient by Mayer sampling, at every temperature from one run. The error comes from the scatter between
 * independent walks. The result depends on the seed and the number of samples, but not on the number of threads.
 *
 * @param samples how many clusters are measured; each particle tries one move between two of them
 */
public record MayerSampler(Yukawa potential, int order, long samples, long seed) {
    public static final int MAX_ORDER = 10;

    /** With fewer, the walks are too short for their scatter to be an honest error. */
    public static final long MIN_SAMPLES = 10_000;

    public static final long MAX_SAMPLES = 1_000_000_000_000L;

    /** Each stream of walkers must warm up, so short runs have few. */
    private static final long SAMPLES_PER_STREAM = 200_000;

    private static final int MAX_STREAMS = 64;

    /** The walks start inside the reference, and leave it within some twenty sweeps. */
    private static final int WARM_UP_SWEEPS = 150;

    private static final int TUNING_ROUNDS = 6;
    private static final int TUNING_SWEEPS = 25;

    /** How the time is shared between the warm guide, the cold one and the reference. */
    private static final double[] SHARES = {0.5, 0.35, 0.15};

    /** A part that was never met grows by no more than this in a round of tuning. */
    private static final double MAX_BOOST = 30;

    public MayerSampler {
        BadInputException.require(order >= 2 && order <= MAX_ORDER, "order", order, "from 2 to " + MAX_ORDER);
        BadInputException.require(
                samples >= MIN_SAMPLES && samples <= MAX_SAMPLES, "samples", (double) samples, "from 10000 to 1e12");
        Runs.checkSeed(seed);
    }

    /** The runs that both potentials of a split need to reach that order, the cheapest first. */
    public static List<MayerSampler> upTo(Split split, int order, long samples, long seed) {
        return IntStream.rangeClosed(Tables.FIRST_ORDER, order)
                .boxed()
                .flatMap(n -> Stream.of(split.shortRange(), split.full())
                        .map(potential -> new MayerSampler(potential, n, samples, seed)))
                .distinct()
                .toList();
    }

    /** Samples, reporting progress from 0 to 1. Interrupting the calling thread cancels the run. */
    public SampledCoefficient run(int threads, DoubleConsumer progress) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] blend = tune(random.split());
        int streams = (int) Math.max(1, Math.min(MAX_STREAMS, samples / SAMPLES_PER_STREAM));
        long sweeps = (samples - 1) / streams / Walkers.COUNT + 1;
        LongConsumer advance = Runs.progress((WARM_UP_SWEEPS + sweeps) * streams, progress);
        List<Callable<double[][]>> jobs = new ArrayList<>();
        for (int i = 0; i < streams; i++) {
            SplittableRandom own = random.split();
            jobs.add(() -> walk(new Walkers(potential, order, own), blend, sweeps, advance));
        }
        return estimate(
                Parallel.run(jobs, threads).stream().flatMap(Arrays::stream).toList());
    }

    /** Finds the blend that gives each part of the weight its share of the time. */
    private double[] tune(SplittableRandom random) {
        Walkers walkers = new Walkers(potential, order, random);
        double[] blend = new double[Walkers.PARTS];
        Arrays.fill(blend, 1);
        for (int round = 0; round < TUNING_ROUNDS; round++) {
            double[] shares = new double[Walkers.PARTS];
            for (int sweep = 0; sweep < TUNING_SWEEPS; sweep++) {
                Cancellation.check();
                walkers.sweep(blend);
                walkers.addShares(blend, shares);
            }
            Arrays.setAll(blend, i -> blend[i] * Math.min(MAX_BOOST, SHARES[i] * TUNING_SWEEPS / shares[i]));
        }
        return blend;
    }

    private static double[][] walk(Walkers walkers, double[] blend, long sweeps, LongConsumer advance) {
        double[][] sums = new double[Walkers.COUNT][SampledTemperatures.COUNT + 1];
        for (long sweep = -WARM_UP_SWEEPS; sweep < sweeps; sweep++) {
            Cancellation.check();
            walkers.sweep(blend);
            if (sweep >= 0) {
                walkers.measure(blend, sums);
            }
            advance.accept(1);
        }
        return sums;
    }

    /** Bₙ = (1 − n)/n! times the integral, which is the reference's times the ratio of the two sums. */
    private SampledCoefficient estimate(List<double[]> walks) {
        double reference = mean(walks, SampledTemperatures.COUNT);
        if (!(reference > 0)) {
            throw new IllegalStateException("No walk met the reference cluster: take more samples");
        }
        double scale = (1 - order) * Walkers.referenceIntegral(order) / CombinatoricsUtils.factorialDouble(order);
        double[] values = new double[SampledTemperatures.COUNT];
        double[] errors = new double[SampledTemperatures.COUNT];
        for (int node = 0; node < SampledTemperatures.COUNT; node++) {
            int k = node;
            double ratio = mean(walks, k) / reference;
            double[] residuals = walks.stream()
                    .mapToDouble(sums -> (sums[k] - ratio * sums[SampledTemperatures.COUNT]) / reference)
                    .toArray();
            values[k] = scale * ratio;
            errors[k] = Math.abs(scale) * Estimate.mean(residuals).error();
        }
        return new SampledCoefficient(this, values, errors);
    }

    private static double mean(List<double[]> walks, int term) {
        return walks.stream().mapToDouble(sums -> sums[term]).average().orElseThrow();
    }
}
