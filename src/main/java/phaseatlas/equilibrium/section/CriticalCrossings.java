package phaseatlas.equilibrium.section;

import static phaseatlas.critical.CriticalConditions.LOGIT_PHI;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import phaseatlas.coexistence.TracedDiagram;
import phaseatlas.critical.CriticalConditions;
import phaseatlas.critical.CriticalEnd;
import phaseatlas.critical.CriticalPoint;
import phaseatlas.critical.Ending;
import phaseatlas.critical.Piece;
import phaseatlas.equilibrium.States;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Root;
import phaseatlas.numerics.Roots;
import phaseatlas.stability.TrialPhase;

/** Finds where the stable critical lines cross a slice. */
final class CriticalCrossings {
    private static final double TOLERANCE = 1e-12;

    /** Two crossings this near are one, found from both sides of a node. */
    private static final double SAME_POINT = 1e-7;

    /** This near an end point, rounding decides on which side of it a crossing lies. */
    private static final double AT_END = 1e-5;

    /** This near an end point, its other phase may cut into the first tie lines. */
    private static final double NEAR_END = 0.1;

    private static final double PROBE = 1e-5;

    /** Nearer to a pure critical point than this logit φ, a crossing cannot be told from it. */
    private static final double PUREST = 40;

    /**
     * @param boils whether it lies on a line that joins the two pure critical points
     * @param stable false beyond an end point, where a three-phase state may still lie close by
     * @param third the other phase of an end point nearby, if any
     */
    record Crossing(
            double logT,
            double logitEta,
            double logitPhi,
            boolean boils,
            boolean stable,
            @Nullable TrialPhase third) {
        double[] z() {
            return new double[] {logT, logitEta, logitPhi};
        }
    }

    private final TracedDiagram traced;
    private final Slice slice;
    private final List<String> warnings;

    private final List<Crossing> found = new ArrayList<>();

    private CriticalCrossings(TracedDiagram traced, Slice slice, List<String> warnings) {
        this.traced = traced;
        this.slice = slice;
        this.warnings = warnings;
    }

    static List<Crossing> of(TracedDiagram traced, Slice slice, List<String> warnings) {
        CriticalCrossings crossings = new CriticalCrossings(traced, slice, warnings);
        traced.pieces().stream().filter(Piece::stable).forEach(crossings::search);
        traced.pieces().stream().filter(piece -> !piece.stable()).forEach(crossings::searchEnds);
        return crossings.found;
    }

    private void search(Piece piece) {
        List<Node> nodes = piece.points().stream().map(CriticalPoint::node).toList();
        if (nodes.isEmpty()) {
            return;
        }
        piece.ends().forEach(end -> through(piece, end.node()));
        beyond(piece, piece.from(), nodes.get(0));
        beyond(piece, piece.to(), nodes.get(nodes.size() - 1));
        for (int i = 0; i + 1 < nodes.size(); i++) {
            Node from = nodes.get(i);
            Node to = nodes.get(i + 1);
            if (slope(from) * slope(to) < 0) {
                // The line may dip through the slice and back between two nodes.
                Node turn = Roots.locate(traced.curve(), from, to, this::slope, 1e-7)
                        .at();
                between(piece, from, turn);
                between(piece, turn, to);
            } else {
                between(piece, from, to);
            }
        }
    }

    /** A slice right through an end point may, by rounding, cross neither of its pieces. */
    private void through(Piece piece, Node end) {
        double ahead = -miss(end.z()) / slope(end);
        if (Math.abs(ahead) < SAME_POINT) {
            add(piece, end.ahead(ahead), true);
        }
    }

    /** Of a metastable piece, only the steps that leave its end points matter. */
    private void searchEnds(Piece piece) {
        List<CriticalPoint> points = piece.points();
        int last = points.size() - 1;
        if (last > 0 && piece.from() == Ending.CEP) {
            between(piece, points.get(0).node(), points.get(1).node());
        }
        if (last > 0 && piece.to() == Ending.CEP) {
            between(piece, points.get(last - 1).node(), points.get(last).node());
        }
    }

    private void between(Piece piece, Node from, Node to) {
        if ((miss(from.z()) < 0) != (miss(to.z()) < 0)) {
            Root<Node> root = Roots.locate(traced.curve(), from, to, node -> miss(node.z()), TOLERANCE);
            add(piece, root.at().z(), root.found());
        }
    }

    /** Searches what lies between the last node and a pure critical point. */
    private void beyond(Piece piece, Ending end, Node last) {
        double[] pure = end == Ending.C1 || end == Ending.C2 ? traced.pure(end) : null;
        if (pure == null) {
            return;
        }
        double[][] point = {last.z()};
        double purest = Math.copySign(Math.max(PUREST, Math.abs(last.z(LOGIT_PHI))), pure[LOGIT_PHI]);
        if (slice.held == Slice.Held.COMPOSITION && slice.target / purest > 1) {
            purest = slice.target + Math.signum(purest);
        }
        double there = missAt(purest, pure, point);
        if ((miss(last.z()) < 0) != (there < 0)) {
            Root<Double> root = Roots.solve(
                    logitPhi -> missAt(logitPhi, pure, point), last.z(LOGIT_PHI), miss(last.z()), purest, there, 1e-9);
            add(piece, point[0], root.found());
        }
    }

    private double missAt(double logitPhi, double[] pure, double[][] point) {
        double[] guess = pure.clone();
        guess[LOGIT_PHI] = logitPhi;
        Node node = traced.curve().holding(guess, LOGIT_PHI);
        point[0] = node == null ? guess : node.z();
        return miss(point[0]);
    }

    private void add(Piece piece, double[] z, boolean solved) {
        if (!solved && piece.stable()) {
            String place =
                    Slice.describe(slice.reduced, States.of(traced.conditions().phase(z)));
            warnings.add("The critical point near " + place + " could not be solved for exactly.");
        }
        Optional<CriticalEnd> end = traced.pieces().stream()
                .flatMap(each -> each.ends().stream())
                .filter(each -> each.node().distance(z) < NEAR_END)
                .min(Comparator.comparingDouble(each -> each.node().distance(z)));
        boolean atEnd = end.isPresent() && end.get().node().distance(z) < AT_END;
        if (found.stream().noneMatch(other -> distance(other.z(), z) < (atEnd ? AT_END : SAME_POINT))) {
            boolean boils = piece.touches(Ending.C1) && piece.touches(Ending.C2);
            found.add(new Crossing(
                    z[CriticalConditions.LOG_T],
                    z[CriticalConditions.LOGIT_ETA],
                    z[LOGIT_PHI],
                    boils,
                    piece.stable() || atEnd,
                    end.map(CriticalEnd::other).orElse(null)));
        }
    }

    private static double distance(double[] a, double[] b) {
        return Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) + Math.abs(a[2] - b[2]);
    }

    private double miss(double[] z) {
        return slice.miss(traced.conditions().phase(z));
    }

    private double slope(Node node) {
        return (miss(node.ahead(PROBE)) - miss(node.ahead(-PROBE))) / (2 * PROBE);
    }
}
