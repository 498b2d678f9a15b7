package phaseatlas.equilibrium.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.equilibrium.EndPoint;
import phaseatlas.equilibrium.State;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;

/** Cuts on which two phases are almost alike: beside an end point, a pure critical point or a critical line. */
class SpecialCutsTest {
    private static final Mixture TYPE_II = Mixture.of(Models.VDW, 0.3, 0.12);

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-8, -1e-8, 1e-6, -1e-6, 2e-4, -2e-4, 5e-3, -5e-3})
    void anIsoplethTurnsItsCornerBesideAnEndPoint(double offset) {
        State end = Diagram.of(TYPE_II).endPoints().get(0).critical();
        Isopleth isopleth = sound(Isopleth.of(TYPE_II, end.x() * (1 + offset)));
        // The three-phase line ends quadratically in x.
        assertThat(ends(isopleth.branches()))
                .filteredOn(state -> Math.abs(state.temperature() - end.temperature()) < 1e-8 + offset * offset)
                .hasSizeGreaterThanOrEqualTo(2);
    }

    @Test
    void cutsBesideRandomEndPointsAreSound() {
        Random random = new Random(6);
        for (int i = 0; i < 36; i++) {
            Mixture mixture = i % 6 == 0 ? RandomMixtures.homologue(random) : RandomMixtures.binary(random);
            for (EndPoint point : Diagram.of(mixture).endPoints()) {
                State end = point.critical();
                double factor = 1 + (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(-7, -2));
                if (end.temperature() > 0.05 && end.pressure() < 100 && end.x() > 1e-6 && end.x() < 0.98) {
                    sound(Isopleth.of(mixture, end.x() * factor));
                    sound(Section.atTemperature(mixture, end.temperature() * factor, false));
                    sound(Section.atPressure(mixture, end.pressure() * factor, false));
                }
            }
        }
    }

    /** Each has an end point just above the solvent's critical point, so its three-phase line passes T = 1 and p = 1. */
    @ParameterizedTest
    @CsvSource({"cubic, 0.6, 0.4", "quartic, 0.4, 0.4", "quartic, 0.7, 0.05", "cs, 0.6, -0.3", "vdw, 0.5, 0.5"})
    void aCutThroughThePureCriticalPointKeepsItsThreePhaseLine(String model, double zeta, double lambda) {
        Mixture mixture = Mixture.of(Models.named(model), zeta, lambda);
        for (double value : new double[] {1, 1 - 2e-9, 1 - 5e-7}) {
            assertThat(sound(Section.atTemperature(mixture, value, false)).threePhase())
                    .hasSize(1);
            assertThat(sound(Section.atPressure(mixture, value, false)).threePhase())
                    .hasSize(1);
        }
    }

    /** Two junctions lie back to back there, 0.0001 apart, and the cloud curve must leave each away from the other. */
    @Test
    void aCloudCurveLeavesBothSidesOfThePureCriticalPoint() {
        Mixture mixture = Mixture.of(Models.named("quartic"), 0.7, 0.2).withVariance(100);
        assertThat(ends(sound(Section.atPressure(mixture, 1, false)).regions()))
                .filteredOn(state -> state.x() == 1 && state.temperature() > 4)
                .hasSize(2);
    }

    /** With equal sizes the liquids' critical line tends to x = ½, so these tie lines stay short all the way up. */
    @ParameterizedTest
    @CsvSource({"0.2944, 0.0632, 0.50015", "0.3, 0.12, 0.5", "1e-7, 0.15, 0.5"})
    void anIsoplethMayRunAlongACriticalLine(double zeta, double lambda, double x) {
        Isopleth isopleth = sound(Isopleth.of(Mixture.of(Models.VDW, zeta, lambda), x));
        assertThat(ends(isopleth.branches())).anyMatch(state -> state.pressure() > 999);
        assertThat(ends(isopleth.branches()))
                .allSatisfy(state -> assertThat(state.x()).isCloseTo(x, within(1e-6)));
    }

    /** The second shadow is found only some steps after it has won. */
    @Test
    void aJunctionThatWasPassedIsGoneBackTo() {
        Mixture mixture =
                Mixture.of(Models.named("quartic"), 0.5116178, 0.2241652).withVariance(1327.364);
        assertThat(sound(Section.atPressure(mixture, 5.751133, false)).threePhase())
                .hasSize(1);
    }

    @Test
    void aCloudCurvePassesACriticalPointThatTheDiagramLacks() {
        Mixture mixture = Mixture.of(Models.named("cs"), -0.106957, -0.079993)
                .withXi(0.2382)
                .withVariance(971.71);
        assertThat(sound(Section.atTemperature(mixture, 0.385831, false)).criticalPoints())
                .singleElement()
                .satisfies(state -> assertThat(state.pressure()).isCloseTo(449, within(1.0)));
    }

    @Test
    void aTruncatedModelsRegionEndsAtTheSpinodal() {
        Section section = Section.atTemperature(Mixture.of(Models.named("yukawa"), 0.15, 0.0528), 0.7983, false);
        assertThat(section.warnings()).isEmpty();
        assertThat(section.threePhase()).isEmpty();
        assertThat(section.regions()).isNotEmpty().allMatch(Region::openEnded);
    }

    private static List<State> ends(List<Region> regions) {
        return regions.stream()
                .map(Region::tieLines)
                .flatMap(lines -> List.of(
                        lines.get(0).first(), lines.get(lines.size() - 1).first())
                        .stream())
                .toList();
    }

    private static Section sound(Section section) {
        sound(section.mixture(), section.value(), section.regions(), section.warnings());
        return section;
    }

    private static Isopleth sound(Isopleth isopleth) {
        sound(isopleth.mixture(), isopleth.x(), isopleth.branches(), isopleth.warnings());
        return isopleth;
    }

    private static void sound(Mixture mixture, double value, List<Region> regions, List<String> warnings) {
        assertThat(warnings).as("%s at %s", mixture, value).isEmpty();
        assertThat(new Audit(mixture).tieLines(regions, 400).faults())
                .as("%s at %s", mixture, value)
                .isEmpty();
    }
}
