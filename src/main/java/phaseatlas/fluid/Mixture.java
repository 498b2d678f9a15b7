package phaseatlas.fluid;

import static phaseatlas.fluid.models.Placement.contrast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import phaseatlas.fluid.models.Placement;
import phaseatlas.fluid.models.ReducedCriticalPoint;
import phaseatlas.fluid.models.Species;
import phaseatlas.fluid.models.Validity;
import phaseatlas.fluid.saft.Molecule;

/**
 * Everything that decides a phase diagram. Each {@code with} method is one control's move: it says what it holds, and
 * throws {@link BadInputException} for a mixture that cannot exist. ζ, λ and ξ are those of the member of mean mass.
 *
 * @param substances none, or the real pair that gives the acentric factors and the physical units
 * @param physical whether the solvent was given in physical units
 * @param chosenTMin the user's t-min, if any
 * @param interaction the pair's parameters. Its k_ij follows from ζ and λ
 */
public record Mixture(
        EquationOfState model,
        double zeta,
        double lambda,
        double xi,
        Series series,
        Distribution distribution,
        StabilityTest stability,
        List<Substance> substances,
        boolean physical,
        OptionalDouble chosenTMin,
        Interaction interaction) {
    /** Far enough for k_d = −9; the map shows λ down to −1. */
    public static final double MIN_LAMBDA = -10;

    private static final double HOMOLOGUE_T_MIN = 0.05;

    /** What writing ζ and ξ in a file or a field may change. */
    private static final double ROUNDING = 1e-9;

    public Mixture {
        xi = model.ownPlace().map(Placement::xi).orElse(xi);
        substances = substances.isEmpty() ? model.substances() : substances;
        BadInputException.require(Math.abs(zeta) < 1, "ζ (zeta)", zeta, "between -1 and 1, both excluded");
        BadInputException.require(Math.abs(xi) < 1, "ξ (xi)", xi, "between -1 and 1, both excluded");
        BadInputException.require(lambda >= MIN_LAMBDA && lambda <= 1, "λ (lambda)", lambda, "from -10 to 1");
        chosenTMin.ifPresent(t -> BadInputException.require(t >= 0, "t-min", t, "at least 0"));
        for (double mass : new double[] {distribution.lightest(), distribution.heaviest()}) {
            BadInputException.require(
                    series.rootA(mass) > 0, "a0 + a1·I", series.rootA(mass), "above 0 over the whole mass-range");
            BadInputException.require(
                    series.b(mass) > 0, "b0 + b1·I", series.b(mass), "above 0 over the whole mass-range");
        }
        if (!model.allowsUnequalSizes()) {
            BadInputException.require(xi == 0, "ξ (xi)", xi, "0 for the model " + model.id());
        }
        if (!model.allowsHomologue()) {
            double variance = distribution.variance();
            BadInputException.require(
                    variance == 0,
                    "variance",
                    variance,
                    "0 for the model " + model.id() + ", which takes no homologue");
        }
        if (!substances.isEmpty() && substances.size() != 2) {
            throw new BadInputException("A mixture takes two substances, not " + substances.size());
        }
        substances = List.copyOf(substances);
        model = substances.isEmpty()
                ? model.withAcentricFactors(0, 0)
                : model.withAcentricFactors(
                        substances.get(0).omega(), substances.get(1).omega());
        // So that −0.0 neither prints nor makes equal mixtures differ.
        zeta += 0.0;
        lambda += 0.0;
        xi += 0.0;
        interaction = interaction.with(PairParameter.KIJ, 1 - (1 - lambda) / Math.sqrt(1 - zeta * zeta));
        if (!interaction.beyondKij().isEmpty()) {
            interaction.requireWithin(pairParameters(model, substances), "this pair in " + model.id());
        }
    }

    /** An equal-sized binary. */
    public static Mixture of(EquationOfState model, double zeta, double lambda) {
        return new Mixture(
                model,
                zeta,
                lambda,
                0,
                Series.DEFAULT,
                Distribution.DEFAULT,
                StabilityTest.EXACT,
                List.of(),
                false,
                OptionalDouble.empty(),
                Interaction.NONE);
    }

    /**
     * Two real substances, placed on the map where the model gives each its own critical point. PC-SAFT takes only
     * their names, and places them by its own parameters.
     */
    public static Mixture of(EquationOfState model, Substance first, Substance second, double kij) {
        EquationOfState own = model.forPair(first, second);
        Placement place = place(own, first, second).orElseThrow(() -> unplaced(own, second));
        return of(own, place.zeta(), 0)
                .withXi(place.xi())
                .named(List.of(first, second))
                .withKd(kij);
    }

    /** λ = 1 − (1 − k_d)√(1 − ζ²). */
    public static double lambdaOf(double zeta, double kd) {
        return 1 - (1 - kd) * Math.sqrt(1 - zeta * zeta);
    }

    public double kd() {
        return interaction.kij();
    }

    /** Those that this pair has in its model. */
    public List<PairParameter> pairParameters() {
        return pairParameters(model, substances);
    }

    private static List<PairParameter> pairParameters(EquationOfState model, List<Substance> substances) {
        return substances.isEmpty()
                ? List.of(PairParameter.KIJ)
                : Fluid.pairParameters(model, model.residualModel(), 0, 1);
    }

    /** Its parameters, with the values that the combining rules give any that it leaves to them. */
    public Interaction combinedInteraction() {
        List<Molecule> pair = model.molecules();
        return pair.isEmpty() ? interaction : pair.get(0).combined(pair.get(1), interaction);
    }

    public boolean polydisperse() {
        return distribution.variance() > 0;
    }

    /** Whether {@link #tMin} is above 0, which takes no critical point to tell. */
    public boolean hasTMin() {
        return chosenTMin.isPresent() ? chosenTMin.getAsDouble() > 0 : model.describesSubstances() || polydisperse();
    }

    /** The temperature below which the end points of a detached critical line do not count for the type. */
    public double tMin() {
        if (chosenTMin.isPresent() || !model.describesSubstances()) {
            return chosenTMin.orElse(polydisperse() ? HOMOLOGUE_T_MIN : 0);
        }
        Optional<ReducedCriticalPoint> second = model.secondCriticalPoint(zeta, xi);
        return Validity.T_MIN
                * Math.min(1, second.map(ReducedCriticalPoint::temperature).orElse(1.0));
    }

    /** The acentric factor of component 1 or 2: zero unless the components are real substances. */
    public double omega(int component) {
        return substances.isEmpty() ? 0 : substances.get(component - 1).omega();
    }

    /** The two components with their parameters, which ζ, λ and ξ stand for. A homologue's is its mean member. */
    public Fluid fluid() {
        List<Species> species = model.species(new Placement(zeta, xi), omega(1), omega(2));
        List<ReducedCriticalPoint> points = List.of(
                new ReducedCriticalPoint(1, 1, CriticalConstants.of(model).eta()), secondCriticalPoint(zeta));
        List<Component> components = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            components.add(
                    substances.isEmpty()
                            ? new Component("component " + (i + 1), Double.NaN, species.get(i), points.get(i))
                            : Component.of(substances.get(i).name(), species.get(i), points.get(i)));
        }
        return new Fluid(model, model.residualModel(), components, List.of(interaction), scale());
    }

    /** Component 2's critical point with the marker at a ζ. It is bad input if there is none. */
    public ReducedCriticalPoint secondCriticalPoint(double atZeta) {
        return model.secondCriticalPoint(atZeta, xi)
                .orElseThrow(() -> new BadInputException("Component 2 has no ordinary critical point at ζ = "
                        + BadInputException.show(atZeta) + " and ξ = " + BadInputException.show(xi)));
    }

    /** The physical units, where the mixture has any. */
    public Optional<Scale> scale() {
        if (!substances.isEmpty()) {
            Substance first = (model.describesMolecules() ? model.substances() : substances).get(0);
            return Optional.of(new Scale(first.tc(), first.pc()));
        }
        if (!physical && !polydisperse()) {
            return Optional.empty();
        }
        CriticalConstants critical = CriticalConstants.of(model);
        return Optional.of(new Scale(
                critical.temperature() * solventD() * solventB() / (8 * Scale.GAS_CONSTANT),
                critical.pressure() * solventD() / 8));
    }

    /** Holds ζ, λ and ξ. Of a real pair it holds the critical points and k_d, or into or out of PC-SAFT the names. The pair keeps those of its parameters that the new model has. */
    public Mixture withModel(EquationOfState newModel) {
        Mixture plain = beside(Interaction.NONE).inModel(newModel);
        return plain.beside(interaction.only(plain.pairParameters()));
    }

    private Mixture inModel(EquationOfState newModel) {
        if (!substances.isEmpty() && model.describesMolecules() != newModel.describesMolecules()) {
            return of(newModel, substances.get(0), substances.get(1), kd());
        }
        Mixture held = new Mixture(
                newModel,
                zeta,
                lambda,
                xi,
                series,
                distribution,
                stability,
                substances,
                physical,
                chosenTMin,
                interaction);
        if (substances.isEmpty() || model.describesMolecules()) {
            return held;
        }
        Substance first = substances.get(0);
        Substance second = secondSubstance();
        double temperature = second.tc() / first.tc();
        double pressure = second.pc() / first.pc();
        Placement place = place(held.model, first, second).orElseThrow(() -> unplaced(held.model, second));
        return !liesAtItsSubstances() && new Placement(zeta, xi).gives(held.model, temperature, pressure)
                ? held
                : held.placed(
                        place.zeta(),
                        place.zeta() == zeta ? lambda : lambdaOf(place.zeta(), kd()),
                        place.xi(),
                        physical);
    }

    /** Whether this is a real pair whose marker has not been moved along ζ or ξ. */
    public boolean liesAtItsSubstances() {
        return !substances.isEmpty()
                && place(model, substances.get(0), substances.get(1))
                        .filter(place -> Math.abs(place.zeta() - zeta) + Math.abs(place.xi() - xi) < ROUNDING)
                        .isPresent();
    }

    /** A real pair's second substance, with the critical point that it has wherever the marker has been moved. */
    public Substance secondSubstance() {
        Substance named = substances.get(1);
        if (liesAtItsSubstances()) {
            return named;
        }
        Scale unit = scale().orElseThrow();
        return model.secondCriticalPoint(zeta, xi)
                .map(point -> new Substance(
                        named.name(),
                        unit.kelvin() * point.temperature(),
                        unit.pascal() * point.pressure(),
                        named.omega()))
                .orElse(named);
    }

    private static Optional<Placement> place(EquationOfState model, Substance first, Substance second) {
        return model.ownPlace().or(() -> Placement.of(model, second.tc() / first.tc(), second.pc() / first.pc()));
    }

    private static BadInputException unplaced(EquationOfState model, Substance substance) {
        return new BadInputException("No a and b in " + model.title() + " give " + substance.name()
                + " its critical temperature and pressure. Choose another model for this pair");
    }

    /** Moves the marker, holding the series and ξ. */
    public Mixture at(double newZeta, double newLambda) {
        return placed(newZeta, newLambda, xi, physical);
    }

    /** Holds λ, the series and ξ. */
    public Mixture withZeta(double newZeta) {
        return at(newZeta, lambda);
    }

    /** Holds ζ. */
    public Mixture withLambda(double newLambda) {
        return at(zeta, newLambda);
    }

    /** Holds ζ. */
    public Mixture withKd(double kd) {
        double newLambda = lambdaOf(zeta, kd);
        if (!(kd <= 1 && newLambda >= MIN_LAMBDA)) {
            double least = Math.ceil(100 * withLambda(MIN_LAMBDA).kd()) / 100;
            BadInputException.require(false, "k_d (kd)", kd, "from " + BadInputException.show(least) + " to 1");
        }
        return withLambda(newLambda);
    }

    /** Its first substance with another second one, and with those of this pair's parameters that the new pair has. */
    public Mixture withPartner(Substance partner) {
        Mixture pair = of(model, substances.get(0), partner, kd());
        return pair.beside(interaction.only(pair.pairParameters()));
    }

    /** Holds ζ. */
    public Mixture withInteraction(Interaction pair) {
        return (pair.kij() == kd() ? this : withKd(pair.kij())).beside(pair);
    }

    /** With all of the pair's parameters but k_ij. */
    private Mixture beside(Interaction pair) {
        return placed(zeta, lambda, xi, physical, pair);
    }

    /** Holds ζ and λ. */
    public Mixture withXi(double newXi) {
        if (model.describesMolecules() && newXi != xi) {
            BadInputException.require(
                    false, "ξ (xi)", newXi, "left to the segments and sigma of the model " + model.id());
        }
        return placed(zeta, lambda, newXi, physical);
    }

    /** Holds the solvent and k_d, so that ζ, λ and ξ follow. */
    public Mixture withMean(double mean) {
        Mixture moved = withDistribution(distribution.withMean(mean));
        if (mean == distribution.mean()) {
            return this;
        }
        double newXi = model.allowsUnequalSizes() ? contrast(series.b(mean) / solventB()) : 0;
        double newZeta = contrast(moved.meanD() / solventD());
        return moved.placed(newZeta, lambdaOf(newZeta, kd()), newXi, physical);
    }

    /** Holds ζ, λ and ξ. */
    public Mixture withVariance(double variance) {
        return withDistribution(distribution.withVariance(variance));
    }

    /** Holds ζ, λ and ξ. */
    public Mixture withDistribution(Distribution newDistribution) {
        return withHomologue(series, newDistribution);
    }

    /** Holds ζ, λ and ξ. */
    public Mixture withHomologue(Series newSeries, Distribution newDistribution) {
        return new Mixture(
                model,
                zeta,
                lambda,
                xi,
                newSeries,
                newDistribution,
                stability,
                substances,
                physical,
                chosenTMin,
                interaction);
    }

    public Mixture withStability(StabilityTest test) {
        return new Mixture(
                model, zeta, lambda, xi, series, distribution, test, substances, physical, chosenTMin, interaction);
    }

    public Mixture withTMin(double tMin) {
        return new Mixture(
                model,
                zeta,
                lambda,
                xi,
                series,
                distribution,
                stability,
                substances,
                physical,
                OptionalDouble.of(tMin),
                interaction);
    }

    /** Sets the solvent's b from its critical volume in m³/mol, holding ζ and λ. */
    public Mixture withSolventVolume(double vc) {
        BadInputException.require(vc > 0, "solvent-vc", vc, "above 0 m³/mol");
        double b = 4 * CriticalConstants.of(model).packing() * vc;
        return placed(zeta, lambda, contrast(series.b(distribution.mean()) / b), true);
    }

    /** Sets the solvent's a from its critical temperature in K, holding its b and λ. */
    public Mixture withSolventTemperature(double tc) {
        BadInputException.require(tc > 0, "solvent-tc", tc, "above 0 K");
        double d = 8 * Scale.GAS_CONSTANT * tc / (CriticalConstants.of(model).temperature() * solventB());
        return placed(contrast(meanD() / d), lambda, xi, true);
    }

    /** Whether both have the same map, so that they differ at most in where the marker stands. */
    public boolean sharesMapWith(Mixture other) {
        return model.equals(other.model)
                && xi == other.xi
                && interaction.with(PairParameter.KIJ, other.kd()).equals(other.interaction)
                && (interaction.slope() == 0 || scale().equals(other.scale()))
                && (model.describesSubstances() ? chosenTMin.equals(other.chosenTMin) : tMin() == other.tMin())
                && omega(1) == other.omega(1)
                && omega(2) == other.omega(2)
                && polydisperse() == other.polydisperse()
                && (!polydisperse()
                        || (series.equals(other.series)
                                && distribution.equals(other.distribution)
                                && stability == other.stability));
    }

    private Mixture placed(double newZeta, double newLambda, double newXi, boolean inUnits) {
        return placed(newZeta, newLambda, newXi, inUnits, interaction);
    }

    private Mixture placed(double newZeta, double newLambda, double newXi, boolean inUnits, Interaction pair) {
        return new Mixture(
                model,
                newZeta,
                newLambda,
                newXi,
                series,
                distribution,
                stability,
                substances,
                inUnits,
                chosenTMin,
                pair);
    }

    private Mixture named(List<Substance> pair) {
        return new Mixture(
                model, zeta, lambda, xi, series, distribution, stability, pair, physical, chosenTMin, interaction);
    }

    private double meanD() {
        double root = series.rootA(distribution.mean()) / series.b(distribution.mean());
        return root * root;
    }

    private double solventD() {
        return meanD() * (1 - zeta) / (1 + zeta);
    }

    private double solventB() {
        return series.b(distribution.mean()) * (1 - xi) / (1 + xi);
    }
}
