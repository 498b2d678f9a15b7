package phaseatlas.plot;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;

/** The shape of a marked point. */
public enum Symbol {
    DOT,
    CIRCLE,
    TRIANGLE_UP,
    TRIANGLE_DOWN,
    DIAMOND,
    SQUARE,
    CROSS,
    FILLED_SQUARE,
    OPEN_TRIANGLE_UP,
    OPEN_TRIANGLE_DOWN,
    OPEN_DIAMOND,
    /** A ring around a state of interest. */
    RING,
    /** Something to grab. */
    HANDLE;

    private static final List<Symbol> SERIES = List.of(DOT, FILLED_SQUARE, TRIANGLE_UP, DIAMOND, TRIANGLE_DOWN);

    /** The filled symbol of the n-th of several like sets of points. */
    public static Symbol series(int index) {
        return SERIES.get(index % SERIES.size());
    }

    /** The same shape, not filled. */
    public Symbol open() {
        return switch (this) {
            case DOT -> CIRCLE;
            case FILLED_SQUARE -> SQUARE;
            case TRIANGLE_UP -> OPEN_TRIANGLE_UP;
            case TRIANGLE_DOWN -> OPEN_TRIANGLE_DOWN;
            case DIAMOND -> OPEN_DIAMOND;
            default -> this;
        };
    }

    Shape outline(double x, double y, double unit) {
        double r = radius(unit);
        return switch (this) {
            case DOT, CIRCLE, RING, HANDLE -> new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r);
            case TRIANGLE_UP, OPEN_TRIANGLE_UP -> polygon(x, y, r, 0, -1, 0.9, 0.6, -0.9, 0.6);
            case TRIANGLE_DOWN, OPEN_TRIANGLE_DOWN -> polygon(x, y, r, 0, 1, 0.9, -0.6, -0.9, -0.6);
            case DIAMOND, OPEN_DIAMOND -> polygon(x, y, r, 0, -1, 1, 0, 0, 1, -1, 0);
            case SQUARE, FILLED_SQUARE -> polygon(x, y, r, -1, -1, 1, -1, 1, 1, -1, 1);
            case CROSS -> polygon(x, y, r, 0, 0, -1, -1, 1, 1, 0, 0, 1, -1, -1, 1);
        };
    }

    double radius(double unit) {
        return unit
                * switch (this) {
                    case DOT, CIRCLE, SQUARE, FILLED_SQUARE, CROSS -> 3.6;
                    case DIAMOND, OPEN_DIAMOND -> 4.2;
                    case OPEN_TRIANGLE_UP, OPEN_TRIANGLE_DOWN -> 4.6;
                    case TRIANGLE_UP, TRIANGLE_DOWN -> 5.4;
                    case HANDLE -> 6.5;
                    case RING -> 8;
                };
    }

    private static Shape polygon(double x, double y, double radius, double... corners) {
        Path2D path = new Path2D.Double();
        path.moveTo(x + radius * corners[0], y + radius * corners[1]);
        for (int i = 2; i < corners.length; i += 2) {
            path.lineTo(x + radius * corners[i], y + radius * corners[i + 1]);
        }
        path.closePath();
        return path;
    }
}
