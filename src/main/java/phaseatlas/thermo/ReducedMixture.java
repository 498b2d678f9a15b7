package phaseatlas.thermo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.OneFluidModel;
import phaseatlas.fluid.Scale;
import phaseatlas.fluid.Series;
import phaseatlas.fluid.StabilityTest;
import phaseatlas.fluid.models.Asymptotes;
import phaseatlas.fluid.models.HelmholtzModel;
import phaseatlas.fluid.models.QuadraticSize;
import phaseatlas.fluid.models.ReducedCriticalPoint;
import phaseatlas.fluid.models.Validity;

/**
 * A binary or a solvent with a homologue, with what only they have: a place on the map, and limits for their types.
 * The map moves it about the λ–ζ plane with {@link #place}, so it is not thread-safe.
 */
public final class ReducedMixture extends ReducedFluid {
    /**
     * At ζ = ξ = 0 critical lines cross, and which ends belong together is undefined. The solver takes the limit from
     * this far to the side.
     */
    private static final double LEAST_ASYMMETRY = 1e-7;

    /** The logit φ and tilt of the dense starts. Very unequal sizes can put a third liquid between the pure ones. */
    private static final List<double[]> LIQUIDS = starts();

    /** A homologue may also shed either end of its range, or a solution of its heavy members. */
    private static final List<double[]> FRACTIONS = starts(12, 4, 12, -4, -1.5, 1.5);

    /** A truncated series has further liquids near the edge of its range. */
    private static final List<double[]> TRUNCATED = starts(2, 0, -2, 0);

    /** Times the higher critical pressure, as is the next. */
    private static final double COUNTED_PRESSURE = 100;

    private static final double PRESSURE_LIMIT = 1000;

    /** In ln T. Higher derivatives, and other densities, overflow a little sooner than those that are tried. */
    private static final double OVERFLOW_MARGIN = 0.4;

    /** A trace of this logit φ is not ideal to within that only if it bonds to itself. */
    private static final double CHAINED = 40;

    private static final double IDEAL_TRACE = 1e-3;
    /** Times the higher critical temperature. */
    private static final double SPURIOUS = 0.04;

    private static final double FADED = 0.1;
    private static final double LIQUID = 0.7;

    /** Stands for T = 0, at which a(T) may be infinite. */
    private static final double ZERO_KELVIN = 1e-60;

    final @Nullable Tilt tilt;

    /** b of the mean member, and its change per standard deviation of mass. */
    public final double size;

    final double inverseSize;
    public final double logSize;
    public final double sizeSpread;

    private final Mixture mixture;

    /** Component 1's critical temperature in K, where k_ij has a slope. */
    private final double kelvin;

    private final double omega1;
    private final double omega2;

    /** The change of √a/b per standard deviation of mass, relative to the mean member's. */
    final double attractionSpread;

    /** b is less than linear by this times x₁x₂. */
    final double overlap;

    /** The model's own parameters of the pair. */
    final List<Double> unlike;

    private final ReducedCriticalPoint first;
    private final double firstLogitEta;

    /** Component 2's critical logit η as the mixture was made. It hardly moves with ζ, and only guides searches. */
    private final double secondLogitEta;

    private @Nullable ReducedCriticalPoint second;

    private double zeta;
    private double lambda;

    private double leastLogT = Double.NaN;

    /** Coexisting and trial phases ask for the same temperature in turn. */
    private final Attraction cached = new Attraction();

    private double cachedLogT = Double.NaN;

    public ReducedMixture(Mixture mixture) {
        super(mixture.model(), mixture.interaction().lij() != 0);
        this.mixture = mixture;
        kelvin = mixture.interaction().slope() == 0
                ? 0
                : mixture.scale().orElseThrow().kelvin();
        omega1 = mixture.omega(1);
        omega2 = mixture.omega(2);
        size = (1 + mixture.xi()) / (1 - mixture.xi());
        inverseSize = 1 / size;
        overlap = mixture.interaction().lij() * (1 + size);
        logSize = Math.log(size);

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
        unlike = overlap != 0 || model.residualModel().canBond(0, 1)
                ? mixture.fluid().unlike(0, 1)
                : List.of();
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

    @Override
    public Optional<Scale> scale() {
        return mixture.scale();
    }

    @Override
    public int components() {
        return 2;
    }

    @Override
    public int dimension() {
        return polydisperse() ? 3 : 2;
    }

    @Override
    public int trialDimension() {
        return fractionates() ? 3 : 2;
    }

    @Override
    public double size(int place) {
        return place == 0 ? 1 : size;
    }

    @Override
    public void compose(double[] logAmounts, double[] coordinates) {
        coordinates[1] = logAmounts[1] - logAmounts[0] + logSize;
    }

    @Override
    public void decompose(double[] coordinates, double[] logAmounts) {
        logAmounts[0] = 0;
        logAmounts[1] = coordinates[1] - logSize;
    }

    @Override
    public Distribution distribution() {
        return mixture.distribution();
    }

    @Override
    public List<double[]> trialCompositions() {
        return fractionates() ? FRACTIONS : truncated() ? TRUNCATED : LIQUIDS;
    }

    /** The nearly pure and the even composition, and further ones by logit φ and tilt. */
    private static List<double[]> starts(double... further) {
        List<double[]> starts = new ArrayList<>();
        for (double logitPhi : new double[] {NEARLY_PURE, -NEARLY_PURE, 0}) {
            starts.add(new double[] {0, logitPhi});
        }
        for (int i = 0; i < further.length; i += 2) {
            starts.add(new double[] {0, further[i], further[i + 1]});
        }
        return List.copyOf(starts);
    }

    @Override
    public boolean polydisperse() {
        return tilt != null;
    }

    /** Whether a trial phase may have another distribution than the parent. */
    public boolean fractionates() {
        return tilt != null && mixture.stability() == StabilityTest.EXACT;
    }

    @Override
    public BinaryPhase newPhase() {
        if (overlap != 0) {
            return new GeneralPhase(this, QuadraticSize.of((OneFluidModel) model, omega1, omega2));
        }
        return model instanceof HelmholtzModel general
                ? new GeneralPhase(this, general)
                : new OneFluidPhase(this, (OneFluidModel) model);
    }

    @Override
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

    /** Half way between the components' critical logits of η. */
    public double criticalLogitEta() {
        return (firstLogitEta + secondLogitEta) / 2;
    }

    @Override
    public double criticalLogitEta(double[] coordinates) {
        return criticalLogitEta(coordinates[1]);
    }

    @Override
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
        Hessian hessian = phase.newHessian();
        return DoubleStream.of(-Phase.PURE, -1, 0, 1, Phase.PURE).anyMatch(logitPhi -> {
            double potential = phase.at(logT, 1, logitPhi, 2).potential(1);
            return !Double.isFinite(potential + hessian.update().determinant());
        });
    }

