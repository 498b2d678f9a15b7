package phaseatlas.gui.view.plot;

import java.awt.Rectangle;
import java.nio.IntBuffer;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** Shows a rectangle of a raster's pixels in its place. It keeps the painter's format, so nothing is converted. */
final class PixelView extends ImageView {
    private PixelBuffer<IntBuffer> buffer = buffer(1, 1);

    PixelView() {
        setManaged(false);
        setSmooth(false);
    }

    void show(int[] pixels, Raster.Target target, Rectangle part) {
        setVisible(!part.isEmpty());
        if (part.isEmpty()) {
            return;
        }
        if (getImage() == null || buffer.getWidth() != part.width || buffer.getHeight() != part.height) {
            buffer = buffer(part.width, part.height);
            setImage(new WritableImage(buffer));
        }
        buffer.updateBuffer(shown -> {
            for (int row = 0; row < part.height; row++) {
                shown.getBuffer()
                        .put(row * part.width, pixels, (part.y + row) * target.pixelWidth() + part.x, part.width);
            }
            return null;
        });
        setX(part.x / target.scale());
        setY(part.y / target.scale());
        setFitWidth(part.width / target.scale());
        setFitHeight(part.height / target.scale());
    }

    private static PixelBuffer<IntBuffer> buffer(int width, int height) {
        return new PixelBuffer<>(
                width, height, IntBuffer.allocate(width * height), PixelFormat.getIntArgbPreInstance());
    }
}
