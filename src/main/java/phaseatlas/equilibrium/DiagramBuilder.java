package phaseatlas.equilibrium;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phaseatlas.coexistence.Azeotropes;
import phaseatlas.coexistence.CoexistenceEquations;
import phaseatlas.coexistence.ThreePhaseLines;
import phaseatlas.coexistence.TracedDiagram;
import phaseatlas.critical.CriticalConditions;
import phaseatlas.critical.CriticalEnd;
import phaseatlas.critical.CriticalPoint;
import phaseatlas.critical.Ending;
import phaseatlas.critical.Piece;
import phaseatlas.fluid.Mixture;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Roots;
import phaseatlas.thermo.ReducedMixture;
import phaseatlas.thermo.Saturation;

/** Turns the traced lines into the polylines and end points of a {@link Diagram}. */
final class DiagramBuilder {
    /** Vapour pressures below this part of the critical pressure are left out. */
    private static final double LEAST_PRESSURE = 1e-30;

    private final Mixture mixture;
    private final TracedDiagram traced;
    private final ReducedMixture reduced;
    private final CriticalConditions conditions;
    private final Classifier classifier;
    private final List<CriticalLine> criticalLines = new ArrayList<>();
    private final List<EndPoint> endPoints = new ArrayList<>();

    DiagramBuilder(Mixture mixture, TracedDiagram traced) {
        this.mixture = mixture;
        this.traced = traced;
        reduced = traced.reduced();
        conditions = traced.conditions();
        classifier = new Classifier(traced);
    }

    Diagram build() {
        TracedDiagram.Coexistences coexistences = traced.coexistences();
        for (Piece piece : traced.pieces()) {
            if (piece.stable()) {
                addStable(piece);
            } else if (!piece.points().isEmpty()) {
                addUnstable(piece);
            }
        }
        endPoints.sort(Comparator.comparingDouble(end -> end.critical().temperature()));
        return new Diagram(
                mixture,
                classifier.classify(),
                criticalLines,
                endPoints,
                threePhaseLines(coexistences.threePhase()),
                azeotropeLines(coexistences.azeotropes()),
                coexistences.saturations().stream()
                        .map(DiagramBuilder::vapourPressure)
                        .toList(),
                traced.warnings(),
                Notes.on(mixture, traced, criticalLines, endPoints));
    }

    private void addStable(Piece piece) {
        boolean counts = classifier.counts(piece);
        List<State> states =
                states(piece.points().stream().map(CriticalPoint::node).toList(), piece.from(), piece.to());
        for (int i = 0; i < piece.ends().size(); i++) {
            CriticalEnd end = piece.ends().get(i);
            EndPoint point = endPoint(end, counts && !end.artefact(reduced));
            endPoints.add(point);
            states.set(i == 0 && piece.from() == Ending.CEP ? 0 : states.size() - 1, point.critical());
        }
        criticalLines.add(new CriticalLine(
                Stability.STABLE, counts, classifier.end(piece, true), classifier.end(piece, false), states));
    }

    /** Splits the piece where c₄ changes sign. */
    private void addUnstable(Piece piece) {
        List<Node> nodes = new ArrayList<>();
        Ending from = piece.from();
        CriticalPoint last = piece.points().get(0);
        for (CriticalPoint point : piece.points()) {
            if (stability(point) != stability(last)) {
                Node limit = Roots.locate(traced.curve(), last.node(), point.node(), this::c4, 1e-6)
                        .at();
                nodes.add(limit);
                criticalLines.add(new CriticalLine(
                        stability(last), false, LineEnd.of(from), LineEnd.LIMIT, states(nodes, from, Ending.LIMIT)));
                nodes = new ArrayList<>(List.of(limit));
                from = Ending.LIMIT;
            }
            nodes.add(point.node());
            last = point;
        }
        criticalLines.add(new CriticalLine(
                stability(last), false, LineEnd.of(from), LineEnd.of(piece.to()), states(nodes, from, piece.to())));
    }

