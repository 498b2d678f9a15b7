package phaseatlas.thermo;

import phaseatlas.equilibrium.State;

/**
 * The thermodynamics of one phase, as a reusable workspace that allocates nothing.
 *
 * <p>A phase has three moments: B = η, the volume filled by all molecules; P, that filled by component 2; and M, the
 * homologue's density times its mean t. It is addressed by unbounded coordinates: logit η, logit φ with φ = P/B, and the
 * tilt θ of {@link Tilt}. So a vapour whose density underflows and a liquid next to the pole both keep their digits.
 *
 * <p>This class has the coordinates and the ideal gas. The residual part comes from one of two kernels, and no
 * algorithm asks which.
 */
public abstract sealed class Phase permits OneFluidPhase, GeneralPhase {
    /** A logit φ at which the other component has no effect left, however insoluble it is. */
    public static final double PURE = 100;

    /** A truncated model's range ends at η = 0.99. */
    public static final double TRUNCATED_LOGIT_ETA = 4.6;

    /** Past this logit φ the rarer component matters only through its logarithm, and scaled terms would overflow. */
    private static final double MAX_LOGIT_PHI = 110;

    /** As a part of the densest ordinary liquid. A gas may soften too, but no denser than this. */
    private static final double SOFTENING = 0.6;

    /** In an ordinary liquid ∂p/∂ρ grows as about the sixth power of the density, and in a softening one below this. */
    private static final double SOFT_EXPONENT = 3;

    private static final double ROUNDING = Math.ulp(1.0);

    public final ReducedMixture reduced;

    double eta;
    public double gap;

    /** P/B and 1 − P/B. */
    public double phi2;

    public double phi1;
    public double x;
    double x1;

    /** The mean and variance of t, and b of component 2 at that mean. */
    public double mass;

    double massVariance = 1;
    double size2;
    double inverseSize2;

    /** B/N, its inverse, and M/B. */
    public double meanSize;

    double inverseMeanSize;
    public double massMoment;

    /** The residual second derivatives of ψ/NkT by one direction of the {@link Hessian} and: ln η, the exchange, itself. */
    double withCompression;

    double withExchange;
    double withItself;

    private final double[] tilted = {0, 0, 1};
    private final double[] potentials = new double[3];
    private double logT = Double.NaN;
    private double logitEta = Double.NaN;
    private double logitPhi = Double.NaN;
    private double theta;
    private double temperature;
    private double compressibility;
    private int version = -1;
    private int order;
    private boolean hasPotentials;

    Phase(ReducedMixture reduced) {
        this.reduced = reduced;
        size2 = reduced.size;
        inverseSize2 = reduced.inverseSize;
    }

    /** Moves to a state with the parent's distribution, ready for its pressure and potentials. */
    public Phase at(double newLogT, double newLogitEta, double newLogitPhi) {
        return at(newLogT, newLogitEta, newLogitPhi, 0, 1);
    }

    /** Moves to a state, ready for derivatives of the free energy up to an order. */
    public Phase at(double newLogT, double newLogitEta, double newLogitPhi, double newTheta, int newOrder) {
        boolean moved = newOrder > order;
        if (newLogT != logT || version != reduced.version()) {
            temperature = setTemperature(newLogT);
            logT = newLogT;
            version = reduced.version();

            moved = true;
        }
        if (newLogitEta != logitEta) {
            logitEta = newLogitEta;
            double odds = Math.exp(-Math.abs(logitEta));
            double major = 1 / (1 + odds);
            eta = logitEta > 0 ? major : odds * major;
            gap = logitEta > 0 ? odds * major : major;
            moved = true;
        }
        if (newLogitPhi != logitPhi) {
            logitPhi = newLogitPhi;
            double odds = Math.exp(-Math.min(MAX_LOGIT_PHI, Math.abs(logitPhi)));
            double major = 1 / (1 + odds);
            phi2 = logitPhi > 0 ? major : odds * major;
            phi1 = logitPhi > 0 ? odds * major : major;
            moved = true;
        }
        if (newTheta != theta && reduced.tilt != null) {
            theta = newTheta;
            retilt(reduced.tilt);
            moved = true;
        }
        if (moved) {
            order = newOrder;
            mix();
        }
        return this;
    }

    private void retilt(Tilt tilt) {
        if (theta == 0) {
            tilted[0] = 0;
            tilted[1] = 0;
            tilted[2] = 1;
        } else {
            tilt.at(theta, tilted);
        }
        mass = tilted[1];
        massVariance = tilted[2];
        size2 = reduced.size + reduced.sizeSpread * mass;
        inverseSize2 = 1 / size2;
    }

    private void mix() {
        double count2 = phi2 * inverseSize2;
        inverseMeanSize = phi1 + count2;
        meanSize = 1 / inverseMeanSize;
        x = count2 * meanSize;
        x1 = phi1 * meanSize;
        massMoment = count2 * mass;
        compressibility = evaluate(order);
        hasPotentials = false;
    }

    public double logT() {
        return logT;
    }

