package phaseatlas.gui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;
import phaseatlas.gui.service.Background;

/** A titled pane of the window, with tools beside the title and a thin bar for work that takes a while. */
public final class Card extends VBox {
    /** Work that is over sooner than this would only make the bar flash. */
    private static final Duration QUIET = Duration.millis(250);

    private final HBox heading = new HBox();
    private final HBox tools = new HBox();
    private final ProgressBar bar = new ProgressBar(0);
    private final PauseTransition quiet = new PauseTransition(QUIET);
    private final List<Background> lanes = new ArrayList<>();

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
        HBox header = new HBox(heading, tools);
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

    public Card withTools(Node... nodes) {
        tools.getChildren().addAll(nodes);
        return this;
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
