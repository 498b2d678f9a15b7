package phaseatlas.equilibrium.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static phaseatlas.equilibrium.section.ReferencePairs.pair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.Scale;
import phaseatlas.fluid.Substance;

class EnvelopeTest {
    private static final int MIXTURES = Integer.getInteger("envelope.mixtures", 12);

    @ParameterizedTest
    @CsvSource({
        "methane, ethane, 0, 0.8, 280, DEW, 3820791.5, 0.91621237, BUBBLE, 5145449.9, 0.66500816",
        "methane, ethane, 0, 0.2, 232, DEW, 5231782.1, 0.45601112, DEW, 6369176.4, 0.31157644",
        "CO2, nitrogen, 0, 0.05, 250, DEW, 1887302.6, 0.0019456234, BUBBLE, 4680636.5, 0.50429891",
        "CO2, decane, 0.1, 0.5, 344, DEW, 5591.7107, 0.99974461, BUBBLE, 6730064.7, 0.0033449026"
    })
    void crossesAnIsothermAsTheReferenceDoes(
            String first,
            String second,
            double kij,
            double x,
            double kelvin,
            Envelope.Kind lower,
            double lowerPascal,
            double lowerX,
            Envelope.Kind upper,
            double upperPascal,
            double upperX) {
        Mixture mixture = pair(first, second, kij);
        Scale scale = mixture.scale().orElseThrow();
        Envelope envelope = atTemperature(mixture, x, kelvin / scale.kelvin());
        assertThat(envelope.warnings()).isEmpty();
        assertThat(envelope.crossings()).extracting(Envelope.Crossing::kind).containsExactly(lower, upper);
        assertThat(envelope.crossings().get(0).feed().pressure() * scale.pascal())
                .isCloseTo(lowerPascal, withinPercentage(1e-3));
        assertThat(envelope.crossings().get(1).feed().pressure() * scale.pascal())
                .isCloseTo(upperPascal, withinPercentage(1e-3));
        assertThat(envelope.crossings().get(0).other().x()).isCloseTo(lowerX, within(1e-6));
        assertThat(envelope.crossings().get(1).other().x()).isCloseTo(upperX, within(1e-6));
    }

    @Test
    void crossesAnIsobarAsTheReferenceDoes() {
        List<Envelope.Crossing> crossings = Envelope.of(
                        pair("propane", "hexane", 0), 0.4, OptionalDouble.empty(), OptionalDouble.of(1e6 / 4251200))
                .crossings()
                .stream()
                .filter(each -> each.kind() != Envelope.Kind.CLOUD)
                .toList();
        assertThat(crossings)
                .extracting(Envelope.Crossing::kind)
                .containsExactly(Envelope.Kind.BUBBLE, Envelope.Kind.DEW);
        assertThat(crossings.stream()
                        .mapToDouble(each -> each.feed().temperature() * 369.89)
                        .toArray())
                .containsExactly(new double[] {325.60518, 392.79517}, within(1e-3));
        assertThat(crossings.stream().mapToDouble(each -> each.other().x()).toArray())
                .containsExactly(new double[] {0.036698602, 0.83835253}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"methane, ethane, 0, 0.2, 226.60453, 6536573.9", "CO2, butane, 0.13, 0.5, 379.65537, 7423318.9"})
    void hasTheCriticalPointOfTheReference(
            String first, String second, double kij, double x, double kelvin, double pascal) {
        Mixture mixture = pair(first, second, kij);
        Scale scale = mixture.scale().orElseThrow();
        assertThat(Envelope.of(mixture, x).criticalPoints()).anySatisfy(point -> {
            assertThat(point.temperature() * scale.kelvin()).isCloseTo(kelvin, withinPercentage(1e-3));
            assertThat(point.pressure() * scale.pascal()).isCloseTo(pascal, withinPercentage(1e-3));
        });
    }

