package phaseatlas.gui.controller;

import java.util.function.Consumer;
import javafx.application.Platform;
import phaseatlas.figure.MapPlot;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.service.AtlasService;

/** Gives a real pair's map its window, round the marker, as soon as its lines are known. */
public final class PairZoom {
    private PairZoom() {}

    public static void install(Explorer explorer, AtlasService atlases) {
        // Later, so that the change that calls for it has reached all who watch.
        Consumer<Object> check = changed -> Platform.runLater(() -> frame(explorer, atlases));
        atlases.tracedProperty().subscribe(check);
        explorer.movingProperty().subscribe(check);
        explorer.settingProperty()
                .map(now -> MapPlot.opensRoundMarker(now.mixture(), now.view()))
                .subscribe(check);
    }

    private static void frame(Explorer explorer, AtlasService atlases) {
        Mixture mixture = explorer.mixture();
        if (!due(explorer)) {
            return;
        }
        atlases.windowAround(mixture, window -> {
            if (!explorer.mixture().equals(mixture)) {
                frame(explorer, atlases);
            } else if (due(explorer)) {
                explorer.complete(explorer.setting().with(explorer.view().withWindow(window)));
            }
        });
    }

    private static boolean due(Explorer explorer) {
        return !explorer.moving() && MapPlot.opensRoundMarker(explorer.mixture(), explorer.view());
    }
}
