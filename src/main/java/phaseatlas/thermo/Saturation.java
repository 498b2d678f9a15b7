package phaseatlas.thermo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import phaseatlas.numerics.Root;
import phaseatlas.numerics.Roots;

/** The vapour-pressure curve of one component, from its critical point down. */
public final class Saturation {
    /** The first point, as √(T_c/T − 1). It is this near so as to catch an azeotrope that enters at the top. */
    private static final double FIRST = 0.004;

    /** A chord over a step of √(this·slope) in ln p strays 0.05 % in T, where slope = dln p/dln T. */
    private static final double CHORD = 4e-3;

    /** The longest step in q at the top, which keeps the dome of densities round. */
    private static final double DOME = 0.03;

    /** On the azeotropic line of equal sizes the volatility is zero at every T, up to the solver's tolerance. */
    private static final double EVEN = 1e-5;

    /** Nearer than this in q, the densities are better found on a line to the first point. */
    private static final double NEARLY_CRITICAL = 5e-4;

    /** The step in ln T beyond the coldest point. */
    private static final double FURTHER = 0.2;

    /** A liquid's logit η at which the powers of 1 − η are about to underflow, as in Dieterici's equation. */
    private static final double CLOSE_PACKED = 150;

    private static final int MAX_FAILURES = 40;

    /**
     * One state of the curve.
     *
     * @param vapour the vapour's logit η
     * @param liquid the liquid's
     * @param volatility ln K of the other component at infinite dilution, up to a factor: zero at an azeotrope
     */
    public record Point(
            double logT,
            double vapour,
            double liquid,
            double volatility,
            double temperature,
            double pressure,
            double vapourPacking,
            double liquidPacking) {}

    private final ReducedMixture reduced;
    private final int component;
    private final Phase vapour;
    private final Phase liquid;
    private final Hessian hessian;
    private final List<Point> points = new ArrayList<>();
    private final boolean finished;
    private @Nullable Point pastEdge;

    public Saturation(ReducedMixture reduced, int component) {
        this.reduced = reduced;
        this.component = component;
        vapour = reduced.newPhase();
        liquid = reduced.newPhase();
        hessian = liquid.newHessian();
        finished = trace();
    }

    /** The first is the critical point. */
    public List<Point> points() {
        return points;
    }

    public Point coldest() {
        return points.get(points.size() - 1);
    }

    public boolean finished() {
        return finished;
    }

    /** The logit φ that stands for this component alone. */
    public double logitPhi() {
        return component == 1 ? -Phase.PURE : Phase.PURE;
    }

    /** The states at which a trace of the other component divides evenly between the phases. */
    public List<Point> azeotropes() {
        List<Point> found = new ArrayList<>();

        for (int i = 1; i + 1 < points.size(); i++) {
            Point a = points.get(i);
            Point b = points.get(i + 1);
            if (a.volatility() * b.volatility() < 0 && Math.abs(a.volatility() - b.volatility()) > EVEN) {
                found.add(where(a, b, Point::volatility).at());
            }
        }
        return found;
    }

    /** The state at a temperature below the critical one, or null if there is none. It may be just out of the model's range. */
    public @Nullable Point atTemperature(double logT) {
        return where(point -> point.logT() - logT);
    }

    /** The same at a pressure, which may be too low for {@link Point#pressure} to hold. */
    public @Nullable Point atPressure(double logP) {
        return where(point -> logPressure(point) - logP);
    }

    /** ln p, which keeps its digits where p underflows. */
    public double logPressure(Point point) {
        return vapour.at(point.logT(), point.vapour(), logitPhi()).logPressure();
    }

    /** The zero of a function that falls along the curve, which is followed further down if need be. */
    private @Nullable Point where(ToDoubleFunction<Point> miss) {
        Point before = points.get(0);
        Point earlier = before;
        for (int i = 1; miss.applyAsDouble(before) > 0; i++) {
            Point next = i < points.size() ? points.get(i) : beyond(earlier, before);
            if (next == null) {
                return null;
            }
            if (miss.applyAsDouble(next) <= 0) {
                return where(before, next, miss).ifFound().orElse(null);
            }
            earlier = before;
            before = next;
        }
        return miss.applyAsDouble(before) == 0 ? before : null;
    }

    /** In the cold, logit η is about linear in ln T for the liquid, and its logarithm is for the vapour. */
    private @Nullable Point beyond(Point earlier, Point last) {
        if (pastEdge != null || last.logT() <= reduced.leastLogT()) {
            return last.equals(pastEdge) ? null : pastEdge;
        }
        double steps = FURTHER / (earlier.logT() - last.logT());
        return solve(
                last.logT() - FURTHER,
                last.vapour() * Math.pow(last.vapour() / earlier.vapour(), steps),
                last.liquid() + steps * (last.liquid() - earlier.liquid()));
    }

