package phaseatlas.gui;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.controlsfx.control.action.Action;
import org.kordamp.ikonli.feather.Feather;
import phaseatlas.gui.controller.Documents;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.EquationController;
import phaseatlas.gui.controller.Guide;
import phaseatlas.gui.model.Appearance;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Exportable;
import phaseatlas.gui.model.Messages;
import phaseatlas.gui.model.Overlays;
import phaseatlas.gui.model.Readings;
import phaseatlas.gui.model.Tab;
import phaseatlas.gui.pure.PureTab;
import phaseatlas.gui.real.TablePreview;
import phaseatlas.gui.service.Profile;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.Banner;
import phaseatlas.gui.view.ExamplesMenu;
import phaseatlas.gui.view.ExportDialog;
import phaseatlas.gui.view.FileMenu;
import phaseatlas.gui.view.HelpMenu;
import phaseatlas.gui.view.QuestionDialog;
import phaseatlas.gui.view.Styling;
import phaseatlas.gui.view.TabContent;
import phaseatlas.gui.view.Toast;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.Switch;
import phaseatlas.gui.view.explorer.ExplorerActions;
import phaseatlas.gui.view.explorer.ExplorerContext;
import phaseatlas.gui.view.explorer.ExplorerTab;

/** Puts the window together: model, services, menus, tabs and messages. */
final class MainWindow {
    private final AppContext app;
    private final Documents documents;
    private final Guide guide;
    private final ExplorerContext context;
    private final Map<Tab, TabContent> tabs = new EnumMap<>(Tab.class);
    private final StackPane root;

    /** {@code file} is a workspace or an exported figure to begin with. */
    MainWindow(Stage stage, Profile profile, Optional<Path> file) {
        this(stage, profile, file, () -> FileMenu.chooseTarget(stage));
    }

