package phaseatlas.thermo;

/**
 * The unrolled kernels' composition and ideal gas. They have three moments: B; P, the volume that component 2 fills;
 * and M, a homologue's density times its mean t. The tilt θ is that of {@link Tilt}.
 */
public abstract sealed class BinaryPhase extends Phase permits OneFluidPhase, GeneralPhase {
    final ReducedMixture mixture;

    /** P/B and 1 − P/B. */
    double phi2;

    double phi1;
    double x;
    double x1;

    /** The mean and variance of t, and b of component 2 at that mean. */
    double mass;

    double massVariance = 1;
    double size2;
    double inverseSize2;

    /** Each component's partial b over its own. */
    double partial1 = 1;

    double partial2 = 1;

    /** M/B. */
    double massMoment;

    /** The residual second derivatives of ψ/NkT by one direction of the {@link Hessian} and: ln η, the exchange, itself. */
    double withCompression;

    double withExchange;
    double withItself;

    private final double[] tilted = {0, 0, 1};

    BinaryPhase(ReducedMixture mixture) {
        super(mixture);
        this.mixture = mixture;
        size2 = mixture.size;
        inverseSize2 = mixture.inverseSize;
    }

    @Override
    final boolean compose(double[] composition) {
        double logitPhi = composition[1];
        boolean moved = logitPhi != coordinates[1];
        if (moved) {
            coordinates[1] = logitPhi;
            double odds = Math.exp(-Math.min(RAREST, Math.abs(logitPhi)));
            double major = 1 / (1 + odds);
            phi2 = logitPhi > 0 ? major : odds * major;
            phi1 = logitPhi > 0 ? odds * major : major;
        }
        double theta = composition.length > 2 ? composition[2] : 0;
        if (mixture.tilt != null && theta != coordinates[2]) {
            coordinates[2] = theta;
            retilt(mixture.tilt, theta);
            moved = true;
        }
        if (moved) {
            double count2 = phi2 * inverseSize2;
            inverseMeanSize = phi1 + count2;
            meanSize = 1 / inverseMeanSize;
            x = count2 * meanSize;
            x1 = phi1 * meanSize;
            massMoment = count2 * mass;
            if (mixture.overlap != 0) {
                overlap();
            }
        }
        return moved;
    }

    private void overlap() {
        double linear = meanSize;
        meanSize -= mixture.overlap * x * x1;
        inverseMeanSize = 1 / meanSize;
        swell = linear * inverseMeanSize;
        partial1 = 1 - mixture.overlap * x * x;
        partial2 = 1 - mixture.overlap * x1 * x1 * inverseSize2;
    }

    private void retilt(Tilt tilt, double theta) {
        if (theta == 0) {
            tilted[0] = 0;
            tilted[1] = 0;
            tilted[2] = 1;
        } else {
            tilt.at(theta, tilted);
        }
        mass = tilted[1];
        massVariance = tilted[2];
        size2 = mixture.size + mixture.sizeSpread * mass;
        inverseSize2 = 1 / size2;
    }

    @Override
    public final Hessian newHessian() {
        return new BinaryHessian(this);
    }

    @Override
    public final double x() {
        return logitPhi() > -RAREST ? x : Math.exp(logitPhi()) / size2;
    }

    @Override
    public final double mass() {
        return mass;
    }

    @Override
    public final double moment(int index) {
        return swell * (index == 0 ? 1 : index == 1 ? phi2 : massMoment);
    }

    @Override
    public final double work(double[] ofMoments) {
        return swell * (ofMoments[0] + phi2 * ofMoments[1] + (mass == 0 ? 0 : massMoment * ofMoments[2]));
    }

    @Override
    public final double fraction(int place) {
        return place == 0 ? x1 : x;
    }

    @Override
    public final double logFraction(int place) {
        double logit = place == 0 ? logSize2() - logitPhi() : logitPhi() - logSize2();
        return logit > 0 ? -Math.log1p(Math.exp(-logit)) : logit - Math.log1p(Math.exp(logit));
    }

    @Override
    public final void locate(double[] place) {
        place[0] = logitEta();
        place[1] = 2 * Math.sqrt(phi1);
        place[2] = 2 * Math.sqrt(phi2);
        if (place.length > 3) {
            place[3] = Math.sqrt(x) * mass;
        }
    }

    @Override
    public final double cancellingTerms() {
        return Math.max(0, logitPhi()) + x * Math.abs(theta());
    }

    @Override
    public final void idealGas(double[] ofMoments, double[] gas) {
        double log1 = ofMoments[0];
        double log2 = mixture.chemicalPotential(1, ofMoments);
        gas[1] = 0;
        if (gas.length > 2) {
            gas[2] = mixture.fractionates() ? ofMoments[2] + mixture.sizeSpread * log2 / mixture.size : 0;
        }
        compose(gas);
        gas[1] = log2 - log1 + logSize2() + tilted[0];
        gas[0] = log1 + Math.max(gas[1], 0) + Math.log(1 + Math.exp(-Math.abs(gas[1])));
        if (mixture.overlap != 0) {
            compose(gas);
            gas[0] -= Math.log(swell);
        }
        // The residual part is now out of date.
        coordinates[0] = Double.NaN;
    }

    @Override
    final void setPotentials(double[] out) {
        double shared = Math.min(logitEta(), 0) + Math.log(Math.max(eta, gap) * Math.max(phi1, phi2) * swell);
        double log1 = shared - Math.max(logitPhi(), 0);
        double log2 = shared + Math.min(logitPhi(), 0) - logSize2() - tilted[0];
        out[0] = log1;
        out[1] = log2 * mixture.inverseSize - log1;
        out[2] = theta() - mixture.sizeSpread * mixture.inverseSize * log2;
        addPotentials(out);
    }

    /** Adds the residual part of each {@link #potential}. */
    abstract void addPotentials(double[] potentials);

    /** Sets {@link #withCompression} and {@link #withItself} for the exchange of the components. */
    abstract void exchangeTerms(BinaryHessian basis);

    /** After that, sets those and {@link #withExchange} for the tilt. */
    abstract void tiltTerms(BinaryHessian basis);

    /** The residual third derivative along u. */
    abstract double cubicForm(BinaryHessian basis, double[] u);

    abstract PathExpansion newExpansion(BinaryHessian basis);

    private double logSize2() {
        return mass == 0 ? mixture.logSize : Math.log(size2);
    }
}
