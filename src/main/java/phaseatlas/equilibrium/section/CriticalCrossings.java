package phaseatlas.equilibrium.section;

import static phaseatlas.equilibrium.solver.CriticalConditions.SHARE;

import java.util.ArrayList;
import java.util.List;
import phaseatlas.equilibrium.LineEnd;
import phaseatlas.equilibrium.solver.CriticalPoint;
import phaseatlas.equilibrium.solver.Phase;
import phaseatlas.equilibrium.solver.Piece;
import phaseatlas.equilibrium.solver.Survey;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Roots;

/** Finds where the stable critical lines cross a slice. */
final class CriticalCrossings {
    private static final double TOLERANCE = 1e-12;

    /** Two crossings this near are one, found from both sides of a node. */
    private static final double SAME_POINT = 1e-7;

    /** Nearer to a pure critical point than this share, a crossing cannot be told from it. */
    private static final double PUREST = 26;

    /** @param boils whether it lies on a line that joins the two pure critical points */
    record Crossing(double logT, double packing, double share, boolean boils) {
        double[] z() {
            return new double[] {logT, packing, share};
        }
    }

    private final Survey survey;
    private final Slice slice;
    private final Referee referee;
    private final List<Crossing> found = new ArrayList<>();

    private CriticalCrossings(Survey survey, Slice slice, Referee referee) {
        this.survey = survey;
        this.slice = slice;
        this.referee = referee;
    }

    static List<Crossing> of(Survey survey, Slice slice, Referee referee) {
        CriticalCrossings crossings = new CriticalCrossings(survey, slice, referee);
        survey.pieces().stream().filter(Piece::stable).forEach(crossings::search);
        return crossings.found;
    }

    private void search(Piece piece) {
        List<Node> nodes = piece.points().stream().map(CriticalPoint::node).toList();
        if (nodes.isEmpty()) {
            return;
        }
        boolean boils = piece.touches(LineEnd.C1) && piece.touches(LineEnd.C2);
        beyond(piece.from(), nodes.get(0), boils);
        beyond(piece.to(), nodes.get(nodes.size() - 1), boils);
        for (int i = 0; i + 1 < nodes.size(); i++) {
            Node from = nodes.get(i);
            Node to = nodes.get(i + 1);
            if (slope(from) * slope(to) < 0) {
                // The line may dip through the slice and back between two nodes.
                Node turn = Roots.along(survey.curve(), from, to, this::slope, 1e-7);
                between(from, turn, boils);
                between(turn, to, boils);
            } else {
                between(from, to, boils);
            }
        }
    }

    private void between(Node from, Node to, boolean boils) {
        if ((miss(from.z()) < 0) != (miss(to.z()) < 0)) {
            add(
                    Roots.along(survey.curve(), from, to, node -> miss(node.z()), TOLERANCE)
                            .z(),
                    boils);
        }
    }

    /** Searches what lies between the last node and the end itself. */
    private void beyond(LineEnd end, Node last, boolean boils) {
        if (end == LineEnd.CEP && slice.held == Slice.Held.PRESSURE) {
            // An end point's tiny pressure is lost in the liquid's rounding, so the referee must decide.
            Phase phase = survey.conditions().phase(last.z());
            if (slice.value <= phase.pressure() && phase.pressure() < 1000 * phase.pressureNoise() + 1e-9) {
                add(last.z(), boils);
            }
        }
        double[] pure = end == LineEnd.C1 || end == LineEnd.C2 ? survey.pure(end) : null;
        if (pure == null) {
            return;
        }
        double[][] point = {last.z()};
        double purest = Math.copySign(Math.max(PUREST, Math.abs(last.z(SHARE))), pure[SHARE]);
        if (slice.held == Slice.Held.COMPOSITION && slice.target / purest > 1) {
            purest = slice.target + Math.signum(purest);
        }
        double there = missAt(purest, pure, point);
        if ((miss(last.z()) < 0) != (there < 0)) {
            Roots.between(share -> missAt(share, pure, point), last.z(SHARE), miss(last.z()), purest, there, 1e-9);
            add(point[0], boils);
        }
    }

    private double missAt(double share, double[] pure, double[][] point) {
        double[] guess = pure.clone();
        guess[SHARE] = share;
        Node node = survey.curve().holding(guess, SHARE);
        point[0] = node == null ? guess : node.z();
        return miss(point[0]);
    }

    private void add(double[] z, boolean boils) {
        double logP = slice.held == Slice.Held.PRESSURE ? slice.target : Double.NaN;
        if (found.stream().noneMatch(other -> near(other.z(), z))
                && referee.winner(survey.conditions().phase(z), logP) == null) {
            found.add(new Crossing(z[0], z[1], z[2], boils));
        }
    }

    private static boolean near(double[] a, double[] b) {
        return Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) + Math.abs(a[2] - b[2]) < SAME_POINT;
    }

    private double miss(double[] z) {
        return slice.miss(survey.conditions().phase(z));
    }

    private double slope(Node node) {
        return miss(node.ahead(1e-5)) - miss(node.ahead(-1e-5));
    }
}
