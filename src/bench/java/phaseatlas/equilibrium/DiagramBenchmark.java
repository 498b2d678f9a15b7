package phaseatlas.equilibrium;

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
import org.openjdk.jmh.annotations.Warmup;
import phaseatlas.fluid.AutomaticModel;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.StabilityTest;

/**
 * Whole diagrams on one thread. Each call takes the next reference mixture, so the median of the samples is the median
 * over the set, and the 99th percentile is about its slowest case.
 */
@org.openjdk.jmh.annotations.State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 3, time = 2)
@Fork(1)
public class DiagramBenchmark {
    /** "automatic" is the real mixtures again, with derivatives by Commons Math's DerivativeStructure. */
    @Param({"binary", "polydisperse", "real", "automatic"})
    public String set = "";

    private List<Mixture> mixtures = List.of();
    private int next;

    @Setup
    public void read() {
        boolean automatic = set.equals("automatic");
        mixtures = ReferenceCases.read(automatic ? "real" : set).stream()
                .map(reference -> ReferenceCases.mixture(reference.get("case")))
                .filter(mixture -> mixture.stability() == StabilityTest.EXACT)
                .map(mixture -> automatic ? mixture.withModel(new AutomaticModel(mixture.model())) : mixture)
                .toList();
    }

    @Benchmark
    public Diagram diagram() {
        next = (next + 1) % mixtures.size();
        return Diagram.of(mixtures.get(next));
    }
}
