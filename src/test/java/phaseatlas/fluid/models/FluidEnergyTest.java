package phaseatlas.fluid.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import phaseatlas.equilibrium.section.RandomFeeds;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Feed;
import phaseatlas.fluid.Fluid;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.typed.TypedEquation;
import phaseatlas.thermo.ReducedFluid;

/** Holds the derivatives by T and by every parameter against differences, for every model. */
class FluidEnergyTest {
    private static final double STEP = 1e-5;

    static Stream<Fluid> fluids() {
        Stream<EquationOfState> typed = Stream.of(
                        TypedEquation.shipped("chain"),
                        "Z = 1 + 5*(-ln(1 - b*rho)/(b*rho) - 1) - a*rho/T",
                        "Z = exp(-a*rho/T)/(1 - b*rho)")
                .map(Models::typed);
        return Stream.concat(
                Stream.concat(Models.all().stream(), typed).map(model -> {
                    Mixture mixture = Mixture.of(model, 0.3, 0.1);
                    return (model.allowsUnequalSizes() && !model.describesSubstances() ? mixture.withXi(0.2) : mixture)
                            .fluid();
                }),
                Stream.of("pr", "srk", "pcsaft")
                        .flatMap(id -> LongStream.range(0, 4)
                                .mapToObj(seed ->
                                        RandomFeeds.draw(seed, id).feed().fluid())));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("fluids")
    void eachSlopeIsThatOfTheEnergyAtConstantDensities(Fluid fluid) {
        Random random = new Random(fluid.size());
        double[] phi = random.doubles(fluid.size(), 0.1, 1).toArray();
        double total = DoubleStream.of(phi).sum();
        Arrays.setAll(phi, i -> phi[i] / total);
        double eta = random.nextDouble(0.1, 0.3);
        double temperature = ReducedFluid.of(Feed.of(fluid, phi))
                .modelTemperature(fluid.components().stream()
                        .mapToDouble(each -> each.criticalPoint().temperature())
                        .max()
                        .orElseThrow());
        FluidEnergy energy =
                new FluidEnergy(fluid, FluidEnergy.Kind.GRADIENT).set(FluidEnergy.TEMPERATURE, temperature);
        double[] densities = new double[phi.length];
        Arrays.setAll(densities, i -> eta * phi[i] / energy.parameter(energy.size(i)));
        for (int index = 0; index < energy.parameters(); index++) {
            double value = energy.parameter(index);
            double step = STEP * (value == 0 ? 1 : Math.abs(value));
            double above = perMolecule(energy.set(index, value + step), densities);
            double below = perMolecule(energy.set(index, value - step), densities);
            energy.set(index, value);
            double slope = new FluidEnergy(fluid, FluidEnergy.Kind.SLOPE)
                    .set(FluidEnergy.TEMPERATURE, temperature)
                    .direction(index, 1)
                    .at(eta, 1 - eta, phi)
                    .get(0);
            assertThat(slope * step)
                    .as("%s, parameter %d", fluid.model().id(), index)
                    .isCloseTo((above - below) / 2, within(1e-13 + 1e-7 * Math.abs(slope * step)));
        }
    }

    private static double perMolecule(FluidEnergy energy, double[] densities) {
        double[] phi = new double[densities.length];
        Arrays.setAll(phi, i -> densities[i] * energy.parameter(energy.size(i)));
        double eta = DoubleStream.of(phi).sum();
        Arrays.setAll(phi, i -> phi[i] / eta);
        return energy.at(eta, 1 - eta, phi).get(0)
                * eta
                / DoubleStream.of(densities).sum();
    }
}
