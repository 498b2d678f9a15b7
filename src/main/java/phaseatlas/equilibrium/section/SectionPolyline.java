package phaseatlas.equilibrium.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import phaseatlas.numerics.Cancellation;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Polyline;

/** Adds nodes to a curve until straight chords stay within 0.1 % of it in x, and in T and p on either kind of axis. */
final class SectionPolyline implements Polyline.Gauge<SectionPolyline.Point> {
    /** Less than the promised 0.1 %, since the deviation is sampled and not bounded. */
    private static final double TOLERANCE = 3e-4;

    /** A region narrower than this in ln T or ln p is resolved in proportion, since a plot will enlarge it. */
    private static final double NARROW = 0.5;

    private static final int MAX_DEPTH = 4;

    /** The first two coordinates are ln T and ln p, and the rest are mole fractions. */
    private static final int LOG_T = 0;

    private static final int LOG_P = 1;
    private static final int LOGARITHMS = 2;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Point(Node node, double[] coordinates) {}

    private final double scale;

    private SectionPolyline(double scale) {
        this.scale = scale;
    }

    /** @param coordinates ln T, ln p and each phase's x at some unknowns */
    static List<Node> fill(ImplicitCurve curve, List<Node> nodes, Function<double[], double[]> coordinates) {
        List<Point> points = nodes.stream()
                .map(node -> new Point(node, coordinates.apply(node.z())))
                .toList();
        double span = 0;
        for (Point point : points) {
            double[] first = points.get(0).coordinates;
            span = Math.max(
                    span,
                    Math.abs(point.coordinates[LOG_T] - first[LOG_T])
                            + Math.abs(point.coordinates[LOG_P] - first[LOG_P]));
        }
        SectionPolyline gauge = new SectionPolyline(Math.max(1, NARROW / Math.max(span, 1e-6)));
        List<Node> filled = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Cancellation.check();
            Point from = points.get(Math.max(0, i - 1));
            Point to = points.get(i);
            // Most steps are straight enough, and Hermite's cubic shows that without solving for any point.
            DoubleFunction<@Nullable Point> cubic =
                    fraction -> new Point(from.node, coordinates.apply(from.node.interpolate(to.node, fraction)));
            if (gauge.length(from.coordinates, to.coordinates) > TOLERANCE
                    && !Polyline.between(from, to, cubic, gauge, 0).isEmpty()) {
                DoubleFunction<@Nullable Point> step = fraction -> {
                    Node node = curve.between(from.node, to.node, fraction);
                    return node == null ? null : new Point(node, coordinates.apply(node.z()));
                };
                Polyline.between(from, to, step, gauge, MAX_DEPTH).forEach(point -> filled.add(point.node));
            }
            filled.add(to.node);
        }
        return filled;
    }

    @Override
    public double deviation(Point before, Point point, Point after) {
        return offset(before.coordinates, point.coordinates, after.coordinates) / TOLERANCE;
    }

    @Override
    public boolean tooLong(Point from, Point to) {
        return bow(from.coordinates, to.coordinates) > TOLERANCE;
    }

    private double length(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += Math.abs(b[k] - a[k]) * (k < LOGARITHMS ? scale : 1);
        }
        return sum;
    }

    /** How far a chord that is straight on a logarithmic pressure axis bows on a linear one. */
    private static double bow(double[] a, double[] b) {
        double sideways = Math.abs(b[LOG_T] - a[LOG_T]) * (Math.max(a[LOG_P], b[LOG_P]) > Math.log(1e-3) ? 1 : 0);
        for (int k = LOGARITHMS; k < a.length; k++) {
            sideways = Math.max(sideways, Math.abs(b[k] - a[k]));
        }
        return sideways * Math.min(1, Math.abs(b[LOG_P] - a[LOG_P]) / 8);
    }

    /** The greatest distance of a phase's point from its chord. */
    private double offset(double[] start, double[] point, double[] end) {
        double greatest = 0;
        for (int phase = LOGARITHMS; phase < point.length; phase++) {
            double offsets = 0;
            double product = 0;
            double chords = 0;
            for (int k : new int[] {LOG_T, LOG_P, phase}) {
                double weight = k < LOGARITHMS ? scale : 1;
                double offset = (point[k] - start[k]) * weight;
                double chord = (end[k] - start[k]) * weight;
                offsets += offset * offset;
                product += offset * chord;
                chords += chord * chord;
            }
            greatest = Math.max(greatest, chords > 0 ? offsets - product * product / chords : offsets);
        }
        return Math.sqrt(greatest);
    }
}
