package phaseatlas.gui.view;

import java.util.Locale;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import phaseatlas.gui.controller.Guide;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.control.Scroller;
import phaseatlas.gui.view.control.Subtitle;
import phaseatlas.plot.Markup;

/** The caption of an example, or the present step of a lesson. */
public final class Banner extends VBox {
    private static final double MOST_OF_HEIGHT = 0.16;

    public Banner(Guide guide) {
        getStyleClass().add("banner");
        Label title = new Label();
        title.getStyleClass().add("card-title");
        Subtitle source = new Subtitle();
        MarkupText text = new MarkupText("");
        text.setId("caption");
        Button back = step(guide, "Back", -1);
        Button next = step(guide, "Next", 1);
        next.getStyleClass().add("accent");
        HBox heading = new HBox(title, source);
        heading.getStyleClass().add("panel-heading");
        heading.setMinWidth(0);
        heading.setPrefWidth(0);
        HBox.setHgrow(heading, Priority.ALWAYS);
        getChildren()
                .addAll(
                        new HBox(
                                heading,
                                back,
                                next,
                                Commands.button("Show this again as it began", Feather.ROTATE_CCW, () -> guide.go(0)),
                                Commands.button("Close the caption", Feather.X, guide::end)),
                        scroller(text));
        managedProperty().bind(visibleProperty());
        guide.progressProperty().subscribe(now -> {
            setVisible(now.isPresent());
            now.ifPresent(progress -> {
                int count = progress.steps().size();
                title.setText(progress.step().title());
                source.set(Markup.literal(
                        count > 1
                                ? progress.lesson() + ", step " + (progress.index() + 1) + " of " + count
                                : progress.step().source()));
                text.set(progress.step().text());
            });
        });
    }

    /** A long text scrolls rather than push the plots off a small screen. */
    private Node scroller(MarkupText text) {
        Scroller scroller = new Scroller(text);
        scroller.setMinHeight(USE_PREF_SIZE);
        Runnable fit = () -> scroller.setPrefHeight(Math.ceil(Math.min(
                text.getHeight(),
                getScene() == null ? 0 : MOST_OF_HEIGHT * getScene().getHeight())));
        text.heightProperty().subscribe(() -> Platform.runLater(fit));
        sceneProperty().flatMap(Scene::heightProperty).subscribe(height -> fit.run());
        return scroller;
    }

    private static Button step(Guide guide, String name, int stepsOn) {
        Button button = new Button(name);
        button.setId(name.toLowerCase(Locale.ROOT));
        button.getStyleClass().add("step");
        button.setMinWidth(USE_PREF_SIZE);
        button.setOnAction(event -> guide.go(stepsOn));
        button.disableProperty()
                .bind(guide.progressProperty()
                        .map(progress ->
                                progress.filter(now -> now.has(stepsOn)).isEmpty()));
        button.visibleProperty()
                .bind(guide.progressProperty()
                        .map(progress ->
                                progress.filter(now -> now.steps().size() > 1).isPresent()));
        button.managedProperty().bind(button.visibleProperty());
        return button;
    }
}
