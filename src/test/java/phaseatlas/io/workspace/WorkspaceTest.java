package phaseatlas.io.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phaseatlas.data.MassSpectrum;
import phaseatlas.data.Measurement;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Display;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Measured;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Pin;
import phaseatlas.figure.View;
import phaseatlas.figure.pure.PureView;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Cubic;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.Substance;
import phaseatlas.io.AtomicFile;
import phaseatlas.plot.Bounds;
import phaseatlas.plot.Page;
import phaseatlas.plot.Theme;
import phaseatlas.virial.Split;

class WorkspaceTest {
    @TempDir
    Path folder;

    @Test
    void versionOneIsReadAndSavedAsVersionThree() throws IOException {
        Workspace read = open(sample());
        assertThat(read.mixture().model()).isEqualTo(new Cubic(1.5));
        assertThat(read.mixture().distribution()).isEqualTo(new Distribution(80, 200, 20, 180));
        assertThat(read.view().get(Display.LIMITS)).containsEntry(Panel.PT, new Bounds(0.5, 3, 0.01, 8));
        assertThat(read.view().cuts()).containsExactly(new Cut(Cut.Kind.ISOTHERM, 1.2));
        assertThat(read.view().get(Inputs.PINS).get(0).mixture().xi()).isEqualTo(0.7);
        assertThat(read.pure().orElseThrow().study().split()).isEqualTo(Split.of(2, 5));
        assertThat(read.page()).contains(new Page(85, 120, 600, 7, Theme.BLACK_AND_WHITE, false, true));
        assertThat(read.toJson()).isEqualTo(migrated(sample()));
    }

    @Test
    void anyMixtureComesBackExactly() {
        Random random = new Random(1);
        for (int i = 0; i < 20; i++) {
            Substance first =
                    new Substance("a, \"b\"", 100 + 500 * random.nextDouble(), 1e6 + 1e7 * random.nextDouble(), 0.1);
            Mixture real =
                    Mixture.of(Models.named("srk"), first, new Substance("c", 600, 2e6, 0.4), random.nextDouble() / 5);
            Mixture homologue = Mixture.of(Models.named("cs"), random.nextDouble() / 2, -random.nextDouble())
                    .withMean(60 + 60 * random.nextDouble())
                    .withVariance(300 * random.nextDouble())
                    .withSolventTemperature(400);
            Workspace saved = Workspace.of(
                    homologue,
                    View.DEFAULT.with(
                            Inputs.PINS, List.of(new Pin("=1+1 <&>", real), new Pin("", real.withZeta(0.1)))));
            saved.save(folder.resolve("a.json"));
            assertThat(Workspace.open(folder.resolve("a.json"))).isEqualTo(saved);
        }
    }

