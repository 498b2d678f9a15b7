package phaseatlas.equilibrium.section;

import static phaseatlas.coexistence.EqualPotentials.LOG_T;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import phaseatlas.coexistence.CoexistenceEquations;
import phaseatlas.coexistence.EqualPotentials;
import phaseatlas.coexistence.ThreePhaseLines;
import phaseatlas.critical.CriticalEnd;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.States;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.stability.TrialPhase;

/** The stretches of a binary's three-phase lines on which its phases lie on both sides of the feed. */
final class ThreePhaseStretches implements EnvelopeArc.States {
    private final Slice slice;
    private final ThreePhaseLines lines;
    private final CoexistenceEquations equations;
    private final ImplicitCurve curve;
    private final List<String> warnings;

    ThreePhaseStretches(Slice slice, ThreePhaseLines lines, List<String> warnings) {
        this.slice = slice;
        this.lines = lines;
        this.warnings = warnings;
        equations = lines.equations();
        curve = new ImplicitCurve(equations);
    }

    List<EnvelopeArc> arcs() {
        return lines.lines().stream()
                .flatMap(line -> whole(line).where(this::margin).stream())
                .toList();
    }

    @Override
    public TieLine line(double[] z) {
        List<State> states = States.of(equations, z);
        State nearest = Collections.min(states, Comparator.comparingDouble(state -> Math.abs(state.x() - slice.value)));
        State lightest = states.get(0);
        double pressure = slice.pressure(lightest.pressure());
        return new TieLine(
                new State(nearest.temperature(), pressure, slice.value, nearest.y()),
                new State(lightest.temperature(), pressure, lightest.x(), lightest.y()),
                0,
                slice.reduced.distribution().mean(),
                List.of(1 - lightest.x(), lightest.x()));
    }

    @Override
    public Envelope.Kind kind(double[] z) {
        return Envelope.Kind.THREE_PHASE;
    }

    @Override
    public void warn(String sentence, double[] z) {
        warnings.add(sentence.replace("%s", Slice.describe(slice.reduced, line(z).first())));
    }

    private EnvelopeArc whole(ThreePhaseLines.Line line) {
        List<Node> nodes = SectionPolyline.fill(curve, line.nodes(), z -> new double[] {
            z[LOG_T],
            Math.log(slice.pressure(equations.pressure(z))),
            equations.phase(z, 0).x(),
            equations.phase(z, 1).x(),
            equations.phase(z, 2).x()
        });
        EnvelopeArc arc = new EnvelopeArc(
                equations, curve, this, end(line.from(), nodes, 0), end(line.to(), nodes, nodes.size() - 1));
        addEnd(arc, line.from(), nodes.isEmpty() ? null : nodes.get(0));
        arc.add(nodes);
        addEnd(arc, line.to(), nodes.isEmpty() ? null : nodes.get(nodes.size() - 1));
        return arc;
    }

    /** Without an end point, it stops at a fourth phase, at the edge of the range, or where the solver gave up. */
    private EnvelopeArc.End end(@Nullable CriticalEnd end, List<Node> nodes, int index) {
        return end != null || nodes.isEmpty() || lines.meetsAFourthPhase(nodes.get(index))
                ? EnvelopeArc.End.CLOSED
                : EnvelopeArc.End.OPEN;
    }

    /** The two phases of the node beside it that are most alike have become the critical one. */
    private void addEnd(EnvelopeArc arc, @Nullable CriticalEnd end, @Nullable Node beside) {
        if (end != null) {
            TrialPhase critical = new TrialPhase(
                    end.node().z(EqualPotentials.logitEta(0)), end.node().z(EqualPotentials.logitPhi(0)));
            List<TrialPhase> phases = new ArrayList<>(List.of(critical, critical));
            phases.add(beside == null ? 0 : equations.odd(beside.z()), end.other());
            double[] z = EqualPotentials.pack(end.node().z(LOG_T), phases);
            arc.vertices.add(new EnvelopeArc.Vertex(z, null, line(z)));
        }
    }

    /** How far the feed lies inside the outermost phases, in logit φ. */
    private double margin(double[] z) {
        DoubleSummaryStatistics phases = IntStream.range(0, 3)
                .mapToDouble(i -> z[EqualPotentials.logitPhi(i)])
                .summaryStatistics();
        return Math.min(slice.target - phases.getMin(), phases.getMax() - slice.target);
    }
}
