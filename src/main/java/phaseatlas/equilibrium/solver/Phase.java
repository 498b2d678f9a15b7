package phaseatlas.equilibrium.solver;

import phaseatlas.equilibrium.State;
import phaseatlas.fluid.EquationOfState;

/**
 * The thermodynamics of one phase, as a reusable workspace that allocates nothing.
 *
 * <p>A phase has three moments: B = η, the volume filled by all molecules; P, that filled by component 2; and M, the
 * homologue's density times its mean t. It is addressed by unbounded coordinates: packing = logit η, share = logit P/B
 * and the tilt θ of {@link Tilt}. So a vapour whose density underflows and a liquid next to the pole both keep their
 * digits.
 */
public final class Phase {
    /** Past this share the rarer component matters only through its logarithm, and scaled terms would overflow. */
    private static final double MAX_SHARE = 60;

    private static final double ROUNDING = Math.ulp(1.0);

    final Blend blend;
    final double[][] attraction = new double[3][3];

    /** η^i α^j times the derivatives of F, as {@link EquationOfState#residual} gives them. */
    final double[][] residual = EquationOfState.newDerivatives();

    /** Half the gradient of the attraction A with respect to the moments, over B. */
    final double[] field = new double[3];

    double eta;
    double gap;

    /** P/B and 1 − P/B. */
    double filled2;

    double filled1;
    double x;
    double x1;

    /** The mean and variance of t, and b of component 2 at that mean. */
    double mass;

    double massVariance = 1;
    double size2;
    double inverseSize2;

    /** B/N, A/B² and M/B. */
    double meanSize;

    double meanAttraction;
    double massMoment;

    private final double[] tilted = {0, 0, 1};
    private final double[] potentials = new double[3];
    private double logT = Double.NaN;
    private double packing = Double.NaN;
    private double share = Double.NaN;
    private double theta;
    private double temperature;
    private int version = -1;
    private int order;
    private boolean hasPotentials;

    public Phase(Blend blend) {
        this.blend = blend;
        size2 = blend.size;
        inverseSize2 = blend.inverseSize;
    }

    /** Moves to a state with the parent's distribution, ready for its pressure and potentials. */
    public Phase at(double newLogT, double newPacking, double newShare) {
        return at(newLogT, newPacking, newShare, 0, 1);
    }

