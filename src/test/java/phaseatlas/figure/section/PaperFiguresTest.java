package phaseatlas.figure.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import phaseatlas.data.Measurement;
import phaseatlas.data.PairFit;
import phaseatlas.equilibrium.section.Flash;
import phaseatlas.figure.Display;
import phaseatlas.figure.Feature;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Measured;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Pin;
import phaseatlas.figure.Plots;
import phaseatlas.figure.Units;
import phaseatlas.figure.View;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.Scale;
import phaseatlas.io.Substances;
import phaseatlas.plot.CornerNote;
import phaseatlas.plot.Curve;
import phaseatlas.plot.Dash;
import phaseatlas.plot.Figure;
import phaseatlas.plot.FigureFormat;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Markers;
import phaseatlas.plot.Page;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Symbol;

/** Two isotherms of one pair in two models, with measured points. */
class PaperFiguresTest {
    private static final Mixture CUBIC = pair("pr", "CO2", "n-hexane");
    private static final Mixture SAFT = pair("pcsaft", "CO2", "n-hexane");
    private static final Scale SCALE = PairFit.scaleOf(CUBIC);
    private static final String CUBIC_NAME = "Peng–Robinson, $k$_{ij} = 0.12";
    private static final String SAFT_NAME = "PC-SAFT, $k$_{ij} = 0.12";
    private static final Measured MEASURED = Measured.NONE.withPoints(
            "",
            List.of(
                    Measurement.vapourLiquid(313.15, 25e5, 0.72979, 0.02271),
                            Measurement.vapourLiquid(313.15, 40e5, 0.56494, 0.01878),
                    Measurement.vapourLiquid(353.15, 25e5, 0.81923, 0.07993),
                            Measurement.vapourLiquid(353.15, 40e5, 0.71016, 0.06194)));
    private static final View BOTH = View.DEFAULT
            .with(Display.UNITS, Units.SI)
            .with(Inputs.MEASURED, MEASURED)
            .with(Inputs.CUTS, MEASURED.cuts(SCALE));
    private static final View COMPARED = BOTH.with(Inputs.PINS, List.of(new Pin("", SAFT)));

    @Test
    void isothermsDifferInColourAndSymbolAndModelsInTheirDashes() {
        Plot plot = Plots.of(CUBIC, COMPARED, Panel.SECTION);
        assertThat(plot.layers().stream()
                        .map(Layer::name)
                        .filter(name -> !name.isEmpty())
                        .distinct())
                .containsExactly("313.15 K", "353.15 K", CUBIC_NAME, SAFT_NAME);
        assertThat(only(plot, Markers.class, "313.15 K").map(Markers::symbol).distinct())
                .containsExactly(Symbol.DOT, Symbol.CIRCLE);
        assertThat(only(plot, Markers.class, "353.15 K").map(Markers::symbol).distinct())
                .containsExactly(Symbol.FILLED_SQUARE, Symbol.SQUARE);
        for (String model : List.of(CUBIC_NAME, SAFT_NAME)) {
            assertThat(only(plot, Curve.class, model)
                            .map(curve -> curve.style().dash() == Dash.SOLID)
                            .distinct())
                    .containsExactly(model.equals(CUBIC_NAME));
            assertThat(only(plot, Curve.class, model)
                            .filter(curve -> !curve.label().isEmpty()))
                    .allSatisfy(curve -> assertThat(only(plot, Markers.class, curve.label()))
                            .allMatch(points -> points.ink() == curve.style().ink()));
        }
    }

    @Test
    void aHiddenIsothermTakesBothModelsCurvesAlong() {
        assertThat(Plots.of(CUBIC, COMPARED.withHidden("353.15 K", true), Panel.SECTION)
                        .visibleLayers())
                .filteredOn(Curve.class::isInstance)
                .extracting(layer -> ((Curve) layer).label())
                .contains("313.15 K")
                .doesNotContain("353.15 K");
    }

