package phaseatlas.equilibrium.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.assertj.core.util.FloatComparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phaseatlas.equilibrium.State;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Feed;
import phaseatlas.fluid.Fluid;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.Scale;
import phaseatlas.fluid.Substance;
import phaseatlas.io.SubstanceIndex;

class ManyComponentsTest {
    private static final int SEEDS = 45;

    private static List<RandomFeeds.Case> cases() {
        return LongStream.range(0, SEEDS).mapToObj(RandomFeeds::draw).toList();
    }

    @Test
    void noFlashIsUnstableByBruteForce() {
        assertThat(cases())
                .allSatisfy(drawn ->
                        assertThat(BruteForce.faults(drawn.flash(), 100)).isEmpty());
        assertThat(cases()).extracting(drawn -> drawn.flash().phases().size()).contains(1, 2, 3);
    }

    /** On its way each of these has a phase inside its spinodal, or a descent that crosses one. */
    @Test
    void aPhaseInsideItsSpinodalDoesNotHoldUpAFlash() {
        Feed feed = ReferenceFeeds.of("pr", "methanol,n-hexadecane,n-hexane,water,propane", 0.3, 0.1, 0.3, 0.1, 0.2);
        for (double kelvin = 200; kelvin < 600; kelvin += 20) {
            assertThat(BruteForce.faults(flash(feed, kelvin, 30), 50)).isEmpty();
        }
        for (RandomFeeds.Case drawn : List.of(
                RandomFeeds.draw(302, "pcsaft"),
                RandomFeeds.draw(657, "pr"),
                RandomFeeds.draw(5596, "pr"),
                RandomFeeds.draw(19454, "pr"))) {
            assertThat(BruteForce.faults(drawn.flash(), 50)).isEmpty();
        }
    }

    /** Every pure liquid would evaporate here, and so would one of the feed's composition. */
    @Test
    void aDewIsFoundThatIsUnlikeEveryComponent() {
        RandomFeeds.Case drawn = RandomFeeds.draw(31);
        assertThat(flash(drawn.feed(), drawn.kelvin(), 8.98).phases()).hasSize(1);
        assertThat(flash(drawn.feed(), drawn.kelvin(), 8.99).phases()).hasSize(2);
    }