    /**
     * Whether it is so cold that a component bonds into all but endless chains. Then it has no entropy of mixing left
     * but what rounding makes of it, and soon even the rarest trace that a phase can hold bonds to itself.
     */
    public boolean chained(double logT) {
        if (asymptotes.linearInInverseTemperature() || validity.limited()) {
            return false;
        }
        Phase phase = newPhase();
        Hessian hessian = phase.newHessian();
        return IntStream.of(0, 1).anyMatch(trace -> {
            phase.at(logT, 1, trace == 0 ? CHAINED : -CHAINED, 2);
            return Math.abs(hessian.update().entries[1][1] * size(trace) / phase.meanSize - 1) > IDEAL_TRACE;
        });
    }

    /** Whether it is so cold that a fitted model gives one substance liquids of many densities. */
    public boolean spuriousLiquids(double logT) {
        return validity.limited() && Math.exp(logT) < SPURIOUS * highestCriticalTemperature();
    }

    /** The logit φ of a phase with the parent's distribution and this mole fraction. */
    public double logitPhiOf(double x) {
        return Math.log(x / (1 - x)) + logSize;
    }

    /** A detached line whose ends are all colder than this does not count for the type. */
    public double tMin() {
        return model.describesSubstances() && mixture.chosenTMin().isEmpty()
                ? Validity.T_MIN * lowestCriticalTemperature()
                : mixture.tMin();
    }

    /** Nor does one that stays above this pressure. */
    public double countedPressure() {
        return validity.limited() ? validity.highestPressure() : COUNTED_PRESSURE * highestCriticalPressure();
    }

    /** It stays above where rounding hides a line. */
    @Override
    public double coldest() {
        double lower = lowestCriticalTemperature();
        return validity.limited()
                ? super.coldest()
                : Math.max(super.coldest(), Math.min(lower / 2, Math.sqrt(Math.exp(leastLogT()) * lower)));
    }

    /** The λ at which a close-packed liquid at T = 0 neither gains nor loses by mixing: zero if a is constant. */
    public double zeroKelvinLambda(double atZeta) {
        double root1 = model.attractionRoot(ZERO_KELVIN, omega1);
        double root2 = model.attractionRoot(ZERO_KELVIN * (1 - atZeta) / (size * (1 + atZeta) + ZERO_KELVIN), omega2);
        return (root1 - root2) * ((1 + atZeta) * root2 - (1 - atZeta) * root1) / (2 * root1 * root2)
                - drift(atZeta, 0)
                + 0.0;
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
        return 2 * highestCriticalPressure();
    }

    public double pressureLimit() {
        return PRESSURE_LIMIT * highestCriticalPressure();
    }

    /** Whether a component is so hot that its a(T) has all but faded, in a corner too sharp for nested differences. */
    public boolean faded(double temperature) {
        return Math.min(
                        model.attractionRoot(temperature, omega1),
                        model.attractionRoot(temperature / correspondingTemperature(), omega2))
                < FADED;
    }

    double zeta() {
        return zeta;
    }

    /** At a reduced T. The marker's is that at {@link Interaction#REFERENCE_KELVIN}. */
    double lambda(double temperature) {
        return kelvin == 0 ? lambda : lambda + drift(zeta, temperature);
    }

    private double drift(double atZeta, double temperature) {
        return mixture.interaction().drift(temperature * kelvin) * Math.sqrt(1 - atZeta * atZeta);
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
                    lambda(temperature),
                    attractionSpread,
                    model.attractionRoot(temperature, omega1),
                    model.attractionRoot(temperature * ((1 - zeta) / (size * (1 + zeta))), omega2));
        }
        return cached;
    }
}
