package phaseatlas.atlas;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.equilibrium.Stability;
import phaseatlas.fluid.Mixture;
import phaseatlas.numerics.Node;

/** Finds the lines of a map: afresh, from the seeds in a fixed set of mixtures, or from another map's lines. */
final class Prospector {
    private static final double[] ZETAS = {0.4, 0.62, 0.22, 0.85, 0.05};
    private static final double[] LAMBDAS = {0.03, -0.012, 0.13, -0.3, 0.36, 0.62};

    /** Mixtures on a tricritical line are surveyed at every so many nodes. */
    private static final int STRIDE = 5;

    /** The parts of a line's stable stretch at which it is taken up again, in turn. */
    private static final double[] RESTARTS = {0.5, 0.2, 0.8};

    private final Mixture mixture;
    private final List<LineTracer> tracers;

    Prospector(Mixture mixture, Predicate<Condition> wanted) {
        this.mixture = mixture;
        tracers = Stream.of(Condition.values())
                .filter(condition -> condition.appliesTo(mixture) && wanted.test(condition))
                .map(condition -> new LineTracer(mixture, condition))
                .toList();
    }

    List<Trace> search(DoubleConsumer progress) {
        List<Mixture> probes = new ArrayList<>();
        for (double zeta : ZETAS) {
            for (double lambda : LAMBDAS) {
                probes.addAll(List.of(mixture.at(zeta, lambda), mixture.at(-zeta, lambda)));
            }
        }
        progress.accept(0.1);
        explore(probes);
        progress.accept(0.7);
        if (mixture.polydisperse()) {
            explore(onTricriticalLines());
        }
        for (LineTracer tracer : tracers) {
            if (tracer.condition() == Condition.CRITICAL_WITH_TWO_OTHERS) {
                traces().forEach(trace -> ShieldCorners.guesses(mixture, trace).forEach(tracer::resume));
            }
        }
        return traces();
    }

    List<Trace> inherit(Mixture before, List<Trace> traces) {
        List<Trace> kept = traces.stream()
                .filter(trace -> tracers.stream().anyMatch(tracer -> tracer.condition() == trace.condition()))
                .toList();
        // Each line gets a tracer of its own, so that the two halves of the map are traced at once.
        return Parallel.map(kept, trace -> {
                    LineTracer tracer = new LineTracer(mixture, trace.condition());
                    BoundaryEquations old = new BoundaryEquations(before, trace.condition());
                    List<Node> stable = IntStream.range(0, trace.stability().size())
                            .filter(i -> trace.stability().get(i) == Stability.STABLE)
                            .mapToObj(trace.nodes()::get)
                            .toList();
                    for (int i = 0;
                            i < RESTARTS.length
                                    && !stable.isEmpty()
                                    && tracer.traces().isEmpty();
                            i++) {
                        Node node = stable.get((int) (RESTARTS[i] * stable.size()));
                        tracer.resume(
                                tracer.pack(node.z(), old.zeta(node.z()), old.lambda(node.z()), old.rivals(node.z())));
                    }
                    return tracer.traces();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<Trace> traces() {
        return tracers.stream().flatMap(tracer -> tracer.traces().stream()).toList();
    }

    private void explore(List<Mixture> probes) {
        List<Seed> seeds =
                Parallel.map(probes, Seed::in).stream().flatMap(List::stream).toList();
        Parallel.map(tracers, tracer -> {
            seeds.stream()
                    .filter(seed -> seed.condition() == tracer.condition())
                    .forEach(tracer::explore);
            return tracer;
        });
    }

    /** A homologue's gap opens just beside the tricritical line, so on that line it is open and narrow. */
    private List<Mixture> onTricriticalLines() {
        List<Mixture> probes = new ArrayList<>();
        BoundaryEquations equations = new BoundaryEquations(mixture, Condition.TRICRITICAL);
        for (Trace trace : traces()) {
            for (int i = 1;
                    trace.condition() == Condition.TRICRITICAL
                            && i < trace.stability().size();
                    i += STRIDE) {
                BoundaryPoint point = equations.point(trace.nodes().get(i).z());
                if (trace.stability().get(i) == Stability.STABLE && Math.abs(point.lambda()) < 1) {
                    probes.add(mixture.at(point.zeta(), point.lambda()));
                }
            }
        }
        return probes;
    }
}
