package phaseatlas.atlas.lines;

import static phaseatlas.critical.CriticalConditions.LOGIT_ETA;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import phaseatlas.atlas.BoundaryKind;
import phaseatlas.atlas.BoundaryPoint;
import phaseatlas.equilibrium.Classification;
import phaseatlas.equilibrium.Stability;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.numerics.Cancellation;
import phaseatlas.numerics.Follower;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Stretch;
import phaseatlas.stability.TrialPhase;

/** Traces the lines of one {@link Condition} from seeds, each line once. Not thread-safe. */
final class LineTracer {
    private static final int MAX_NODES = 600;
    private static final int MAX_RESTARTS = 12;

    /** The nodes this near a stall have tangents that cannot be trusted. */
    static final double CRAWLED = 0.01;

    private static final double SAME_POINT = 2e-3;
    private static final double SEED_STEP = 0.35;
    private static final int SEED_STEPS = 16;

    /** A guess this near a traced line would only lead to it again. */
    private static final double NEIGHBOURHOOD = 0.35;

    /** How far to either side of a line the types are compared. */
    private static final double BESIDE = 2e-4;

    private final BoundaryEquations equations;
    private final Mixture mixture;
    private final boolean symmetric;
    private final boolean hasty;
    private final BoundaryStability stability;
    private final ImplicitCurve curve;
    private final List<Trace> traces = new ArrayList<>();

    /** Points at which a line was seen to separate nothing. */
    private final List<Node> idle = new ArrayList<>();

    /** In a symmetric family each line comes with its mirror image. For haste see {@link BoundaryCourse}. */
    LineTracer(Mixture mixture, Condition condition, boolean symmetric, boolean hasty) {
        this.hasty = hasty;
        this.mixture = mixture;
        this.symmetric = symmetric;
        equations = new BoundaryEquations(mixture, condition);
        stability = new BoundaryStability(equations, hasty);
        curve = new ImplicitCurve(equations);
    }

    List<Trace> traces() {
        return traces;
    }

    Condition condition() {
        return equations.condition;
    }

    /** Traces the line that a seed leads to, if it is new and stable there, and clear of the rounding next to 0 K. */
    void explore(Seed seed) {
        double[] guess = guess(seed);
        if (equations.scaledTemperature(guess) > BoundaryCourse.COLDEST
                && !nearTraced(guess)
                && idle.stream().noneMatch(node -> node.distance(guess) < NEIGHBOURHOOD)) {
            take(nearest(guess), start -> equations.scaledTemperature(start.z()) > BoundaryCourse.COLD && !idle(start));
        }
    }

    /** The same for a seed beside an edge that is known to exist, however cold. */
    void explore(Seed seed, Predicate<BoundaryPoint> wanted) {
        double[] guess = guess(seed);
        Node start = nearest(guess);
        if (start == null && condition().trialPhases > 0 && mixture.polydisperse()) {
            equations.use(Differences.SHORT);
            start = nearest(guess);
            equations.use(Differences.QUICK);
        }
        take(start, node -> wanted.test(equations.point(node.z())) && matters(node));
    }

    /** The same for a guess at a line that is known to matter. */
    void resume(double[] guess) {
        if (!nearTraced(guess)) {
            take(nearest(guess), start -> true);
        }
    }

    /** Takes in a line that another tracer has followed, unless it has that line already. */
    void adopt(Trace trace) {
        if (!known(trace.nodes().get(trace.nodes().size() / 2).z())) {
            traces.add(trace);
        }
    }

    double[] pack(double[] state, double zeta, double lambda, List<TrialPhase> trialPhases) {
        return equations.pack(state, zeta, lambda, trialPhases);
    }

    private double[] guess(Seed seed) {
        double[] guess = pack(seed.state(), seed.zeta(), seed.lambda(), seed.trialPhases());
        if (condition() == Condition.TURN_AT_CLOSE_PACKING) {
            guess[LOGIT_ETA] = BoundaryEquations.CLOSE_PACKED;
        }
        return guess;
    }

