package phaseatlas.gui.view.explorer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import phaseatlas.atlas.BoundaryKind;
import phaseatlas.atlas.Region;
import phaseatlas.atlas.SeriesMap;
import phaseatlas.atlas.SpecialPoint;
import phaseatlas.figure.BoundaryExamples;
import phaseatlas.figure.MapPlot;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Pin;
import phaseatlas.figure.Plots;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.MixtureParameters;
import phaseatlas.gui.model.Span;
import phaseatlas.gui.service.Services;
import phaseatlas.gui.view.plot.PlotPane;
import phaseatlas.gui.view.plot.Pointer;
import phaseatlas.gui.view.plot.Tool;
import phaseatlas.plot.Bounds;
import phaseatlas.plot.Frame;
import phaseatlas.plot.Hit;
import phaseatlas.plot.Ink;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Markers;
import phaseatlas.plot.Numerals;
import phaseatlas.plot.Points;
import phaseatlas.plot.Symbol;

/** The hand on a map: it drags the marker, rides a boundary or draws a path to play. */
final class MapTool implements Tool {
    /** In pixels: how near the marker can be picked up, how near a line catches it, and how far pulls it off again. */
    private static final double GRIP = 16;

    private static final double CATCH = 14;
    private static final double LET_GO = 45;

    /** The pixels between the points of a path, which are even so that it plays at a steady speed. */
    private static final double PATH_STEP = 3;

    private final ExplorerContext context;
    private final PlotPane pane;
    private final Supplier<Panel> panel;
    private final BooleanProperty drawing;
    private final ReadOnlyObjectWrapper<List<Point2D>> sketch = new ReadOnlyObjectWrapper<>(List.of());

    MapTool(ExplorerContext context, PlotPane pane, Supplier<Panel> panel, BooleanProperty drawing) {
        this.context = context;
        this.pane = pane;
        this.panel = panel;
        this.drawing = drawing;
    }

    /** The path that is being drawn. */
    ReadOnlyObjectProperty<List<Point2D>> sketchProperty() {
        return sketch.getReadOnlyProperty();
    }

    @Override
    public Optional<Cursor> grabs(Pointer pointer) {
        if (sketching()) {
            return Optional.of(Cursor.CROSSHAIR);
        }
        return Optional.of(Cursor.MOVE)
                .filter(cursor -> marker(pointer.frame()).distance(pointer.surfaceX(), pointer.surfaceY()) < GRIP);
    }

    @Override
    public void drag(Pointer pointer) {
        if (sketching()) {
            extendSketch(pointer);
        } else {
            move(Editor.Pace.DRAG, pointer);
        }
    }

    @Override
    public void release() {
        if (sketching()) {
            drawing.set(false);
            context.player().play(sketch.get());
            sketch.set(List.of());
        } else {
            context.follower().release();
        }
    }

    @Override
    public boolean click(Pointer pointer) {
        pointer.hit()
                .flatMap(hit -> hit.source(SpecialPoint.class))
                .ifPresentOrElse(point -> SpecialPoints.go(context, point), () -> move(Editor.Pace.STEP, pointer));
        return true;
    }

    @Override
    public boolean nudge(Frame frame, double right, double down) {
        Point2D to = marker(frame).add(right, down);
        pane.plot().ifPresent(plot -> move(Editor.Pace.NUDGE, new Pointer(plot, frame, to.getX(), to.getY())));
        return true;
    }

    @Override
    public Optional<String> explain(String entry) {
        return LegendWords.meaning(entry, context.explorer().setting());
    }

    @Override
    public String describe(Pointer pointer) {
        if (grabs(pointer).isPresent()) {
            return "";
        }
        Optional<Hit> hit = pointer.hit();
        String place = pointer.coordinates();
        return hit.flatMap(on -> on.source(SpecialPoint.class))
                .map(point -> point.kind().title() + "\n$ζ$ = " + Numerals.significant(point.zeta(), 6) + "    $λ$ = "
                        + Numerals.significant(point.lambda(), 6))
                .or(() -> hit.filter(on -> on.source(Pin.class).isPresent())
                        .map(on -> on.layer().name() + "\n" + place))
                .or(() -> hit.flatMap(on -> kind(on.layer()))
                        .map(kind ->
                                kind.title() + " line. " + TypeWords.meaning(kind, context.mixture()) + "\n" + place))
                .or(() -> regionAt(pointer)
                        .filter(any -> hit.isEmpty())
                        .map(region -> TypeWords.ofRegion(region, context.mixture()) + "\n" + place))
                .orElseGet(pointer::describe);
    }

