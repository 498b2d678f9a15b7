package phaseatlas.thermo;

import phaseatlas.fluid.OneFluidModel;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.CriticalConstants;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Series;
import phaseatlas.fluid.StabilityTest;
import phaseatlas.fluid.models.Asymptotes;
import phaseatlas.fluid.models.HelmholtzModel;
import phaseatlas.fluid.models.ReducedCriticalPoint;
import phaseatlas.fluid.models.Validity;

/**
 * A mixture in the solver's units: b₁ = 1, densities as fractions of close packing, and attractions in units of kT.
 * The map moves it about the λ–ζ plane with {@link #place}, so it is not thread-safe.
 */
public final class ReducedMixture {
    /**
     * At ζ = ξ = 0 critical lines cross, and which ends belong together is undefined. The solver takes the limit from
     * this far to the side.
     */
    private static final double LEAST_ASYMMETRY = 1e-7;

    /** Coexistence lines stop at this part of the lower critical temperature, where p is below 1e-27. */
    private static final double COLD = 0.05;

    /** Times the higher critical pressure, as is the next. */
    private static final double COUNTED_PRESSURE = 100;

    private static final double PRESSURE_LIMIT = 1000;

    /** In ln T. Higher derivatives, and other densities, overflow a little sooner than those that are tried. */
    private static final double OVERFLOW_MARGIN = 0.4;

    private static final double FADED = 0.1;
    private static final double LIQUID = 0.7;

    /** Stands for T = 0, at which a(T) may be infinite. */
    private static final double ZERO_KELVIN = 1e-60;

    public final EquationOfState model;
    public final Asymptotes asymptotes;
    public final Validity validity;
    final CriticalConstants critical;
    final @Nullable Tilt tilt;

    /** b of the mean member, and its change per standard deviation of mass. */
    public final double size;

    final double inverseSize;
    public final double logSize;
    public final double sizeSpread;

    /** Turns p/kT in the solver's units into reduced p/T. */
    final double pressureUnit;

    private final Mixture mixture;

    private final boolean truncated;
    private final double omega1;
    private final double omega2;

    /** The change of √a/b per standard deviation of mass, relative to the mean member's. */
    final double attractionSpread;

    private final ReducedCriticalPoint first;
    private final double firstLogitEta;

    /** Component 2's critical logit η as the mixture was made. It hardly moves with ζ, and only guides searches. */
    private final double secondLogitEta;

    private @Nullable ReducedCriticalPoint second;

    private double zeta;
    private double lambda;
    private int version;
    private double leastLogT = Double.NaN;

    /** Coexisting and trial phases ask for the same temperature in turn. */
    private final Attraction cached = new Attraction();

    private double cachedLogT = Double.NaN;

    public ReducedMixture(Mixture mixture) {
        this.mixture = mixture;
        model = mixture.model();
        critical = CriticalConstants.of(model);
        asymptotes = model.asymptotes();
        validity = model.validity();
        truncated = validity.limited() || Double.isFinite(model.maxTau());
        omega1 = mixture.omega(1);
        omega2 = mixture.omega(2);
        size = (1 + mixture.xi()) / (1 - mixture.xi());
        inverseSize = 1 / size;
        logSize = Math.log(size);
        pressureUnit = 1 / (critical.eta() * critical.compressibility());
        Series series = mixture.series();
        double mean = mixture.distribution().mean();
        double deviation = Math.sqrt(mixture.distribution().variance());
        tilt = mixture.polydisperse() ? Tilt.of(mixture.distribution()) : null;
        sizeSpread = size * deviation * series.b1() / series.b(mean);
        attractionSpread = size * deviation * series.a1() / series.rootA(mean) - sizeSpread;
        boolean symmetric = Math.abs(mixture.zeta()) < LEAST_ASYMMETRY && Math.abs(mixture.xi()) < LEAST_ASYMMETRY;
        double side = mixture.zeta() != 0 ? mixture.zeta() : mixture.xi();
        zeta = symmetric ? Math.copySign(LEAST_ASYMMETRY, side) : mixture.zeta();
        lambda = mixture.lambda();
        first = new ReducedCriticalPoint(1, 1, critical.eta());
        firstLogitEta = first.logitEta();
        secondLogitEta = criticalPoint(2).logitEta();
    }

    /** The mixture as it was before any {@link #place}. */
    public Mixture mixture() {
        return mixture;
    }

    public void place(double newZeta, double newLambda) {
        if (newZeta != zeta || newLambda != lambda) {
            second = newZeta == zeta ? second : null;
            zeta = newZeta;
            lambda = newLambda;
            version++;
            cachedLogT = Double.NaN;
        }
    }

    public boolean polydisperse() {
        return tilt != null;
    }

    /** Whether a trial phase may have another distribution than the parent. */
    public boolean fractionates() {
        return tilt != null && mixture.stability() == StabilityTest.EXACT;
    }

    /** A workspace for one phase at a time. */
    public Phase newPhase() {
        return model instanceof HelmholtzModel general ? new GeneralPhase(this, general) : new OneFluidPhase(this, (OneFluidModel) model);
    }

    /** Of component 1 or 2. That of a homologue's mean member stands for it. */
    public ReducedCriticalPoint criticalPoint(int component) {
        if (component == 1) {
            return first;
        }
        if (second == null) {
            second = mixture.secondCriticalPoint(zeta);
        }
        return second;
    }

