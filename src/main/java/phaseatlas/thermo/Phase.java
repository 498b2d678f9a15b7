package phaseatlas.thermo;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/**
 * The thermodynamics of one phase, as a reusable workspace that allocates nothing.
 *
 * <p>Its residual energy depends on moments of the densities: the volume that all molecules fill, which is B = η but for an l_ij; that which
 * each component after the first fills; and for a homologue its density times its mean mass. It is addressed by the
 * unbounded coordinates of {@link ReducedFluid}. So a vapour whose density underflows and a liquid next to the pole
 * both keep their digits.
 *
 * <p>This class has T and η. The composition and the residual part come from a kernel, and no algorithm asks which.
 */
public abstract sealed class Phase permits BinaryPhase, MulticomponentPhase {
    /** A logit φ at which the other component has no effect left, however insoluble it is. */
    public static final double PURE = 100;

    /** The logit η of a cold liquid next to a weak pole, beyond which the derivatives soon overflow. */
    public static final double PACKED = 80;

    /** A truncated model's range ends at η = 0.99. */
    public static final double TRUNCATED_LOGIT_ETA = 4.6;

    /** A component this much rarer, in logarithms, matters only through its logarithm, and scaled terms would overflow. */
    static final double RAREST = 110;

    /** This far below the critical logit η a phase is clearly a gas. */
    private static final double GAS_MARGIN = 2;

    /** As a part of the densest ordinary liquid. A gas may soften too, but no denser than this. */
    private static final double SOFTENING = 0.6;

    /** In an ordinary liquid ∂p/∂ρ grows as about the sixth power of the density, and in a softening one below this. */
    private static final double SOFT_EXPONENT = 3;

    /** Over an ideal gas's. */
    private static final double LIMP = 1e-5;

    private static final double ROUNDING = Math.ulp(1.0);

    public final ReducedFluid reduced;
    public double gap;

    /** B/N. */
    public double meanSize;

    double inverseMeanSize;

    /** The sum of the molecules' own volumes over B. It is 1 unless an l_ij makes them overlap. */
    double swell = 1;

    double eta;
    final double[] coordinates;
    private final double[] potentials;
    private final double[] parent = new double[2];
    private double logT = Double.NaN;
    private double temperature;
    private double compressibility;
    private int version = -1;
    private int order;
    private boolean hasPotentials;

    Phase(ReducedFluid reduced) {
        this.reduced = reduced;
        coordinates = new double[reduced.dimension()];
        coordinates[0] = Double.NaN;
        coordinates[1] = Double.NaN;
        potentials = new double[Math.max(3, coordinates.length)];
    }

    /** Moves to a state with the parent's distribution, ready for its pressure and potentials. */
    public final Phase at(double newLogT, double logitEta, double logitPhi) {
        return at(newLogT, logitEta, logitPhi, 1);
    }

    /** The same, ready for derivatives of the free energy up to an order. */
    public final Phase at(double newLogT, double logitEta, double logitPhi, int newOrder) {
        parent[1] = logitPhi;
        return at(newLogT, logitEta, parent, newOrder);
    }

    /** Moves to any coordinates. Tilts that they lack are 0. */
    public final Phase at(double newLogT, double[] newCoordinates, int newOrder) {
        return at(newLogT, newCoordinates[0], newCoordinates, newOrder);
    }

    /** The same with another logit η. */
    public final Phase at(double newLogT, double logitEta, double[] composition, int newOrder) {
        boolean moved = newOrder > order;
        if (newLogT != logT || version != reduced.version) {
            temperature = setTemperature(newLogT);
            logT = newLogT;
            version = reduced.version;
            moved = true;
        }
        if (logitEta != coordinates[0]) {
            coordinates[0] = logitEta;
            double odds = Math.exp(-Math.abs(logitEta));
            double major = 1 / (1 + odds);
            eta = logitEta > 0 ? major : odds * major;
            gap = logitEta > 0 ? odds * major : major;
            moved = true;
        }
        if (compose(composition) || moved) {
            order = newOrder;
            compressibility = evaluate(order);
            hasPotentials = false;
        }
        return this;
    }

    public final double logT() {
        return logT;
    }

    public final double temperature() {
        return temperature;
    }

    public final double logitEta() {
        return coordinates[0];
    }

    public final double logitPhi() {
        return coordinates[1];
    }

    /** The first tilt, or 0. */
    public final double theta() {
        return coordinates.length > 2 ? coordinates[2] : 0;
    }

    /** A copy. */
    public final double[] coordinates() {
        return coordinates.clone();
    }

    /** The mole fraction of component 2. */
    public abstract double x();

    /** The mole fractions, in the order in which the components were given. */
    public final List<Double> composition() {
        Double[] fractions = new Double[reduced.givenComponents()];
        Arrays.fill(fractions, 0.0);
        for (int place = 0; place < reduced.components(); place++) {
            fractions[reduced.given(place)] = Math.exp(logFraction(place));
        }
        return List.of(fractions);
    }

    /** The mean molar mass of a homologue, in standard deviations from the parent's. */
    public double mass() {
        return 0;
    }

    /** The reduced pressure. In a cold liquid it is a small difference of large terms: see {@link #pressureNoise}. */
    public final double pressure() {
        return idealPressure() * compressibility;
    }

    /** ln p, which keeps its digits in a vapour whose density underflows. */
    public final double logPressure() {
        double perOdds = reduced.pressureUnit * temperature * Math.max(eta, gap) / meanSize;
        return Math.min(logitEta(), 0) + Math.log(perOdds * compressibility);
    }

