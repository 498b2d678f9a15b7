package phaseatlas.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import phaseatlas.coexistence.TracedDiagram;
import phaseatlas.data.ModelTieLines.Nearest;
import phaseatlas.fluid.Interaction;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Scale;
import phaseatlas.numerics.Cancellation;

/** What a fit minimises: how far each point lies from the model's nearest state of its kind, in units of the usual errors. */
final class Misfit {
    /** A point has so many misses: in T, p and three compositions, and one for having no counterpart. */
    static final int MISSES = 6;

    /** A point without a counterpart counts as much as a deviation of so many units, such as 20 % in T. */
    private static final double MISSING = 100;

    /** Beyond so many units the cost of coexisting phases grows only linearly (Huber), so that a misprint cannot rule. */
    static final double FAR = 10;

    /**
     * One point's part.
     *
     * @param tieLine its counterpart, if that is one
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Term(double[] misses, @Nullable Nearest tieLine) {
        double squares() {
            return Residual.squares(misses);
        }
    }

    /** The parts of all points at one set of parameters. */
    record Trial(Interaction pair, List<Term> terms) {
        double squares() {
            return terms.stream().mapToDouble(Term::squares).sum();
        }

        /** Those of all points, one after the other. */
        double[] misses() {
            double[] all = new double[MISSES * terms.size()];
            for (int i = 0; i < terms.size(); i++) {
                System.arraycopy(terms.get(i).misses, 0, all, MISSES * i, MISSES);
            }
            return all;
        }
    }

    /** Finds the counterpart of the point at one place, or none. */
    private interface Search {
        Optional<Nearest> nearest(ModelTieLines tieLines, int place);
    }

    final Mixture mixture;
    final Scale scale;
    final List<Measurement> points;
    final List<Measurement> twoPhase;

    /** How many points each of a kind stands for. */
    private final Map<Measurement.Kind, Double> weights;

    Misfit(Mixture mixture, List<Measurement> points) {
        this(mixture, points, Map.of());
    }

    private Misfit(Mixture mixture, List<Measurement> points, Map<Measurement.Kind, Double> weights) {
        this.mixture = mixture;
        this.points = points;
        this.weights = weights;
        scale = PairFit.scaleOf(mixture);
        twoPhase = points.stream()
                .filter(point -> !onLine(point) && !isIdle(point))
                .toList();
    }

    /** Whether a line of the diagram is its counterpart. Two liquids without a pressure are under their own vapour. */
    static boolean onLine(Measurement point) {
        return !point.kind().isTwoPhase() || point.underOwnVapour();
    }

    /** Whether it is a pure component's boiling point, which no parameter of the pair moves. */
    static boolean isIdle(Measurement point) {
        return !onLine(point) && point.isPure();
    }

    boolean needsLines() {
        return points.stream().anyMatch(Misfit::onLine);
    }

    /** That of at most so many evenly spaced points of each kind, each standing for those that it replaces. */
    Misfit sample(int most) {
        List<Measurement> sample = new ArrayList<>();
        Map<Measurement.Kind, Double> shares = new EnumMap<>(Measurement.Kind.class);
        for (Measurement.Kind kind : Measurement.Kind.values()) {
            List<Measurement> all = points.stream()
                    .filter(point -> point.kind() == kind && !isIdle(point))
                    .toList();
            int count = Math.min(most, all.size());
            for (int i = 0; i < count; i++) {
                sample.add(all.get((2 * i + 1) * all.size() / (2 * count)));
                shares.put(kind, (double) all.size() / count);
            }
        }
        return new Misfit(mixture, sample, shares);
    }

    /** With tie lines that are searched from sections, and so from no guess. */
    Trial at(Interaction pair) {
        return trial(pair, (tieLines, place) -> tieLines.nearest(points.get(place)));
    }

    /** With tie lines that are searched from a neighbour's, which is far quicker. A point that has none there has none here. */
    Trial from(Trial neighbour, Interaction pair) {
        return trial(
                pair,
                (tieLines, place) ->
                        tieLine(neighbour, place).flatMap(start -> tieLines.nearest(points.get(place), start)));
    }

    /** For a derivative: each tie line of a very close neighbour is moved onto the new surface, and not along it. */
    Trial beside(Trial neighbour, Interaction pair) {
        return trial(
                pair,
                (tieLines, place) ->
                        tieLine(neighbour, place).flatMap(start -> tieLines.projected(points.get(place), start)));
    }

    /** The same parameters, with any nearer tie lines that the sections there lead to. */
    Trial renewed(Trial trial) {
        if (twoPhase.isEmpty()) {
            return trial;
        }
        List<Term> fresh = at(trial.pair).terms;
        return new Trial(
                trial.pair,
                IntStream.range(0, fresh.size())
                        .mapToObj(
                                i -> fresh.get(i).squares() < trial.terms.get(i).squares()
                                        ? fresh.get(i)
                                        : trial.terms.get(i))
                        .toList());
    }

    private static Optional<Nearest> tieLine(Trial trial, int place) {
        return Optional.ofNullable(trial.terms.get(place).tieLine);
    }

    private Trial trial(Interaction pair, Search search) {
        Mixture tried = mixture.withInteraction(pair);
        ModelTieLines tieLines = new ModelTieLines(tried, scale, twoPhase);
        ModelLines lines = null;
        List<Term> terms = new ArrayList<>();
        for (Measurement point : points) {
            Cancellation.check();
            double[] misses = new double[MISSES];
            Nearest nearest = null;
            if (onLine(point)) {
                lines = lines == null ? new ModelLines(new TracedDiagram(tried), scale) : lines;
                Residual residual = lines.nearest(point);
                misses = Arrays.copyOf(residual.misses(), MISSES);
                misses[MISSES - 1] = residual.matched() ? 0 : MISSING;
                if (residual.matched() && point.hasTwoLiquids()) {
                    soften(misses);
                }
            } else if (!isIdle(point)) {
                nearest = search.nearest(tieLines, terms.size()).orElse(null);
                misses[MISSES - 1] = MISSING;
                if (nearest != null) {
                    misses = soften(Arrays.copyOf(nearest.misses(), MISSES));
                }
            }
            terms.add(new Term(times(misses, Math.sqrt(weights.getOrDefault(point.kind(), 1.0))), nearest));
        }
        return new Trial(pair, terms);
    }

    /** Shortens the misses so that their squares add up to Huber's cost, which is never more than that of no counterpart. */
    private static double[] soften(double[] misses) {
        double length = Math.sqrt(Residual.squares(misses));
        return length < FAR ? misses : times(misses, Math.min(MISSING, Math.sqrt(FAR * (2 * length - FAR))) / length);
    }

    private static double[] times(double[] misses, double factor) {
        Arrays.setAll(misses, i -> factor * misses[i]);
        return misses;
    }
}
