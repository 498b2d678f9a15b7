package phaseatlas.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import phaseatlas.data.Measurement;

class WorkbookTest {
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TABLE = "<row r='2'>" + text("A2", "M (g/mol)") + text("B2", "x") + "</row>"
            + "<row r='3'><c r='A3'><v>80.125</v></c><c r='B3'><v>0.5</v></c></row>"
            + "<row r='5'><c r='A5'><f>A3+40</f><v>120.125</v></c><c r='B5'><v>0.5</v></c></row>";

    private static final String HEADER = row(1, "p/bar", "T/K", "x2", "y2");
    private static final List<Measurement> TIE_LINES =
            List.of(Measurement.vapourLiquid(313, 12e5, 0.5, 0.25), Measurement.vapourLiquid(313, 25e5, 0.25, 0.125));

    private Path file = Path.of("");

    /** Changes each part before it is written. One that becomes empty is left out. */
    private UnaryOperator<String> change = UnaryOperator.identity();

    @BeforeEach
    void name(@TempDir Path folder) {
        file = folder.resolve("data.xlsx");
    }

    @Test
    void theSheetWithATableIsReadAndTheOthersAreNamed() throws IOException {
        write("<row r='1'>" + text("A1", "About these data") + "</row>", TABLE);
        MeasuredMasses masses = MeasuredMasses.read(file, ReadingChoices.NONE);
        assertThat(masses.spectrum().fitted().mean()).isCloseTo(100.125, within(1e-9));
        assertThat(masses.reading().notes()).singleElement().asString().contains("\"S1\"");
    }

    @Test
    void ofSeveralTablesOneMustBeChosen() throws IOException {
        write(TABLE, TABLE.replace("80.125", "60.125"));
        assertThatThrownBy(() -> MeasuredMasses.read(file, ReadingChoices.NONE)).hasMessageContaining("--sheet");
        for (String sheet : List.of("s2", "2")) {
            assertThat(MeasuredMasses.read(file, ReadingChoices.NONE.withSheet(sheet))
                            .spectrum()
                            .fitted()
                            .mean())
                    .isCloseTo(90.125, within(1e-9));
        }
    }

    @Test
    void aPreviewOffersTheSheetsEvenWhenItCannotChoose() throws IOException {
        write(TABLE, TABLE.replace("80.125", "60.125"));
        Preview unsure = Preview.of(file, List.of(), ReadingChoices.NONE);
        assertThat(unsure.refusal()).isPresent();
        assertThat(unsure.sheets()).containsExactly("S1", "S2");
        Preview chosen = Preview.of(file, List.of(), ReadingChoices.NONE.withSheet("S2"));
        assertThat(chosen.masses().orElseThrow().spectrum().fitted().mean()).isCloseTo(90.125, within(1e-9));
        assertThat(chosen.lines()).extracting(Preview.Line::number).containsExactly(3L, 5L);
    }

    @Test
    void aCellIsReadAsItsFormatShowsIt() throws IOException {
        write("<row r='1'>" + text("A1", "Tc/K") + text("B1", "x2 (mol %)") + "</row>"
                + "<row r='2'><c r='A2'><v>400</v></c><c r='B2' s='1'><v>0.25</v></c></row>");
        assertThat(MeasuredPoints.read(file, List.of(), ReadingChoices.NONE)
                        .points()
                        .get(0)
                        .x())
                .isEqualTo(0.25);
        write(TABLE.replace("r='A5'", "r='A5' s='2'"));
        assertThatThrownBy(() -> MeasuredMasses.read(file, ReadingChoices.NONE))
                .hasMessageContaining("line 5, column 1");
    }

    @Test
    void aFormatScalesOnlyByABarePerCentSignOrByCommasAndMayGiveTheUnit() throws IOException {
        write(row(1, "p", "T", "x2", "y2")
                + row(2, "s='5'><v>1200000</v>", "s='6'><v>313</v>", "s='3'><v>50</v>", "s='4'><v>25</v>")
                + row(3, "s='7'><v>23.98675</v>", "s='6'><v>313</v>", "s='1'><v>0.25</v>", "s='3'><v>12.5</v>"));
        assertTieLines();
    }

