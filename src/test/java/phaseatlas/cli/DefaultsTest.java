package phaseatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phaseatlas.figure.Display;
import phaseatlas.figure.Panel;
import phaseatlas.io.workspace.Workspace;
import phaseatlas.plot.Bounds;

/** What real substances get when an option or a unit is left out. */
class DefaultsTest {
    private final CliRun cli = new CliRun();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --substances CO2,n-decane                                   | pr     | 0.1027
            --substances CO2,n-hexane --model pr                        | pr     | 0.11
            --substances CO2,n-hexane --kij 0                           | pr     | 0
            --substances CO2,n-hexane --model vdw                       | vdw    | 0
            --substances methanol,cyclohexane --model pcsaft            | pcsaft | 0.051
            --tc 190,305 --pc 46bar,49bar --omega 0,0.1                 | pr     | 0
            --segments 1,2 --sigma 3.7,3.6 --epsilon 150,210            | pcsaft | 0
            --zeta 0.3                                                  | vdw    | 0
            --solvent-tc 400                                            | vdw    | 0
            """)
    void theModelAndKijFollowTheMixture(String mixture, String model, double kij) throws IOException {
        JsonNode answer = cli.json("", "flash --x 0.5 --at-t 1.1Tc --at-p 0.5pc " + mixture);
        assertThat(answer.get("model").asText()).isEqualTo(model);
        assertThat(answer.get("kd").asDouble()).isEqualTo(kij);
    }

    @Test
    void lambdaStandsInPlaceOfTheTablesKij() throws IOException {
        assertThat(cli.json("", "diagram --substances CO2,n-hexane --lambda 0.2")
                        .get("lambda")
                        .asDouble())
                .isEqualTo(0.2);
    }

    @Test
    void eachMemberOfATrackHasItsOwnKijUnlessOneIsGiven() throws IOException {
        String track = "track --substances methane,n-hexane --members ethane,n-hexane,xenon";
        JsonNode answer = cli.json("", track);
        assertThat(answer.get("track").findValuesAsText("kij")).containsExactly("-0.0026", "0.0422", "0.0");
        assertThat(answer.get("remarks").toString()).contains("none: xenon");
        assertThat(cli.json("", track + " --kij 0.01").get("track").findValuesAsText("kij"))
                .containsOnly("0.01");
    }

    @Test
    void eachCaseOfAListHasItsOwnDefaults() throws IOException {
        List<CSVRecord> rows = cli.csv("""
                {"substances": "CO2,n-hexane"}
                {"substances": "CO2,n-hexane", "model": "vdw"}
                {"zeta": 0.3, "at-p": 0.5}
                {"substances": "CO2,n-hexane", "at-p": 0.5}
                """, "flash --cases - --x 0.5 --at-t 1.1 --at-p 0.5pc");
        assertThat(rows).extracting(row -> row.get("model")).containsExactly("pr", "vdw", "vdw", "");
        assertThat(rows).extracting(row -> row.get("kd")).containsExactly("0.11", "0.0", "0.0", "");
        assertThat(rows.get(0).get("remarks")).contains("it is pr", "k_ij = 0.11", "334.54 K");
        assertThat(rows.get(2).get("remarks")).isEmpty();
        assertThat(rows.get(3).get("error")).contains("0.5bar", "0.5pc");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            section --substances C1,C2 --at-t 280                               | 280K      | 280Tc
            section --substances C1,C2 --at-t 25                                | 25C       | 25Tc
            section --substances C1,C2 --at-t -40                               | -40C      | -40Tc
            section --substances C1,C2 --at-p 0.5                               | 0.5MPa    | 0.5pc
            section --model pcsaft --substances C1,C2 --at-p 101325             | 101325Pa  | 101325pc
            envelope --substances C1,C2 --x 0.5 --at-p 45                       | 45bar     | 45pc
            flash --substances C1,C2 --x 0.5 --at-t 3.01 --at-p 1bar            | 3.01K     | 3.01Tc
            diagram --substances C1,C2 --t-min 200                              | 200K      | 200Tc
            diagram --substances C1,C2 --panels section --at-p 2 --format svg   | 2bar      | 2pc
            diagram --substances C1,C2 --limits 200,400K,0,80bar --format svg   | 200K      | 200Tc
            diagram --substances C1,C2 --limits 1,2,0,2 --format svg            | 2bar      | 2pc
            section --substances C1,C2 --at-t 280K --limits 0,1,0,2 --format svg | 2bar     | 2pc
            diagram --tc 190,305 --pc 45.99,48.7bar --omega 0,0.1               | 45.99bar  | 45.99Pa
            diagram --tc 190,305 --pc 4599,4870 --omega 0,0.1                   | 4599kPa   | 4599Pa
            section --substances C1,C2 --at-p 101,325Pa                         | 101325Pa  | 101.325Pa
            section --solvent-tc 400 --at-p 4,500kPa                            | 4500kPa   | 4.5kPa
            section --substances C1,C2 --at-t 1,000K                            | 1000K     | 1K
            diagram --tc 190,305 --pc 4,599kPa;4,870kPa --omega 0,0.1           | 4599kPa   | 4.599kPa
            section --substances C1,C2 --at-p 100mPa                            | milli     | MPa
            section --substances C1,C2 --at-p 1Mbar                             | mega      | mbar
            diagram --tc 1Tc,305 --pc 46bar,49bar --omega 0,0.1                 | tc        | cannot be reduced
            section --substances C1,C2 --at-p 2Tc                               | "Tc"      | MPa
            """)
    void anAmbiguousNumberIsRefusedWithBothSpellings(String command, String one, String other) {
        assertThat(cli.run("", command)).isEqualTo(Console.BAD_INPUT);
        assertThat(cli.err.toString(StandardCharsets.UTF_8)).contains(one, other);
        assertThat(cli.out.size()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --substances C1,C2 --at-t 4Tc --at-p 0.5pc          | 4       | 0.5
            --substances C1,C2 --at-t 3 --at-p 4.5992mpa        | 3       | 1
            --substances C1,C2 --at-t 1.5T_c --at-p 45,992e0bar | 1.5     | 1
            --substances C1,C2 --at-t 1.5 --at-p 4,599,200Pa    | 1.5     | 1
            --substances C1,C2 --at-t 1.5 --at-p 0,45992MPa     | 1.5     | 0.1
            --zeta 0.3 --at-t 4 --at-p 1,125                    | 4       | 1.125
            --zeta 0.3 --at-t 4Tc --at-p 2pc                    | 4       | 2
            """)
    void anUnambiguousOneIsTaken(String options, double t, double p) throws IOException {
        JsonNode answer = cli.json("", "flash --x 0.5 " + options);
        assertThat(answer.get("T").asDouble()).isCloseTo(t, within(1e-12));
        assertThat(answer.get("p").asDouble()).isCloseTo(p, within(1e-12));
    }

    @Test
    void aHeadingCanSayThatAColumnIsReduced() throws IOException {
        JsonNode answer = cli.json("T (Tc),p/p_c,x\n4,0.5,0.8", "flash --cases - --substances C1,C2");
        assertThat(answer.get("T").asDouble()).isEqualTo(4);
        assertThat(answer.get("p").asDouble()).isEqualTo(0.5);
    }

    @Test
    void theInputOfAnAnswerAsksTheSameQuestionAgain() throws IOException {
        JsonNode answer = cli.json("", "flash --substances C1,C2 --x 0.5 --at-t 4Tc --at-p 0.5pc");
        assertThat(cli.json(answer.get("input").toString(), "flash --cases -")).isEqualTo(answer);
    }

    @Test
    void reducedLimitsCanBeSaidToBeSo(@TempDir Path folder) {
        Path figure = folder.resolve("figure.svg");
        List<String> words =
                List.of("diagram", "--substances", "C1,C2", "--limits", "0,4Tc,0,2pc", "-o", figure.toString());
        assertThat(Cli.run(words, InputStream.nullInputStream(), cli.out, cli.err))
                .isZero();
        assertThat(Workspace.open(figure).view().get(Display.LIMITS)).containsEntry(Panel.PT, new Bounds(0, 4, 0, 2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "diagram",
                "section --at-t 344K",
                "section --at-t 900K",
                "flash --x 0.5 --at-t 344K --at-p 50bar",
                "envelope --x 0.5",
                "track --members ethane"
            })
    void remarksGoIntoJsonAndCsv(String command) throws IOException {
        String question = command + " --substances CO2,C10H22";
        String[] remarks = {"it is pr", "C10H22 is taken as n-decane", "k_ij = 0.1027"};
        assertThat(cli.json("", question).get("remarks").toString()).contains(remarks);
        List<CSVRecord> rows = cli.csv("", question);
        assertThat(rows).allMatch(CSVRecord::isConsistent);
        assertThat(rows.get(0).get("remarks")).contains(remarks);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                  | --zeta 0.3 --mean 90,500   | mean = 90,500 is read with a decimal comma
            zeta¶0.3                            | --cases - --mean 90,500    | mean = 90,500 is read with a decimal comma
            {"zeta": 0.3, "mean": "90,500"}     | --cases -                  | mean = 90,500 is read with a decimal comma
            zeta,colour,lambda¶0.3,red,0        | --cases -                  | column 2: "colour" is not an option
            zeta,,lambda¶0.3,red,0              | --cases -                  | column 2: it has no heading
            """)
    void howTheInputWasReadGoesIntoJsonAndCsv(String list, String options, String remark) throws IOException {
        String input = list.replace('¶', '\n');
        assertThat(cli.json(input, "diagram " + options).get("remarks"))
                .singleElement()
                .extracting(JsonNode::asText)
                .asString()
                .contains(remark);
        assertThat(cli.err.toString(StandardCharsets.UTF_8)).containsOnlyOnce(remark);
        assertThat(cli.csv(input, "diagram " + options).get(0).get("remarks")).contains(remark);
    }

    @Test
    void aDefaultThatTheCaseOverrulesGetsNoRemark() throws IOException {
        assertThat(cli.json("{\"zeta\": 0.3, \"mean\": 90}", "diagram --cases - --mean 90,500")
                        .has("remarks"))
                .isFalse();
    }
}
