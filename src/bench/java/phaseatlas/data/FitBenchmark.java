package phaseatlas.data;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;
import phaseatlas.equilibrium.section.ReferencePairs;
import phaseatlas.equilibrium.section.Region;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.PairParameter;

/** Fits to noisy tie lines on four isotherms, from the pure ends up to the critical points. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 2)
@org.openjdk.jmh.annotations.Measurement(iterations = 3, time = 2)
@Fork(1)
public class FitBenchmark {
    private static final Mixture PAIR = ReferencePairs.pair("CO2", "hexane", 0.12);
    private static final List<Measurement> SOME = tieLines(200);
    private static final List<Measurement> MANY = tieLines(4000);

    @Benchmark
    public PairFit tieLines200() {
        return PairFit.of(PAIR, SOME);
    }

    @Benchmark
    public PairFit threeParameters200() {
        return PairFit.of(PAIR, SOME, List.of(PairParameter.KIJ, PairParameter.SLOPE, PairParameter.LIJ));
    }

    @Benchmark
    public PairFit tieLines4000() {
        return PairFit.of(PAIR, MANY);
    }

    private static List<Measurement> tieLines(int count) {
        return Stream.of(298.15, 313.15, 353.15, 393.15)
                .flatMap(kelvin -> MadeUpData.isotherm(PAIR, kelvin, Region.Kind.LV, count / 4, 1).stream())
                .toList();
    }
}
