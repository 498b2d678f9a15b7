package phaseatlas.plot;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The key above a plot, where it can cover no data. Entries flow into rows. A long key gets smaller text, and at last
 * counts the entries that it has no room for.
 *
 * @param look the plot's, with the text as small as it had to be
 */
record Legend(List<Entry> entries, int rows, Look look) {
    /** In text sizes. */
    private static final double ROW_HEIGHT = 1.4;

    private static final double SAMPLE_WIDTH = 1.9;
    private static final double SYMBOL_WIDTH = 0.8;
    /** In line widths. */
    private static final double NEXT_DASH = 2.5;

    private static final double GAP = 0.9;

    /** A point this part of an axis beyond its end may still be drawn. */
    private static final double ON_THE_FRAME = 0.01;

    /** Beyond this many characters, a name would push everything else off its row. */
    private static final int LONGEST_NAME = 60;
    /** Print stays legible at a smaller size than the screen does. */
    private static final List<Double> SCREEN_SCALES = List.of(1.0, 0.88);

    private static final List<Double> PRINT_SCALES = List.of(1.0, 0.85, 0.7);

    /** The samples are a line or an area, a symbol, or both. The entry that counts the rest has none, and no name. */
    record Entry(String name, List<Layer> samples, Lettering text, boolean hidden, Rectangle2D box) {}

    /** The key that fits the room, though it may always have one row. */
    static Legend of(Plot plot, Look look, Rectangle2D room) {
        Map<String, List<Layer>> samples = new LinkedHashMap<>();
        for (Layer layer : look.interactive() ? plot.layers() : plot.visibleLayers()) {
            if (!layer.name().isEmpty()) {
                List<Layer> known = samples.computeIfAbsent(layer.name(), name -> new ArrayList<>());
                if (known.stream().allMatch(other -> addsTo(other, layer))) {
                    known.add(layer instanceof Markers ? known.size() : 0, layer);
                }
            }
        }
        if (!look.interactive() && plot.space().isEmpty()) {
            // Paper cannot be panned to what lies off the axes.
            samples.keySet()
                    .retainAll(plot.layers().stream()
                            .filter(layer -> !isOff(layer, plot))
                            .map(Layer::name)
                            .collect(Collectors.toSet()));
        }
        Look small = look;
        for (double scale : look.interactive() ? SCREEN_SCALES : PRINT_SCALES) {
            small = new Look(look.theme(), scale * look.em(), look.interactive());
            Legend whole = flow(plot, samples, samples.size(), small, room);
            if (whole.fits(room)) {
                return whole;
            }
        }
        int rows = Math.max(1, (int) (room.getHeight() / (ROW_HEIGHT * small.em())));
        double foot = room.getY() + rows * ROW_HEIGHT * small.em();
        int count = (int) flow(plot, samples, samples.size(), small, room).entries.stream()
                .filter(entry -> entry.box.getCenterY() < foot)
                .count();
        Legend part = flow(plot, samples, count, small, room);
        while (!part.fits(room) && count > 0) {
            part = flow(plot, samples, --count, small, room);
        }
        return part;
    }

    /** Whether it lies wholly above or below the frame, or to one side. A layer without points is there for its entry. */
    private static boolean isOff(Layer layer, Plot plot) {
        List<Points> parts = layer instanceof Area area
                ? area.rings()
                : layer instanceof Curve curve
                        ? List.of(curve.points())
                        : layer instanceof Markers markers ? List.of(markers.points()) : List.of();
        return parts.stream().anyMatch(points -> points.size() > 0)
                && parts.stream()
                        .allMatch(points ->
                                isOff(plot.x(), points.size(), points::x) || isOff(plot.y(), points.size(), points::y));
    }

