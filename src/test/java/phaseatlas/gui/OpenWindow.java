package phaseatlas.gui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import phaseatlas.figure.DiagramPlot;
import phaseatlas.figure.MapPlot;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Plots;
import phaseatlas.figure.View;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.model.Document;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Setting;
import phaseatlas.gui.model.Tab;
import phaseatlas.gui.service.Profile;
import phaseatlas.gui.service.Services;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.Stages;
import phaseatlas.gui.view.control.Subtitle;
import phaseatlas.gui.view.plot.PlotPane;
import phaseatlas.io.Numbers;
import phaseatlas.plot.Bounds;
import phaseatlas.plot.Curve;
import phaseatlas.plot.Frame;
import phaseatlas.plot.Layout;
import phaseatlas.plot.Markers;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Points;

/** The real window, on a screen of 1366×768. */
abstract class OpenWindow {
    private static final int PATIENCE_SECONDS = Integer.getInteger("patience", 120);

    static MainWindow window;
    static Stage stage;
    /** What the dialog for a file to save to would answer. */
    static Optional<Path> target = Optional.empty();

    @TempDir
    Path folder;

    final FxRobot robot = new FxRobot();

    /** All tests share one window, since making one and tracing its map takes longer than most of them do. */
    @BeforeEach
    void reset() throws TimeoutException {
        if (window == null) {
            FxToolkit.registerPrimaryStage();
            open(Path.of("target", "window-profile"));
        }
        fx(() -> {
            AppContext app = window.context().app();
            target = Optional.empty();
            app.messages().answer(Optional.empty());
            app.messages().clear();
            app.explorer().begin(Document.of(Setting.FIRST.with(View.DEFAULT)));
            app.appearance().darkProperty().set(false);
            app.appearance().projectorProperty().set(false);
            stage.requestFocus();
        });
        settle();
    }

    static void open(Path profile) {
        fx(() -> {
            stage = new Stage();
            window = new MainWindow(stage, new Profile(profile), Optional.empty(), () -> target);
            Stages.show(stage, window.root(), 1364, 738);
        });
    }

    /** Closes the window. The next test gets a new one. */
    static void close() {
        fx(() -> {
            window.context().services().atlases().lane().cancel();
            window.context().services().maps().lane().cancel();
            stage.close();
        });
        window = null;
    }

