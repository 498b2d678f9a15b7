package phaseatlas.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import phaseatlas.data.Measurement;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Substance;
import phaseatlas.io.Substances;

/** The files are made up, in the schema's form. */
class ThermoMlTest {
    private static final double NONE = Double.NaN;
    private static final String KELVIN = setting(
            "Constraint",
            "<eTemperature>Temperature, K</eTemperature>",
            0,
            "Liquid",
            "<nConstraintValue>313.15</nConstraintValue>");
    private static final String LIQUID = setting(
            "Variable",
            "<eComponentComposition>Mole fraction</eComponentComposition>",
            1,
            "Liquid",
            "<nVarNumber>1</nVarNumber>");
    private static final String PRESSURES = block(
            1,
            2,
            "Liquid,Gas",
            KELVIN + LIQUID + property(1, "Vapor or sublimation pressure, kPa", 0, "Liquid"),
            "0.129 1200",
            "0.435 4000");
    private static final String VAPOURS = block(
            2, 2, "Liquid,Gas", KELVIN + LIQUID + property(1, "Mole fraction", 1, "Gas"), "0.129 0.962", "0.435 0.981");
    private static final String CRITICAL = block(
            3,
            2,
            "Liquid,Gas",
            LIQUID
                    + property(1, "Critical temperature, K", 0, "Liquid")
                    + property(2, "Critical pressure, kPa", 0, "Liquid"),
            "0.4 474.7 7060");
    private static final String TWO_LIQUIDS = block(
            4,
            3,
            "Liquid mixture 1,Liquid mixture 2",
            KELVIN
                    + setting(
                            "Variable",
                            "<ePressure>Pressure, kPa</ePressure>",
                            0,
                            "Liquid mixture 1",
                            "<nVarNumber>1</nVarNumber>")
                    + property(1, "Mole fraction", 3, "Liquid mixture 1")
                    + property(2, "Mole fraction", 1, "Liquid mixture 2"),
            "20000 0.005 0.025");
    private static final String DENSITIES =
            block(5, 2, "Liquid", KELVIN + LIQUID + property(1, "Mass density, kg/m3", 0, "Liquid"), "0.1 650");

    @TempDir
    Path folder;

    @Test
    void joinsTheBlocksOfOneTableAndTakesThoseOfThePair() throws IOException {
        MeasuredPoints read =
                read(report(PRESSURES + VAPOURS + CRITICAL + TWO_LIQUIDS + DENSITIES), "n-hexane", ReadingChoices.NONE);

        assertPoints(
                read,
                Measurement.vapourLiquid(313.15, 12e5, 0.871, 0.038),
                Measurement.vapourLiquid(313.15, 40e5, 0.565, 0.019),
                new Measurement(Measurement.Kind.CRITICAL, 474.7, 70.6e5, 0.6));
        assertThat(String.join("\n", read.reading().notes()))
                .contains(
                        "1+2: carbon dioxide + hexane, 2 vapour-liquid",
                        "Data set 5 is passed over",
                        "4: carbon dioxide + water");
    }

    @Test
    void eachLiquidMayBeGivenByEitherSubstance() throws IOException {
        assertPoints(
                read(report(PRESSURES + TWO_LIQUIDS), "water", ReadingChoices.NONE),
                Measurement.liquidLiquid(313.15, 200e5, 0.005, 0.975));
    }

    @Test
    void aDataSetCanBeChosen() throws IOException {
        assertPoints(
                read(report(PRESSURES + CRITICAL), "n-hexane", ReadingChoices.NONE.withSheet("1")),
                Measurement.vapourLiquid(313.15, 12e5, 0.871, NONE),
                Measurement.vapourLiquid(313.15, 40e5, 0.565, NONE));
    }

    @Test
    void itsEncodingIsTheOneThatItDeclares() throws IOException {
        Path file = Files.writeString(
                folder.resolve("wide.xml"), report(PRESSURES).replace("UTF-8", "UTF-16"), StandardCharsets.UTF_16);

        assertThat(MeasuredPoints.read(file, pair("n-hexane"), ReadingChoices.NONE)
                        .points())
                .hasSize(2);
    }