    /** The zero between two neighbours. Next to the critical point rounding defeats Newton's method, but not a line. */
    private Root<Point> where(Point a, Point b, ToDoubleFunction<Point> function) {
        double logTc = points.get(0).logT();
        double from = Math.sqrt(logTc - a.logT());
        double span = Math.sqrt(logTc - b.logT()) - from;
        Point[] root = {a};
        DoubleUnaryOperator along = part -> {
            double q = from + part * span;
            double gas = a.vapour() + part * (b.vapour() - a.vapour());
            double dense = a.liquid() + part * (b.liquid() - a.liquid());
            Point point = q < NEARLY_CRITICAL ? null : solve(logTc - q * q, gas, dense);
            root[0] = point == null ? point(logTc - q * q, gas, dense) : point;
            return function.applyAsDouble(root[0]);
        };
        boolean found = Roots.solve(along, 0, function.applyAsDouble(a), 1, function.applyAsDouble(b), 1e-13)
                .found();
        return new Root<>(root[0], found);
    }

    /** Steps in q = √(T_c/T − 1), in which both densities are smooth from the critical point to absolute zero. */
    private boolean trace() {
        double tc = reduced.criticalTemperature(component);
        double lastQ = Math.sqrt(tc / reduced.coldest() - 1);
        double logitEta = reduced.criticalPoint(component).logitEta();
        double packing = vapour.at(Math.log(tc), logitEta, logitPhi()).packing();
        points.add(new Point(
                Math.log(tc),
                logitEta,
                logitEta,
                Double.NaN,
                tc,
                reduced.criticalPressure(component),
                packing,
                packing));
        double[] qs = {0, 0, 0};
        double q = FIRST;
        for (int failures = 0; failures < MAX_FAILURES; ) {
            Point point = solve(Math.log(tc / (1 + q * q)), guess(qs, q, true), guess(qs, q, false));
            if (point == null) {
                q = (q + qs[2]) / 2;
                failures++;
                continue;
            }
            if (!liquid.inRange()) {
                pastEdge = point;
                return true;
            }
            Point before = points.get(points.size() - 1);
            points.add(point);
            if (q >= lastQ || point.liquid() > CLOSE_PACKED) {
                return true;
            }
            qs = new double[] {qs[1], qs[2], q};
            double slope = Math.log(before.pressure() / point.pressure()) / (before.logT() - point.logT());
            // Where p cannot be told from zero on a linear axis, the curve need only be smooth on a logarithmic one.
            double relative = point.pressure() / reduced.criticalPressure(component);
            double step = relative > 1e-30
                    ? Math.sqrt(CHORD / slope) * (relative > 1e-3 ? 1 : relative > 1e-7 ? 3 : 6)
                    : 0.25;
            q = Math.min(Math.min(lastQ, 1.3 * q + DOME), Math.sqrt((1 + q * q) * (1 + Math.min(step, 0.25)) - 1));
        }
        // A fitted model's liquid may cease to exist in the cold, where its curve then rightly ends.
        return reduced.validity.limited() && coldest().liquid() > logitEta + 1;
    }

    private double guess(double[] qs, double q, boolean ofVapour) {
        int count = points.size();
        double y2 = logitEta(count - 1, ofVapour);
        if (count == 1) {
            // Wider than any model's, since Newton's method falls to the trivial solution from inside.
            return y2 + (ofVapour ? -8 : 8) * q;
        }
        double y1 = logitEta(count - 2, ofVapour);
        double slope = (y2 - y1) / (qs[2] - qs[1]);
        double bend =
                count == 2 ? 0 : (slope - (y1 - logitEta(count - 3, ofVapour)) / (qs[1] - qs[0])) / (qs[2] - qs[0]);
        return y2 + (q - qs[2]) * (slope + bend * (q - qs[1]));
    }

    private double logitEta(int index, boolean ofVapour) {
        return ofVapour ? points.get(index).vapour() : points.get(index).liquid();
    }

    private @Nullable Point solve(double logT, double vapourGuess, double liquidGuess) {
        MaxwellConstruction.Phases phases =
                MaxwellConstruction.solve(logitEta -> sample(logT, logitEta), vapourGuess, liquidGuess);
        return phases == null ? null : point(logT, phases.vapour(), phases.liquid());
    }

    /** dμ = H·dw/(1 − η) per particle. */
    private MaxwellConstruction.Sample sample(double logT, double logitEta) {
        Phase phase = liquid.at(logT, logitEta, logitPhi(), 2);
        double potential =
                component == 1 ? phase.potential(0) : reduced.size * (phase.potential(0) + phase.potential(1));
        return new MaxwellConstruction.Sample(
                potential, hessian.compression() / phase.gap, phase.pressure(), phase.idealPressure());
    }

    private Point point(double logT, double gas, double dense) {
        double volatility = liquid.at(logT, dense, logitPhi()).potential(1)
                - vapour.at(logT, gas, logitPhi()).potential(1);
        return new Point(
                logT,
                gas,
                dense,
                volatility,
                vapour.temperature(),
                vapour.pressure(),
                vapour.packing(),
                liquid.packing());
    }
}
