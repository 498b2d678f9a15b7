package phaseatlas.atlas.lines;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.atlas.BoundaryPoint;
import phaseatlas.equilibrium.Stability;
import phaseatlas.fluid.Mixture;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Parallel;
import phaseatlas.thermo.ReducedMixture;

/** Finds the lines of a map: afresh, from the seeds in a fixed set of mixtures, or from another map's lines. */
final class SeedSearch {
    private static final double[] ZETAS = {0.4, 0.62, 0.15, 0.85};
    private static final double[] LAMBDAS = {0.03, -0.012, 0.13, -0.3, 0.5};

    /** How far apart on the map the mixtures along a tricritical line are taken, at least. */
    private static final double SPACING = 0.12;

    /** How far beside a tricritical line its neighbours are sought, and up to which λ. */
    private static final double BESIDE = 0.06;

    private static final double SHIELD_LAMBDA = 0.4;
    private static final double MIDDLE_LAMBDA = 0.62;

    /** The parts of a line's stable stretch at which it is taken up again, in turn. */
    private static final double[] RESTARTS = {0.5, 0.2, 0.8};

    /** In so many moves of a slider every probe is searched once. */
    private static final int MOVES = 5;

    private final Mixture mixture;
    private final ReducedMixture reduced;
    private final boolean symmetric;
    private final List<LineTracer> tracers;

    SeedSearch(Mixture mixture, Predicate<Condition> wanted) {
        this.mixture = mixture;
        reduced = new ReducedMixture(mixture);
        symmetric = Mirror.holds(mixture);
        tracers = Stream.of(Condition.values())
                .filter(condition -> condition.appliesTo(reduced) && wanted.test(condition))
                .map(condition -> new LineTracer(mixture, condition, symmetric, false))
                .toList();
    }

    List<Trace> search(DoubleConsumer progress) {
        progress.accept(0.1);
        explore(fixedProbes(), false, LineTracer::explore);
        progress.accept(0.7);
        explore(byTricriticalLines(), false, LineTracer::explore);
        exploreShield();
        return traces();
    }

    /** The new lines that mixtures beside an edge lead to. */
    List<Trace> beside(List<Mixture> probes, BiPredicate<Seed, BoundaryPoint> wanted) {
        Set<Trace> known = Set.copyOf(traces());
        explore(probes, true, (tracer, seed) -> tracer.explore(seed, start -> wanted.test(seed, start)));
        return traces().stream().filter(trace -> !known.contains(trace)).toList();
    }

    /** Takes up another mixture's lines, and searches the next few of the probes for new ones. */
    List<Trace> inherit(Mixture before, List<Trace> traces, int move) {
        List<Trace> kept = traces.stream()
                .filter(trace -> tracer(trace.condition()).isPresent())
                .sorted(Comparator.comparingInt(trace -> -trace.nodes().size()))
                .toList();
        for (List<Trace> moved : Parallel.map(kept, trace -> moved(before, trace))) {
            moved.forEach(trace -> tracer(trace.condition()).orElseThrow().adopt(trace));
        }
        List<Mixture> probes = fixedProbes();
        probes.addAll(byTricriticalLines());
        explore(
                IntStream.range(0, probes.size())
                        .filter(i -> i % MOVES == move % MOVES)
                        .mapToObj(probes::get)
                        .toList(),
                false,
                LineTracer::explore);
        if (tracer(Condition.CRITICAL_WITH_TWO_OTHERS)
                .filter(shield -> shield.traces().isEmpty())
                .isPresent()) {
            exploreShield();
        }
        return traces();
    }

