package phaseatlas.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.robot.Robot;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import phaseatlas.atlas.BoundaryKind;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Display;
import phaseatlas.figure.Feature;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.MapPlot;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Plots;
import phaseatlas.figure.View;
import phaseatlas.figure.WindowPane;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.model.Setting;
import phaseatlas.gui.model.Tab;
import phaseatlas.gui.service.Services;
import phaseatlas.gui.view.explorer.LegendWords;
import phaseatlas.gui.view.plot.PlotPane;
import phaseatlas.io.lesson.Example;
import phaseatlas.io.lesson.Examples;
import phaseatlas.io.workspace.Workspace;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Layout;
import phaseatlas.plot.Plot;

/** What a class needs in order to read the window unaided. */
class LectureTest extends OpenWindow {
    @Test
    void everyEntryOfEveryExamplesLegendsIsExplained() {
        Set<String> unexplained = new TreeSet<>();
        for (Example example : Examples.all()) {
            Workspace shown = example.workspace();
            View view = shown.view()
                    .with(Feature.METASTABLE, true)
                    .with(Feature.UNSTABLE, true)
                    .with(Feature.SPINODAL, true)
                    .with(Inputs.ISOPLETH, OptionalDouble.of(0.4));
            Setting setting = new Setting(shown.mixture(), view);
            Stream.concat(
                            Plots.of(shown.mixture(), view, List.of(Panel.PT, Panel.SECTION)).stream()
                                    .flatMap(plot -> plot.layers().stream())
                                    .map(Layer::name),
                            Arrays.stream(BoundaryKind.values()).map(kind -> MapPlot.name(kind, shown.mixture())))
                    .filter(name -> !name.isEmpty()
                            && LegendWords.meaning(name, setting).isEmpty())
                    .forEach(unexplained::add);
        }
        assertThat(unexplained).isEmpty();
    }

    @Test
    void pointingExplainsARegionAndShowsALineBeforeOnAndAfter() {
        settleMap();
        point(onScreen("#map", 0.8, 0.3));
        await(() -> String.valueOf(node("#map .readout").getAccessibleText())
                .startsWith("Type III. The liquids still do not mix"));
        point(entry("#diagram", "UCEP"));
        await(() ->
                String.valueOf(node("#diagram .readout").getAccessibleText()).startsWith("Upper critical end point"));
        point(entry("#map", "DCEP"));
        await(() -> window.root().lookupAll("#boundary-illustration .plot-pane").stream()
                .flatMap(pane -> ((PlotPane) pane).plot().stream())
                .map(Plot::title)
                .collect(Collectors.toSet())
                .equals(Set.of("Before: type IV", "On the line", "After: type III_m")));
        point(onScreen("#map", 0.8, 0.3));
        await(() -> node("#boundary-illustration") == null);
    }

    @Test
    void aSpecialPointTakesTheMarkerExactlyAndCanBeCopiedWithTheGhosts() {
        fx(() -> window.context()
                .app()
                .editor()
                .view(Editor.Pace.STEP, view -> view.with(Inputs.GHOST, Optional.of(Models.named("cs")))));
        settleMap();
        await(() -> !window.context().services().ghosts().ghostsProperty().get().isEmpty());
        fx(() -> ((MenuBar) node(".menu-bar"))
                .getMenus().stream()
                        .flatMap(menu -> menu.getItems().stream())
                        .filter(item -> "Map".equals(item.getText()))
                        .flatMap(map -> ((Menu) map).getItems().stream())
                        .filter(item -> "Special points".equals(item.getText()))
                        .forEach(item -> ((Menu) item).getOnShowing().handle(null)));
        menu("Copy these points");
        assertThat(read(() -> Clipboard.getSystemClipboard().getString()))
                .containsPattern("van Laar point\t0.48513\\d+\t0.12556\\d+\tvan der Waals")
                .contains("\tCarnahan–Starling binary");
        robot.clickOn(onScreen("#map", 0.488, 0.128));
        settle();
        assertThat(mixture().kd()).isCloseTo(0, within(1e-7));
    }