    /** Component 2's T_c by corresponding states, which holds for every one-fluid model. */
    private double correspondingTemperature() {
        return size * (1 + zeta) / (1 - zeta);
    }

    public double criticalTemperature(int component) {
        return criticalPoint(component).temperature();
    }

    public double criticalPressure(int component) {
        return criticalPoint(component).pressure();
    }

    /** Half way between the components' critical logits of η. */
    public double criticalLogitEta() {
        return (firstLogitEta + secondLogitEta) / 2;
    }

    /** The same for one composition, where it divides gases from liquids. */
    public double criticalLogitEta(double logitPhi) {
        double difference = secondLogitEta - firstLogitEta;
        return difference == 0 ? secondLogitEta : firstLogitEta + difference / (1 + Math.exp(-logitPhi));
    }

    /** A critical phase that is denser than this is one between two liquids. */
    public double liquidLogitEta(double logitPhi) {
        return criticalLogitEta(logitPhi) + LIQUID;
    }

    /** The ln T that stands for T = 0, as any colder rounding hides whether a phase is stable; or where a fit ends. */
    public double leastLogT() {
        if (validity.limited()) {
            return Math.log(coldest());
        }
        if (Double.isNaN(leastLogT)) {
            double logT = -Math.log(Asymptotes.STRONGEST) / asymptotes.coldExponent();
            // A Boltzmann factor overflows the sooner, the stronger this mixture's attraction is.
            while (!asymptotes.linearInInverseTemperature() && logT < -1 && overflows(logT - OVERFLOW_MARGIN)) {
                logT += OVERFLOW_MARGIN / 2;
            }
            leastLogT = logT;
        }
        return leastLogT;
    }

    private boolean overflows(double logT) {
        Phase phase = newPhase();
        Hessian hessian = new Hessian(phase);
        return DoubleStream.of(-Phase.PURE, -1, 0, 1, Phase.PURE).anyMatch(logitPhi -> {
            double potential = phase.at(logT, 1, logitPhi, 0, 2).potential(1);
            return !Double.isFinite(potential + hessian.update().determinant());
        });
    }

    /** The logit φ of a phase with the parent's distribution and this mole fraction. */
    public double logitPhiOf(double x) {
        return Math.log(x / (1 - x)) + logSize;
    }

    /** A detached line whose ends are all colder than this does not count for the type. */
    public double tMin() {
        return model.describesSubstances() && mixture.chosenTMin().isEmpty()
                ? Validity.T_MIN * Math.min(1, criticalTemperature(2))
                : mixture.tMin();
    }

    /** Nor does one that stays above this pressure. */
    public double countedPressure() {
        return validity.limited() ? validity.highestPressure() : COUNTED_PRESSURE * Math.max(1, criticalPressure(2));
    }

    /** The temperature down to which coexistence lines are followed. */
    public double coldest() {
        double lower = Math.min(1, criticalTemperature(2));
        return validity.limited()
                ? validity.coldest() * lower
                : Math.max(COLD * lower, Math.min(lower / 2, Math.sqrt(Math.exp(leastLogT()) * lower)));
    }

    /** The λ at which a close-packed liquid at T = 0 neither gains nor loses by mixing: zero if a is constant. */
    public double zeroKelvinLambda(double atZeta) {
        double root1 = model.attractionRoot(ZERO_KELVIN, omega1);
        double root2 = model.attractionRoot(ZERO_KELVIN * (1 - atZeta) / (size * (1 + atZeta) + ZERO_KELVIN), omega2);
        return (root1 - root2) * ((1 + atZeta) * root2 - (1 - atZeta) * root1) / (2 * root1 * root2) + 0.0;
    }

    /**
     * Whether a homologue is under such pressure that the one-fluid rule sorts its members by size. That happens to
     * the narrowest distribution sooner or later, so an end point up there must not change the type.
     */
    public boolean abovePressureLimit(double pressure) {
        return polydisperse() && pressure > pressureLimit();
    }

    /** Well above any pressure at which a vapour takes part. */
    public double compressedPressure() {
        return 2 * Math.max(1, criticalPressure(2));
    }

    public double pressureLimit() {
        return PRESSURE_LIMIT * Math.max(1, criticalPressure(2));
    }

    /** Whether a component is so hot that its a(T) has all but faded, in a corner too sharp for nested differences. */
    public boolean faded(double temperature) {
        return Math.min(
                        model.attractionRoot(temperature, omega1),
                        model.attractionRoot(temperature / correspondingTemperature(), omega2))
                < FADED;
    }

    /** Whether the model holds in a range only, as a truncated series or a fit does. */
    public boolean truncated() {
        return truncated;
    }

    double zeta() {
        return zeta;
    }

    double lambda() {
        return lambda;
    }

    int version() {
        return version;
    }

    /** Valid until the next call. */
    Attraction attraction(double logT) {
        if (logT != cachedLogT) {
            cachedLogT = logT;
            double temperature = Math.exp(logT);
            cached.set(
                    temperature,
                    critical.tau(),
                    zeta,
                    lambda,
                    attractionSpread,
                    model.attractionRoot(temperature, omega1),
                    model.attractionRoot(temperature * ((1 - zeta) / (size * (1 + zeta))), omega2));
        }
        return cached;
    }
}
