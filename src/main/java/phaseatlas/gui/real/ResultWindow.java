package phaseatlas.gui.real;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.FileDialogs;
import phaseatlas.gui.view.Stages;
import phaseatlas.gui.view.Styling;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.control.Scroller;
import phaseatlas.gui.view.plot.PlotPane;
import phaseatlas.io.AtomicFile;
import phaseatlas.io.report.Report;
import phaseatlas.io.report.TableReport;
import phaseatlas.plot.Figure;
import phaseatlas.plot.FigureFormat;
import phaseatlas.plot.Markup;
import phaseatlas.plot.Page;
import phaseatlas.plot.Plot;

/** A small window with the plot of a fit. It leaves the main window usable, so that both can be compared. */
final class ResultWindow {
    /** In text sizes. */
    private static final double WIDTH = 46;

    private static final double HEIGHT = 42;

    private ResultWindow() {}

    /** The text is in the plots' markup. */
    static void show(AppContext app, String title, String text, Plot plot, Optional<Report> report) {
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
        copy.setOnAction(event -> Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, report.orElseThrow().curves())));
        Controls.show(copy, report.isPresent());
        Button save = new Button("Save the figure…");
        save.setOnAction(event -> FileDialogs.save(
                        stage,
                        "Save the figure",
                        "fit",
                        "Figures",
                        "svg",
                        name -> FigureFormat.of(name).isPresent())
                .ifPresent(file -> app.messages().attempt(() -> save(pane.plot().orElse(plot), file))));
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

    private static void save(Plot plot, Path file) {
        byte[] bytes = new Figure(List.of(plot), Page.standard(1))
                .export(FigureFormat.of(file.toString()).orElseThrow(), "");
        AtomicFile.write(file, out -> out.write(bytes));
    }
}
