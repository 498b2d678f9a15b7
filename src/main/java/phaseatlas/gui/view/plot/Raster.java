package phaseatlas.gui.view.plot;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Layout;
import phaseatlas.plot.Look;
import phaseatlas.plot.Markers;
import phaseatlas.plot.Painter;
import phaseatlas.plot.Plot;

/** The pixels of one plot. They are reused from picture to picture, so a long drag makes little garbage. */
final class Raster {
    private BufferedImage beneath = blank(1, 1);
    private BufferedImage whole = blank(1, 1);
    private @Nullable Target lastSheet;
    private @Nullable Layout layout;

    /** The layout whose labels stand where they would without the overlay. */
    private @Nullable Layout natural;

    private List<Markers> avoided = List.of();
    /** While steady, the legend keeps the room it has once had, or the frame would jump as curves come and go. */
    private double header;

    /** What a plot is painted on: its size is in the window's units, each {@code scale} pixels wide. */
    record Target(Look look, double width, double height, double scale) {
        int pixelWidth() {
            return (int) Math.round(width * scale);
        }

        int pixelHeight() {
            return (int) Math.round(height * scale);
        }
    }

    /**
     * A finished picture.
     *
     * @param patch the pixels that the overlay has changed; empty if none
     */
    record Picture(Target target, Layout layout, Rectangle patch) {}

    Picture paint(Target target, Plot plot, List<Layer> overlay, boolean steady) {
        if (!target.equals(lastSheet)) {
            beneath = blank(target.pixelWidth(), target.pixelHeight());
            whole = blank(target.pixelWidth(), target.pixelHeight());
            lastSheet = target;
            layout = null;
        }
        if (layout == null || natural == null || !layout.plot().equals(plot) || (!steady && layout.header() < header)) {
            header = steady && layout != null ? header : 0;
            avoided = List.of();
            natural = painter(beneath, target).paint(plot, target.width(), target.height(), header, avoided);
            layout = natural;
            header = Math.max(header, layout.header());
        }
        List<Markers> inTheWay = natural.handlesOverLabels(overlay);
        if (!inTheWay.equals(avoided)) {
            avoided = inTheWay;
            layout = painter(beneath, target).paint(plot, target.width(), target.height(), header, avoided);
        }
        if (overlay.isEmpty()) {
            return new Picture(target, layout, new Rectangle());
        }
        System.arraycopy(plotPixels(), 0, overlaidPixels(), 0, plotPixels().length);
        painter(whole, target).paintOver(layout, overlay);
        return new Picture(target, layout, difference());
    }

    int[] plotPixels() {
        return ((DataBufferInt) beneath.getRaster().getDataBuffer()).getData();
    }

    int[] overlaidPixels() {
        return ((DataBufferInt) whole.getRaster().getDataBuffer()).getData();
    }

    private Rectangle difference() {
        int[] before = plotPixels();
        int[] after = overlaidPixels();
        int width = whole.getWidth();
        Rectangle changed = new Rectangle(0, 0, -1, -1);
        for (int row = 0; row < whole.getHeight(); row++) {
            int start = row * width;
            int first = Arrays.mismatch(before, start, start + width, after, start, start + width);
            if (first >= 0) {
                int last = width - 1;
                while (before[start + last] == after[start + last]) {
                    last--;
                }
                changed.add(new Rectangle(first, row, last - first + 1, 1));
            }
        }
        return changed;
    }

    private static Painter painter(BufferedImage image, Target target) {
        return Painter.on(image, target.scale(), target.look());
    }

    private static BufferedImage blank(int width, int height) {
        return new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    }
}
