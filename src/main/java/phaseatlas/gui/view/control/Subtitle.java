package phaseatlas.gui.view.control;

import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.text.Text;
import phaseatlas.plot.Markup;

/** Muted words beside a title. They take what room is left, and give up whole clauses from the end, which the tooltip keeps. */
public final class Subtitle extends Label {
    private final Tooltip whole = Commands.tip("");
    private final Text measure = new Text();

    public Subtitle() {
        getStyleClass().add("muted");
        setMinWidth(0);
        setPrefWidth(0);
        setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(this, Priority.ALWAYS);
        setTooltip(whole);
        measure.fontProperty().bind(fontProperty());
        widthProperty().subscribe(this::fit);
        fontProperty().subscribe(this::fit);
    }

    /** Markup as the nearest text that a plain control can show. JavaFX misplaces the bar of M̄. */
    public static String plain(String markup) {
        return Markup.plain(markup.replace("_{ij}", "ᵢⱼ")).replace("M̄", "mean");
    }

    /** The text is in the plots' markup. */
    public void set(String markup) {
        whole.setText(plain(markup));
        setAccessibleText(whole.getText());
        fit();
    }

    private void fit() {
        measure.setText(whole.getText());
        while (!measure.getText().isEmpty()
                && Math.ceil(measure.getLayoutBounds().getWidth()) > getWidth()) {
            measure.setText(
                    measure.getText().substring(0, Math.max(0, measure.getText().lastIndexOf(", "))));
        }
        setText(measure.getText());
    }
}