    private static Stability stability(CriticalPoint point) {
        return point.c4() > 0 ? Stability.METASTABLE : Stability.UNSTABLE;
    }

    /** Squashed, because c₄ has a pole where a second eigenvalue vanishes. */
    private double c4(Node node) {
        conditions.anchor(node.z());
        double c4 = conditions.expand(node.z(), 4).c4();
        return conditions.otherwisePositive() ? c4 / (10 + Math.abs(c4)) : -1;
    }

    private List<State> states(List<Node> nodes, Ending from, Ending to) {
        List<State> states = new ArrayList<>();
        addPure(from, states);
        for (List<State> point :
                DiagramPolyline.through(traced.curve(), nodes, z -> List.of(States.of(conditions.phase(z))))) {
            states.add(point.get(0));
        }
        addPure(to, states);
        return states;
    }

    private void addPure(Ending end, List<State> states) {
        double[] z = end == Ending.C1 || end == Ending.C2 ? traced.pure(end) : null;
        if (z != null) {
            State state = States.of(conditions.phase(z));
            states.add(
                    end == Ending.C1
                            ? new State(1, 1, 0, state.y())
                            : new State(state.temperature(), state.pressure(), 1, state.y()));
        }
    }

    private EndPoint endPoint(CriticalEnd end, boolean counts) {
        List<State> states = States.of(end, reduced);
        return new EndPoint(
                end.upper() ? EndPoint.Kind.UCEP : EndPoint.Kind.LCEP, counts, states.get(0), states.get(1));
    }

    private List<CoexistenceLine> threePhaseLines(ThreePhaseLines traced) {
        List<CoexistenceLine> lines = new ArrayList<>();
        for (ThreePhaseLines.Line line : traced.lines()) {
            lines.add(line(merged(line.from()), traced.equations(), line.nodes(), merged(line.to())));
        }
        return lines;
    }

    private List<CoexistenceLine> azeotropeLines(Azeotropes traced) {
        List<CoexistenceLine> lines = new ArrayList<>();
        for (Azeotropes.Line line : traced.lines()) {
            lines.add(line(merged(line.from()), traced.equations(), line.nodes(), merged(line.to())));
        }
        return lines;
    }

    private static CoexistenceLine line(
            @Nullable Coexistence first, CoexistenceEquations equations, List<Node> nodes, @Nullable Coexistence last) {
        List<Coexistence> points = new ArrayList<>();
        if (first != null) {
            points.add(first);
        }
        for (List<State> phases :
                DiagramPolyline.through(new ImplicitCurve(equations), nodes, z -> States.of(equations, z))) {
            points.add(new Coexistence(phases));
        }
        if (last != null) {
            points.add(last);
        }
        return new CoexistenceLine(points);
    }

    private @Nullable Coexistence merged(@Nullable CriticalEnd end) {
        if (end == null) {
            return null;
        }
        EndPoint point = endPoint(end, false);
        return new Coexistence(Stream.of(point.critical(), point.critical(), point.other())
                .sorted(Comparator.comparingDouble(State::y))
                .toList());
    }

    private @Nullable Coexistence merged(@Nullable Node criticalAzeotrope) {
        if (criticalAzeotrope == null) {
            return null;
        }
        State state = States.of(conditions.phase(criticalAzeotrope.z()));
        return new Coexistence(List.of(state, state));
    }

    private static CoexistenceLine vapourPressure(Saturation saturation) {
        double x = saturation.logitPhi() < 0 ? 0 : 1;
        double least = LEAST_PRESSURE * saturation.points().get(0).pressure();
        List<Coexistence> points = saturation.points().stream()
                .filter(point -> point.pressure() > least)
                .map(point -> new Coexistence(List.of(
                        new State(point.temperature(), point.pressure(), x, point.vapourPacking()),
                        new State(point.temperature(), point.pressure(), x, point.liquidPacking()))))
                .toList();
        return new CoexistenceLine(points);
    }
}
