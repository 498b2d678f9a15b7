package phaseatlas.gui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import phaseatlas.gui.service.Background;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.MarkupText;

/** A titled pane of the window, with tools beside the title and a thin bar for work that takes a while. */
public final class Card extends VBox {
    /** Work that is over sooner than this would only make the bar flash. */
    private static final Duration QUIET = Duration.millis(250);

    private final HBox heading = new HBox();
    private final HBox tools = new HBox();
    private final List<ButtonBase> withdrawn = new ArrayList<>();
    private final List<ButtonBase> buttons = new ArrayList<>();
    private final MenuButton overflow = new MenuButton("", new FontIcon(Feather.MORE_HORIZONTAL));
    private final HBox header = new HBox(heading, tools);
    private final ProgressBar bar = new ProgressBar(0);
    private final PauseTransition quiet = new PauseTransition(QUIET);
    private final List<Background> lanes = new ArrayList<>();
    private boolean spare;

    /** The title is in the plots' markup. */
    public Card(String title, Node content) {
        this(new MarkupText(title, "card-title"), content);
    }

    public Card(Node title, Node content) {
        getStyleClass().add("panel");
        heading.getStyleClass().add("panel-heading");
        tools.getStyleClass().add("panel-tools");
        heading.getChildren().add(title);
        heading.setMinWidth(0);
        heading.setPrefWidth(0);
        heading.setFillHeight(false);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(heading.widthProperty());
        clip.heightProperty().bind(heading.heightProperty());
        heading.setClip(clip);
        tools.setMinWidth(USE_PREF_SIZE);
        HBox.setHgrow(heading, Priority.ALWAYS);
        overflow.getStyleClass().add("overflow");
        overflow.setAccessibleText("More tools");
        overflow.setOnShowing(event -> overflow.getItems()
                .setAll(offered().stream()
                        .filter(button -> !button.isVisible())
                        .map(Card::item)
                        .toList()));
        // A menu with no items does not open.
        overflow.getItems().add(new MenuItem());
        tools.getChildren().add(overflow);
        header.getStyleClass().add("panel-header");
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.setVisible(false);
        VBox.setVgrow(content, Priority.ALWAYS);
        getChildren().addAll(header, bar, content);
        setMinSize(0, 0);
        quiet.setOnFinished(event -> {
            bar.setVisible(true);
            showProgress();
        });
    }

    /** Adds to the title. */
    public Card headed(Node... nodes) {
        heading.getChildren().addAll(nodes);
        return this;
    }

    /** Where the card is too narrow, the first tools move into a menu, so that the title stays whole. */
    public Card withTools(ButtonBase... more) {
        buttons.addAll(List.of(more));
        tools.getChildren().addAll(more);
        return this;
    }

    /** Keeps all tools in the menu for as long as that is wanted. */
    public Card spareWhen(ObservableValue<Boolean> wanted) {
        wanted.subscribe(now -> {
            spare = now;
            requestLayout();
        });
        return this;
    }

    /** The row of its title, by which it can be dragged. */
    public Node header() {
        return header;
    }

    /** Takes a tool away for as long as it has no use, or brings it back. */
    public void offer(ButtonBase tool, boolean useful) {
        withdrawn.remove(tool);
        if (!useful) {
            withdrawn.add(tool);
            Controls.show(tool, false);
        }
        requestLayout();
    }

    private List<ButtonBase> offered() {
        return buttons.stream().filter(button -> !withdrawn.contains(button)).toList();
    }

    @Override
    protected void layoutChildren() {
        double room = getWidth()
                - header.getInsets().getLeft()
                - header.getInsets().getRight()
                - heading.getChildren().stream()
                        .filter(Node::isManaged)
                        .mapToDouble(node -> node.prefWidth(-1) + heading.getSpacing())
                        .sum();
        double needed =
                offered().stream().mapToDouble(button -> button.prefWidth(-1)).sum();
        room = spare ? 0 : room;
        boolean crowded = needed > room && !buttons.isEmpty();
        Controls.show(overflow, crowded);
        for (ButtonBase button : offered()) {
            Controls.show(button, !crowded || needed + overflow.prefWidth(-1) <= room);
            needed -= button.prefWidth(-1);
        }
        super.layoutChildren();
    }

    private static MenuItem item(ButtonBase button) {
        CheckMenuItem item = new CheckMenuItem(button.getAccessibleText());
        item.setSelected(button instanceof ToggleButton toggle && toggle.isSelected());
        item.setDisable(button.isDisabled());
        item.setOnAction(event -> button.fire());
        return item;
    }

    public Card showingProgressOf(Background lane) {
        lanes.add(lane);
        lane.busyProperty().subscribe(busy -> showProgress());
        lane.progressProperty().subscribe(fraction -> showProgress());
        return this;
    }

    private void showProgress() {
        Optional<Background> working =
                lanes.stream().filter(lane -> lane.busyProperty().get()).findFirst();

        if (working.isEmpty()) {
            quiet.stop();
            bar.setVisible(false);
            bar.setProgress(0);
        } else if (bar.isVisible()) {
            bar.setProgress(working.get().progressProperty().get());
        } else {
            quiet.play();
        }
    }
}
