package phaseatlas.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws lines, symbols and text in one look. */
final class Pen {
    /** Half the height of Inter's capitals, which centres a line of text. */
    private static final double HALF_CAP_HEIGHT = 0.364;

    /** More symbols than this overlap on any plot. */
    private static final int CROWD = 1000;

    /** Their spacing, in ems. */
    private static final double STRIPES = 0.45;

    private final Graphics2D g;
    private final Look look;
    private final boolean searchable;
    private final @Nullable Pixels pixels;

    /** A searchable pen lays invisible real text over its glyph outlines. */
    Pen(Graphics2D g, Look look, boolean searchable) {
        this(g, look, searchable, null);
    }

    /** The pixels are those that the graphics draw on, if they can be reached. */
    Pen(Graphics2D g, Look look, boolean searchable, @Nullable Pixels pixels) {
        this.pixels = pixels;
        this.g = g;
        this.look = look;
        this.searchable = searchable;
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    Pen in(Look other) {
        return new Pen(g, other, searchable, pixels);
    }

    Look look() {
        return look;
    }

    void clipped(Shape box, Runnable drawing) {
        Shape before = g.getClip();
        g.clip(box);
        drawing.run();
        g.setClip(before);
    }

    /** Draws anywhere in the box but in the holes. */
    void around(Rectangle2D box, List<Rectangle2D> holes, Runnable drawing) {
        Path2D rest = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        rest.append(box, false);
        holes.forEach(hole -> rest.append(hole, false));
        if (holes.isEmpty()) {
            drawing.run();
        } else {
            clipped(rest, drawing);
        }
    }

    /** Fills shapes that share their edges. Smoothed edges would show as seams. */
    void seamless(Runnable drawing) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        drawing.run();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    /** One of many translucent polygons in space. */
    void facet(List<Vertex> polygon, Color colour) {
        if (pixels == null) {
            fill(Paths.polygon(polygon), colour);
        } else {
            pixels.fill(polygon, colour);
        }
    }

    void fill(Shape shape, Color colour) {
        g.setColor(colour);
        g.fill(shape);
    }

    /** With an area's tint, so many times as strong, or with its stripes. */
    void cover(Shape shape, Area area, double emphasis) {
        if (area.strength() != Area.HATCHED) {
            fill(shape, look.theme().tint(area.ink(), emphasis * area.strength()));
            return;
        }
        Rectangle2D box =
                g.getClip() == null ? shape.getBounds2D() : shape.getBounds2D().createIntersection(g.getClipBounds());
        Path2D stripes = new Path2D.Double();
        for (double x = box.getMinX() - box.getHeight(); x < box.getMaxX(); x += STRIPES * look.em()) {
            stripes.moveTo(x, box.getMaxY());
            stripes.lineTo(x + box.getHeight(), box.getMinY());
        }
        clipped(shape, () -> stroke(stripes, Style.of(area.ink(), Dash.SOLID).width(0.6)));
    }

    void blank(Shape shape) {
        fill(shape, look.theme().paper());
    }

    void stroke(Shape shape, Style style) {
        g.setColor(look.theme().colour(style.ink(), style.opacity()));
        g.setStroke(style.dash().stroke(style.width() * look.unit(), Math.max(1.4, style.width()) * look.unit()));
        g.draw(shape);
    }

    /** A level or upright hairline, drawn as a rectangle on whole pixels so that it stays sharp. */
    void hairline(double x1, double y1, double x2, double y2, Color colour) {
        double scale = look.interactive() ? g.getTransform().getScaleX() : Double.NaN;
        double width = snap(look.unit(), scale);
        width = width > 0 ? width : look.unit();
        double left = snap(Math.min(x1, x2) - width / 2, scale);
        double top = snap(Math.min(y1, y2) - width / 2, scale);
        fill(new Rectangle2D.Double(left, top, Math.abs(x2 - x1) + width, Math.abs(y2 - y1) + width), colour);
    }

    private static double snap(double length, double scale) {
        return Double.isNaN(scale) ? length : Math.rint(length * scale) / scale;
    }

    void symbol(Symbol symbol, Ink ink, double x, double y, double opacity) {
        // On paper there is nothing to grab, and a handle would hide a small region.
        boolean handle = symbol == Symbol.HANDLE && look.interactive();
        Shape shape = (symbol == Symbol.HANDLE && !handle ? Symbol.DOT : symbol).outline(x, y, look.unit());
        Style edge = new Style(ink, Dash.SOLID, 1.5, opacity);
        switch (symbol) {
            case CROSS, RING -> stroke(shape, edge);
            case CIRCLE, SQUARE, OPEN_TRIANGLE_UP, OPEN_TRIANGLE_DOWN, OPEN_DIAMOND -> {
                blank(shape);
                stroke(shape, edge);
            }
            default -> {
                if (handle) {
                    fill(symbol.outline(x, y, 2 * look.unit()), look.theme().colour(ink, 0.16));
                }
                halo(shape, handle ? 4 : 1.6);
                fill(shape, look.theme().colour(ink, opacity));
            }
        }
    }

    /** A crowd is drawn in batches and without margins, since a vector file holds every shape as an object of its own. */
    void symbols(Symbol symbol, Ink ink, List<Point2D> places) {
        if (places.size() <= CROWD) {
            places.forEach(place -> symbol(symbol, ink, place.getX(), place.getY(), 1));
            return;
        }
        for (int from = 0; from < places.size(); from += CROWD) {
            Path2D batch = new Path2D.Float();
            for (Point2D place : places.subList(from, Math.min(places.size(), from + CROWD))) {
                // The round ends of a line without length make a dot, in a fifth of the numbers.
                batch.append(
                        symbol == Symbol.DOT
                                ? new Line2D.Double(place, place)
                                : symbol.outline(place.getX(), place.getY(), look.unit()),
                        false);
            }
            switch (symbol) {
                case DOT -> {
                    g.setColor(look.theme().colour(ink));
                    g.setStroke(new BasicStroke(
                            (float) (2 * symbol.radius(look.unit())), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
                    g.draw(batch);
                }
                case CROSS, RING, CIRCLE, SQUARE, OPEN_TRIANGLE_UP, OPEN_TRIANGLE_DOWN, OPEN_DIAMOND ->
                    stroke(batch, new Style(ink, Dash.SOLID, 1.5, 1));
                default -> fill(batch, look.theme().colour(ink));
            }
        }
    }

    /** Clears a margin around a shape, so that it stands out from the lines beneath. */
    private void halo(Shape shape, double width) {
        g.setColor(look.theme().paper());
        g.setStroke(Dash.SOLID.stroke(width * look.unit(), 1));
        g.draw(shape);
    }

    /** Text centred on y. Align 0 starts it at x, 0.5 centres it and 1 ends it there. */
    void text(Lettering text, double size, double x, double y, double align, Color colour) {
        double left = x - align * text.width() * size;
        double baseline = y + HALF_CAP_HEIGHT * size;
        fill(new AffineTransform(size, 0, 0, size, left, baseline).createTransformedShape(text.outline()), colour);
        if (searchable && !text.plain().isBlank()) {
            g.setColor(new Color(0, 0, 0, 0));
            g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont((float) size));
            g.drawString(text.plain(), (float) left, (float) baseline);
        }
    }

    /** Text centred on a point, and turned clockwise by an angle in radians. */
    void slantedText(Lettering text, double size, double x, double y, double angle, Color colour) {
        AffineTransform before = g.getTransform();
        g.rotate(angle, x, y);
        text(text, size, x, y, 0.5, colour);
        g.setTransform(before);
    }
}
