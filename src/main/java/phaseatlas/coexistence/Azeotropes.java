package phaseatlas.coexistence;

import static phaseatlas.coexistence.EqualPotentials.LOG_T;
import static phaseatlas.coexistence.EqualPotentials.logitPhi;
import static phaseatlas.critical.CriticalConditions.LOGIT_PHI;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phaseatlas.critical.CriticalConditions;
import phaseatlas.critical.CriticalEnd;
import phaseatlas.critical.CriticalLines;
import phaseatlas.critical.CriticalPoint;
import phaseatlas.critical.Piece;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Root;
import phaseatlas.numerics.Roots;
import phaseatlas.thermo.ReducedMixture;
import phaseatlas.thermo.Saturation;

/**
 * A binary's stable azeotropic lines. Each ends at a critical azeotrope, at a pure component, on a three-phase line or
 * in the cold, so the first three are where the search starts.
 */
public final class Azeotropes {
    /** Exactly on the azeotropic line of the map, cold phases differ in logit φ by rounding alone. */
    public static final double SAME_LOGIT_PHI = 1e-8;

    /** Seeds this near a traced line's end, in ln T and mole fraction together, belong to that line. */
    private static final double SAME_END = 0.02;

    /** In ln T, well inside the accuracy of a drawn line. */
    private static final double AT_END_POINT = 1e-4;

    /** Wider than at an end point, since equal compositions leave the equations more nearly singular. */
    private static final double SPLIT = 0.08;

    /** At a critical azeotrope the null vector changes the density alone. At the other zeros it is far from that. */
    private static final double MAX_PARTITION = 1e-3;

    /** One line, with the critical azeotropes before its first node and after its last, if it has them. */
    public record Line(
            @Nullable Node from, List<Node> nodes, @Nullable Node to) {}

    private final ReducedMixture reduced;
    private final CriticalConditions conditions;
    private final ImplicitCurve criticalCurve;
    private final CoexistenceTracer tracer;
    private final List<String> warnings;
    private final List<Node> criticalAzeotropes = new ArrayList<>();
    private final List<CriticalEnd> endPoints = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();

    Azeotropes(
            ReducedMixture reduced, CriticalConditions conditions, ImplicitCurve criticalCurve, List<String> warnings) {
        this.reduced = reduced;
        this.conditions = conditions;
        this.criticalCurve = criticalCurve;
        this.warnings = warnings;
        tracer = new CoexistenceTracer(reduced, 2);
    }

    public List<Line> lines() {
        return lines;
    }

    List<String> stabilityWarnings() {
        return tracer.stability.warnings();
    }

    public CoexistenceEquations equations() {
        return tracer.equations;
    }

    /** The three-phase lines go first: they give their end exactly, where a line that arrives can overshoot it. */
    void find(List<Piece> pieces, ThreePhaseLines threePhase, List<Saturation> saturations) {
        pieces.forEach(piece -> endPoints.addAll(piece.ends()));
        findCritical(pieces);
        startFromThreePhaseLines(threePhase);
        startFromCritical();
        saturations.forEach(this::startFromPure);
    }

    private void findCritical(List<Piece> pieces) {
        for (Piece piece : pieces) {
            List<CriticalPoint> points = piece.points();
            for (int i = 0; piece.stable() && i + 1 < points.size(); i++) {
                if (points.get(i).coupling() * points.get(i + 1).coupling() < 0
                        && Math.abs(points.get(i).node().z(LOGIT_PHI)) < 2 * CriticalLines.NEARLY_PURE) {
                    Root<Node> root = Roots.locate(
                            criticalCurve,
                            points.get(i).node(),
                            points.get(i + 1).node(),
                            this::coupling,
                            1e-9);
                    coupling(root.at());
                    if (Math.abs(conditions.partition()) < MAX_PARTITION) {
                        located(root).ifPresent(criticalAzeotropes::add);
                    }
                }
            }
        }
    }

    private void startFromCritical() {
        while (!criticalAzeotropes.isEmpty()) {
            Node critical = criticalAzeotropes.remove(0);
            Node start = tracer.split(conditions, critical.z(), null, SPLIT);
            if (start == null) {
                // The line is shorter than the split: it leaves through a pure component at once.
                lines.add(new Line(critical, List.of(), null));
            } else {
                trace(critical, start);
            }
        }
    }

    private void startFromPure(Saturation saturation) {
        for (Saturation.Point point : saturation.azeotropes()) {
            if (!known(point.logT(), saturation.logitPhi())) {
                leavePure(new double[] {point.logT(), point.vapour(), 0, point.liquid(), 0}, saturation.logitPhi());
            }
        }
    }