    /** {@code chooser} asks for the file to save to. */
    MainWindow(Stage stage, Profile profile, Optional<Path> file, Supplier<Optional<Path>> chooser) {
        Appearance appearance = new Appearance();
        Messages messages = new Messages();
        Explorer explorer = new Explorer();
        Editor editor = new Editor(explorer, messages);
        EquationController equations = new EquationController(explorer, editor, messages);
        app = new AppContext(stage, appearance, messages, explorer, editor, equations, new Overlays(), new Readings());
        documents = new Documents(explorer, editor, equations, appearance, messages, profile, file, chooser);
        guide = new Guide(explorer, editor, documents);
        context = ExplorerContext.of(app);
        Styling.install(appearance);
        ExplorerActions actions = new ExplorerActions(context);
        tabs.put(Tab.MIXTURES, new ExplorerTab(context, actions));
        root = new StackPane(frame(actions), new Toast(messages));
        Styling.dress(root, appearance);
        root.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                messages.clear();
            }
        });
        stage.widthProperty()
                .subscribe(width ->
                        appearance.widthProperty().set(Double.isNaN(width.doubleValue()) ? 0 : width.doubleValue()));
        acceptDroppedFiles();
        QuestionDialog.install(stage, appearance, messages);
        stage.titleProperty().bind(explorer.statusProperty().map(MainWindow::title));
        stage.setOnCloseRequest(event -> {
            event.consume();
            documents.quit(stage::close);
        });
        stage.setOnHidden(event -> {
            context.player().stop();
            documents.close();
        });
    }

    Parent root() {
        return root;
    }

    ExplorerContext context() {
        return context;
    }

    Documents documents() {
        return documents;
    }

    Exportable exportable() {
        return content(app.explorer().tabProperty().getValue()).exportable();
    }

    /** The Pure fluid tab is made when it is first opened, which keeps the start quick. */
    private TabContent content(Tab tab) {
        return tabs.computeIfAbsent(tab, pure -> new PureTab(app));
    }

    private static String title(Explorer.Status status) {
        Optional<String> name = status.file().map(file -> file.getFileName().toString());
        return (status.changed() ? Optional.of("*" + name.orElse("Untitled")) : name)
                        .map(shown -> shown + " – ")
                        .orElse("")
                + "Phase Atlas";
    }

    private Node frame(ExplorerActions actions) {
        ObservableValue<Tab> front = app.explorer().tabProperty();
        front.subscribe((was, now) -> {
            if (now != Tab.MIXTURES) {
                context.player().stop();
            }
        });

        Action export = Commands.of(
                "Export figure…", Feather.DOWNLOAD, "Shortcut+E", () -> new ExportDialog(app, exportable()).show());
        Menu edit = new Menu("_Edit");
        edit.getItems().addAll(actions.editItems());
        MenuBar menus = new MenuBar(
                new FileMenu(
                        app.stage(),
                        documents,
                        Commands.of(
                                "Load a table…", null, "Shortcut+T", () -> TablePreview.choose(app, Optional.empty())),
                        export),
                edit,
                viewMenu(actions),
                new ExamplesMenu(app, guide),
                new HelpMenu(app.stage(), app.appearance()));
        menus.setMinWidth(MenuBar.USE_PREF_SIZE);
        ButtonBase pin = Commands.button(actions.pin(), "Pin");
        pin.visibleProperty().bind(front.map(Tab.MIXTURES::equals));
        ButtonBase space = Commands.button(actions.space(), "3D view");
        space.setId("open-space");
        space.visibleProperty().bind(pin.visibleProperty());
        HBox switches = new HBox();
        switches.getChildren()
                .addAll(Switch.buttons("tab-", List.of(Tab.values()), Tab::title, front, app.explorer()::show));
        switches.getStyleClass().add("tabs");
        HBox.setHgrow(switches, Priority.ALWAYS);
        HBox bar = new HBox(menus, switches, space, pin, Commands.button(export, "Export"));
        bar.getStyleClass().add("top-bar");

        BorderPane frame = new BorderPane();
        frame.setTop(new VBox(bar, new Banner(guide)));
        // Not bound: that would put the tab in again at every change of the document, and so end any drag.
        front.subscribe(tab -> frame.setCenter(content(tab).node()));
        return frame;
    }

    private Menu viewMenu(ExplorerActions actions) {
        Appearance appearance = app.appearance();
        Stage stage = app.stage();
        Menu view = new Menu("_View");
        view.getItems().addAll(actions.viewItems());
        view.getItems()
                .addAll(
                        Commands.item(Commands.of("Go to the next plot", null, "F6", this::focusNextPlot)),
                        Commands.item(Commands.toggle("Dark theme", null, "Shortcut+D", appearance.darkProperty())),
                        Commands.item(Commands.toggle("Projector mode", null, "F5", appearance.projectorProperty())),
                        Commands.item(Commands.toggle(
                                "Full screen", null, "F11", stage.fullScreenProperty(), stage::setFullScreen)));
        return view;
    }

    private void focusNextPlot() {
        List<Node> plots = root.lookupAll(".plot-pane").stream()
                .filter(Node::isFocusTraversable)
                .sorted(Comparator.comparingDouble(
                                (Node plot) -> plot.localToScene(0, 0).getX())
                        .thenComparingDouble(plot -> plot.localToScene(0, 0).getY()))
                .toList();
        if (!plots.isEmpty()) {
            plots.get((plots.indexOf(root.getScene().getFocusOwner()) + 1) % plots.size())
                    .requestFocus();
        }
    }

    void drop(Path file) {
        if (TablePreview.isTable(file)) {
            // Later, since a modal window must not open while the system still holds the drag.
            Platform.runLater(() -> TablePreview.show(app, file, Optional.empty()));
        } else {
            documents.open(file);
        }
    }

    private void acceptDroppedFiles() {
        root.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        root.setOnDragDropped(event -> {
            event.getDragboard().getFiles().stream().findFirst().ifPresent(file -> drop(file.toPath()));
            event.setDropCompleted(true);
        });
    }
}
