package phaseatlas.gui.real;

import java.util.List;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import phaseatlas.gui.model.Exportable;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.ExportDialog;
import phaseatlas.gui.view.Stages;
import phaseatlas.gui.view.Styling;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.control.Scroller;
import phaseatlas.gui.view.plot.PlotPane;
import phaseatlas.io.table.Reading;
import phaseatlas.plot.Markup;
import phaseatlas.plot.Plot;

/** A small window with a result. It leaves the main window usable, so that both can be compared. */
final class ResultWindow {
    /** In text sizes. */
    private static final double WIDTH = 56;

    private static final double HEIGHT = 46;

    private final AppContext app;
    private final VBox words = new VBox();
    private final VBox details = new VBox();
    private final HBox buttons = new HBox();
    private final BorderPane root = new BorderPane(null, words, null, buttons, null);

    /** The text is in the plots' markup. */
    ResultWindow(AppContext app, String text) {
        this.app = app;
        MarkupText summary = new MarkupText(text);
        summary.setId("result");
        Scroller scroller = new Scroller(details);
        scroller.getStyleClass().add("reading");
        details.getStyleClass().add("stack");
        words.getChildren().addAll(summary, scroller);
        words.getStyleClass().add("stack");
        words.setPadding(new Insets(16, 16, 4, 16));
        buttons.getStyleClass().add("buttons");
    }

    void add(Node... parts) {
        details.getChildren().addAll(parts);
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> add(new MarkupText(Markup.literal(warning), "problem")));
    }

    /** Says how the table was read. */
    void tell(Reading reading) {
        MarkupText text = new MarkupText(
                ReadingWords.lines(reading).stream().map(Markup::literal).collect(Collectors.joining("\n")),
                "muted",
                "small");
        text.setId("reading");
        add(text);
    }

    Button addButton(String text, Runnable action) {
        Button button = new Button(text);
        button.setOnAction(event -> action.run());
        buttons.getChildren().add(button);
        return button;
    }

    void setPlot(Plot plot, Exportable figure) {
        PlotPane pane = app.newPlotPane();
        pane.show(plot);
        root.setCenter(pane);
        addButton("Export the figure…", () -> new ExportDialog(app, figure).show());
    }

    void show(String title) {
        Stage stage = new Stage();
        stage.initOwner(app.stage());
        stage.setTitle(title);
        Button close = addButton("Close", stage::close);
        close.setCancelButton(true);
        close.setDefaultButton(true);
        Styling.dress(root, app.appearance());
        double em = app.appearance().look().getValue().em();
        Stages.show(stage, root, WIDTH * em, HEIGHT * em / (root.getCenter() == null ? 2 : 1));
    }
}
