package phaseatlas.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phaseatlas.figure.Panel;
import phaseatlas.io.workspace.Workspace;
import phaseatlas.plot.Page;
import phaseatlas.plot.Preset;

class SectionAndDataCommandsTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private Path folder = Path.of("");

    @BeforeEach
    void writeFiles(@TempDir Path temporary) throws IOException {
        folder = temporary;
        // The end point of CO₂ + ethane at k_ij = 0.13 in the reference cases.
        Files.writeString(folder.resolve("points.csv"), "kind,T\nUCEP,187.30818\n");
        Files.writeString(folder.resolve("masses.csv"), "M,x\n80,1\n100,2\n120,1\n");
    }

    @Test
    void aSectionListsItsTieLines() throws IOException {
        JsonNode section = json("section --model cubic --zeta 0.4065 --lambda -0.0008 --at-p 0.5");
        assertThat(section.get("criticalPoints").get(1).get("T").asDouble()).isCloseTo(0.316310, within(1e-6));
        assertThat(section.get("regions").findValuesAsText("kind")).containsExactly("LL", "LL", "LV", "LV");
        assertThat(section.at("/regions/0/tieLines/5/x")).hasSize(2);
        assertThat(section.at("/threePhase/0/x")).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"313.15K,353.15K|2", "313,15K,353,15K|2", "40C;80C;100C|3", "1.03Tc|1", "1,03|1", "1.03,1.16|2"})
    void severalTemperaturesAreToldFromDecimalCommas(String typed, int count) {
        assertThat(figure("section --substances CO2,n-hexane --at-t " + typed)
                        .view()
                        .cuts())
                .hasSize(count)
                .allMatch(cut -> cut.value() > 1 && cut.value() < 1.3);
    }

    @Test
    void measuredIsothermsPlaceTheSectionsAndAFitReopens() throws IOException {
        Files.writeString(
                folder.resolve("vle.csv"),
                "T/K,p/bar,x1\n313.15,25,0.27\n313.15,40,0.435\n353.15,25,0.181\n353.15,40,0.29\n");
        assertThat(figure("section --substances CO2,n-hexane --data @vle.csv")
                        .view()
                        .cuts())
                .hasSize(2);
        Workspace fit = figure("fit @vle.csv --substances CO2,n-hexane");
        assertThat(fit.panels()).containsExactly(Panel.SECTION, Panel.RESIDUALS);
        assertThat(fit.mixture().kd()).isCloseTo(0.12, within(0.002));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "flash --x 0.3 --at-t 313K --at-p 40bar",
                "flash --x 0 --at-t 313K --at-p 40bar --label tank",
                "envelope --x 0.3",
                "envelope --x 0.3 --at-p 40bar --limits 200K,500K,0,150bar"
            })
    void theFigureOfAFeedReopens(String command) {
        assertThat(figure(command + " --substances CO2,n-hexane").panels())
                .containsExactly(command.startsWith("flash") ? Panel.SECTION : Panel.ENVELOPE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"flash --at-t 344K --at-p 140bar", "envelope"})
    void theFigureOfThreeComponentsDoesNotReopenAsTwo(String command) {
        assertThat(run(command + " --substances C1,nC4,nC10 --z 70,20,10 -o @three.svg"))
                .as(err::toString)
                .isZero();
        assertThatThrownBy(() -> Workspace.open(folder.resolve("three.svg")))
                .hasMessageContaining("holds no workspace");
    }

    @Test
    void limitsAreTypedAsTheAxisShowsThem() {
        Workspace shown = figure(
                "section --substances CO2,n-hexane --at-t 313.15K --show x1 --limits 0.75,1,0,90bar --preset one-column --legend off");
        assertThat(shown.view().limits(Panel.SECTION).orElseThrow().xTo()).isEqualTo(0.25);
        assertThat(shown.shownPage())
                .isEqualTo(Preset.ONE_COLUMN.applyTo(Page.standard(1)).withLegend(false));
    }

    /** The workspace of the command's figure, once that has been seen to draw the same again. */
    private Workspace figure(String command) {
        assertThat(run(command + " -o @first.svg")).as(err::toString).isZero();
        assertThat(run("render @first.svg -o @again.svg")).as(err::toString).isZero();
        assertThat(folder.resolve("again.svg")).hasSameBinaryContentAs(folder.resolve("first.svg"));
        return Workspace.open(folder.resolve("first.svg"));
    }

    @Test
    void aFitTakesItsUnitFromAnOption() throws IOException {
        JsonNode fit = json(
                "fit @points.csv --model pr --tc 304.2,305.4 --pc 7376500,4883900 --omega 0.225,0.098 --data-t-unit K");
        assertThat(fit.get("kij").asDouble()).isCloseTo(0.13, within(1e-6));
    }

    @Test
    void substancesTracksAndDistributionsAreListed() throws IOException {
        assertThat(json("substances h2s").at("/substances/0/tc").asDouble()).isEqualTo(373.1);
        assertThat(json("track --model pr --substances methane,hexane --kij 0 --members ethane,hexane")
                        .findValuesAsText("type"))
                .containsExactly("I", "V");
        assertThat(json("distribution @masses.csv")
                        .at("/distribution/0/variance")
                        .asDouble())
                .isEqualTo(200);
        assertThat(run("distribution @masses.csv --format csv")).isZero();
        assertThat(out.toString(UTF_8)).contains(",reading", "Read 3 rows");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            section --zeta 0.3                                  | needs at-p
            section --zeta 0.3 --at-p 1 --at-t 1                | give only one
            section --zeta 0.3 --at-t 1e-9                      | from 1e-6 to 1e6
            diagram --substances CO2,dekane                     | nearest are n-decane
            fit @points.csv --model pr --substances CO2,ethane  | give --data-t-unit
            fit @points.csv --zeta 0.3 --data-t-unit K          | physical units
            distribution @masses.csv -o @masses.csv             | would replace the input
            track --zeta 0.3                                    | needs substances
            """)
    void badInputIsNamed(String command, String message) {
        assertThat(run(command)).isEqualTo(Console.BAD_INPUT);
        assertThat(err.toString(UTF_8)).contains(message);
    }

    private JsonNode json(String command) throws IOException {
        assertThat(run(command + " --format json")).as(err.toString(UTF_8)).isZero();
        return new ObjectMapper().readTree(out.toString(UTF_8));
    }

    private int run(String command) {
        out.reset();
        List<String> words = Arrays.stream(command.split(" ", -1))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toList();
        return Cli.run(words, InputStream.nullInputStream(), out, err);
    }
}
