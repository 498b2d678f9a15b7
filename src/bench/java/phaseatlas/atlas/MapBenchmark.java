package phaseatlas.atlas;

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
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.io.Substances;

/** The map over the whole plane. Regions are polygons within a 2000th of the window, finer than 600×600 pixels. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 6, time = 2)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class MapBenchmark {
    /** The model, and the variance or a real pair. */
    @Param({
        "vdw 0",
        "cs 0",
        "vdw 347",
        "cs 347",
        "pr methane n-hexane",
        "pcsaft methane n-hexane",
        "yukawa 0",
        "dieterici 0",
        "esd 0",
        "sanchez-lacombe 0",
        "sphct 0",
        "association 0"
    })
    public String family = "";

    private Mixture mixture = Mixture.of(Models.VDW, 0.5, 0);
    private Atlas atlas;

    @Setup
    public void trace() {
        List<String> words = List.of(family.split(" ", -1));
        EquationOfState model = ResearchEquations.named(words.get(0));
        mixture = words.size() == 2
                ? mixture.withModel(model).withVariance(Double.parseDouble(words.get(1)))
                : Mixture.of(model, Substances.named(words.get(1)), Substances.named(words.get(2)), 0);
        atlas = Atlas.of(mixture, progress -> {});
    }

    @Benchmark
    @Fork(value = 1, jvmArgsAppend = "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0")
    public GlobalMap newLinesOnOneThread() {
        return Atlas.of(mixture, progress -> {}).view(Window.FULL);
    }

    @Benchmark
    public GlobalMap newLines() {
        return Atlas.of(mixture, progress -> {}).view(Window.FULL);
    }

    @Benchmark
    public GlobalMap linesAfterASliderStep() {
        Mixture moved = mixture.polydisperse()
                ? mixture.withVariance(357)
                : mixture.substances().isEmpty() ? mixture.withMean(97) : mixture.withTMin(0.31);
        // Each move searches another part of the plane, so the steps go to and fro.
        atlas = atlas.follow(atlas.mixture().equals(moved) ? mixture : moved);
        return atlas.view(Window.FULL);
    }

    @Benchmark
    public RegionMap newMapWithRegions() {
        return RegionMap.of(Atlas.of(mixture, progress -> {}).view(Window.FULL), partial -> {});
    }

    @Benchmark
    public RegionMap newMapRoundTheMarker() {
        Atlas fresh = Atlas.of(mixture, progress -> {});
        return RegionMap.of(fresh.view(fresh.windowAround(mixture.zeta(), mixture.lambda())), partial -> {});
    }
}
