package phaseatlas.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import phaseatlas.coexistence.TracedDiagram;
import phaseatlas.data.ModelTieLines.Nearest;
import phaseatlas.data.Residual.Match;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Scale;
import phaseatlas.numerics.Cancellation;

/** What a fit minimises: each point's squared distance from the model's nearest state of its kind, at any k_ij. */
final class Misfit {
    /** A point without a counterpart counts as much as a deviation of 100 units, such as 20 % in T. */
    private static final double MISSING = 1e4;

    /** Beyond so many units the cost of two phases grows only linearly (Huber), so that a misprint cannot rule. */
    static final double FAR = 10;

    /** The comparison of every point at one k_ij, with what the solvers could not finish. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Comparison(List<Residual> residuals, double[] distances, List<String> warnings) {}

    private final Mixture mixture;
    private final Scale scale;
    private final List<Measurement> points;
    private final List<Measurement> twoPhase;
    private final DoubleUnaryOperator anchor;
    private final Map<Double, Map<Measurement, Nearest>> anchors = new ConcurrentHashMap<>();

    /** @param anchor the k_ij nearby whose sections give the starts, so that a cost depends on k_ij alone */
    Misfit(Mixture mixture, List<Measurement> points, DoubleUnaryOperator anchor) {
        this.mixture = mixture;
        this.points = points;
        this.anchor = anchor;
        scale = KijFit.scaleOf(mixture);
        twoPhase = points.stream()
                .filter(point -> !onLine(point) && !isIdle(point))
                .toList();
    }

    /** Whether a line of the diagram is its counterpart. Two liquids without a pressure are under their own vapour. */
    static boolean onLine(Measurement point) {
        return !point.kind().isTwoPhase() || point.underOwnVapour();
    }

    /** Whether it is a pure component's boiling point, which no k_ij moves. */
    static boolean isIdle(Measurement point) {
        return !onLine(point) && point.isPure();
    }

    /** The cost of each point. */
    double[] costs(double kij) {
        Cancellation.check();
        Mixture trial = mixture.withKd(kij);
        ModelTieLines tieLines = new ModelTieLines(trial, scale, twoPhase);
        ModelLines lines = null;
        double[] costs = new double[points.size()];
        for (int i = 0; i < costs.length; i++) {
            Measurement point = points.get(i);
            if (onLine(point)) {
                lines = lines == null ? new ModelLines(new TracedDiagram(trial), scale) : lines;
                Residual residual = lines.residual(point);
                costs[i] = residual.squares() + (residual.matched() ? 0 : MISSING);
            } else if (!isIdle(point)) {
                costs[i] = nearest(tieLines, point, kij)
                        .map(each -> huber(each.squares()))
                        .orElse(MISSING);
            }
        }
        return costs;
    }

    Comparison compare(double kij) {
        Mixture fitted = mixture.withKd(kij);
        ModelTieLines tieLines = new ModelTieLines(fitted, scale, twoPhase);
        TracedDiagram traced = points.stream().anyMatch(Misfit::onLine) ? TracedDiagram.thorough(fitted) : null;
        ModelLines lines = traced == null ? null : new ModelLines(traced, scale);
        List<Residual> residuals = new ArrayList<>();
        double[] distances = new double[points.size()];
        for (int i = 0; i < distances.length; i++) {
            Measurement point = points.get(i);
            if (lines != null && onLine(point)) {
                residuals.add(lines.residual(point));
                distances[i] = Math.sqrt(residuals.get(i).squares());
            } else if (isIdle(point)) {
                residuals.add(tieLines.pure(point));
                distances[i] = Double.NaN;
            } else {
                Optional<Nearest> nearest = nearest(tieLines, point, kij).or(() -> tieLines.nearest(point));
                residuals.add(nearest.map(each -> tieLines.residual(point, each))
                        .orElseGet(() -> Residual.without(point, scale, Match.ABSENT)));
                distances[i] = nearest.map(each -> Math.sqrt(each.squares())).orElse(Double.NaN);
            }
        }
        List<String> warnings = new ArrayList<>(traced == null ? List.of() : traced.warnings());
        warnings.addAll(tieLines.warnings());
        return new Comparison(residuals, distances, warnings.stream().distinct().toList());
    }

    private Optional<Nearest> nearest(ModelTieLines tieLines, Measurement point, double kij) {
        Cancellation.check();
        Nearest neighbour = anchors.computeIfAbsent(anchor.applyAsDouble(kij), this::solveAll)
                .get(point);
        return neighbour == null ? Optional.empty() : tieLines.nearest(point, neighbour);
    }

    private Map<Measurement, Nearest> solveAll(double kij) {
        ModelTieLines tieLines = new ModelTieLines(mixture.withKd(kij), scale, twoPhase);
        Map<Measurement, Nearest> solved = new HashMap<>();
        for (Measurement point : twoPhase) {
            Cancellation.check();
            tieLines.nearest(point).ifPresent(nearest -> solved.put(point, nearest));
        }
        return solved;
    }

    private static double huber(double squares) {
        return squares < FAR * FAR ? squares : Math.min(MISSING, FAR * (2 * Math.sqrt(squares) - FAR));
    }
}
