package phaseatlas.data;

import phaseatlas.fluid.PairParameter;

/**
 * Where a fit looks for a parameter.
 *
 * @param from the start of the scan, which ends at {@code to}
 * @param least the least value that the descent may reach from there
 * @param span about as much as the parameter differs between pairs, and its unit in the descent
 */
record FitRange(double from, double to, double least, double greatest, double span) {
    static FitRange of(PairParameter parameter) {
        return switch (parameter) {
            case KIJ -> new FitRange(-0.4, 0.6, -1, 0.9, 0.3);
            case SLOPE -> new FitRange(-2e-3, 2e-3, -9e-3, 9e-3, 1e-3);
            case LIJ -> new FitRange(-0.2, 0.2, -0.4, 0.4, 0.2);
            case BOND_ENERGY -> new FitRange(0, 5000, 0, 9000, 1000);
            case BOND_VOLUME -> throw new IllegalArgumentException("The volume of a bond is not fitted");
        };
    }

    double clamp(double value) {
        return Math.max(least, Math.min(greatest, value));
    }
}
