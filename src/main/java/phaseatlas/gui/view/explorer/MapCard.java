package phaseatlas.gui.view.explorer;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.control.ButtonBase;
import org.kordamp.ikonli.feather.Feather;
import phaseatlas.atlas.GlobalMap;
import phaseatlas.atlas.SeriesMap;
import phaseatlas.atlas.Window;
import phaseatlas.figure.Captions;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.MapPlot;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Plots;
import phaseatlas.gui.service.MapService;
import phaseatlas.gui.service.Services;
import phaseatlas.gui.view.Card;
import phaseatlas.gui.view.Warnings;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.control.Subtitle;
import phaseatlas.plot.Bounds;
import phaseatlas.plot.Curve;
import phaseatlas.plot.Dash;
import phaseatlas.plot.Ink;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Points;
import phaseatlas.plot.Style;

/** The λ–ζ map or the map over M̄ and variance, with the marker. */
final class MapCard {

    private static final Style PATH = new Style(Ink.TEXT, Dash.SOLID, 2.5, 0.35);

    private final ExplorerContext context;
    private final PanelPane plot;
    private final MapTool tool;
    private final MarkupText title = MarkupText.line("", "card-title");
    private final Subtitle family = new Subtitle();
    private final Warnings warnings;
    private final Card card;

    MapCard(ExplorerContext context, ExplorerActions actions) {
        this.context = context;
        Services services = context.services();
        plot = new PanelPane(context, "map", this::panel);
        tool = new MapTool(context, plot.pane(), this::panel, actions.drawingPath);
        plot.pane().setTool(tool);
        plot.pane().setAccessibleText("Map. The arrow keys move the marker");
        family.setId("map-family");
        warnings = new Warnings(plot.pane());
        ButtonBase closedLoop = Commands.button(actions.closedLoop, "");
        ButtonBase allLines = Commands.button(actions.allLines, "");
        ButtonBase roundMarker = Commands.button("Zoom to the pair (0)", Feather.CROSSHAIR, plot::reset);
        allLines.setId("all-lines");
        ButtonBase specialPoints =
                Commands.menuButton("Special points", Feather.LIST, () -> SpecialPoints.items(context));
        specialPoints.setId("special-points");
        card = new Card(title, MapDefinition.beneath(warnings, context))
                .headed(family)
                .withTools(
                        closedLoop,
                        allLines,
                        roundMarker,
                        specialPoints,
                        Commands.button(actions.ride, ""),
                        Commands.button(actions.drawPath, ""),
                        Commands.button(actions.seriesAxes, ""),
                        plot.pane().limitsButton(),
                        Commands.button("Show the whole map", Feather.HOME, this::showAll))
                .showingProgressOf(services.atlases().lane())
                .showingProgressOf(services.maps().lane())
                .showingProgressOf(services.ghosts().lane())
                .showingProgressOf(services.series().lane());
        context.explorer()
                .mixtureProperty()
                .map(mixture -> mixture.substances().isEmpty())
                .subscribe(modelFluids -> {
                    card.offer(closedLoop, modelFluids);
                    card.offer(allLines, !modelFluids);
                    card.offer(roundMarker, !modelFluids);
                });
        ExplorerContext.watch(
                this::refresh,
                context.mapShown(),
                context.explorer().viewProperty(),
                context.explorer().settingProperty().map(setting -> panel()),
                services.maps().shownProperty(),
                services.ghosts().ghostsProperty(),
                services.series().mapProperty(),
                context.app().overlays().revisionProperty());
        ExplorerContext.watch(
                this::refreshMarker,
                context.explorer().settingProperty(),
                context.player().pathProperty(),
                tool.sketchProperty());
    }

    Card card() {
        return card;
    }

    private Panel panel() {
        return Plots.panels(context.mixture(), context.view()).get(0);
    }

    private void showAll() {
        if (panel() == Panel.MAP && !context.mixture().substances().isEmpty()) {
            plot.zoom(MapPlot.bounds(Window.FULL), false);
        } else {
            plot.reset();
        }
    }

    private void refresh() {
        if (!context.mapShown().get()) {
            return;
        }
        Plot shown = panel() == Panel.MAP ? map() : seriesMap();
        title.set(panel().title());
        plot.show(shown.plus(List.of(PanelPane.entry(MapPlot.marker(panel(), context.mixture(), context.view())))));
        warnings.show(context.services()
                .maps()
                .shownProperty()
                .get()
                .filter(map -> panel() == Panel.MAP)
                .map(map -> map.map().warnings())
                .orElse(List.of()));
        refreshMarker();
    }

    private Plot map() {
        GlobalMap empty = new GlobalMap(context.mixture(), context.view().window(), List.of(), List.of(), List.of());
        MapService.Shown shown = context.services()
                .maps()
                .shownProperty()
                .get()
                .orElse(new MapService.Shown(empty, List.of(), List.of()));
        return MapPlot.of(
                        shown.map(),
                        shown.stretches(),
                        shown.regionsFor(
                                context.mixture(), context.app().explorer().moving()),
                        context.services().ghosts().ghostsProperty().get(),
                        context.view())
                .within(MapPlot.bounds(context.view().window()));
    }

    private Plot seriesMap() {
        Bounds bounds = Plots.seriesBounds(context.mixture(), context.view());
        SeriesMap empty =
                new SeriesMap(context.mixture(), bounds.xFrom(), bounds.xTo(), bounds.yFrom(), bounds.yTo(), List.of());
        return MapPlot.of(context.services().series().mapProperty().get().orElse(empty), context.view())
                .within(bounds);
    }

    private void refreshMarker() {
        List<Point2D> sketch = tool.sketchProperty().get();
        List<Point2D> path = sketch.isEmpty() ? context.player().pathProperty().get() : sketch;
        // The map's own mixture may be another with the same lines, so the live one is named.
        family.set(
                panel() == Panel.MAP
                        ? Captions.family(
                                context.mixture(),
                                context.view().get(Inputs.GHOST).stream().toList())
                        : MapPlot.seriesTitle(context.mixture()));
        Layer marker = tool.marker();
        plot.overlay(
                path.isEmpty() || panel() != Panel.MAP
                        ? List.of(marker)
                        : List.of(new Curve("", PATH, Points.of(path, Point2D::getX, Point2D::getY)), marker));
        plot.pane()
                .setOutdated(
                        panel() == Panel.MAP
                                ? context.services().maps().outdated()
                                : context.services().series().outdated());
    }
}