    /** Moves to a state, ready for derivatives of the free energy up to an order. */
    public Phase at(double newLogT, double newPacking, double newShare, double newTheta, int newOrder) {
        boolean moved = newOrder > order;
        if (newLogT != logT || version != blend.version()) {
            temperature = blend.attraction(newLogT, attraction);
            logT = newLogT;
            version = blend.version();

            moved = true;
        }
        if (newPacking != packing) {
            packing = newPacking;
            double odds = Math.exp(-Math.abs(packing));
            double major = 1 / (1 + odds);
            eta = packing > 0 ? major : odds * major;
            gap = packing > 0 ? odds * major : major;
            moved = true;
        }
        if (newShare != share) {
            share = newShare;
            double odds = Math.exp(-Math.min(MAX_SHARE, Math.abs(share)));
            double major = 1 / (1 + odds);
            filled2 = share > 0 ? major : odds * major;
            filled1 = share > 0 ? odds * major : major;
            moved = true;
        }
        if (newTheta != theta && blend.tilt != null) {
            theta = newTheta;
            retilt(blend.tilt);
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
        size2 = blend.size + blend.sizeSpread * mass;
        inverseSize2 = 1 / size2;
    }

    private void mix() {
        double count2 = filled2 * inverseSize2;
        meanSize = 1 / (filled1 + count2);
        x = count2 * meanSize;
        x1 = filled1 * meanSize;
        massMoment = count2 * mass;
        double[][] q = attraction;
        field[0] = q[0][0] + q[0][1] * filled2 + q[0][2] * massMoment;
        field[1] = q[0][1] + q[1][1] * filled2 + q[1][2] * massMoment;
        field[2] = q[0][2] + q[1][2] * filled2 + q[2][2] * massMoment;
        meanAttraction = field[0] + field[1] * filled2 + field[2] * massMoment;
        blend.model.residual(eta, gap, tau(), order, residual);
        hasPotentials = false;
    }

    public double logT() {
        return logT;
    }

    public double packing() {
        return packing;
    }

    public double share() {
        return share;
    }

    public double theta() {
        return theta;
    }

    public double temperature() {
        return temperature;
    }

    /** The mole fraction of component 2. */
    public double x() {
        return share > -MAX_SHARE ? x : Math.exp(share) / size2;
    }

    /** ln(x/(1 − x)). */
    public double logitX() {
        return share - logSize2();
    }

    /** The mean molar mass of component 2, in standard deviations from the parent's. */
    public double mass() {
        return mass;
    }

    /** The reduced pressure. In a cold liquid it is a small difference of large terms: see {@link #pressureNoise}. */
    public double pressure() {
        return idealPressure() * (1 + residual[0][1] + residual[1][0]);
    }

    /** ln p, which keeps its digits in a vapour whose density underflows. */
    public double logPressure() {
        double perOdds = blend.pressureUnit * temperature * Math.max(eta, gap) / meanSize;
        return Math.min(packing, 0) + Math.log(perOdds * (1 + residual[0][1] + residual[1][0]));
    }

    /** The Gibbs energy per particle over kT, of a phase with the parent's distribution. */
    public double gibbs() {
        return meanSize * (potential(0) + filled2 * potential(1));
    }

    /** About how far rounding can move the pressure, or the grand potential in the same units. */
    public double pressureNoise() {
        return idealPressure() * potentialNoise();
    }

    /** About how far rounding can move a chemical potential, in units of kT. */
    public double potentialNoise() {
        // In the less attractive component the attraction is itself a difference of larger terms.
        double terms =
                attraction[0][0] + filled2 * (2 * Math.abs(attraction[0][1]) + filled2 * Math.abs(attraction[1][1]));
        return ROUNDING
                * (4
                        + Math.abs(residual[0][0])
                        + Math.abs(residual[0][1])
                        - 2 * residual[1][0] * terms / meanAttraction);
    }

    /** The reduced pressure of an ideal gas of this density. */
    public double idealPressure() {
        return blend.pressureUnit * temperature * eta / meanSize;
    }

    /** Whether the model holds here. */
    public boolean inRange() {
        return !blend.truncated() || (tau() <= blend.model.maxTau() && packing <= CriticalLines.TRUNCATED_PACKING);
    }

    public State state() {
        return new State(temperature, pressure(), x(), eta * blend.model.maxPacking());
    }

    /**
     * The derivative of ψ/kT with respect to moment B (0), P (1) or M (2). Phases in equilibrium share all three. In
     * a binary, μ₁/kT is potential 0 and μ₂/kT is b₂ times the sum of potentials 0 and 1.
     */
    public double potential(int moment) {
        if (!hasPotentials) {
            double shared = Math.min(packing, 0) + Math.log(Math.max(eta, gap) * Math.max(filled1, filled2));
            double log1 = shared - Math.max(share, 0);
            double log2 = shared + Math.min(share, 0) - logSize2() - tilted[0];
            double perParticle = residual[0][0] - residual[1][0];
            double pull = 2 * residual[1][0] / tau();
            double inverseSize = blend.inverseSize;
            potentials[0] = log1 + perParticle + residual[0][1] / meanSize + pull * field[0];
            potentials[1] = log2 * inverseSize - log1 + perParticle * (inverseSize - 1) + pull * field[1];
            potentials[2] = theta - blend.sizeSpread * inverseSize * (log2 + perParticle) + pull * field[2];
            hasPotentials = true;
        }
        return potentials[moment];
    }

    double tau() {
        return meanAttraction * meanSize;
    }

    private double logSize2() {
        return mass == 0 ? blend.logSize : Math.log(size2);
    }
}
