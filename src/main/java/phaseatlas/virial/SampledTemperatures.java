package phaseatlas.virial;

/**
 * The inverse temperatures at which coefficients are sampled, from hard spheres to T = 0.7. They are Chebyshev points
 * in exp(β), in which a cluster integral is nearly a polynomial: at contact the Mayer function is exp(β) − 1.
 */
final class SampledTemperatures {
    /** Enough to keep the error of interpolation under that of sampling for z ≥ 1.8. */
    static final int COUNT = 12;

    static final double COLDEST = 0.7;

    private static final double[] FACTORS = new double[COUNT];
    private static final double[] BETAS = new double[COUNT];

    static {
        for (int k = 0; k < COUNT; k++) {
            FACTORS[k] = 1 + Math.expm1(1 / COLDEST) * (1 - Math.cos(Math.PI * k / (COUNT - 1))) / 2;
            BETAS[k] = Math.log(FACTORS[k]);
        }
    }

    private SampledTemperatures() {}

    static double beta(int k) {
        return BETAS[k];
    }

    /** The polynomial through the values at the nodes, by the barycentric formula. */
    static double interpolate(double[] values, double beta) {
        double factor = Math.exp(beta);
        double above = 0;
        double below = 0;
        for (int k = 0; k < COUNT; k++) {
            if (factor == FACTORS[k]) {
                return values[k];
            }
            double weight = weight(k) / (factor - FACTORS[k]);
            above += weight * values[k];
            below += weight;
        }
        return above / below;
    }

    /**
     * How far {@link #interpolate} may be off, judged by the last Chebyshev term. It matters for a long range, whose
     * cold values dwarf the warm ones.
     */
    static double truncation(double[] values, double beta) {
        double last = 0;
        for (int k = 0; k < COUNT; k++) {
            last += weight(k) * values[k] / (COUNT - 1);
        }
        double angle = Math.acos(Math.max(-1, 1 - 2 * Math.expm1(beta) / Math.expm1(1 / COLDEST)));
        return Math.abs(last * Math.sin(angle) * Math.sin((COUNT - 1) * angle));
    }

    private static double weight(int k) {
        return (k % 2 == 0 ? 1 : -1) * (k == 0 || k == COUNT - 1 ? 0.5 : 1);
    }

    /** Interpolates between the two nearest nodes on a logarithmic scale, on which errors are nearly straight. */
    static double interpolateError(double[] errors, double beta) {
        int k = 1;
        while (k < COUNT - 1 && BETAS[k] < beta) {
            k++;
        }
        double along = (beta - BETAS[k - 1]) / (BETAS[k] - BETAS[k - 1]);
        return Math.pow(errors[k - 1], 1 - along) * Math.pow(errors[k], along);
    }
}
