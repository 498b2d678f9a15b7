package phaseatlas.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Messages;
import phaseatlas.gui.model.Setting;
import phaseatlas.gui.service.AtlasService;
import phaseatlas.gui.service.DiagramService;
import phaseatlas.gui.service.MapService;

/** An engine that answers only when it is told to, and ignores being cancelled, shows the order of results. */
class StaleResultTest {
    private static final ObservableValue<Boolean> SHOWN = new SimpleBooleanProperty(true);

    private static final Mixture SLOW = Mixture.of(Models.VDW, 0.1, 0.1);
    private static final Mixture SKIPPED = Mixture.of(Models.VDW, 0.2, 0.1);
    private static final Mixture NEWEST = Mixture.of(Models.VDW, 0.7, 0.1);

    private final Semaphore started = new Semaphore(0);
    private final Semaphore mayFinish = new Semaphore(0);
    private final AtomicBoolean interrupted = new AtomicBoolean();
    private final List<Mixture> shown = new CopyOnWriteArrayList<>();
    private final Explorer explorer = new Explorer();
    private DiagramService service;

    @BeforeEach
    void start() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        OpenWindow.fx(() -> service = new DiagramService(explorer, new Messages(), this::engine));
        OpenWindow.await(() -> !service.outdated());
        OpenWindow.fx(() -> service.diagramProperty()
                .subscribe((was, now) -> shown.add(now.orElseThrow().mixture())));
    }

    private Diagram engine(Mixture mixture) {
        assertThat(Platform.isFxApplicationThread()).isFalse();
        Diagram diagram = Diagram.of(mixture);
        if (mixture.equals(SLOW)) {
            started.release();
            mayFinish.acquireUninterruptibly();
            interrupted.set(Thread.interrupted());
        }
        return diagram;
    }

    private void overtakeTheSlowOne(Consumer<Setting> change) {
        OpenWindow.fx(() -> change.accept(Setting.FIRST.with(SLOW)));
        started.acquireUninterruptibly();
        OpenWindow.fx(() -> {
            change.accept(Setting.FIRST.with(SKIPPED));
            change.accept(Setting.FIRST.with(NEWEST));
        });
        assertThat(OpenWindow.read(service::outdated)).isTrue();
        mayFinish.release();
        OpenWindow.await(() -> !service.lane().busyProperty().get());
    }

    @Test
    void aStaleResultNeverReplacesANewerOne() {
        overtakeTheSlowOne(explorer::step);
        assertThat(interrupted).isTrue();
        assertThat(shown).containsExactly(NEWEST);
    }

    @Test
    void aDragThatBeginsBeforeTheFirstMapStillGetsLines() {
        Explorer dragged = new Explorer();
        AtlasService atlases = OpenWindow.read(() -> new AtlasService(dragged, new Messages(), SHOWN));

        OpenWindow.await(() -> {
            dragged.move(dragged.setting()
                    .with(dragged.mixture().withXi(dragged.mixture().xi() + 1e-5)));
            return atlases.tracedProperty()
                    .get()
                    .filter(traced -> !traced.complete())
                    .isPresent();
        });

        assertThat(OpenWindow.read(dragged::moving)).isTrue();
    }

    @Test
    void duringADragResultsKeepComingInOrder() {
        overtakeTheSlowOne(explorer::move);
        assertThat(shown).containsExactly(SLOW, NEWEST);
    }

    @Test
    void regionsGiveWayToAnotherMapAndGoOnIfItIsTakenBack() {
        Explorer changed = new Explorer();
        MapService maps = OpenWindow.read(
                () -> new MapService(changed, new AtlasService(changed, new Messages(), SHOWN), new Messages(), SHOWN));
        List<Boolean> busyAfterChange = new CopyOnWriteArrayList<>();
        Runnable change = () -> {
            if (busyAfterChange.isEmpty()) {
                Setting before = changed.setting();
                changed.step(before.with(changed.mixture().withXi(0.2)));
                busyAfterChange.add(maps.lane().busyProperty().get());
                changed.step(before);
            }
        };
        OpenWindow.fx(() -> maps.lane().busyProperty().subscribe((was, now) -> Platform.runLater(change)));

        OpenWindow.await(() ->
                maps.shownProperty().get().filter(MapService.Shown::regionsFit).isPresent());

        assertThat(busyAfterChange).containsExactly(false);
    }
}
