package phaseatlas.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.section.Flash;
import phaseatlas.figure.section.Sections;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.Scale;
import phaseatlas.io.Substances;
import phaseatlas.plot.Area;
import phaseatlas.plot.Bounds;
import phaseatlas.plot.Curve;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Points;

/** One pair in two models, whose critical points differ, and the range of the fitted one. */
class ModelComparisonTest {
    private static final Mixture CUBIC = pair("pr", "CO2", "n-decane");
    private static final Mixture SAFT = pair("pcsaft", "CO2", "n-decane");
    private static final View PINNED = View.DEFAULT.with(Inputs.PINS, List.of(new Pin("cubic", CUBIC)));

    @Test
    void aPinsCriticalLineEndsAtItsOwnKelvinsInAnyUnits() {
        for (Units units : List.of(Units.SI, Units.REDUCED)) {
            Plot plot = Plots.of(SAFT, PINNED.with(Display.UNITS, units), Panel.PT);
            double hottest = curves(plot, "cubic")
                    .flatMapToDouble(points -> IntStream.range(0, points.size())
                            .filter(i -> points.y(i) < 1)
                            .mapToDouble(points::x))
                    .max()
                    .orElseThrow();
            assertThat(hottest * scale(SAFT).kelvin())
                    .isCloseTo(CUBIC.substances().get(1).tc(), within(1e-3));
            assertThat(curves(plot, "critical, PC-SAFT, $k$_{ij} = 0.1")).isNotEmpty();
        }
    }

    @Test
    void aPinsSectionIsTakenAtTheSameKelvinsAndDrawnInTheSamePascals() {
        Plot plot = Plots.of(SAFT, PINNED.withSection(isotherm(SAFT, 400)), Panel.SECTION);
        Points drawn = curves(plot, "cubic")
                .filter(points -> points.size() > 0)
                .findFirst()
                .orElseThrow();
        State top = Sections.compute(CUBIC, isotherm(CUBIC, 400), false)
                .criticalPoints()
                .get(0);
        assertThat(drawn.y(drawn.size() - 1) * scale(SAFT).pascal())
                .isCloseTo(top.pressure() * scale(CUBIC).pascal(), within(10.0));
    }

    @Test
    void theArtificialLiquidIsDrawnOnlyWhereItIsInView() {
        double kelvin = scale(SAFT).kelvin();
        double highest = 200e6 / scale(SAFT).pascal();
        List<Area> areas = areas(new Bounds(100 / kelvin, 2, 0, 1.1 * highest));
        assertThat(areas)
                .extracting(Area::name)
                .containsExactly("artificial liquid of n-decane", "beyond the model's range");
        Points ring = areas.get(0).rings().get(0);
        assertThat(IntStream.range(0, ring.size()).mapToDouble(ring::x).max().orElseThrow() * kelvin)
                .isCloseTo(139, within(1.0));
        assertThat(areas(new Bounds(150 / kelvin, 2, 0, highest / 2))).isEmpty();
    }

    @Test
    void whatLiesBeyondTheRangeIsRefusedOrWarnedOf() {
        double pascal = scale(SAFT).pascal();
        assertThat(Flash.of(SAFT, 1.5, 200e6 / pascal, 0.5).phases()).hasSize(1);
        assertThatThrownBy(() -> Flash.of(SAFT, 1.5, 300e6 / pascal, 0.5))
                .hasMessageContainingAll("p = 300 MPa", "up to 200 MPa");
        assertThatThrownBy(() -> Sections.compute(SAFT, isotherm(SAFT, 60), false))
                .hasMessageContainingAll("T = 60 K", "down to 78 K");
        Mixture wax = pair("pcsaft", "methane", "n-eicosane");
        assertThat(Sections.compute(wax, isotherm(wax, 100), false).warnings())
                .anyMatch(warning -> warning.contains("artificial"));
    }

    private static List<Area> areas(Bounds bounds) {
        return Plots.of(SAFT, View.DEFAULT.withBounds(Panel.PT, bounds), Panel.PT).layers().stream()
                .filter(Area.class::isInstance)
                .map(Area.class::cast)
                .toList();
    }

    private static Stream<Points> curves(Plot plot, String name) {
        return plot.layers().stream()
                .filter(layer -> layer instanceof Curve && layer.name().equals(name))
                .map(layer -> ((Curve) layer).points());
    }

    private static Cut isotherm(Mixture mixture, double kelvin) {
        return new Cut(Cut.Kind.ISOTHERM, kelvin / scale(mixture).kelvin());
    }

    private static Scale scale(Mixture mixture) {
        return mixture.scale().orElseThrow();
    }

    private static Mixture pair(String model, String first, String second) {
        return Mixture.of(Models.named(model), Substances.named(first), Substances.named(second), 0.1);
    }
}
