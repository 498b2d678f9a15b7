package phaseatlas.thermo;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import phaseatlas.fluid.CriticalConstants;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Feed;
import phaseatlas.fluid.Scale;
import phaseatlas.fluid.models.Asymptotes;
import phaseatlas.fluid.models.ReducedCriticalPoint;
import phaseatlas.fluid.models.StateVariables;
import phaseatlas.fluid.models.Validity;

/**
 * A fluid in the solver's units, as the algorithms for any number of components see it. The size of the component that
 * T and p are reduced by is 1, densities are fractions of close packing, and energies are in kT.
 *
 * <p>A {@link Phase} has {@link #dimension} coordinates: logit η; logit φ, the logarithm of the volume that all other
 * components fill over that of the first; and tilts, which shift the make-up of those others away from the parent's.
 */
public abstract sealed class ReducedFluid permits ReducedMixture, ReducedFeed {
    /** The logit φ of a start that is all but one component. */
    static final double NEARLY_PURE = 6;

    /** Coexistence lines stop at this part of the lowest critical temperature, where p is below 1e-27. */
    static final double COLD = 0.05;

    public final EquationOfState model;
    public final Asymptotes asymptotes;
    public final Validity validity;
    final CriticalConstants critical;

    /** Turns p/kT in the solver's units into reduced p/T. */
    final double pressureUnit;

    /** Counts the changes of the parameters, after which a phase must be worked out again. */
    int version;

    private final boolean truncated;

    ReducedFluid(EquationOfState model, boolean quadraticSize) {
        this.model = model;
        critical = CriticalConstants.of(model);
        asymptotes = quadraticSize ? model.asymptotes().withoutZeroKelvinLine() : model.asymptotes();
        validity = model.validity();
        truncated = validity.limited() || Double.isFinite(model.maxTau());
        pressureUnit = 1 / (critical.eta() * critical.compressibility());
    }

    /** A binary on the map gets the unrolled kernels. */
    public static ReducedFluid of(Feed feed) {
        return feed.binary().isPresent() ? new ReducedMixture(feed.mixture()) : ReducedFeed.of(feed);
    }

    /** The physical units, where it has any. */
    public abstract Optional<Scale> scale();

    /** A workspace for one phase at a time. */
    public abstract Phase newPhase();

    /** A homologue counts as one. */
    public abstract int components();

    public abstract int dimension();

    /** How many of the coordinates a trial phase may change. */
    public int trialDimension() {
        return dimension();
    }

    /** Whether a component is a distribution. */
    public boolean polydisperse() {
        return false;
    }

    /** How many the user gave. Any that a feed lacks are left out here. */
    public int givenComponents() {
        return components();
    }

    /** Where the component at a place stands among those that the user gave. */
    public int given(int place) {
        return place;
    }

    /** b of the component at a place, counted from 0. */
    public abstract double size(int place);

    /** Of a component, counted from 1. That of a homologue's mean member stands for it. */
    public abstract ReducedCriticalPoint criticalPoint(int component);

    /** The logit η that divides gases from liquids, for the composition in these coordinates. */
    public abstract double criticalLogitEta(double[] coordinates);

    /** The same for the parent's distribution. */
    public abstract double criticalLogitEta(double logitPhi);

    /** Sets the coordinates after the first from the logarithms of the components' amounts, in any unit. */
    public abstract void compose(double[] logAmounts, double[] coordinates);

    /** The reverse of that, up to a constant. */
    public abstract void decompose(double[] coordinates, double[] logAmounts);

    /** That of a homologue. Otherwise its variance is 0. */
    public Distribution distribution() {
        return Distribution.DEFAULT;
    }

    /** The compositions from which a denser phase is sought. Those that are all but one component come first. */
    public abstract List<double[]> trialCompositions();

    /** The temperature down to which coexistence lines are followed. */
    public double coldest() {
        return (validity.limited() ? validity.coldest() : COLD) * lowestCriticalTemperature();
    }

    /** Whether the model holds in a range only, as a truncated series or a fit does. */
    public final boolean truncated() {
        return truncated;
    }

    public final double criticalTemperature(int component) {
        return criticalPoint(component).temperature();
    }

    public final double criticalPressure(int component) {
        return criticalPoint(component).pressure();
    }

    public final double lowestCriticalTemperature() {
        return -greatest(point -> -point.temperature());
    }

    public final double highestCriticalTemperature() {
        return greatest(ReducedCriticalPoint::temperature);
    }

    public final double lowestCriticalPressure() {
        return -greatest(point -> -point.pressure());
    }

    public final double highestCriticalPressure() {
        return greatest(ReducedCriticalPoint::pressure);
    }

    /** The T of {@link StateVariables} at a reduced one. */
    public final double modelTemperature(double temperature) {
        return temperature * (4 * model.maxPacking() / critical.tau());
    }

    /** μ/kT of the component at a place, from the potentials of the moments. It is linear in them. */
    public final double chemicalPotential(int place, double[] potentials) {
        return size(place) * (place == 0 ? potentials[0] : potentials[0] + potentials[place]);
    }

    private double greatest(ToDoubleFunction<ReducedCriticalPoint> quantity) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (int component = 1; component <= components(); component++) {
            greatest = Math.max(greatest, quantity.applyAsDouble(criticalPoint(component)));
        }
        return greatest;
    }
}
