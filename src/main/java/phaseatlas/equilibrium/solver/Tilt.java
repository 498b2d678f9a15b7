package phaseatlas.equilibrium.solver;

import org.apache.commons.math3.linear.EigenDecomposition;
import org.jspecify.annotations.Nullable;
import phaseatlas.fluid.Distribution;

/**
 * The family f(I)·exp(θt) that every phase in equilibrium with the parent has, where t = (I − M̄)/σ. Sums run over a
 * Gauss–Jacobi rule. Immutable.
 */
final class Tilt {
    /** Exact to 1e-8 until the two ends of the mass range are enriched by e^130 against each other. */
    private static final int NODES = 32;

    /** Beyond this α + β the beta distribution is Gaussian to rounding, and its recurrence would overflow. */
    private static final double MAX_SHARPNESS = 1e15;

    /** Keeps the scaled Hessian finite once the whole weight sits on one node. */
    private static final double MIN_VARIANCE = 1e-24;

    /** A map asks for the same distribution thousands of times. */
    private static volatile @Nullable Tilt last;

    private final Distribution distribution;
    private final double[] nodes;
    private final double[] weights = new double[NODES];
    private final double[] rate;

    static Tilt of(Distribution distribution) {
        Tilt tilt = last;
        if (tilt == null || !tilt.distribution.equals(distribution)) {
            tilt = new Tilt(distribution);
            last = tilt;
        }
        return tilt;
    }

    /** The nodes by Golub and Welsch, and the weights by Christoffel's sum, which keeps the tiny ones accurate. */
    private Tilt(Distribution distribution) {
        this.distribution = distribution;
        double limit = distribution.varianceLimit();
        double s = Math.min(MAX_SHARPNESS, (limit - distribution.variance()) / distribution.variance());
        double mean =
                (distribution.mean() - distribution.lightest()) / (distribution.heaviest() - distribution.lightest());
        double alpha = s * mean;
        double beta = s * (1 - mean);
        double variance = mean * (1 - mean) / (s + 1);
        double[] diagonal = new double[NODES];
        double[] beside = new double[NODES - 1];
        for (int n = 1; n < NODES; n++) {
            double mid = (2 * n - 2) + s;
            diagonal[n] = 2 * n * ((n - 1) + s) * (1 - 2 * mean) / ((mid + 2) * mid * Math.sqrt(variance));
            double square =
                    n * ((n - 1) + alpha) * ((n - 1) + beta) * ((n - 2) + s) / (mid * mid * (mid + 1) * (mid - 1));
            beside[n - 1] = n == 1 ? 1 : Math.sqrt(square / variance);
        }
        nodes = new EigenDecomposition(diagonal, beside).getRealEigenvalues();
        for (int i = 0; i < NODES; i++) {
            double before = 0;
            double polynomial = 1;
            double sum = 1;
            for (int n = 0; n + 1 < NODES; n++) {
                double next =
                        ((nodes[i] - diagonal[n]) * polynomial - (n > 0 ? beside[n - 1] * before : 0)) / beside[n];
                before = polynomial;
                polynomial = next;
                sum += next * next;
            }
            weights[i] = 1 / sum;
        }
        double k3 = moment(3);
        double k4 = moment(4) - 3;
        double k5 = moment(5) - 10 * k3;
        double k6 = moment(6) - 15 * k4 - 10 * k3 * k3 - 15;
        rate = new double[] {
            0,
            0,
            1.0 / 2,
            -k3 / 6,
            (3 * k3 * k3 - k4) / 24,
            (10 * k3 * k4 - k5 - 15 * k3 * k3 * k3) / 120,
            (15 * k3 * k5 + 10 * k4 * k4 - k6 + 105 * k3 * k3 * (k3 * k3 - k4)) / 720
        };
    }

    /** The power series of R(t), the mixing entropy lost per particle by shifting the mean to t. */
    double[] rate() {
        return rate;
    }

    /** Sets {@code out} to K = ln⟨exp θt⟩ and the tilted mean and variance of t. */
    void at(double theta, double[] out) {
        // Sums are taken from the favoured end, so that nothing overflows. The nodes are sorted.
        double edge = theta > 0 ? nodes[0] : nodes[NODES - 1];
        double total = 0;
        double first = 0;
        double second = 0;
        for (int i = 0; i < NODES; i++) {
            double offset = nodes[i] - edge;
            double term = weights[i] * Math.exp(theta * offset);
            total += term;
            first += term * offset;
            second += term * offset * offset;
        }
        double shift = first / total;
        out[0] = theta * edge + Math.log(total);
        out[1] = edge + shift;
        out[2] = Math.max(MIN_VARIANCE, second / total - shift * shift);
    }

    private double moment(int order) {
        double sum = 0;
        for (int i = 0; i < NODES; i++) {
            sum += weights[i] * Math.pow(nodes[i], order);
        }
        return sum;
    }
}
