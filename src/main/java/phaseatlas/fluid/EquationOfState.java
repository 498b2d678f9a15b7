package phaseatlas.fluid;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import phaseatlas.fluid.models.Asymptotes;
import phaseatlas.fluid.models.Placement;
import phaseatlas.fluid.models.PureCriticalPoint;
import phaseatlas.fluid.models.ReducedCriticalPoint;
import phaseatlas.fluid.models.ResidualModel;
import phaseatlas.fluid.models.Species;
import phaseatlas.fluid.models.Validity;
import phaseatlas.fluid.saft.Molecule;

/**
 * A model as a user chooses it: its name, its residual Helmholtz energy, and the properties in which models differ.
 *
 * <p>η = y/{@link #maxPacking()} runs from 0 to 1, with the packing fraction y = bρ/4. τ = a/(RT·η/ρ) measures the
 * attraction. Implementations are immutable, and equal when they describe the same fluid.
 */
public interface EquationOfState {
    /** The highest derivative asked for: telling a tricritical point from a nearby end point takes the sixth. */
    int MAX_ORDER = 6;

    /**
     * A number of the model that a slider can move.
     *
     * @param name as on the command line, in {@code --set name=value}
     * @param label as beside its slider
     */
    record Parameter(String name, String label, double value, double from, double to) {}

    /** The name on the command line and in files. */
    String id();

    /** The name shown to people. */
    String title();

    /** The packing fraction y at which η = 1. */
    double maxPacking();

    /** The one function from which all else follows. */
    ResidualModel residualModel();

    /** The two species of a binary at a place on the map, with these acentric factors. */
    default List<Species> species(Placement place, double omega1, double omega2) {
        return List.of(
                new Species(1, 1, List.of(omega1)),
                new Species(Placement.ratio(place.xi()), Placement.ratio(place.zeta()), List.of(omega2)));
    }

    /** Any number of real substances, with every k_ij 0. */
    default Fluid fluid(List<Substance> substances) {
        throw new BadInputException(
                title() + " takes two components only. For " + substances.size() + ", choose pr, srk or pcsaft");
    }

    /** Those of component 1 alone. The result is not thread-safe. */
    PureCriticalPoint.Isotherms isotherms();

    /** The coefficients of component 1's residual energy at infinite T, in rising powers of η up to an order. */
    default double[] virialSeries(int order) {
        throw new BadInputException(title() + " has no pure fluid of its own");
    }

    /** √(a(T)/a(T_c)) of a substance with the acentric factor ω. */
    default double attractionRoot(double temperatureOverCritical, double omega) {
        return 1;
    }

    default Asymptotes asymptotes() {
        return Asymptotes.ONE_FLUID;
    }

    default Validity validity() {
        return Validity.UNLIMITED;
    }

    /** That of component 2 at a place on the map, if it has one there. By default it follows by corresponding states. */
    default Optional<ReducedCriticalPoint> secondCriticalPoint(double zeta, double xi) {
        return Optional.of(new ReducedCriticalPoint(
                Placement.ratio(xi) * (1 + zeta) / (1 - zeta),
                Placement.ratio(zeta),
                CriticalConstants.of(this).eta()));
    }

    /** Whether the model is one for real substances. */
    default boolean describesSubstances() {
        return usesAcentricFactor() || describesMolecules();
    }

    /** The two molecules of a model that has parameters of its own for each substance. Any other has none. */
    default List<Molecule> molecules() {
        return List.of();
    }

    /** The model for two other molecules. */
    default EquationOfState withMolecules(Molecule first, Molecule second) {
        throw new BadInputException(title() + " has no parameters of molecules");
    }

    /** Whether it describes substances so, and knows them by their names alone. */
    default boolean describesMolecules() {
        return !molecules().isEmpty();
    }

    /** Those molecules with the critical points that the model gives them, which set the physical units. */
    default List<Substance> substances() {
        return List.of();
    }

    /** Where they stand on the map. The marker may leave that ζ, but not that ξ. */
    default Optional<Placement> ownPlace() {
        return Optional.empty();
    }

    /** The model for two substances. Molecules that it has already keep their parameters. */
    default EquationOfState forPair(Substance first, Substance second) {
        return withAcentricFactors(first.omega(), second.omega());
    }

    /** Whether it describes substances by their critical constants and acentric factors. */
    default boolean usesAcentricFactor() {
        return false;
    }

    /** The model for components with these acentric factors, if its formula holds them itself. */
    default EquationOfState withAcentricFactors(double first, double second) {
        return this;
    }

    /** The acentric factor that the formula itself holds for component 1 or 2, if any. */
    default OptionalDouble ownAcentricFactor(int component) {
        return OptionalDouble.empty();
    }

    /** The largest τ at which the model holds. It is finite for a truncated series, which then has no pole either. */
    default double maxTau() {
        return Double.POSITIVE_INFINITY;
    }

    /** Whether the components may differ in size, as the members of a homologue do. */
    default boolean allowsUnequalSizes() {
        return true;
    }

    /** Whether b may be quadratic in the mole fractions, with an l_ij. */
    default boolean takesLij() {
        return false;
    }

    /** Whether component 2 may be a homologous series. */
    default boolean allowsHomologue() {
        return allowsUnequalSizes() && !usesAcentricFactor();
    }

    default List<Parameter> parameters() {
        return List.of();
    }

    /** The model with another value of one of its {@link #parameters}. */
    default EquationOfState withParameter(String name, double value) {
        throw new BadInputException("The model " + id() + " has no parameter " + name + ". It has "
                + (parameters().isEmpty()
                        ? "none"
                        : String.join(
                                ", ", parameters().stream().map(Parameter::name).toList())));
    }

    /** Whether it is compiled from its {@link #formula}, as a user's own equation and some built-in ones are. */
    default boolean isCompiled() {
        return false;
    }

    /** A text for {@link Models#typed} that gives this model, if one can. */
    default Optional<String> formula() {
        return Optional.empty();
    }
}