    /** In the cold a liquid splits at a trace of the other component, so the start may have to be very dilute. */
    private void leavePure(double[] guess, double pure) {
        for (double logitPhi = CriticalLines.NEARLY_PURE + 2; logitPhi < 1e5; logitPhi *= 2) {
            guess[logitPhi(0)] = Math.copySign(logitPhi, pure);
            guess[logitPhi(1)] = guess[logitPhi(0)];
            Node start = tracer.curve.holding(guess, logitPhi(0));
            if (start != null && tracer.stable(start)) {
                trace(null, pure < 0 ? start : start.reversed());
                return;
            }
        }
        warnings.add(TracedDiagram.unfinished("An azeotropic line", guess[LOG_T]));
    }

    private void startFromThreePhaseLines(ThreePhaseLines threePhase) {
        ImplicitCurve curve = new ImplicitCurve(threePhase.equations());
        for (ThreePhaseLines.Line line : threePhase.lines()) {
            List<Node> nodes = line.nodes();
            for (int i = 0; i + 1 < nodes.size(); i++) {
                int vapour = threePhase.equations().lightest(nodes.get(i).z());
                for (int shift = 1; shift <= 2; shift++) {
                    int liquid = (vapour + shift) % 3;
                    ToDoubleFunction<Node> contrast = node -> node.z(logitPhi(vapour)) - node.z(logitPhi(liquid));
                    double before = contrast.applyAsDouble(nodes.get(i));
                    double after = contrast.applyAsDouble(nodes.get(i + 1));
                    if (before * after < 0 && Math.min(Math.abs(before), Math.abs(after)) > SAME_LOGIT_PHI) {
                        located(Roots.locate(curve, nodes.get(i), nodes.get(i + 1), contrast, 1e-9))
                                .ifPresent(node -> leaveThreePhase(node.z(), vapour, liquid));
                    }
                }
            }
        }
    }

    /** The start of an azeotropic line, or else a warning. Every node has ln T in the same place. */
    private Optional<Node> located(Root<Node> root) {
        if (!root.found()) {
            warnings.add(
                    TracedDiagram.unfinished("An azeotropic line", root.at().z(LOG_T)));
        }
        return root.ifFound();
    }

    private void leaveThreePhase(double[] z, int vapour, int liquid) {
        if (z[LOG_T] < Math.log(reduced.coldest()) || known(z[LOG_T], z[logitPhi(vapour)])) {
            return;
        }
        int third = 3 - vapour - liquid;
        CoexistenceEquations three = new CoexistenceEquations(reduced, 3);
        Node start = tracer.curve.nearest(
                EqualPotentials.pack(z[LOG_T], List.of(three.trialPhase(z, vapour), three.trialPhase(z, liquid))),
                1,
                5);
        if (start == null) {
            warnings.add(TracedDiagram.unfinished("An azeotropic line", z[LOG_T]));
        } else {
            trace(null, tracer.awayFrom(start, three.trialPhase(z, third)));
        }
    }

    private void trace(@Nullable Node critical, Node start) {
        CoexistenceTracer.Run run = tracer.follow(start, reduced.coldest(), 3 * SPLIT);
        Node to = null;
        if (run.stop() == CoexistenceTracer.Stop.MERGED) {
            double[] z = run.last().z();
            to = criticalAzeotropes.stream()
                    .filter(node -> near(node.z(LOG_T), node.z(LOGIT_PHI), z[LOG_T], z[logitPhi(0)]))
                    .findFirst()
                    .orElse(null);
            criticalAzeotropes.remove(to);
        } else if (run.stop() == CoexistenceTracer.Stop.FAILED
                && !atEndPoint(run.last().z())
                && !reduced.spuriousLiquids(run.last().z(LOG_T))) {
            warnings.add(
                    TracedDiagram.unfinished("An azeotropic line", run.last().z(LOG_T)));
        }
        lines.add(new Line(critical, run.nodes(), to));
    }

    /** A nearly symmetric azeotrope meets the three-phase line where its liquids are too alike to be told apart. */
    private boolean atEndPoint(double[] z) {
        return endPoints.stream()
                .map(CriticalEnd::node)
                .anyMatch(end -> Math.abs(end.z(LOG_T) - z[LOG_T]) < AT_END_POINT
                        && near(end.z(LOG_T), end.z(LOGIT_PHI), z[LOG_T], z[logitPhi(0)]));
    }

    private boolean known(double logT, double logitPhi) {
        return lines.stream()
                .filter(line -> !line.nodes().isEmpty())
                .flatMap(line -> Stream.of(
                        line.nodes().get(0), line.nodes().get(line.nodes().size() - 1)))
                .anyMatch(node -> near(node.z(LOG_T), node.z(logitPhi(0)), logT, logitPhi));
    }

    private static boolean near(double logT, double logitPhi, double otherLogT, double otherLogitPhi) {
        return Math.abs(logT - otherLogT) + Math.abs(Math.tanh(logitPhi / 2) - Math.tanh(otherLogitPhi / 2)) / 2
                < SAME_END;
    }

    private double coupling(Node node) {
        conditions.anchor(node.z());
        conditions.smallestEigenvalue(node.z(), 2);
        return conditions.coupling();
    }
}
