package phaseatlas.atlas;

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
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;

/** The map over the whole plane. Regions are polygons within a 2000th of the window, finer than 600×600 pixels. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 6, time = 2)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class MapBenchmark {
    /** The model and the variance. */
    @Param({"vdw 0", "cs 0", "vdw 347"})
    public String family = "";

    private Mixture mixture = Mixture.of(Models.VDW, 0.5, 0);
    private Atlas atlas;

    @Setup
    public void trace() {
        int space = family.indexOf(' ');
        mixture = mixture.withModel(Models.named(family.substring(0, space)))
                .withVariance(Double.parseDouble(family.substring(space)));
        atlas = Atlas.of(mixture, progress -> {});
    }

    @Benchmark
    @Fork(value = 1, jvmArgsAppend = "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0")
    public GlobalMap newLinesOnOneThread() {
        return Atlas.of(mixture, progress -> {}).view(Window.FULL);
    }

    @Benchmark
    public GlobalMap linesAfterASliderStep() {
        Mixture moved = mixture.polydisperse() ? mixture.withVariance(357) : mixture.withMean(97);
        return atlas.follow(moved).view(Window.FULL);
    }

    @Benchmark
    public RegionMap newMapWithRegions() {
        return RegionMap.of(Atlas.of(mixture, progress -> {}).view(Window.FULL), partial -> {});
    }
}
