package phaseatlas.plot;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the parts of a plot lie on the drawing surface. */
public final class Layout {
    /** Margins in text sizes. The left one is fixed for usual labels, so that zooming does not shift the frame. */
    private static final double LEFT = 4.2;

    private static final double RIGHT = 1.2;
    /** A box in space has labels on either side. */
    private static final double RIGHT_IN_SPACE = 3.4;

    private static final double TOP = 0.5;
    private static final double BOTTOM = 3.2;
    static final double TITLE_LINE = 1.3;
    private static final int TITLE_LINES = 3;
    /** The most of a plot's height that its legend takes. On screen, a menu has the entries that are left out. */
    private static final double LEGEND_ON_SCREEN = 0.22;

    private static final double LEGEND_IN_PRINT = 0.3;

    private final Plot plot;
    private final Look look;
    private final Rectangle2D box;
    private final List<Lettering> title;
    private final boolean legendShown;
    private final Legend legend;
    private final double header;
    private final Frame frame;
    private final Optional<Frame> magnifier;
    private final Optional<Scene> scene;
    private final List<Markers> avoided;
    private @Nullable List<Labels.Placed> labels;

    /**
     * Lays the plot out in the box.
     *
     * @param leastHeader the room kept for title and legend, so that frames stay put or line up while those differ
     * @param avoided marks that will be drawn over the plot, which its labels keep clear of
     */
    Layout(Plot plot, Look look, Rectangle2D box, double leastHeader, List<Markers> avoided, boolean legendShown) {
        this.legendShown = legendShown;
        this.plot = plot;
        this.look = look;
        this.box = box;
        this.avoided = avoided;
        double em = look.em();
        title = plot.title().isEmpty()
                ? List.of()
                : Lettering.wrapped(plot.title(), box.getWidth() / em - LEFT - RIGHT / 2, TITLE_LINES);
        double titleHeight = title.isEmpty() ? 0 : em * (TITLE_LINE * title.size() + 0.3);
        Legend aligned = legend(LEFT, titleHeight);
        Legend wide = aligned.rows() <= 1 && aligned.look().equals(look) ? aligned : legend(1, titleHeight);
        legend = wide.rows() < aligned.rows() || !aligned.look().equals(look) ? wide : aligned;
        header = titleHeight + legend.height();
        double top = box.getY() + 1.5 * TOP * em + Math.max(leastHeader, header);
        double height = Math.max(em, box.getMaxY() - BOTTOM * em - top);
        double widestLabel = Ticks.of(plot.y(), height / look.small(), false).stream()
                .mapToDouble(tick -> Lettering.of(tick.label()).width() * look.small())
                .max()
                .orElse(0);
        double left = box.getX() + Math.max(LEFT * em, widestLabel + 2.2 * em);
        Rectangle2D room = new Rectangle2D.Double(
                left,
                top + TOP * em,
                Math.max(em, box.getMaxX() - RIGHT_IN_SPACE * em - left),
                Math.max(em, height - TOP * em));
        scene = plot.space().map(space -> new Scene(plot, space, room, look));
        frame = scene.isPresent()
                ? Scene.frame(new Rectangle2D.Double(
                        left - em, top - TOP * em, room.getWidth() + RIGHT_IN_SPACE * em, height + em))
                : new Frame(plot.x(), plot.y(), left, top, Math.max(em, box.getMaxX() - RIGHT * em - left), height);
        magnifier = plot.magnified().map(bounds -> Magnifier.place(plot, bounds, frame, em));
    }

    private Legend legend(double indent, double titleHeight) {
        return !legendShown
                ? new Legend(List.of(), 0, look)
                : Legend.of(
                        plot,
                        look,
                        new Rectangle2D.Double(
                                box.getX() + indent * look.em(),
                                box.getY() + TOP / 2 * look.em() + titleHeight,
                                box.getWidth() - (indent + RIGHT / 2) * look.em(),
                                box.getHeight() * (look.interactive() ? LEGEND_ON_SCREEN : LEGEND_IN_PRINT)));
    }

    public Plot plot() {
        return plot;
    }

    public Frame frame() {
        return frame;
    }

    /** Present for a plot in space, whose frame is then only the room that it is drawn in. */
    public Optional<Scene> scene() {
        return scene;
    }

    /** What is drawn flat in the frame. */
    List<Layer> layers() {
        return scene.map(seen -> seen.shown).orElseGet(plot::visibleLayers);
    }

    /** The frame that shows at this point: the magnifier's or the plot's own. */
    public Frame frameAt(double x, double y) {
        return magnifier.filter(inset -> inset.contains(x, y)).orElse(frame);
    }

    /** The height that title and legend need. */
    public double header() {
        return header;
    }

    /** The name of the legend's entry at this point. It is empty for the one that counts those left out. */
    public Optional<String> legendAt(double x, double y) {
        return legend.entries().stream()
                .filter(entry -> entry.box().contains(x, y))
                .map(Legend.Entry::name)
                .findFirst();
    }

    public Optional<Signpost> signpostAt(double x, double y) {
        return labels().stream()
                .filter(label -> label.box().contains(x, y))
                .flatMap(label -> label.owner() instanceof Signpost signpost ? Stream.of(signpost) : Stream.empty())
                .findFirst();
    }

    /** The handles among these layers that would cover a label. */
    public List<Markers> handlesOverLabels(List<Layer> overlay) {
        return overlay.stream()
                .flatMap(layer -> layer instanceof Markers markers && markers.symbol() == Symbol.HANDLE
                        ? Stream.of(markers)
                        : Stream.empty())
                .filter(handle -> Labels.footprints(handle, frame, look).stream()
                        .anyMatch(spot -> labels().stream().anyMatch(label -> label.touches(spot))))
                .toList();
    }

    synchronized List<Labels.Placed> labels() {
        if (labels == null) {
            List<Rectangle2D> obstacles = new ArrayList<>(covered());
            scene.ifPresent(seen -> obstacles.addAll(seen.axes.covered()));
            avoided.forEach(markers -> obstacles.addAll(Labels.footprints(markers, frame, look)));
            // A title, or on screen the plot's card, says what a corner note would. In a journal the caption says what
            // lies off the axes.
            boolean bare = !look.interactive() && plot.title().isBlank();
            List<Layer> labelled = layers().stream()
                    .filter(layer -> bare ? !(layer instanceof Signpost) : !(layer instanceof CornerNote))
                    .toList();
            labels = Labels.place(labelled, frame, look, obstacles);
        }
        return labels;
    }

    /** What the magnifier hides. */
    List<Rectangle2D> covered() {
        return magnifier.map(inset -> Magnifier.withLabels(inset, look.em())).stream()
                .toList();
    }

    Rectangle2D box() {
        return box;
    }

    List<Lettering> title() {
        return title;
    }

    double titleLeft() {
        return box.getX() + LEFT * look.em();
    }

    Legend legend() {
        return legend;
    }

    Optional<Frame> magnifier() {
        return magnifier;
    }
}
