package phaseatlas.equilibrium.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.equilibrium.State;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;

class SectionTest {
    private static final Mixture TYPE_I = Mixture.of(Models.VDW, 0.3, -0.05);
    private static final Mixture TYPE_II = Mixture.of(Models.VDW, 0.3, 0.12);
    private static final Mixture TYPE_VII = Mixture.of(Models.named("cubic"), 0.4065, -0.0008);

    /** The upper two temperatures are from ∂²g/∂x² = ∂³g/∂x³ = 0, solved apart in 40 digits. */
    @Test
    void yelashsTypeViiHasAClosedLoop() {
        Section section = sound(Section.atPressure(TYPE_VII, 0.5, false));
        assertThat(section.criticalPoints().stream()
                        .mapToDouble(State::temperature)
                        .toArray())
                .containsExactly(new double[] {0.113108, 0.316310, 0.775691}, within(1e-6));
        List<TieLine> loop = section.regions().get(0).tieLines();
        assertThat(section.regions().get(0).kind()).isEqualTo(Region.Kind.LL);
        assertThat(List.of(loop.get(0).first(), loop.get(loop.size() - 1).first()))
                .isEqualTo(section.criticalPoints().subList(0, 2));
        assertThat(section.threePhase()).hasSize(1);
    }

    @Test
    void anIsothermNeedNotHaveACriticalPoint() {
        Section below = sound(Section.atTemperature(TYPE_I, 0.8, false));
        assertThat(below.criticalPoints()).isEmpty();
        List<TieLine> lines = below.regions().get(0).tieLines();
        assertThat(lines.get(0).first().x()).isEqualTo(1);
        assertThat(lines.get(lines.size() - 1).first().x()).isZero();
        // Van der Waals' vapour pressure at T = 0.8.
        assertThat(lines.get(lines.size() - 1).pressure()).isCloseTo(0.3833616, within(1e-7));
        assertThat(sound(Section.atTemperature(TYPE_I, 2.5, false)).regions()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.001, 1.2, 1.8, 1.857})
    void onlyTheCriticalPointHasIdenticalPhases(double temperature) {
        Section section = sound(Section.atTemperature(TYPE_I, temperature, false));
        assertThat(section.regions().get(0).tieLines().stream()
                        .filter(line ->
                                Math.abs(line.first().y() - line.second().y()) < 1e-5)
                        .map(TieLine::first))
                .containsExactlyElementsOf(section.criticalPoints())
                .hasSize(1);
    }

    @Test
    void aLiquidSplitIsNotMissedAndDewStaysAboveBubble() {
        Section section = sound(Section.atPressure(TYPE_II, 0.01, false));
        assertThat(section.regions())
                .extracting(Region::kind)
                .containsExactlyInAnyOrder(Region.Kind.LL, Region.Kind.LV, Region.Kind.LV);
        assertThat(section.threePhase()).hasSize(1);
        // The vapour is on the volatile side throughout, so each mixture boils before it has all evaporated.
        section.regions().stream()
                .filter(region -> region.kind() == Region.Kind.LV)
                .flatMap(region -> region.tieLines().stream())
                .forEach(line ->
                        assertThat(line.first().y()).isLessThan(line.second().y()));
    }

    @Test
    void anAzeotropeDividesItsRegionAndNoTraceTurnsBack() {
        Section section = sound(Section.atPressure(Mixture.of(Models.VDW, 0.05, -0.3), 0.3, false));
        assertThat(section.azeotropes()).hasSize(1);
        assertThat(section.regions()).hasSize(2);
        for (Region region : section.regions()) {
            assertThat(region.tieLines()).extracting(TieLine::temperature).isSorted();
            assertThat(region.tieLines().get(region.tieLines().size() - 1).temperature())
                    .isEqualTo(section.azeotropes().get(0).temperature());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.02, 0.002})
    void coldIsothermsStayFinite(double temperature) {
        Section section = sound(Section.atTemperature(TYPE_II, temperature, false));
        assertThat(section.regions()).hasSize(3);
        assertThat(section.threePhase()).hasSize(1);
    }

