package phaseatlas.gui.view.plot;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import phaseatlas.gui.service.Background;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Layout;
import phaseatlas.plot.Look;
import phaseatlas.plot.Plot;

/**
 * The picture of a plot. It is painted off the FX thread by the painter of the exports, and the plot is kept as a layer
 * of its own beneath the overlay, so that a moving marker redraws only the pixels around it.
 */
final class PlotCanvas extends Region {
    /** Narrower than this, there is no room for axes. */
    private static final double SMALLEST = 40;

    private static final double LEAST_EM = 11;
    private static final double LEAST_EMS_HIGH = 11;

    private final PixelView beneath = new PixelView();
    private final PixelView patch = new PixelView();
    private final ObservableValue<Look> look;
    private final ObservableValue<Number> renderScale = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(javafx.stage.Window::renderScaleXProperty)
            .orElse(1);
    private final Background lane;
    private final Raster raster = new Raster();
    private final ReadOnlyObjectWrapper<Optional<Layout>> painted = new ReadOnlyObjectWrapper<>(Optional.empty());

    private @Nullable Plot plot;
    private List<Layer> overlay = List.of();
    private boolean steady = true;
    private boolean due;

    PlotCanvas(ObservableValue<Look> look, Consumer<Throwable> onFailure) {
        this.look = look;
        lane = new Background("paint", onFailure);
        getChildren().addAll(beneath, patch);
        setMinSize(0, 0);
        for (ObservableValue<?> cause : List.of(look, renderScale, layoutBoundsProperty())) {
            cause.addListener((observable, before, now) -> repaint());
        }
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

    /** The raster has one set of pixels, so a picture starts only once the last one is on the screen. */
    private void repaint() {
        if (!due) {
            due = true;
            lane.whenIdle(this::paint);
        }
    }

    private void paint() {
        due = false;
        if (plot != null && getWidth() >= SMALLEST && getHeight() >= SMALLEST) {
            Raster.Target target = new Raster.Target(
                    fitting(look.getValue()),
                    getWidth(),
                    getHeight(),
                    renderScale.getValue().doubleValue());
            Plot subject = plot;
            List<Layer> above = overlay;
            boolean held = steady;
            lane.<Raster.Picture>submit(reporter -> raster.paint(target, subject, above, held), this::display);
        }
    }

    /** Text gives way in a small pane, or it would leave the curves no room. */
    private Look fitting(Look wanted) {
        double em = Math.max(LEAST_EM, Math.floor(Math.min(getHeight(), getWidth() / 2) / LEAST_EMS_HIGH));
        return em < wanted.em() ? new Look(wanted.theme(), em, wanted.interactive()) : wanted;
    }

    private void display(Raster.Picture picture) {
        Raster.Target target = picture.target();
        if (!painted.get().equals(Optional.of(picture.layout()))) {
            beneath.show(
                    raster.plotPixels(), target, new java.awt.Rectangle(target.pixelWidth(), target.pixelHeight()));
        }
        patch.show(raster.overlaidPixels(), target, picture.patch());
        painted.set(Optional.of(picture.layout()));
    }
}