    @Test
    void projectorModeKeepsThePlotsAndTheSlidersInUse() {
        type("#variance-field", "50");
        type("#variance-field", "0");
        menu("Projector mode");
        await(() -> pane("#lower")
                .paintedProperty()
                .get()
                .filter(layout -> layout.frame().height() > 400)
                .isPresent());
        assertThat(read(() -> window.root().lookupAll(".slider").stream()
                        .map(Node::getId)
                        .toList()))
                .containsExactlyInAnyOrder("zeta-slider", "lambda-slider", "variance-slider");
        assertThat(read(() -> node("#type"))).isNull();
        type("#zeta-field", "0.3");
        assertThat(text("#badge")).isEqualTo("Type II");
    }

    @Test
    void aRealPairsSectionIsLargeAndPanesCanBeSwapped() {
        press("#fluids-REAL");
        await(() -> pane("#lower").getHeight() > 1.2 * pane("#map").getHeight());
        menu("Map ↔ Section");
        await(() -> pane("#map").getHeight() > 1.2 * pane("#lower").getHeight());
        Path saved = folder.resolve("panes.json");
        fx(() -> explorer().document().workspace().save(saved));
        assertThat(Workspace.open(saved).view().get(Display.PANES)).startsWith(WindowPane.MAP);
    }

    @Test
    void theMapRestsWhileItIsHidden() {
        settleMap();
        Services services = window.context().services();
        fx(() -> explorer().show(Tab.PURE));
        assertThat(read(() -> window.context().mapShown().get())).isFalse();
        press("#open-space");
        show(Mixture.of(Models.named("cs"), 0.5, 0.05).withXi(0.11));
        assertThat(read(() -> services.atlases().lane().busyProperty().get()
                        || services.maps().working()))
                .isFalse();
        assertThat(read(() -> services.atlases()
                        .tracedProperty()
                        .get()
                        .orElseThrow()
                        .atlas()
                        .mixture()
                        .model()))
                .isEqualTo(Models.VDW);
        press("#open-space");
        settleMap();
        assertThat(read(() ->
                        services.maps().shownProperty().get().orElseThrow().regionsFit()))
                .isTrue();
    }

    @Test
    void anotherIsobarIsAddedDraggedAndRemoved() {
        menu("Add an isotherm or isobar");
        assertThat(cuts()).containsExactly(0.7, 0.5);
        type("#cut-field", "3");
        drag(onScreen("#diagram", 2, 0.5), onScreen("#diagram", 2, 1.5));
        assertThat(cuts().get(0)).isCloseTo(1.5, within(0.05));
        menu("Remove this isotherm or isobar");
        assertThat(cuts()).containsExactly(3.0);
    }

    @Test
    void helpFindsATermInTheManual() {
        menu("Glossary");
        Stage manual = read(() -> (Stage) javafx.stage.Window.getWindows().stream()
                .filter(other -> other.getScene().lookup("#manual-search") != null)
                .findFirst()
                .orElseThrow());
        fx(() -> ((TextField) manual.getScene().lookup("#manual-search")).setText("Degenerate critical"));
        assertThat(read(() -> ((ListView<?>) manual.getScene().lookup("#manual-contents"))
                        .getItems().stream()
                                .map(item -> item.toString().strip())
                                .toList()))
                .containsExactly("Glossary", "The map");
        assertThat(read(() -> manual.getScene().getRoot().lookupAll(".run").stream()
                        .map(run -> ((Text) run).getText())
                        .toList()))
                .contains("CPSP");
        fx(manual::close);
    }

    private List<Double> cuts() {
        return read(() -> explorer().view().cuts().stream().map(Cut::value).toList());
    }

    private static void point(Point2D at) {
        fx(() -> new Robot().mouseMove(at.add(1, 0)));
        fx(() -> new Robot().mouseMove(at));
    }

    private Point2D entry(String id, String name) {
        Layout layout = painted(id);
        for (int y = 4; y < layout.frame().top(); y += 4) {
            for (int x = 0; x < layout.frame().right(); x += 4) {
                if (layout.legendAt(x, y).equals(Optional.of(name))) {
                    Point2D local = new Point2D(x + 6, y + 4);
                    return read(() -> pane(id).localToScreen(local));
                }
            }
        }
        throw new AssertionError(name + " is not in the legend");
    }
}
