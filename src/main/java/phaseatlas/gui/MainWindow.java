package phaseatlas.gui;

import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.RadioButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.controlsfx.control.action.Action;
import org.kordamp.ikonli.feather.Feather;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.model.Appearance;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Messages;
import phaseatlas.gui.model.Overlays;
import phaseatlas.gui.view.Commands;
import phaseatlas.gui.view.ExportDialog;
import phaseatlas.gui.view.Styling;
import phaseatlas.gui.view.Toast;
import phaseatlas.gui.view.explorer.Desk;
import phaseatlas.gui.view.explorer.ExplorerActions;
import phaseatlas.gui.view.explorer.ExplorerTab;

/** Puts the window together: menus, tabs and messages. */
public final class MainWindow {
    private final Workbench bench;
    private final Desk desk;
    private final BorderPane frame = new BorderPane();
    private final StackPane root;
    private final ToggleGroup tabs = new ToggleGroup();
    private Extensions.TabContent front;

    public MainWindow(Stage stage) {
        Appearance appearance = new Appearance();
        Messages messages = new Messages();
        Explorer explorer = new Explorer();
        Styling.install(appearance);
        bench = new Workbench(stage, appearance, messages, explorer, new Editor(explorer, messages), new Overlays());
        desk = Desk.of(bench);
        ExplorerActions actions = new ExplorerActions(desk);
        ExplorerTab explorerTab = new ExplorerTab(desk, actions);
        Extensions.SIDE_PANELS.forEach(panel ->
                explorerTab.addSidePanel(panel.title(), () -> panel.maker().apply(bench)));
        front = explorerTab;
        frame.setCenter(front.node());
        frame.setTop(topBar(actions, explorerTab));
        root = new StackPane(frame, new Toast(messages));
        root.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                messages.clear();
            }
        });
        Styling.dress(root, appearance);
    }

    public Parent root() {
        return root;
    }

    public Desk desk() {
        return desk;
    }

    private Node topBar(ExplorerActions actions, ExplorerTab explorerTab) {
        Action export = Commands.of(
                "Export figure…",
                Feather.DOWNLOAD,
                "Shortcut+E",
                () -> new ExportDialog(bench, front.exportable()).show());
        Appearance appearance = bench.appearance();
        Menu file = new Menu(
                "_File",
                null,
                Commands.item(export),
                new SeparatorMenuItem(),
                Commands.item(Commands.of("Quit", null, "Shortcut+Q", bench.stage()::close)));
        Menu edit = new Menu("_Edit");
        edit.getItems().addAll(actions.editItems());
        Menu view = new Menu("_View");
        view.getItems().addAll(actions.viewItems());
        view.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Commands.item(Commands.toggle("Dark theme", null, "Shortcut+D", appearance.darkProperty())),
                        Commands.item(Commands.toggle("Projector mode", null, "F5", appearance.projectorProperty())),
                        Commands.item(Commands.toggle(
                                "Full screen",
                                null,
                                "F11",
                                bench.stage().fullScreenProperty(),
                                bench.stage()::setFullScreen)));
        HBox switcher = new HBox(tab("Mixtures", () -> explorerTab));
        switcher.getStyleClass().add("tabs");
        Extensions.TABS.forEach(tab ->
                switcher.getChildren().add(tab(tab.title(), () -> tab.maker().apply(bench))));
        tabs.selectToggle(tabs.getToggles().get(0));
        HBox.setHgrow(switcher, Priority.ALWAYS);
        ButtonBase pin = Commands.button(actions.pin(), "Pin");
        pin.visibleProperty().bind(frame.centerProperty().isEqualTo(explorerTab.node()));
        HBox bar = new HBox(new MenuBar(file, edit, view), switcher, pin, Commands.button(export, "Export"));
        bar.getStyleClass().add("top-bar");
        return bar;
    }

    private Node tab(String title, Supplier<Extensions.TabContent> maker) {
        RadioButton button = new RadioButton(title);
        button.getStyleClass().setAll("tab-button");
        button.setToggleGroup(tabs);
        button.selectedProperty().subscribe((was, selected) -> {
            if (selected) {
                front = button.getUserData() instanceof Extensions.TabContent made ? made : maker.get();
                button.setUserData(front);
                frame.setCenter(front.node());
            }
        });
        return button;
    }
}