    static void fx(Runnable action) {
        WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(action));
    }

    static <T> T read(Callable<T> query) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(query));
    }

    static void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> read(condition));
        } catch (TimeoutException e) {
            throw new AssertionError(
                    "The window never got there: " + (window == null ? "" : read(() -> Agreement.faults(window))), e);
        }
    }

    /** Waits until the p–T diagram of the present mixture is on the screen, and the axes are at rest. */
    void settle() {
        await(() -> node("#diagram") == null
                ? explorer().tabProperty().getValue() == Tab.PURE
                : !window.context().services().diagrams().outdated()
                        && !explorer().moving()
                        && !window.context().app().editor().busy()
                        && atRest("#diagram", Panel.PT)
                        && (!window.context().mapShown().get()
                                || atRest(
                                        "#map",
                                        Plots.panels(
                                                        explorer().mixture(),
                                                        explorer().view())
                                                .get(0))));
    }

    /** Waits for the map's lines and regions too. */
    void settleMap() {
        Services services = window.context().services();
        await(() -> !services.atlases().lane().busyProperty().get()
                && !services.maps().outdated()
                && !services.maps().working()
                && atRest("#map", Panel.MAP)
                && pane("#map")
                        .paintedProperty()
                        .get()
                        .map(Layout::plot)
                        .equals(pane("#map").plot()));
    }

    private boolean atRest(String id, Panel panel) {
        View view = explorer().view();
        Services services = window.context().services();
        Optional<Plot> painted = pane(id).paintedProperty().get().map(Layout::plot);
        Bounds wanted = switch (panel) {
            case MAP -> MapPlot.bounds(view.window());
            case SERIES_MAP -> Plots.seriesBounds(explorer().mixture(), view);
            default ->
                DiagramPlot.of(
                                panel,
                                services.diagrams().diagramProperty().get().orElseThrow(),
                                services.diagrams().pinnedProperty().get(),
                                view)
                        .bounds();
        };
        return painted.filter(plot -> plot.bounds().equals(wanted)).isPresent()
                && (panel != Panel.PT || painted.equals(pane(id).plot()));
    }

    Explorer explorer() {
        return window.context().app().explorer();
    }

    Mixture mixture() {
        return read(() -> explorer().mixture());
    }

    void show(Mixture mixture) {
        fx(() -> window.context().app().editor().mixture(Editor.Pace.STEP, old -> mixture));
        settle();
    }

    Node node(String id) {
        return window.root().lookup(id);
    }

    PlotPane pane(String id) {
        return (PlotPane) node(id);
    }

    Layout painted(String id) {
        return read(() -> pane(id).paintedProperty().get().orElseThrow());
    }

    /** The text of a field, a label or a piece of markup. */
    String text(String id) {
        return read(() -> node(id) instanceof TextField field
                ? field.getText()
                : node(id) instanceof Label label && !(label instanceof Subtitle)
                        ? label.getText()
                        : node(id).getAccessibleText());
    }

    double number(String id) {
        return Numbers.parse(id, text(id));
    }

    Point2D onScreen(String id, double x, double y) {
        Frame frame = painted(id).frame();
        return read(() -> pane(id).localToScreen(frame.surfaceX(x), frame.surfaceY(y)));
    }

    void type(String id, String text) {
        fx(() -> {
            node(id).requestFocus();
            ((TextField) node(id)).setText(text);
        });
        robot.push(KeyCode.ENTER);
        settle();
    }

    void drag(Point2D from, Point2D to) {
        hold(from, to);
        letGo();
    }

    /** Presses and moves, in a few jumps: the usual robot glides for a second. */
    void hold(Point2D from, Point2D to) {
        Robot hand = read(Robot::new);
        fx(() -> hand.mouseMove(from));
        fx(() -> hand.mousePress(MouseButton.PRIMARY));
        for (int step = 1; step <= 3; step++) {
            Point2D next = from.interpolate(to, step / 3.0);
            fx(() -> hand.mouseMove(next));
        }
    }

    void letGo() {
        fx(() -> new Robot().mouseRelease(MouseButton.PRIMARY));
        WaitForAsyncUtils.waitForFxEvents(2);
        settle();
    }

    /** Drags a slider's thumb to that fraction of its track. */
    void slide(String id, double position) {
        javafx.geometry.Bounds track = read(() -> node(id).localToScreen(node(id).getLayoutBounds()));
        drag(
                robot.point(read(() -> node(id).lookup(".thumb"))).query(),
                new Point2D(track.getMinX() + position * track.getWidth(), track.getCenterY()));
    }

    List<MenuItem> menuItems() {
        return ((MenuBar) node(".menu-bar"))
                .getMenus().stream().flatMap(OpenWindow::leaves).toList();
    }

    private static Stream<MenuItem> leaves(MenuItem item) {
        return item instanceof Menu menu
                ? menu.getItems().stream().filter(child -> !menu.isDisable()).flatMap(OpenWindow::leaves)
                : Stream.of(item).filter(leaf -> leaf.getText() != null);
    }

    static void choose(MenuItem item) {
        if (item instanceof CheckMenuItem check) {
            check.setSelected(!check.isSelected());
        }
        item.fire();
    }

    void menu(String text) {
        fx(() -> choose(menuItems().stream()
                .filter(item -> item.getText().equals(text))
                .findFirst()
                .orElseThrow()));
        settle();
    }

    static boolean isShown(Node node) {
        return node.isVisible() && (node.getParent() == null || isShown(node.getParent()));
    }

    /** The buttons of the question that is being asked, if any. */
    static List<Button> answers() {
        return javafx.stage.Window.getWindows().stream()
                .filter(other -> other instanceof Stage dialog && stage.equals(dialog.getOwner()))
                .flatMap(dialog -> dialog.getScene().getRoot().lookupAll(".buttons").stream())
                .flatMap(row -> ((Parent) row).getChildrenUnmodifiable().stream())
                .map(Button.class::cast)
                .toList();
    }

    void answer(String text) {
        await(() -> !answers().isEmpty());
        fx(() -> answers().stream()
                .filter(button -> button.getText().equals(text))
                .findFirst()
                .orElseThrow()
                .fire());
        settleFiles();
    }

    /** Drops a table on the window, and takes the preview's reading. */
    void load(Path table) {
        fx(() -> window.drop(table));
        acceptPreview();
    }

    void acceptPreview() {
        await(() -> answers().stream().anyMatch(button -> button.getText().equals("Load") && !button.isDisabled()));
        answer("Load");
    }

    void settleFiles() {
        await(() -> !window.documents().busy());
        fx(stage::requestFocus);
        settle();
    }

    void press(String id) {
        await(() -> node(id) != null);
        fx(() -> ((ButtonBase) node(id)).fire());
        settle();
    }

    void unfold(String title) {
        fx(() -> window.root().lookupAll(".titled-pane").stream()
                .map(TitledPane.class::cast)
                .filter(fold -> fold.getText().equals(title))
                .forEach(fold -> fold.setExpanded(true)));
        WaitForAsyncUtils.waitForFxEvents();
    }

    void settleSection() {
        await(() -> !window.context().services().sections().outdated()
                && pane("#lower")
                        .paintedProperty()
                        .get()
                        .map(Layout::plot)
                        .equals(pane("#lower").plot())
                && pane("#lower")
                        .plot()
                        .map(Plot::bounds)
                        .equals(window.context()
                                .services()
                                .sections()
                                .resultsProperty()
                                .get()
                                .map(results ->
                                        Agreement.lowerPlot(window, results).bounds())));
    }

    /** The painted curves or markers with that legend entry. */
    List<Points> drawn(String id, String name) {
        return painted(id).plot().visibleLayers().stream()
                .filter(layer -> layer.name().equals(name))
                .flatMap(layer -> layer instanceof Curve curve
                        ? Stream.of(curve.points())
                        : layer instanceof Markers markers ? Stream.of(markers.points()) : Stream.empty())
                .toList();
    }
}
