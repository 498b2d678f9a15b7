package phaseatlas.gui.real;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Measured;
import phaseatlas.figure.real.RealPlots;
import phaseatlas.gui.controller.Editor.Pace;
import phaseatlas.gui.model.Exportable;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.io.table.Preview;
import phaseatlas.plot.Markup;
import phaseatlas.plot.Plot;

/** The side panel that loads measured points and fits the pair to them, or loads a molar-mass distribution. */
public final class MeasurementPanel extends VBox {

    private final AppContext app;
    private final MarkupText status = new MarkupText("", "muted");
    private final Button clear = button("Remove the points", () -> keep(Measured::withoutPoints));
    private final Button spectrum = button("Show the distribution", this::showSpectrum);
    private final Button forget =
            button("Remove the distribution", () -> keep(old -> old.withSpectrum(Optional.empty())));

    public MeasurementPanel(AppContext app) {
        this.app = app;
        getStyleClass().add("stack");
        setId("measurements");
        getChildren()
                .addAll(
                        button(
                                "Load measured points…",
                                () -> TablePreview.choose(app, Optional.of(Preview.Content.POINTS))),
                        status,
                        new CutList(app),
                        new FitControls(app),
                        clear,
                        button(
                                "Load a mass distribution…",
                                () -> TablePreview.choose(app, Optional.of(Preview.Content.MASSES))),
                        spectrum,
                        forget);
        status.setId("measured-status");
        app.explorer().viewProperty().map(Inputs.MEASURED::in).subscribe(this::show);
    }

    private void show(Measured measured) {
        int count = measured.points().size();
        status.set(
                count == 0
                        ? "A table with columns such as $T$, $p$, $x$ and $y$. It can also be dropped on the window."
                        : count
                                + (count == 1 ? " point" : " points")
                                + (measured.source().isEmpty() ? "" : " from " + Markup.literal(measured.source())));
        clear.setDisable(count == 0 && !measured.lostPoints());
        List.of(spectrum, forget)
                .forEach(button -> Controls.show(button, measured.spectrum().isPresent()));
    }

    private void keep(UnaryOperator<Measured> change) {
        app.editor().view(Pace.STEP, view -> view.with(Inputs.MEASURED, change.apply(view.get(Inputs.MEASURED))));
    }

    private void showSpectrum() {
        app.explorer().view().get(Inputs.MEASURED).spectrum().ifPresent(kept -> {
            ResultWindow window = new ResultWindow(app, "The distribution as it was loaded.");
            Plot plot = RealPlots.spectrum(kept);
            window.setPlot(plot, Exportable.of("distribution", List.of(plot)));
            window.show("Molar-mass distribution");
        });
    }

    private static Button button(String text, Runnable action) {
        Button button = new Button(text);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setOnAction(event -> action.run());
        return button;
    }
}