    private boolean nearTraced(double[] guess) {
        double reach = NEIGHBOURHOOD * Math.min(1, equations.closest(guess));
        return traces.stream().flatMap(trace -> trace.nodes().stream()).anyMatch(node -> node.distance(guess) < reach);
    }

    private @Nullable Node nearest(double[] guess) {
        Cancellation.check();
        return curve.nearest(guess, SEED_STEP * Math.min(1, equations.closest(guess)), SEED_STEPS);
    }

    private void take(@Nullable Node start, Predicate<Node> wanted) {
        if (start != null && worthTracing(start) && wanted.test(start)) {
            trace(start);
            Node image = symmetric ? nearest(equations.mirrored(start.z())) : null;
            if (image != null && !known(image.z())) {
                trace(image);
            }
        }
    }

    private void trace(Node start) {
        Stretch<Trace.End> line = Stretch.through(start, this::follow, Trace.End.LOOP);
        if (line.nodes().size() > 1) {
            traces.add(stability.cut(curve, line));
        }
    }

    /** Where the line stalls, it is taken up again from before its crawl with other differences. */
    private Trace.End follow(List<Node> nodes) {
        int first = nodes.size();
        Differences differences = Differences.QUICK;
        Trace.End end = advance(nodes, differences);
        int fruitless = 0;
        for (int i = 0; end == Trace.End.FAILED && i < MAX_RESTARTS && ++fruitless < Differences.values().length; i++) {
            double[] stall = nodes.get(nodes.size() - 1).z();
            while (nodes.size() > first && nodes.get(nodes.size() - 1).distance(stall) < CRAWLED) {
                nodes.remove(nodes.size() - 1);
            }
            differences = differences.next();
            end = advance(nodes, differences);
            fruitless = nodes.get(nodes.size() - 1).distance(stall) > SEED_STEP ? 0 : fruitless;
        }
        equations.use(Differences.QUICK);
        return end;
    }

    private Trace.End advance(List<Node> nodes, Differences differences) {
        equations.use(differences);
        return new Follower(curve, MAX_NODES, SAME_POINT / 10)
                .follow(nodes, BoundaryCourse.MAX_STEP / 4, new BoundaryCourse(equations, stability, hasty));
    }

    private boolean worthTracing(Node start) {
        BoundaryCourse course = new BoundaryCourse(equations, stability, hasty);
        return course.end(start) == null
                && course.end(start.reversed()) == null
                && !known(start.z())
                && stability.at(start) == Stability.STABLE;
    }

    private boolean known(double[] z) {
        return traced(z) || (condition().trialPhases > 1 && traced(equations.swapped(z)));
    }

    private boolean traced(double[] z) {
        return traces.stream().anyMatch(trace -> curve.covers(trace.nodes(), z, SAME_POINT));
    }

    private boolean idle(Node node) {
        if (idle.stream().anyMatch(known -> known.distance(node.z()) < BoundaryCourse.MAX_STEP)) {
            return true;
        }
        return !matters(node) && idle.add(node);
    }

    /** Plain gas–liquid lines have pressure steps and extrema too, which separate nothing and would clutter the map. */
    private boolean matters(Node node) {
        if (condition().kind != BoundaryKind.CPSP && condition().kind != BoundaryKind.PRESSURE_EXTREMUM) {
            return true;
        }
        BoundaryPoint point = equations.point(node.z());
        double across = equations.lambda(node.ahead(1e-3)) - point.lambda();
        double up = point.zeta() - equations.zeta(node.ahead(1e-3));
        double scale = BESIDE / Math.hypot(across, up);
        if (!(Math.max(Math.abs(point.zeta()), point.lambda()) + BESIDE < 1 && Double.isFinite(scale))) {
            return false;
        }
        try {
            Classification left =
                    Classification.of(mixture.at(point.zeta() + scale * across, point.lambda() + scale * up));
            Classification right =
                    Classification.of(mixture.at(point.zeta() - scale * across, point.lambda() - scale * up));
            return left.type() == right.type()
                    && left.suffixes().contains("m") != right.suffixes().contains("m");
        } catch (BadInputException noCriticalPoint) {
            return false;
        }
    }
}