    /** There is no guess to vary, but exchanging the components makes every trace start from the other side. */
    @Test
    void theResultDoesNotDependOnWhereTracingStarts() {
        double ratio = (1 + 0.4065) / (1 - 0.4065);
        Section direct = Section.atPressure(TYPE_VII, 0.5, false);
        Section mirrored = sound(Section.atPressure(TYPE_VII.withZeta(-0.4065), 0.5 / ratio, false));
        assertThat(mirrored.regions()).hasSameSizeAs(direct.regions());
        for (int i = 0; i < 3; i++) {
            State phase = direct.threePhase().get(0).phases().get(i);
            State image = mirrored.threePhase().get(0).phases().get(i);
            assertThat(image.temperature() * ratio).isCloseTo(phase.temperature(), within(1e-9));
            assertThat(1 - image.x()).isCloseTo(phase.x(), within(1e-8));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4, 1e-6})
    void theThreePhaseLineEndsExactlyAtItsEndPoint(double offset) {
        State end = Diagram.of(TYPE_II).endPoints().get(0).critical();
        for (int side = -1; side <= 1; side += 2) {
            double factor = 1 + side * offset;
            assertThat(sound(Section.atPressure(TYPE_II, end.pressure() * factor, false))
                            .threePhase())
                    .hasSize(side < 0 ? 1 : 0);
            assertThat(sound(Section.atTemperature(TYPE_II, end.temperature() * factor, false))
                            .threePhase())
                    .hasSize(side < 0 ? 1 : 0);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.9999, 1 - 1e-8, 1, 1 + 1e-8, 1.0001})
    void aCutMayPassThroughAPureCriticalPoint(double value) {
        for (Mixture mixture : List.of(TYPE_I, TYPE_I.withVariance(347))) {
            assertThat(sound(Section.atPressure(mixture, value, false)).regions())
                    .isNotEmpty();
            assertThat(sound(Section.atTemperature(mixture, value, false)).regions())
                    .isNotEmpty();
        }
    }

    @Test
    void theSpinodalLiesInsideTheLoopAndTouchesItsEnds() {
        Section section = Section.atPressure(TYPE_VII, 0.5, true);
        List<State> inner = section.spinodal().stream()
                .filter(line -> line.stream().allMatch(state -> state.temperature() < 0.4))
                .findFirst()
                .orElseThrow();
        assertThat(inner.get(0)).isEqualTo(inner.get(inner.size() - 1));
        assertThat(inner.stream().mapToDouble(State::temperature).max().orElseThrow())
                .isCloseTo(0.31631, within(1e-4));
        for (State state : inner) {
            section.tieLinesAt(section.regions().get(0), state.temperature()).stream()
                    .filter(line -> line.second().x() - line.first().x() > 0.03)
                    .forEach(line -> assertThat(state.x())
                            .isBetween(line.first().x(), line.second().x()));
        }
    }

    @Test
    void aLiquidSplitWithoutACriticalPointHasBothItsSpinodals() {
        Section section = Section.atTemperature(Mixture.of(Models.VDW, 0.3, 0.15), 0.65, true);
        assertThat(section.criticalPoints()).isEmpty();
        assertThat(section.spinodal())
                .filteredOn(line -> line.stream().allMatch(state -> state.x() > 0.3 && state.x() < 0.74))
                .hasSize(2)
                .allMatch(line -> line.stream().anyMatch(state -> state.pressure() < 0.1)
                        && line.stream().anyMatch(state -> state.pressure() > 100));
    }

    @Test
    void aNarrowHomologuesCloudCurveIsTheBinodal() {
        Section binary = Section.atPressure(TYPE_I, 0.5, false);
        Section narrow = Section.atPressure(TYPE_I.withVariance(1e-3), 0.5, false);
        TieLine tie = binary.tieLinesAt(binary.regions().get(0), 1.1).get(0);
        assertThat(narrow.regions().stream()
                        .flatMap(region -> narrow.tieLinesAt(region, 1.1).stream())
                        .mapToDouble(line -> line.first().x())
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {tie.first().x(), tie.second().x()}, within(1e-3));
    }

