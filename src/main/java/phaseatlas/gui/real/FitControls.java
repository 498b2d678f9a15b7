package phaseatlas.gui.real;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import phaseatlas.data.FittedPair;
import phaseatlas.data.PairFit;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Measured;
import phaseatlas.figure.real.RealPlots;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.PairParameter;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.Measurements;
import phaseatlas.gui.model.Setting;
import phaseatlas.gui.service.Background;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.plot.Markup;

/** Chooses what to fit to the measured points, fits it, and opens the report again. */
final class FitControls extends VBox {
    private final AppContext app;
    private final Background lane;
    private final Map<PairParameter, CheckBox> wanted = new EnumMap<>(PairParameter.class);
    private final FlowPane choices = new FlowPane();
    private final Button fit = new Button();
    private final Button report = new Button("Show the fit's report");

    FitControls(AppContext app) {
        this.app = app;
        lane = app.newBackground("fit");
        getStyleClass().add("stack");
        choices.getStyleClass().add("fields");
        for (PairParameter parameter : PairFit.FITTABLE) {
            CheckBox box = new CheckBox(
                    parameter.isOfBond() ? "unlike bond" : parameter.symbol().replace("_ij", "ᵢⱼ"));
            box.setId("fit-" + parameter.id());
            box.setAccessibleText("Fit " + parameter.symbol());
            box.setSelected(parameter == PairParameter.KIJ);
            box.setOnAction(event -> refresh(app.explorer().setting()));
            wanted.put(parameter, box);
            choices.getChildren().add(box);
        }
        fit.setId("fit");
        fit.setOnAction(event -> fit());
        report.setId("fit-report");
        report.setOnAction(event -> kept(app.explorer().setting()).ifPresent(this::reopen));
        List.of(fit, report).forEach(button -> button.setMaxWidth(Double.MAX_VALUE));
        getChildren().addAll(choices, fit, report);
        lane.busyProperty().subscribe(busy -> fit.setText(busy ? "Cancel the fit" : "Fit to the points"));
        app.explorer().mixtureProperty().subscribe((was, mixture) -> lane.cancel());
        app.explorer().viewProperty().map(Inputs.MEASURED::in).subscribe(measured -> lane.cancel());
        app.explorer().settingProperty().subscribe(this::refresh);
    }

    private void refresh(Setting setting) {
        boolean loaded = !setting.view().get(Inputs.MEASURED).points().isEmpty();
        List<PairParameter> taken = setting.mixture().pairParameters();
        wanted.forEach((parameter, box) -> Controls.show(box, taken.contains(parameter)));
        Controls.show(choices, loaded);
        fit.setDisable(!loaded || chosen().isEmpty());
        Controls.show(report, kept(setting).isPresent());
    }

    private List<PairParameter> chosen() {
        return wanted.entrySet().stream()
                .filter(each -> each.getValue().isVisible() && each.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Optional<FittedPair> kept(Setting setting) {
        return setting.view().get(Inputs.MEASURED).fits().stream()
                .filter(each -> each.holdsFor(setting.mixture()))
                .findFirst();
    }

    private void fit() {
        if (lane.busyProperty().get()) {
            lane.cancel();
            return;
        }
        Mixture mixture = app.explorer().mixture();
        Measured measured = app.explorer().view().get(Inputs.MEASURED);
        List<PairParameter> parameters = chosen();
        lane.<PairFit>submit(reporter -> PairFit.of(mixture, measured.points(), parameters), result -> {
            app.editor().change(Editor.Pace.STEP, setting -> Measurements.fitted(setting, result));
            FittedPair summary = result.summary(measured.source());
            FitWindow.show(
                    app,
                    "The mixture now has " + RealPlots.result(summary) + ". Undo returns to what it had before.",
                    summary,
                    Optional.of(result));
        });
    }

    /** Residuals are not kept, so they are worked out again if the fit's points are still there. */
    private void reopen(FittedPair kept) {
        Measured measured = app.explorer().view().get(Inputs.MEASURED);
        boolean loaded = !measured.points().isEmpty()
                && measured.source().equals(kept.source())
                && kept.mixture().substances().equals(app.explorer().mixture().substances());
        lane.<Optional<PairFit>>submit(
                reporter -> loaded
                        ? Optional.of(PairFit.of(kept.mixture(), measured.points(), List.of()))
                        : Optional.empty(),
                compared -> FitWindow.show(
                        app,
                        "The fit" + (kept.source().isEmpty() ? "" : " to " + Markup.literal(kept.source())) + " gave "
                                + RealPlots.result(kept) + ".",
                        kept,
                        compared));
    }
}
