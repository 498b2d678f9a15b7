package phaseatlas.gui.pure;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.VBox;
import phaseatlas.figure.pure.PurePanel;
import phaseatlas.figure.pure.PurePlots;
import phaseatlas.figure.pure.PureView;
import phaseatlas.figure.pure.Topic;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.gui.model.Exportable;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.TabContent;
import phaseatlas.gui.view.control.Switch;
import phaseatlas.io.workspace.Workspace;
import phaseatlas.virial.Tables;

/** The Pure fluid tab: a topic's four plots beside its controls. */
public final class PureTab implements TabContent {

    private final AppContext app;
    private final PureModel model;
    private final BorderPane root = new BorderPane();
    private final Map<PurePanel, Node> cards = new EnumMap<>(PurePanel.class);

    public PureTab(AppContext app) {
        this.app = app;
        model = new PureModel(app);
        Node hardSpheres = new HardSphereControls(app, model);
        Node yukawa = new YukawaControls(app, model);
        VBox column = new VBox(topics(), hardSpheres);
        column.getStyleClass().add("stack");
        ScrollPane sidebar = new ScrollPane(column);
        sidebar.getStyleClass().add("sidebar");
        sidebar.setFitToWidth(true);
        sidebar.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        root.setLeft(sidebar);
        model.viewProperty()
                .map(PureView::topic)
                .map(topic -> topic == Topic.HARD_SPHERES ? hardSpheres : yukawa)
                .subscribe(controls -> column.getChildren().set(1, controls));
        model.viewProperty().map(PureView::panels).subscribe(panels -> root.setCenter(grid(panels)));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Exportable exportable() {
        PureView view = model.view();
        Tables tables = model.tables();
        List<EquationOfState> typed = model.typed().getValue();
        List<PurePanel> panels = Stream.concat(view.panels().stream(), view.topic().panels().stream())
                .distinct()
                .toList();
        Workspace behind = Workspace.of(app.explorer().mixture(), app.explorer().view());
        return new Exportable(
                "pure-fluid",
                panels.stream()
                        .map(panel -> new Exportable.Choice(
                                panel.title(),
                                view.panels().contains(panel),
                                () -> view.apply(panel, PurePlots.of(panel, view, typed, tables))))
                        .toList(),
                (chosen, page) -> Optional.of(behind.withPure(
                                view.withPanels(chosen.stream().map(panels::get).toList()))
                        .withPage(page)));
    }

    private Node topics() {
        VBox list = new VBox();
        list.getStyleClass().add("topics");
        list.getChildren()
                .addAll(Switch.buttons(
                        "pure-topic-",
                        List.of(Topic.values()),
                        Topic::title,
                        model.viewProperty().map(PureView::topic),
                        topic -> model.change(view -> view.withPanels(topic.panels()))));
        return list;
    }

    private Node grid(List<PurePanel> panels) {
        GridPane grid = new GridPane();
        grid.getStyleClass().add("plot-grid");
        int columns = (int) Math.ceil(Math.sqrt(panels.size()));
        int rows = (panels.size() + columns - 1) / columns;
        for (int i = 0; i < panels.size(); i++) {
            Node card = cards.computeIfAbsent(panels.get(i), panel -> new PanelCard(app, model, panel).card());
            grid.add(card, i % columns, i / columns);
        }
        for (int i = 0; i < columns; i++) {
            ColumnConstraints across = new ColumnConstraints();
            across.setPercentWidth(100.0 / columns);
            grid.getColumnConstraints().add(across);
        }
        for (int i = 0; i < rows; i++) {
            RowConstraints down = new RowConstraints();
            down.setPercentHeight(100.0 / rows);
            grid.getRowConstraints().add(down);
        }
        return grid;
    }
}
