package phaseatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import phaseatlas.figure.Display;
import phaseatlas.io.workspace.Workspace;

/** Questions in kelvin and bar, and the reference answers to them. */
class PhysicalQuestionsTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String PAIR = " --model pr --substances methane,ethane --kij 0";

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    static Stream<String> points() throws IOException, URISyntaxException {
        return Files.readAllLines(reference("points.jsonl")).stream();
    }

    static Stream<String> files() throws IOException, URISyntaxException {
        return Files.readAllLines(reference("inputs/expected.jsonl")).stream();
    }

    @ParameterizedTest
    @MethodSource("points")
    void flashesAndEnvelopesMatchTheReference(String line) throws IOException {
        JsonNode want = JSON.readTree(line);
        assertThat(run(want.get("case").toString(), want.get("command").asText() + " --cases - --format json"))
                .isZero();
        JsonNode got = JSON.readTree(out.toString(StandardCharsets.UTF_8));
        if (want.has("phases")) {
            assertThat(got.get("phases").findValues("x").stream()
                            .mapToDouble(JsonNode::asDouble)
                            .sorted()
                            .toArray())
                    .containsExactly(JSON.treeToValue(want.get("phases"), double[].class), within(1e-5));
        }
        for (String field : List.of("crossings", "criticalPoints")) {
            for (JsonNode point : want.path(field)) {
                assertThat(got.get(field))
                        .anySatisfy(found -> point.properties().forEach(value -> {
                            double scale = got.at("/scale/" + value.getKey()).asDouble(1);
                            double wanted = value.getValue().asDouble();
                            assertThat(found.get(value.getKey()).asDouble() * scale)
                                    .isCloseTo(wanted, within(1e-5 * Math.max(1, wanted)));
                        }));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void tablesGiveTheReferenceResults(String line) throws IOException, URISyntaxException {
        JsonNode want = JSON.readTree(line);
        List<String> words = new ArrayList<>(List.of(JSON.treeToValue(want.get("arguments"), String[].class)));
        words.addAll(List.of(reference("inputs/" + want.get("file").asText()).toString(), "--format", "json"));
        assertThat(Cli.run(words, InputStream.nullInputStream(), out, err)).isZero();
        List<String> answers = out.toString(StandardCharsets.UTF_8).lines().toList();
        assertThat(answers).hasSize(want.path("answers").asInt(1));
        JsonNode got = JSON.readTree(answers.get(0));
        assertThat(got.path("kij").asDouble()).isCloseTo(want.path("kij").asDouble(), within(5e-4));
        assertThat(got.at("/distribution/0/mean").asDouble())
                .isCloseTo(want.path("mean").asDouble(), within(1e-5));
        if (want.has("criticalPoints")) {
            assertThat(got.get("residuals").findValues("measured")).hasSize(3).allMatch(point -> point.size() == 3);
            assertThat(got.at("/reading/rows").asInt()).isEqualTo(3);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            section --at-t 280K --p-unit bar -o -         | 28.24036
            section --at-t 6.85°C                         | T = 6.85 °C
            section --at-t 280K --p-unit reduced          | p is reduced
            section --at-t 280K --format csv              | T (K),p (Pa),x of
            diagram --t-unit F --t-min 100K               | from T (°F)
            flash --x1 0.2 --at-t 280K --at-p 45bar       | x is the mole fraction of ethane
            flash --x1 0.2 --at-t 280K --at-p 45bar       | 0.7178
            envelope --x 0.8 --at-t 280K --p-unit kPa     | 5145.4
            envelope --x 0.8 --at-t 400K                  | No crossing of T = 400 K
            """)
    void textIsInTheUnitsAskedForAndNeedsNoRemark(String command, String text) {
        assertThat(run("", command + PAIR)).isZero();
        assertThat(out.toString(StandardCharsets.UTF_8)).contains(text);
        assertThat(err.toString(StandardCharsets.UTF_8)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            section --model pr --substances methane,ethane --at-t 1.4           | 1.4 times the critical temperature of methane, which is 266.79 K
            diagram --model srk --tc 190.56,514 --pc 45.99Pa,61.37bar --omega 0,0.6 | write 45.99bar or 45.99MPa
            diagram --zeta 0.3 --mean 90,500                                    | mean = 90,500 is read with a decimal comma
            diagram --substances methane,ethane                                 | No model is given
            diagram --model pr --substances water,ethanol                       | hydrogen bonds of water and ethanol
            diagram --names CO2,hexane --tc 304,508 --pc 74bar,30bar --omega 0.2,0.3 | --kij auto takes the published 0.11
            diagram --substances CO2,decane                                     | with pr, predicted, from the group-contribution
            diagram --model pr --substances hexane,CO2 --kij auto               | k_ij = 0.11 for n-hexane + carbon dioxide with pr, published, from
            diagram --model pr --substances xenon,R32 --kij auto                | no published k_ij
            diagram --model pr --substances C8H10,ethane                        | C8H10 is taken as p-xylene
            section --zeta 0.3 --at-t 280K                                      | this mixture has none
            diagram --model pr --substances C1,C2 --limits 0,9bar,0,2pc --format svg | horizontal axis is a temperature
            flash --model pr --substances C1,C2 --x 0.5 --at-t 280K             | needs at-p
            """)
    void whatMayBeMisunderstoodIsSaid(String command, String remark) {
        run("", command);
        assertThat(err.toString(StandardCharsets.UTF_8)).contains(remark);
    }

    @Test
    void aCaseListTakesUnitsFromHeadingsAndCells() {
        assertThat(run("T/°C,p_MPa,x\n6.85,4.5,0.8\n280 K,45 bar,0.8", "flash --cases - --format csv" + PAIR))
                .isZero();
        assertThat(out.toString(StandardCharsets.UTF_8).lines().skip(1))
                .hasSize(2)
                .allMatch(row -> row.contains("vapour,0.7178") && row.contains(",280.0,4500000.0,ethane,"));
    }

    @Test
    void measuredPointsAreDrawnOnFigures() throws URISyntaxException {
        String data = " --model pr --substances CO2,hexane --kij 0.12 --format svg --data";
        for (String command : List.of("section --at-t 313.15K", "envelope --x 0.87", "diagram")) {
            // Hiding refuses a name that the legend lacks.
            List<String> words = new ArrayList<>(List.of((command + " --hide none" + data).split(" ", -1)));
            words.add(reference("inputs/vle.csv").toString());
            err.reset();
            Cli.run(words, InputStream.nullInputStream(), out, err);
            assertThat(err.toString(StandardCharsets.UTF_8))
                    .contains("Read 10 rows")
                    .containsPattern("the legend has .*measured");
        }
    }

    @Test
    void theFirstCaseOfAFigureKeepsItsLabel(@TempDir Path folder) {
        Path figure = folder.resolve("cases.svg");
        InputStream cases =
                new ByteArrayInputStream("label,zeta\nfirst,0.2\nsecond,0.3".getBytes(StandardCharsets.UTF_8));
        assertThat(Cli.run(List.of("diagram", "--cases", "-", "-o", figure.toString()), cases, out, err))
                .isZero();
        assertThat(Workspace.open(figure).view().get(Display.LABEL)).isEqualTo("first");
    }

    private static Path reference(String name) throws URISyntaxException {
        return Path.of(Objects.requireNonNull(PhysicalQuestionsTest.class.getResource("/phaseatlas/reference/" + name))
                .toURI());
    }

    private int run(String input, String command) {
        return Cli.run(
                List.of(command.split(" ", -1)),
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                out,
                err);
    }
}
