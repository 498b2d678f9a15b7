package phaseatlas.atlas.lines;

import static phaseatlas.critical.CriticalConditions.LOGIT_PHI;
import static phaseatlas.critical.CriticalConditions.LOG_T;

import java.util.List;
import org.jspecify.annotations.Nullable;
import phaseatlas.critical.CriticalConditions;
import phaseatlas.equilibrium.Stability;
import phaseatlas.numerics.Course;
import phaseatlas.numerics.Node;
import phaseatlas.thermo.Hessian;

/** How far one half of a line of the map is followed, and why it ends. Not thread-safe. */
final class BoundaryCourse implements Course<Trace.End> {
    /** The tests at this temperature are a thousand times rounding; the rest of the way to 0 K is extrapolated. */
    static final double COLDEST = 1e-3;

    /** A line further than this from the zero-kelvin line is followed a hundred times colder still. */
    private static final double ARRIVED = 1e-5;

    /** Below this a line that stalls has only met the noise on its way to 0 K. */
    static final double COLD = 0.02;

    /** Two phases this alike are taken to merge, and a line that stalls within some times this as well. */
    private static final double MERGING = 0.04;

    /** A slope of the tangent-plane distance fades as the fifth power of the separation, and is lost sooner. */
    private static final double NESTED_MERGING = 0.11;

    private static final double STALLED_MERGING = 0.25;
    /** A line that stalls this near a crossing of critical lines, to first order, has reached it. */
    private static final double CROSSING = 0.01;

    /** Of c₄, which is about 1 at an ordinary critical point. */
    private static final double FLAT = 5e-3;

    private static final double NUDGE = 1e-5;
    private static final double MAX_ZETA = 0.9995;

    /** From here a straight line reaches the edge of the map well within its accuracy. */
    private static final double RIM = 0.996;

    /** A line is followed past the edge of the map, since it may turn back. */
    private static final double MAX_LAMBDA = 1.05;

    /** In the top corners all lines crowd together, metastable, and fade into noise. */
    private static final double CORNER = 0.93;

    private static final double MAX_LOGIT_PHI = 30;

    /** Nearer to a pure component than this the pressure is level to within the noise of its second difference. */
    private static final double MAX_STEP_LOGIT_PHI = 5.5;

    private static final double MAX_PRESSURE = 1e5;
    static final double MAX_STEP = 0.7;
    private static final double HASTY_STEP = 1.1;

    /** Steps that stay shorter than this mean that rounding has taken over. */
    private static final double CRAWL = 2e-3;

    private static final int MAX_CRAWLING = 40;
    private static final double HASTY_CRAWL = 0.04;

    /** Next to 0 K or to a merger, a crawl is given up that much sooner, since the line has all but arrived. */
    private static final int HASTE = 8;

    /** Lines that matter only while stable are left after this many nodes that are not. */
    private static final int PATIENCE = 6;

    private final BoundaryEquations equations;
    private final BoundaryStability stability;
    private final Condition condition;
    private final boolean hasty;
    private int unstable;
    private int crawling;

    /** A hasty course, for a moving slider, spares the last stretches, which are the dearest and can hardly be seen. */
    BoundaryCourse(BoundaryEquations equations, BoundaryStability stability, boolean hasty) {
        this.hasty = hasty;
        this.equations = equations;
        this.stability = stability;
        condition = equations.condition;
    }

    @Override
    public Trace.@Nullable End endBefore(List<Node> nodes, Node next) {
        boolean cold = equations.scaledTemperature(next.z()) < 2 * COLDEST;
        int haste = cold || equations.closest(next.z()) < STALLED_MERGING ? HASTE : 1;
        double step = nodes.get(nodes.size() - 1).distance(next.z());
        crawling = step < (hasty && haste > 1 ? HASTY_CRAWL : (cold ? HASTE : 1) * CRAWL) ? crawling + haste : 0;
        if (!condition.followedWhole() && (unstable > 0 || nodes.size() % stability.stride == 0)) {
            unstable = stability.at(next) == Stability.STABLE ? 0 : unstable + 1;
        }
        Trace.End end = unstable > (hasty ? PATIENCE / 3 : PATIENCE) ? Trace.End.OUT : end(next);
        if (end == null && crawling < MAX_CRAWLING) {
            return null;
        }
        nodes.add(next);
        return end == null ? stalled(nodes) : end;
    }

