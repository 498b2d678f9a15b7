package phaseatlas.numerics;

/**
 * L·D·Lᵀ of a small symmetric matrix, with every pivot made positive. So a Newton step leads downhill even where the
 * surface is not convex. Allocates nothing.
 */
public final class Cholesky {
    private final int size;
    private final double[][] lower;
    private final double[] pivots;
    private final double[] divisors;
    private final double[] inverses;
    private final double[] scaled;

    public Cholesky(int size) {
        this.size = size;
        lower = new double[size][size];
        pivots = new double[size];
        divisors = new double[size];
        inverses = new double[size];
        scaled = new double[size];
    }

    /** Factors the leading rows of a matrix, with the first pivot at least so large. Tells whether it is positive definite. */
    public boolean factor(double[][] matrix, double leastFirst) {
        boolean positive = true;
        for (int i = 0; i < size; i++) {
            double[] row = lower[i];
            double[] given = matrix[i];
            double pivot = given[i];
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
            positive &= pivot > 0;
            pivots[i] = pivot;
            divisors[i] = (i == 0 && Math.abs(pivot) < leastFirst ? leastFirst : Math.abs(pivot)) + Double.MIN_NORMAL;
            inverses[i] = 1 / divisors[i];
        }
        return positive;
    }

    /** As it was before it was made positive. */
    public double pivot(int index) {
        return pivots[index];
    }

    /** Replaces the right-hand side by the solution. */
    public void solve(double[] b) {
        forward(b);
        backward(b);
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
            sum += a[i] * b[i] * divisors[i];
        }
        return sum;
    }

    public void backward(double[] b) {
        for (int i = size - 1; i > 0; i--) {
            double[] row = lower[i];
            double known = b[i];
            for (int j = 0; j < i; j++) {
                b[j] -= row[j] * known;
            }
        }
    }
}
