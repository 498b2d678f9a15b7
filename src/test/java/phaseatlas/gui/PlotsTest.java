package phaseatlas.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.control.Slider;
import org.junit.jupiter.api.Test;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Plots;
import phaseatlas.figure.View;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.plot.Bounds;
import phaseatlas.plot.Frame;
import phaseatlas.plot.Points;

class PlotsTest extends OpenWindow {
    @Test
    void draggingTheMarkerMovesTheSlidersAndTheDiagramWhileTheAxesHold() {
        show(Mixture.of(Models.VDW, 0.3, -0.2));
        assertThat(text("#type")).isEqualTo("Type I");

        Bounds held = painted("#diagram").plot().bounds();
        hold(onScreen("#map", 0.3, -0.2), onScreen("#map", 0.7, 0.3));
        await(() -> node("#type").getAccessibleText().startsWith("Type III"));
        assertThat(painted("#diagram").plot().bounds()).isEqualTo(held);
        letGo();
        assertThat(number("#zeta-field")).isCloseTo(0.7, within(0.01));
        assertThat(number("#lambda-field")).isCloseTo(0.3, within(0.01));
        assertThat(read(() -> ((Slider) node("#zeta-slider")).getValue())).isCloseTo(0.85, within(0.01));
        await(() -> pane("#diagram").plot().orElseThrow().x().to() > held.xTo());
    }

    @Test
    void theWheelZoomsADragPansAndTheLegendHides() {
        Point2D centre = onScreen(
                "#diagram",
                painted("#diagram").frame().x().value(0.5),
                painted("#diagram").frame().y().value(0.8));
        Bounds first = painted("#diagram").plot().bounds();
        // The headless screen turns its wheel the other way round.
        robot.moveTo(centre).scroll(3, VerticalDirection.DOWN);
        settle();
        Bounds zoomed = painted("#diagram").plot().bounds();
        assertThat(zoomed.xTo() - zoomed.xFrom()).isLessThan(first.xTo() - first.xFrom());
        drag(centre, centre.add(60, 0));
        assertThat(painted("#diagram").plot().x().from()).isLessThan(zoomed.xFrom());

        Frame frame = painted("#diagram").frame();
        robot.clickOn(read(() -> pane("#diagram").localToScreen(frame.left() + 20, 12)));
        settle();
        assertThat(drawn("#diagram", "critical")).isEmpty();
        menu("Reset all zooms");
        await(() -> pane("#diagram").plot().orElseThrow().bounds().equals(first));
    }

    @Test
    void theCubicShowsTypeSevenWithItsWholeLoop() {
        show(Mixture.of(Models.named("cubic"), 0.4065, -0.0008));
        assertThat(text("#type")).startsWith("Type VII");
        Bounds fit = Plots.of(mixture(), View.DEFAULT, Panel.PT).bounds();
        Points loop = drawn("#diagram", "critical").stream()
                .filter(line -> line.x(0) < 0.5 && line.x(line.size() - 1) < 0.5)
                .findFirst()
                .orElseThrow();
        assertThat(IntStream.range(0, loop.size())).allMatch(i -> fit.contains(loop.x(i), loop.y(i)));
    }

    @Test
    void aPinKeepsItsCurves() {
        menu("Pin this mixture");
        String name = "ζ = 0.58, λ = 0.04";
        show(Mixture.of(Models.VDW, 0.3, -0.2));
        await(() -> pane("#diagram").paintedProperty().get().orElseThrow().plot().layers().stream()
                .anyMatch(layer -> layer.name().equals(name)));
        assertThat(drawn("#diagram", "critical")).hasSize(1);
        assertThat(drawn("#diagram", name)).hasSizeGreaterThan(2);
    }
}
