package phaseatlas.plot;

import phaseatlas.fluid.BadInputException;

/**
 * The size and dress of an exported figure.
 *
 * @param heightMm or {@link #AS_NEEDED}
 * @param dpi the resolution of a PNG; SVG and PDF have none
 * @param titles whether each plot is headed by what it shows; a journal wants that in the caption instead
 * @param legend whether each plot has its key
 */
public record Page(
        double widthMm, double heightMm, double dpi, double fontPoints, Theme theme, boolean titles, boolean legend) {
    /** A4 at 600 dpi has 35 million; this many still fit in a 256 MB heap. */
    public static final double MAX_PIXELS = 40e6;

    /** The height of a page that is as high as its panels need, whatever its width. */
    public static final double AS_NEEDED = Double.NaN;

    /** A panel's least width and height in text sizes, which leave its plot more room than its text. */
    private static final double PANEL_WIDTH = 24;

    private static final double PANEL_HEIGHT = 22;
    private static final double MM_PER_INCH = 25.4;
    private static final double POINTS_PER_INCH = 72;

    public Page {
        BadInputException.require(widthMm >= 20 && widthMm <= 2000, "width", widthMm, "from 20 to 2000 mm");
        if (!Double.isNaN(heightMm)) {
            BadInputException.require(heightMm >= 20 && heightMm <= 2000, "height", heightMm, "from 20 to 2000 mm");
        }
        BadInputException.require(dpi >= 10 && dpi <= 4800, "dpi", dpi, "from 10 to 4800");
        BadInputException.require(fontPoints >= 3 && fontPoints <= 72, "font size", fontPoints, "from 3 to 72 pt");
    }

    public Page(double widthMm, double heightMm, double dpi, double fontPoints, Theme theme) {
        this(widthMm, heightMm, dpi, fontPoints, theme, true, true);
    }

    /** A size that suits that many panels in a journal. */
    public static Page standard(int panels) {
        return panels <= 1
                ? new Page(140, AS_NEEDED, 300, 9, Theme.LIGHT)
                : new Page(190, AS_NEEDED, 300, 8, Theme.LIGHT);
    }

    /** This page with a definite height. Panels stand in pairs where they are then wide enough, and else one above another. */
    public Page holding(int panels) {
        if (!Double.isNaN(heightMm)) {
            return this;
        }
        double em = fontPoints * MM_PER_INCH / POINTS_PER_INCH;
        int columns = panels > 1 && widthMm >= 2 * PANEL_WIDTH * em ? 2 : 1;
        double each = Math.max(panels > 1 ? widthMm / columns * 85 / 95 : widthMm * 3 / 4, PANEL_HEIGHT * em);
        return sized(
                widthMm, Math.max(20, Math.min(2000, Math.rint(4 * each * Math.ceil((double) panels / columns)) / 4)));
    }

    /** The reverse of {@link #holding}: a height that is just what the panels need follows later changes again. */
    public Page loosened(int panels) {
        Page loose = sized(widthMm, AS_NEEDED);
        return loose.holding(panels).equals(this) ? loose : this;
    }

    public Page sized(double newWidthMm, double newHeightMm) {
        return new Page(newWidthMm, newHeightMm, dpi, fontPoints, theme, titles, legend);
    }

    public Page resolved(double newDpi) {
        return new Page(widthMm, heightMm, newDpi, fontPoints, theme, titles, legend);
    }

    public Page lettered(double newFontPoints) {
        return new Page(widthMm, heightMm, dpi, newFontPoints, theme, titles, legend);
    }

    public Page in(Theme newTheme) {
        return new Page(widthMm, heightMm, dpi, fontPoints, newTheme, titles, legend);
    }

    public Page titled(boolean shown) {
        return new Page(widthMm, heightMm, dpi, fontPoints, theme, shown, legend);
    }

    public Page withLegend(boolean shown) {
        return new Page(widthMm, heightMm, dpi, fontPoints, theme, titles, shown);
    }

    public int pixelWidth() {
        return (int) Math.round(widthMm / MM_PER_INCH * dpi);
    }

    public int pixelHeight() {
        return (int) Math.round(heightMm / MM_PER_INCH * dpi);
    }

    double widthPoints() {
        return widthMm / MM_PER_INCH * POINTS_PER_INCH;
    }

    double heightPoints() {
        return heightMm / MM_PER_INCH * POINTS_PER_INCH;
    }
}
