package phaseatlas.gui.controller;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import phaseatlas.atlas.BoundaryKind;
import phaseatlas.atlas.BoundaryPoint;
import phaseatlas.atlas.Window;
import phaseatlas.equilibrium.State;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Messages;
import phaseatlas.gui.service.AtlasService;
import phaseatlas.gui.service.Background;

/** Moves the marker along a boundary, and keeps the state that defines the boundary there. */
public final class BoundaryFollower {
    private final Explorer explorer;
    private final Editor editor;
    private final AtlasService atlases;
    private final Background lane;
    private final BooleanProperty enabled = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<Optional<OnBoundary>> boundary = new ReadOnlyObjectWrapper<>(Optional.empty());
    private boolean released;

    /** A mixture that lies on a line of that kind. */
    public record OnBoundary(BoundaryKind kind, Mixture mixture, Optional<State> state) {}

    public BoundaryFollower(Explorer explorer, Editor editor, AtlasService atlases, Messages messages) {
        this.explorer = explorer;
        this.editor = editor;
        this.atlases = atlases;
        lane = new Background("ride", messages::fail);
        explorer.mixtureProperty().subscribe(mixture -> {
            if (boundary.get().filter(on -> !on.mixture().equals(mixture)).isPresent()) {
                lane.cancel();
                boundary.set(Optional.empty());
            }
        });
    }

    /** Whether the marker snaps to lines. */
    public BooleanProperty enabledProperty() {
        return enabled;
    }

    /** Present for as long as the mixture is the one that was snapped. */
    public ReadOnlyObjectProperty<Optional<OnBoundary>> boundaryProperty() {
        return boundary.getReadOnlyProperty();
    }

    /** Puts the marker on the point of the line that is next to (ζ, λ), once that is solved. */
    public void snap(Editor.Pace pace, BoundaryKind kind, double zeta, double lambda) {
        Window window = explorer.view().window();
        released = false;
        atlases.tracedProperty()
                .get()
                .map(AtlasService.Traced::atlas)
                .ifPresent(atlas -> lane.<Optional<BoundaryPoint>>follow(
                        reporter -> atlas.snap(kind, zeta, lambda, window),
                        found -> found.filter(point -> atlas.mixture().sharesMapWith(explorer.mixture()))
                                .ifPresent(point -> arrive(pace, kind, point))));
    }

    /** Gets off the line, so that no point that is still being solved pulls the marker back. */
    public void leave() {
        lane.cancel();
    }

    /** Whether a point is still being solved. */
    public boolean busy() {
        return lane.busyProperty().get();
    }

    /** Ends a drag, after the last point of it has arrived. */
    public void release() {
        released = true;
        lane.whenIdle(() -> {
            if (released) {
                editor.release();
            }
        });
    }

    private void arrive(Editor.Pace pace, BoundaryKind kind, BoundaryPoint point) {
        editor.mixture(pace, mixture -> {
            Mixture there = MixtureParameters.onMap(mixture, point.zeta(), point.lambda());
            boundary.set(Optional.of(new OnBoundary(kind, there, Optional.ofNullable(point.state()))));
            return there;
        });
    }
}
