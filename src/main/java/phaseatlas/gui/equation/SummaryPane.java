package phaseatlas.gui.equation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import phaseatlas.figure.pure.PureSummary;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.control.Scroller;
import phaseatlas.gui.view.plot.PlotPane;
import phaseatlas.plot.Numerals;
import phaseatlas.virial.HardSpheres;

/** Z(y), the critical constants and the virial coefficients of the text in the editor. */
final class SummaryPane extends HBox {
    private static final int COEFFICIENTS = 5;
    private static final int DIGITS = 4;
    private static final double OUTDATED = 0.35;

    private final PlotPane plot;
    private final GridPane critical = table("equation-critical");
    private final GridPane virial = table("equation-virial");

    SummaryPane(AppContext app) {
        plot = app.newPlotPane();
        plot.setId("equation-plot");
        plot.setAccessibleText("Compressibility factor against packing fraction");
        VBox tables = new VBox(
                new MarkupText("Critical point, as 8$RbT$/$a$ and 8$b$^2$p$/$a$", "heading"),
                critical,
                new MarkupText("Virial coefficients in $y$, at $T$ → ∞", "heading"),
                virial);
        tables.getStyleClass().add("stack");
        Scroller scroller = new Scroller(tables);
        scroller.getStyleClass().add("summary");
        setHgrow(plot, Priority.ALWAYS);
        getChildren().addAll(plot, scroller);
        setVisible(false);
    }

    /** Without a new summary the last one stays, faded. */
    void show(Optional<PureSummary> summary) {
        setOpacity(summary.isPresent() ? 1 : OUTDATED);
        summary.ifPresent(this::fill);
    }

    private void fill(PureSummary summary) {
        setVisible(true);
        plot.show(summary.compressibility());
        critical.getChildren().clear();
        critical.addRow(0, cells("", Stream.of("$y$_c", "$T$_c", "$p$_c", "$Z$_c")));
        for (int i = 0; i < summary.critical().size(); i++) {
            PureSummary.Critical point = summary.critical().get(i);
            critical.addRow(
                    i + 1,
                    numbers(
                            summary.critical().size() == 1 ? "both" : "fluid " + (i + 1),
                            List.of(point.packing(), point.temperature(), point.pressure(), point.compressibility())));
        }
        virial.getChildren().clear();
        virial.addRow(0, cells("", IntStream.range(2, 2 + COEFFICIENTS).mapToObj(n -> "$B$_" + n)));
        virial.addRow(1, numbers("this", summary.coefficients().subList(0, COEFFICIENTS)));
        virial.addRow(2, numbers("spheres", HardSpheres.EXACT.subList(0, COEFFICIENTS)));
    }

    private static GridPane table(String id) {
        GridPane table = new GridPane();
        table.setId(id);
        table.getStyleClass().addAll("form", "constants");
        return table;
    }

    private static Node[] numbers(String name, List<Double> values) {
        return cells(name, values.stream().map(value -> Numerals.significant(value, DIGITS)));
    }

    private static Node[] cells(String name, Stream<String> texts) {
        return Stream.concat(Stream.of(MarkupText.line(name, "muted")), texts.map(MarkupText::line))
                .toArray(Node[]::new);
    }
}
