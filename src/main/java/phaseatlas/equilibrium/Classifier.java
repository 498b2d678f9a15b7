package phaseatlas.equilibrium;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phaseatlas.coexistence.Azeotropes;
import phaseatlas.coexistence.CoexistenceEquations;
import phaseatlas.coexistence.EqualPotentials;
import phaseatlas.coexistence.ThreePhaseLines;
import phaseatlas.coexistence.TracedDiagram;
import phaseatlas.critical.CriticalConditions;
import phaseatlas.critical.CriticalEnd;
import phaseatlas.critical.CriticalPoint;
import phaseatlas.critical.Ending;
import phaseatlas.critical.Piece;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Roots;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedMixture;

/** Names a traced mixture's type and suffixes. */
final class Classifier {

    /** In ln T: how near to the coldest temperature a line stops that is cut off there. */
    private static final double AT_LIMIT = 1e-3;

    private final TracedDiagram traced;
    private final ReducedMixture reduced;
    private final double tMin;

    Classifier(TracedDiagram traced) {
        this.traced = traced;
        reduced = traced.reduced();
        tMin = reduced.tMin();
    }

    Classification classify() {
        // The three-phase lines go first, since they can lead to further pieces.
        List<ThreePhaseLines.Line> threePhase = reduced.polydisperse()
                ? List.of()
                : traced.coexistences().threePhase().lines();
        List<Piece> counted = traced.pieces().stream().filter(this::counts).toList();
        List<String> names = PieceEnds.names(Stream.concat(
                counted.stream().map(piece -> new PieceEnds(end(piece, true), end(piece, false))), hidden()));
        boolean withinRange = reduced.validity.limited()
                ? counted.stream().anyMatch(piece -> piece.touches(Ending.RANGE))
                : reduced.truncated();
        if (traced.broken()) {
            return new Classification(DiagramType.UNKNOWN, List.of(), names, withinRange);
        }
        DiagramType type = DiagramType.of(Stream.concat(
                        counted.stream().map(piece -> new PieceEnds(inEffect(piece, true), inEffect(piece, false))),
                        hidden())
                .toList());
        List<String> suffixes = new ArrayList<>();
        if (type == DiagramType.IV && !reduced.polydisperse() && !joinsBothLines(counted)) {
            suffixes.add("*");
        }
        if (counted.stream().anyMatch(this::hasPressureMinimum)) {
            suffixes.add("m");
        }
        if (!reduced.polydisperse() && hasAzeotrope()) {
            suffixes.add("A");
        }
        if (threePhase.stream().anyMatch(line -> heteroazeotropic(line, counted))) {
            suffixes.add("H");
        }
        boolean joined = !reduced.polydisperse() && (type == DiagramType.OTHER || suffixes.contains("*"));
        return joined
                ? new Classification(
                        type,
                        suffixes,
                        names,
                        withinRange,
                        IupacName.of(
                                counted,
                                traced.coexistences().threePhase(),
                                this::inEffect,
                                reduced.criticalTemperature(2) > 1))
                : new Classification(type, suffixes, names, withinRange);
    }

    /**
     * A lattice fluid's cold critical line may still be under tension where its derivatives overflow. Its T and x have
     * settled and its pressure only grows, so a stable piece follows that cannot be drawn.
     */
    Stream<PieceEnds> hidden() {
        return traced.pieces().stream()
                .filter(piece -> reduced.asymptotes.logarithmicPole() && !piece.stable() && piece.touches(Ending.INF))
                .map(piece -> piece.points()
                        .get(piece.to() == Ending.INF ? piece.points().size() - 1 : 0))
                .filter(end -> end.pressure() < 0 && temperature(end) >= tMin)
                .map(end -> new PieceEnds(LineEnd.CEP, LineEnd.INF));
    }

    boolean counts(Piece piece) {
        if (!piece.stable() || piece.touches(Ending.C1) || piece.touches(Ending.C2)) {
            return piece.stable();
        }
        List<CriticalPoint> points = piece.points();
        double hottestEnd = Math.max(
                end(piece, true) == LineEnd.INF ? 0 : temperature(points.get(0)),
                end(piece, false) == LineEnd.INF ? 0 : temperature(points.get(points.size() - 1)));
        boolean endless = end(piece, true) == LineEnd.INF && end(piece, false) == LineEnd.INF;
        return (endless || hottestEnd >= tMin)
                && lowestPressure(points) <= reduced.countedPressure()
                && !artificial(piece);
    }

    /** Whether a piece lies wholly among liquids that are about to turn artificial, and is compressed or ends there. */
    private boolean artificial(Piece piece) {
        if (!reduced.validity.limited()) {
            return false;
        }
        boolean endsThere =
                piece.touches(Ending.RANGE) || piece.ends().stream().anyMatch(end -> end.otherSoftens(reduced));
        return piece.points().stream()
                .allMatch(point -> (endsThere || point.pressure() > reduced.compressedPressure())
                        && traced.conditions().phase(point.node().z()).softens());
    }

    private double lowestPressure(List<CriticalPoint> points) {
        double lowest = points.get(0).pressure();
        for (int i = 1; i < points.size() && lowest > reduced.countedPressure(); i++) {
            CriticalPoint a = points.get(i - 1);
            CriticalPoint b = points.get(i);
            lowest = Math.min(lowest, b.pressure());
            if (a.pressureSlope() < 0 && b.pressureSlope() > 0) {
                Node bottom = Roots.locate(
                                traced.curve(),
                                a.node(),
                                b.node(),
                                node -> pressure(node.ahead(1e-6)) - pressure(node.z()),
                                1e-4)
                        .at();
                lowest = Math.min(lowest, pressure(bottom.z()));
            }
        }
        return lowest;
    }

