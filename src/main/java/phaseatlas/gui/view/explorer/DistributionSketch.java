package phaseatlas.gui.view.explorer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Polygon;
import phaseatlas.figure.Numerals;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.model.Explorer;

/** A sketch of f(I), the homologue's distribution of molar mass. */
final class DistributionSketch extends VBox {
    private static final int SAMPLES = 120;

    /** The curve is sampled this many standard deviations either side of the mean, so that a narrow peak shows too. */
    private static final double REACH = 5;

    private final Pane sheet = new Pane();
    private final Polygon curve = new Polygon();
    private final Label lightest = new Label();
    private final Label heaviest = new Label();
    private final Label caption = new Label();

    DistributionSketch(Explorer explorer) {
        setId("sketch");
        sheet.getStyleClass().add("sheet");
        curve.getStyleClass().add("curve");
        curve.setManaged(false);
        sheet.getChildren().add(curve);
        BorderPane scale = new BorderPane(caption, null, heaviest, null, lightest);
        getChildren().addAll(sheet, scale);
        Desk.watch(
                () -> draw(explorer.mixture().distribution()),
                explorer.mixtureProperty().map(Mixture::distribution),
                sheet.layoutBoundsProperty());
    }

    private void draw(Distribution series) {
        lightest.setText(Numerals.significant(series.lightest(), 4));
        heaviest.setText(Numerals.significant(series.heaviest(), 4));
        double spread = Math.sqrt(series.variance());
        caption.setText(
                spread > 0
                        ? "f(I): " + Numerals.significant(series.mean(), 3) + " ± " + Numerals.significant(spread, 2)
                                + " g/mol"
                        : "a single substance");
        double from = Math.max(series.lightest(), series.mean() - REACH * spread);
        double to = Math.min(series.heaviest(), series.mean() + REACH * spread);
        double[] masses = IntStream.range(0, SAMPLES)
                .mapToDouble(i -> from + (to - from) * (i + 0.5) / SAMPLES)
                .toArray();
        double[] densities = Arrays.stream(masses)
                .map(mass -> spread > 0 ? series.density(mass) : 1)
                .map(f -> Double.isFinite(f) ? f : 1)
                .toArray();
        double peak = Math.max(Double.MIN_NORMAL, Arrays.stream(densities).max().orElse(1));
        double floor = sheet.getHeight();
        List<Double> outline = new ArrayList<>(List.of(across(series, from), floor));
        for (int i = 0; i < SAMPLES; i++) {
            outline.addAll(List.of(across(series, masses[i]), floor * (1 - 0.92 * densities[i] / peak)));
        }
        outline.addAll(List.of(across(series, to), floor));
        curve.getPoints().setAll(outline);
    }

    private double across(Distribution series, double mass) {
        return sheet.getWidth() * (mass - series.lightest()) / (series.heaviest() - series.lightest());
    }
}
