package phaseatlas.gui.view.plot;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import org.jspecify.annotations.Nullable;
import phaseatlas.figure.Layer;
import phaseatlas.figure.Layout;
import phaseatlas.figure.Look;
import phaseatlas.figure.Painter;
import phaseatlas.figure.Plot;

/** The pixels of one plot. They are reused from picture to picture, so a long drag makes next to no garbage. */
final class Raster {
    private BufferedImage beneath = blank(1, 1);
    private BufferedImage whole = blank(1, 1);
    private @Nullable Sheet lastSheet;
    private @Nullable Layout layout;

    /** While steady, the legend keeps the rows it has once had, or the frame would jump as curves come and go. */
    private int legendRows;

    /** What a plot is painted on: its size is in the window's units, each {@code scale} pixels wide. */
    record Sheet(Look look, double width, double height, double scale) {
        int pixelWidth() {
            return (int) Math.round(width * scale);
        }

        int pixelHeight() {
            return (int) Math.round(height * scale);
        }
    }

    Layout paint(Sheet sheet, Plot plot, List<Layer> overlay, boolean steady) {
        if (!sheet.equals(lastSheet)) {
            beneath = blank(sheet.pixelWidth(), sheet.pixelHeight());
            whole = blank(sheet.pixelWidth(), sheet.pixelHeight());
            lastSheet = sheet;
            layout = null;
        }
        if (!steady && layout != null && layout.legendRows() < legendRows) {
            layout = null;
        }
        if (!steady || layout == null) {
            legendRows = 0;
        }
        if (layout == null || !layout.plot().equals(plot)) {
            layout = painter(beneath, sheet).paint(plot, sheet.width(), sheet.height(), legendRows);
        }
        legendRows = Math.max(legendRows, layout.legendRows());
        System.arraycopy(pixels(beneath), 0, pixels(), 0, pixels().length);
        painter(whole, sheet).paintOver(layout, overlay);
        return layout;
    }

    int[] pixels() {
        return pixels(whole);
    }

    private static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    private static Painter painter(BufferedImage image, Sheet sheet) {
        Graphics2D g = image.createGraphics();
        g.scale(sheet.scale(), sheet.scale());
        return new Painter(g, sheet.look());
    }

    private static BufferedImage blank(int width, int height) {
        return new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    }
}