    @Override
    public boolean illustrate(Optional<String> entry) {
        context.illustrated()
                .set(entry.flatMap(name -> MapPlot.kind(name, context.mixture()))
                        .filter(BoundaryExamples::has));
        return context.illustrated().get().isPresent();
    }

    private Optional<Region> regionAt(Pointer pointer) {
        Services services = context.services();
        Optional<List<Region>> regions = panel.get() == Panel.MAP
                ? services.maps().shownProperty().get().map(map -> map.regionsFor(context.mixture(), false))
                : services.series().mapProperty().get().map(SeriesMap::regions);
        return regions.orElse(List.of()).stream()
                .filter(region -> !region.provisional() && MapPlot.contains(region, pointer.x(), pointer.y()))
                .findFirst();
    }

    /** The marker. One that is off the map waits at the edge as a ring, from where it can be fetched. */
    Markers marker() {
        Markers exact = MapPlot.marker(panel.get(), context.mixture(), context.view());
        Bounds map = panel.get() == Panel.MAP
                ? MapPlot.bounds(context.view().window())
                : Plots.seriesBounds(context.mixture(), context.view());
        double x = exact.points().x(0);
        double y = exact.points().y(0);
        Points edge =
                Points.of(Math.max(map.xFrom(), Math.min(map.xTo(), x)), Math.max(map.yFrom(), Math.min(map.yTo(), y)));
        return map.contains(x, y) ? exact : new Markers("", Symbol.RING, Ink.TEXT, edge, "the mixture is off the map");
    }

    private boolean sketching() {
        return drawing.get() && panel.get() == Panel.MAP;
    }

    private Point2D marker(Frame frame) {
        Points at = marker().points();
        return new Point2D(frame.surfaceX(at.x(0)), frame.surfaceY(at.y(0)));
    }

    private void move(Editor.Pace pace, Pointer pointer) {
        Frame frame = pointer.frame();
        double across = new Span(frame.x().from(), frame.x().to(), false).round(pointer.x());
        double up =
                Math.min(frame.y().to(), new Span(frame.y().from(), frame.y().to(), false).round(pointer.y()));
        if (panel.get() == Panel.SERIES_MAP) {
            context.editor().mixture(pace, mixture -> MixtureParameters.onSeriesMap(mixture, across, up));
            return;
        }
        Optional<BoundaryKind> line =
                context.follower().enabledProperty().get() ? lineToRide(pointer) : Optional.empty();
        if (line.isPresent()) {
            context.follower().snap(pace, line.get(), pointer.x(), pointer.y());
        } else {
            context.follower().leave();
            context.editor().mixture(pace, mixture -> MixtureParameters.onMap(mixture, across, up));
        }
    }

    /** The line being ridden keeps the marker through crossings with others. */
    private Optional<BoundaryKind> lineToRide(Pointer pointer) {
        return context.follower()
                .boundaryProperty()
                .get()
                .filter(boundary -> context.explorer().moving()
                        || marker(pointer.frame()).distance(pointer.surfaceX(), pointer.surfaceY()) < GRIP)
                .flatMap(boundary -> nearest(pointer, boundary.kind()::equals, LET_GO))
                .or(() -> nearest(pointer, kind -> true, CATCH));
    }

    private Optional<BoundaryKind> nearest(Pointer pointer, Predicate<BoundaryKind> wanted, double reach) {
        List<Layer> lines = pointer.plot().visibleLayers().stream()
                .filter(layer -> kind(layer).filter(wanted).isPresent())
                .toList();
        return Hit.find(lines, pointer.frame(), pointer.surfaceX(), pointer.surfaceY(), reach)
                .flatMap(hit -> kind(hit.layer()));
    }

    private Optional<BoundaryKind> kind(Layer layer) {
        return MapPlot.kind(layer.name(), context.mixture());
    }

    private void extendSketch(Pointer pointer) {
        Frame frame = pointer.frame();
        List<Point2D> points =
                new ArrayList<>(sketch.get().isEmpty() ? List.of(new Point2D(pointer.x(), pointer.y())) : sketch.get());
        Point2D last = points.get(points.size() - 1);
        Point2D end = new Point2D(pointer.x(), pointer.y());
        double pixels = Math.hypot(
                frame.surfaceX(end.getX()) - frame.surfaceX(last.getX()),
                frame.surfaceY(end.getY()) - frame.surfaceY(last.getY()));
        for (int i = 1; i * PATH_STEP <= pixels; i++) {
            points.add(last.interpolate(end, i * PATH_STEP / pixels));
        }
        sketch.set(points);
    }
}