    @Override
    public Trace.End closed() {
        return Trace.End.LOOP;
    }

    @Override
    public Trace.End stalled(List<Node> nodes) {
        Node last = nodes.get(nodes.size() - 1);
        double[] z = last.z();
        if (equations.scaledTemperature(z) < COLD) {
            return Trace.End.COLD;
        }
        if (nearlyPure(z, equations.dense(z) ? MAX_STEP_LOGIT_PHI : MAX_STEP_LOGIT_PHI / 2)
                || (equations.reduced.truncated() && !equations.meaningful(last.ahead(CRAWL)))
                || equations.reduced.faded(equations.phase(z).temperature())
                || (condition == Condition.PRESSURE_STEP
                        && equations.phase(z).pressure() > equations.reduced.pressureLimit() / 2)
                || (condition.nested() && reachesCrossing(z))) {
            return Trace.End.OUT;
        }
        if (equations.closest(z) < STALLED_MERGING || allButTricritical(z)) {
            return Trace.End.MERGED;
        }
        boolean arrivedAtRim = Math.abs(equations.zeta(z)) > RIM
                && Math.abs(equations.zeta(nodes.get(0).z())) < RIM;
        return arrivedAtRim ? Trace.End.RIM : Trace.End.FAILED;
    }

    /** There the critical line is too flat to place a double end point on, and the tricritical line stands for it. */
    private boolean allButTricritical(double[] z) {
        equations.anchor(z);
        return condition == Condition.DOUBLE_END_POINT
                && Math.abs(equations.critical.expand(z, 4).c4()) < FLAT;
    }

    /** Where two critical lines cross, a slope along one of them is undefined, and a line of the map rightly ends. */
    private boolean reachesCrossing(double[] z) {
        equations.anchor(z);
        double[] here = equations.tangent(z).crossing().clone();
        double change = 0;
        for (int i = LOG_T; i <= LOGIT_PHI; i++) {
            double[] nudged = z.clone();
            nudged[i] += NUDGE;
            double[] there = equations.tangent(nudged).crossing();
            for (int k = 0; k < here.length; k++) {
                change += Math.pow((there[k] - here[k]) / NUDGE, 2);
            }
        }
        return Math.sqrt(Hessian.dot(here, here) / change) < CROSSING;
    }

    /** Where two phases merge the equations have a trivial solution, which a step must not reach. */
    @Override
    public double longestStep(Node node) {
        double closing = closing(node);
        double longest = hasty ? HASTY_STEP : MAX_STEP;
        return closing > 0 ? Math.min(longest, 0.5 * equations.closest(node.z()) / closing) : longest;
    }

    private double closing(Node node) {
        return (equations.closest(node.z()) - equations.closest(node.ahead(NUDGE))) / NUDGE;
    }

    /** The end that a node lies beyond, if any. */
    Trace.@Nullable End end(Node node) {
        double[] z = node.z();
        if (!equations.meaningful(z)
                || Math.abs(equations.zeta(z)) > MAX_ZETA
                || Math.abs(equations.lambda(z)) > MAX_LAMBDA
                || (equations.lambda(z) > CORNER && Math.abs(equations.zeta(z)) > CORNER * CORNER)
                || Math.abs(z[CriticalConditions.LOGIT_PHI]) > MAX_LOGIT_PHI
                || (nearlyPure(z, MAX_STEP_LOGIT_PHI) && !equations.dense(z))
                || (condition != Condition.TURN_AT_CLOSE_PACKING
                        && equations.phase(z).pressure() * (1 - equations.zeta(z)) > MAX_PRESSURE)) {
            return Trace.End.OUT;
        }
        if (equations.closest(z) < (condition.nested() ? NESTED_MERGING : MERGING) && closing(node) > 0) {
            return Trace.End.MERGED;
        }
        boolean arrived =
                Math.abs(equations.aboveZeroKelvin(z)) < ARRIVED || equations.scaledTemperature(z) < COLDEST / 100;
        return equations.scaledTemperature(z) < COLDEST && arrived && condition.second != Condition.Test.T_MIN
                ? Trace.End.COLD
                : null;
    }

    /** Whether a level stretch of the critical line is running into a pure component's critical point. */
    private boolean nearlyPure(double[] z, double logitPhi) {
        return condition.levelsPressure() && Math.abs(z[CriticalConditions.LOGIT_PHI]) > logitPhi;
    }
}
