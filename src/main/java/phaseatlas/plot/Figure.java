package phaseatlas.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import phaseatlas.fluid.BadInputException;

/** One plot, or several as lettered panels, on a page. It needs no display. */
public record Figure(List<Plot> panels, Page page) {
    /** The shape of a panel that wastes the least of a page. */
    private static final double BEST_ASPECT = 1.25;

    public Figure {
        if (panels.isEmpty()) {
            throw new BadInputException("A figure needs at least one plot");
        }
        panels = List.copyOf(panels);
        page = page.holding(panels.size());
    }

    /**
     * The bytes of a file.
     *
     * @param workspace text to embed, which {@link Embedded#read} finds again in a PNG or SVG; empty for none
     */
    public byte[] export(FigureFormat format, String workspace) {
        try {
            return switch (format) {
                case PNG -> PngWriter.write(image(), page.dpi(), workspace);
                case SVG -> SvgWriter.write(this, workspace);
                case PDF -> PdfWriter.write(this, workspace);
                case CSV -> CurveTable.write(panels);
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The figure at the page's resolution. */
    public BufferedImage image() {
        if ((double) page.pixelWidth() * page.pixelHeight() > Page.MAX_PIXELS) {
            throw new BadInputException("An image of " + page.pixelWidth() + " × " + page.pixelHeight()
                    + " pixels is not allowed: it must have at most 40 million. Lower the size or the dpi");
        }
        BufferedImage image = new BufferedImage(page.pixelWidth(), page.pixelHeight(), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D g = image.createGraphics();
        g.scale(image.getWidth() / page.widthPoints(), image.getHeight() / page.heightPoints());
        paint(g, false);
        g.dispose();
        return image;
    }

    /** Draws in points. */
    void paint(Graphics2D g, boolean searchable) {
        Look look = new Look(page.theme(), page.fontPoints(), false);
        Pen pen = new Pen(g, look, searchable);
        pen.blank(new Rectangle2D.Double(0, 0, page.widthPoints(), page.heightPoints()));
        int columns = columns();
        for (int first = 0; first < panels.size(); first += columns) {
            int end = Math.min(panels.size(), first + columns);
            double header = IntStream.range(first, end)
                    .mapToDouble(i -> layout(i, columns, look, 0).header())
                    .max()
                    .orElse(0);
            for (int i = first; i < end; i++) {
                String letter = panels.size() == 1 ? "" : "(" + (char) ('a' + i) + ")";
                new Painter(pen).paint(layout(i, columns, look, header), letter);
            }
        }
    }

    Layout layout(int index, int columns, Look look, double header) {
        double width = page.widthPoints() / columns;
        double height = page.heightPoints() / rows(columns);
        int row = index / columns;
        Plot plot = page.titles() ? panels.get(index) : panels.get(index).titled("");
        // A blank title keeps the line that the panel's letter stands on.
        Plot titled = panels.size() > 1 && plot.title().isEmpty() ? plot.titled(" ") : plot;
        return new Layout(
                titled,
                look,
                new Rectangle2D.Double(index % columns * width, row * height, width, height),
                header,
                List.of(),
                page.legend());
    }

    /** The number of columns that makes the panels largest. */
    int columns() {
        return IntStream.rangeClosed(1, panels.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        columns -> Math.min(page.widthMm() / columns / BEST_ASPECT, page.heightMm() / rows(columns))))
                .orElseThrow();
    }

    private int rows(int columns) {
        return (panels.size() + columns - 1) / columns;
    }
}