    /** The name of one end of a stable piece. Against an artificial liquid it is the same whether or not it could be solved for. */
    LineEnd end(Piece piece, boolean first) {
        LineEnd end = LineEnd.of(first ? piece.from() : piece.to());
        if (end == LineEnd.RANGE && reduced.validity.limited()) {
            CriticalPoint last = piece.points().get(first ? 0 : piece.points().size() - 1);
            boolean cold = last.node().z(CriticalConditions.LOG_T) < reduced.leastLogT() + AT_LIMIT;
            return !cold && last.pressure() > reduced.compressedPressure() ? LineEnd.INF : end;
        }
        return end == LineEnd.CEP
                        && piece.ends().get(first ? 0 : piece.ends().size() - 1).artefact(reduced)
                ? LineEnd.INF
                : end;
    }

    /** What an end stands for in the table of types. */
    private LineEnd inEffect(Piece piece, boolean first) {
        LineEnd end = end(piece, first);
        if (end == LineEnd.RANGE && reduced.truncated()) {
            CriticalPoint last = piece.points().get(first ? 0 : piece.points().size() - 1);
            boolean compressed = last.node().z(CriticalConditions.LOGIT_ETA) > Phase.TRUNCATED_LOGIT_ETA - 0.01
                    || last.pressure() > reduced.countedPressure();
            return compressed ? LineEnd.INF : LineEnd.CEP;
        }
        return end == LineEnd.T0 ? LineEnd.CEP : end;
    }

    /** The heavier component is the one whose line runs to unbounded pressure, or else the one with the higher T_c. */
    private boolean hasPressureMinimum(Piece piece) {
        if (piece.touches(Ending.C1) == piece.touches(Ending.C2)) {
            return false;
        }
        Ending pure = piece.touches(Ending.C1) ? Ending.C1 : Ending.C2;
        boolean unbounded = end(piece, piece.to() == pure) == LineEnd.INF;
        boolean heavier = unbounded || (pure == Ending.C2) == (reduced.criticalTemperature(2) >= 1);
        return heavier && new PressureExtrema(traced, !unbounded).fallsAndRecovers(piece, pure);
    }

    /** In type IV a three-phase line joins the lines from C1 and C2. In IV* it joins one of them to the third. */
    private boolean joinsBothLines(List<Piece> counted) {
        Map<Boolean, List<CriticalEnd>> ends = counted.stream()
                .collect(Collectors.partitioningBy(
                        piece -> piece.touches(Ending.C1) || piece.touches(Ending.C2),
                        Collectors.flatMapping(piece -> piece.ends().stream(), Collectors.toList())));
        return traced.coexistences().threePhase().lines().stream()
                .noneMatch(line -> ends.values().stream()
                        .allMatch(group -> group.contains(line.from()) || group.contains(line.to())));
    }

    private boolean hasAzeotrope() {
        return traced.coexistences().azeotropes().lines().stream()
                .anyMatch(line -> line.from() != null
                        || line.to() != null
                        || line.nodes().stream().anyMatch(node -> Math.exp(node.z(EqualPotentials.LOG_T)) >= tMin));
    }

    /**
     * Whether the vapour's composition lies between the liquids' somewhere on a line that ends where vapour and liquid
     * become one. Below a liquid–liquid end point that is only the cold end of an azeotrope, and is not named.
     */
    private boolean heteroazeotropic(ThreePhaseLines.Line line, List<Piece> counted) {
        if (!gasLiquid(line.from(), counted) && !gasLiquid(line.to(), counted)) {
            return false;
        }
        CoexistenceEquations equations = traced.coexistences().threePhase().equations();
        double coldest = Math.log(Math.max(tMin, reduced.coldest()));
        ImplicitCurve curve = new ImplicitCurve(equations);
        Node last = null;
        for (Node node : line.nodes()) {
            boolean crossing = last != null
                    && (last.z(EqualPotentials.LOG_T) < coldest) != (node.z(EqualPotentials.LOG_T) < coldest);
            if ((node.z(EqualPotentials.LOG_T) >= coldest && vapourBetween(equations, node))
                    || (last != null
                            && crossing
                            && vapourBetween(
                                    equations,
                                    Roots.locate(curve, last, node, at -> at.z(EqualPotentials.LOG_T) - coldest, 1e-6)
                                            .at()))) {
                return true;
            }
            last = node;
        }
        return false;
    }

    private static boolean vapourBetween(CoexistenceEquations equations, Node node) {
        int vapour = equations.lightest(node.z());
        double first = node.z(EqualPotentials.logitPhi(vapour)) - node.z(EqualPotentials.logitPhi((vapour + 1) % 3));
        double second = node.z(EqualPotentials.logitPhi(vapour)) - node.z(EqualPotentials.logitPhi((vapour + 2) % 3));
        return first * second < 0 && Math.min(Math.abs(first), Math.abs(second)) > Azeotropes.SAME_LOGIT_PHI;
    }

    private static boolean gasLiquid(@Nullable CriticalEnd end, List<Piece> counted) {
        return end != null
                && counted.stream().anyMatch(piece -> piece.ends().contains(end))
                && end.node().z(CriticalConditions.LOGIT_ETA) < end.other().logitEta();
    }

    private static double temperature(CriticalPoint point) {
        return Math.exp(point.node().z(CriticalConditions.LOG_T));
    }

    private double pressure(double[] z) {
        return traced.conditions().phase(z).pressure();
    }
}
