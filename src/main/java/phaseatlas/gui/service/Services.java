package phaseatlas.gui.service;

import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import phaseatlas.figure.DiagramPlot;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Plots;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Messages;

/** The explorer's calculations. Each watches the setting and keeps its result up to date. */
public record Services(
        DiagramService diagrams,
        SectionService sections,
        AtlasService atlases,
        MapService maps,
        GhostService ghosts,
        SeriesService series,
        SurfaceService surfaces) {
    /** The maps rest while {@code mapShown} is false. */
    public static Services of(Explorer explorer, Messages messages, ObservableValue<Boolean> mapShown) {
        Function<Panel, ObservableValue<Boolean>> shown = panel -> mapShown.flatMap(on -> explorer.settingProperty()
                .map(now -> on && Plots.panels(now.mixture(), now.view()).contains(panel)));
        ObservableValue<Boolean> plane = shown.apply(Panel.MAP);
        // First, so that its request is always the first to be made.
        DiagramService diagrams = new DiagramService(explorer, messages, DiagramPlot::solve);
        AtlasService atlases = new AtlasService(explorer, messages, plane);
        return new Services(
                diagrams,
                new SectionService(explorer, messages),
                atlases,
                new MapService(explorer, atlases, messages, plane),
                new GhostService(explorer, messages, plane),
                new SeriesService(explorer, messages, shown.apply(Panel.SERIES_MAP)),
                new SurfaceService(messages));
    }
}
