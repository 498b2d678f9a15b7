package phaseatlas.gui.service;

import java.util.List;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.util.Duration;
import phaseatlas.atlas.GlobalMap;
import phaseatlas.atlas.Region;
import phaseatlas.atlas.RegionMap;
import phaseatlas.atlas.Window;
import phaseatlas.figure.Option;
import phaseatlas.figure.View;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Messages;

/** Keeps the visible part of the λ–ζ map: its lines at once, and its regions when the hand rests. */
public final class MapService {
    /** Regions take both cores for a while, so they wait until the hand pauses. */
    private static final Duration REST = Duration.millis(120);

    private final Explorer explorer;
    private final AtlasService atlases;
    private final Background lineLane;
    private final Background regionLane;
    private final PauseTransition rest = new PauseTransition(REST);
    private final ReadOnlyObjectWrapper<Optional<Shown>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());

    /**
     * The map so far.
     *
     * @param regionsFit false while the regions are still those of other lines
     */
    public record Shown(GlobalMap map, List<Region> regions, boolean regionsFit) {}

    public MapService(Explorer explorer, AtlasService atlases, Messages messages) {
        this.explorer = explorer;
        this.atlases = atlases;
        lineLane = new Background("map lines", messages::fail);
        regionLane = new Background("map regions", messages::fail);
        rest.setOnFinished(event -> requestRegions());
        atlases.tracedProperty().subscribe(traced -> requestLines());
        explorer.mixtureProperty().subscribe((was, now) -> giveWay());
        explorer.viewProperty()
                .map(view -> List.of(view.window(), wantsRegions(view)))
                .subscribe((was, now) -> requestLines());
    }

    public ReadOnlyObjectProperty<Optional<Shown>> shownProperty() {
        return shown.getReadOnlyProperty();
    }

    public boolean outdated() {
        return shown.get()
                .filter(map -> map.map().mixture().sharesMapWith(explorer.mixture()))
                .isEmpty();
    }

    public Background lane() {
        return regionLane;
    }

    /** Whether anything is still to come. */
    public boolean working() {
        return lineLane.busyProperty().get()
                || regionLane.busyProperty().get()
                || rest.getStatus() == Animation.Status.RUNNING;
    }

    private static boolean wantsRegions(View view) {
        return !view.has(Option.NO_REGIONS) && !view.has(Option.SERIES_AXES);
    }

    /** Puts off the regions for as long as a hand keeps asking for p–T diagrams. */
    private void giveWay() {
        if (explorer.moving() && (regionLane.busyProperty().get() || rest.getStatus() == Animation.Status.RUNNING)) {
            regionLane.cancel();
            rest.playFromStart();
        }
    }

    private void requestLines() {
        rest.stop();
        regionLane.cancel();
        Window window = explorer.view().window();
        atlases.tracedProperty()
                .get()
                .ifPresent(traced ->
                        lineLane.<GlobalMap>follow(reporter -> traced.atlas().view(window), lines -> {
                            Optional<Shown> old = shown.get();
                            boolean fit = old.filter(was -> was.regionsFit()
                                            && was.map().mixture().sharesMapWith(lines.mixture()))
                                    .isPresent();
                            shown.set(Optional.of(
                                    new Shown(lines, old.map(Shown::regions).orElse(List.of()), fit)));
                            if (traced.complete() && wantsRegions(explorer.view())) {
                                rest.playFrom(explorer.moving() ? Duration.ZERO : REST.subtract(Duration.ONE));
                            } else {
                                rest.stop();
                            }
                        }));
    }

    private void requestRegions() {
        if (lineLane.busyProperty().get()) {
            return;
        }
        shown.get()
                .ifPresent(before -> regionLane.<Optional<Shown>>submit(
                        reporter -> {
                            RegionMap done = RegionMap.of(before.map(), some -> {
                                // Regions that are there stay until all the new ones are, or the map would blink.
                                if (before.regions().isEmpty()) {
                                    reporter.partial(Optional.of(new Shown(before.map(), List.copyOf(some), true)));
                                }
                            });
                            return Optional.of(new Shown(done.map(), done.regions(), true));
                        },
                        shown::set));
    }
}