    @ParameterizedTest
    @CsvSource({"0.2", "0.8", "1e-4"})
    void twoCrossingsMeetAtTheCricondenthermAndTheCricondenbar(double x) {
        Mixture mixture = pair("methane", "ethane", 0);
        Envelope envelope = Envelope.of(mixture, x);
        double hottest = envelope.cricondentherm().orElseThrow().temperature();
        double highest = envelope.cricondenbar().orElseThrow().pressure();
        assertThat(atTemperature(mixture, x, hottest * (1 - 1e-8)).crossings()).hasSize(2);
        assertThat(atTemperature(mixture, x, hottest * (1 + 1e-8)).crossings()).isEmpty();
        for (int side : new int[] {-1, 1}) {
            assertThat(Envelope.of(mixture, x, OptionalDouble.empty(), OptionalDouble.of(highest * (1 + side * 1e-8)))
                            .crossings())
                    .filteredOn(each -> each.kind() != Envelope.Kind.CLOUD)
                    .hasSize(1 - side);
        }
    }

    @Test
    void anUnboundedBubbleCurveHasNoCricondenbar() {
        Envelope envelope = Envelope.of(pair("hydrogen", "propane", 0), 0.3);
        assertThat(envelope.cricondentherm()).isPresent();
        assertThat(envelope.cricondenbar()).isEmpty();
        assertThat(envelope.notes()).anyMatch(note -> note.contains("no cricondenbar"));
    }

    @Test
    void aGasCondensateKeepsItsCricondenbarThoughItsLiquidsSplitInTheCold() {
        Envelope envelope = Envelope.of(pair("methane", "decane", 0.04), 0.05);
        assertThat(envelope.cricondenbar().orElseThrow().pressure() * 45.992).isBetween(300.0, 450.0);
        assertThat(envelope.notes()).singleElement().asString().contains("Two liquids");
    }

    @Test
    void saysWhenACrossingMayLieBeyondItsRange() {
        assertThat(atTemperature(pair("methane", "ethane", 0), 0.5, 0.01).warnings())
                .singleElement()
                .asString()
                .contains("may be missing");
        assertThatThrownBy(() -> Envelope.of(pair("methane", "ethane", 0), 0)).isInstanceOf(BadInputException.class);
    }

    /** So no crossing is false, and an even number of them at most could be missing between two flashes. */
    @Test
    void theFlashChangesItsNumberOfPhasesAtEachCrossingAndNowhereElse() {
        List<String> faults = new ArrayList<>();
        for (int seed = 0; seed < MIXTURES; seed++) {
            Random random = new Random(15485863L * seed + 3);
            Mixture mixture = RandomMixtures.binary(random);
            double x = random.nextDouble(0.02, 0.98);
            double temperature = random.nextDouble(0.5, 1.5);
            Envelope envelope = atTemperature(mixture, x, temperature);
            envelope.warnings().forEach(faults::add);
            double[] levels = envelope.crossings().stream()
                    .filter(each -> each.kind() != Envelope.Kind.THREE_PHASE)
                    .mapToDouble(each -> each.feed().pressure())
                    .toArray();
            double[] probes = DoubleStream.concat(
                            Arrays.stream(levels)
                                    .flatMap(level -> DoubleStream.of(level * (1 - 1e-6), level * (1 + 1e-6))),
                            IntStream.range(-30, 16).mapToDouble(i -> Math.exp(0.3 * i)))
                    .toArray();
            for (double pressure : probes) {
                long below =
                        Arrays.stream(levels).filter(level -> level < pressure).count();
                if (Flash.of(mixture, temperature, pressure, x).phases().size() != 1 + below % 2) {
                    faults.add(seed + ": p = " + pressure + " among " + Arrays.toString(levels));
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    private static Envelope atTemperature(Mixture mixture, double x, double temperature) {
        return Envelope.of(mixture, x, OptionalDouble.of(temperature), OptionalDouble.empty());
    }

    @Test
    void twoLiquidsBoilAtAThreePhaseCrossing() {
        Mixture mixture = Mixture.of(
                Models.named("pr"),
                new Substance("isobutane", 407.817, 3629000, 0.1835),
                new Substance("methanol", 512.5, 8089800, 0.5649),
                0);
        Envelope envelope = Envelope.of(mixture, 0.5, OptionalDouble.empty(), OptionalDouble.of(101325 / 3629000.0));
        assertThat(envelope.curves()).extracting(Envelope.Branch::kind).contains(Envelope.Kind.THREE_PHASE);
        assertThat(envelope.crossings())
                .filteredOn(crossing -> crossing.kind() == Envelope.Kind.THREE_PHASE)
                .singleElement()
                .satisfies(crossing ->
                        assertThat(407.817 * crossing.feed().temperature()).isCloseTo(265.4655, within(1e-3)));
    }
}