    @Test
    void whatIsHiddenIsPassedOverAndSaidToBe() throws IOException {
        change = part -> part.replace("name='S2'", "name='S2' state='hidden'")
                .replace("<sheetData>", "<cols><col min='5' max='5' hidden='1'/></cols><sheetData>");
        write(
                row(1, "p/bar", "T/K", "x2", "y2", "x2")
                        + row(2, 12, 313, 0.5, 0.25, 0.9)
                        + row(3, 14, 313, 0.9, 0.1).replace("<row", "<row hidden='true'")
                        + row(4, 25, 313, 0.25, 0.125, 0.9),
                HEADER + row(2, 1, 300, 0.5, 0.5));
        assertThat(assertTieLines())
                .contains(
                        "1 hidden row is passed over",
                        "1 hidden column is passed over",
                        "The workbook's other sheets are passed over: \"S2\" (hidden)");
        assertThat(MeasuredPoints.read(file, List.of(), ReadingChoices.NONE.withSheet("S2"))
                        .points())
                .hasSize(1);
        write(row(1, "p/bar", "x2", "y2", "run", "T/K") + row(2, 12, 0.5, 0.25, 1, 313));
        assertThatThrownBy(this::assertTieLines).hasMessageContaining("1 hidden column");
    }

    @Test
    void aMergedCellHoldsForAllThatItSpansUnlessItIsATitle() throws IOException {
        change = part -> part.replace(
                "</sheetData>",
                "</sheetData><mergeCells><mergeCell ref='A1:F1'/><mergeCell ref='A2:A3'/><mergeCell ref='B2:B3'/>"
                        + "<mergeCell ref='C2:D2'/><mergeCell ref='E2:F2'/><mergeCell ref='B4:B6'/></mergeCells>");
        write(row(1, "Run 7")
                + row(2, "p/bar", "T/K", "Liquid", "", "Vapour")
                + row(3, "", "", "x1", "x2", "x1", "x2")
                + row(4, 9, 313, 0.1, 0.9, 0.5, 0.5).replace("<row", "<row hidden='1'")
                + row(5, 12, "", 0.5, 0.5, 0.75, 0.25)
                + row(6, 25, "", 0.75, 0.25, 0.875, 0.125));
        assertTieLines();
    }

    @Test
    void aSuperscriptIsAPowerOrAFootnoteButNoDigit() throws IOException {
        String raised = "<r><t>%s</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>%s</t></r><r><t>%s</t></r>";
        change = part -> part.replace(
                "<sst/>",
                "<sst><si>" + raised.formatted("p/10", "5", " Pa") + "</si><si>" + raised.formatted("12", "1", "")
                        + "</si></sst>");
        write(row(1, "t='s'><v>0</v>", "T/K", "x2", "y2")
                + row(2, "t='s'><v>1</v>", 313, 0.5, 0.25)
                + row(3, 25, 313, "t='inlineStr'><is>" + raised.formatted("2.5×10", "−1", "") + "</is>", 0.125));
        assertTieLines();
    }

    @Test
    void aFormulaWithoutItsValueIsRefusedWhereItIsNeeded() throws IOException {
        write(row(1, "p/bar", "T/K", "x2", "y2", "ratio")
                + row(2, 12, 313, 0.5, 0.25, "><f>D2/C2</f><v/>")
                + row(3, 25, 313, 0.25, 0.125));
        assertTieLines();
        change = part -> part.replace("</workbook>", "<calcPr fullCalcOnLoad='1'/></workbook>");
        for (String value : List.of("", "<v/>", "<v>0</v>")) {
            write(HEADER + row(2, 12, 313, 0.5, 0.25) + row(3, 25, 313, "><f>C2/2</f>" + value, 0.125));
            assertThatThrownBy(this::assertTieLines)
                    .hasMessageContaining("line 3, column 3: this formula has no stored value");
        }
    }

