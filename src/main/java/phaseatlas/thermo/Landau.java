package phaseatlas.thermo;

import java.util.Arrays;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.numerics.Lu;

/**
 * The free energy along the soft direction of a critical phase, with the stiff directions relaxed:
 * c₄s⁴/4! + c₅s⁵/5! + c₆s⁶/6!. It expands ψ in a power series along the relaxed path, which it finds order by order.
 * Allocates nothing.
 */
public final class Landau {
    private static final int MAX = EquationOfState.MAX_ORDER;

    private final Hessian hessian;
    private final PathExpansion expansion;

    /** The relaxed path: {@code path[k]} multiplies s^k. */
    private final double[][] path;

    /** The Hessian without its soft direction, and the slopes in the others. */
    private final Lu stiff;

    private final double[] slopes;

    private final double[] energy = new double[MAX + 1];

    private double c4;
    private double c5;
    private double c6;

    public Landau(Hessian hessian) {
        this.hessian = hessian;
        expansion = hessian.newExpansion();
        path = new double[4][hessian.coordinate.length];
        stiff = new Lu(hessian.directions - 1);
        slopes = new double[hessian.directions - 1];
    }

    /**
     * Expands about the phase up to order 4, or in the unrolled kernels 5 or 6.
     *
     * @param soft the basis direction that stays unrelaxed
     */
    public void expand(double[] u, int soft, int order) {
        System.arraycopy(u, 0, path[1], 0, u.length);
        Arrays.fill(path[2], 0);
        Arrays.fill(path[3], 0);
        for (int i = 0; i < slopes.length; i++) {
            for (int j = 0; j < slopes.length; j++) {
                stiff.rows[i][j] = hessian.entries[i < soft ? i : i + 1][j < soft ? j : j + 1];
            }
        }
        if (!stiff.factor()) {
            c4 = c5 = c6 = Double.NaN;
            return;
        }
        c4 = 24 * relax(2, soft);
        if (order == 5) {
            sum(5);
            c5 = 120 * energy[5];
        } else if (order == 6) {
            c6 = 720 * relax(3, soft);
        }
    }

    public double c4() {
        return c4;
    }

    public double c5() {
        return c5;
    }

    public double c6() {
        return c6;
    }

    /** The coordinates of the relaxed path at s. They are NaN where the series gives out. */
    public double[] relaxedPath(double s) {
        double[] step = hessian.newVector();
        for (int i = 0; i < step.length; i++) {
            step[i] = s * (path[1][i] + s * (path[2][i] + s * path[3][i]));
        }
        return hessian.after(step);
    }

    /**
     * Sets {@code path[k]} so as to minimise the coefficient of s^2k, and returns that minimum. The coefficient is
     * quadratic in {@code path[k]} with the known Hessian, so one trial per stiff direction gives its slope.
     */
    private double relax(int k, int soft) {
        int order = 2 * k;
        sum(order);
        double base = energy[order];
        if (order > 5) {
            c5 = 120 * energy[5];
        }
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = slope(k, i < soft ? i : i + 1, base);
        }
        System.arraycopy(slopes, 0, path[k], 0, slopes.length);
        stiff.solve(path[k]);
        double gain = 0;
        for (int i = slopes.length - 1; i >= 0; i--) {
            gain += slopes[i] * path[k][i];
            path[k][i < soft ? i : i + 1] = -path[k][i];
        }
        path[k][soft] = 0;
        return base - gain / 2;
    }

    private double slope(int k, int direction, double base) {
        path[k][direction] = 1;
        sum(2 * k);
        path[k][direction] = 0;
        return energy[2 * k] - base - hessian.entries[direction][direction] / 2;
    }

    /** The series of ψ/NkT along the path, from the fourth order up. */
    private void sum(int order) {
        Arrays.fill(energy, 0);
        expansion.add(path, order, energy);
    }
}