    @Test
    void refusalsNameTheirCause() {
        assertRefused(report(TWO_LIQUIDS), "no data set for carbon dioxide + n-hexane");
        assertRefused(report(DENSITIES), "no vapour-liquid, liquid-liquid or critical data");
        assertRefused(report(PRESSURES).replace("</DataReport>", ""), "not valid XML");
        assertRefused(report(PRESSURES).replace(">1200<", ">high<"), "high");
        assertRefused("<?xml version=\"1.0\"?><svg/>", "no ThermoML");
        assertRefused(report("<a>".repeat(50)), "nest");
        assertRefused(report(" ".repeat(21 << 20)), "too large");
    }

    @Test
    void noEntityIsResolved() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "1200");

        assertRefused(
                report(PRESSURES)
                        .replace(">1200<", ">&p;<")
                        .replace(
                                "<DataReport",
                                "<!DOCTYPE DataReport [<!ENTITY p SYSTEM \"" + other.toUri() + "\">]><DataReport"),
                "DOCTYPE");
    }

    private void assertRefused(String xml, String cause) {
        assertThatThrownBy(() -> read(xml, "n-hexane", ReadingChoices.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    private static void assertPoints(MeasuredPoints read, Measurement... wanted) {
        assertThat(read.points())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> a.equals(b) || Math.abs(a - b) < 1e-9, Double.class)
                .isEqualTo(List.of(wanted));
    }

    private MeasuredPoints read(String xml, String partner, ReadingChoices choices) throws IOException {
        return MeasuredPoints.read(Files.writeString(folder.resolve("paper.xml"), xml), pair(partner), choices);
    }

    private static List<Substance> pair(String partner) {
        return List.of(Substances.named("CO2"), Substances.named(partner));
    }

    private static String report(String blocks) {
        List<String> names = List.of("carbon dioxide", "hexane", "water");
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?><DataReport>"
                + IntStream.range(0, 3)
                        .mapToObj(i -> tag("Compound", compound(i + 1) + tag("sCommonName", names.get(i))))
                        .collect(Collectors.joining())
                + blocks + "</DataReport>";
    }

    /** Each row is the variable and then the properties. */
    private static String block(int number, int partner, String phases, String quantities, String... rows) {
        StringBuilder xml = new StringBuilder(tag("nPureOrMixtureDataNumber", number)
                + tag("Component", compound(1))
                + tag("Component", compound(partner))
                + quantities);
        Stream.of(phases.split(",", -1)).forEach(phase -> xml.append(tag("PhaseID", tag("ePhase", phase))));
        for (String row : rows) {
            String[] values = row.split(" ", -1);
            xml.append(tag(
                    "NumValues",
                    tag("VariableValue", tag("nVarNumber", 1) + tag("nVarValue", values[0]))
                            + IntStream.range(1, values.length)
                                    .mapToObj(i ->
                                            tag("PropertyValue", tag("nPropNumber", i) + tag("nPropValue", values[i])))
                                    .collect(Collectors.joining())));
        }
        return tag("PureOrMixtureData", xml);
    }

    private static String setting(String kind, String type, int compound, String phase, String rest) {
        return tag(
                kind,
                tag(kind + "ID", tag(kind + "Type", type) + compound(compound))
                        + tag(kind.equals("Variable") ? "eVarPhase" : "eConstraintPhase", phase)
                        + rest);
    }

    private static String property(int number, String name, int compound, String phase) {
        return tag(
                "Property",
                tag("nPropNumber", number)
                        + tag("Property-MethodID", tag("PropertyGroup", tag("ePropName", name)) + compound(compound))
                        + tag("PropPhaseID", tag("ePropPhase", phase)));
    }

    private static String compound(int number) {
        return number == 0 ? "" : tag("RegNum", tag("nOrgNum", number));
    }

    private static String tag(String name, Object content) {
        return "<" + name + ">" + content + "</" + name + ">";
    }
}
