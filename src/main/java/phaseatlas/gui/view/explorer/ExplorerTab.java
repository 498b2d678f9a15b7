package phaseatlas.gui.view.explorer;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Binding;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import phaseatlas.figure.Display;
import phaseatlas.figure.Feature;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;
import phaseatlas.figure.WindowPane;
import phaseatlas.gui.equation.EquationEditor;
import phaseatlas.gui.model.Exportable;
import phaseatlas.gui.model.FigureSetup;
import phaseatlas.gui.model.Parameter;
import phaseatlas.gui.model.Setting;
import phaseatlas.gui.model.Tab;
import phaseatlas.gui.view.Card;
import phaseatlas.gui.view.TabContent;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.numerics.Lazy;

/**
 * Lays out the explorer: the side bar, and four panes of which any can fill the tab. The p–T–x view takes the two on
 * the left. Projector mode has the three plots side by side, above the sliders in use.
 */
public final class ExplorerTab implements TabContent {
    private static final double UPPER_SHARE = 0.57;
    private static final double LEFT_SHARE = 0.48;
    private static final double SPACE_SHARE = 0.58;

    /** What the p–T–x view takes of a projector's row, beside two other plots. */
    private static final double SPACE_SHARE_OF_ROW = 0.42;

    private final ExplorerContext context;
    private final BorderPane root = new BorderPane();
    private final BorderPane stage = new BorderPane();
    private final Card map;
    private final Card diagram;
    private final Card lower;
    private final Card type;
    private final DetailCard detail;

    /** These are made when they are first wanted, which keeps the start quick. */
    private final Lazy<Card> space;

    private final Lazy<Node> editor;
    private final ObjectProperty<Optional<Card>> enlarged = new SimpleObjectProperty<>(Optional.empty());

    /** All that the places of the panes depend on. */
    private record Arrangement(
            List<WindowPane> order, boolean projector, boolean inSpace, boolean editing, boolean feed) {}

