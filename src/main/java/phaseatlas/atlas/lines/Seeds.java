package phaseatlas.atlas.lines;

import static phaseatlas.critical.CriticalConditions.LOGIT_ETA;
import static phaseatlas.critical.CriticalConditions.LOGIT_PHI;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import phaseatlas.coexistence.TracedDiagram;
import phaseatlas.critical.CriticalEnd;
import phaseatlas.critical.CriticalPoint;
import phaseatlas.critical.Ending;
import phaseatlas.critical.Piece;
import phaseatlas.equilibrium.States;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.numerics.Node;
import phaseatlas.stability.StabilityAnalysis;
import phaseatlas.stability.TrialPhase;
import phaseatlas.thermo.ReducedMixture;

/** Collects seeds wherever a test function along one of a mixture's critical lines hints at a line of the map. */
final class Seeds {
    /** Nearer to a pure component than this no test function has anything to tell. */
    private static final double MAX_LOGIT_PHI = 8;

    /** A pressure within this factor of a limit may lead to it. */
    private static final double NEAR_LIMIT = 10;

    /** Beyond this logit η a line is on its way to close packing. */
    private static final double SQUEEZED = 2.5;

    /** The distance of two end points, the curvature of a line, and the least step over which that can be told. */
    private static final double PARTED = 0.5;

    private static final double SHARP = 3;
    private static final double SHORTEST = 1e-4;

    private final Mixture mixture;
    private final ReducedMixture reduced;
    private final boolean besideEdge;
    private final List<Seed> seeds = new ArrayList<>();

    private Seeds(TracedDiagram traced, boolean besideEdge) {
        this.besideEdge = besideEdge;
        reduced = traced.reduced();
        mixture = reduced.mixture();
        List<CriticalEnd> ends =
                traced.pieces().stream().flatMap(piece -> piece.ends().stream()).toList();
        for (int i = 1; i < ends.size(); i++) {
            between(ends.get(i - 1), ends.get(i));
        }
        traced.pieces().forEach(this::along);
    }

    /** Beside an edge that is known to exist, the rarer kinds of line are tried too. */
    static List<Seed> in(Mixture mixture, boolean besideEdge) {
        try {
            return new Seeds(besideEdge ? TracedDiagram.thorough(mixture) : new TracedDiagram(mixture), besideEdge)
                    .seeds;
        } catch (BadInputException noCriticalPoint) {
            return List.of();
        }
    }

    private void add(Condition condition, Node state, TrialPhase... trialPhases) {
        seeds.add(Seed.of(condition, mixture, state.z(), List.of(trialPhases)));
    }

    /** Two end points that have just parted lie on either side of where they met, much nearer to it than any node. */
    private void between(CriticalEnd one, CriticalEnd next) {
        if (one.node().distance(next.node().z()) < PARTED) {
            TrialPhase a = one.other();
            TrialPhase b = next.other();
            TrialPhase mean = new TrialPhase(
                    new double[] {
                        (a.logitEta() + b.logitEta()) / 2,
                        (a.logitPhi() + b.logitPhi()) / 2,
                        (a.theta() + b.theta()) / 2
                    },
                    0);
            double[] state = one.node().interpolate(next.node(), 0.5);
            seeds.add(Seed.of(Condition.DOUBLE_END_POINT, mixture, state, List.of(mean)));
            if (Math.abs(a.logitEta() - b.logitEta()) + Math.abs(a.logitPhi() - b.logitPhi()) > 2 * PARTED) {
                seeds.add(Seed.of(Condition.CRITICAL_WITH_TWO_OTHERS, mixture, state, List.of(a, b)));
            }
        }
    }

    private void along(Piece piece) {
        List<CriticalPoint> points = piece.points();
        for (int i = 1; i + 1 < points.size(); i++) {
            if (besideEdge || Math.abs(points.get(i).node().z(LOGIT_PHI)) < MAX_LOGIT_PHI) {
                atExtremes(piece, new Neighbours(points.get(i - 1), points.get(i), points.get(i + 1)));
            }
        }
        if (piece.stable() || besideEdge) {
            atSharpestTurn(points);
        }
        piece.ends().forEach(end -> atEnd(piece, end));
        if (besideEdge && piece.stable() && piece.touches(Ending.C1) != piece.touches(Ending.C2)) {
            boolean first = piece.from() == Ending.C1 || piece.from() == Ending.C2;
            add(
                    Condition.EXTREMUM_AT_PURE_COMPONENT,
                    points.get(first ? 0 : points.size() - 1).node());
        }
        if (piece.stable() && piece.touches(Ending.INF)) {
            Node end =
                    points.get(piece.to() == Ending.INF ? points.size() - 1 : 0).node();
            add(Condition.TURN_AT_CLOSE_PACKING, end);
            if (reduced.validity.limited()) {
                add(Condition.EXTREMUM_AT_COUNTED_PRESSURE, end);
            }
        }
    }

