package phaseatlas.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.equilibrium.State;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.Substance;
import phaseatlas.plot.Bounds;
import phaseatlas.plot.Curve;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Points;

class DiagramPlotTest {
    @Test
    void aRealPairMovedToEqualSizesCanBeDrawnInAnyModel() {
        Mixture pair = Mixture.of(
                Models.named("pr"), new Substance("light", 190, 4.6e6, 0), new Substance("heavy", 370, 4.2e6, 0), 0);

        assertThat(Models.all())
                .filteredOn(model -> !model.describesMolecules())
                .allSatisfy(model -> assertThat(Captions.mixture(pair.withXi(0).withModel(model)))
                        .startsWith("ζ = "));
    }

    @Test
    void theFirstLimitsHoldEveryLandmarkAndWasteLittle() {
        Random random = new Random(3);
        for (int i = 0; i < 60; i++) {
            Mixture mixture = Mixture.of(
                    Models.all().get(random.nextInt(4)), 1.8 * random.nextDouble() - 0.9, random.nextDouble() - 0.4);
            Diagram diagram = Diagram.of(mixture);
            Bounds linear = DiagramPlot.of(diagram, View.DEFAULT).bounds();
            Bounds log = DiagramPlot.of(diagram, View.DEFAULT.with(Feature.LOG_PRESSURE, true))
                    .bounds();
            for (State pure : DiagramPlot.pureCriticalPoints(diagram)) {
                assertThat(List.of(linear, log))
                        .as(mixture.toString())
                        .allMatch(limits -> limits.contains(pure.temperature(), pure.pressure()));
            }
            assertThat(diagram.endPoints())
                    .as(mixture.toString())
                    .filteredOn(point -> point.counts() && point.critical().pressure() < 100)
                    .allMatch(point -> linear.contains(
                            point.critical().temperature(), point.critical().pressure()));
            assertThat(linear.yTo()).as(mixture.toString()).isLessThan(400);
        }
    }

    @Test
    void inKelvinAPinKeepsItsOwnCriticalTemperature() {
        Substance decane = new Substance("decane", 617.7, 2.11e6, 0.49);
        Mixture live = Mixture.of(Models.named("pr"), new Substance("CO2", 304.1, 7.38e6, 0.22), decane, 0.1);
        Mixture pinned = Mixture.of(Models.named("pr"), new Substance("propane", 369.8, 4.25e6, 0.15), decane, 0);
        Plot plot = Plots.of(
                live,
                View.DEFAULT.with(Display.UNITS, Units.SI).with(Inputs.PINS, List.of(new Pin("pin", pinned))),
                Panel.PT);
        Points line = ((Curve) plot.layers().stream()
                        .filter(layer -> layer.name().equals("pin"))
                        .findFirst()
                        .orElseThrow())
                .points();
        double coldEnd = Math.min(line.x(0), line.x(line.size() - 1));
        assertThat(plot.x().unit().show(coldEnd)).isCloseTo(369.8, within(1e-3));
    }
}
