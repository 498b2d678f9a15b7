package phaseatlas.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import phaseatlas.figure.Display;
import phaseatlas.figure.space.SpacePlot;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.gui.model.Exportable;
import phaseatlas.gui.view.plot.SpacePane;
import phaseatlas.plot.Camera;
import phaseatlas.plot.Layout;
import phaseatlas.plot.Mesh;
import phaseatlas.plot.Plot;

class SpaceTest extends OpenWindow {
    private static final Mixture TYPE_I = Mixture.of(Models.VDW, 0.3, -0.05);

    @BeforeEach
    void openTheView() {
        show(TYPE_I);
        click("#open-space");
    }

    private void click(String id) {
        fx(() -> ((ButtonBase) node(id)).fire());
        settleSpace();
    }

    private SpacePane space() {
        return (SpacePane) node("#space");
    }

    /** Waits until the complete surfaces of the present mixture are on the screen, seen from the view's camera. */
    private void settleSpace() {
        settle();
        await(() -> node("#space") != null
                && space().plot().isPresent()
                && window.context()
                        .services()
                        .surfaces()
                        .surfacesProperty()
                        .get()
                        .filter(surfaces -> surfaces.progress() == 1
                                && surfaces.mixture().equals(explorer().mixture())
                                && surfaces.extent()
                                        .equals(SpacePlot.extent(space().plot().get())))
                        .isPresent()
                && space().paintedProperty().get().map(Layout::plot).equals(space().plot()));
    }

    private Plot plot() {
        return read(() -> space().plot().orElseThrow());
    }

    private Camera camera() {
        return read(() -> explorer().view().get(Display.CAMERA).orElseThrow());
    }

    private Point2D place(double t, double p, double x) {
        return read(() -> {
            double[] at = space().paintedProperty()
                    .get()
                    .flatMap(Layout::scene)
                    .orElseThrow()
                    .place(t, p, x);
            return space().localToScreen(at[0], at[1]);
        });
    }

    @Test
    void aDragOrAKeyTurnsItAClickGlidesAndUndoTakesEachBack() {
        Point2D start = place(1, 2, 0);
        drag(start, start.add(100, 25));
        assertThat(camera()).isEqualTo(new Camera(75, 30));
        robot.push(KeyCode.LEFT);
        settleSpace();
        assertThat(camera()).isEqualTo(new Camera(70, 30));
        click("#viewpoint-PT");
        assertThat(place(1, 1, 0).distance(place(1, 1, 1))).isLessThan(1e-6);
        menu("Undo");
        menu("Undo");
        assertThat(camera()).isEqualTo(new Camera(75, 30));
        menu("Undo");
        menu("Undo");
        assertThat(read(() -> explorer().view().get(Display.CAMERA))).isEqualTo(Optional.empty());
        assertThat(read(() -> node("#map"))).isNotNull();
    }

    @Test
    void thePlaneMovesTheSectionAndAStateIsMarkedEverywhere() {
        double hot = plot().x().to();
        drag(place(hot, 0.5, 1), place(hot, 1.5, 1));
        assertThat(number("#cut-field")).isCloseTo(1.5, within(0.03));
        settleSpace();
        robot.moveTo(place(1, 1, 0));
        await(() -> !window.context().hovered().get().isEmpty());
        assertThat(read(() -> window.context().hovered().get())).singleElement().satisfies(state -> {
            assertThat(state.temperature()).isCloseTo(1, within(1e-3));
            assertThat(state.x()).isCloseTo(0, within(1e-3));
        });
    }

    @Test
    void itFollowsTheMixtureIsOfferedForExportAndTellsOfAHomologue() {
        assertThat(plot().layers()).noneMatch(layer -> layer.name().equals("liquid–liquid"));
        show(TYPE_I.withLambda(0.15));
        settleSpace();
        assertThat(plot().layers())
                .anyMatch(layer -> layer instanceof Mesh && layer.name().equals("liquid–liquid"));
        assertThat(read(() -> window.exportable().choices()))
                .filteredOn(Exportable.Choice::chosen)
                .extracting(Exportable.Choice::title)
                .containsExactly("p–T–x view");
        show(TYPE_I.withVariance(100));
        assertThat(read(() -> node("#space-refusal").isVisible() && !space().isVisible()))
                .isTrue();
    }
}
