package phaseatlas.fluid.saft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Component;
import phaseatlas.fluid.CriticalConstants;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Fluid;
import phaseatlas.fluid.Scale;
import phaseatlas.fluid.Substance;
import phaseatlas.fluid.models.EnergyDerivatives;
import phaseatlas.fluid.models.HelmholtzModel;
import phaseatlas.fluid.models.Placement;
import phaseatlas.fluid.models.PureCriticalPoint;
import phaseatlas.fluid.models.ReducedCriticalPoint;
import phaseatlas.fluid.models.ResidualModel;
import phaseatlas.fluid.models.Species;
import phaseatlas.fluid.models.Validity;
import phaseatlas.numerics.Lazy;
import phaseatlas.numerics.Recent;

/**
 * PC-SAFT for two substances. On the map b is m·σ³, d_ii is ε_i/σ_i³ and d₁₂ is ε₁₂/(σ₁σ₂)^1.5. So ζ and λ move ε₂ and
 * ε₁₂ and nothing else, and k_d is k_ij.
 */
public final class PcSaft extends HelmholtzModel {
    /** In Pa. The parameters were fitted far below this, and soon above it the artificial liquid takes over. */
    public static final double HIGHEST_PRESSURE = 200e6;

    /** Up to that pressure no ordinary liquid packs more tightly than 0.64, and no artificial one less than 0.73. */
    private static final double DENSEST = 0.66;

    /** As a part of the lower critical temperature, a little below the default t-min. */
    private static final double COLDEST = 0.25;

    /** Boltzmann's constant over a cubic ångström, in Pa/K. */
    private static final double PRESSURE_UNIT = 1.380649e7;

    /** The same instance has its derivatives compiled already. */
    private static final Recent<List<Molecule>, PcSaft> RECENT = new Recent<>(32);

    private static final Recent<Molecule, PcSaft> ALONE = new Recent<>(4 * Fluid.MAX_COMPONENTS);

    private final List<Molecule> molecules;
    private final SaftEnergy residual;
    private final Lazy<Double> criticalEta =
            new Lazy<>(() -> CriticalConstants.of(this).eta());
    private final Lazy<List<Scale>> criticalPoints =
            new Lazy<>(() -> List.of(criticalPoint(1, 0), criticalPoint(2, zeta())));

    private PcSaft(List<Molecule> molecules) {
        this.molecules = molecules;
        residual = SaftEnergy.of(molecules);
    }

    public static PcSaft of(Molecule first, Molecule second) {
        return RECENT.get(List.of(first, second), PcSaft::new);
    }

    /** Methane and propane, until another pair is chosen. */
    public static PcSaft standard() {
        return of(
                new Molecule("methane", 1, 3.7039, 150.03, 0, 0, 0, 0),
                new Molecule("propane", 2.002, 3.6184, 208.11, 0, 0, 0, 0));
    }

    @Override
    public List<Molecule> molecules() {
        return molecules;
    }

    @Override
    public PcSaft withMolecules(Molecule first, Molecule second) {
        return of(first, second);
    }

    @Override
    public String id() {
        return "pcsaft";
    }

    @Override
    public String title() {
        return "PC-SAFT";
    }

    @Override
    public double maxPacking() {
        return 1;
    }

    @Override
    public PcSaft forPair(Substance first, Substance second) {
        return of(molecule(first.name(), 0), molecule(second.name(), 1));
    }

    private Molecule molecule(String name, int place) {
        return List.of(molecules.get(place), molecules.get(1 - place)).stream()
                .filter(own -> own.name().equals(name))
                .findFirst()
                .orElseGet(() -> SaftTable.named(name));
    }

    /** The acentric factors are left at 0, since this model has no use for them. */
    @Override
    public List<Substance> substances() {
        return List.of(substance(0), substance(1));
    }

    private Substance substance(int place) {
        Scale critical = criticalPoints.get().get(place);
        return new Substance(molecules.get(place).name(), critical.kelvin(), critical.pascal(), 0);
    }

    public Scale scale() {
        return criticalPoints.get().get(0);
    }

    @Override
    public Optional<Placement> ownPlace() {
        return Optional.of(new Placement(zeta(), Placement.contrast(size())));
    }

