package phaseatlas.virial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phaseatlas.virial.Study.Series;

class CoefficientsTest {
    private static final double SIGMAS = 3;

    @ParameterizedTest
    @CsvFileSource(resources = "reference.csv")
    void meetTheReference(double z, double temperature, int n, double value, double error) {
        Estimate ours =
                VirialSeries.of(new Yukawa(z), Tables.SHIPPED).at(temperature).get(n);
        assertThat(ours.error()).isLessThanOrEqualTo(error);
        assertThat(ours.value()).isCloseTo(value, within(n <= 3 ? error : SIGMAS * Math.hypot(error, ours.error())));
    }

    /** The values are from nested adaptive quadrature. */
    @ParameterizedTest
    @CsvSource({
        "0.5, 0.3, -192.02545917, -39381.882604",
        "50, 0.3, 0.75202214071, 0.81174756173",
        "0.5, 20, 0.20152639487, 2.5181692621",
        "12, 0.7, 0.90639845034, 1.0936682404"
    })
    void quadratureHoldsAtTheEdgesOfItsRange(double z, double temperature, double second, double third) {
        Coefficients ours = VirialSeries.of(new Yukawa(z), Tables.SHIPPED).at(temperature);
        assertThat(ours.get(2).value()).isCloseTo(second, within(ours.get(2).error()));
        assertThat(ours.get(3).value()).isCloseTo(third, within(ours.get(3).error()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.8, 4})
    void everyShippedTableStartsAtHardSpheres(double z) {
        for (SampledCoefficient table : Tables.SHIPPED.of(new Yukawa(z))) {
            assertThat(table.at(0).value())
                    .isCloseTo(
                            HardSpheres.exact(table.source().order()),
                            within(SIGMAS * table.at(0).error()));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1.8, 4})
    void interpolationBetweenTheNodesStaysWithinItsStatedError(double z) {
        Yukawa potential = new Yukawa(z);
        double[] atNodes = IntStream.range(0, SampledTemperatures.COUNT)
                .mapToDouble(k -> Quadrature.third(potential, SampledTemperatures.beta(k)))
                .toArray();
        for (double beta : new double[] {0.03, 0.35, 0.75, 1.25}) {
            assertThat(SampledTemperatures.interpolate(atNodes, beta))
                    .isCloseTo(
                            Quadrature.third(potential, beta),
                            within(SIGMAS * SampledTemperatures.truncation(atNodes, beta)));
        }
    }

    @Test
    void theSplitOfThePaper() {
        assertThat(Split.PAPER.cohesion()).isCloseTo(3.46641782, within(1e-8));
        assertThat(Split.PAPER.exactBoyle()).isCloseTo(2.75503134, within(1e-7));
        assertThat(Split.PAPER.augmentedBoyle()).isCloseTo(2.66867126, within(1e-7));
        assertThat(Split.PAPER.hardSphereBoyle()).isCloseTo(2.59259259, within(1e-7));
    }

    @Test
    void onlyNoSplitAtAllHasTheExactBoyleTemperature() {
        Yukawa full = Split.PAPER.full();
        double exact = Split.PAPER.exactBoyle();
        assertThat(Split.matchingBoyle(full, 0).augmentedBoyle()).isCloseTo(exact, within(1e-12));
        assertThat(Split.matchingBoyle(full, 0.01).augmentedBoyle()).isBetween(0.99 * exact, 0.99002 * exact);
        for (double z0 : List.of(1.81, 2.5, 8.0, 50.0)) {
            assertThat(Split.of(1.8, z0).augmentedBoyle()).isLessThan(exact);
        }
    }

    @Test
    void theDefaultOrderFallsAsTheErrorsGrow() {
        assertThat(List.of(0.7, 1.0, 2.0))
                .map(t -> Study.PAPER
                        .at(t)
                        .truncated(Series.AUGMENTED, Tables.SHIPPED)
                        .order())
                .containsExactly(5, 6, 7);
    }

    @Test
    void theAugmentedSeriesIsCloserToSimulationBelowTheCriticalPoint() {
        Study cold = Study.PAPER.at(1);
        Study.Deviation augmented =
                cold.deviations(Series.AUGMENTED, Tables.SHIPPED).get(3);
        assertThat(augmented.order()).isEqualTo(6);
        assertThat(augmented.dense())
                .isLessThan(cold.deviations(Series.CONVENTIONAL, Tables.SHIPPED)
                                .get(3)
                                .dense()
                        / 5);
    }
}