    @Test
    void theFirstDropIsHeavierThanItsVapourAndTheFirstBubbleLighter() {
        Section section = sound(Section.atPressure(TYPE_I.withVariance(347), 0.5, false));
        assertThat(section.regions().stream().flatMap(region -> region.tieLines().stream()))
                .isNotEmpty()
                .allMatch(line -> (line.shadowMass() > 96)
                        == (line.second().y() > line.first().y()));
    }

    @Test
    void anIsoplethMeetsTheSectionsAndPassesItsCriticalPoint() {
        Isopleth isopleth = Isopleth.of(TYPE_I, 0.4);
        assertThat(isopleth.warnings()).isEmpty();
        assertThat(new Audit(TYPE_I).tieLines(isopleth.branches(), 30).faults()).isEmpty();
        assertThat(isopleth.branches()).hasSize(2);
        State critical = isopleth.criticalPoints().get(0);
        assertThat(Section.atTemperature(TYPE_I, critical.temperature(), false)
                        .criticalPoints()
                        .get(0)
                        .x())
                .isCloseTo(0.4, within(1e-8));
    }

    @Test
    void theCommonTangentTouchesAtTheTieLine() {
        Section section = Section.atPressure(TYPE_I, 0.5, false);
        List<TieLine> lines = section.regions().get(0).tieLines();
        TieLine line = lines.get(lines.size() / 2);
        GibbsCurve gibbs = new GibbsCurve(TYPE_I, line.temperature(), 0.5);
        double chord = (gibbs.at(line.second().x()).stable()
                        - gibbs.at(line.first().x()).stable())
                / (line.second().x() - line.first().x());
        for (double x : new double[] {line.first().x(), line.second().x()}) {
            assertThat((gibbs.at(x + 1e-6).stable() - gibbs.at(x - 1e-6).stable()) / 2e-6)
                    .isCloseTo(chord, within(1e-6));
        }
    }

    @Test
    void aTruncatedModelsRegionsStopAtItsRange() {
        Section section = Section.atPressure(Mixture.of(Models.named("yukawa"), 0.2568, 0.0563), 0.476, false);
        assertThat(section.warnings()).isEmpty();
        assertThat(section.threePhase()).isEmpty();
        assertThat(section.regions()).hasSize(2).allMatch(Region::openEnded);
    }

    @Test
    void aCutOutsideTheRangeIsRefused() {
        assertThatThrownBy(() -> Section.atPressure(TYPE_I, 0, false)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> Section.atTemperature(TYPE_I, Double.NaN, false))
                .isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> Isopleth.of(TYPE_I, 1)).isInstanceOf(BadInputException.class);
    }

    @Test
    void randomBinariesPassTheBruteForceTests() {
        Random random = new Random(4);
        for (int i = 0; i < 60; i++) {
            audit(RandomMixtures.binary(random), random, 25);
        }
    }

    @Test
    void randomHomologuesPassTheBruteForceTests() {
        Random random = new Random(5);
        for (int i = 0; i < 8; i++) {
            audit(RandomMixtures.homologue(random), random, 120);
        }
    }

    private static void audit(Mixture mixture, Random random, int stride) {
        Section section = random.nextBoolean()
                ? Section.atPressure(mixture, 3 * Math.pow(random.nextDouble(0.05, 1), 3), false)
                : Section.atTemperature(mixture, random.nextDouble(0.2, 1.6), false);
        Audit audit = new Audit(mixture).tieLines(section.regions(), stride).coverage(section, random, 4);
        assertThat(section.warnings()).as("%s at %s", mixture, section.value()).isEmpty();
        assertThat(audit.faults()).as("%s at %s", mixture, section.value()).isEmpty();
    }

    private static Section sound(Section section) {
        assertThat(section.warnings()).isEmpty();
        assertThat(new Audit(section.mixture()).tieLines(section.regions(), 150).faults())
                .isEmpty();
        return section;
    }
}
