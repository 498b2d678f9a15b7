package phaseatlas.thermo;

import phaseatlas.fluid.EquationOfState;

/** ψ/NkT, or its residual part, as a power series along a path through the densities. Allocates nothing. */
interface PathExpansion {
    /** (1 + r)·ln(1 + r) − r, the entropy of a component whose density grows by the part r. Nobody writes to it. */
    @SuppressWarnings("MutablePublicArray")
    double[] ENTROPY = {0, 0, 1.0 / 2, -1.0 / 6, 1.0 / 12, -1.0 / 20, 1.0 / 30};

    /**
     * Adds its terms from the fourth up to an order to {@code energy}.
     *
     * @param path {@code path[k]} is the step in the basis of the {@link Hessian} that multiplies s^k, for k to 3
     */
    void add(double[][] path, int order, double[] energy);

    /** Sets the series of a quantity that is linear in the densities, given its change in each direction. */
    static void project(double[] change, double[][] path, double[] series) {
        series[1] = Hessian.dot(change, path[1]);
        series[2] = Hessian.dot(change, path[2]);
        series[3] = Hessian.dot(change, path[3]);
        series[4] = 0;
        series[5] = 0;
        series[6] = 0;
    }

    static void add(double weight, double[] series, double[] energy) {
        for (int k = 4; k <= EquationOfState.MAX_ORDER; k++) {
            energy[k] += weight * series[k];
        }
    }

    static double[] newSeries() {
        return new double[EquationOfState.MAX_ORDER + 1];
    }
}