    public ExplorerTab(ExplorerContext context, ExplorerActions actions) {
        this.context = context;
        PaneSwap swap = new PaneSwap(context);
        editor = new Lazy<>(() -> new EquationEditor(context.app()).card());
        map = plotCard(swap.install(new MapCard(context, actions).card(), WindowPane.MAP));
        diagram = plotCard(swap.install(new DiagramCard(context, actions).card(), WindowPane.DIAGRAM));
        lower = plotCard(swap.install(new LowerCard(context, actions).card(), WindowPane.SECTION));
        type = swap.install(new TypeCard(context, actions).card(), WindowPane.TYPE);
        detail = new DetailCard(context, actions);
        space = new Lazy<>(() -> plotCard(new SpaceCard(context).card())
                .withTools(Commands.button(
                        "Back to the map", Feather.X, () -> actions.space().setSelected(false))));

        ObservableValue<Boolean> projector = context.app().appearance().projectorProperty();
        ObservableValue<Boolean> editing = context.app().equations().editingProperty();
        Binding<Arrangement> arrangement = Bindings.createObjectBinding(
                this::arrangement, context.explorer().settingProperty(), projector, editing);
        arrangement.subscribe((was, now) -> {
            enlarged.set(Optional.empty());
            arrange(now);
        });
        enlarged.subscribe(any -> arrange(arrangement.getValue()));
        context.mapShown()
                .bind(Bindings.createBooleanBinding(
                        () -> showsMap(arrangement.getValue()),
                        arrangement,
                        enlarged,
                        context.explorer().tabProperty()));

        Sidebar sidebar = new Sidebar(context);
        ObservableValue<List<Parameter<Setting>>> sliders = SlidersInUse.of(context);
        Lazy<Node> strip = new Lazy<>(() -> new ParameterRows(context, sliders, true));
        root.leftProperty().bind(actions.sidebar.map(shown -> shown ? sidebar : null));
        root.bottomProperty()
                .bind(projector.flatMap(on -> actions.sidebar.map(shown -> on && !shown ? strip.get() : null)));
        root.setCenter(illustrated(stage));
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

    private Card plotCard(Card card) {
        return card.spareWhen(context.app().appearance().projectorProperty())
                .withTools(Commands.button(
                        Commands.toggle(
                                "Enlarge",
                                Feather.MAXIMIZE_2,
                                "",
                                enlarged.map(Optional.of(card)::equals),
                                on -> enlarged.set(Optional.of(card).filter(chosen -> on))),
                        ""));
    }

    /** The pictures of a line keep to the half of the window that the map's legend is not in. */
    private Node illustrated(Node panes) {
        StackPane stack = new StackPane(panes);
        stack.setMinSize(0, 0);
        Lazy<BoundaryIllustration> illustration = new Lazy<>(() -> new BoundaryIllustration(context.app()));
        context.illustrated().subscribe(kind -> {
            stack.getChildren().retainAll(panes);
            kind.ifPresent(line -> {
                boolean low = stack.sceneToLocal(map.localToScene(0, 0)).getY() > stack.getHeight() / 3;
                StackPane.setAlignment(illustration.get(), low ? Pos.TOP_CENTER : Pos.BOTTOM_CENTER);
                illustration.get().show(line);
                stack.getChildren().add(illustration.get());
            });
        });
        return stack;
    }

    private Arrangement arrangement() {
        View view = context.view();
        return new Arrangement(
                WindowPane.order(context.mixture(), view),
                context.app().appearance().projectorProperty().get(),
                view.get(Display.CAMERA).isPresent(),
                context.app().equations().editingProperty().get(),
                view.has(Feature.FLASH));
    }

    private boolean showsMap(Arrangement now) {
        boolean covered = now.inSpace || (now.projector && now.feed && !now.editing);
        return context.explorer().tabProperty().getValue() == Tab.MIXTURES
                && enlarged.get().map(map::equals).orElse(!covered);
    }

    private void arrange(Arrangement now) {
        Card first = now.inSpace ? space.get() : map;
        if (enlarged.get().isPresent()) {
            stage.setCenter(new StackPane(enlarged.get().get()));
        } else if (now.editing) {
            stage.setCenter(split(
                    Orientation.VERTICAL,
                    UPPER_SHARE,
                    split(Orientation.HORIZONTAL, LEFT_SHARE, first, diagram),
                    editor.get()));
        } else if (now.projector) {
            stage.setCenter(row(now, first));
        } else if (now.inSpace && !now.feed) {
            stage.setCenter(split(
                    Orientation.HORIZONTAL,
                    SPACE_SHARE,
                    first,
                    split(Orientation.VERTICAL, UPPER_SHARE, diagram, lower)));
        } else {
            List<Node> panes = now.order.stream()
                    .map(pane -> pane == WindowPane.TYPE ? detail.over(type) : plot(pane, first))
                    .toList();
            stage.setCenter(split(
                    Orientation.HORIZONTAL,
                    LEFT_SHARE,
                    split(Orientation.VERTICAL, UPPER_SHARE, panes.get(0), panes.get(2)),
                    split(Orientation.VERTICAL, UPPER_SHARE, panes.get(1), panes.get(3))));
        }
    }

    /** The section's details cover the map, but not the p–T–x view, which rings the same state. */
    private Node row(Arrangement now, Card first) {
        List<WindowPane> plots =
                now.order.stream().filter(pane -> pane != WindowPane.TYPE).toList();
        SplitPane row = new SplitPane();
        plots.forEach(pane -> row.getItems()
                .add(pane == WindowPane.MAP && (!now.inSpace || now.feed) ? detail.over(first) : plot(pane, first)));
        double own = now.inSpace ? SPACE_SHARE_OF_ROW : 1.0 / plots.size();
        double[] shares = plots.stream()
                .mapToDouble(pane -> pane == WindowPane.MAP ? own : (1 - own) / 2)
                .toArray();
        row.setDividerPositions(shares[0], shares[0] + shares[1]);
        return row;
    }

    private Node plot(WindowPane pane, Card first) {
        return pane == WindowPane.MAP ? first : pane == WindowPane.DIAGRAM ? diagram : lower;
    }

    private static Node split(Orientation orientation, double share, Node first, Node second) {
        SplitPane pane = new SplitPane(first, second);
        pane.setOrientation(orientation);
        pane.setDividerPositions(share);
        return pane;
    }
}
