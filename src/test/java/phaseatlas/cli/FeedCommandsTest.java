package phaseatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phaseatlas.fluid.Scale;

/** Flashes and envelopes of three components and more. */
class FeedCommandsTest {
    private static final String STATE = " --at-t 344.26K --at-p 140bar";
    private static final String OIL = "flash --substances methane,n-butane,n-decane";

    private final CliRun cli = new CliRun();

    @Test
    void aFlashHasItsPhasesAndTheirProperties() throws IOException {
        JsonNode answer = cli.json("", OIL + " --z 70,20,10" + STATE);
        JsonNode vapour = answer.get("phases").get(0);
        assertThat(answer.get("phases").findValuesAsText("kind")).containsExactly("vapour", "liquid");
        assertThat(answer.get("kij").toString()).isEqualTo("[0.0133,0.0436,0.0102]");
        assertThat(vapour.get("Z").asDouble() * vapour.get("molarDensity").asDouble() * Scale.GAS_CONSTANT * 344.26)
                .isCloseTo(140e5, withinPercentage(1e-8));
        assertThat(vapour.get("density").asDouble()).isCloseTo(132.527, within(1e-3));
        assertThat(vapour.get("lnPhi")).hasSize(3);
        assertThat(answer.get("hExcess").asDouble()).isCloseTo(370.371, within(1e-3));
    }

    @Test
    void autoNamesThePairsThatHaveNoValue() throws IOException {
        assertThat(cli.json("", "flash --substances methane,xenon,n-decane --z 0.7,0.2,0.1" + STATE)
                        .get("remarks")
                        .toString())
                .contains("no published one with pr: methane + xenon; xenon + n-decane", "methane + n-decane 0.0436");
    }

    @Test
    void namesMayHoldCommas() throws IOException {
        assertThat(cli.json("", "flash --substances N2,1-butene,1,3-butadiene,74-82-8 --z 0.1,0.2,0.3,0.4" + STATE)
                        .get("components")
                        .toString())
                .isEqualTo("[\"nitrogen\",\"1-butene\",\"1,3-butadiene\",\"methane\"]");
    }

    @Test
    void aMassDensityNeedsMolarMasses() throws IOException {
        String typed = "flash --tc 190,305,370 --pc 46bar,49bar,42bar --omega 0,0.1,0.15 --z 0.2,0.3,0.5" + STATE;
        assertThat(cli.json("", typed).findValue("density").isNull()).isTrue();
        JsonNode weighed = cli.json("", typed + " --molar-mass 16,30,44");
        assertThat(weighed.findValue("density").asDouble())
                .isCloseTo(0.0342 * weighed.findValue("molarDensity").asDouble(), withinPercentage(1e-8));
    }

    @Test
    void aTableMayHaveAColumnForEachComponent() throws IOException {
        List<CSVRecord> rows = cli.csv("""
                substance1,substance2,substance3,z1,z2,z3
                methane,n-butane,n-decane,0.7,0.2,0.1
                methane,n-decane,,0.7,0.3,
                water,propane,n-decane,0.3,0.69,0.01
                """, "flash --cases - --at-t 344.26K --at-p 20bar");
        assertThat(rows).extracting(row -> row.get("z")).containsExactly("0.7 0.2 0.1", "0.7 0.3", "0.3 0.69 0.01");
        assertThat(rows)
                .extracting(row -> row.get("kinds"))
                .containsExactly("vapour | liquid", "vapour | liquid", "vapour | liquid | liquid");
    }

    @Test
    void anEnvelopeSaysWhereAThirdPhaseCutsIt() throws IOException {
        JsonNode answer = cli.json("", "envelope --substances water,propane,n-decane --z 0.1,0.5,0.4 --at-t 344K");
        assertThat(answer.get("threePhasePoints")).isNotEmpty();
        assertThat(answer.get("notes").toString()).contains("A third phase cuts the envelope");
        assertThat(answer.get("crossings").findValuesAsText("kind")).contains("dew", "three-phase");
        assertThat(answer.get("crossings").get(0).get("zOther")).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flash --substances C1,C2,C3 --z 0.7,0.2,0.2                  | add up to 1.1
            flash --substances C1,C2,C3 --z 0.7,0.3                      | z has 2 values, but there are 3
            flash --substances C1,C2,C3 --z 1.2,-0.3,0.1                 | at least 0
            flash --substances C1,C2,C3 --x 0.3                          | needs z
            flash --substances C1,C2,CH4 --z 0.7,0.2,0.1                 | methane is given twice
            flash --substances C1,CH4 --x 0.5                            | methane is given twice
            flash --substances C1,C2,C3 --z 0.7,0.2,0.1 --kij 0.1        | 3 components have 3 pairs
            flash --substances C1,C2,C3 --z 0.7,0.2,0.1 --kij 0.1,0.2    | kij has 2 values
            flash --substances C1,C2 --z 0.7,0.3 --kij 0,0,0             | 2 components have 1 pair
            flash --substances C1,C2,C3 --z 0.7,0.2,0.1 --kij auto,0,0   | no mix
            flash --substances C1,C2,C3 --z 0.7,0.2,0.1 --lambda 0.1     | lambda is for two components
            flash --substances C1,C2,C3 --z 0.7,0.2,0.1 --model rk       | choose pr, srk or pcsaft
            flash --tc 190,305,370 --pc 46bar,49bar --z 0.7,0.2,0.1      | pc has 2 values, but tc has 3
            envelope --substances C1,C2,C3 --z 1,0,0                     | this one is pure
            """)
    void badInputNamesItsCause(String command, String cause) {
        assertThat(cli.refusal(command + STATE)).contains(cause);
    }

    @Test
    void aDiagramTakesTwo() {
        assertThat(cli.refusal("diagram --substances C1,C2,C3")).contains("two components, not 3");
    }
}
