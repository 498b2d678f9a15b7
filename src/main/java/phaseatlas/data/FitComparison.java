package phaseatlas.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import phaseatlas.coexistence.TracedDiagram;
import phaseatlas.data.ModelTieLines.Nearest;
import phaseatlas.data.Residual.Match;
import phaseatlas.fluid.Mixture;
import phaseatlas.numerics.Cancellation;

/**
 * Every point beside the model, as the field compares them.
 *
 * @param distances from the model's nearest states, in units of the usual errors, or NaN
 * @param warnings what the solvers could not finish
 */
record FitComparison(List<Residual> residuals, List<Double> distances, List<String> warnings) {
    static FitComparison of(Misfit misfit, Misfit.Trial trial) {
        Mixture mixture = misfit.mixture.withInteraction(trial.pair());
        ModelTieLines tieLines = new ModelTieLines(mixture, misfit.scale, misfit.twoPhase);
        TracedDiagram traced = misfit.needsLines() ? TracedDiagram.thorough(mixture) : null;
        ModelLines lines = traced == null ? null : new ModelLines(traced, misfit.scale);
        Set<Measurement> isobaric = MeasuredCut.in(misfit.points).stream()
                .filter(MeasuredCut::isobar)
                .flatMap(cut -> cut.points().stream())
                .collect(Collectors.toSet());
        List<Residual> residuals = new ArrayList<>();
        List<Double> distances = new ArrayList<>();
        for (Measurement point : misfit.points) {
            Cancellation.check();
            if (lines != null && Misfit.onLine(point)) {
                Residual nearest = lines.nearest(point);
                residuals.add(lines.atItsTemperature(nearest));
                distances.add(Math.sqrt(nearest.squares()));
            } else if (Misfit.isIdle(point)) {
                residuals.add(tieLines.pure(point, isobaric.contains(point)));
                distances.add(Double.NaN);
            } else {
                Optional<Nearest> nearest = Optional.ofNullable(
                                trial.terms().get(residuals.size()).tieLine())
                        .or(() -> tieLines.nearest(point));
                residuals.add(nearest.map(each -> tieLines.residual(point, each, isobaric.contains(point)))
                        .orElseGet(() -> Residual.without(point, misfit.scale, Match.ABSENT)));
                distances.add(nearest.map(each -> Math.sqrt(each.squares())).orElse(Double.NaN));
            }
        }
        List<String> warnings = new ArrayList<>(traced == null ? List.of() : traced.warnings());
        warnings.addAll(tieLines.warnings());
        return new FitComparison(
                residuals, distances, warnings.stream().distinct().toList());
    }
}
