package phaseatlas.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import phaseatlas.fluid.BadInputException;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Curve;
import phaseatlas.plot.Dash;
import phaseatlas.plot.Embedded;
import phaseatlas.plot.Figure;
import phaseatlas.plot.FigureFormat;
import phaseatlas.plot.Ink;
import phaseatlas.plot.Markers;
import phaseatlas.plot.Markup;
import phaseatlas.plot.Page;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Points;
import phaseatlas.plot.Style;
import phaseatlas.plot.Symbol;
import phaseatlas.plot.Theme;
import phaseatlas.plot.Unit;

class FigureTest {
    private static final String WORKSPACE = "{\"label\": \"ζ <&> ]]> ; M̄\"}";
    private static final Page PAGE = new Page(100, 50, 254, 8, Theme.LIGHT);

    private static Plot plot(String name) {
        Points diagonal = Points.of(new double[] {0, 0.5, 1}, new double[] {0, 0.5, 1e4});
        return Plot.of(
                Axis.linear("$T$", 0, 1).in(new Unit("K", 300, 0)),
                Axis.linear("$p$_{c1}", 0, 1),
                List.of(new Curve(name, Style.of(Ink.VERMILION, Dash.DASHED), diagonal)));
    }

    private static Figure figure(String name) {
        return new Figure(List.of(plot(name)), PAGE);
    }

    private static Document parse(byte[] svg) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        return factory.newDocumentBuilder().parse(new ByteArrayInputStream(svg));
    }

    @Test
    void aCrowdOfPointsIsDrawnWholeInFewShapes() throws Exception {
        double[] places = new Random(1).doubles(20_000, 0.1, 0.9).toArray();
        Markers crowd = new Markers("", Symbol.DOT, Ink.VERMILION, Points.of(places, places));
        Figure figure =
                new Figure(List.of(Plot.of(Axis.linear("x", 0, 1), Axis.linear("y", 0, 1), List.of(crowd))), PAGE);
        byte[] svg = figure.export(FigureFormat.SVG, "");
        assertThat(parse(svg).getElementsByTagName("*").getLength()).isLessThan(500);
        assertThat(new String(svg, StandardCharsets.UTF_8)
                        .chars()
                        .filter(c -> c == 'M')
                        .count())
                .isGreaterThan(places.length);
        BufferedImage image = figure.image();
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        assertThat(Arrays.stream(pixels)
                        .filter(rgb -> (rgb >> 16 & 255) - (rgb & 255) > 100)
                        .count())
                .isGreaterThan(5000);
    }

    @Test
    void aFigureNeedsNoTemporaryFolder(@TempDir Path folder) throws Exception {
        Path missing = folder.resolve("missing");
        for (String name : List.of("a.svg", "a.png", "a.pdf")) {
            assertThat(draw(folder.resolve(name), missing, folder)).isEmpty();
            assertThat(folder.resolve(name)).isNotEmptyFile();
        }
        assertThat(draw(folder.resolve("b.svg"), missing, folder.resolve("a.svg")))
                .hasLineCount(1)
                .contains("temporary folder " + missing);
    }

    /** In a process of its own, since Java looks for its folders only once. Returns what it complains of. */
    private static String draw(Path file, Path temporary, Path home) throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.io.tmpdir=" + temporary,
                        "-Duser.home=" + home,
                        "-cp",
                        System.getProperty("java.class.path"),
                        "phaseatlas.Main",
                        "diagram",
                        "--zeta",
                        "0.2",
                        "--lambda",
                        "0",
                        "-o",
                        file.toString())
                .start();
        String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return errors.lines()
                .filter(line -> line.matches("phase-atlas:.*|.*Exception.*"))
                .collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @EnumSource(names = {"PNG", "SVG", "PDF"})
    void theWorkspaceComesBackOutOfAFigure(FigureFormat format) {
        byte[] file = figure("line").export(format, WORKSPACE);
        assertThat(Embedded.isFigure(file)).isTrue();
        assertThat(Embedded.read(file)).contains(WORKSPACE);
        assertThat(Embedded.read(figure("line").export(format, ""))).isEmpty();
    }

    @Test
    void aCutOffWorkspaceIsReported() {
        byte[] svg = figure("line").export(FigureFormat.SVG, WORKSPACE);
        int tag = new String(svg, StandardCharsets.ISO_8859_1).indexOf("phase-atlas-workspace");
        assertThatThrownBy(() -> Embedded.read(Arrays.copyOf(svg, tag + 30))).hasMessageContaining("damaged");
    }

    @Test
    void everyFormatHasTheChosenSize() throws Exception {
        BufferedImage png = ImageIO.read(new ByteArrayInputStream(figure("").export(FigureFormat.PNG, "")));
        assertThat(List.of(png.getWidth(), png.getHeight())).containsExactly(1000, 500);
        assertThat(parse(figure("").export(FigureFormat.SVG, ""))
                        .getDocumentElement()
                        .getAttribute("width"))
                .isEqualTo("100.0mm");
        try (PDDocument pdf = Loader.loadPDF(figure("").export(FigureFormat.PDF, ""))) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(283.46f, within(0.01f));
        }
    }

    @Test
    void anSvgIsAllVectorsAndAUsersLabelStaysText() throws Exception {
        String label = "<script>a_b & $c$</script>";
        Document svg = parse(figure(Markup.literal(label + "\0")).export(FigureFormat.SVG, ""));
        assertThat(svg.getElementsByTagName("image").getLength()).isZero();
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains(label);
    }

    @Test
    void blackAndWhiteHasNoColour() {
        assertThat(colouredPixels(Theme.LIGHT)).isPositive();
        assertThat(colouredPixels(Theme.BLACK_AND_WHITE)).isZero();
    }

    private static long colouredPixels(Theme theme) {
        BufferedImage image = new Figure(List.of(plot("line")), PAGE.in(theme)).image();
        return Arrays.stream(image.getRGB(0, 0, 1000, 500, null, 0, 1000))
                .filter(rgb -> (rgb & 0xff) != (rgb >> 16 & 0xff))
                .count();
    }

    @Test
    void theCurvesComeInTheAxesUnitsAndNoNameIsAFormula() {
        String csv = new String(figure("=1+1").export(FigureFormat.CSV, ""), StandardCharsets.UTF_8);
        assertThat(csv.lines())
                .hasSize(4)
                .startsWith("\uFEFFpanel,curve,piece,T (K),pc₁")
                .contains("a,'=1+1,1,150.0,0.5");
    }

    @Test
    void aHugeImageIsRefusedBeforeItIsMade() {
        Figure poster = new Figure(List.of(plot("")), new Page(2000, 2000, 1200, 8, Theme.LIGHT));
        assertThatThrownBy(poster::image).isInstanceOf(BadInputException.class).hasMessageContaining("94488 × 94488");
    }
}
