package phaseatlas.io.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.io.TextInput;

class CaseListTest {
    private static final List<Mixture> WANTED =
            List.of(Mixture.of(Models.named("cs"), 0.5, -0.1), Mixture.of(Models.VDW, 0.25, 0.02));

    private final List<String> remarks = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "model,zeta,lambda\ncs,0.5,-0.1\n,0.25,0.02",
                "Model;ZETA;Lambda\r\nCS;0,5;−0,1\r\n;;\r\n\r\nvdw;0,25;2E-2\r\n",
                "sep=;\nA sweep in zeta, lambda\n\nmodel\tζ\tλ (-)\rcs\t0.5\t-0.1\rvdw\t0.25\t0.02\r",
                "\"model\", \"zeta\", \"lambda\", note\ncs, \"0,5\", \"-0,1\", \"two\nlines\"\n# a comment\nvdw,0.25,0.02\n",
                "# model zeta lambda\ncs   0.5  -0.1\nvdw  0.25  0.02",
                ",model,zeta,lambda,\n,cs,0.5,-0.1,\n,model,zeta,lambda,\n,vdw,0.25,0.02,",
                "{\"model\": \"cs\", \"zeta\": 0.5, \"lambda\": -0.1}\n\n{\"ζ\": \"0,25\", \"LAMBDA\": 0.02, \"xi\": null}",
                "My sweep\n{\"model\": \"cs\", \"zeta\": 0.5, \"lambda\": -0.1},\n{'zeta': .25, 'lambda': 0.02}",
                "[\n {\"model\": \"cs\",\n \"zeta\": 0.5, \"lambda\": -0.1},\n {\"zeta\": 0.25, \"lambda\": 0.02}\n]"
            })
    void everyWayOfWritingGivesTheSameCases(String text) {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            boolean plain = charset.equals("UTF-8") || text.chars().allMatch(c -> c < 128);
            for (String mark : plain ? List.of("", "\uFEFF") : List.of("\uFEFF")) {
                assertThat(cases((mark + text).getBytes(Charset.forName(charset))))
                        .map(one -> MixtureOptions.read(one.options().get()))
                        .isEqualTo(WANTED);
            }
        }
        assertThat(remarks).isEmpty();
    }

    @Test
    void windowsTextIsReadHoweverLateItsFirstAccentComes() {
        String text = "zeta;label\n" + "0,5;plain\n".repeat(2000) + "–0,5;Müller’s\n";
        Options last = cases(text.getBytes(Charset.forName("windows-1252")))
                .get(2000)
                .options()
                .get();
        assertThat(last.text(MixtureOptions.LABEL)).contains("Müller’s");
        assertThat(MixtureOptions.read(last).zeta()).isEqualTo(-0.5);
    }

    @Test
    void aSignAmongNumbersIsNotTakenForAnotherScript() {
        for (String label : List.of("25 °C", "313 ± 1", "kg/cm²", "µ")) {
            byte[] bytes = ("zeta;label\n0,5;" + label).getBytes(Charset.forName("windows-1252"));
            assertThat(cases(bytes).get(0).options().get().text(MixtureOptions.LABEL))
                    .contains(label);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"zeta,label\n0.5,a\n0.4,LONG\n0.25,b", "{'zeta': 0.5}\n{'label': 'LONG'}\n{'zeta': 0.25}"})
    void anOverlongLineIsTheFaultOfItsOwnCaseAlone(String text) {
        List<CaseList.Case> cases = cases(text.replace("LONG", "a".repeat(1_100_000)));
        assertThat(cases).hasSize(3);
        assertThatThrownBy(() -> cases.get(1).options().get()).hasMessageContaining("too long");
        assertThat(MixtureOptions.read(cases.get(2).options().get()).zeta()).isEqualTo(0.25);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LONG\n{'zeta': 0.25}",
                "{'label': 'LONG'}\n{'zeta': 0.25}",
                "LONG\nzeta,label\n0.25,b",
                "zeta;label\n0,4;LONG\n0,250;b"
            })
    void anOverlongLineAtTheTopHidesNoCase(String text) {
        List<CaseList.Case> cases = cases(text.replace("LONG", "a".repeat(1_100_000)));
        assertThat(MixtureOptions.read(cases.get(cases.size() - 1).options().get())
                        .zeta())
                .isEqualTo(0.25);
    }

    @Test
    void aPairStandsInOneCellOrInTwoColumns() {
        Mixture mixture = MixtureOptions.read(
                cases("tc1 [K];Tc2 [K];pc (Pa);names;model\n190,5;305,4;4,6e6 4,9e6;CO2,1-butene;vdw")
                        .get(0)
                        .options()
                        .get());
        assertThat(mixture.substances().get(1).tc()).isEqualTo(305.4);
        assertThat(mixture.substances().get(1).pc()).isEqualTo(4.9e6);
        assertThat(mixture.substances().get(1).name()).isEqualTo("1-butene");
    }

    @Test
    void aFaultyRowNamesItsPlaceAndLeavesTheOthersAlone() {
        List<CaseList.Case> cases = cases("zeta,variance\n0.5,x\n0,5,0,1\n0.5,\"1,234\"\n#N/A,1\n0.5,\"3\n0.25,7");
        List<String> causes = List.of(
                "line 2, column 2: variance = \"x\"",
                "line 3: 4 values stand under 2 headings",
                "line 4, column 2: \"1,234\" is ambiguous",
                "line 5, column 1",
                "line 6: a quotation mark");
        for (int i = 0; i < causes.size(); i++) {
            assertThatThrownBy(cases.get(i).options()::get).hasMessageContaining(causes.get(i));
        }
        assertThat(MixtureOptions.read(cases.get(5).options().get())
                        .distribution()
                        .variance())
                .isEqualTo(7);
    }

    @Test
    void aPointAmongDecimalCommasIsAmbiguous() {
        assertThatThrownBy(cases("zeta;variance\n0,5;1.234").get(0).options()::get)
                .hasMessageContaining("Write 1234 or 1,234");
    }

    @Test
    void aHeaderThatWouldBeMisreadIsRefused() {
        assertThatThrownBy(() -> cases("zeta,lamda\n0.5,0.1")).hasMessageContaining("Did you mean lambda?");
        assertThatThrownBy(() -> cases("zeta,ζ\n0.5,0.1")).hasMessageContaining("column 2: zeta has a column already");
        assertThatThrownBy(() -> cases("solvent-tc (bar)\n30")).hasMessageContaining("none of K");
        assertThatThrownBy(() -> cases("zeta,?\n0.5,0.1")).hasMessageContaining("lost a letter");
        assertThatThrownBy(() -> cases("0.5,0.1")).hasMessageContaining("no header row");
    }

    @Test
    void everyBlockHasItsOwnHeaderAndNoRowVanishesInSilence() {
        assertThat(cases("label,zeta\n#1,0.3\n# was,0.35\n\nxi,zeta\n0.2,0.4"))
                .map(one -> MixtureOptions.read(one.options().get()).zeta())
                .containsExactly(0.3, 0.4);
        assertThat(remarks).containsExactly("cases, line 3 is passed over: it is a comment");
    }

    @Test
    void aColumnOfTheUsersOwnIsPassedOverAloud() {
        assertThat(cases("zeta,source\n0.5,book")).hasSize(1);
        assertThat(remarks).singleElement().asString().contains("column 2", "source");
    }

    @Test
    void whatIsTooLargeOrNoTextIsRefused() {
        assertThatThrownBy(() -> cases("x".repeat(TextInput.MAX_LENGTH + 1))).hasMessageContaining("too long");
        assertThatThrownBy(() -> cases("PK\3\4\0\0 a spreadsheet")).hasMessageContaining("not a text file");
        assertThatThrownBy(cases("{\"zeta\": " + "[".repeat(100_000)).get(0).options()::get)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("nests");
    }

    private List<CaseList.Case> cases(String text) {
        return cases(text.getBytes(StandardCharsets.UTF_8));
    }

    private List<CaseList.Case> cases(byte[] bytes) {
        CaseList list = CaseList.of(
                TextInput.of("cases", new ByteArrayInputStream(bytes)), MixtureOptions.VOCABULARY, remarks::add);
        List<CaseList.Case> all = new ArrayList<>();
        for (CaseList.Case one = list.next(); one != null; one = list.next()) {
            all.add(one);
        }
        return all;
    }
}
