package phaseatlas.equilibrium.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import phaseatlas.coexistence.FlashSolver;
import phaseatlas.equilibrium.State;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Feed;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.PhaseProperties;
import phaseatlas.fluid.Scale;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.Properties;
import phaseatlas.thermo.ReducedFluid;

/**
 * The stable phases of a feed at one T and p, both reduced. Where more phases coexist than the feed has components, as
 * on a pure fluid's boiling curve, the amounts are not determined, and it gives one of the states of equal Gibbs energy.
 *
 * @param phases in order of rising packing fraction. None if the calculation failed
 * @param warnings says so if it failed
 */
public record Flash(Feed feed, double temperature, double pressure, List<Part> phases, List<String> warnings) {
    /**
     * One phase.
     *
     * @param fraction its share of the feed's molecules
     * @param z its mole fractions
     */
    public record Part(PhaseKind kind, State state, double fraction, List<Double> z, PhaseProperties properties) {
        public Part {
            z = List.copyOf(z);
        }
    }

    /**
     * The feed's phases together, less its pure components at the same T and p. Those with units are NaN where the
     * fluid has none.
     *
     * @param enthalpy in J/mol
     * @param volume in m³/mol
     * @param reducedEnthalpy over RT
     * @param compressibility the volume times p/RT
     */
    public record Excess(double enthalpy, double volume, double reducedEnthalpy, double compressibility) {}

    public Flash {
        phases = List.copyOf(phases);
        warnings = List.copyOf(warnings);
    }

    /** For a binary with this mole fraction of component 2. */
    public static Flash of(Mixture mixture, double temperature, double pressure, double x) {
        return of(Feed.of(mixture, x), temperature, pressure);
    }

    /** Solves for the phases, without tracing any diagram. */
    public static Flash of(Feed feed, double temperature, double pressure) {
        Slice.requireTemperature("the flash's T", temperature);
        Slice.requirePressure("the flash's p", pressure);
        ReducedFluid reduced = ReducedFluid.of(feed);
        ModelRange.requireTemperature(reduced, temperature);
        ModelRange.requirePressure(reduced, pressure);
        if (reduced.polydisperse()) {
            throw new BadInputException(
                    "A flash needs a binary mixture. For a homologue, set the variance to 0, or ask for its envelope");
        }
        List<FlashSolver.Portion> portions =
                new FlashSolver(reduced, feed.z()).at(Math.log(temperature), Math.log(pressure));
        if (portions.isEmpty()) {
            String warning =
                    "The phases at " + Slice.describe(reduced, new State(temperature, pressure, feed.x(), Double.NaN))
                            + " could not be solved for" + (reduced.truncated() ? " within the model's range." : ".");
            return new Flash(feed, temperature, pressure, List.of(), List.of(warning));
        }
        Properties properties = new Properties(feed, reduced, temperature, pressure);
        List<Phase> all = new ArrayList<>();
        portions.forEach(portion -> all.add(portion.phase()));
        List<Part> parts = new ArrayList<>();
        for (FlashSolver.Portion portion : portions) {
            Phase phase = portion.phase();
            List<Double> z = all.size() == 1 ? feed.z() : phase.composition();
            parts.add(new Part(
                    all.size() == 1 ? PhaseKinds.alone(phase, pressure) : PhaseKinds.among(phase, all),
                    new State(temperature, pressure, z.get(1), phase.packing()),
                    portion.amount(),
                    z,
                    properties.of(phase.logitEta(), z)));
        }
        return new Flash(feed, temperature, pressure, parts, List.of());
    }

    /** That of a binary on the map. */
    public Mixture mixture() {
        return feed.mixture();
    }

    /** The feed's mole fraction of component 2. */
    public double x() {
        return feed.x();
    }

    /** It is worked out when asked for. There is none if the flash failed, or the model has no phase of some pure component here. */
    public Optional<Excess> excess() {
        double enthalpy = 0;
        double compressibility = 0;
        for (Part part : phases) {
            enthalpy += part.fraction * part.properties.reducedEnthalpy();
            compressibility += part.fraction * part.properties.compressibility();
        }
        Properties properties = new Properties(feed, ReducedFluid.of(feed), temperature, pressure);
        for (int i = 0; i < feed.z().size(); i++) {
            double z = feed.z().get(i);
            Optional<PhaseProperties> pure = z > 0 ? properties.pure(i) : Optional.empty();
            if (phases.isEmpty() || (z > 0 && pure.isEmpty())) {
                return Optional.empty();
            }
            enthalpy -= z * pure.map(PhaseProperties::reducedEnthalpy).orElse(0.0);
            compressibility -= z * pure.map(PhaseProperties::compressibility).orElse(0.0);
        }
        Optional<Scale> scale = feed.fluid().scale();
        double thermal =
                Scale.GAS_CONSTANT * temperature * scale.map(Scale::kelvin).orElse(Double.NaN);
        double volume =
                compressibility * thermal / (pressure * scale.map(Scale::pascal).orElse(Double.NaN));
        return Optional.of(new Excess(enthalpy * thermal, volume, enthalpy, compressibility));
    }
}
