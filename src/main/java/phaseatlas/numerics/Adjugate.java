package phaseatlas.numerics;

import java.util.Arrays;

/** The adjugate of a small symmetric matrix, which stays finite where that is singular and then holds its null vector. */
public final class Adjugate {
    private final int size;
    private final Lu lu;
    private final Cholesky cholesky;
    private final double[][] entries;

    public Adjugate(int size) {
        this.size = size;
        lu = new Lu(size);
        cholesky = new Cholesky(size - 1);
        entries = new double[size][size];
    }

    /** Takes the leading rows of a matrix, and returns their determinant. */
    public double of(double[][] matrix) {
        // Exactly singular, it is moved by a rounding.
        boolean factored = factor(matrix, 0) || factor(matrix, Math.ulp(1.0));
        double determinant = factored ? lu.determinant() : Double.NaN;
        for (int i = 0; i < size; i++) {
            Arrays.fill(entries[i], 0);
            entries[i][i] = determinant;
            lu.solve(entries[i]);
        }
        return determinant;
    }

    public int largestDiagonal() {
        int largest = 0;
        for (int i = 1; i < size; i++) {
            largest = Math.abs(entries[i][i]) > Math.abs(entries[largest][largest]) ? i : largest;
        }
        return largest;
    }

    /** Sets {@code u} to the unit vector along its product with a reference, on the reference's side. Returns the factor. */
    public double unitProduct(double[] reference, double[] u) {
        double square = 0;
        double along = 0;
        for (int i = 0; i < size; i++) {
            u[i] = 0;
            for (int j = 0; j < size; j++) {
                u[i] += entries[i][j] * reference[j];
            }
            square += u[i] * u[i];
            along += u[i] * reference[i];
        }
        double length = Math.copySign(Math.sqrt(square), along);
        for (int i = 0; i < size; i++) {
            u[i] /= length;
        }
        return length;
    }

    /** Whether a matrix is positive definite without one row and its column. */
    public boolean positiveWithout(double[][] matrix, int omitted) {
        for (int i = 0; i + 1 < size; i++) {
            for (int j = 0; j <= i; j++) {
                lu.rows[i][j] = matrix[i < omitted ? i : i + 1][j < omitted ? j : j + 1];
            }
        }
        return cholesky.factor(lu.rows);
    }

    private boolean factor(double[][] matrix, double shift) {
        for (int i = 0; i < size; i++) {
            System.arraycopy(matrix[i], 0, lu.rows[i], 0, size);
            lu.rows[i][i] *= 1 + shift;
        }
        return lu.factor();
    }
}
