package phaseatlas.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;

/** Draws plots on any {@link Graphics2D}: the screen and every export go through here. */
public final class Painter {
    private static final Style LEADER = new Style(Ink.TEXT, Dash.SOLID, 0.9, 0.9);
    private static final Style PLATE = new Style(Ink.GREY, Dash.SOLID, 0.7, 0.8);
    private static final Style MAGNIFIED = new Style(Ink.GREY, Dash.SOLID, 1, 0.9);

    private final Pen pen;
    private final Look look;

    public Painter(Graphics2D g, Look look) {
        this(new Pen(g, look, false));
    }

    /** For the screen: an image of whole-number pixels, {@code scale} of them to a unit of the drawing surface. */
    public static Painter on(BufferedImage image, double scale, Look look) {
        Graphics2D g = image.createGraphics();
        g.scale(scale, scale);
        return new Painter(new Pen(g, look, false, new Pixels(image, scale)));
    }

    Painter(Pen pen) {
        this.pen = pen;
        look = pen.look();
    }

    /**
     * Fills the surface with one plot.
     *
     * @param leastHeader the room to keep for title and legend
     * @param avoided marks that {@link #paintOver} will add, which the labels keep clear of
     */
    public Layout paint(Plot plot, double width, double height, double leastHeader, List<Markers> avoided) {
        Layout layout = new Layout(plot, look, new Rectangle2D.Double(0, 0, width, height), leastHeader, avoided, true);
        pen.blank(layout.box());
        paint(layout, "");
        return layout;
    }

    /** Draws further layers over a painted plot. What moves with the hand thus needs no new picture beneath. */
    public void paintOver(Layout layout, List<Layer> marks) {
        List<Layer> layers = layout.scene().map(scene -> scene.flat(marks)).orElse(marks);
        List<Layer> beneath = layout.layers();
        List<Rectangle2D> taken = new ArrayList<>(layout.covered());
        layout.labels().forEach(label -> taken.add(label.box()));
        pen.around(
                layout.box(),
                layout.covered(),
                () -> content(layers, layout.frame(), Labels.placeOver(layers, beneath, layout.frame(), look, taken)));
        layout.magnifier()
                .ifPresent(inset -> content(layers, inset, Labels.placeOver(layers, beneath, inset, look, List.of())));
    }

    void paint(Layout layout, String letter) {
        Plot plot = layout.plot();
        Frame frame = layout.frame();
        List<Layer> layers = layout.layers();
        double em = look.em();
        heading(layout, letter);
        layout.legend().paint(pen);
        if (layout.scene().isPresent()) {
            new ScenePainter(pen, layout.scene().get()).paint(frame);
            content(layers, frame, layout.labels());
            return;
        }
        axes(frame, look.small(), layout.box());
        Color text = look.theme().colour(Ink.TEXT);
        pen.text(
                Lettering.within(plot.x().title(), (frame.width() + 2 * em) / em),
                em,
                frame.left() + frame.width() / 2,
                frame.bottom() + 2.25 * em,
                0.5,
                text);
        pen.slantedText(
                Lettering.of(plot.y().title()),
                em,
                layout.box().getX() + 0.95 * em,
                frame.top() + frame.height() / 2,
                -Math.PI / 2,
                text);
        content(layers, frame, layout.labels());
        layout.magnifier().ifPresent(inset -> magnifier(layers, frame, inset));
    }

    private void heading(Layout layout, String letter) {
        double em = look.em();
        double y = layout.box().getY() + 0.8 * Layout.TITLE_LINE * em;
        Color colour = look.theme().colour(Ink.TEXT);
        pen.text(Lettering.strong(letter), 1.1 * em, layout.box().getX() + 0.4 * em, y, 0, colour);
        for (Lettering line : layout.title()) {
            pen.text(line, em, layout.titleLeft(), y, 0, colour);
            y += Layout.TITLE_LINE * em;
        }
    }

    private void magnifier(List<Layer> layers, Frame outer, Frame inset) {
        Rectangle2D source = new Rectangle2D.Double();
        source.setFrameFromDiagonal(
                outer.surfaceX(inset.x().from()),
                outer.surfaceY(inset.y().from()),
                outer.surfaceX(inset.x().to()),
                outer.surfaceY(inset.y().to()));
        if (source.intersects(outer.box(0))) {
            pen.clipped(outer.box(0), () -> pen.stroke(source.createIntersection(outer.box(look.em())), MAGNIFIED));
        }
        pen.blank(Magnifier.withLabels(inset, look.em()));
        axes(inset, 0.85 * look.small(), outer.box(0));
        List<Layer> close =
                layers.stream().filter(layer -> !(layer instanceof Signpost)).toList();
        content(close, inset, Labels.place(close, inset, look, List.of()));
    }

