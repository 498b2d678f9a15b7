package phaseatlas.virial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phaseatlas.fluid.CriticalConstants;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.OneFluidModel;

class PureFluidsTest {
    @ParameterizedTest
    @CsvSource({
        "vdw, 4 16 64 256 1024 4096 16384",
        "cs, 4 10 18 28 40 54 70",
        "quartic, 4 10 18 28.67 42.89 61.85 87.14",
        "cubic, 4 10 13.33 17.78 23.70 31.60 42.14"
    })
    void tableOneOfYelash(String model, String printed) {
        double[] ours = new HardSpheres(Models.named(model))
                .coefficients().stream().limit(7).mapToDouble(b -> b).toArray();
        assertThat(ours)
                .containsExactly(
                        Arrays.stream(printed.split(" ", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(0.005));
    }

    @ParameterizedTest
    @CsvSource({
        "cs, 0.130443884, 3.01851850, 0.5653521211, 0.35895621",
        "quartic, 0.13008208, 3.01633614, 0.5639279775, 0.35930763",
        "cubic, 0.13869240, 3.09163597, 0.6092713609, 0.35523010"
    })
    void criticalConstantsOfYelash(String model, double y, double temperature, double pressure, double z) {
        CriticalConstants ours = CriticalConstants.of(Models.named(model));
        assertThat(new double[] {ours.packing(), ours.temperature(), ours.pressure(), ours.compressibility()})
                .containsExactly(new double[] {y, temperature, pressure, z}, within(2e-8));
    }

    @Test
    void theContactValueIsEquationThirteenOfYelash() {
        HardSpheres quartic = new HardSpheres(Models.named("quartic"));
        assertThat(quartic.contact(0.4)).isCloseTo(3.2 / (0.6 * 1.4), within(1e-13));
        assertThat(quartic.contact(0)).isCloseTo(1, within(1e-13));
    }

    @Test
    void vanDerWaalsCoexistenceObeysMaxwellsRule() {
        Binodal binodal = Binodal.of(Models.VDW, 0);
        assertThat(binodal.points().subList(1, binodal.points().size()))
                .hasSize(60)
                .allSatisfy(point -> {
                    double t = point.temperature();
                    double vapour = 1 / (4 * point.vapour());
                    double liquid = 1 / (4 * point.liquid());
                    double work = t * Math.log((vapour - 1) / (liquid - 1)) + 8 / vapour - 8 / liquid;
                    assertThat(work).isCloseTo(point.pressure() * (vapour - liquid), withinPercentage(1e-7));
                    assertThat(t / (liquid - 1) - 8 / (liquid * liquid)).isCloseTo(point.pressure(), within(1e-10));
                });
    }

    @Test
    void theExplorersYukawaModelIsTheAugmentedSeries() {
        EquationOfState model = Models.named("yukawa");
        VirialSeries series =
                VirialSeries.augmented(Split.PAPER, Tables.SHIPPED).upTo(6);
        double densest = model.maxPacking() / HardSpheres.SPHERE_VOLUME;
        double tauPerBeta = Split.PAPER.full().cohesionBeyond(1) * densest;
        double[][] f = OneFluidModel.newDerivatives();
        for (double temperature : new double[] {0.9, 1, 1.3, 2, 5, 100}) {
            for (double eta : new double[] {0.1, 0.5, 1}) {
                ((OneFluidModel) model).residual(eta, 1 - eta, tauPerBeta / temperature, 1, f);
                assertThat(1 + f[0][1] + f[1][0])
                        .isCloseTo(
                                series.at(temperature)
                                        .compressibility(eta * densest)
                                        .value(),
                                within(1e-4));
            }
        }
        assertThat(tauPerBeta / CriticalConstants.of(model).tau())
                .isCloseTo(series.critical().orElseThrow().temperature().value(), within(1e-5));
        Binodal binodal = Binodal.of(model, 0);
        assertThat(binodal.points().get(binodal.points().size() - 1).temperature()
                        / binodal.critical().temperature())
                .as("the liquid exists down to the edge of the range")
                .isCloseTo(CriticalConstants.of(model).tau() / model.maxTau(), within(1e-12));
    }

    /** Its critical point lies so near the coldest temperature of the tables that the first step opens hardly a loop. */
    @Test
    void aSeriesWithAShortBinodalHasEqualPressuresAllAlongIt() {
        VirialSeries series =
                VirialSeries.augmented(Split.of(3, 4), Tables.SHIPPED).upTo(4);
        List<Binodal.Point> points = series.binodal().orElseThrow().points();
        assertThat(points.get(points.size() - 1).temperature()).isEqualTo(SampledCoefficient.COLDEST);
        assertThat(points.subList(1, points.size())).allSatisfy(point -> {
            double liquid = series.at(point.temperature()).isotherm().pressure(point.liquid());
            assertThat(liquid * point.temperature()).isCloseTo(point.pressure(), within(1e-9));
            assertThat(point.liquid()).isGreaterThan(1.01 * point.vapour());
        });
    }
}