    /** Lines that nearly cross avoid each other by a sharp turn. */
    private void atSharpestTurn(List<CriticalPoint> points) {
        double sharpest = SHARP;
        Node corner = null;
        for (int i = 1; i < points.size(); i++) {
            Node from = points.get(i - 1).node();
            Node to = points.get(i).node();
            double step = from.distance(to.z());
            double curvature = Math.acos(Math.min(1, from.cosine(to.tangent()))) / step;
            if (curvature > sharpest && step > SHORTEST && points.get(i).pressure() > 0) {
                sharpest = curvature;
                corner = to;
            }
        }
        if (corner != null) {
            add(Condition.CROSSING, corner);
        }
    }

    private record Neighbours(CriticalPoint before, CriticalPoint here, CriticalPoint after) {
        boolean extreme(ToDoubleFunction<CriticalPoint> function) {
            double value = function.applyAsDouble(here);
            return (value - function.applyAsDouble(before)) * (function.applyAsDouble(after) - value) < 0;
        }
    }

    private void atExtremes(Piece piece, Neighbours points) {
        CriticalPoint here = points.here();
        Node node = here.node();
        if (points.extreme(CriticalPoint::c4) && here.pressure() > 0) {
            add(Condition.TRICRITICAL, node);
            add(Condition.DOUBLE_LOCAL_END, node);
        }
        if (points.extreme(point -> lowest(point).map(TrialPhase::distance).orElse(Double.POSITIVE_INFINITY))) {
            lowest(here).ifPresent(trialPhase -> add(Condition.DOUBLE_END_POINT, node, trialPhase));
        }
        if (!piece.stable()) {
            return;
        }
        if (piece.touches(Ending.C1) != piece.touches(Ending.C2) && points.extreme(CriticalPoint::pressureSlope)) {
            add(Condition.PRESSURE_STEP, node);
        }
        if (points.extreme(CriticalPoint::pressure)) {
            boolean minimum = here.pressure() < points.before().pressure();
            if ((minimum || reduced.validity.limited()) && here.pressure() > reduced.countedPressure() / NEAR_LIMIT) {
                add(Condition.EXTREMUM_AT_COUNTED_PRESSURE, node);
            }
            if (minimum && besideEdge && piece.touches(Ending.CEP)) {
                add(Condition.EXTREMUM_AT_LIQUID_DENSITY, node);
            }
            if (minimum && piece.from() == Ending.INF && piece.to() == Ending.INF) {
                add(Condition.CROSSING, node);
            }
        }
        if (points.extreme(point -> point.node().z(LOGIT_ETA)) && node.z(LOGIT_ETA) > SQUEEZED) {
            add(Condition.TURN_AT_CLOSE_PACKING, node);
        }
    }

    private void atEnd(Piece piece, CriticalEnd end) {
        Node node = end.node();
        TrialPhase other = end.other();
        boolean gasLiquid = node.z(LOGIT_ETA) < other.logitEta();
        boolean detached = !piece.touches(Ending.C1) && !piece.touches(Ending.C2);
        double pressure = States.of(end, reduced).get(0).pressure();
        if (gasLiquid) {
            add(Condition.AZEOTROPIC_END_POINT, node, other);
        }
        if (!gasLiquid || besideEdge) {
            add(Condition.DOUBLE_END_POINT, node, other);
        }
        if (end.upper() ? detached || !gasLiquid : detached) {
            add(end.upper() ? Condition.UPPER_END_POINT_AT_T_MIN : Condition.LOWER_END_POINT_AT_T_MIN, node, other);
        }
        if ((detached || reduced.validity.limited()) && near(pressure, reduced.countedPressure())) {
            add(Condition.END_POINT_AT_COUNTED_PRESSURE, node, other);
            add(Condition.LOCAL_END_AT_COUNTED_PRESSURE, node);
        }
        if (near(pressure, reduced.pressureLimit())) {
            add(Condition.END_POINT_AT_PRESSURE_LIMIT, node, other);
            add(Condition.LOCAL_END_AT_PRESSURE_LIMIT, node);
        }
        if (besideEdge) {
            add(Condition.TRICRITICAL, node);
            add(Condition.LOCAL_END_AT_END_POINT, node, other);
            if (!detached) {
                add(Condition.EXTREMUM_AT_END_POINT, node, other);
            }
            furtherPhases(piece, end).forEach(third -> add(Condition.CRITICAL_WITH_TWO_OTHERS, node, other, third));
        }
    }

    /** The other minima of the tangent-plane distance at an end point. */
    private Stream<TrialPhase> furtherPhases(Piece piece, CriticalEnd end) {
        return piece.points().stream()
                .filter(point -> point.node().equals(end.node()))
                .flatMap(point -> point.trialPhases().stream())
                .filter(phase -> Math.abs(phase.logitEta() - end.other().logitEta())
                                + Math.abs(phase.logitPhi() - end.other().logitPhi())
                        > StabilityAnalysis.RESOLUTION);
    }

    private static boolean near(double pressure, double limit) {
        return pressure > limit / NEAR_LIMIT && pressure < limit * NEAR_LIMIT;
    }

    private static Optional<TrialPhase> lowest(CriticalPoint point) {
        return point.trialPhases().stream().min(Comparator.comparingDouble(TrialPhase::distance));
    }
}
