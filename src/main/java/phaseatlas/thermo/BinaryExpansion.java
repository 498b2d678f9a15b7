package phaseatlas.thermo;

import phaseatlas.numerics.Taylor;

/** The ideal mixture of a binary or a homologue along a path, with its kernel's residual part. */
final class BinaryExpansion implements PathExpansion {
    private final BinaryPhase phase;
    private final BinaryHessian basis;
    private final PathExpansion residual;
    private final double[] linear = PathExpansion.newSeries();
    private final double[] power = PathExpansion.newSeries();
    private final double[] ratio = PathExpansion.newSeries();
    private final double[] term = PathExpansion.newSeries();

    BinaryExpansion(BinaryPhase phase, BinaryHessian basis) {
        this.phase = phase;
        this.basis = basis;
        residual = phase.newExpansion(basis);
    }

    @Override
    public void add(double[][] path, int order, double[] energy) {
        for (int place = 0; place < 2; place++) {
            PathExpansion.project(basis.densities[place], path, linear);
            Taylor.compose(ENTROPY, linear, order, term);
            PathExpansion.add(phase.fraction(place), term, energy);
        }
        Tilt tilt = phase.mixture.tilt;
        if (tilt != null) {
            PathExpansion.project(basis.mass, path, power);
            Taylor.divide(power, linear, order, ratio);
            Taylor.compose(tilt.rate(), ratio, order, term);
            PathExpansion.add(phase.x, term, energy);
            Taylor.addProduct(phase.x, linear, term, order, energy);
        }
        residual.add(path, order, energy);
    }
}