    @Test
    void theOrderOfTheComponentsDoesNotMatter() {
        Random random = new Random(1);
        for (RandomFeeds.Case drawn : cases()) {
            Fluid fluid = drawn.feed().fluid();
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, fluid.size()).boxed().toList());
            Collections.shuffle(order, random);
            Flash other = rebuilt(
                    drawn,
                    order,
                    order.stream().mapToDouble(drawn.feed().z()::get).toArray());
            assertAlike(drawn.flash(), other, (z, i) -> z.get(order.indexOf(i)));
        }
    }

    @Test
    void aComponentSplitInTwoGivesTheSamePhases() {
        for (RandomFeeds.Case drawn : cases()) {
            int count = drawn.feed().z().size();
            List<Integer> order =
                    IntStream.rangeClosed(0, count).map(i -> i % count).boxed().toList();
            double[] z = order.stream().mapToDouble(drawn.feed().z()::get).toArray();
            z[0] *= 0.3;
            z[count] *= 0.7;
            assertAlike(
                    drawn.flash(),
                    rebuilt(drawn, order, z),
                    (split, i) -> split.get(i) + (i == 0 ? split.get(count) : 0));
        }
    }

    @Test
    void anAbsentOrVeryRareComponentChangesNothing() {
        for (double rare : new double[] {0, 1e-12}) {
            Flash three = flash(ReferenceFeeds.of("pr", "methane,n-decane,water", 0.6, 0.4, rare), 350, 80);
            Flash two = flash(ReferenceFeeds.of("pr", "methane,n-decane", 0.6, 0.4), 350, 80);
            assertAlike(two, three, List::get);
            assertThat(three.phases().get(0).properties().logFugacityCoefficients())
                    .allMatch(Double::isFinite);
        }
    }

    /** H_res = −RT²·∂(Σz·ln φ)/∂T at constant p and z. */
    @ParameterizedTest
    @CsvSource({"pr, 300, 5", "srk, 620, 30", "pcsaft, 300, 5", "pcsaft, 450, 1", "pcsaft, 520, 200"})
    void theEnthalpyObeysGibbsAndHelmholtz(String model, double kelvin, double bar) {
        Feed feed = ReferenceFeeds.of(model, "ethanol,1-butanol,methanol,n-heptane", 0.4, 0.3, 0.28, 0.02);
        DoubleUnaryOperator gibbs = temperature -> {
            Flash flash = flash(feed, temperature, bar);
            assertThat(flash.phases()).hasSize(1);
            List<Double> logs = flash.phases().get(0).properties().logFugacityCoefficients();
            return IntStream.range(0, logs.size())
                    .mapToDouble(i -> feed.z().get(i) * logs.get(i))
                    .sum();
        };
        double slope = (gibbs.applyAsDouble(kelvin + 0.01) - gibbs.applyAsDouble(kelvin - 0.01)) / 0.02;
        assertThat(flash(feed, kelvin, bar).phases().get(0).properties().residualEnthalpy())
                .isCloseTo(-Scale.GAS_CONSTANT * kelvin * kelvin * slope, withinPercentage(1e-4));
    }

    /** The unrolled kernels and that of any number of components keep one contract. */
    @ParameterizedTest
    @ValueSource(strings = {"pr", "srk", "pcsaft", "cs"})
    void aBinaryIsTheSameOnTheMapAndOffIt(String id) {
        EquationOfState model = Models.named(id);
        SubstanceIndex index = SubstanceIndex.of(model);
        Mixture mixture = Mixture.of(model, index.named("propane"), index.named("methanol"), 0.04);
        Feed onMap = Feed.of(mixture, 0.4);
        Feed off = Feed.of(mixture.fluid(), 0.6, 0.4);
        for (double bar : new double[] {1, 20, 60}) {
            assertAlike(flash(onMap, 400, bar), flash(off, 400, bar), List::get);
        }
        Envelope one = Envelope.of(onMap);
        Envelope other = Envelope.of(off);
        assertThat(other.cricondentherm().orElseThrow().temperature())
                .isCloseTo(one.cricondentherm().orElseThrow().temperature(), withinPercentage(1e-6));
        assertThat(hottest(other.criticalPoints())).isCloseTo(hottest(one.criticalPoints()), withinPercentage(1e-6));
    }

    @Test
    void aNaturalGasHasItsEnvelope() {
        Feed gas = ReferenceFeeds.naturalGas();
        Scale scale = gas.fluid().scale().orElseThrow();
        Envelope envelope = Envelope.of(gas, OptionalDouble.of(220 / scale.kelvin()), OptionalDouble.empty());
        assertThat(envelope.warnings()).isEmpty();
        assertThat(envelope.criticalPoints()).hasSize(1);
        assertThat(envelope.cricondenbar()).isPresent();
        assertThat(envelope.crossings())
                .extracting(Envelope.Crossing::kind)
                .containsExactly(Envelope.Kind.DEW, Envelope.Kind.DEW);
        assertThat(flash(gas, 220, 40).phases())
                .extracting(part -> (float) part.properties().residualEnthalpy())
                .usingElementComparator(new FloatComparator(0.02f))
                .containsExactly(-1444.8782f, -15782.914f);
    }

    @Test
    void everyCrossingOfAnEnvelopeChangesTheNumberOfPhases() {
        List<Envelope.Kind> kinds = new ArrayList<>();
        for (RandomFeeds.Case drawn : cases().subList(0, 9)) {
            Envelope envelope = drawn.envelope();
            assertThat(EnvelopeAudit.faults(envelope, 12)).as("%s", drawn).isEmpty();
            envelope.crossings().forEach(crossing -> kinds.add(crossing.kind()));
        }
        assertThat(kinds).contains(Envelope.Kind.BUBBLE, Envelope.Kind.DEW, Envelope.Kind.THREE_PHASE);
    }

    private static double hottest(List<State> states) {
        return states.stream().mapToDouble(State::temperature).max().orElseThrow();
    }

    private static Flash flash(Feed feed, double kelvin, double bar) {
        return new RandomFeeds.Case(feed, kelvin, 1e5 * bar).flash();
    }

    /** From the substances' names again, so that another one gives the units. */
    private static Flash rebuilt(RandomFeeds.Case drawn, List<Integer> order, double[] z) {
        Fluid fluid = drawn.feed().fluid();
        EquationOfState model = Models.named(fluid.model().id());
        List<Substance> substances = order.stream()
                .map(i ->
                        SubstanceIndex.of(model).named(fluid.components().get(i).name()))
                .toList();
        double[] kij = fluid.select(order.stream().mapToInt(i -> i).toArray()).kij().stream()
                .mapToDouble(k -> k)
                .toArray();
        return new RandomFeeds.Case(Feed.of(Fluid.of(model, substances, kij), z), drawn.kelvin(), drawn.pascal())
                .flash();
    }

    private static void assertAlike(Flash wanted, Flash got, ToDoubleBiFunction<List<Double>, Integer> fraction) {
        assertThat(got.phases()).hasSameSizeAs(wanted.phases()).isNotEmpty();
        for (int a = 0; a < got.phases().size(); a++) {
            Flash.Part one = wanted.phases().get(a);
            Flash.Part other = got.phases().get(a);
            assertThat(other.kind()).isEqualTo(one.kind());
            assertThat(other.fraction()).isCloseTo(one.fraction(), within(1e-8));
            assertThat(other.properties().density()).isCloseTo(one.properties().density(), withinPercentage(1e-6));
            for (int i = 0; i < one.z().size(); i++) {
                assertThat(fraction.applyAsDouble(other.z(), i))
                        .isCloseTo(one.z().get(i), within(1e-8));
            }
        }
        assertThat(got.excess().orElseThrow().enthalpy())
                .isCloseTo(wanted.excess().orElseThrow().enthalpy(), within(1e-3));
    }
}