    public double logitEta() {
        return logitEta;
    }

    public double logitPhi() {
        return logitPhi;
    }

    public double theta() {
        return theta;
    }

    public double temperature() {
        return temperature;
    }

    /** The mole fraction of component 2. */
    public double x() {
        return logitPhi > -MAX_LOGIT_PHI ? x : Math.exp(logitPhi) / size2;
    }

    /** ln(x/(1 − x)). */
    public double logitX() {
        return logitPhi - logSize2();
    }

    /** The mean molar mass of component 2, in standard deviations from the parent's. */
    public double mass() {
        return mass;
    }

    /** The reduced pressure. In a cold liquid it is a small difference of large terms: see {@link #pressureNoise}. */
    public double pressure() {
        return idealPressure() * compressibility;
    }

    /** ln p, which keeps its digits in a vapour whose density underflows. */
    public double logPressure() {
        double perOdds = reduced.pressureUnit * temperature * Math.max(eta, gap) / meanSize;
        return Math.min(logitEta, 0) + Math.log(perOdds * compressibility);
    }

    /** The Gibbs energy per particle over kT, of a phase with the parent's distribution. */
    public double gibbs() {
        return meanSize * (potential(0) + phi2 * potential(1));
    }

    /** About how far rounding can move the pressure, or the grand potential in the same units. */
    public double pressureNoise() {
        return idealPressure() * potentialNoise();
    }

    /** About how far rounding can move a chemical potential, in units of kT. */
    public double potentialNoise() {
        return ROUNDING * (4 + largestTerms());
    }

    /** The reduced pressure of an ideal gas of this density. */
    public double idealPressure() {
        return reduced.pressureUnit * temperature * eta * inverseMeanSize;
    }

    /** Whether the model holds here. */
    public boolean inRange() {
        return !reduced.truncated()
                || (tau() <= reduced.model.maxTau() && logitEta <= TRUNCATED_LOGIT_ETA && !artificial());
    }

    /** Whether this is a liquid so dense that it is an artefact of a fitted model. */
    public boolean artificial() {
        return packing() > reduced.validity.densest();
    }

    /**
     * Whether this is a liquid of a fitted model that hardly stiffens under compression, unlike any real one. It is on
     * its way to the artificial liquid, and may split in ways that are artefacts too.
     */
    public boolean softens() {
        if (!reduced.validity.limited() || packing() < SOFTENING * reduced.validity.densest()) {
            return false;
        }
        double here = logitEta;
        int ready = Math.max(2, order);
        double denser = at(logT, here + 1e-4, logitPhi, theta, 2).bulkModulus();
        return denser < at(logT, here, logitPhi, theta, ready).bulkModulus() * (1 + SOFT_EXPONENT * 1e-4 * gap);
    }

    /** The packing fraction y. */
    public double packing() {
        return eta * reduced.model.maxPacking();
    }

    public State state() {
        return new State(temperature, pressure(), x(), packing());
    }

    /**
     * The derivative of ψ/kT with respect to moment B (0), P (1) or M (2). Phases in equilibrium share all three. In
     * a binary, μ₁/kT is potential 0 and μ₂/kT is b₂ times the sum of potentials 0 and 1.
     */
    public double potential(int moment) {
        if (!hasPotentials) {
            double shared = Math.min(logitEta, 0) + Math.log(Math.max(eta, gap) * Math.max(phi1, phi2));
            double log1 = shared - Math.max(logitPhi, 0);
            double log2 = shared + Math.min(logitPhi, 0) - logSize2() - tilted[0];
            potentials[0] = log1;
            potentials[1] = log2 * reduced.inverseSize - log1;
            potentials[2] = theta - reduced.sizeSpread * reduced.inverseSize * log2;
            addPotentials(potentials);
            hasPotentials = true;
        }
        return potentials[moment];
    }

    /** α/η: the one-fluid attraction over kT, per unit of η. */
    public abstract double tau();

    /** The power of 1/(1 − η) as which the repulsion grows here, for a phase that is ready for second derivatives. */
    public abstract double poleOrder();

    /** Returns T. */
    abstract double setTemperature(double logT);

    /** Works out the residual energy up to an order, and returns Z. */
    abstract double evaluate(int order);

    /** The size of the terms that a residual potential is the sum of. */
    abstract double largestTerms();

    /** Adds the residual part of each {@link #potential}. */
    abstract void addPotentials(double[] potentials);

    /** (∂p/∂ρ)/kT at constant composition. */
    abstract double bulkModulus();

    /** Sets {@link #withCompression} and {@link #withItself} for the exchange of the components. */
    abstract void exchangeTerms(Hessian basis);

    /** After that, sets those and {@link #withExchange} for the tilt. */
    abstract void tiltTerms(Hessian basis);

    /** The residual third derivative along u. */
    abstract double cubicForm(Hessian basis, double[] u);

    abstract PathExpansion newExpansion(Hessian basis);

    private double logSize2() {
        return mass == 0 ? reduced.logSize : Math.log(size2);
    }
}
