package phaseatlas.numerics;

import java.util.Arrays;

/** L·D·Lᵀ of a small symmetric matrix. Allocates nothing. */
public final class Cholesky {

    private final int size;
    private final double[][] lower;
    private final double[] pivots;

    private final double[] inverses;
    private final double[] scaled;
    private int failed;

    public Cholesky(int size) {
        this.size = size;
        lower = new double[size][size];
        pivots = new double[size];

        inverses = new double[size];
        scaled = new double[size];
    }

    /** Factors the leading rows of a matrix, and tells whether it is positive definite.  */
    public boolean factor(double[][] matrix) {
        return factor(matrix, 0, pivots);
    }

    /** The same with a multiple of some weights added to the diagonal. */
    public boolean factor(double[][] matrix, double shift, double[] weights) {
        for (int i = 0; i < size; i++) {
            double[] row = lower[i];
            double[] given = matrix[i];
            double pivot = shift == 0 ? given[i] : given[i] + shift * weights[i];
            for (int j = 0; j < i; j++) {
                double[] above = lower[j];
                double sum = given[j];
                for (int k = 0; k < j; k++) {
                    sum -= scaled[k] * above[k];
                }
                scaled[j] = sum;
                row[j] = sum * inverses[j];
                pivot -= sum * row[j];
            }
            pivots[i] = pivot;
            inverses[i] = 1 / pivot;
            if (!(pivot > 0)) {
                failed = i;
                return false;
            }
        }
        return true;
    }

    /** After a failure, sets a direction in which the matrix curves downwards, and returns that curvature. */
    public double downwards(double[] direction) {
        Arrays.fill(direction, 0);
        direction[failed] = 1;
        backward(direction, failed);
        return pivots[failed];
    }

    /** Replaces the right-hand side by the solution. */
    public void solve(double[] b) {
        forward(b);
        backward(b, size - 1);
    }

    /** The first half of that, which leaves the step along each conjugate direction. */
    public void forward(double[] b) {
        for (int i = 1; i < size; i++) {
            double[] row = lower[i];
            double sum = b[i];
            for (int j = 0; j < i; j++) {
                sum -= row[j] * b[j];
            }
            b[i] = sum;
        }
        for (int i = 0; i < size; i++) {
            b[i] *= inverses[i];
        }
    }

    /** aᵀ·M⁻¹·b, given both after {@link #forward}. */
    public double product(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += a[i] * b[i] * pivots[i];
        }
        return sum;
    }

    private void backward(double[] b, int last) {
        for (int i = last; i > 0; i--) {
            double[] row = lower[i];
            double known = b[i];
            for (int j = 0; j < i; j++) {
                b[j] -= row[j] * known;
            }
        }
    }
}
