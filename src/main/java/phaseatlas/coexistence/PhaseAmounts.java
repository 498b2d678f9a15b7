package phaseatlas.coexistence;

import java.util.Arrays;
import phaseatlas.numerics.Cholesky;

/**
 * Shares a feed among phases of given K_i = y_i/z_i, by minimising Michelsen's convex Q = Σβ − Σ z_i·ln Σβ·K_i over
 * the amounts β ≥ 0. A phase that has no place gets none. Not thread-safe.
 */
final class PhaseAmounts {
    private static final int MAX_ITERATIONS = 100;

    /** A relative step this short leaves an error of its square. */
    private static final double LAST_STEP = 1e-8;

    private static final double ROUNDING = 4 * Math.ulp(1.0);

    /** While a phase's fractions add up to more than this, Newton's method would only double its amount. */
    private static final double OVERFULL = 2;

    /** E_i = Σβ·K_i. A phase's mole fractions are y_i/E_i. */
    final double[] sums;

    /** By phase, its mole fractions over the feed's. */
    final double[][] enrichments;

    private final double[] z;
    private final double[][] ratios;
    private final Cholesky cholesky;
    private final double[][] hessian;
    private final double[] excess;
    private final double[] step;
    private final boolean[] free;

    /** @param ratios K by phase, which the caller fills in */
    PhaseAmounts(double[] z, double[][] ratios) {
        this.z = z;
        this.ratios = ratios;
        int count = ratios.length;
        sums = new double[z.length];
        enrichments = new double[count][z.length];
        cholesky = new Cholesky(count);
        hessian = new double[count][count];
        excess = new double[count];
        step = new double[count];
        free = new boolean[count];
    }

    /** Corrects the amounts in place, and tells whether they converged. */
    boolean solve(double[] amounts) {
        boolean converged = false;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            sum(amounts);
            if (converged) {
                return true;
            }
            int fullest = 0;
            double worst = 0;
            for (int a = 0; a < amounts.length; a++) {
                free[a] = amounts[a] > 0 || excess[a] > ROUNDING;
                fullest = excess[a] > excess[fullest] ? a : fullest;
                worst = Math.max(worst, free[a] ? Math.abs(excess[a]) : 0);
            }
            if (!(worst > ROUNDING)) {
                return worst <= ROUNDING;
            }
            if (1 + excess[fullest] > OVERFULL) {
                amounts[fullest] = amounts[fullest] > 0 ? amounts[fullest] * (1 + excess[fullest]) : seed(fullest);
            } else {
                converged = advance(amounts);
            }
        }
        return false;
    }

    /** Sets E, and by how much each phase's fractions add up to more than 1, which is −∂Q/∂β. */
    private void sum(double[] amounts) {
        Arrays.fill(excess, -1);
        for (int i = 0; i < z.length; i++) {
            double sum = 0;
            for (int a = 0; a < amounts.length; a++) {
                sum += amounts[a] * ratios[a][i];
            }
            sums[i] = sum;
            double inverse = 1 / sum;
            for (int a = 0; a < amounts.length; a++) {
                enrichments[a][i] = ratios[a][i] * inverse;
                excess[a] += z[i] * enrichments[a][i];
            }
        }
    }

    /** The least amount at which a new phase takes up half of some component. */
    private double seed(int phase) {
        double least = 1;
        for (int i = 0; i < z.length; i++) {
            least = Math.min(least, sums[i] / ratios[phase][i]);
        }
        return least;
    }

    /** Newton's step, as far as the first amount that it empties. Tells whether it was the last. */
    private boolean advance(double[] amounts) {
        for (int blocked = aim(amounts); blocked >= 0; blocked = aim(amounts)) {
            free[blocked] = false;
        }
        double part = 1;
        int emptied = -1;
        boolean last = true;
        for (int a = 0; a < amounts.length; a++) {
            last &= Math.abs(step[a]) <= LAST_STEP * amounts[a];
            if (amounts[a] + part * step[a] < 0) {
                part = -amounts[a] / step[a];
                emptied = a;
            }
        }
        for (int a = 0; a < amounts.length; a++) {
            amounts[a] = a == emptied ? 0 : amounts[a] + part * step[a];
        }
        return last;
    }

    /** Sets the step of the free amounts, and returns an empty phase that it would take below 0, or −1. */
    private int aim(double[] amounts) {
        for (int a = 0; a < amounts.length; a++) {
            step[a] = free[a] ? excess[a] : 0;
            for (int b = 0; b <= a; b++) {
                double sum = 0;
                for (int i = 0; i < z.length && free[a] && free[b]; i++) {
                    sum += z[i] * enrichments[a][i] * enrichments[b][i];
                }
                // With more phases than components Q is linear in one direction, which the step follows to its end.
                hessian[a][b] = a != b ? sum : free[a] ? sum * (1 + ROUNDING) : 1;
            }
        }
        // Rounding may make a singular matrix indefinite.
        for (double shift = ROUNDING; !cholesky.factor(hessian) && shift < 1; shift *= 4) {
            for (int a = 0; a < amounts.length; a++) {
                hessian[a][a] *= 1 + shift;
            }
        }
        cholesky.solve(step);
        for (int a = 0; a < amounts.length; a++) {
            if (free[a] && amounts[a] == 0 && step[a] < 0) {
                return a;
            }
        }
        return -1;
    }
}
