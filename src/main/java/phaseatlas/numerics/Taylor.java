package phaseatlas.numerics;

/**
 * Arithmetic on power series up to order 6, in arrays that the caller owns. Terms past the order asked for are
 * undefined. The sums are written out, which is several times as fast as loops this short.
 */
public final class Taylor {
    private Taylor() {}

    /** Adds {@code weight·a·b} to {@code sum}. */
    public static void addProduct(double weight, double[] a, double[] b, int order, double[] sum) {
        double a0 = weight * a[0];
        double a1 = weight * a[1];
        double a2 = weight * a[2];
        double a3 = weight * a[3];
        double a4 = weight * a[4];
        double b0 = b[0];
        double b1 = b[1];
        double b2 = b[2];
        double b3 = b[3];
        double b4 = b[4];
        sum[0] += a0 * b0;
        sum[1] += a0 * b1 + a1 * b0;
        sum[2] += a0 * b2 + a1 * b1 + a2 * b0;
        sum[3] += a0 * b3 + a1 * b2 + a2 * b1 + a3 * b0;
        sum[4] += a0 * b4 + a1 * b3 + a2 * b2 + a3 * b1 + a4 * b0;
        if (order > 4) {
            double a5 = weight * a[5];
            sum[5] += a0 * b[5] + a1 * b4 + a2 * b3 + a3 * b2 + a4 * b1 + a5 * b0;
            sum[6] += a0 * b[6] + a1 * b[5] + a2 * b4 + a3 * b3 + a4 * b2 + a5 * b1 + weight * a[6] * b0;
        }
    }

    /** Sets {@code out} to a/(1 + x), where neither a nor x has a constant term. */
    public static void divide(double[] a, double[] x, int order, double[] out) {
        double q1 = a[1];
        double q2 = a[2] - x[1] * q1;
        double q3 = a[3] - x[2] * q1 - x[1] * q2;
        double q4 = a[4] - x[3] * q1 - x[2] * q2 - x[1] * q3;
        out[0] = 0;
        out[1] = q1;
        out[2] = q2;
        out[3] = q3;
        out[4] = q4;
        if (order > 4) {
            out[5] = a[5] - x[4] * q1 - x[3] * q2 - x[2] * q3 - x[1] * q4;
            out[6] = a[6] - x[5] * q1 - x[4] * q2 - x[3] * q3 - x[2] * q4 - x[1] * out[5];
        }
    }

    /** Sets {@code out} to Σ c[i]·x^i, where x has no constant term. This is Faà di Bruno's formula. */
    public static void compose(double[] c, double[] x, int order, double[] out) {
        double x1 = x[1];
        double x2 = x[2];
        double x3 = x[3];
        double x4 = x[4];
        double square = x1 * x1;
        // Each is the derivative of one term of the sum, at x₁.
        double slope2 = 2 * c[2] * x1;
        double slope3 = 3 * c[3] * square;
        out[0] = c[0];
        out[1] = c[1] * x1;
        out[2] = c[1] * x2 + c[2] * square;
        out[3] = c[1] * x3 + slope2 * x2 + c[3] * square * x1;
        out[4] = c[1] * x4 + slope2 * x3 + c[2] * x2 * x2 + slope3 * x2 + c[4] * square * square;
        if (order > 4) {
            double slope4 = 4 * c[4] * square * x1;
            out[5] = c[1] * x[5]
                    + slope2 * x4
                    + slope3 * x3
                    + x2 * (2 * c[2] * x3 + 3 * c[3] * x1 * x2 + slope4)
                    + c[5] * square * square * x1;
            out[6] = c[1] * x[6]
                    + slope2 * x[5]
                    + slope3 * x4
                    + x3 * (c[2] * x3 + 6 * c[3] * x1 * x2 + slope4)
                    + x2 * (2 * c[2] * x4 + x2 * (c[3] * x2 + 6 * c[4] * square) + 5 * c[5] * square * square)
                    + c[6] * square * square * square;
        }
    }
}