    @Test
    void aWorkbookMayBeStrictLackStylesAndHoldDates() throws IOException {
        change = part -> part.startsWith("<styleSheet")
                ? ""
                : part.replace(RELATIONS, "http://purl.oclc.org/ooxml/officeDocument/relationships")
                        .replace("<worksheet", "<worksheet xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'");
        write(row(1, "p/bar", "T/K", "x2", "y2", "day")
                + row(2, 12, "s='1'><v>313</v>", 0.5, 0.25, "t='d'><v>2020-03-01T00:00:00</v>")
                + row(3, 25, 313, 0.25, 0.125));
        assertTieLines();
    }

    @Test
    void whatUnpacksTooFarOrIsDamagedIsRefused() throws IOException {
        write(" ".repeat(33 << 20) + TABLE);
        assertThatThrownBy(() -> MeasuredMasses.read(file, ReadingChoices.NONE)).hasMessageContaining("too large");
        write(TABLE.replace("r='5'", "r='900000000'"));
        assertThatThrownBy(() -> MeasuredMasses.read(file, ReadingChoices.NONE)).hasMessageContaining("too large");
        Files.writeString(file, "PK\3\4 and no more");
        assertThatThrownBy(() -> MeasuredMasses.read(file, ReadingChoices.NONE)).hasMessageContaining("damaged");
    }

    private List<String> assertTieLines() {
        MeasuredPoints read = MeasuredPoints.read(file, List.of(), ReadingChoices.NONE);
        assertThat(read.points())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> a.equals(b) || Math.abs(a / b - 1) < 1e-12, Double.class)
                .isEqualTo(TIE_LINES);
        return read.reading().notes();
    }

    /** Of numbers, texts, and cells that are spelt out from their attributes on. */
    private static String row(int number, Object... cells) {
        StringBuilder row = new StringBuilder("<row r='" + number + "'>");
        for (Object cell : cells) {
            String content =
                    cell instanceof Number ? "><v>" + cell + "</v>" : "t='inlineStr'><is><t>" + cell + "</t></is>";
            row.append("<c " + (cell.toString().contains(">") ? cell : content) + "</c>");
        }
        return row + "</row>";
    }

    private static String text(String place, String text) {
        return "<c r='" + place + "' t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private void write(String... sheets) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder relations = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            names.append("<sheet name='S" + i + "' sheetId='" + i + "' r:id='r" + i + "'/>");
            relations.append("<Relationship Id='r" + i + "' Target='worksheets/sheet" + i + ".xml'/>");
            parts.put(
                    "xl/worksheets/sheet" + i + ".xml",
                    "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
        }
        StringBuilder styles = new StringBuilder("<styleSheet><numFmts>");
        List<String> codes = List.of("0.0\"%\"", "0\\%", "#,##0,\" kPa\"", "0\\ \\K;[Red]0", "General\" barg\"");
        codes.forEach(code ->
                styles.append("<numFmt numFmtId='" + (164 + codes.indexOf(code)) + "' formatCode='" + code + "'/>"));
        styles.append("</numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs>");
        List.of(0, 9, 14, 164, 165, 166, 167, 168).forEach(id -> styles.append("<xf numFmtId='" + id + "'/>"));
        parts.put("xl/styles.xml", styles + "</cellXfs></styleSheet>");
        parts.put("xl/sharedStrings.xml", "<sst/>");
        parts.put("xl/workbook.xml", "<workbook xmlns:r='" + RELATIONS + "'><sheets>" + names + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                String content = change.apply(part.getValue());
                if (!content.isEmpty()) {
                    zip.putNextEntry(new ZipEntry(part.getKey()));
                    zip.write(content.getBytes(StandardCharsets.UTF_8));
                }
            }
        }
    }
}
