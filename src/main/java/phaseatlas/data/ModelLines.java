package phaseatlas.data;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import phaseatlas.coexistence.CoexistenceEquations;
import phaseatlas.coexistence.ThreePhaseLines;
import phaseatlas.coexistence.TracedDiagram;
import phaseatlas.critical.CriticalPoint;
import phaseatlas.critical.Piece;
import phaseatlas.data.Deviations.Quantity;
import phaseatlas.data.Residual.Match;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.States;
import phaseatlas.fluid.Scale;
import phaseatlas.numerics.ImplicitCurve;

/** One mixture's critical lines, end points and three-phase lines, as counterparts of measurements. */
final class ModelLines {
    /** Relative, and well above what the search along a line leaves. */
    private static final double SAME_TEMPERATURE = 1e-5;

    private final TracedDiagram traced;
    private final Scale scale;
    private final Locus critical;
    private @Nullable Locus threePhase;

    /** Metastable stretches count too, so that a residual does not jump when an end point passes the measurement. */
    ModelLines(TracedDiagram traced, Scale scale) {
        this.traced = traced;
        this.scale = scale;
        critical = new Locus(
                traced.curve(), z -> List.of(States.of(traced.conditions().phase(z))));
        for (Piece piece : traced.pieces()) {
            List<CriticalPoint> points = piece.points();
            for (int i = 0; i + 1 < points.size(); i++) {
                if (points.get(i).c4() > 0 && points.get(i + 1).c4() > 0) {
                    critical.add(points.get(i).node(), points.get(i + 1).node());
                }
            }
        }
    }

    /** Where the model has nothing of the kind, a critical point stands in, and so leads the search towards it. */
    Residual nearest(Measurement point) {
        Optional<Residual> own = point.kind().isEndPoint()
                ? endPoint(point)
                : point.kind() == Measurement.Kind.CRITICAL
                        ? Optional.empty()
                        : threePhase().nearest(phases -> threePhase(point, phases));
        Match match = point.kind() == Measurement.Kind.CRITICAL ? Match.MATCHED : Match.ABSENT;
        return own.or(() -> critical.nearest(phases -> compare(point, phases.get(0), Double.NaN, Double.NaN, match)))
                .orElseGet(() -> Residual.without(point, scale, Match.ABSENT));
    }

    /** The three phases at the T of a point that has them, if the model has them there, or else the nearest state. */
    Residual atItsTemperature(Residual nearest) {
        Measurement point = nearest.measurement();
        if (!point.hasTwoLiquids() || Double.isNaN(point.kelvin())) {
            return nearest;
        }
        return threePhase()
                .nearest(phases -> threePhase(point, phases), residual -> Math.pow(residual.temperature(), 2))
                .filter(residual -> Math.abs(residual.temperature()) < SAME_TEMPERATURE)
                .map(Residual::prediction)
                .map(met -> Residual.of(
                        point,
                        new Measurement(point.kind(), point.kelvin(), met.pascal(), met.x(), met.y(), met.secondX()),
                        scale,
                        Match.MATCHED,
                        Quantity.TEMPERATURE))
                .orElseGet(() ->
                        nearest.matched() ? Residual.of(point, nearest.prediction(), scale, Match.NEAREST) : nearest);
    }

    private Optional<Residual> endPoint(Measurement point) {
        return traced.pieces().stream()
                .flatMap(piece -> piece.ends().stream())
                .map(end -> {
                    List<State> phases = States.of(end, traced.reduced());
                    boolean same = point.kind() == Measurement.Kind.CEP
                            || point.kind() == (end.upper() ? Measurement.Kind.UCEP : Measurement.Kind.LCEP);
                    double other = phases.get(1).x();
                    return compare(
                            point,
                            phases.get(0),
                            Double.isNaN(point.y()) ? Double.NaN : other,
                            Double.isNaN(point.secondX()) ? Double.NaN : other,
                            same ? Match.MATCHED : Match.ABSENT);
                })
                .min(Comparator.comparing((Residual residual) -> !residual.matched())
                        .thenComparingDouble(Residual::squares));
    }

    /** With the two liquids in whichever order fits better. */
    private Residual threePhase(Measurement point, List<State> phases) {
        double y = phases.get(0).x();
        Residual one = compare(point, phases.get(1), y, phases.get(2).x(), Match.MATCHED);
        Residual other = compare(point, phases.get(2), y, phases.get(1).x(), Match.MATCHED);
        return one.squares() <= other.squares() ? one : other;
    }

    private Residual compare(Measurement point, State state, double y, double secondX, Match match) {
        Measurement prediction = new Measurement(
                point.kind(),
                state.temperature() * scale.kelvin(),
                state.pressure() * scale.pascal(),
                state.x(),
                y,
                secondX);
        return Residual.of(point, prediction, scale, match);
    }

    private Locus threePhase() {
        if (threePhase == null) {
            ThreePhaseLines lines = traced.coexistences().threePhase();
            CoexistenceEquations equations = lines.equations();
            threePhase = new Locus(new ImplicitCurve(equations), z -> States.of(equations, z));
            for (ThreePhaseLines.Line line : lines.lines()) {
                for (int i = 0; i + 1 < line.nodes().size(); i++) {
                    threePhase.add(line.nodes().get(i), line.nodes().get(i + 1));
                }
            }
        }
        return threePhase;
    }
}