    public double zeta() {
        Molecule first = molecules.get(0);
        Molecule second = molecules.get(1);
        double ratio = second.epsilon() / first.epsilon() * Math.pow(first.sigma() / second.sigma(), 3);
        return (ratio - 1) / (ratio + 1);
    }

    private double size() {
        return molecules.get(1).volume() / molecules.get(0).volume();
    }

    @Override
    public Validity validity() {
        return new Validity(COLDEST, HIGHEST_PRESSURE / scale().pascal(), DENSEST, Math.PI / Math.sqrt(18));
    }

    private Scale criticalPoint(int component, double zeta) {
        Molecule first = molecules.get(0);
        Molecule molecule = molecules.get(component - 1);
        CriticalConstants own = CriticalConstants.of(this);
        PureCriticalPoint point = component == 1
                ? new PureCriticalPoint(own.eta(), own.tau(), own.compressibility())
                : PureCriticalPoint.find(
                                new EnergyDerivatives(this, size()).isotherms(2, zeta),
                                own.eta(),
                                own.tau() * (1 - zeta) / (size() * (1 + zeta)))
                        .orElseThrow(
                                () -> new BadInputException(molecule.name() + " has no critical point in PC-SAFT"));
        double kelvin = Segments.TEMPERATURE_UNIT * first.epsilon() * temperature(point.tau());
        double density = 6 * point.eta() / (Math.PI * molecule.volume());
        return new Scale(kelvin, PRESSURE_UNIT * density * kelvin * point.compressibility());
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>();
        for (int i = 1; i <= 2; i++) {
            Molecule molecule = molecules.get(i - 1);
            double segments = molecule.segments();
            parameters.add(new Parameter(
                    "segments" + i,
                    "Segments of " + i,
                    segments,
                    Math.min(1, segments),
                    segments > 12 ? Molecule.MAX_SEGMENTS : 12));
            if (molecule.associates()) {
                double energy = molecule.epsilonAb();
                parameters.add(new Parameter(
                        "epsilon-ab" + i,
                        "Bond energy of " + i + " (K)",
                        energy,
                        0,
                        energy > 8000 ? Molecule.MAX_EPSILON_AB : 8000));
            }
        }
        return parameters;
    }

    @Override
    public EquationOfState withParameter(String name, double value) {
        Molecule first = molecules.get(0);
        Molecule second = molecules.get(1);
        return switch (name) {
            case "segments1" -> of(first.withSegments(value), second);
            case "segments2" -> of(first, second.withSegments(value));
            case "epsilon-ab1" -> of(first.withEpsilonAb(value), second);
            case "epsilon-ab2" -> of(first, second.withEpsilonAb(value));
            default -> super.withParameter(name, value);
        };
    }

    @Override
    public ResidualModel residualModel() {
        return residual;
    }

    /** The marker moves ε₂ alone. */
    @Override
    public List<Species> species(Placement place, double omega1, double omega2) {
        Molecule first = molecules.get(0);
        Species second = Segments.species(molecules.get(1), first);
        double energy =
                Placement.ratio(place.zeta()) * Math.pow(molecules.get(1).sigma() / first.sigma(), 3);
        return List.of(Segments.species(first, first), new Species(second.size(), energy, second.own()));
    }

    @Override
    public Fluid fluid(List<Substance> substances) {
        return fluidOf(substances.stream().map(each -> molecule(each.name(), 0)).toList());
    }

    /** Any number of molecules, with every k_ij 0. */
    public static Fluid fluidOf(List<Molecule> molecules) {
        Fluid.requireCount(molecules.size());
        Molecule first = molecules.get(0);
        PcSaft model = of(first, molecules.get(1));
        Scale unit = model.scale();
        List<Component> components = new ArrayList<>();
        for (Molecule each : molecules) {
            PcSaft alone = ALONE.get(each, molecule -> new PcSaft(List.of(molecule, molecule)));
            Scale own = alone.scale();
            components.add(Component.of(
                    each.name(),
                    Segments.species(each, first),
                    new ReducedCriticalPoint(
                            own.kelvin() / unit.kelvin(), own.pascal() / unit.pascal(), alone.criticalEta.get())));
        }
        return Fluid.of(model, SaftEnergy.of(molecules), components, Optional.of(unit));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof PcSaft model && molecules.equals(model.molecules);
    }

    @Override
    public int hashCode() {
        return molecules.hashCode();
    }

    @Override
    public String toString() {
        return id() + molecules;
    }
}
