package phaseatlas.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds places for a plot's labels. No label covers another, a symbol or the frame; each takes the place that crosses
 * the fewest lines, and one that has no place is left out.
 */
final class Labels {
    /** Around a point, in order of preference: right above first. */
    private static final int[][] DIRECTIONS = {{1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {0, -1}, {1, 0}, {-1, 0}, {0, 1}};

    /** Along a curve's visible length, in order of preference. */
    private static final double[] STATIONS = {0.55, 0.7, 0.4, 0.85, 0.25, 0.1, 0.62, 0.47, 0.78, 0.33, 0.93};

    /** A curve this many text sizes from a label might be the one that it names. */
    private static final double MISTAKEN_WITHIN = 0.8;

    /** Points with more labels than this are a data set, which one legend entry names well enough. */
    private static final int MOST_PER_LAYER = 20;

    /** How far from its point a region's name is tried, in text sizes: first within the region, then with a leader. */
    private static final double[] SHIFTS = {0.3, 0.8, 1.4, 2.2, 3.2};

    private static final double[] LEADS = {1.8, 2.8, 4};
    /** Across the frame, in order of preference. */
    private static final double[] SIGNPOST_PLACES = {0.5, 0.65, 0.35, 0.8, 0.2};

    /** From the top or the foot of the frame, in text sizes. */
    private static final double[] CORNER_INSETS = {0.2, 1.8, 3.4};

    private final Frame frame;
    private final Look look;
    private final Clutter clutter;
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final List<Placed> placed = new ArrayList<>();

    /** A label's box, and the line that leads to it from what it names, if any. */
    record Placed(
            Layer owner,
            Lettering text,
            Ink ink,
            Rectangle2D box,
            @Nullable Line2D leader) {
        boolean touches(Rectangle2D spot) {
            return box.intersects(spot) || (leader != null && leader.intersects(spot));
        }
    }

    private Labels(List<Layer> layers, Frame frame, Look look) {
        this.frame = frame;
        this.look = look;
        clutter = new Clutter(layers, frame, look.em());
    }

    /** Places the labels of a plot's layers. */
    static List<Placed> place(List<Layer> layers, Frame frame, Look look, List<Rectangle2D> obstacles) {
        return placeOver(layers, List.of(), frame, look, obstacles);
    }

    /** The same for layers that lie over others. */
    static List<Placed> placeOver(
            List<Layer> layers, List<Layer> beneath, Frame frame, Look look, List<Rectangle2D> obstacles) {
        if (layers.stream().noneMatch(Labels::hasText)) {
            return List.of();
        }
        List<Layer> all = Stream.concat(beneath.stream(), layers.stream()).toList();
        Labels labels = new Labels(all, frame, look);
        labels.taken.addAll(obstacles);
        only(all, Markers.class).forEach(markers -> labels.taken.addAll(footprints(markers, frame, look)));
        only(layers, Signpost.class).forEach(labels::post);
        only(layers, CornerNote.class).forEach(labels::corner);
        List<Note> notes = only(layers, Note.class)
                .sorted(Comparator.comparingDouble(note -> -note.room()))
                .toList();
        List<Note> cramped = notes.stream().filter(note -> !labels.centre(note)).toList();
        only(layers, Markers.class).forEach(labels::label);
        cramped.forEach(labels::lead);
        only(layers, Curve.class)
                .map(Curve::label)
                .filter(label -> !label.isEmpty())
                .distinct()
                .forEach(label -> labels.label(label, layers));
        return labels.placed;
    }

    private static boolean hasText(Layer layer) {
        return layer instanceof Note
                || layer instanceof CornerNote
                || layer instanceof Signpost
                || (layer instanceof Markers markers && !markers.label().isEmpty())
                || (layer instanceof Curve curve && !curve.label().isEmpty());
    }

    private static <T> Stream<T> only(List<Layer> layers, Class<T> kind) {
        return layers.stream().filter(kind::isInstance).map(kind::cast);
    }

    /** What each symbol covers. On screen a handle has a glow of twice its size. */
    static List<Rectangle2D> footprints(Markers markers, Frame frame, Look look) {
        double radius = markers.symbol().radius(look.unit())
                * (markers.symbol() == Symbol.HANDLE && look.interactive() ? 2 : 1);
        List<Rectangle2D> boxes = new ArrayList<>();
        for (int i = 0; i < markers.points().size(); i++) {
            double x = frame.surfaceX(markers.points().x(i));
            double y = frame.surfaceY(markers.points().y(i));
            if (frame.contains(x, y)) {
                boxes.add(new Rectangle2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
            }
        }
        return boxes;
    }

    private void post(Signpost signpost) {
        double fraction = frame.y().fraction(signpost.y());
        if (fraction >= 0 && fraction <= 1) {
            return;
        }
        boolean above = fraction > 1;
        Lettering text = Lettering.within((above ? "↑ " : "↓ ") + signpost.text(), frame.width() / look.small() - 2);
        List<Rectangle2D> boxes = new ArrayList<>();
        for (int row = 0; row < 2; row++) {
            double inset = (0.9 + 1.5 * row) * look.em();
            for (double across : SIGNPOST_PLACES) {
                Point2D at = new Point2D.Double(
                        frame.left() + across * frame.width(), above ? frame.top() + inset : frame.bottom() - inset);
                boxes.add(plate(box(text, at, 0, 0, 0)));
            }
        }
        settle(signpost, text, Ink.TEXT, boxes);
    }

    private void corner(CornerNote note) {
        Lettering text = Lettering.of(note.text());
        List<Rectangle2D> boxes = new ArrayList<>();
        for (double inset : CORNER_INSETS) {
            for (int down : new int[] {1, -1}) {
                for (int right : new int[] {-1, 1}) {
                    Point2D at = new Point2D.Double(
                            right > 0 ? frame.left() : frame.right(),
                            down > 0 ? frame.top() + inset * look.em() : frame.bottom() - inset * look.em());
                    boxes.add(box(text, at, right, down, 0.8 * look.em()));
                }
            }
        }
        settle(note, text, Ink.TEXT, boxes);
    }

    private boolean centre(Note note) {
        Lettering text = Lettering.strong(note.text());
        Point2D at = surface(note.x(), note.y());
        Predicate<Rectangle2D> inside =
                note.region().isEmpty() ? box -> true : Paths.area(note.region(), frame)::contains;
        List<Rectangle2D> boxes = new ArrayList<>(List.of(box(text, at, 0, 0, 0)));
        for (double shift : SHIFTS) {
            boxes.addAll(around(text, at, shift * look.em()));
        }
        // An outline can have thousands of corners, so it is asked last and as seldom as may be.
        Optional<Rectangle2D> best = free(boxes).filter(inside).findFirst();
        best.ifPresent(box -> keep(new Placed(note, text, note.ink(), box, null)));
        return best.isPresent();
    }

    private void lead(Note note) {
        Lettering text = Lettering.strong(note.text());
        if (placed.stream()
                .anyMatch(
                        label -> label.leader() == null && label.text().plain().equals(text.plain()))) {
            return;
        }
        anchor(note).ifPresent(at -> {
            List<Rectangle2D> boxes = new ArrayList<>();
            for (double lead : LEADS) {
                around(text, at, lead * look.em()).forEach(box -> boxes.add(plate(box)));
            }
            free(boxes)
                    .map(box -> new Placed(
                            note,
                            text,
                            note.ink(),
                            box,
                            new Line2D.Double(
                                    at.getX(),
                                    at.getY(),
                                    Math.max(box.getMinX(), Math.min(box.getMaxX(), at.getX())),
                                    Math.max(box.getMinY(), Math.min(box.getMaxY(), at.getY())))))
                    .filter(label -> taken.stream().noneMatch(label::touches))
                    .findFirst()
                    .ifPresent(this::keep);
        });
    }

    /** The point of the region that is nearest to the note's own and lies under nothing. */
    private Optional<Point2D> anchor(Note note) {
        Point2D own = surface(note.x(), note.y());
        Path2D region = Paths.area(note.region(), frame);
        for (double radius = 0; radius <= 2 * look.em(); radius += look.em() / 2) {
            // Finely, since the region may be a sliver.
            for (int turn = 0; turn < (radius == 0 ? 1 : 72); turn++) {
                double angle = Math.toRadians(5 * turn);
                Point2D at = new Point2D.Double(
                        own.getX() + radius * Math.cos(angle), own.getY() + radius * Math.sin(angle));
                if (frame.contains(at.getX(), at.getY())
                        && taken.stream().noneMatch(box -> box.contains(at))
                        && (radius == 0 || region.contains(at))) {
                    return Optional.of(at);
                }
            }
        }
        return Optional.empty();
    }

    private void label(Markers markers) {
        int count = markers.label().isEmpty()
                ? 0
                : Math.min(MOST_PER_LAYER, markers.points().size());
        for (int i = 0; i < count; i++) {
            Point2D at = surface(markers.points().x(i), markers.points().y(i));
            if (frame.contains(at.getX(), at.getY())) {
                Lettering text = Lettering.of(markers.label());
                double gap = markers.symbol().radius(look.unit()) + 0.1 * look.em();
                List<Rectangle2D> boxes = around(text, at, gap);
                boxes.addAll(around(text, at, 2.2 * gap));
                settle(markers, text, markers.ink(), boxes);
            }
        }
    }

    /** Curves that share a label need it once, where it is least likely to be taken for another curve's. */
    private void label(String label, List<Layer> layers) {
        Map<Boolean, List<Curve>> curves = only(layers, Curve.class)
                .collect(Collectors.partitioningBy(curve -> curve.label().equals(label)));
        List<Curve> own = curves.getOrDefault(true, List.of());
        Clutter others = new Clutter(List.copyOf(curves.getOrDefault(false, List.of())), frame, look.em());
        Lettering text = Lettering.of(label);
        double reach = MISTAKEN_WITHIN * look.em();
        List<Rectangle2D> boxes = own.stream()
                .flatMap(curve -> beside(curve, text).stream())
                .map(box -> Map.entry(
                        box,
                        others.within(new Rectangle2D.Double(
                                box.getX() - reach,
                                box.getY() - reach,
                                box.getWidth() + 2 * reach,
                                box.getHeight() + 2 * reach))))
                // A doubtful label is worse than none, if the legend names the curve.
                .filter(box -> box.getValue() == 0 || own.get(0).name().isEmpty())
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        settle(own.get(0), text, own.get(0).style().ink(), boxes);
    }

    private List<Rectangle2D> beside(Curve curve, Lettering text) {
        List<Point2D> along = new ArrayList<>();
        double[] sinceLast = {0};
        Paths.visible(curve.points(), frame, (x1, y1, x2, y2) -> {
            double length = Math.hypot(x2 - x1, y2 - y1);
            for (sinceLast[0] += length; sinceLast[0] > look.em(); sinceLast[0] -= look.em()) {
                double back = (sinceLast[0] - look.em()) / length;
                along.add(new Point2D.Double(x2 - back * (x2 - x1), y2 - back * (y2 - y1)));
            }
        });
        List<Rectangle2D> boxes = new ArrayList<>();
        for (double station : along.size() > 1 ? STATIONS : new double[0]) {
            boxes.addAll(around(text, along.get((int) (station * along.size())), 0.3 * look.em()));
        }
        return boxes;
    }

    private void settle(Layer owner, Lettering text, Ink ink, List<Rectangle2D> boxes) {
        free(boxes).findFirst().ifPresent(box -> keep(new Placed(owner, text, ink, box, null)));
    }

    /** The boxes that cover nothing but lines, those with the fewest first. */
    private Stream<Rectangle2D> free(List<Rectangle2D> boxes) {
        return boxes.stream()
                .filter(box -> frame.box(0).contains(box) && taken.stream().noneMatch(box::intersects))
                .map(box -> Map.entry(box, clutter.within(box)))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private void keep(Placed label) {
        taken.add(label.box());
        placed.add(label);
    }

    private Rectangle2D plate(Rectangle2D box) {
        double margin = 0.12 * look.em();
        return new Rectangle2D.Double(
                box.getX() - 2 * margin,
                box.getY() - margin,
                box.getWidth() + 4 * margin,
                box.getHeight() + 2 * margin);
    }

    private List<Rectangle2D> around(Lettering text, Point2D at, double gap) {
        List<Rectangle2D> boxes = new ArrayList<>();
        for (int[] direction : DIRECTIONS) {
            boxes.add(box(text, at, direction[0], direction[1], gap));
        }
        return boxes;
    }

    private Rectangle2D box(Lettering text, Point2D at, int right, int down, double gap) {
        double width = (text.width() + 0.2) * look.small();
        double height = 1.1 * look.small();
        double rise = right == 0 ? gap : gap / 2;
        return new Rectangle2D.Double(
                at.getX() + right * (gap + width / 2) - width / 2,
                at.getY() + down * (rise + height / 2) - height / 2,
                width,
                height);
    }

    private Point2D surface(double x, double y) {
        return new Point2D.Double(frame.surfaceX(x), frame.surfaceY(y));
    }
}
