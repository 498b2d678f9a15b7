package phaseatlas.virial;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** B₂ and B₃ of the Yukawa fluid at one temperature, by Gauss' rule between the kinks of the integrand. */
public final class Quadrature {
    /** A bound on the relative error for T ≥ {@link #COLDEST}, found by refining the rule. */
    static final double ERROR = 1e-8;

    /** Colder, the Mayer function's peak at contact outgrows the rule. */
    public static final double COLDEST = 0.3;

    /** Panel edges in decay lengths from contact. They widen as the tail fades, down to e⁻³⁶. */
    private static final double[] EDGES = {0, 0.25, 0.75, 1.75, 3.5, 7, 13, 22, 36};

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);

    /** The table of {@link #beyond} is even in the square root of the distance from contact. */
    private static final int TABLE_SIZE = 800;

    private final Yukawa potential;
    private final double beta;
    private final double reach;

    private record Node(double at, double weight) {}

    private Quadrature(Yukawa potential, double beta) {
        this.potential = potential;
        this.beta = beta;
        reach = EDGES[EDGES.length - 1] / potential.z();
    }

    /** B₂ = −2π∫f r² dr. */
    public static double second(Yukawa potential, double beta) {
        Quadrature at = new Quadrature(potential, beta);
        return 2 * Math.PI * (1.0 / 3 - sum(at.nodes(at.reach), gap -> (1 + gap) * at.moment(1 + gap)));
    }

    /** B₃ = −(8π²/3)∫∫∫φ(r)φ(s)φ(t) over the lengths that form a triangle, with φ = r·f(r). */
    public static double third(Yukawa potential, double beta) {
        return new Quadrature(potential, beta).third();
    }

    /** All triples, less three times those in which one length exceeds the sum u of the others. */
    private double third() {
        DoubleUnaryOperator beyond = beyond();
        List<Node> core = nodes(1);
        List<Node> tail = nodes(reach).stream()
                .map(node -> new Node(1 + node.at(), node.weight() * moment(1 + node.at())))
                .toList();
        double beyondCore = beyond.applyAsDouble(1);
        // With both lengths in the core, φ(s)φ(t) = st adds up to a cubic in u on either side of u = 1.
        double open = sum(core, u -> u * u * u / 6 * (beyondCore - (1 - u * u) / 2))
                + sum(core, gap -> (gap + 1.0 / 3 - Math.pow(1 + gap, 3) / 6) * beyond.applyAsDouble(1 + gap))
                + sum(
                        tail,
                        s -> sum(tail, t -> beyond.applyAsDouble(s + t))
                                - 2 * sum(core, t -> t * beyond.applyAsDouble(s + t)));
        return -8 * Math.PI * Math.PI / 3 * (Math.pow(beyondCore - 0.5, 3) - 3 * open);
    }

    /** φ(r) for r ≥ 1. */
    private double moment(double r) {
        return r * Math.expm1(-beta * potential.energy(r));
    }

    /** ∫φ from r ≥ 1 outwards, tabulated by Simpson's rule and read by Hermite's interpolation. */
    private DoubleUnaryOperator beyond() {
        double[] values = new double[TABLE_SIZE + 1];
        double[] slopes = new double[TABLE_SIZE + 1];
        for (int i = TABLE_SIZE - 1; i >= 0; i--) {
            slopes[i] = tableSlope(i);
            values[i] = values[i + 1] - (slopes[i] + 4 * tableSlope(i + 0.5) + slopes[i + 1]) / 6;
        }
        return r -> {
            double place = TABLE_SIZE * Math.sqrt((r - 1) / reach);
            int i = (int) place;
            if (i >= TABLE_SIZE) {
                return 0;
            }
            double t = place - i;
            double rise = values[i + 1] - values[i];
            return values[i] + t * rise + t * (1 - t) * ((1 - t) * (slopes[i] - rise) - t * (slopes[i + 1] - rise));
        };
    }

    private double tableSlope(double place) {
        double root = place / TABLE_SIZE;
        return -moment(1 + reach * root * root) * 2 * reach * root / TABLE_SIZE;
    }

    /** The rule from 0 to the end. */
    private List<Node> nodes(double end) {
        List<Node> nodes = new ArrayList<>();
        double from = 0;
        for (int panel = 1; from < end; panel++) {
            double to = panel < EDGES.length ? Math.min(end, EDGES[panel] / potential.z()) : end;
            for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
                nodes.add(
                        new Node(from + (to - from) * (1 + RULE.getPoint(i)) / 2, (to - from) * RULE.getWeight(i) / 2));
            }
            from = to;
        }
        return nodes;
    }

    private static double sum(List<Node> nodes, DoubleUnaryOperator integrand) {
        double sum = 0;
        for (Node node : nodes) {
            sum += node.weight() * integrand.applyAsDouble(node.at());
        }
        return sum;
    }
}
