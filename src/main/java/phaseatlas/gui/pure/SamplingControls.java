package phaseatlas.gui.pure;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import phaseatlas.gui.service.Background;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.control.Form;
import phaseatlas.gui.view.control.Picker;
import phaseatlas.io.SampleCache;
import phaseatlas.virial.MayerSampler;
import phaseatlas.virial.SampledCoefficient;
import phaseatlas.virial.Tables;

/** Starts and cancels Mayer sampling for the present z and z₀. Each coefficient is shown and cached as it comes in. */
final class SamplingControls extends VBox {
    private static final List<Long> SAMPLES = List.of(10_000L, 100_000L, 1_000_000L, 10_000_000L, 100_000_000L);
    private static final long SEED = 1;

    private final AppContext app;
    private final PureModel model;
    private final Background lane;
    private final SampleCache cache;
    private final ObjectProperty<Integer> order = new SimpleObjectProperty<>(5);
    private final ObjectProperty<Long> samples = new SimpleObjectProperty<>(1_000_000L);

    SamplingControls(AppContext app, PureModel model) {
        this.app = app;
        this.model = model;
        lane = app.newBackground("Mayer sampling");
        cache = SampleCache.standard(
                remark -> Platform.runLater(() -> app.messages().inform(remark)));
        app.newBackground("cached runs").<Tables>submit(reporter -> cache.tables(), model::use);

        Picker<Integer> orders = new Picker<>(
                "highest order to sample",
                IntStream.rangeClosed(Tables.FIRST_ORDER, MayerSampler.MAX_ORDER)
                        .boxed()
                        .toList(),
                YukawaControls::name,
                order,
                order::set);
        orders.setId("pure-sample-order");
        Picker<Long> counts = new Picker<>(
                "samples",
                SAMPLES,
                count -> String.format(Locale.ROOT, "%,d", count).replace(',', ' '),
                samples,
                samples::set);
        counts.setId("pure-samples");
        orders.setMaxWidth(Double.MAX_VALUE);
        counts.setMaxWidth(Double.MAX_VALUE);
        Button run = new Button();
        run.setId("pure-run");
        run.setMinWidth(USE_PREF_SIZE);
        run.textProperty().bind(lane.busyProperty().map(busy -> busy ? "Cancel" : "Start"));
        run.setOnAction(event -> {
            if (lane.busyProperty().get()) {
                lane.cancel();
            } else {
                start();
            }
        });
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(lane.progressProperty().map(fraction -> Math.max(0, fraction.doubleValue())));
        bar.visibleProperty().bind(lane.busyProperty());
        bar.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(bar, Priority.ALWAYS);
        HBox row = new HBox(bar, run);
        row.getStyleClass().add("choices");
        getStyleClass().add("stack");
        getChildren().addAll(new Form().row("Up to", orders).row("Samples", counts), row);
    }

    private void start() {
        Tables known = model.tables();
        List<MayerSampler> runs =
                MayerSampler.upTo(model.view().study().split(), order.get(), samples.get(), SEED).stream()
                        .filter(known::improvedBy)
                        .toList();
        if (runs.isEmpty()) {
            app.messages().inform("These coefficients are here already, from at least as many samples.");
            return;
        }
        // One core is left for the plots.
        int threads = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
        lane.<Optional<SampledCoefficient>>submit(
                reporter -> {
                    cache.run(runs, threads, reporter::progress, table -> reporter.partial(Optional.of(table)));
                    return Optional.empty();
                },
                table -> table.ifPresentOrElse(model::add, () -> app.messages().inform("Sampling is done.")));
    }
}
