package phaseatlas.gui.real;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import phaseatlas.data.KijFit;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Measured;
import phaseatlas.figure.Units;
import phaseatlas.figure.real.Fits;
import phaseatlas.figure.real.RealPlots;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.controller.Editor.Pace;
import phaseatlas.gui.controller.Measurements;
import phaseatlas.gui.model.Exportable;
import phaseatlas.gui.model.FigureSetup;
import phaseatlas.gui.model.Setting;
import phaseatlas.gui.service.Background;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.io.report.FitReport;
import phaseatlas.io.report.Report;
import phaseatlas.io.report.ReportUnits;
import phaseatlas.io.report.TableReport;
import phaseatlas.io.table.MeasuredPoints;
import phaseatlas.io.table.Preview;
import phaseatlas.plot.Markup;

/** The side panel that loads measured points and fits k_ij to them, or loads a molar-mass distribution. */
public final class MeasurementPanel extends VBox {

    private final AppContext app;
    private final Background lane;
    private final MarkupText status = new MarkupText("", "muted");
    private final Button fit = button("", this::fit);
    private final Button clear = button("Remove the points", () -> keep(Measured::withoutPoints));
    private final Button spectrum = button("Show the distribution", this::showSpectrum);
    private final Button forget =
            button("Remove the distribution", () -> keep(old -> old.withSpectrum(Optional.empty())));

    public MeasurementPanel(AppContext app) {
        this.app = app;
        lane = app.newBackground("fit");
        getStyleClass().add("stack");
        setId("measurements");
        getChildren()
                .addAll(
                        button(
                                "Load measured points…",
                                () -> TablePreview.choose(app, Optional.of(Preview.Content.POINTS))),
                        status,
                        new CutList(app),
                        fit,
                        clear,
                        button(
                                "Load a mass distribution…",
                                () -> TablePreview.choose(app, Optional.of(Preview.Content.MASSES))),
                        spectrum,
                        forget);
        status.setId("measured-status");
        fit.setId("fit");
        lane.busyProperty().subscribe(busy -> fit.setText(busy ? "Cancel the fit" : "Fit kᵢⱼ to them"));
        app.explorer().mixtureProperty().subscribe((was, mixture) -> lane.cancel());
        app.explorer().viewProperty().map(Inputs.MEASURED::in).subscribe(this::show);
    }

    private void fit() {
        if (lane.busyProperty().get()) {
            lane.cancel();
            return;
        }
        Mixture mixture = app.explorer().mixture();
        Measured measured = app.explorer().view().get(Inputs.MEASURED);
        lane.<KijFit>submit(reporter -> Fits.of(mixture, measured.points()), result -> {
            app.editor().change(Pace.STEP, setting -> Measurements.fitted(setting, result));
            Units units = app.explorer().view().units();
            FitReport plain = new FitReport(
                    result,
                    new ReportUnits(
                            mixture.scale(),
                            units.temperature().unit(),
                            units.pressure().unit()));
            Report report = app.readings()
                    .of(measured)
                    .<Report>map(reading -> new TableReport(plain, reading))
                    .orElse(plain);
            String text = "The mixture now has " + RealPlots.result(result) + ". Undo returns to the value before."
                    + (report instanceof TableReport
                            ? ""
                            : "\nIt rests on the points that were kept with the workspace: "
                                    + MeasuredPoints.census(measured.points()) + ".");
            Setting fitted = app.explorer().setting();
            Exportable figure = Exportable.of(
                    "fit",
                    fitted,
                    new FigureSetup(Fits.panels(fitted.view()), Optional.empty()),
                    app.overlays(),
                    setup -> {});
            ResultWindow.show(
                    app,
                    "Fit",
                    text,
                    RealPlots.residuals(result),
                    figure,
                    Optional.of(new ResultWindow.Outcome(report, plain.curvesInUnits())));
        });
    }

    private void show(Measured measured) {
        lane.cancel();
        int count = measured.points().size();
        status.set(
                count == 0
                        ? "A table with columns such as $T$, $p$, $x$ and $y$. It can also be dropped on the window."
                        : count
                                + (count == 1 ? " point" : " points")
                                + (measured.source().isEmpty() ? "" : " from " + Markup.literal(measured.source())));
        fit.setDisable(count == 0);
        clear.setDisable(count == 0 && !measured.lostPoints());
        List.of(spectrum, forget)
                .forEach(button -> Controls.show(button, measured.spectrum().isPresent()));
    }

    private void keep(UnaryOperator<Measured> change) {
        app.editor().view(Pace.STEP, view -> view.with(Inputs.MEASURED, change.apply(view.get(Inputs.MEASURED))));
    }

    private void showSpectrum() {
        app.explorer()
                .view()
                .get(Inputs.MEASURED)
                .spectrum()
                .ifPresent(kept -> ResultWindow.show(
                        app,
                        "Molar-mass distribution",
                        "The distribution as it was loaded.",
                        RealPlots.spectrum(kept),
                        Exportable.of("distribution", List.of(RealPlots.spectrum(kept))),
                        Optional.empty()));
    }

    private static Button button(String text, Runnable action) {
        Button button = new Button(text);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setOnAction(event -> action.run());
        return button;
    }
}
