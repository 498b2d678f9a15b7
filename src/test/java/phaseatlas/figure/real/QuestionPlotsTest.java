package phaseatlas.figure.real;

import static org.assertj.core.api.Assertions.assertThat;
import static phaseatlas.equilibrium.section.ReferencePairs.flash;
import static phaseatlas.equilibrium.section.ReferencePairs.pair;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import phaseatlas.data.MadeUpData;
import phaseatlas.data.Measurement;
import phaseatlas.data.PairFit;
import phaseatlas.equilibrium.section.Envelope;
import phaseatlas.equilibrium.section.Flash;
import phaseatlas.equilibrium.section.Region;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Measured;
import phaseatlas.figure.MeasuredLayers;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Plots;
import phaseatlas.figure.View;
import phaseatlas.figure.section.EnvelopePlot;
import phaseatlas.figure.section.FeedQuestion;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Scale;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Markers;
import phaseatlas.plot.Plot;

class QuestionPlotsTest {
    private static final Mixture PAIR = pair("CO2", "hexane", 0.12);
    private static final Scale SCALE = PairFit.scaleOf(PAIR);

    @Test
    void anEnvelopeShowsAllItsMarkedPoints() {
        Envelope envelope = Envelope.of(PAIR, 0.5, OptionalDouble.of(1), OptionalDouble.empty());
        Plot plot = EnvelopePlot.of(envelope, envelope.mixture(), View.DEFAULT);
        assertThat(plot.layers())
                .extracting(Layer::name)
                .contains("bubble curve", "dew curve", "critical point", "cricondentherm", "cricondenbar", "crossing");
        assertMarkersInView(plot.layers(), plot);
    }

    @Test
    void aFlashFarFromTheRegionsIsBroughtIntoView() {
        Flash flash = flash(PAIR, 313.15, 400, 0.3);
        Plot plot = Plots.of(
                PAIR,
                new FeedQuestion(
                                PAIR,
                                flash.x(),
                                OptionalDouble.of(flash.temperature()),
                                OptionalDouble.of(flash.pressure()))
                        .shownIn(View.DEFAULT),
                Panel.SECTION);
        assertThat(plot.y().fraction(flash.pressure())).isBetween(0.5, 1.0);
    }

    @Test
    void aSectionShowsOnlyThePointsOfItsOwnIsotherm() {
        List<Measurement> points = List.of(
                Measurement.vapourLiquid(313.15, 4e6, 0.56, 0.02),
                Measurement.vapourLiquid(313.2, 5e6, 0.45, Double.NaN),
                Measurement.vapourLiquid(323.15, 4e6, 0.6, 0.03));
        List<Markers> layers = MeasuredLayers.across(
                false, MeasuredLayers.near(new Cut(Cut.Kind.ISOTHERM, 313.15 / SCALE.kelvin()), points, SCALE), SCALE);
        assertThat(layers).extracting(layer -> layer.points().size()).containsExactly(2, 1);
    }

    @Test
    void theFitsFigureHoldsEveryPoint() {
        Measured measured = Measured.NONE.withPoints("", MadeUpData.isotherm(PAIR, 330, Region.Kind.LV, 6, 1));
        View view = View.DEFAULT.with(Inputs.MEASURED, measured).with(Inputs.CUTS, measured.cuts(SCALE));
        List<String> warnings = new ArrayList<>();
        assertThat(Plots.of(PAIR, view, Fits.panels(view), warnings::add))
                .hasSize(2)
                // The model's two liquids have a critical point at 700 times the solvent's, far from any measured one.
                .allSatisfy(plot -> assertMarkersInView(
                        plot.layers().stream()
                                .filter(layer -> !layer.name().equals("critical point"))
                                .toList(),
                        plot));
        assertThat(warnings).isEmpty();
    }

    private static void assertMarkersInView(List<Layer> layers, Plot plot) {
        assertThat(layers).hasAtLeastOneElementOfType(Markers.class);
        for (Layer layer : layers) {
            if (layer instanceof Markers markers) {
                for (int i = 0; i < markers.points().size(); i++) {
                    assertThat(plot.x().fraction(markers.points().x(i))).isBetween(0.0, 1.0);
                    assertThat(plot.y().fraction(markers.points().y(i)))
                            .as(markers.name())
                            .isBetween(0.0, 1.0);
                }
            }
        }
    }
}
