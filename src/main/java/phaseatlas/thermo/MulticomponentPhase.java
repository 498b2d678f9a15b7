package phaseatlas.thermo;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import phaseatlas.fluid.models.FluidEnergy;

/** The kernel for any number of components. All it knows of the model are the derivatives of a {@link FluidEnergy}. */
final class MulticomponentPhase extends Phase {
    /** Where the derivative by h stands among the outputs. Those by each φ follow. */
    private static final int BY_ETA = 1;

    final ReducedFeed feed;

    /** The volume fractions, none rarer than {@link #RAREST} allows, and their true logarithms. */
    final double[] phi;

    final double[] logPhi;

    /** The mean of the molecules' own sizes, by which a {@link FluidEnergy} is reduced. */
    double ownSize;

    double inverseOwnSize;

    /** How much more of B each component accounts for, by its partial b, than its φ. */
    final double[] excessShare;

    /** The place of the component that fills most. */
    int major;

    private final int count;
    private final FluidEnergy second;

    /** Cheaper, and made only for a phase that is asked for no more. */
    private @Nullable FluidEnergy first;

    /** The one that was last worked out. */
    FluidEnergy energy;

    MulticomponentPhase(ReducedFeed feed) {
        super(feed);
        this.feed = feed;
        count = feed.components();
        phi = new double[count];
        logPhi = new double[count];
        excessShare = new double[count];
        second = new FluidEnergy(feed.fluid, FluidEnergy.Kind.HESSIAN);
        energy = second;
    }

    /** Where the second derivatives of E by h (0) or one φ (from 1) start, which run up to that variable itself. */
    int second(int row) {
        return BY_ETA + count + 1 + row * (row + 1) / 2;
    }

    @Override
    public Hessian newHessian() {
        return new MulticomponentHessian(this);
    }

    @Override
    public double x() {
        for (int place = 0; place < count; place++) {
            if (feed.given(place) == 1) {
                return Math.exp(logFraction(place));
            }
        }
        return 0;
    }

    @Override
    public double packing() {
        return energy.packing();
    }

    @Override
    public double moment(int index) {
        return swell * (index == 0 ? 1 : phi[index]);
    }

    @Override
    public double work(double[] ofMoments) {
        double sum = ofMoments[0];
        for (int i = 1; i < count; i++) {
            sum += phi[i] * ofMoments[i];
        }
        return swell * sum;
    }

    @Override
    public double fraction(int place) {
        return phi[place] * feed.inverseSizes[place] * ownSize;
    }

    @Override
    public double logFraction(int place) {
        return logPhi[place] - feed.logSizes[place] + Math.log(ownSize);
    }

    @Override
    public void locate(double[] place) {
        place[0] = logitEta();
        for (int i = 0; i < count; i++) {
            place[i + 1] = 2 * Math.sqrt(phi[i]);
        }
    }

    @Override
    public double cancellingTerms() {
        return -logPhi[0] * ownSize * feed.inverseSizes[0];
    }

    @Override
    public void idealGas(double[] ofMoments, double[] gas) {
        double[] logDensities = new double[count];
        Arrays.setAll(logDensities, i -> feed.chemicalPotential(i, ofMoments));
        feed.compose(logDensities, gas);
        compose(gas);
        gas[0] = logDensities[major] + feed.logSizes[major] - logPhi[major] - Math.log(swell);
        // The residual part is now out of date.
        coordinates[0] = Double.NaN;
    }

    /** No model of many components is limited by it. */
    @Override
    public double tau() {
        return 0;
    }

    @Override
    double setTemperature(double logT) {
        return Math.exp(logT);
    }

    @Override
    boolean compose(double[] composition) {
        boolean moved = false;
        for (int i = 1; i < count; i++) {
            double value = i < composition.length ? composition[i] : 0;
            moved |= value != coordinates[i];
            coordinates[i] = value;
        }
        if (moved) {
            mix();
        }
        return moved;
    }

    private void mix() {
        major = 0;
        for (int i = 0; i < count; i++) {
            logPhi[i] = feed.logVolume(i, coordinates);
            major = logPhi[i] > logPhi[major] ? i : major;
        }
        double greatest = logPhi[major];
        double total = 0;
        for (int i = 0; i < count; i++) {
            logPhi[i] -= greatest;
            phi[i] = i == major ? 1 : Math.exp(Math.max(-RAREST, logPhi[i]));
            total += phi[i];
        }
        double logTotal = Math.log(total);
        double inverse = 1 / total;
        inverseOwnSize = 0;
        for (int i = 0; i < count; i++) {
            logPhi[i] -= logTotal;
            phi[i] *= inverse;
            inverseOwnSize += phi[i] * feed.inverseSizes[i];
        }
        ownSize = 1 / inverseOwnSize;
        meanSize = ownSize;
        inverseMeanSize = inverseOwnSize;
        if (feed.overlaps.length > 0) {
            overlap();
        }
    }

    private void overlap() {
        double lost = 0;
        for (int i = 0; i < count; i++) {
            double row = 0;
            for (int j = 0; j < count; j++) {
                row += fraction(j) * feed.overlaps[i][j];
            }
            excessShare[i] = fraction(i) * row;
            lost += excessShare[i];
        }
        meanSize -= lost;
        inverseMeanSize = 1 / meanSize;
        swell = ownSize * inverseMeanSize;
        for (int i = 0; i < count; i++) {
            excessShare[i] = ((phi[i] + fraction(i)) * lost - 2 * excessShare[i]) * inverseMeanSize;
        }
    }

    @Override
    double evaluate(int order) {
        if (order > 1) {
            energy = second;
        } else {
            first = first == null ? new FluidEnergy(feed.fluid, FluidEnergy.Kind.GRADIENT) : first;
            energy = first;
        }
        return 1 + ownSize * here(energy).get(BY_ETA);
    }

    /** Moves any of the fluid's energies to this state. */
    FluidEnergy here(FluidEnergy any) {
        return any.set(FluidEnergy.TEMPERATURE, feed.modelTemperature(temperature()))
                .at(eta, gap, phi);
    }

    /** At zero pressure repulsion and attraction cancel in Z, and at high pressure in F, but never in both. */
    @Override
    double largestTerms() {
        return 2 * ownSize * (4 * Math.abs(energy.get(0)) + Math.abs(energy.get(BY_ETA)));
    }

    @Override
    void setPotentials(double[] out) {
        double logEta = Math.min(logitEta(), 0) + Math.log(Math.max(eta, gap) * swell);
        double shared = energy.get(0) + energy.get(BY_ETA);
        for (int i = 0; i < count; i++) {
            double own = energy.get(BY_ETA + 1 + i);
            shared -= phi[i] * own;
            out[i] = own + (logEta + logPhi[i] - feed.logSizes[i]) * feed.inverseSizes[i] - (i > 0 ? out[0] : 0);
        }
        out[0] += shared;
    }

    @Override
    double bulkModulus() {
        return 1 + ownSize * (2 * energy.get(BY_ETA) + energy.get(second(0)));
    }
}
