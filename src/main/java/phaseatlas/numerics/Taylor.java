package phaseatlas.numerics;

/** Arithmetic on power series truncated at some order, in arrays that the caller owns. */
public final class Taylor {
    private Taylor() {}

    /** Adds {@code weight·a·b} to {@code sum}. */
    public static void addProduct(double weight, double[] a, double[] b, int order, double[] sum) {
        for (int i = 0; i <= order; i++) {
            double factor = weight * a[i];
            if (factor != 0) {
                for (int j = 0; i + j <= order; j++) {
                    sum[i + j] += factor * b[j];
                }
            }
        }
    }

    /** Sets {@code out} to a/(1 + x), where x has no constant term. */
    public static void divide(double[] a, double[] x, int order, double[] out) {
        for (int k = 0; k <= order; k++) {
            double sum = a[k];
            for (int j = 1; j <= k; j++) {
                sum -= x[j] * out[k - j];
            }
            out[k] = sum;
        }
    }

    /** Sets {@code out} to Σ c[i]·x^i by Horner's rule, where x has no constant term. */
    public static void compose(double[] c, double[] x, int order, double[] out) {
        out[0] = c[order];
        for (int i = order - 1; i >= 0; i--) {
            for (int k = order - i; k >= 1; k--) {
                double sum = 0;
                for (int j = 1; j <= k; j++) {
                    sum += x[j] * out[k - j];
                }
                out[k] = sum;
            }
            out[0] = c[i];
        }
    }
}
