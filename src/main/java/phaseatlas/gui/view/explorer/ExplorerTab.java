package phaseatlas.gui.view.explorer;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import phaseatlas.figure.Display;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;
import phaseatlas.gui.equation.EquationEditor;
import phaseatlas.gui.model.Exportable;
import phaseatlas.gui.model.FigureSetup;
import phaseatlas.gui.view.Card;
import phaseatlas.gui.view.TabContent;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.numerics.Lazy;

/** Lays out the explorer: the side bar, and four panes of which any can fill the tab. The p–T–x view takes the two on the left. */
public final class ExplorerTab implements TabContent {
    private static final double UPPER_SHARE = 0.57;
    private static final double LEFT_SHARE = 0.48;

    private static final double SPACE_SHARE = 0.58;

    private final ExplorerContext context;

    private final BorderPane root = new BorderPane();
    private final BorderPane stage = new BorderPane();
    private final Sidebar sidebar;
    private final Card map;
    private final Card diagram;
    private final Card lower;
    private final Node type;
    /** Made when it is first opened, which keeps the start quick. */
    private final Lazy<Card> space;

    private final Lazy<Node> editor;
    private final ObjectProperty<Optional<Card>> enlarged = new SimpleObjectProperty<>(Optional.empty());

    public ExplorerTab(ExplorerContext context, ExplorerActions actions) {
        this.context = context;

        sidebar = new Sidebar(context);
        editor = new Lazy<>(() -> new EquationEditor(context.app()).card());
        map = new MapCard(context, actions).card();
        diagram = new DiagramCard(context, actions).card();
        lower = new LowerCard(context, actions).card();
        type = new DetailCard(context, actions, new TypeCard(context, actions).card());
        List.of(map, diagram, lower).forEach(this::enlargeable);
        space = new Lazy<>(() -> enlargeable(new SpaceCard(context).card())
                .withTools(Commands.button(
                        "Back to the map", Feather.X, () -> actions.space().setSelected(false))));
        enlarged.subscribe(this::arrange);
        for (ObservableValue<Boolean> opened : List.of(
                context.app().equations().editingProperty(),
                context.services().sections().feed().openProperty(),
                context.explorer()
                        .viewProperty()
                        .map(view -> view.get(Display.CAMERA).isPresent()))) {
            opened.subscribe((was, now) -> {
                enlarged.set(Optional.empty());
                arrange(Optional.empty());
            });
        }
        root.leftProperty().bind(actions.sidebar.map(shown -> shown ? sidebar : null));
        root.setCenter(stage);
        root.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                actions.stop();
            }
        });
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Exportable exportable() {
        View view = context.view();
        FigureSetup last = context.explorer().figureSetup();
        // What has been set up for comparison is likely what the figure is for.
        Panel usual = view.get(Display.CAMERA).isPresent() && !context.mixture().polydisperse()
                ? Panel.PTX
                : view.cutting() && (view.cuts().size() > 1 || view.get(Display.LOWER) != Panel.SECTION)
                        ? view.get(Display.LOWER)
                        : Panel.PT;
        return Exportable.of(
                "phase-diagram",
                context.explorer().setting(),
                last.panels().isEmpty() ? new FigureSetup(List.of(usual), last.page()) : last,
                context.app().overlays(),
                context.explorer()::exported);
    }

    private Card enlargeable(Card card) {
        return card.withTools(Commands.button(
                Commands.toggle(
                        "Enlarge",
                        Feather.MAXIMIZE_2,
                        "",
                        enlarged.map(Optional.of(card)::equals),
                        on -> enlarged.set(Optional.of(card).filter(chosen -> on))),
                ""));
    }

    private void arrange(Optional<Card> alone) {
        boolean inSpace = context.view().get(Display.CAMERA).isPresent();
        if (alone.isPresent()) {
            stage.setCenter(new StackPane(alone.get()));
            return;
        }
        Card first = inSpace ? space.get() : map;
        if (context.app().equations().editingProperty().get()) {
            stage.setCenter(split(
                    Orientation.VERTICAL,
                    UPPER_SHARE,
                    split(Orientation.HORIZONTAL, LEFT_SHARE, first, diagram),
                    editor.get()));
            return;
        }
        // The card of a feed stands in the type's place, so that place stays while the card is open.
        boolean tall =
                inSpace && !context.services().sections().feed().openProperty().getValue();
        stage.setCenter(split(
                Orientation.HORIZONTAL,
                tall ? SPACE_SHARE : LEFT_SHARE,
                tall ? first : split(Orientation.VERTICAL, UPPER_SHARE, first, type),
                split(Orientation.VERTICAL, UPPER_SHARE, diagram, lower)));
    }

    private static Node split(Orientation orientation, double share, Node first, Node second) {
        SplitPane pane = new SplitPane(first, second);
        pane.setOrientation(orientation);
        pane.setDividerPositions(share);
        return pane;
    }
}
