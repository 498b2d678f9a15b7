package phaseatlas.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Pin;
import phaseatlas.io.workspace.Workspace;

class CliTest {
    private static final String TYPE_VII = "diagram --model cubic --zeta 0.4065 --lambda -0.0008";

    @TempDir
    Path folder;

    private record Run(int code, String out, String err) {
        JsonNode json() throws IOException {
            assertThat(code).as(err).isZero();
            return new ObjectMapper().readTree(out);
        }
    }

    @Test
    void aDiagramComesAsTextJsonAndCurves() throws IOException {
        assertThat(run(TYPE_VII).out()).contains("Type VII", "0.4435587");
        assertThat(run(TYPE_VII + " --format csv").out()).startsWith("curve,piece,stability,phase,T/Tc1,p/pc1");
        JsonNode json = run(TYPE_VII + " --format json").json();
        assertThat(json.at("/schema").asInt()).isOne();
        assertThat(json.at("/input/model").asText()).isEqualTo("cubic");
        assertThat(json.at("/type").asText()).isEqualTo("VII");
        assertThat(json.at("/endPoints/3/T").asDouble()).isCloseTo(1.0565677, within(1e-6));
        assertThat(json.at("/criticalLines/0/points/0").fieldNames())
                .toIterable()
                .containsExactly("T", "p", "x", "y");
        assertThat(json.get("warnings")).isEmpty();
    }

    @Test
    void aSolventInPhysicalUnitsGivesTheScale() throws IOException {
        JsonNode json =
                run("diagram --a1 0.01417 --solvent-tc 400 --solvent-vc 2e-4 --kij -0.1067 --mean 72 --variance 347 --format json")
                        .json();
        assertThat(json.at("/scale/T").asDouble()).isCloseTo(400, within(1e-9));
        assertThat(json.at("/kd").asDouble()).isEqualTo(-0.1067);
        assertThat(json.at("/endPoints/0/T").asDouble()).isCloseTo(0.8997256, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            diagram | needs zeta
            diagram --zeta 1 | between -1 and 1
            diagram --zeta NaN | finite number
            diagram --zeta 0.5 --lambda 0 --kd 0 | lambda and kd set the same thing
            diagram --zeta 0.5 --solvent-tc 300 | zeta and solvent-tc
            diagram --zeta 0.5 --variance 9000 | below 8320
            diagram --zeta 0.5 --pole 2 | belongs to the model cubic
            diagram --zeta 0.5 --lamda 0 | Did you mean --lambda?
            diagram --model pr --tc 300,400 --pc 1e6,2e6 | omega is missing
            diagram --zeta 0.5 --dpi 600 | figures only
            diagram --zeta 0.5 --threads 0 | from 1 to 256
            diagram --zeta 0.5 -o @a.docx | Cannot tell the format
            diagram --zeta 0.5 -o @missing/a.svg | Cannot write
            diagram --zeta 0.5 --format csv -o @a.json | contradicts
            diagram --zeta 0.5 --width 2000 --dpi 4800 -o @a.png | pixels
            diagram --zeta 0.5 --t-unit K -o @a.svg | no physical units
            diagram --zeta 0.5 --hide nothing -o @a.svg | the legend has critical
            diagram --cases @missing.csv | no such file
            map --window 0,1 | takes 4 values
            virial --z 4 --z0 2 | at least z = 4
            virial --order 4.5 | whole number
            digram | neither a command nor a workspace
            """)
    void badInputGetsOneLineAndLeavesNothing(String command, String cause) {
        Run run = run(command);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause).hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aBatchKeepsItsOrderOnAnyNumberOfThreads() {
        String cases = IntStream.range(0, 150)
                .mapToObj(i -> i == 7 ? "{broken" : "{\"zeta\": " + i / 200.0 + ", \"label\": \"=" + i + "\"}")
                .collect(Collectors.joining("\n"));
        Run one = run("diagram --cases - --lambda -0.1 --format csv --threads 1", cases);
        assertThat(run("diagram --cases - --lambda -0.1 --format csv --threads 3", cases))
                .isEqualTo(one);
        List<String> rows = one.out().lines().toList();
        assertThat(one.code()).isEqualTo(2);
        assertThat(rows).hasSize(151);
        assertThat(rows.get(8)).contains("line 8", "not valid JSON");
        assertThat(rows.get(150)).startsWith("150,'=149,vdw,0.745,-0.1,");
    }

    @Test
    void aCaseOverrulesTheDefaultsAndAFailedOneKeepsItsPlace() {
        List<String> lines = run("diagram --cases - --lambda 0.3 --format json", "zeta,kd\n2,\n0.6,0")
                .out()
                .lines()
                .toList();
        assertThat(lines.get(0)).startsWith("{\"error\":\"standard input, line 2: ζ");
        assertThat(lines.get(1)).contains("\"kd\":0.0,");
    }

    @Test
    void theOutputNeverReplacesTheCaseList() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "zeta\n0.5");
        assertThat(run("diagram --cases @a.csv -o @a.csv").code()).isEqualTo(2);
        assertThat(file).hasContent("zeta\n0.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {TYPE_VII + " --show metastable --panels pt,tx", "virial --t 1 --panels isotherm,b2"})
    void anExportedFigureIsDrawnAgainFromItself(String command) {
        for (String type : List.of("png", "svg")) {
            assertThat(run(command + " --dpi 50 -o @first." + type).code()).isZero();
            assertThat(run("render @first." + type + " -o @saved.json").code()).isZero();
            assertThat(run("render @saved.json -o @second." + type).code()).isZero();
            assertThat(folder.resolve("second." + type)).hasSameBinaryContentAs(folder.resolve("first." + type));
        }
    }

    @Test
    void aFigureOfSeveralCasesPinsAllButTheFirst() {
        assertThat(run("diagram --cases - -o @a.svg", "zeta,label\n0.3,A\n0.4,B\n0.5,C")
                        .code())
                .isZero();
        assertThat(Workspace.open(folder.resolve("a.svg")).view().get(Inputs.PINS))
                .map(Pin::label)
                .containsExactly("B", "C");
    }

    @Test
    void pureAndVirialGiveTheirFields() throws IOException {
        JsonNode pure = run("pure --model quartic --format json").json();
        assertThat(pure.at("/critical/T").asDouble()).isCloseTo(3.01633614, within(1e-8));
        assertThat(pure.at("/virial/2").asDouble()).isEqualTo(18);
        JsonNode virial = run("virial --z 1.8 --z0 4 --t 1.5 --format json").json();
        assertThat(virial.at("/boyle/augmented").asDouble()).isCloseTo(2.66867126, within(1e-7));
        assertThat(virial.at("/shortRange/6/n").asInt()).isEqualTo(8);
        assertThat(virial.at("/full/1/value").asDouble()).isCloseTo(2.1126444, within(1e-6));
    }

    @Test
    void theOutputIsTheSameInAnyLocale() {
        List<String> commands =
                List.of(TYPE_VII, TYPE_VII + " --format csv", "pure", "virial", "diagram --model CUBIC --zeta 1,5");
        List<Run> usual = commands.stream().map(this::run).toList();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(commands.stream().map(this::run)).isEqualTo(usual);
        } finally {
            Locale.setDefault(before);
        }
    }

    private Run run(String command) {
        return run(command, "");
    }

    /** A word that starts with @ is a file in the test's folder. */
    private Run run(String command, String input) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        List<String> words = Arrays.stream(command.split(" ", -1))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toList();
        int code = Cli.run(words, new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
        return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
    }
}
