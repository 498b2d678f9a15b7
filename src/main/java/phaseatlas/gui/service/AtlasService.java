package phaseatlas.gui.service;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import phaseatlas.atlas.Atlas;
import phaseatlas.atlas.Window;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Messages;

/** Keeps the boundary lines of the live mixture's family: moved along while a slider moves, traced afresh when it rests. */
public final class AtlasService {
    /** A hand that has been still this long is resting, even with the button held. */
    private static final Duration REST = Duration.millis(180);

    private static final int REMEMBERED = 6;

    private final Explorer explorer;
    private final Background lane;
    private final Background framing;
    private final PauseTransition rest = new PauseTransition(REST);
    private final ReadOnlyObjectWrapper<Optional<Traced>> traced = new ReadOnlyObjectWrapper<>(Optional.empty());
    /** The latest complete atlases, newest first, so that undo and a change back of model are instant. */
    private final Deque<Traced> recent = new ArrayDeque<>();

    private Mixture requested;
    private boolean following;

    /**
     * An atlas with the window around its closed-loop region.
     *
     * @param complete false for lines that were only moved along, among which new ones may be missing
     */
    public record Traced(Atlas atlas, boolean complete, Optional<Window> closedLoop) {
        private static Optional<Traced> of(Atlas atlas, boolean complete) {
            return Optional.of(new Traced(atlas, complete, atlas.closedLoopWindow()));
        }
    }

    public AtlasService(Explorer explorer, Messages messages, ObservableValue<Boolean> shown) {
        this.explorer = explorer;
        lane = new Background("atlas", messages::fail).modest();
        framing = new Background("map window", messages::fail);
        rest.setOnFinished(event -> trace());
        requested = explorer.mixture();
        explorer.mixtureProperty().subscribe((was, now) -> {
            if (shown.getValue()) {
                request(now);
            }
        });
        shown.subscribe(on -> {
            if (!on) {
                rest.stop();
                lane.cancel();
            } else if (traced.get().isEmpty()) {
                // The first map waits for the window, whose making it would slow down.
                rest.play();
            } else {
                trace();
            }
        });
    }

    /** Runs the action once the live mixture's lines are complete, even if the map is hidden. */
    public void whenTraced(Runnable action) {
        if (!lane.busyProperty().get() || following) {
            trace();
        }
        lane.whenIdle(action);
    }

    public ReadOnlyObjectProperty<Optional<Traced>> tracedProperty() {
        return traced.getReadOnlyProperty();
    }

    /** Finds the window round a mixture's marker, if the lines are complete and its own. */
    public void windowAround(Mixture mixture, Consumer<Window> then) {
        traced.get()
                .filter(lines -> lines.complete() && lines.atlas().mixture().sharesMapWith(mixture))
                .ifPresent(lines -> framing.<Window>submit(
                        reporter -> lines.atlas().windowAround(mixture.zeta(), mixture.lambda()), then));
    }

    /** Whether such a window is still to come. */
    public boolean framing() {
        return framing.busyProperty().get();
    }

    public Background lane() {
        return lane;
    }

    private void request(Mixture mixture) {
        if (requested.sharesMapWith(mixture)) {
            return;
        }
        requested = mixture;
        Optional<Traced> last = traced.get();
        if (!explorer.moving()) {
            trace();
            return;
        }
        if (last.isEmpty()) {
            // The first lines must be allowed to finish, or a drag that began before them would never get any.
            if (!lane.busyProperty().get()) {
                trace();
            }
            rest.playFromStart();
            return;
        }
        // The first move cancels a fresh trace, which would hold up the drag.
        lane.request(following, reporter -> Traced.of(last.get().atlas().follow(mixture), false), traced::set);
        following = true;
        rest.playFromStart();
    }

    private void trace() {
        Mixture mixture = explorer.mixture();
        requested = mixture;
        rest.stop();
        following = false;
        Optional<Traced> known = recent.stream()
                .filter(old -> old.atlas().mixture().sharesMapWith(mixture))
                .findFirst();
        if (known.isPresent()) {
            keep(known);
            lane.cancel();
            return;
        }
        lane.<Optional<Traced>>submit(reporter -> Traced.of(Atlas.of(mixture, reporter::progress), true), this::keep);
    }

    private void keep(Optional<Traced> complete) {
        complete.ifPresent(newest -> {
            recent.remove(newest);
            recent.addFirst(newest);
        });
        if (recent.size() > REMEMBERED) {
            recent.removeLast();
        }
        traced.set(complete);
    }
}