    /** The reduced pressure of an ideal gas of this density. */
    public final double idealPressure() {
        return reduced.pressureUnit * temperature * eta * inverseMeanSize;
    }

    /** Z, which is lost to rounding as the pressure is. */
    public final double compressibility() {
        return compressibility;
    }

    /** dp/d(logit η) at constant T and composition over the ideal gas's pressure, if it is ready for second derivatives. */
    public final double stiffness() {
        return gap * bulkModulus();
    }

    /** How far a pressure lies above this phase's, over that of the ideal gas. A gas is judged by logarithms. */
    public final double shortfall(double logP) {
        return gaseous()
                ? compressibility * Math.expm1(logP - logPressure())
                : Math.exp(logP) / idealPressure() - compressibility;
    }

    /** The Gibbs energy per particle over kT. */
    public final double gibbs() {
        return meanSize * work(potentials());
    }

    /** About how far rounding can move the pressure, or the grand potential in the same units. */
    public final double pressureNoise() {
        return idealPressure() * potentialNoise();
    }

    /** About how far rounding can move a chemical potential, in units of kT. */
    public final double potentialNoise() {
        return ROUNDING * (4 + largestTerms());
    }

    /** How far its logit η lies above the critical one of its composition. */
    public final double aboveCritical() {
        return logitEta() - reduced.criticalLogitEta(coordinates);
    }

    /** Whether it is a gas whose pressure is best known by its logarithm. */
    public final boolean gaseous() {
        return aboveCritical() < -GAS_MARGIN;
    }

    /**
     * Whether the pressure and its slope have both died away, as between the gas and the liquid of Dieterici's equation.
     * There rounding alone would make a spinodal. It must be ready for second derivatives.
     */
    public final boolean limp() {
        return Math.abs(compressibility) + Math.abs(bulkModulus()) < LIMP;
    }

    /** Whether the model holds here. */
    public final boolean inRange() {
        return !reduced.truncated()
                || (tau() <= reduced.model.maxTau() && logitEta() <= TRUNCATED_LOGIT_ETA && !artificial());
    }

    /** Whether this is a liquid so dense that it is an artefact of a fitted model. */
    public final boolean artificial() {
        return packing() > reduced.validity.densest();
    }

    /**
     * Whether this is a liquid of a fitted model that hardly stiffens under compression, unlike any real one. It is on
     * its way to the artificial liquid, and may split in ways that are artefacts too.
     */
    public final boolean softens() {
        if (!reduced.validity.limited() || packing() < SOFTENING * reduced.validity.densest()) {
            return false;
        }
        double here = logitEta();
        int ready = Math.max(2, order);
        double denser = at(logT, here + 1e-4, coordinates, 2).bulkModulus();
        return denser < at(logT, here, coordinates, ready).bulkModulus() * (1 + SOFT_EXPONENT * 1e-4 * gap);
    }

    /** The packing fraction y. */
    public double packing() {
        return eta * reduced.model.maxPacking();
    }

    /** The derivative of ψ/kT with respect to one moment. Phases in equilibrium share them all. */
    public final double potential(int moment) {
        return potentials()[moment];
    }

    /** All of them, valid until the phase moves. Nobody writes to the array. */
    public final double[] potentials() {
        if (!hasPotentials) {
            setPotentials(potentials);
            hasPotentials = true;
        }
        return potentials;
    }

    /** How unlike another phase is, on the scale of {@link Landau}'s s. */
    public final double separation(Phase other) {
        double[] here = new double[coordinates.length + 1];
        double[] there = new double[here.length];
        locate(here);
        other.locate(there);
        return MathArrays.distance(here, there);
    }

    /** The power of 1/(1 − η) as which the repulsion grows here, for a phase that is ready for second derivatives. */
    public double poleOrder() {
        return Math.max(1, reduced.asymptotes.poleOrder() * eta);
    }

    public abstract Hessian newHessian();

    /** One of the moments, over B. */
    public abstract double moment(int index);

    /** Potentials summed over its moments, per unit of η. */
    public abstract double work(double[] ofMoments);

    /** The mole fraction of the component at a place, counted from 0. A trace is no rarer than about 1e-48. */
    public abstract double fraction(int place);

    /** The logarithm of its true mole fraction. */
    public abstract double logFraction(int place);

    /** Sets logit η and then 2√φ of each component, so that a trace counts for little, and a homologue's mean mass. */
    public abstract void locate(double[] place);

    /** The size of the logarithms that enter the potentials, and cancel only in their sum. */
    public abstract double cancellingTerms();

    /** Sets the coordinates of the ideal gas that has these potentials, with ln η for logit η. It leaves this phase in no state. */
    public abstract void idealGas(double[] ofMoments, double[] gas);

    /** α/η: the one-fluid attraction over kT, per unit of η. */
    public abstract double tau();

    /** Returns T. */
    abstract double setTemperature(double newLogT);

    /** Takes the coordinates after the first, and tells whether they are new. */
    abstract boolean compose(double[] composition);

    /** Works out the residual energy up to an order, and returns Z. */
    abstract double evaluate(int newOrder);

    /** The size of the terms that a residual potential is the sum of. */
    abstract double largestTerms();

    abstract void setPotentials(double[] out);

    /** (∂p/∂ρ)/kT at constant composition. */
    abstract double bulkModulus();
}