    private static boolean isOff(Axis axis, int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).allMatch(i -> axis.fraction(value.applyAsDouble(i)) < -ON_THE_FRAME)
                || IntStream.range(0, count).allMatch(i -> axis.fraction(value.applyAsDouble(i)) > 1 + ON_THE_FRAME);
    }

    /** An entry shows one line or area, one symbol, and that symbol's open twin. */
    private static boolean addsTo(Layer known, Layer next) {
        if (known instanceof Markers first && next instanceof Markers second) {
            return second.symbol() != first.symbol()
                    && second.symbol() == first.symbol().open();
        }
        return known instanceof Markers || next instanceof Markers;
    }

    private static Legend flow(Plot plot, Map<String, List<Layer>> samples, int count, Look look, Rectangle2D room) {
        List<String> names =
                new ArrayList<>(samples.keySet().stream().limit(count).toList());
        if (count < samples.size()) {
            names.add("");
        }
        List<Entry> entries = new ArrayList<>();
        double height = ROW_HEIGHT * look.em();
        double x = 0;
        int row = 0;
        for (String name : names) {
            List<Layer> own = samples.getOrDefault(name, List.of());
            double lead = (sampleWidth(own) + 0.4) * look.em();
            Lettering text = Lettering.within(
                    name.isEmpty()
                            ? "and " + (samples.size() - count) + " more"
                            : name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "…" : name,
                    (room.getWidth() - lead) / look.small());
            double span = lead + text.width() * look.small();
            if (x > 0 && x + span > room.getWidth()) {
                x = 0;
                row++;
            }
            Rectangle2D box = new Rectangle2D.Double(room.getX() + x, room.getY() + row * height, span, height);
            entries.add(new Entry(name, own, text, plot.hidden().contains(name), box));
            x += span + GAP * look.em();
        }
        return new Legend(entries, entries.isEmpty() ? 0 : row + 1, look);
    }

    double height() {
        return rows * ROW_HEIGHT * look.em();
    }

    private boolean fits(Rectangle2D room) {
        return rows <= 1 || height() <= room.getHeight();
    }

    private static double sampleWidth(List<Layer> samples) {
        if (samples.isEmpty()) {
            return 0;
        }
        // A symbol on the line must leave enough of its dashes to be seen.
        return samples.get(0) instanceof Markers || samples.get(0) instanceof Area || samples.get(0) instanceof Mesh
                ? Math.max(0.8, SYMBOL_WIDTH * symbols(samples))
                : lineWidth(samples.get(0)) + symbols(samples);
    }

    /** A whole period of its dashes and the start of the next, or a long dash would pass for a solid line. */
    private static double lineWidth(Layer line) {
        if (!(line instanceof Curve curve)) {
            return SAMPLE_WIDTH;
        }
        double period = curve.style().dash().lengths().stream()
                .mapToDouble(length -> length)
                .sum();
        return Math.max(SAMPLE_WIDTH, (period + NEXT_DASH) * curve.style().width() / Look.SCREEN_EM);
    }

    private static long symbols(List<Layer> samples) {
        return samples.stream().filter(Markers.class::isInstance).count();
    }

    void paint(Pen outer) {
        Pen pen = outer.in(look);
        for (Entry entry : entries) {
            double opacity = entry.hidden() ? 0.3 : 1;
            double y = entry.box().getCenterY();
            long symbolsToCome = symbols(entry.samples());
            for (Layer sample : entry.samples()) {
                double width =
                        sampleWidth(entry.samples()) - (sample instanceof Markers ? --symbolsToCome * SYMBOL_WIDTH : 0);
                paint(pen, sample, entry.box().getX(), y, width * look.em(), opacity);
            }
            pen.text(
                    entry.text(),
                    look.small(),
                    entry.box().getMaxX(),
                    y,
                    1,
                    look.theme().colour(Ink.TEXT, 0.85 * opacity));
        }
    }

    private void paint(Pen pen, Layer sample, double x, double y, double width, double opacity) {
        Shape line = new Line2D.Double(x, y, x + width, y);
        if (sample instanceof Curve curve) {
            pen.stroke(line, curve.style().opacity(opacity * curve.style().opacity()));
        } else if (sample instanceof Rule rule) {
            pen.stroke(line, rule.style().opacity(opacity * rule.style().opacity()));
        } else if (sample instanceof Markers markers) {
            Symbol symbol = switch (markers.symbol()) {
                case RING -> Symbol.CIRCLE;
                case HANDLE -> Symbol.DOT;
                default -> markers.symbol();
            };
            pen.symbol(symbol, markers.ink(), x + width - 0.4 * look.em(), y, opacity);
        } else if (sample instanceof Mesh mesh) {
            pen.fill(
                    new Rectangle2D.Double(x, y - width / 2, width, width),
                    look.theme().shaded(mesh, 0.35, 1.4 * opacity));
        } else if (sample instanceof Area area) {
            pen.cover(new Rectangle2D.Double(x, y - 0.4 * look.em(), width, 0.8 * look.em()), area, 1.5 * opacity);
        }
    }
}
