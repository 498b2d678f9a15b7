package phaseatlas.critical;

import static phaseatlas.critical.CriticalConditions.LOGIT_PHI;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Root;
import phaseatlas.numerics.Roots;
import phaseatlas.stability.IncipientPhase;
import phaseatlas.stability.TrialPhase;

/**
 * Cuts one critical line at its end points. A step is halved until no test function could reach zero inside it, to
 * first order from either end, so a gap or an island much narrower than a step is still found.
 */
public final class StabilityCutter {
    /** Tangents bound a convex dip; the factor covers one that is not convex. */
    private static final double CAUTION = 1.3;

    /** A gap this short opens within about 1e-9 of a boundary of the map. */
    private static final double NARROWEST_GAP = 3e-5;

    /** An end point is solved for in a step this short, whatever the slopes say. */
    private static final double SHORT_STEP = 1e-3;

    private static final double SHORTEST_STEP = 1e-10;

    /** How well the distances to the zero, seen from both ends, must add up to the step. */
    private static final double AGREEMENT = 0.4;

    private static final double FULL_PRECISION = IncipientPhase.TOLERANCE;

    /** Even ζ = ξ = 0.9999 has its end point within this logit φ of the pure component. */
    private static final double MAX_LOGIT_PHI = 1e12;

    private static final int MAX_EXAMINATIONS = 5000;
    private static final int MAX_RESTARTS = 50;
    private static final int MAX_OVERLOOKED = 6;

    /** Where stability ends, and the phase that ends it unless the Landau expansion does. */
    private record Onset(Node node, @Nullable TrialPhase other, boolean solved) {}

    private final ImplicitCurve curve;
    private final CriticalStability stability;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<TrialPhase> overlooked = new ArrayList<>();
    private List<CriticalPoint> points = new ArrayList<>();
    private List<CriticalEnd> ends = new ArrayList<>();
    private Ending from = Ending.UNFINISHED;
    private boolean stable;
    private boolean unsolved;
    private int examinations;
    private int restarts;

    public StabilityCutter(ImplicitCurve curve, CriticalStability stability) {
        this.curve = curve;
        this.stability = stability;
    }

    public List<Piece> cut(Branch branch) {
        // A trial phase that turns up late and beats points already passed sends the whole line back for another look.
        int known;
        do {
            known = overlooked.size();
            cutOnce(branch);
        } while (overlooked.size() > known && known < MAX_OVERLOOKED);
        return pieces;
    }

    private void cutOnce(Branch branch) {
        pieces.clear();
        unsolved = false;
        points = new ArrayList<>();
        ends = new ArrayList<>();
        List<CriticalPoint> line = examineAll(branch);
        from = branch.from();
        if (!line.isEmpty()) {
            stable = line.get(0).stable();
            points.add(line.get(0));
        }
        for (int i = 0; i + 1 < line.size(); i++) {
            walk(line.get(i), line.get(i + 1));
        }
        close(branch.to());
        if (branch.to() == Ending.LOOP && pieces.size() > 1) {
            Piece head = pieces.remove(0);
            Piece tail = pieces.remove(pieces.size() - 1);
            pieces.add(new Piece(
                    head.stable(),
                    tail.from(),
                    head.to(),
                    Stream.concat(tail.points().stream(), head.points().stream().skip(1))
                            .toList(),
                    Stream.concat(tail.ends().stream(), head.ends().stream()).toList()));
        }
    }

    private List<CriticalPoint> examineAll(Branch branch) {
        List<CriticalPoint> line = new ArrayList<>();
        List<TrialPhase> hints = List.of();
        for (Node node : branch.nodes()) {
            CriticalPoint point = stability.examine(
                    node,
                    overlooked.isEmpty()
                            ? hints
                            : Stream.concat(hints.stream(), overlooked.stream()).toList());
            hints = point.trialPhases();
            line.add(point);
        }
        // A more stable phase that only a later search came upon may have been so earlier too.
        for (int i = line.size() - 2; i >= 0; i--) {
            TrialPhase moreStable = line.get(i + 1).moreStable();
            if (moreStable != null && line.get(i).stable()) {
                line.set(i, stability.examine(line.get(i).node(), trialPhases(line.get(i + 1), line.get(i))));
            }
        }
        if (!line.isEmpty()) {
            dilute(line, branch.from(), true);
            dilute(line, branch.to(), false);
        }
        return line;
    }

    /** In a very asymmetric mixture the stable piece next to a pure critical point is far shorter than a step. */
    private void dilute(List<CriticalPoint> line, Ending end, boolean atStart) {
        if (end != Ending.C1 && end != Ending.C2) {
            return;
        }
        CriticalPoint point = line.get(atStart ? 0 : line.size() - 1);
        while (!point.stable() && Math.abs(point.node().z(LOGIT_PHI)) < MAX_LOGIT_PHI) {
            double[] guess = point.node().z().clone();
            guess[LOGIT_PHI] *= 1.5;
            Node node = curve.across(guess, new double[] {0, 0, point.node().tangent(LOGIT_PHI)});
            if (node == null) {
                return;
            }
            point = stability.examine(node, point.trialPhases());
            line.add(atStart ? 0 : line.size(), point);
        }
    }

    /** Appends everything after {@code a} up to and including {@code b}. */
    private void walk(CriticalPoint a, CriticalPoint b) {
        Deque<CriticalPoint> ahead = new ArrayDeque<>(List.of(b));
        for (CriticalPoint here = a; !ahead.isEmpty(); ) {
            CriticalPoint between = advance(here, ahead.getFirst());
            if (between == null) {
                here = ahead.removeFirst();
            } else {
                ahead.addFirst(between);
            }
        }
    }