    @Test
    void aDamagedOrNewerFileSaysSo() throws IOException {
        String sample = sample();
        assertThatThrownBy(() -> open(sample.replace("\"version\": 1", "\"version\": 4")))
                .hasMessageContaining("newer");
        assertThatThrownBy(() -> open(sample.replace("0.45", "4.5"))).hasMessageContainingAll("damaged", "zeta", "4.5");
        assertThatThrownBy(() -> open(sample.replace("\"view\"", "\"veiw\""))).hasMessageContaining("veiw");
        assertThatThrownBy(() -> open("{\"zeta\": 0.5}")).hasMessageContaining("not a workspace");
        assertThatThrownBy(() -> open("<svg/>")).hasMessageContaining("holds no workspace");
        for (int length = 0; length < sample.length() - 2; length += 7) {
            String cut = sample.substring(0, length);
            assertThatThrownBy(() -> open(cut)).isInstanceOf(BadInputException.class);
        }
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessage("Cannot write " + file + ": No space left on device");
        assertThat(file).hasContent("old");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(file);
        }
    }

    /** These files were written by the releases. Their own JSON of each figure stands beside it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "release-1/real.png",
                "release-1/homologue.svg",
                "release-1/pure.pdf",
                "release-2/no-model.png",
                "release-2/pcsaft.png"
            })
    void aFigureOfAReleaseOpensWhole(String name) throws Exception {
        Path figure = Path.of(WorkspaceTest.class.getResource(name).toURI());
        Path json = figure.resolveSibling(figure.getFileName().toString().replaceFirst("\\..*", ".json"));
        assertThat(Workspace.open(figure)).isEqualTo(Workspace.open(json));
        assertThat(Workspace.open(figure).toJson()).isEqualTo(migrated(Files.readString(json)));
    }

    /** Release 2 wrote these for methane + propane in rk at k_ij = 0.03, and put propane's critical point at 296.5 K. */
    @ParameterizedTest
    @ValueSource(strings = {"json", "png", "pdf"})
    void aPairThatWasMisplacedOpensWithItsConstantsAndItsKij(String format) throws Exception {
        Workspace read = Workspace.open(Path.of(
                WorkspaceTest.class.getResource("release-2/misplaced." + format).toURI()));
        Mixture pair = read.mixture();
        assertThat(pair.kd()).isCloseTo(0.03, within(1e-12));
        assertThat(pair.secondCriticalPoint(pair.zeta()).temperature()
                        * pair.scale().orElseThrow().kelvin())
                .isCloseTo(369.89, within(1e-6));
        assertThat(open(read.toJson())).isEqualTo(read);
    }

    /** The pins are csrk, a typed equation, pr, and rk away from its own place. */
    @Test
    void pinsKeepTheirKijUnlessTheyWereMoved() throws Exception {
        List<Mixture> pins = Workspace.open(Path.of(WorkspaceTest.class
                        .getResource("release-2/misplaced.png")
                        .toURI()))
                .view()
                .get(Inputs.PINS)
                .stream()
                .map(Pin::mixture)
                .toList();
        assertThat(pins.subList(0, 3)).allMatch(Mixture::liesAtItsSubstances);
        assertThat(pins.stream().limit(3).mapToDouble(Mixture::kd).toArray())
                .containsExactly(new double[] {0.11, -0.02, 0.05}, within(1e-12));
        assertThat(pins.get(3))
                .extracting(Mixture::zeta, Mixture::xi, Mixture::lambda)
                .containsExactly(0.2, 0.1, 0.07);
    }

    @ParameterizedTest
    @CsvSource({"5000, 5000", "20000, 0"})
    void aWorkspaceOpensHoweverManyPointsItShowed(int shown, int saved) throws IOException {
        List<Measurement> points = Collections.nCopies(shown, Measurement.vapourLiquid(313.15, 1e6, 0.25, 0.01));
        Workspace crowded = Workspace.of(
                Mixture.of(Models.VDW, 0.3, 0.1),
                View.DEFAULT.with(Inputs.MEASURED, Measured.NONE.withPoints("vle.csv", points)));
        assertThat(crowded.holdsItsPoints()).isEqualTo(saved == shown);
        assertThat(open(crowded.toJson()).view().get(Inputs.MEASURED).points()).hasSize(saved);
    }

    @Test
    void measurementsAndTheOtherTabComeBackExactly() throws IOException {
        List<Measurement> points = Arrays.stream(Measurement.Kind.values())
                .map(kind ->
                        new Measurement(kind, 313.15, 1e6 / 3, 0.25, kind.isTwoPhase() ? 0.01 : Double.NaN, Double.NaN))
                .toList();
        MassSpectrum spectrum =
                MassSpectrum.of(new TreeMap<>(Map.of(60.0, 1.0, 80.0, 3.0, 110.0, 2.0)), MassSpectrum.Amount.WEIGHT);
        Workspace plain =
                Workspace.of(Mixture.of(Models.VDW, 0.3, 0.1), View.DEFAULT.with(Display.LABEL, "first, \"case\""));
        Workspace measured = plain.withView(
                plain.view().with(Inputs.MEASURED, new Measured("vle.csv", points, Optional.of(spectrum), List.of())));
        Workspace behind = plain.withPureBehind(PureView.DEFAULT.withPole(2));
        for (Workspace saved : List.of(plain, measured, behind)) {
            assertThat(open(saved.toJson())).isEqualTo(saved);
        }
        assertThatThrownBy(() -> open(measured.toJson().replace("0.25", "25")))
                .hasMessageContainingAll("damaged", "point 1", "from 0 to 1");
        assertThatThrownBy(() -> open(measured.toJson().replace("kelvin", "celsius")))
                .hasMessageContaining("celsius");
        assertThatThrownBy(() -> open(measured.toJson().replace("\"widths\": [", "\"widths\": [1,")))
                .hasMessageContaining("one length");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void whatAFileLeavesOutMeansWhatItDidWhenItWasWritten(int version) throws IOException {
        Workspace read = open("""
                {"version": %d, "mixture": {"substances": ["CO2", "n-hexane"], "t-min": 4},
                 "view": {"at-p": 0.5, "pt-limits": [0, 5, 0, 2]},
                 "pins": [{"mixture": {"model": "pr", "substances": ["CO2", "n-hexane"]}},
                          {"mixture": {"tc": [300, 500], "pc": [74, 30]}}]}
                """.formatted(version));
        assertThat(read.mixture().model()).isEqualTo(Models.VDW);
        assertThat(read.mixture().tMin()).isEqualTo(4);
        assertThat(read.view().cuts()).containsExactly(new Cut(Cut.Kind.ISOBAR, 0.5));
        assertThat(read.view().get(Display.LIMITS)).containsEntry(Panel.PT, new Bounds(0, 5, 0, 2));
        assertThat(read.view().get(Inputs.PINS).get(0).mixture().kd()).isCloseTo(0, within(1e-12));
        assertThat(read.view()
                        .get(Inputs.PINS)
                        .get(1)
                        .mixture()
                        .substances()
                        .get(0)
                        .pc())
                .isEqualTo(74);
    }

    private static String migrated(String text) {
        return text.replaceFirst("\"version\": [12]", "\"version\": 3");
    }

    private Workspace open(String text) throws IOException {
        return Workspace.open(Files.writeString(folder.resolve("a.json"), text));
    }

    private static String sample() throws IOException {
        try (InputStream in = WorkspaceTest.class.getResourceAsStream("workspace-version-1.json")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
