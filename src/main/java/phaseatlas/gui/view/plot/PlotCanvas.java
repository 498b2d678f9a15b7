package phaseatlas.gui.view.plot;

import java.nio.IntBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import phaseatlas.figure.Layer;
import phaseatlas.figure.Layout;
import phaseatlas.figure.Look;
import phaseatlas.figure.Plot;
import phaseatlas.gui.service.Background;

/**
 * The picture of a plot. It is painted off the FX thread by the painter of the exports, and the plot is kept as a layer
 * of its own beneath the overlay, so that a moving marker costs a copy and no more.
 */
final class PlotCanvas extends Region {
    /** Narrower than this, there is no room for axes. */
    private static final double SMALLEST = 40;

    private final ImageView screen = new ImageView();
    private final ObservableValue<Look> look;
    private final ObservableValue<Number> renderScale = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(javafx.stage.Window::renderScaleXProperty)
            .orElse(1);
    private final Background lane;
    private final Raster raster = new Raster();
    private final ReadOnlyObjectWrapper<Optional<Layout>> painted = new ReadOnlyObjectWrapper<>(Optional.empty());
    private PixelBuffer<IntBuffer> pixels = buffer(1, 1);
    private @Nullable Plot plot;
    private List<Layer> overlay = List.of();
    private boolean steady = true;
    private boolean dirty;

    PlotCanvas(ObservableValue<Look> look, Consumer<Throwable> onFailure) {
        this.look = look;
        lane = new Background("paint", onFailure);
        screen.setManaged(false);
        screen.setSmooth(false);
        getChildren().add(screen);
        setMinSize(0, 0);
        for (ObservableValue<?> cause : List.of(look, renderScale, layoutBoundsProperty())) {
            cause.addListener((observable, before, now) -> repaint());
        }
        lane.busyProperty().subscribe(busy -> Platform.runLater(this::paintIfDue));
    }

    void show(Plot newPlot) {
        if (!newPlot.equals(plot)) {
            plot = newPlot;
            repaint();
        }
    }

    void overlay(List<Layer> layers) {
        if (!layers.equals(overlay)) {
            overlay = layers;
            repaint();
        }
    }

    void setSteady(boolean nowSteady) {
        if (nowSteady != steady) {
            steady = nowSteady;
            repaint();
        }
    }

    ReadOnlyObjectProperty<Optional<Layout>> paintedProperty() {
        return painted.getReadOnlyProperty();
    }

    private void repaint() {
        if (!dirty) {
            dirty = true;
            // Later, so that all the changes of one event make one picture.
            Platform.runLater(this::paintIfDue);
        }
    }

    /** The raster has one set of pixels, so a picture starts only once the last one is on the screen. */
    private void paintIfDue() {
        if (!dirty || lane.busyProperty().get()) {
            return;
        }
        dirty = false;
        if (plot != null && getWidth() >= SMALLEST && getHeight() >= SMALLEST) {
            Raster.Sheet sheet = new Raster.Sheet(
                    look.getValue(),
                    getWidth(),
                    getHeight(),
                    renderScale.getValue().doubleValue());
            Plot subject = plot;
            List<Layer> above = overlay;
            boolean held = steady;
            lane.<Layout>submit(
                    reporter -> raster.paint(sheet, subject, above, held), layout -> display(sheet, layout));
        }
    }

    /** In the painter's own format, so that showing a picture converts nothing. */
    private static PixelBuffer<IntBuffer> buffer(int width, int height) {
        return new PixelBuffer<>(
                width, height, IntBuffer.allocate(width * height), PixelFormat.getIntArgbPreInstance());
    }

    private void display(Raster.Sheet sheet, Layout layout) {
        int width = sheet.pixelWidth();
        int height = sheet.pixelHeight();
        if (pixels.getWidth() != width || pixels.getHeight() != height) {
            pixels = buffer(width, height);
            screen.setImage(new WritableImage(pixels));
        }
        pixels.updateBuffer(shown -> {
            shown.getBuffer().put(0, raster.pixels());
            return null;
        });
        screen.setFitWidth(width / sheet.scale());
        screen.setFitHeight(height / sheet.scale());
        painted.set(Optional.of(layout));
    }
}
