package phaseatlas.gui.real;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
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
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.control.Scroller;
import phaseatlas.gui.view.plot.PlotPane;
import phaseatlas.io.report.Report;
import phaseatlas.io.report.TableReport;
import phaseatlas.plot.Markup;
import phaseatlas.plot.Plot;

/** A small window with the plot of a fit. It leaves the main window usable, so that both can be compared. */
final class ResultWindow {
    /** In text sizes. */
    private static final double WIDTH = 46;

    private static final double HEIGHT = 42;

    /** A report, and its table as it is copied. */
    record Outcome(Report report, String table) {}

    private ResultWindow() {}

    /** The text is in the plots' markup. */
    static void show(
            AppContext app, String title, String text, Plot plot, Exportable figure, Optional<Outcome> outcome) {
        Optional<Report> report = outcome.map(Outcome::report);
        Stage stage = new Stage();
        stage.initOwner(app.stage());
        stage.setTitle(title);
        PlotPane pane = app.newPlotPane();
        pane.show(plot);

        MarkupText summary = new MarkupText(text);
        summary.setId("result");
        VBox words = new VBox(summary);
        words.getStyleClass().add("stack");
        words.setPadding(new Insets(16, 16, 4, 16));
        report.map(Report::warnings)
                .orElse(List.of())
                .forEach(warning -> words.getChildren().add(new MarkupText(Markup.literal(warning), "problem")));

        if (report.orElse(null) instanceof TableReport table) {
            MarkupText reading = new MarkupText(
                    ReadingWords.lines(table.reading()).stream()
                            .map(Markup::literal)
                            .collect(Collectors.joining("\n")),
                    "muted",
                    "small");
            reading.setId("reading");
            Scroller scroller = new Scroller(reading);
            scroller.getStyleClass().add("reading");
            words.getChildren().add(scroller);
        }

        Button copy = new Button("Copy the table");
        copy.setOnAction(event -> Controls.copy(outcome.orElseThrow().table()));
        Controls.show(copy, report.isPresent());
        Button save = new Button("Export the figure…");
        save.setOnAction(event -> new ExportDialog(app, figure).show());
        Button close = new Button("Close");
        close.setCancelButton(true);
        close.setDefaultButton(true);
        close.setOnAction(event -> stage.close());
        HBox buttons = new HBox(copy, save, close);
        buttons.getStyleClass().add("buttons");

        BorderPane root = new BorderPane(pane, words, null, buttons, null);
        Styling.dress(root, app.appearance());
        double em = app.appearance().look().getValue().em();
        Stages.show(stage, root, WIDTH * em, HEIGHT * em);
    }
}
