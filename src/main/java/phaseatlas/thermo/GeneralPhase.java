package phaseatlas.thermo;

import static phaseatlas.fluid.models.EnergyDerivatives.BY_ETA;
import static phaseatlas.fluid.models.EnergyDerivatives.TERMS;

import phaseatlas.fluid.models.EnergyDerivatives;
import phaseatlas.fluid.models.HelmholtzModel;

/**
 * The kernel for any residual Helmholtz energy. All it knows of the model is a Taylor polynomial in h, w and z: the
 * relative change of η, and the changes of P and M at constant η, over η.
 */
final class GeneralPhase extends BinaryPhase {
    private static final int W = TERMS.index(0, 1, 0);
    private static final int Z = TERMS.index(0, 0, 1);
    private static final int HH = TERMS.index(2, 0, 0);
    private static final int HW = TERMS.index(1, 1, 0);
    private static final int HZ = TERMS.index(1, 0, 1);
    private static final int WW = TERMS.index(0, 2, 0);
    private static final int WZ = TERMS.index(0, 1, 1);
    private static final int ZZ = TERMS.index(0, 0, 2);

    /** The first of the ten terms of third degree. */
    private static final int HHH = TERMS.index(3, 0, 0);

    final EnergyDerivatives energy;
    private final double criticalTemperature;

    GeneralPhase(ReducedMixture mixture, HelmholtzModel model) {
        super(mixture);
        energy = new EnergyDerivatives(
                model, mixture.size, mixture.polydisperse(), mixture.sizeSpread, mixture.attractionSpread);
        energy.unlike(mixture.unlike);
        criticalTemperature = model.temperature(mixture.critical.tau());
    }

    @Override
    double setTemperature(double logT) {
        double temperature = Math.exp(logT);
        energy.set(temperature * criticalTemperature, mixture.zeta(), mixture.lambda(temperature));
        return temperature;
    }

    @Override
    double evaluate(int order) {
        energy.partials(partial1, partial2);
        energy.at(eta, gap, swell * phi1, swell * phi2, massMoment, inverseMeanSize, order);
        return 1 + meanSize * energy.get(BY_ETA);
    }

    @Override
    public double tau() {
        double zeta = mixture.zeta();
        double d = (1 - zeta) * phi1 * phi1
                + 2 * (1 - mixture.lambda(temperature())) * phi1 * phi2
                + (1 + zeta) * phi2 * phi2;
        return mixture.critical.tau() * meanSize * d / ((1 - zeta) * temperature());
    }

    @Override
    public double packing() {
        return energy.packing();
    }

    /** At zero pressure repulsion and attraction cancel in Z, and at high pressure in F, but never in both. */
    @Override
    double largestTerms() {
        return 2 * meanSize * (3 * Math.abs(energy.get(0)) + Math.abs(energy.get(BY_ETA)) + Math.abs(energy.get(W)));
    }

    @Override
    void addPotentials(double[] potentials) {
        double byCompression = energy.get(0) + energy.get(BY_ETA);
        double byExchange = swell * energy.get(W);
        potentials[0] += partial1 * byCompression - phi2 * byExchange - massMoment * energy.get(Z);
        potentials[1] += byExchange - (partial1 - partial2) * byCompression;
        potentials[2] += energy.get(Z);
    }

    @Override
    double bulkModulus() {
        return 1 + 2 * meanSize * energy.get(HH);
    }

    @Override
    void exchangeTerms(BinaryHessian basis) {
        double w = basis.exchanged;
        double z = basis.moments[1][2];
        withCompression = meanSize * (energy.get(HW) * w + energy.get(HZ) * z);
        withItself = 2 * meanSize * (energy.get(WW) * w * w + (energy.get(WZ) * w + energy.get(ZZ) * z) * z);
    }

    @Override
    void tiltTerms(BinaryHessian basis) {
        double z = basis.moments[2][2];
        withCompression = meanSize * energy.get(HZ) * z;
        withExchange = meanSize * z * (energy.get(WZ) * basis.exchanged + 2 * energy.get(ZZ) * basis.moments[1][2]);
        withItself = 2 * meanSize * energy.get(ZZ) * z * z;
    }

    @Override
    double cubicForm(BinaryHessian basis, double[] u) {
        double h = basis.filling[0] * u[0];
        double w = basis.exchanged * u[1];
        double z = basis.moments[1][2] * u[1] + basis.moments[2][2] * u[2];
        double sum = h * h * (h * third(0) + w * third(1)) + w * w * (h * third(3) + w * third(6));
        if (z != 0) {
            sum += z * (h * (h * third(2) + w * third(4)) + w * w * third(7))
                    + z * z * (h * third(5) + w * third(8) + z * third(9));
        }
        return 6 * meanSize * sum;
    }

    /** Those of h³, h²w, h²z, hw², hwz, hz², w³, w²z, wz² and z³. */
    private double third(int term) {
        return energy.get(HHH + term);
    }

    @Override
    PathExpansion newExpansion(BinaryHessian basis) {
        return new GeneralExpansion(this, basis);
    }
}
