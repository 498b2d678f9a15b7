package phaseatlas.equilibrium.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static phaseatlas.equilibrium.RandomMixtures.acentric;
import static phaseatlas.equilibrium.section.ReferencePairs.flash;
import static phaseatlas.equilibrium.section.ReferencePairs.pair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phaseatlas.equilibrium.Coexistence;
import phaseatlas.equilibrium.State;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.io.SubstanceIndex;

class FlashTest {
    private static final int MIXTURES = Integer.getInteger("flash.mixtures", 25);

    @ParameterizedTest
    @CsvSource({
        "methane, ethane, 0, 0.8, 280, 45, 0.71785903, 0.85783496",
        "CO2, decane, 0.1, 0.2, 344, 70, 0.0035430987, 0.48360556",
        "water, hydrogen, 0, 0.5, 343.15, 10, 0.97035158, 1.3608722e-05"
    })
    void splitsAsTheReferenceDoes(
            String first,
            String second,
            double kij,
            double x,
            double kelvin,
            double bar,
            double vapour,
            double liquid) {
        List<Flash.Part> phases =
                flash(pair(first, second, kij), kelvin, bar, x).phases();
        assertThat(phases).extracting(Flash.Part::kind).containsExactly(PhaseKind.VAPOUR, PhaseKind.LIQUID);
        assertThat(phases.get(0).state().x()).isCloseTo(vapour, withinPercentage(1e-3));
        assertThat(phases.get(1).state().x()).isCloseTo(liquid, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "0.8, 280, 90, LIQUID",
        "0.8, 280, 20, VAPOUR",
        "0.8, 320, 90, FLUID",
        "0.8, 320, 40, VAPOUR",
        "0.2, 232, 50, VAPOUR",
        "0.2, 222, 70, LIQUID",
        "0.2, 230, 70, FLUID",
        "0, 150, 5, VAPOUR",
        "0, 150, 20, LIQUID",
        "1, 310, 60, FLUID",
        "1, 300, 60, LIQUID"
    })
    void namesASinglePhase(double x, double kelvin, double bar, PhaseKind kind) {
        List<Flash.Part> phases =
                flash(pair("methane", "ethane", 0), kelvin, bar, x).phases();
        assertThat(phases).extracting(Flash.Part::kind).containsExactly(kind);
        assertThat(phases.get(0).state().x()).isEqualTo(x);
        assertThat(phases.get(0).fraction()).isEqualTo(1);
    }

    @Test
    void namesTwoLiquidsAndADenseVapour() {
        assertThat(flash(pair("water", "hexane", 0.5), 300, 5, 0.5).phases())
                .extracting(Flash.Part::kind)
                .containsExactly(PhaseKind.LIQUID, PhaseKind.LIQUID);
        assertThat(flash(pair("methane", "decane", 0.04), 344, 300, 0.1).phases())
                .extracting(Flash.Part::kind)
                .containsExactly(PhaseKind.VAPOUR, PhaseKind.LIQUID);
    }

    @Test
    void aTraceCondensesAtItsSolubilityHoweverSmall() {
        Mixture mixture = pair("hydrogen", "decane", 0);
        double saturated = flash(mixture, 80, 10, 0.5).phases().get(0).state().x();
        assertThat(saturated).isBetween(1e-60, 1e-20);
        assertThat(flash(mixture, 80, 10, 0.999 * saturated).phases()).hasSize(1);
        Flash flash = flash(mixture, 80, 10, 1.001 * saturated);
        assertThat(flash.phases()).hasSize(2);
        assertThat(feed(flash)).isCloseTo(1.001 * saturated, withinPercentage(1e-9));
    }

    @Test
    void theTieLineClosesAsTheSquareRootOfTheDistanceToACriticalPoint() {
        Mixture mixture = pair("methane", "ethane", 0);
        State critical =
                Section.atTemperature(mixture, 1.3, false).criticalPoints().get(0);
        List<Double> amplitudes = new ArrayList<>();
        for (double distance = 1e-3; distance > 5e-11; distance /= 10) {
            List<Flash.Part> phases = Flash.of(mixture, 1.3, critical.pressure() * (1 - distance), critical.x())
                    .phases();
            assertThat(phases).as("at %s", distance).hasSize(2);
            amplitudes.add((phases.get(1).state().x() - phases.get(0).state().x()) / Math.sqrt(distance));
            assertThat(Flash.of(mixture, 1.3, critical.pressure() * (1 + distance), critical.x())
                            .phases())
                    .hasSize(1);
        }
        assertThat(amplitudes).allSatisfy(each -> assertThat(each).isCloseTo(amplitudes.get(2), withinPercentage(2)));
    }