    /** Each line gets a tracer of its own, so that all can be traced at once. */
    private List<Trace> moved(Mixture before, Trace trace) {
        LineTracer tracer = new LineTracer(mixture, trace.condition(), false, true);
        BoundaryEquations old = new BoundaryEquations(before, trace.condition());
        List<Node> stable = IntStream.range(0, trace.stability().size())
                .filter(i -> trace.stability().get(i) == Stability.STABLE)
                .mapToObj(trace.nodes()::get)
                .toList();
        for (int i = 0;
                i < RESTARTS.length && !stable.isEmpty() && tracer.traces().isEmpty();
                i++) {
            double[] z = stable.get((int) (RESTARTS[i] * stable.size())).z();
            tracer.resume(tracer.pack(z, old.zeta(z), old.lambda(z), old.trialPhases(z)));
        }
        return tracer.traces();
    }

    private Optional<LineTracer> tracer(Condition condition) {
        return tracers.stream()
                .filter(tracer -> tracer.condition() == condition)
                .findFirst();
    }

    private List<Trace> traces() {
        return tracers.stream().flatMap(tracer -> tracer.traces().stream()).toList();
    }

    private void explore(List<Mixture> probes, boolean besideEdge, BiConsumer<LineTracer, Seed> explore) {
        List<Seed> seeds = Parallel.map(probes, probe -> Seeds.in(probe, besideEdge)).stream()
                .flatMap(List::stream)
                .toList();
        Parallel.map(tracers, tracer -> {
            seeds.stream()
                    .filter(seed -> seed.condition() == tracer.condition())
                    .forEach(seed -> explore.accept(tracer, seed));
            return tracer;
        });
    }

    private void exploreShield() {
        tracer(Condition.CRITICAL_WITH_TWO_OTHERS)
                .ifPresent(shield -> traces().forEach(
                                trace -> ShieldCorners.guesses(mixture, trace).forEach(shield::resume)));
    }

    private List<Mixture> fixedProbes() {
        List<Mixture> probes = new ArrayList<>();
        for (double zeta : ZETAS) {
            for (double lambda : LAMBDAS) {
                addProbes(zeta, lambda, probes);
            }
        }
        // Between the two halves of the map runs a tricritical line of nearly symmetric mixtures.
        addProbes(BESIDE / 2, MIDDLE_LAMBDA, probes);
        return probes;
    }

    /** The map of unequal sizes is much like that of equal ones, moved to where the critical temperatures are equal. */
    private void addProbes(double zeta, double lambda, List<Mixture> probes) {
        for (int side = 1; side >= (symmetric ? 1 : -1); side -= 2) {
            double moved = sum(side * zeta, -mixture.xi());
            probes.add(mixture.at(moved, Math.max(-1, Math.min(1, reduced.zeroKelvinLambda(moved) + lambda))));
        }
    }

    /** Multiplies the ratios that two contrasts stand for. */
    private static double sum(double first, double second) {
        return (first + second) / (1 + first * second);
    }

    /** The DCEP and CPSP lines run beside the tricritical lines, and a homologue's gap is open and narrow on them. */
    private List<Mixture> byTricriticalLines() {
        List<Mixture> probes = new ArrayList<>();
        BoundaryEquations equations = new BoundaryEquations(mixture, Condition.TRICRITICAL);
        for (Trace trace : traces()) {
            BoundaryPoint last = null;
            int count = 0;
            for (int i = 1;
                    trace.condition() == Condition.TRICRITICAL
                            && i < trace.stability().size();
                    i++) {
                BoundaryPoint point = equations.point(trace.nodes().get(i).z());
                if (trace.stability().get(i) != Stability.STABLE
                        || Math.abs(point.lambda()) >= 1
                        || (symmetric && point.zeta() < 0)) {
                    continue;
                }
                if (last != null && Math.hypot(point.zeta() - last.zeta(), point.lambda() - last.lambda()) < SPACING) {
                    continue;
                }
                last = point;
                if (mixture.polydisperse() && count++ % 2 == 0) {
                    probes.add(mixture.at(point.zeta(), point.lambda()));
                }
                if (Math.abs(point.lambda()) < SHIELD_LAMBDA) {
                    double outwards = Math.copySign(BESIDE, point.zeta() + mixture.xi());
                    probes.add(mixture.at(sum(point.zeta(), outwards), point.lambda()));
                }
            }
        }
        return probes;
    }
}