    /** Takes one step, or returns a point within it that must be passed first. */
    private @Nullable CriticalPoint advance(CriticalPoint a, CriticalPoint b) {
        double step = a.node().distance(b.node().z());
        boolean halve;
        if (a.stable() == b.stable()) {
            // A gap needs one test to fail, but an island needs the failed tests of both ends to recover.
            double reach = a.stable() ? Math.min(a.ahead(), b.behind()) : Math.max(a.ahead(), b.behind()) / 2;
            halve = step > NARROWEST_GAP && reach < CAUTION * step;
        } else {
            CriticalPoint beaten = a.stable() ? b : a;

            boolean single = Math.abs(a.ahead() + b.behind() - step) < AGREEMENT * step;
            halve = beaten.moreStable() != null
                    ? !single && step > SHORT_STEP
                    : step > (beaten.decidedLocally() ? SHORT_STEP : SHORTEST_STEP);
        }
        Node middle = halve && examinations++ < MAX_EXAMINATIONS ? curve.between(a.node(), b.node(), 0.5) : null;
        if (middle != null) {
            return stability.examine(middle, trialPhases(a, b));
        }
        if (a.stable() != b.stable()) {
            return solveEnd(a, b);
        }
        points.add(b);
        return null;
    }

    private @Nullable CriticalPoint solveEnd(CriticalPoint a, CriticalPoint b) {
        CriticalPoint beaten = a.stable() ? b : a;
        Node inside = a.stable() ? a.node() : b.node().reversed();
        Node outside = a.stable() ? b.node() : a.node().reversed();
        TrialPhase moreStable = beaten.moreStable();
        Onset onset = moreStable == null ? localOnset(inside, outside) : onset(inside, outside, moreStable);
        Node root = a.stable() ? onset.node() : onset.node().reversed();
        TrialPhase other = onset.other();
        CriticalPoint point = stability.examine(root, trialPhases(a, b));
        boolean between =
                Math.min(root.distance(a.node().z()), root.distance(b.node().z())) > SHORTEST_STEP;
        if (between && beatenByAnother(point, other) && restarts++ < MAX_RESTARTS) {
            return point;
        }
        TrialPhase outer = other == null ? stability.nearTrialPhase(root, CriticalStability.NEAR) : other;
        CriticalEnd end = new CriticalEnd(
                root, other == null ? stability.nearTrialPhase(root, 0) : other, stability.upper(root.z(), outer));
        // Against a phase outside the model's range, this is only where stability can no longer be shown.
        boolean inRange = stability.inRange(root, outer) && (onset.solved() || !stability.softens(root, outer));
        unsolved |= inRange && !onset.solved();
        points.add(point);
        List<CriticalEnd> known = inRange ? List.of(end) : List.of();
        ends.addAll(stable ? known : List.of());
        close(inRange ? Ending.CEP : Ending.RANGE);
        stable = !stable;
        points = new ArrayList<>(List.of(point, b));
        ends = new ArrayList<>(stable ? known : List.of());
        return null;
    }

    /** Where the Landau expansion's test function changes sign. Below zero at the stable node, it is so by rounding. */
    private Onset localOnset(Node inside, Node outside) {
        if (stability.localMargin(inside) <= 0) {
            return new Onset(inside, null, true);
        }
        if (!(stability.localMargin(outside) < 0)) {
            return new Onset(outside, null, true);
        }
        Root<Node> root = Roots.locate(curve, inside, outside, stability::localMargin, FULL_PRECISION);
        return new Onset(root.at(), null, root.found());
    }

    private Onset onset(Node inside, Node outside, TrialPhase moreStable) {
        IncipientPhase early = new IncipientPhase(curve, stability::follow, moreStable);
        if (early.distance(inside.z()) <= 0) {
            // Unless the search overlooked the phase there, that is rounding, and the end point is at the stable node.
            if (stability.beatenBy(early.phase())) {
                overlooked.add(early.phase());
            }
            return new Onset(inside, early.phase(), true);
        }
        IncipientPhase incipient = new IncipientPhase(curve, stability::follow, moreStable);
        Root<Node> root = incipient.locate(inside, outside);
        boolean solved = root.found()
                || Double.isNaN(incipient.distance(root.at().z()))
                || !stability.beatenBy(incipient.phase());
        return new Onset(root.at(), incipient.phase(), solved);
    }

    /** Whether the zero just found lies beyond the true end point, which another phase sets. */
    private static boolean beatenByAnother(CriticalPoint point, @Nullable TrialPhase other) {
        if (point.stable()) {
            return false;
        }
        TrialPhase moreStable = point.moreStable();
        if (moreStable == null) {
            return other != null;
        }
        return other == null
                || moreStable.distance() < -100 * Math.abs(other.distance()) - 1e-13 * (1 + Math.abs(point.pressure()));
    }

    private void close(Ending to) {
        boolean exhausted = unsolved
                || examinations > MAX_EXAMINATIONS
                || restarts > MAX_RESTARTS
                || overlooked.size() > MAX_OVERLOOKED;
        pieces.add(new Piece(stable, from, exhausted ? Ending.UNFINISHED : to, points, ends));
        from = to;
    }

    private List<TrialPhase> trialPhases(CriticalPoint a, CriticalPoint b) {
        List<TrialPhase> both = new ArrayList<>(a.trialPhases());
        both.addAll(b.trialPhases());
        both.addAll(overlooked);
        return both;
    }
}
