package phaseatlas.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phaseatlas.data.Measurement;
import phaseatlas.data.PairFit;
import phaseatlas.data.Track;
import phaseatlas.equilibrium.CriticalLine;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.equilibrium.DiagramType;
import phaseatlas.equilibrium.LineEnd;
import phaseatlas.equilibrium.Stability;
import phaseatlas.equilibrium.State;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.Scale;
import phaseatlas.fluid.Substance;

class RealMixturesTest {
    /** -Dpairs=500 runs the full sweep. */
    private static final int PAIRS = Integer.getInteger("pairs", 60);

    @ParameterizedTest
    @CsvSource({
        "CO₂, carbon dioxide",
        "co2, carbon dioxide",
        "DECANE, n-decane",
        "C4H10, n-butane",
        "nC16, n-hexadecane",
        "R-134a, R134a",
        "Hydrogen Sulphide, hydrogen sulfide",
        "CO, carbon monoxide"
    })
    void namesAndFormulasAreFoundInAnyCase(String typed, String name) {
        assertThat(Substances.named(typed).name()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({"n-dekane, nearest are n-decane", "watr, nearest are water", "C2H6O, ethanol or dimethyl ether"})
    void anUnclearNameGetsItsMatches(String typed, String message) {
        assertThatThrownBy(() -> Substances.named(typed))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void everyNameFindsItsOwnRowAndTheAlkanesRiseSteadily() {
        assertThat(Substances.all()).hasSizeGreaterThanOrEqualTo(60);
        for (Substances.Entry entry : Substances.all()) {
            assertThat(Substances.named(entry.substance().name())).isEqualTo(entry.substance());
            entry.otherNames()
                    .forEach(name -> assertThat(Substances.named(name)).isEqualTo(entry.substance()));
        }
        assertThat(Substances.alkanes()).extracting(Substance::tc).isSorted();
        assertThat(Substances.alkanes()).extracting(Substance::omega).isSorted();
    }

    @Test
    void nitrogensStableLineStopsAtItsEndPointThoughItGoesOn() {
        Diagram diagram = Diagram.of(Mixture.of(
                Models.named("pr"),
                new Substance("nitrogen", 126.161, 3394400, 0.04),
                new Substance("ethane", 305.4, 4883900, 0.098),
                0.04));
        CriticalLine line = diagram.criticalLines().stream()
                .filter(each -> each.touches(LineEnd.C1))
                .findFirst()
                .orElseThrow();
        State end = line.points().get(line.points().size() - 1);
        assertThat(line.name()).isEqualTo("C1-CEP");
        assertThat(126.161 * end.temperature()).isCloseTo(129.641, within(5e-4));
        assertThat(diagram.criticalLines())
                .anyMatch(each -> each.stability() == Stability.METASTABLE
                        && Math.abs(each.points().get(0).temperature() - end.temperature()) < 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"pr, CO2, n-decane, 0.1137, true", "srk, methane, n-butane, -0.0214, false"})
    void aFitRecoversTheKijOfItsCriticalPoints(String model, String first, String second, double kij, boolean withX) {
        Mixture truth = pair(model, first, second, kij);
        Scale scale = PairFit.scaleOf(truth);
        List<State> line = Diagram.of(truth).criticalLines().stream()
                .filter(each -> each.touches(LineEnd.C2))
                .findFirst()
                .orElseThrow()
                .points();
        List<Measurement> points = List.of(0.3, 0.5, 0.7).stream()
                .map(part -> line.get((int) (part * line.size())))
                .map(state -> new Measurement(
                        Measurement.Kind.CRITICAL,
                        state.temperature() * scale.kelvin(),
                        state.pressure() * scale.pascal(),
                        withX ? state.x() : Double.NaN))
                .toList();
        PairFit fit = PairFit.of(truth.withKd(0.3), points);
        assertThat(fit.mixture().kd()).isCloseTo(kij, within(1e-6));
        assertThat(fit.warnings()).isEmpty();
    }

    @Test
    void aFitRecoversTheKijOfEndPointTemperaturesInANarrowTypeIv() {
        Mixture truth = pair("pr", "CO2", "n-tridecane", 0.0813);
        List<Measurement> points = Diagram.of(truth).endPoints().stream()
                .map(end -> new Measurement(
                        Measurement.Kind.valueOf(end.kind().name()),
                        end.critical().temperature() * PairFit.scaleOf(truth).kelvin(),
                        Double.NaN,
                        Double.NaN))
                .toList();
        assertThat(points).hasSize(3);
        assertThat(PairFit.of(truth.withKd(0), points).mixture().kd()).isCloseTo(0.0813, within(1e-6));
    }

    @Test
    void carbonDioxideGoesFromTypeIiThroughIvToIiiAlongTheAlkanes() {
        Track track = Track.of(
                Substances.named("CO2"),
                Substances.alkanes().subList(5, 20),
                member -> Mixture.of(Models.named("pr"), Substances.named("CO2"), member, 0.08));
        assertThat(track.stops().stream()
                        .map(stop -> stop.classification().type())
                        .distinct())
                .containsExactly(DiagramType.II, DiagramType.IV, DiagramType.III);
    }

    @Test
    void randomPairsFinishEveryLine() {
        Random random = new Random(6);
        List<Substances.Entry> all = Substances.all();
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < PAIRS; i++) {
            int first = random.nextInt(all.size());
            int second = (first + 1 + random.nextInt(all.size() - 1)) % all.size();
            String model = random.nextBoolean() ? "pr" : "srk";
            double kij = random.nextInt(-5, 21) / 100.0;
            Mixture mixture = Mixture.of(
                    Models.named(model),
                    all.get(first).substance(),
                    all.get(second).substance(),
                    kij);
            Diagram diagram = Diagram.of(mixture);
            boolean sound = diagram.criticalLines().stream()
                            .allMatch(line -> !line.touches(LineEnd.UNFINISHED)
                                    && line.points().stream()
                                            .allMatch(state -> Double.isFinite(state.temperature() + state.pressure())))
                    && diagram.criticalLines().stream().anyMatch(line -> line.touches(LineEnd.C1))
                    && diagram.criticalLines().stream().anyMatch(line -> line.touches(LineEnd.C2));
            if (!sound || !diagram.warnings().isEmpty()) {
                faults.add(model + " "
                        + mixture.substances().stream().map(Substance::name).toList() + " " + kij + " "
                        + diagram.warnings());
            }
        }
        assertThat(faults).isEmpty();
    }

    private static Mixture pair(String model, String first, String second, double kij) {
        return Mixture.of(Models.named(model), Substances.named(first), Substances.named(second), kij);
    }
}