    @Test
    void aPinOfTheSwappedPairIsDrawnInTheLiveOrder() {
        View swapped = BOTH.with(Inputs.PINS, List.of(new Pin("other order", pair("pr", "n-hexane", "CO2"))));
        for (Panel panel : List.of(Panel.XY, Panel.EXCESS)) {
            Plot plot = Plots.of(CUBIC, swapped, panel);
            assertThat(valueAt(plot, "other order", 0.5))
                    .isCloseTo(valueAt(plot, CUBIC_NAME, 0.5), within(panel == Panel.XY ? 1e-4 : 1e-3));
        }
    }

    @Test
    void theVapourAndTheKValuesAreThoseOfAFlash() {
        Flash flash = Flash.of(CUBIC, 313.15 / SCALE.kelvin(), 40e5 / SCALE.pascal(), 0.3);
        double y = flash.phases().get(0).state().x();
        double x = flash.phases().get(1).state().x();
        assertThat(valueAt(Plots.of(CUBIC, BOTH, Panel.XY), "313.15 K", x)).isCloseTo(y, within(1e-4));
        assertThat(valueAt(Plots.of(CUBIC, BOTH, Panel.K_VALUES), "313.15 K", flash.pressure()))
                .isCloseTo((1 - y) / (1 - x), within(0.01));
    }

    @Test
    void aFeedAmongSeveralIsothermsSaysWhichItIsOn() {
        Flash flash = Flash.of(CUBIC, 313.15 / SCALE.kelvin(), 78e5 / SCALE.pascal(), 0.4);
        assertThat(FlashPlot.on(Plots.of(CUBIC, BOTH, Panel.SECTION), flash, BOTH)
                        .layers())
                .filteredOn(layer -> layer.name().equals("feed"))
                .map(layer -> ((Markers) layer).label())
                .containsExactly("liquid at 313.15 K");
    }

    @Test
    void theExcessEnthalpyIsTakenAtTheLevelAndSaysSo() {
        Plot plot = Plots.of(CUBIC, BOTH.withLevel(150e5 / SCALE.pascal()), Panel.EXCESS);
        assertThat(valueAt(plot, "313.15 K", 0.3))
                .isCloseTo(
                        Flash.of(CUBIC, 313.15 / SCALE.kelvin(), 150e5 / SCALE.pascal(), 0.3)
                                .excess()
                                .orElseThrow()
                                .enthalpy(),
                        within(1e-6));
        assertThat(plot.layers()).contains(new CornerNote("$p$ = 15 MPa"));
    }

    @Test
    void theFirstComponentsAxisShowsAndExportsItsFraction() {
        Plot plot = Plots.of(CUBIC, BOTH.with(Feature.X1, true), Panel.SECTION);
        assertThat(plot.x().symbol()).isEqualTo("$x$(carbon dioxide)");
        assertThat(plot.x().fraction(0.8)).isCloseTo(0.2, within(1e-12));
        assertThat(new String(
                        new Figure(List.of(plot), Page.standard(1)).export(FigureFormat.CSV, ""),
                        StandardCharsets.UTF_8))
                .containsPattern("313.15 K,\\d+,0.2702\\d+,2.5");
    }

    private static <T extends Layer> Stream<T> only(Plot plot, Class<T> kind, String name) {
        return plot.layers().stream()
                .filter(layer -> kind.isInstance(layer) && layer.name().equals(name))
                .map(kind::cast);
    }

    /** On the first curve of that name that passes there. */
    private static double valueAt(Plot plot, String name, double x) {
        return only(plot, Curve.class, name)
                .map(Curve::points)
                .flatMapToDouble(points -> IntStream.range(1, points.size())
                        .filter(i -> (points.x(i - 1) <= x) != (points.x(i) <= x))
                        .mapToDouble(i -> points.y(i - 1)
                                + (x - points.x(i - 1))
                                        / (points.x(i) - points.x(i - 1))
                                        * (points.y(i) - points.y(i - 1))))
                .findFirst()
                .orElseThrow();
    }

    private static Mixture pair(String model, String first, String second) {
        return Mixture.of(Models.named(model), Substances.named(first), Substances.named(second), 0.12);
    }
}
