package phaseatlas.plot;

import phaseatlas.fluid.BadInputException;

/** The rectangle that a plot shows, in data coordinates. */
public record Bounds(double xFrom, double xTo, double yFrom, double yTo) {
    /** Below this relative width, doubles no longer tell pixels apart. */
    private static final double NARROWEST = 1e-11;

    private static final double LARGEST = 1e100;

    public Bounds {
        BadInputException.require(spans(xFrom, xTo), "the end of the horizontal axis", xTo, allowed(xFrom));
        BadInputException.require(spans(yFrom, yTo), "the end of the vertical axis", yTo, allowed(yFrom));
    }

    /** Between two corners, in either order. */
    public static Bounds around(double x1, double x2, double y1, double y2) {
        return new Bounds(Math.min(x1, x2), Math.max(x1, x2), Math.min(y1, y2), Math.max(y1, y2));
    }

    private static String allowed(double from) {
        return "clearly above " + BadInputException.show(from) + " and below 1e100";
    }

    /** Whether an axis can run between these limits. */
    public static boolean spans(double from, double to) {
        double size = Math.max(Math.abs(from), Math.abs(to));
        return size < LARGEST && to - from > Math.max(NARROWEST * size, 1 / LARGEST);
    }

    public boolean contains(double x, double y) {
        return x >= xFrom && x <= xTo && y >= yFrom && y <= yTo;
    }
}
