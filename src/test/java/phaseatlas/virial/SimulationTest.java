package phaseatlas.virial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import phaseatlas.fluid.Models;
import phaseatlas.virial.Study.Series;

class SimulationTest {
    /** A box of 256 particles shifts Z by about 1/256 of its excess. */
    private static final double FINITE_SIZE = 0.005;

    @Test
    void aFreshRunMeetsTheVirialSeriesWhereThatConverges() {
        Yukawa potential = Split.PAPER.full();
        SimulatedIsotherm run = new Simulation(potential, 2, List.of(0.2), 1000, 1).run(1, done -> {});
        Estimate z = SimulatedIsotherm.parse(run.toText()).points().get(0).compressibility();
        double series = VirialSeries.of(potential, Tables.SHIPPED)
                .at(2)
                .compressibility(0.2)
                .value();
        assertThat(z.error()).isLessThan(0.05);
        assertThat(z.value()).isCloseTo(series, within(3 * z.error()));
    }

    @Test
    void theShippedHardSpheresFollowCarnahanAndStarling() {
        HardSpheres equation = new HardSpheres(Models.named("cs"));
        assertThat(Evidence.HARD_SPHERES.points()).hasSize(9).allSatisfy(state -> {
            double wanted = equation.compressibility(state.density() * HardSpheres.SPHERE_VOLUME);
            Estimate z = state.compressibility();
            assertThat(z.value()).isCloseTo(wanted, within(3 * z.error() + FINITE_SIZE * wanted));
        });
    }

    @Test
    void theShippedIsothermsMeetTheSeriesAtLowDensity() {
        for (double temperature : Evidence.TEMPERATURES) {
            for (Series series : List.of(Series.CONVENTIONAL, Series.SHORT_RANGE)) {
                Study study = Study.PAPER.at(temperature);
                SimulatedIsotherm.Point first = study.simulated(series).get(0);
                double wanted = study.truncated(series, Tables.SHIPPED)
                        .compressibility(first.density())
                        .value();
                assertThat(first.compressibility().value())
                        .isCloseTo(wanted, within(3 * first.compressibility().error() + FINITE_SIZE));
            }
        }
    }

    /** Fig. 3 of Trokhymchuk et al. */
    @Test
    void aMeanFieldSuitsTheShortRangeSplitAndNotTheHardSphereOne() {
        Split split = Split.PAPER;
        SimulatedIsotherm.Point dense =
                Study.PAPER.simulated(Series.SHORT_RANGE).get(7);
        assertThat(split.cohesion(dense) / split.cohesion()).isCloseTo(1, within(0.05));
        assertThat(Evidence.HARD_SPHERES.points().get(7).cohesion(split.full())
                        / split.full().cohesionBeyond(1))
                .isGreaterThan(1.25);
    }
}
