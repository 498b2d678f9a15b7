package phaseatlas.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.io.Substances;
import phaseatlas.plot.Curve;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Markers;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Rule;
import phaseatlas.plot.Style;

class PlotsTest {
    private static final Mixture REAL =
            Mixture.of(Models.named("pr"), Substances.named("CO2"), Substances.named("n-decane"), 0.11);

    @Test
    void aDiagramKeepsItsSectionLineWhereThereIsASection() {
        assertThat(Plots.of(REAL, View.DEFAULT, Panel.PT).layers()).noneMatch(Rule.class::isInstance);
        assertThat(Plots.of(REAL, View.DEFAULT, List.of(Panel.PT, Panel.SECTION))
                        .get(0)
                        .layers())
                .contains(DiagramPlot.cutLine(View.DEFAULT.section()));
    }

    @Test
    void everySymbolHasANameAndEveryPlotNamesThePair() {
        View view = View.DEFAULT
                .with(Feature.NO_REGIONS, true)
                .with(Inputs.ISOPLETH, OptionalDouble.of(0.3))
                .with(Inputs.PINS, List.of(new Pin("other", REAL.withKd(0))));
        for (Plot plot : Plots.of(
                REAL, view, List.of(Panel.MAP, Panel.PT, Panel.SECTION, Panel.TX, Panel.PX, Panel.T_DENSITY))) {
            assertThat(plot.layers())
                    .filteredOn(layer -> layer instanceof Markers || layer instanceof Rule)
                    .isNotEmpty()
                    .noneMatch(layer -> layer.name().isEmpty());
            assertThat(plot.title()).contains("carbon dioxide + n-decane");
        }
        assertThat(Plots.of(REAL, view, Panel.TX).x().symbol()).isEqualTo("$x$(n-decane)");
        Mixture other = Mixture.of(REAL.model(), Substances.named("CO2"), Substances.named("ethane"), 0.1);
        assertThat(Plots.of(REAL, view.with(Inputs.PINS, List.of(new Pin("ethane", other))), Panel.TX)
                        .x()
                        .symbol())
                .isEqualTo("$x$_2");
        Plot moved = Plots.of(REAL.withZeta(-0.3), View.DEFAULT, Panel.TX);
        assertThat(moved.title() + moved.x().symbol()).contains("hypothetical").doesNotContain("decane");
    }

    @Test
    void noPinLooksLikeAnotherLineInColourOrWithout() {
        Mixture azeotropic = Mixture.of(Models.VDW, 0.05, 0.2);
        List<Pin> pins = IntStream.range(0, 12)
                .mapToObj(i -> new Pin("pin " + i, azeotropic))
                .toList();
        View view = View.DEFAULT
                .with(Inputs.PINS, pins)
                .with(Inputs.ISOPLETH, OptionalDouble.of(0.3))
                .with(Display.LABEL, "first case");
        Map<String, Style> styles = new HashMap<>();
        for (Layer layer : Plots.of(azeotropic, view, Panel.PT).layers()) {
            if (layer instanceof Curve curve) {
                styles.putIfAbsent(curve.name(), curve.style());
            }
        }
        assertThat(styles).containsKeys("azeotrope", "three-phase", "first case");
        List<Style> pinned =
                pins.stream().map(pin -> styles.remove(pin.label())).toList();
        assertThat(pinned)
                .doesNotHaveDuplicates()
                .allSatisfy(pin -> assertThat(styles.values())
                        .noneMatch(own -> own.ink() == pin.ink() || own.dash() == pin.dash()));
    }
}
