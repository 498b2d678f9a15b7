package phaseatlas.thermo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import phaseatlas.fluid.Feed;
import phaseatlas.fluid.Fluid;
import phaseatlas.fluid.PhaseProperties;
import phaseatlas.fluid.Scale;
import phaseatlas.fluid.models.FluidEnergy;

/** Works out the {@link PhaseProperties} of a feed's phases at one T and p. Not thread-safe. */
public final class Properties {
    /** The ln x that stands for an absent component. */
    private static final double ABSENT = -1000;

    private final Fluid fluid;
    private final ReducedFluid reduced;
    private final Phase phase;
    private final FluidEnergy byTemperature;
    private final double temperature;
    private final double pressure;

    /** @param solved the feed as the solver knows it */
    public Properties(Feed feed, ReducedFluid solved, double temperature, double pressure) {
        this.temperature = temperature;
        this.pressure = pressure;
        fluid = feed.fluid();
        reduced = solved.components() == fluid.size() ? solved : ReducedFeed.whole(feed);
        phase = reduced.newPhase();
        double modelTemperature = reduced.modelTemperature(temperature);
        byTemperature = new FluidEnergy(fluid, FluidEnergy.Kind.SLOPE)
                .set(FluidEnergy.TEMPERATURE, modelTemperature)
                .direction(FluidEnergy.TEMPERATURE, modelTemperature);
    }

    /** Of a phase with these mole fractions, in the given order. */
    public PhaseProperties of(double logitEta, List<Double> z) {
        phase.at(Math.log(temperature), logitEta, composition(z), 2);
        // A liquid's own pressure may be lost to rounding, and a vapour's density to underflow.
        double compressibility = phase.gaseous() ? phase.compressibility() : pressure / phase.idealPressure();
        double logIdeal = Math.log(pressure / (reduced.pressureUnit * temperature));
        double[] phi = new double[z.size()];
        Double[] logCoefficients = new Double[z.size()];
        double mass = 0;
        for (int place = 0; place < phi.length; place++) {
            int given = reduced.given(place);
            phi[given] = phase.fraction(place) * reduced.size(place) / (phase.meanSize * phase.swell);
            logCoefficients[given] =
                    reduced.chemicalPotential(place, phase.potentials()) - phase.logFraction(place) - logIdeal;
            mass += z.get(given) > 0
                    ? z.get(given) * fluid.components().get(given).molarMass() / 1000
                    : 0;
        }
        double enthalpy = compressibility
                - 1
                - byTemperature.at(phase.eta, phase.gap, phi).get(0);
        Scale scale = fluid.scale().orElse(null);
        double thermal = scale == null ? Double.NaN : Scale.GAS_CONSTANT * temperature * scale.kelvin();
        double molarDensity = scale == null ? Double.NaN : pressure * scale.pascal() / (compressibility * thermal);
        return new PhaseProperties(
                molarDensity,
                molarDensity * mass,
                compressibility,
                enthalpy * thermal,
                enthalpy,
                List.of(logCoefficients));
    }

    /** Of one component alone in its stable phase, if the model has one here. */
    public Optional<PhaseProperties> pure(int given) {
        List<Double> z = new ArrayList<>(Collections.nCopies(fluid.size(), 0.0));
        z.set(given, 1.0);
        double logitEta = new Densities(phase)
                .stable(new Densities.Place(Math.log(temperature), Math.log(pressure), composition(z)));
        return Double.isNaN(logitEta) ? Optional.empty() : Optional.of(of(logitEta, z));
    }

    private double[] composition(List<Double> z) {
        double[] logAmounts = new double[z.size()];
        Arrays.setAll(logAmounts, place -> Math.max(ABSENT, Math.log(z.get(reduced.given(place)))));
        double[] coordinates = new double[reduced.dimension()];
        reduced.compose(logAmounts, coordinates);
        return coordinates;
    }
}
