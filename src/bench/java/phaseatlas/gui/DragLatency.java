package phaseatlas.gui;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Slider;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.service.Profile;
import phaseatlas.gui.view.Stages;
import phaseatlas.gui.view.plot.PlotPane;
import phaseatlas.plot.Plot;

/**
 * Drags a slider of the real window at 60 events a second, and reports how soon the p–T plot shows each event, how long
 * the FX thread is held up, and the heap. JMH cannot time this, since the work runs through several threads.
 *
 * <p>Arguments: the slider (zeta, lambda, kd, mean or variance), the seconds to measure, and optionally those to warm up.
 */
public final class DragLatency {
    private static final long EVENT_NANOS = 1_000_000_000 / 60;
    private static final double SECONDS_PER_SWEEP = 4;
    /** On two cores the compiler is still taking half of one after a minute. */
    private static final int WARM_UP_SECONDS = 75;

    private static final int HEAP_SAMPLES = 5;

    private final MainWindow window;
    private final Slider slider;
    private final PlotPane plot;

    /** Events that the screen does not show yet, oldest first. */
    private final Deque<Move> unseen = new ArrayDeque<>();

    private final IdentityHashMap<Plot, Mixture> subjects = new IdentityHashMap<>();
    private final DescriptiveStatistics latency = new DescriptiveStatistics();
    private final DescriptiveStatistics stalls = new DescriptiveStatistics();

    private record Move(long nanos, Mixture mixture) {}

    private DragLatency(String sliderName, Path profile) {
        Stage stage = new Stage();
        window = new MainWindow(stage, new Profile(profile), Optional.empty());
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Stages.show(stage, window.root(), screen.getWidth(), screen.getHeight());
        slider = (Slider) window.root().lookup("#" + sliderName + "-slider");
        plot = (PlotPane) window.root().lookup("#diagram");
        window.context()
                .services()
                .diagrams()
                .diagramProperty()
                .subscribe((was, now) -> plot.plot()
                        .ifPresent(
                                shown -> subjects.put(shown, now.orElseThrow().mixture())));
        // After layout, the pulse hands the picture to the renderer.
        stage.getScene().addPostLayoutPulseListener(this::pulse);
    }

    public static void main(String[] args) throws Exception {
        System.setProperty("java.awt.headless", "true");
        Path profile = Files.createTempDirectory("phase-atlas");

        Platform.startup(() -> {});
        DragLatency bench = CompletableFuture.supplyAsync(() -> new DragLatency(args[0], profile), Platform::runLater)
                .get();
        // The range in which the type changes most often.
        double[] range = switch (args[0]) {
            case "zeta" -> new double[] {0.6, 0.85};
            case "variance" -> new double[] {0.05, 0.35};
            default -> new double[] {0.35, 0.6};
        };
        bench.drag(range, args.length > 2 ? Double.parseDouble(args[2]) : WARM_UP_SECONDS);
        onFx(() -> {
            bench.latency.clear();
            bench.stalls.clear();
        });
        List<Long> heap = new ArrayList<>();
        for (int i = 0; i < HEAP_SAMPLES; i++) {
            bench.drag(range, Double.parseDouble(args[1]) / HEAP_SAMPLES);
            onFx(bench.unseen::clear);
            System.gc();
            heap.add(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
        }
        onFx(() -> {
            report("slider event to painted p-T plot", bench.latency);
            report("wait for the FX thread", bench.stalls);
            System.out.println("heap after a collection, MB: " + heap);
        });
        Platform.exit();
    }

    private void drag(double[] range, double seconds) throws InterruptedException {
        long start = System.nanoTime();
        for (long due = start; due < start + seconds * 1e9; due += EVENT_NANOS) {
            TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
            long sent = System.nanoTime();
            double position = range[0] + (range[1] - range[0]) * Math.abs(sent / 1e9 / SECONDS_PER_SWEEP % 2 - 1);
            Platform.runLater(() -> {
                stalls.addValue((System.nanoTime() - sent) / 1e6);
                Mixture before = window.context().app().explorer().mixture();
                slider.setValue(position);
                Mixture after = window.context().app().explorer().mixture();
                if (!after.equals(before)) {
                    unseen.add(new Move(sent, after));
                }
            });
        }
    }

    /** An event counts as shown once its diagram or a later one is. */
    private void pulse() {
        Mixture shown = plot.paintedProperty()
                .get()
                .map(layout -> subjects.remove(layout.plot()))
                .orElse(null);
        while (unseen.stream().anyMatch(move -> move.mixture().equals(shown))) {
            latency.addValue((System.nanoTime() - unseen.remove().nanos()) / 1e6);
        }
        if (shown != null) {
            subjects.values()
                    .removeIf(mixture ->
                            unseen.stream().noneMatch(move -> move.mixture().equals(mixture)));
        }
    }

    private static void onFx(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    private static void report(String what, DescriptiveStatistics millis) {
        System.out.printf(
                Locale.ROOT,
                "%s, ms: median %.1f, 95 %% %.1f, worst %.1f (%d events)%n",
                what,
                millis.getPercentile(50),
                millis.getPercentile(95),
                millis.getMax(),
                millis.getN());
    }
}
