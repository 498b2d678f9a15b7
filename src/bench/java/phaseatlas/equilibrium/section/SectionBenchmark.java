package phaseatlas.equilibrium.section;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.Substance;

/** A section from nothing but the mixture, so the time includes its critical lines. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class SectionBenchmark {
    private static final Mixture TYPE_VII = Mixture.of(Models.named("cubic"), 0.4065, -0.0008);
    private static final Mixture HOMOLOGUE =
            Mixture.of(Models.VDW, 0.53, 0).withKd(-0.1267).withVariance(347);
    private static final Mixture REAL = Mixture.of(
            Models.named("pr"),
            new Substance("CO2", 304.2, 7376500, 0.225),
            new Substance("decane", 617.6, 2107600, 0.49),
            0.11);

    @Benchmark
    public Section closedLoopWithSpinodal() {
        return Section.atPressure(TYPE_VII, 0.5, true);
    }

    @Benchmark
    public Section realIsotherm() {
        return Section.atTemperature(REAL, 0.9, false);
    }

    @Benchmark
    public Section cloudAndShadow() {
        return Section.atPressure(HOMOLOGUE, 0.5, false);
    }

    @Benchmark
    public Isopleth isopleth() {
        return Isopleth.of(TYPE_VII, 0.3);
    }
}
