package phaseatlas.fluid.saft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import phaseatlas.equilibrium.ArtificialLiquid;
import phaseatlas.equilibrium.Classification;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.equilibrium.DiagramType;
import phaseatlas.equilibrium.Faults;
import phaseatlas.equilibrium.RandomMixtures;
import phaseatlas.equilibrium.ReferenceCases;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.section.Flash;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.Scale;
import phaseatlas.fluid.Substance;
import phaseatlas.thermo.ReducedMixture;

class PcSaftTest {
    private static Mixture pair(String first, String second, double kij) {
        return Mixture.of(Models.named("pcsaft"), new Substance(first, 1, 1, 0), new Substance(second, 1, 1, 0), kij);
    }

    static Stream<JsonNode> flashes() {
        return ReferenceCases.read("pcsaft").stream().filter(wanted -> wanted.has("command"));
    }

    @ParameterizedTest
    @MethodSource("flashes")
    void flashesMatchTheReference(JsonNode wanted) {
        JsonNode c = wanted.get("case");
        Mixture mixture = ReferenceCases.mixture(c);
        Scale scale = mixture.scale().orElseThrow();
        double kelvin = Double.parseDouble(c.get("at-t").asText().replace(" K", ""));
        double pascal = Double.parseDouble(c.get("at-p").asText().replace(" Pa", ""));
        double[] found =
                Flash.of(
                                mixture,
                                kelvin / scale.kelvin(),
                                pascal / scale.pascal(),
                                c.get("x").asDouble())
                        .phases()
                        .stream()
                        .mapToDouble(phase -> phase.state().x())
                        .sorted()
                        .toArray();
        assertThat(found)
                .containsExactly(
                        new double[] {
                            wanted.at("/phases/0").asDouble(),
                            wanted.at("/phases/1").asDouble()
                        },
                        within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"propane, 76", "n-decane, 139", "n-eicosane, 168"})
    void theArtificialLiquidTakesOverWhereItIsKnownTo(String substance, double kelvin) {
        Mixture mixture = pair("methane", substance, 0);
        List<State> boundary = ArtificialLiquid.boundary(new ReducedMixture(mixture), 2);
        assertThat(boundary.get(boundary.size() - 1).temperature()
                        * mixture.scale().orElseThrow().kelvin())
                .isCloseTo(kelvin, within(1.0));
        assertThat(Diagram.of(mixture).notes()).anyMatch(note -> note.contains(substance + " an artificial"));
    }

    @ParameterizedTest
    @CsvSource({
        "n-nonadecane, carbon dioxide, V",
        "n-heptadecane (Esper), ammonia, II",
        "methyl erucate, isopropyl acetate, I"
    })
    void theArtificialLiquidChangesNoType(String first, String second, DiagramType type) {
        Diagram diagram = Diagram.of(pair(first, second, 0));
        assertThat(diagram.classification().type()).isEqualTo(type);
        assertThat(diagram.warnings()).isEmpty();
    }

    /** Along these rows an end point against the artificial liquid can be solved for at some places and not at others. */
    @ParameterizedTest
    @CsvSource({"0.55, 0.64", "-0.875, -0.86"})
    void aTypeDoesNotFlickerNextToTheArtificialLiquid(double from, double to) {
        Mixture family = pair("methane", "n-hexane", 0);
        assertThat(IntStream.rangeClosed(0, 18)
                        .mapToObj(i -> Classification.of(family.at(from + (to - from) * i / 18, -0.15))
                                .type()))
                .containsOnly(DiagramType.V);
    }

    @Test
    void aTraceThatBondsToItselfIsFollowedIntoTheCold() {
        assertThat(Diagram.of(pair("water", "nitrogen", 0)).warnings()).isEmpty();
    }

    @Test
    void theMarkerMovesTheDispersionEnergyAndNothingElse() {
        PcSaft own = (PcSaft) pair("carbon dioxide", "ethanol", 0).model();
        Molecule ethanol = own.molecules().get(1);
        PcSaft stronger = PcSaft.of(
                own.molecules().get(0),
                new Molecule(
                        "stronger",
                        ethanol.segments(),
                        ethanol.sigma(),
                        260,
                        1,
                        1,
                        ethanol.epsilonAb(),
                        ethanol.kappaAb()));
        State moved = Diagram.of(Mixture.of(own, stronger.zeta(), 0).withKd(0.05))
                .endPoints()
                .get(0)
                .critical();
        State typed = Diagram.of(Mixture.of(stronger, stronger.zeta(), 0).withKd(0.05))
                .endPoints()
                .get(0)
                .critical();
        assertThat(moved.temperature()).isCloseTo(typed.temperature(), within(1e-10));
    }

    @Test
    void theSegmentsSetXi() {
        Mixture mixture = pair("methane", "propane", 0.02);
        Mixture longer = mixture.withModel(mixture.model().withParameter("segments2", 4));
        assertThat(longer.xi()).isGreaterThan(mixture.xi());
        assertThat(longer.kd()).isCloseTo(0.02, within(1e-14));
        assertThatThrownBy(() -> mixture.withXi(0)).hasMessageContaining("segments");
        assertThatThrownBy(() -> pair("methane", "unobtainium", 0)).hasMessageContaining("no PC-SAFT parameters");
    }

    @Test
    void seededPairsAreWholeAndHaveOneTypeInEitherOrder() {
        for (int seed = 0; seed < 15; seed++) {
            Mixture mixture = RandomMixtures.saftPair(new SplittableRandom(seed));
            Diagram diagram = Diagram.of(mixture);
            assertThat(Faults.in(diagram)).as(mixture.toString()).isEmpty();
            assertThat(Faults.inMirrorOf(diagram)).as(mixture.toString()).isEmpty();
        }
    }
}