    /** A label at the end of an axis moves in, rather than leave the room. */
    private void axes(Frame frame, double size, Rectangle2D room) {
        Theme theme = look.theme();
        Color grid = theme.colour(Ink.GREY, theme == Theme.BLACK_AND_WHITE ? 0 : 0.13);
        Color edge = theme.colour(theme == Theme.BLACK_AND_WHITE ? Ink.TEXT : Ink.GREY);
        Color text = theme.colour(Ink.TEXT, theme == Theme.BLACK_AND_WHITE ? 1 : 0.78);
        for (Ticks.Tick tick : Ticks.of(frame.x(), frame.width() / size, true)) {
            double x = frame.left() + tick.fraction() * frame.width();
            boolean major = !tick.label().isEmpty();
            if (major) {
                pen.hairline(x, frame.top(), x, frame.bottom(), grid);
                Lettering label = Lettering.of(tick.label());
                pen.text(
                        label,
                        size,
                        Math.min(x, room.getMaxX() - (label.width() / 2 + 0.15) * size),
                        frame.bottom() + 1.05 * size,
                        0.5,
                        text);
            }
            pen.hairline(x, frame.bottom(), x, frame.bottom() - (major ? 0.35 : 0.18) * size, edge);
        }
        for (Ticks.Tick tick : Ticks.of(frame.y(), frame.height() / size, false)) {
            double y = frame.bottom() - tick.fraction() * frame.height();
            boolean major = !tick.label().isEmpty();
            if (major) {
                pen.hairline(frame.left(), y, frame.right(), y, grid);
                pen.text(Lettering.of(tick.label()), size, frame.left() - 0.5 * size, y, 1, text);
            }
            pen.hairline(frame.left(), y, frame.left() + (major ? 0.35 : 0.18) * size, y, edge);
        }
        pen.hairline(frame.left(), frame.top(), frame.right(), frame.top(), edge);
        pen.hairline(frame.left(), frame.bottom(), frame.right(), frame.bottom(), edge);
        pen.hairline(frame.left(), frame.top(), frame.left(), frame.bottom(), edge);
        pen.hairline(frame.right(), frame.top(), frame.right(), frame.bottom(), edge);
    }

    private void content(List<Layer> layers, Frame frame, List<Labels.Placed> labels) {
        pen.clipped(frame.box(0), () -> layers.forEach(layer -> shape(layer, frame)));
        // Symbols are not clipped, since end points often lie right on the axis p = 0.
        for (Layer layer : layers) {
            if (layer instanceof Markers markers) {
                symbols(markers, frame);
            }
        }
        labels.forEach(this::label);
    }

    private void shape(Layer layer, Frame frame) {
        if (layer instanceof Area area) {
            pen.cover(Paths.area(area.rings(), frame), area, 1);
        } else if (layer instanceof Curve curve) {
            Path2D path = Paths.line(curve.points(), frame);
            if (path.getCurrentPoint() != null) {
                pen.stroke(path, curve.style());
            }
        } else if (layer instanceof Rule rule) {
            double x = frame.surfaceX(rule.value());
            double y = frame.surfaceY(rule.value());
            Line2D line = rule.horizontal()
                    ? new Line2D.Double(frame.left(), y, frame.right(), y)
                    : new Line2D.Double(x, frame.top(), x, frame.bottom());
            if (frame.contains(line.getX1(), line.getY1())) {
                pen.stroke(line, rule.style());
                if (rule.movable() && look.interactive()) {
                    double inset = 1.3 * look.em();
                    pen.symbol(
                            Symbol.HANDLE,
                            rule.style().ink(),
                            rule.horizontal() ? frame.right() - inset : x,
                            rule.horizontal() ? y : frame.top() + inset,
                            1);
                }
            }
        }
    }

    private void symbols(Markers markers, Frame frame) {
        List<Point2D> places = new ArrayList<>();
        for (int i = 0; i < markers.points().size(); i++) {
            double x = frame.surfaceX(markers.points().x(i));
            double y = frame.surfaceY(markers.points().y(i));
            if (frame.contains(x, y)) {
                places.add(new Point2D.Double(x, y));
            }
        }
        pen.symbols(markers.symbol(), markers.ink(), places);
    }

    private void label(Labels.Placed label) {
        Rectangle2D box = label.box();
        Line2D leader = label.leader();
        if (leader != null) {
            double r = 1.7 * look.unit();
            pen.stroke(leader, LEADER);
            pen.fill(
                    new Ellipse2D.Double(leader.getX1() - r, leader.getY1() - r, 2 * r, 2 * r),
                    look.theme().colour(Ink.TEXT));
        }
        if (leader != null || label.owner() instanceof Signpost) {
            // A plate tells that the text is not about what lies beneath it.
            Shape plate = new RoundRectangle2D.Double(
                    box.getX(), box.getY(), box.getWidth(), box.getHeight(), 0.5 * look.em(), 0.5 * look.em());
            pen.blank(plate);
            pen.stroke(plate, PLATE);
        }
        pen.text(
                label.text(),
                look.small(),
                box.getCenterX(),
                box.getCenterY(),
                0.5,
                look.theme().colour(label.ink()));
    }
}
