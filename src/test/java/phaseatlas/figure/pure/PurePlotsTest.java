package phaseatlas.figure.pure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phaseatlas.plot.Curve;
import phaseatlas.plot.Figure;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Markers;
import phaseatlas.plot.Note;
import phaseatlas.plot.Page;
import phaseatlas.plot.Plot;
import phaseatlas.virial.Split;
import phaseatlas.virial.Study;
import phaseatlas.virial.Tables;

class PurePlotsTest {
    @ParameterizedTest
    @CsvSource({
        "1.8, 4, 1.5, , 1.4, ''",
        "1.8, 4, 0.7, 10, 4, ''",
        "0.5, 50, 0.3, 2, 2, PAIR_CORRELATION HIGHER_SHORT HIGHER_FULL",
        "50, 50, 1e6, , 3, PAIR_CORRELATION HIGHER_SHORT HIGHER_FULL BINODAL"
    })
    void everyPanelShowsACurveOrSaysWhyNot(
            double z, double z0, double temperature, Integer order, double pole, String withoutCurve) {
        Study study =
                new Study(Split.of(z, z0), temperature, order == null ? OptionalInt.empty() : OptionalInt.of(order));
        PureView view = PureView.DEFAULT.withPole(pole).withStudy(study).withPanels(List.of(PurePanel.values()));
        List<Plot> plots = PurePlots.of(view, List.of(), Tables.SHIPPED);
        for (PurePanel panel : PurePanel.values()) {
            List<Layer> layers = plots.get(view.panels().indexOf(panel)).layers();
            boolean drawn = layers.stream()
                    .anyMatch(layer ->
                            layer instanceof Curve curve && curve.points().size() > 1);
            assertThat(drawn)
                    .as(panel.name())
                    .isNotEqualTo(List.of(withoutCurve.split(" ", -1)).contains(panel.name()));
            if (!drawn) {
                assertThat(layers)
                        .as(panel.name())
                        .anyMatch(layer -> layer instanceof Note note
                                && note.text().matches(".*(only|not sampled|no critical point).*"));
            }
        }
        assertThat(new Figure(plots, Page.standard(plots.size()).resolved(20))
                        .image()
                        .getWidth())
                .isPositive();
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1.8, 4", "3, 10", "6, 6", "6, 10"})
    void theCoexistencePlotHoldsEveryCriticalPoint(double z, double z0) {
        PureView view = PureView.DEFAULT.withStudy(Study.PAPER.withSplit(Split.of(z, z0)));
        Plot plot = PurePlots.of(PurePanel.BINODAL, view, List.of(), Tables.SHIPPED);
        assertThat(plot.layers())
                .filteredOn(Markers.class::isInstance)
                .isNotEmpty()
                .map(layer -> ((Markers) layer).points())
                .allMatch(points -> plot.bounds().contains(points.x(0), points.y(0)));
    }
}
