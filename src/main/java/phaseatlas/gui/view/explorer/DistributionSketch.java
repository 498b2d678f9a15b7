package phaseatlas.gui.view.explorer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Polyline;
import phaseatlas.data.MassSpectrum;
import phaseatlas.figure.DiagramPlot;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Pin;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.model.Appearance;
import phaseatlas.gui.model.Explorer;
import phaseatlas.plot.Numerals;
import phaseatlas.plot.Theme;

/** A sketch of f(I), the homologue's distribution of molar mass, with those of the pins behind it. */
final class DistributionSketch extends VBox {
    private static final int SAMPLES = 120;

    /** A curve is sampled this many standard deviations either side of the mean, so that a narrow peak shows too. */
    private static final double REACH = 5;

    private final Pane canvas = new Pane();
    private final List<Polyline> curves = new ArrayList<>();
    private final Polyline measured = new Polyline();
    private final Label lightest = new Label();
    private final Label heaviest = new Label();
    private final Label caption = new Label();

    DistributionSketch(Explorer explorer, Appearance appearance) {
        setId("sketch");
        canvas.getStyleClass().add("sheet");
        measured.getStyleClass().add("measured");
        measured.setManaged(false);
        canvas.getChildren().add(measured);
        getChildren().addAll(canvas, new BorderPane(caption, null, heaviest, null, lightest));
        ExplorerContext.watch(
                () -> draw(
                        explorer.mixture().distribution(),
                        explorer.view().get(Inputs.PINS),
                        explorer.view()
                                .get(Inputs.MEASURED)
                                .spectrum()
                                .map(MassSpectrum::bins)
                                .orElse(List.of()),
                        appearance.look().getValue().theme()),
                explorer.mixtureProperty().map(Mixture::distribution),
                explorer.viewProperty().map(Inputs.PINS::in),
                explorer.viewProperty().map(Inputs.MEASURED::in),
                appearance.look(),
                canvas.layoutBoundsProperty());
    }

    private void draw(Distribution live, List<Pin> pins, List<MassSpectrum.Bin> bins, Theme theme) {
        List<Distribution> all = Stream.concat(
                        Stream.of(live), pins.stream().map(pin -> pin.mixture().distribution()))
                .toList();
        double from = all.stream().mapToDouble(Distribution::lightest).min().orElseThrow();
        double to = all.stream().mapToDouble(Distribution::heaviest).max().orElseThrow();
        List<List<Point2D>> samples =
                all.stream().map(DistributionSketch::sample).toList();
        List<Point2D> steps = bins.stream()
                .flatMap(bin -> Stream.of(-0.5, 0.5)
                        .map(side -> new Point2D(
                                Math.max(from, Math.min(to, bin.mass() + side * bin.width())), bin.density())))
                .toList();
        double peak = Stream.concat(samples.stream().flatMap(List::stream), steps.stream())
                .mapToDouble(Point2D::getY)
                .filter(Double::isFinite)
                .reduce(Double.MIN_NORMAL, Math::max);
        Function<Point2D, Stream<Double>> onSheet = at -> Stream.of(
                canvas.getWidth() * (at.getX() - from) / (to - from),
                canvas.getHeight() * (1 - 0.92 * Math.min(1, at.getY() / peak)));
        measured.getPoints().setAll(steps.stream().flatMap(onSheet).toList());
        // The curves are reused, since a new node would be styled afresh at every frame of a drag.
        while (curves.size() > all.size()) {
            canvas.getChildren().remove(curves.remove(curves.size() - 1));
        }
        for (int i = 0; i < all.size(); i++) {
            if (i == curves.size()) {
                addCurve();
            }
            curves.get(i)
                    .getPoints()
                    .setAll(samples.get(i).stream().flatMap(onSheet).toList());
            if (i > 0) {
                curves.get(i).setStroke(Color.web(theme.webColour(DiagramPlot.pinInk(i - 1))));
            }
        }
        lightest.setText(Numerals.significant(from, 4));
        heaviest.setText(Numerals.significant(to, 4));
        caption.setText(
                live.variance() > 0
                        ? "f(I): " + Numerals.significant(live.mean(), 3) + " ± "
                                + Numerals.significant(Math.sqrt(live.variance()), 2) + " g/mol"
                        : "a single substance");
    }

    private void addCurve() {
        Polyline curve = new Polyline();
        curve.setManaged(false);
        if (curves.isEmpty()) {
            curve.getStyleClass().add("curve");
        }
        curves.add(curve);
        canvas.getChildren().add(curve);
    }

    /** (I, f) from the floor to the floor. A single substance is a spike of infinite height. */
    private static List<Point2D> sample(Distribution series) {
        double spread = Math.sqrt(series.variance());
        double from = Math.max(series.lightest(), series.mean() - REACH * spread);
        double to = Math.min(series.heaviest(), series.mean() + REACH * spread);
        List<Point2D> points = new ArrayList<>(List.of(new Point2D(from, 0)));
        for (int i = 0; i < SAMPLES; i++) {
            double mass = from + (to - from) * (i + 0.5) / SAMPLES;
            double density = to > from ? series.density(mass) : Double.NaN;
            points.add(new Point2D(mass, Double.isNaN(density) ? Double.POSITIVE_INFINITY : density));
        }
        points.add(new Point2D(to, 0));
        return points;
    }
}
