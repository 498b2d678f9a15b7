package phaseatlas.equilibrium;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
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
import phaseatlas.fluid.Models;
import phaseatlas.fluid.StabilityTest;
import phaseatlas.fluid.saft.Molecule;
import phaseatlas.fluid.saft.PcSaft;
import phaseatlas.io.SaftSubstances;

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
    /** "typed" is the binaries again, and "bmcsl" those of cs. "automatic" is "real" by Commons Math's derivatives. */
    @Param({
        "binary",
        "typed",
        "cs",
        "bmcsl",
        "polydisperse",
        "real",
        "automatic",
        "chains",
        "association",
        "dipoles",
        "without-dipoles"
    })
    public String set = "";

    private List<Mixture> mixtures = List.of();
    private int next;

    @Setup
    public void read() {
        mixtures = cases(set).toList();
    }

    private static Stream<Mixture> cases(String set) {
        return switch (set) {
            case "typed" ->
                cases("binary")
                        .map(mixture -> mixture.withModel(
                                Models.typed(mixture.model().formula().orElseThrow())));
            case "cs" -> cases("binary").filter(mixture -> mixture.model().id().equals("cs"));
            case "bmcsl" -> cases("cs").map(mixture -> mixture.withModel(Models.named("bmcsl")));
            case "automatic" -> cases("real").map(mixture -> mixture.withModel(new AutomaticModel(mixture.model())));
            case "chains" -> cases("pcsaft").filter(mixture -> !associates(mixture));
            case "association" -> cases("pcsaft").filter(DiagramBenchmark::associates);
            case "dipoles", "without-dipoles" ->
                Stream.of("acetone,n-hexane", "acetone,chloroform", "R32,propane", "H2S,methane", "2-butanone,toluene")
                        .map(names -> polar(names.split(",", -1), set.equals("dipoles")));
            default ->
                ReferenceCases.read(set).stream()
                        .filter(reference -> !reference.has("command"))
                        .map(reference -> ReferenceCases.mixture(reference.get("case")))
                        .filter(mixture -> mixture.stability() == StabilityTest.EXACT);
        };
    }

    /** The plain molecules make up for their dipoles with dispersion, so that the diagrams stay alike. */
    private static Mixture polar(String[] names, boolean dipoles) {
        Molecule[] pair = Stream.of(names)
                .map(name -> SaftSubstances.set(name).orElseThrow().molecule())
                .map(own -> dipoles
                        ? own
                        : new Molecule(
                                own.name(),
                                own.segments(),
                                own.sigma(),
                                own.epsilon() * (own.dipole() > 0 ? 1.1 : 1),
                                0,
                                0,
                                0,
                                0,
                                0,
                                0))
                .toArray(Molecule[]::new);
        return Mixture.of(
                PcSaft.of(pair[0], pair[1]), SaftSubstances.asModelled(pair[0]), SaftSubstances.asModelled(pair[1]), 0);
    }

    private static boolean associates(Mixture mixture) {
        return ((PcSaft) mixture.model()).molecules().stream().anyMatch(Molecule::associates);
    }

    @Benchmark
    public Diagram diagram() {
        next = (next + 1) % mixtures.size();
        return Diagram.of(mixtures.get(next));
    }
}
