package phaseatlas.numerics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the point of a {@link Surface} with the least sum of squared deviations, by Levenberg and Marquardt's method in
 * the tangent plane. Every step returns to the surface, so wherever it stops the equations hold. Not thread-safe.
 */
public final class NearestPoint {
    private static final int MAX_CORRECTIONS = 25;
    private static final int MAX_STEPS = 150;

    /** Newton's method leaves an error of about the square of this. */
    private static final double LAST_CORRECTION = 1e-6;

    /** Short enough to stay on one sheet of the surface. */
    private static final double MAX_STEP = 0.8;

    /** The gain, relative to the sum or to 1, that is not worth another step. */
    private static final double SETTLED = 1e-9;

    private static final double LEAST_DAMPING = 1e-3;
    private static final double PROBE = 1e-6;

    private final Surface surface;
    private final int size;
    private final int equations;
    private final Lu lu;
    private final double[][] jacobian;
    private final double[] residuals;
    private final double[] step;

    public NearestPoint(Surface surface) {
        this.surface = surface;
        size = surface.unknowns();
        equations = surface.equations();
        lu = new Lu(size + equations);
        jacobian = new double[equations][size];
        residuals = new double[equations];
        step = new double[size + equations];
    }

    /** The local minimum below a guess, or null if the guess does not lead to the surface. */
    public double @Nullable [] from(double[] guess) {
        double[] z = project(guess.clone());
        if (z == null) {
            return null;
        }
        double least = squares(z);
        double damping = LEAST_DAMPING;
        for (int i = 0; i < MAX_STEPS && solve(z, damping, true); i++) {
            double gain = 0;
            for (int j = 0; j < size; j++) {
                gain -= surface.deviation(j, z[j]) * slope(j, z[j]) * step[j];
            }
            if (!(gain > SETTLED * Math.max(least, Math.min(1, Math.sqrt(least) + SETTLED)))) {
                break;
            }
            double[] next = length(z) > MAX_STEP ? null : project(moved(z.clone(), 1));
            double gained = next == null ? 0 : least - squares(next);
            if (next != null && gained > 0) {
                z = next;
                least = squares(z);
            }
            // The damping only tells once it rivals the cost of the step, so it grows from there.
            double telling = gain / Math.pow(length(z), 2);
            damping = gained > gain / 2 ? Math.max(LEAST_DAMPING, damping / 3) : Math.max(2 * damping, telling);
        }
        return z;
    }

    /** The point of the surface next to a guess, or null. */
    public double @Nullable [] onto(double[] guess) {
        return project(guess.clone());
    }

    /** The sum of the squared deviations. */
    public double squares(double[] z) {
        double sum = 0;
        for (int j = 0; j < size; j++) {
            double deviation = surface.deviation(j, z[j]);
            sum += deviation * deviation;
        }
        return sum;
    }

    /** Newton's method by the least steps, which spare the unknowns whose deviations count. */
    private double @Nullable [] project(double[] z) {
        for (int i = 0; i < MAX_CORRECTIONS && solve(z, 1, false); i++) {
            double length = length(z);
            moved(z, Math.min(1, MAX_STEP / length));
            if (length < LAST_CORRECTION) {
                return z;
            }
        }
        return null;
    }

    /** Sets the step from Lagrange's conditions: down the deviations and along the surface, or else onto it. */
    private boolean solve(double[] z, double damping, boolean descend) {
        if (!surface.visit(z)) {
            return false;
        }
        surface.evaluate(z, residuals);
        surface.differentiate(z, jacobian);
        for (double[] row : lu.rows) {
            Arrays.fill(row, 0);
        }
        for (int j = 0; j < size; j++) {
            double slope = slope(j, z[j]);
            double weight = Node.weight(z[j]);
            lu.rows[j][j] = slope * slope + damping * weight * weight;
            step[j] = descend ? -slope * surface.deviation(j, z[j]) : 0;
            for (int i = 0; i < equations; i++) {
                lu.rows[j][size + i] = jacobian[i][j];
                lu.rows[size + i][j] = jacobian[i][j];
            }
        }
        for (int i = 0; i < equations; i++) {
            step[size + i] = descend ? 0 : -residuals[i];
        }
        if (!lu.factor()) {
            return false;
        }
        lu.solve(step);
        return Double.isFinite(length(z));
    }

    private double slope(int unknown, double value) {
        return (surface.deviation(unknown, value + PROBE) - surface.deviation(unknown, value - PROBE)) / (2 * PROBE);
    }

    private double length(double[] z) {
        double sum = 0;
        for (int j = 0; j < size; j++) {
            double part = step[j] * Node.weight(z[j]);
            sum += part * part;
        }
        return Math.sqrt(sum);
    }

    private double[] moved(double[] z, double part) {
        for (int j = 0; j < size; j++) {
            z[j] += part * step[j];
        }
        return z;
    }
}
