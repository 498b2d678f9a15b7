package phaseatlas.numerics;

/** Gaussian elimination of a small matrix in place, with scaled partial pivoting and no allocation. */
public final class Lu {
    public final double[][] rows;
    private final int size;
    private final int[] pivots;
    private final double[] scales;
    private int sign;

    public Lu(int size) {
        this.size = size;
        rows = new double[size][size];
        pivots = new int[size];
        scales = new double[size];
    }

    /** Returns false if the matrix is singular or not finite. */
    public boolean factor() {
        for (int i = 0; i < size; i++) {
            double sum = 0;
            for (double entry : rows[i]) {
                sum += Math.abs(entry);
            }
            scales[i] = 1 / sum;
        }
        sign = 1;
        for (int k = 0; k < size; k++) {
            int best = k;
            for (int i = k + 1; i < size; i++) {
                if (Math.abs(rows[i][k]) * scales[i] > Math.abs(rows[best][k]) * scales[best]) {
                    best = i;
                }
            }
            double[] top = rows[best];
            rows[best] = rows[k];
            rows[k] = top;
            scales[best] = scales[k];
            pivots[k] = best;
            if (top[k] == 0 || !Double.isFinite(top[k])) {
                return false;
            }
            sign *= (best == k) == (top[k] > 0) ? 1 : -1;
            top[k] = 1 / top[k];
            for (int i = k + 1; i < size; i++) {
                double[] row = rows[i];
                double multiple = row[k] * top[k];
                row[k] = multiple;
                for (int j = k + 1; j < size; j++) {
                    row[j] -= multiple * top[j];
                }
            }
        }
        return true;
    }

    /** The sign of the determinant. */
    int sign() {
        return sign;
    }

    public double determinant() {
        double size = 1;
        for (int k = 0; k < rows.length; k++) {
            size /= Math.abs(rows[k][k]);
        }
        return sign * size;
    }

    /** Replaces the right-hand side by the solution. */
    public void solve(double[] b) {
        for (int i = 0; i < size; i++) {
            double sum = b[pivots[i]];
            b[pivots[i]] = b[i];
            double[] row = rows[i];
            for (int j = 0; j < i; j++) {
                sum -= row[j] * b[j];
            }
            b[i] = sum;
        }
        for (int i = size - 1; i >= 0; i--) {
            double[] row = rows[i];
            double sum = b[i];
            for (int j = i + 1; j < size; j++) {
                sum -= row[j] * b[j];
            }
            b[i] = sum * row[i];
        }
    }
}
