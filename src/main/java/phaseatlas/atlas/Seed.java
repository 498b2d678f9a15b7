package phaseatlas.atlas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import phaseatlas.equilibrium.EndPoint;
import phaseatlas.equilibrium.LineEnd;
import phaseatlas.equilibrium.solver.CriticalConditions;
import phaseatlas.equilibrium.solver.CriticalEnd;
import phaseatlas.equilibrium.solver.CriticalLines;
import phaseatlas.equilibrium.solver.CriticalPoint;
import phaseatlas.equilibrium.solver.Piece;
import phaseatlas.equilibrium.solver.Rival;
import phaseatlas.equilibrium.solver.Survey;
import phaseatlas.fluid.Mixture;
import phaseatlas.numerics.Node;

/** A rough guess at a point of a line: a critical state of the mixture at (ζ, λ), with the phases that coexist. */
record Seed(Condition condition, double zeta, double lambda, Node state, List<Rival> rivals) {
    /** Nearer to a pure component than this no test function has anything to tell. */
    private static final double MAX_SHARE = 8;

    /** Wherever a test function along one of the mixture's critical lines hints at a double zero. */
    static List<Seed> in(Mixture mixture) {
        List<Seed> seeds = new ArrayList<>();
        Sower sower = (condition, state, rivals) ->
                seeds.add(new Seed(condition, mixture.zeta(), mixture.lambda(), state, List.of(rivals)));

        for (Piece piece : new Survey(mixture).pieces()) {
            List<CriticalPoint> points = piece.points();
            for (int i = 1; i + 1 < points.size(); i++) {
                if (Math.abs(points.get(i).node().z(CriticalConditions.SHARE)) < MAX_SHARE) {
                    atExtremes(points.get(i - 1), points.get(i), points.get(i + 1), sower);
                    if (piece.stable()
                            && piece.touches(LineEnd.C1) != piece.touches(LineEnd.C2)
                            && extreme(
                                    points.get(i - 1).pressureSlope(),
                                    points.get(i).pressureSlope(),
                                    points.get(i + 1).pressureSlope())) {
                        sower.sow(Condition.PRESSURE_STEP, points.get(i).node());
                    }
                }
            }
            piece.ends().forEach(end -> atEnd(end, sower));
        }
        return seeds;
    }

    private interface Sower {
        void sow(Condition condition, Node state, Rival... rivals);
    }

    private static void atExtremes(CriticalPoint before, CriticalPoint here, CriticalPoint after, Sower sower) {
        if (extreme(before.c4(), here.c4(), after.c4()) && here.pressure() > 0) {
            sower.sow(Condition.TRICRITICAL, here.node());
            sower.sow(Condition.DOUBLE_LOCAL_END, here.node());
        }

        if (here.stable()
                && here.pressure() < Math.min(before.pressure(), after.pressure())
                && here.pressure() > CriticalLines.COUNTED_PRESSURE / 10) {
            sower.sow(Condition.MINIMUM_AT_COUNTED_PRESSURE, here.node());
        }
        lowest(here)
                .filter(rival -> extreme(height(before), rival.height(), height(after)))
                .ifPresent(rival -> sower.sow(Condition.DOUBLE_END_POINT, here.node(), rival));
    }

    private static void atEnd(CriticalEnd end, Sower sower) {
        boolean gasLiquid =
                end.node().z(CriticalConditions.PACKING) < end.other().packing();
        sower.sow(gasLiquid ? Condition.AZEOTROPIC_END_POINT : Condition.DOUBLE_END_POINT, end.node(), end.other());
        if (!gasLiquid && end.kind() == EndPoint.Kind.UCEP) {
            sower.sow(Condition.END_POINT_AT_T_MIN, end.node(), end.other());
        }
    }

    private static Optional<Rival> lowest(CriticalPoint point) {
        return point.rivals().stream().min(Comparator.comparingDouble(Rival::height));
    }

    private static double height(CriticalPoint point) {
        return lowest(point).map(Rival::height).orElse(Double.POSITIVE_INFINITY);
    }

    private static boolean extreme(double before, double here, double after) {
        return (here - before) * (after - here) < 0;
    }
}
