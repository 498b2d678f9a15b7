package phaseatlas.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;

class SectionsTest extends OpenWindow {

    private List<Double> criticalTemperatures() {
        settleSection();
        return drawn("#lower", "critical point").stream()
                .flatMap(points -> IntStream.range(0, points.size()).mapToObj(points::y))
                .map(t -> Math.rint(t * 1e4) / 1e4)
                .sorted()
                .toList();
    }

    @Test
    void theSectionFollowsTheIsobarOutOfTheClosedLoop() {
        show(Mixture.of(Models.named("cubic"), 0.4065, -0.0008));
        assertThat(criticalTemperatures()).containsExactly(0.1131, 0.3163, 0.7757);

        drag(onScreen("#diagram", 1.5, 0.5), onScreen("#diagram", 1.5, 2));
        assertThat(number("#cut-field")).isCloseTo(2, within(0.03));
        assertThat(criticalTemperatures()).hasSize(1);
    }

    @Test
    void pointingAtATwoPhaseRegionShowsItsTangentAndMarksItOnTheDiagram() {
        settleSection();
        robot.moveTo(onScreen("#lower", 0.5, 1.8));
        await(() -> window.context().hovered().get().size() == 2
                && pane("#detail").paintedProperty().get().isPresent());
        assertThat(drawn("#detail", "common tangent")).isNotEmpty();
        assertThat(read(() -> window.context().hovered().get())).allSatisfy(state -> {
            assertThat(state.pressure()).isCloseTo(0.5, within(1e-6));
            assertThat(state.temperature()).isCloseTo(1.8, within(0.05));
        });
    }
}
