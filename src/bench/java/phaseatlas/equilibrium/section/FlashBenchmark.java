package phaseatlas.equilibrium.section;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import phaseatlas.fluid.Feed;
import phaseatlas.fluid.Mixture;

/** A flash from nothing but the mixture. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class FlashBenchmark {
    private static final Mixture GAS = ReferencePairs.pair("methane", "ethane", 0);
    private static final Mixture WET = ReferencePairs.pair("water", "hydrogen", 0);

    private static final Feed NATURAL_GAS = ReferenceFeeds.naturalGas();
    private static final Feed OIL = ReferenceFeeds.of("pcsaft", "methane,n-butane,n-decane", 0.7, 0.2, 0.1);

    /** Half methane, and equal amounts of the next so many substances. */
    @State(Scope.Benchmark)
    public static class Many {
        private static final List<String> NAMES =
                List.of(("methane,n-butane,n-decane,ethane,n-hexane,nitrogen,CO2,propane,n-pentane,n-heptane,"
                                + "n-octane,n-nonane,n-undecane,n-dodecane,n-tridecane,n-tetradecane,n-pentadecane,n-hexadecane,"
                                + "n-heptadecane,n-octadecane,n-nonadecane,n-eicosane,isobutane,isopentane,cyclohexane,benzene,toluene,"
                                + "ethylbenzene,ethanol,1-butanol")
                        .split(","));

        @Param({"pr", "pcsaft"})
        public String model = "pr";

        @Param({"3", "7", "15", "30"})
        public int components = 3;

        private Feed feed = OIL;

        @Setup
        public void mix() {
            double[] z = new double[components];
            Arrays.fill(z, 0.5 / (components - 1));
            z[0] = 0.5;
            feed = ReferenceFeeds.of(model, String.join(",", NAMES.subList(0, components)), z);
        }
    }

    @Benchmark
    public Flash many(Many many) {
        return new RandomFeeds.Case(many.feed, 350, 50e5).flash();
    }

    @Benchmark
    public Flash naturalGas() {
        return new RandomFeeds.Case(NATURAL_GAS, 220, 40e5).flash();
    }

    @Benchmark
    public Envelope naturalGasEnvelope() {
        return Envelope.of(NATURAL_GAS);
    }

    @Benchmark
    public Flash saftTernary() {
        return new RandomFeeds.Case(OIL, 344.26, 140e5).flash();
    }

    @Benchmark
    public Flash twoPhases() {
        return ReferencePairs.flash(GAS, 280, 45, 0.8);
    }

    @Benchmark
    public Flash onePhase() {
        return ReferencePairs.flash(GAS, 280, 90, 0.8);
    }

    @Benchmark
    public Flash nearCritical() {
        return ReferencePairs.flash(GAS, 226.6045, 65.365, 0.2);
    }

    @Benchmark
    public Flash trace() {
        return ReferencePairs.flash(WET, 343.15, 10, 0.5);
    }
}
