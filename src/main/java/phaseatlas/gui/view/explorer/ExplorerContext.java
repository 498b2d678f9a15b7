package phaseatlas.gui.view.explorer;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import phaseatlas.atlas.BoundaryKind;
import phaseatlas.equilibrium.State;
import phaseatlas.figure.View;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.controller.BoundaryFollower;
import phaseatlas.gui.controller.ClosedLoopZoom;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.PairZoom;
import phaseatlas.gui.controller.Player;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.service.Services;
import phaseatlas.gui.view.AppContext;

/**
 * What the explorer's panes share.
 *
 * @param hovered the phases under the pointer, which every plot marks
 * @param mapShown whether the map is on the screen. It computes nothing while it is not
 * @param illustrated the line whose entry in the map's legend is under the pointer
 * @param touched the ids of the sliders that have been moved in this document
 */
public record ExplorerContext(
        AppContext app,
        Services services,
        Player player,
        BoundaryFollower follower,
        ObjectProperty<List<State>> hovered,
        BooleanProperty mapShown,
        ObjectProperty<Optional<BoundaryKind>> illustrated,
        ObservableSet<String> touched) {
    public static ExplorerContext of(AppContext app) {
        BooleanProperty mapShown = new SimpleBooleanProperty();
        Services services = Services.of(app.explorer(), app.messages(), mapShown);
        ClosedLoopZoom.install(app.explorer(), services.atlases());
        PairZoom.install(app.explorer(), services.atlases());
        return new ExplorerContext(
                app,
                services,
                new Player(app.explorer(), app.editor()),
                new BoundaryFollower(app.explorer(), app.editor(), services.atlases(), app.messages()),
                new SimpleObjectProperty<>(List.of()),
                mapShown,
                new SimpleObjectProperty<>(Optional.empty()),
                FXCollections.observableSet());
    }

    Explorer explorer() {
        return app.explorer();
    }

    Editor editor() {
        return app.editor();
    }

    Mixture mixture() {
        return app.explorer().mixture();
    }

    View view() {
        return app.explorer().view();
    }

    /** Runs the refresh now, and whenever one of the causes changes. */
    static void watch(Runnable refresh, ObservableValue<?>... causes) {
        for (ObservableValue<?> cause : causes) {
            cause.addListener((observable, before, now) -> refresh.run());
        }
        refresh.run();
    }
}
