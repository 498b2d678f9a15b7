package phaseatlas.gui.service;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import phaseatlas.atlas.BoundaryStretch;
import phaseatlas.atlas.GlobalMap;
import phaseatlas.atlas.Region;
import phaseatlas.atlas.RegionMap;
import phaseatlas.atlas.Window;
import phaseatlas.figure.Feature;
import phaseatlas.figure.View;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Messages;

/** Keeps the visible part of the λ–ζ map: its lines at once, a sketch of its regions while a slider moves, and the regions themselves when it rests. */
public final class MapService {
    /** Regions take both cores for a while, so they wait until the hand pauses. */
    private static final Duration REST = Duration.millis(120);

    private static final int REMEMBERED = 8;

    /** The latest finished maps, newest first, so that undo and the steps of a lesson find theirs at once. */
    private final Deque<Shown> finished = new ArrayDeque<>();

    private final Explorer explorer;
    private final AtlasService atlases;
    private final ObservableValue<Boolean> visible;
    private final Background lineLane;
    private final Background sketchLane;
    private final Background regionLane;
    private final PauseTransition rest = new PauseTransition(REST);
    private final ReadOnlyObjectWrapper<Optional<Shown>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());

    /**
     * The map so far.
     *
     * @param regions provisional while they are still those of other lines, or a first guess
     */
    public record Shown(GlobalMap map, List<BoundaryStretch> stretches, List<Region> regions) {
        public static Shown of(GlobalMap lines, List<Region> regions) {
            List<Region> checked =
                    regions.stream().filter(region -> !region.provisional()).toList();
            return new Shown(lines, new RegionMap(lines, checked).stretches(), regions);
        }

        /**
         * The regions, which are only provisional for a mixture whose own lines are still to come. They keep their
         * names while a slider moves, since that mixture is then a near one.
         */
        public List<Region> regionsFor(Mixture mixture, boolean moving) {
            return kept(1, mixture, moving);
        }

        private List<Region> kept(double zoom, Mixture mixture, boolean moving) {
            boolean stale = !map.mixture().sharesMapWith(mixture);
            return regions.stream()
                    .map(old -> old.with(stale && !moving ? 0 : zoom * old.room(), stale || old.provisional()))
                    .toList();
        }

        public boolean regionsFit() {
            return !regions.isEmpty() && regions.stream().noneMatch(Region::provisional);
        }

        /** These regions beneath newer lines, until those have their own. A label's room goes with the window. */
        private Shown under(GlobalMap lines, boolean moving) {
            double zoom = Math.min(
                    map.window().width() / lines.window().width(),
                    map.window().height() / lines.window().height());
            return of(lines, kept(zoom, lines.mixture(), moving));
        }
    }

    private record Progress(Shown map, boolean done) {}

    public MapService(Explorer explorer, AtlasService atlases, Messages messages, ObservableValue<Boolean> visible) {
        this.visible = visible;
        this.explorer = explorer;
        this.atlases = atlases;
        lineLane = new Background("map lines", messages::fail);
        sketchLane = new Background("map sketch", messages::fail).modest();
        regionLane = new Background("map regions", messages::fail);
        rest.setOnFinished(event -> requestRegions());
        atlases.tracedProperty().subscribe(traced -> requestLines());
        visible.subscribe((was, now) -> requestLines());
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
                || atlases.framing()
                || regionLane.busyProperty().get()
                || rest.getStatus() == Animation.Status.RUNNING;
    }

    private static boolean wantsRegions(View view) {
        return !view.has(Feature.NO_REGIONS);
    }

    /** Puts off the regions for as long as a hand keeps asking for p–T diagrams, or another map is on its way. */
    private void giveWay() {
        if ((explorer.moving() || outdated())
                && (regionLane.busyProperty().get() || rest.getStatus() == Animation.Status.RUNNING)) {
            regionLane.cancel();
            rest.playFromStart();
        }
    }

    private void requestLines() {
        rest.stop();
        regionLane.cancel();
        if (!visible.getValue()) {
            lineLane.cancel();
            sketchLane.cancel();
            return;
        }
        Window window = explorer.view().window();
        atlases.tracedProperty().get().ifPresent(traced -> {
            Optional<Shown> known = finished.stream()
                    .filter(old -> old.map().window().equals(window)
                            && old.map().mixture().sharesMapWith(traced.atlas().mixture()))
                    .findFirst();
            if (known.isPresent()) {
                lineLane.cancel();
                finish(known.get());
            } else {
                Optional<Shown> before = shown.get();
                boolean moving = explorer.moving();
                lineLane.<Shown>follow(
                        reporter -> {
                            GlobalMap lines = traced.atlas().view(window);
                            return before.map(old -> old.under(lines, moving))
                                    .orElseGet(() -> Shown.of(lines, List.of()));
                        },
                        lines -> showLines(lines, traced.complete()));
            }
        });
    }

    private void showLines(Shown lines, boolean complete) {
        shown.set(Optional.of(lines));
        rest.stop();
        if (!wantsRegions(explorer.view())) {
            return;
        }
        if (complete) {
            rest.playFrom(explorer.moving() ? Duration.ZERO : REST.subtract(Duration.ONE));
        } else {
            sketchLane.<RegionMap>follow(reporter -> RegionMap.sketch(lines.map()), this::showSketch);
        }
    }

    /** The lines may have moved on meanwhile, but less than they have since the regions on show. */
    private void showSketch(RegionMap sketch) {
        shown.get()
                .filter(now -> !now.regionsFit()
                        && now.map().window().equals(sketch.map().window()))
                .ifPresent(now -> shown.set(Optional.of(new Shown(now.map(), now.stretches(), sketch.regions()))));
    }

    private void requestRegions() {
        if (lineLane.busyProperty().get()) {
            return;
        }
        if (atlases.lane().busyProperty().get() || atlases.framing()) {
            rest.playFromStart();
            return;
        }
        sketchLane.cancel();
        shown.get().ifPresent(before -> {
            // Regions that still cover most of the map stay until all the new ones are in, or the map would blink.
            boolean stepwise = !before.regionsFit() || mostlyBare(before.map().window());
            regionLane.<Progress>submit(
                    reporter -> {
                        RegionMap filled = RegionMap.of(
                                before.map(),
                                some -> reporter.partial(new Progress(
                                        new Shown(before.map(), before.stretches(), List.copyOf(some)), false)));
                        return new Progress(Shown.of(filled.map(), filled.regions()), true);
                    },
                    progress -> {
                        if (progress.done()) {
                            finish(progress.map());
                        } else if (stepwise) {
                            shown.set(Optional.of(progress.map()));
                        }
                    });
        });
    }

    private boolean mostlyBare(Window window) {
        Shown last = finished.peekFirst();
        if (last == null) {
            return true;
        }
        Window tinted = last.map().window();
        double width = Math.min(tinted.zetaTo(), window.zetaTo()) - Math.max(tinted.zetaFrom(), window.zetaFrom());
        double height =
                Math.min(tinted.lambdaTo(), window.lambdaTo()) - Math.max(tinted.lambdaFrom(), window.lambdaFrom());
        return width < 0 || width * height < window.width() * window.height() / 2;
    }

    private void finish(Shown map) {
        sketchLane.cancel();
        finished.removeIf(old -> old.map().window().equals(map.map().window())
                && old.map().mixture().equals(map.map().mixture()));
        finished.addFirst(map);
        if (finished.size() > REMEMBERED) {
            finished.removeLast();
        }
        shown.set(Optional.of(map));
    }
}