    /** A section's tie lines crowd towards its critical points, azeotropes, three-phase states and pure ends. */
    @Test
    void findsTheTieLinesOfSections() {
        List<String> faults = new ArrayList<>();
        for (int seed = 0; seed < MIXTURES; seed++) {
            Random random = new Random(7919L * seed + 1);
            Mixture mixture = RandomMixtures.binary(random);
            Section section = random.nextBoolean()
                    ? Section.atTemperature(mixture, random.nextDouble(0.4, 1.6), false)
                    : Section.atPressure(mixture, Math.exp(random.nextDouble(-5, 3)), false);
            for (Region region : section.regions()) {
                List<TieLine> lines = region.tieLines();
                for (int i = 1; i + 1 < lines.size(); i += i < 6 || i > lines.size() - 14 ? 1 : 7) {
                    TieLine line = lines.get(i);
                    if (line.temperature() < 1e-3) {
                        continue;
                    }
                    double width = line.second().x() - line.first().x();
                    double part =
                            random.nextBoolean() ? random.nextDouble(0.01, 0.99) : random.nextBoolean() ? 0.01 : 0.99;
                    Flash flash = Flash.of(
                            mixture,
                            line.temperature(),
                            line.pressure(),
                            line.first().x() + part * width);
                    double[] xs = compositions(flash);
                    boolean same = xs.length == 2
                            && Math.abs(xs[0] - line.first().x())
                                            + Math.abs(xs[1] - line.second().x())
                                    < 1e-3 * width;
                    // The section knows T and p to ten digits or so, which does not fix a narrower tie line.
                    if (xs.length == 0 || Math.abs(feed(flash) - flash.x()) > 1e-12 || (!same && width > 1e-4)) {
                        faults.add(seed + ": " + line + " is not " + Arrays.toString(xs));
                    }
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void agreesWithAnIndependentConvexHull() {
        List<String> faults = new ArrayList<>();
        for (int seed = 0; seed < MIXTURES; seed++) {
            Random random = new Random(104729L * seed + 2);
            Mixture mixture = RandomMixtures.binary(random);
            double temperature = random.nextDouble(0.3, 1.5);
            double pressure = Math.exp(random.nextDouble(-5, 3));
            Oracle oracle = new Oracle(mixture, temperature);
            List<Double> feeds = new ArrayList<>(List.of(random.nextDouble(), 1e-5, 1 - 1e-7));
            List<double[]> gaps = oracle.hullGaps(pressure, 1e-7);
            gaps.forEach(gap -> feeds.add((gap[0] + gap[1]) / 2));
            for (int i = 0; i < feeds.size(); i++) {
                Flash flash = Flash.of(mixture, temperature, pressure, feeds.get(i));
                double[] xs = compositions(flash);
                boolean right = xs.length > 0
                        && Math.abs(feed(flash) - flash.x()) < 1e-12
                        && (i < 3
                                || (xs.length == 2
                                        && Math.abs(xs[0] - gaps.get(i - 3)[0]) + Math.abs(xs[1] - gaps.get(i - 3)[1])
                                                < 0.03));
                // The oracle works in plain mole fractions, so it needs a phase that holds enough of component 1.
                Optional<State> touched = flash.phases().stream()
                        .map(Flash.Part::state)
                        .filter(state -> state.x() < 1 - 1e-8 && state.x() > 0)
                        .findFirst();
                if (!right
                        || (touched.isPresent()
                                && oracle.leastDistance(oracle.fluid(touched.get(), 0), pressure) < -1e-6)) {
                    faults.add(seed + ": " + flash.x() + " " + flash.phases());
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void findsTheDewOfAGasCloseToTheCriticalTemperature() {
        Mixture mixture =
                acentric("srk", 0.004481, 0.042207).at(0.051585, 0.000000).withXi(0.009717);
        assertThat(compositions(Flash.of(mixture, 0.950759, 0.661798, 0.1857)))
                .containsExactly(new double[] {0.165, 0.216}, within(0.003));
    }

    @Test
    void findsASecondLiquidThatIsCloseToAMetastableFeed() {
        Random random = new Random(7919L * 384 + 1);
        Mixture mixture = RandomMixtures.binary(random);
        List<TieLine> lines = Section.atPressure(mixture, 0.052, false).regions().stream()
                .filter(region -> region.kind() == Region.Kind.LL)
                .flatMap(region -> region.tieLines().stream())
                .filter(line -> line.second().x() - line.first().x() > 0.01
                        && line.second().x() < 0.1)
                .toList();
        assertThat(lines).isNotEmpty().allSatisfy(line -> {
            double x = 0.01 * line.first().x() + 0.99 * line.second().x();
            assertThat(Flash.of(mixture, line.temperature(), 0.052, x).phases()).hasSize(2);
        });
    }

    @Test
    void changesPartnersAcrossAThreePhaseState() {
        Mixture mixture = pair("CO2", "decane", 0.12);
        Coexistence three =
                Section.atTemperature(mixture, 0.78, false).threePhase().get(0);
        double[] xs = three.phases().stream().mapToDouble(State::x).sorted().toArray();
        double x = (xs[1] + xs[2]) / 2;
        assertThat(compositions(Flash.of(mixture, 0.78, three.pressure() * (1 - 1e-9), x)))
                .containsExactly(new double[] {xs[0], xs[2]}, within(1e-6));
        assertThat(compositions(Flash.of(mixture, 0.78, three.pressure() * (1 + 1e-9), x)))
                .containsExactly(new double[] {xs[1], xs[2]}, within(1e-6));
        assertThat(feed(Flash.of(mixture, 0.78, three.pressure(), x))).isCloseTo(x, within(1e-12));
    }

    @Test
    void resolvesBothRegionsBesideAnAzeotrope() {
        Mixture mixture = pair("CO2", "ethane", 0.13);
        State azeotrope = Section.atTemperature(mixture, 0.8, false)
                .azeotropes()
                .get(0)
                .phases()
                .get(0);
        double pressure = azeotrope.pressure() * (1 - 1e-8);
        assertThat(Flash.of(mixture, 0.8, pressure, azeotrope.x()).phases())
                .extracting(Flash.Part::kind)
                .containsExactly(PhaseKind.VAPOUR);
        long splits = IntStream.rangeClosed(-100, 100)
                .mapToObj(i -> Flash.of(mixture, 0.8, pressure, azeotrope.x() + 2e-6 * i))
                .filter(flash -> flash.phases().size() == 2)
                .map(flash -> Math.round(1e7 * flash.phases().get(0).state().x()))
                .distinct()
                .count();
        assertThat(splits).isEqualTo(2);
    }

    @Test
    void refusesWhatItCannotAnswerAndSaysWhenItFails() {
        Mixture mixture = pair("methane", "ethane", 0);
        assertThatThrownBy(() -> Flash.of(mixture, 1, 1, 1.2)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> Flash.of(mixture, Double.NaN, 1, 0.5)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> Flash.of(mixture, 1, 0, 0.5)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> Flash.of(Mixture.of(Models.VDW, 0.3, 0).withVariance(100), 1, 1, 0.5))
                .hasMessageContaining("binary");
        EquationOfState truncated = Models.all().stream()
                .filter(model -> Double.isFinite(model.maxTau()))
                .findFirst()
                .orElseThrow();
        Flash beyond = Flash.of(Mixture.of(truncated, 0.1, 0), 1, 1e6, 0.5);
        assertThat(beyond.phases()).isEmpty();
        assertThat(beyond.warnings()).singleElement().asString().contains("range");
    }

    private static double[] compositions(Flash flash) {
        return flash.phases().stream()
                .mapToDouble(part -> part.state().x())
                .sorted()
                .toArray();
    }

    private static double feed(Flash flash) {
        return flash.phases().stream()
                .mapToDouble(part -> part.fraction() * part.state().x())
                .sum();
    }

    /** The other phase is a compressed gas, or a liquid between two others, far from every usual start. */
    @ParameterizedTest
    @CsvSource({
        "srk, hydrogen, n-eicosane, 0.28, 665, 350, 0.0227, 0.3011",
        "pcsaft, CO2, methanol, 0.163337, 306.282, 74.5503, 0.0424, 0.1652"
    })
    void findsAPhaseThatIsHardToReach(
            String id, String first, String second, double x, double kelvin, double bar, double light, double heavy) {
        EquationOfState model = Models.named(id);
        SubstanceIndex index = SubstanceIndex.of(model);
        Mixture mixture = Mixture.of(model, index.named(first), index.named(second), 0);
        assertThat(compositions(ReferencePairs.flash(mixture, kelvin, bar, x)))
                .containsExactly(new double[] {light, heavy}, within(1e-4));
    }

    /** The vapour and the far liquid are in a metastable equilibrium, and every usual start leads to one of them. */
    @Test
    void findsTheLiquidBetweenAVapourAndAnotherLiquid() {
        SubstanceIndex index = SubstanceIndex.of(Models.named("pr"));
        Mixture mixture = Mixture.of(Models.named("pr"), index.named("ethane"), index.named("methanol"), 0.0124755);
        assertThat(compositions(Flash.of(mixture, 0.98625068, 0.76506459, 0.0168)))
                .containsExactly(new double[] {0.01215, 0.16784}, within(1e-4));
    }

    /** The soft direction lies half way between density and composition, and the tie line is 0.0017 wide. */
    @Test
    void splitsAFeedAtTheEndOfANearlyCriticalTieLine() {
        SubstanceIndex index = SubstanceIndex.of(Models.named("pr"));
        Mixture mixture =
                Mixture.of(Models.named("pr"), index.named("ethane"), index.named("methanol"), 0.0036003389862);
        assertThat(compositions(Flash.of(mixture, 1.0243349573882, 0.9077641728126, 0.40329)))
                .containsExactly(new double[] {0.401604, 0.403305}, within(2e-6));
    }

    @Test
    void missesNoFeedInsideARealPairsTieLines() {
        List<TieLineFeeds.Outcome> outcomes = LongStream.range(0, 40)
                .mapToObj(seed -> TieLineFeeds.of(seed, 50))
                .toList();
        assertThat(outcomes.stream().mapToInt(TieLineFeeds.Outcome::feeds).sum())
                .isGreaterThan(1000);
        assertThat(outcomes).flatMap(TieLineFeeds.Outcome::misses).isEmpty();
    }
}
