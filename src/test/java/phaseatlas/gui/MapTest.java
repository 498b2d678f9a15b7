package phaseatlas.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import phaseatlas.atlas.BoundaryKind;
import phaseatlas.atlas.Window;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.equilibrium.DiagramType;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.gui.controller.BoundaryFollower;
import phaseatlas.gui.model.Document;
import phaseatlas.gui.model.Setting;
import phaseatlas.plot.Note;

class MapTest extends OpenWindow {
    private List<String> regionNames() {
        settleMap();
        return painted("#map").plot().layers().stream()
                .filter(Note.class::isInstance)
                .map(layer -> ((Note) layer).text())
                .toList();
    }

    @Test
    void theClosedLoopRegionIsOneClickAwayAndVanishesAsThePoleMoves() {
        show(Mixture.of(Models.named("cubic"), 0.4065, -0.0008));
        menu("Zoom to the closed-loop region");
        await(() -> explorer().view().window().height() < 0.1);
        assertThat(regionNames()).contains("VII").doesNotContain("VI");
        Window first = explorer().view().window();

        type("#pole-field", "1.5");
        assertThat(regionNames()).contains("VII");
        assertThat(explorer().view().window().zetaFrom()).isGreaterThan(first.zetaTo() - 0.01);
        assertThat(explorer().view().window().width()).isCloseTo(first.width(), within(1e-9));

        fx(() -> window.context().app().editor().undo());
        assertThat(regionNames()).contains("VII");
        assertThat(explorer().view().window()).isEqualTo(first);

        type("#pole-field", "4");
        assertThat(regionNames()).contains("I", "II").doesNotContain("VII");
    }

    @Test
    void theMarkerRidesTheTricriticalLineWhichExplainsItself() {
        fx(() -> explorer().begin(Document.of(Setting.FIRST)));
        show(Mixture.of(Models.VDW, 0.3, -0.1));
        settleMap();
        robot.moveTo(onScreen("#map", 0.5614, -0.02));
        await(() -> Objects.toString(node("#map .readout").getAccessibleText()).contains(BoundaryKind.TCP.meaning()));

        menu("Ride a boundary");
        drag(onScreen("#map", 0.3, -0.1), onScreen("#map", 0.555, -0.1));
        await(() -> window.context().follower().boundaryProperty().get().isPresent()
                && !explorer().moving());
        menu("Ride a boundary");
        BoundaryFollower.OnBoundary ride =
                window.context().follower().boundaryProperty().get().orElseThrow();
        assertThat(ride.kind()).isEqualTo(BoundaryKind.TCP);
        assertThat(ride.state()).isPresent();
        Mixture onLine = mixture();
        assertThat(Diagram.of(onLine.withZeta(onLine.zeta() - 1e-4))
                        .classification()
                        .type())
                .isEqualTo(DiagramType.I);
        assertThat(Diagram.of(onLine.withZeta(onLine.zeta() + 1e-4))
                        .classification()
                        .type())
                .isEqualTo(DiagramType.V);
    }

    @Test
    void onTheMapOverMeanAndVarianceTheMarkerHoldsKd() {
        String kd = text("#kd-field");
        menu("Map over mean and variance");
        drag(onScreen("#map", 96, 0), onScreen("#map", 130, 600));
        assertThat(number("#mean-field")).isCloseTo(130, within(1.0));
        assertThat(number("#variance-field")).isCloseTo(600, within(15.0));
        assertThat(text("#kd-field")).isEqualTo(kd);
    }
}
