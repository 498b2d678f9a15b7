package phaseatlas.gui.real;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import phaseatlas.data.FittedPair;
import phaseatlas.data.PairFit;
import phaseatlas.figure.Captions;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Measured;
import phaseatlas.figure.Units;
import phaseatlas.figure.real.Fits;
import phaseatlas.figure.real.RealPlots;
import phaseatlas.fluid.PairParameter;
import phaseatlas.gui.model.Exportable;
import phaseatlas.gui.model.FigureSetup;
import phaseatlas.gui.model.Setting;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.control.NumberTable;
import phaseatlas.io.report.FitReport;
import phaseatlas.io.report.FitSummary;
import phaseatlas.io.report.ReportUnits;
import phaseatlas.io.table.MeasuredPoints;
import phaseatlas.plot.Markup;

/** The report of a fit: its values, its deviations and, while its points are loaded, its residuals. */
final class FitWindow {
    private FitWindow() {}

    /** @param text in the plots' markup */
    static void show(AppContext app, String text, FittedPair fit, Optional<PairFit> compared) {
        Setting setting = app.explorer().setting().with(fit.mixture());
        Measured measured = setting.view().get(Inputs.MEASURED);
        ResultWindow window = new ResultWindow(app, text);
        window.warn(fit.warnings());
        window.add(
                table(app, "deviations", FitSummary.deviations(fit)),
                new MarkupText(
                        "AAD is the mean absolute deviation. " + Markup.literal(FitSummary.whoseFractions(fit)) + ".",
                        "muted",
                        "small"),
                table(app, "correlations", FitSummary.correlations(fit)));
        window.addButton("Copy the report", () -> Controls.copy(FitSummary.tabbed(fit)));
        compared.ifPresent(result -> {
            app.readings()
                    .of(measured)
                    .ifPresentOrElse(
                            window::tell,
                            () -> window.add(new MarkupText(
                                    "It rests on the points that were kept with the workspace: "
                                            + MeasuredPoints.census(measured.points()) + ".",
                                    "muted",
                                    "small")));
            Units units = setting.view().units();
            FitReport rows = new FitReport(
                    result,
                    new ReportUnits(
                            fit.mixture().scale(),
                            units.temperature().unit(),
                            units.pressure().unit()));
            window.addButton("Copy the points", () -> Controls.copy(rows.curvesInUnits()));
            window.setPlot(
                    RealPlots.residuals(result.mixture(), result.residuals(), setting.view()),
                    Exportable.of(
                            "fit",
                            setting,
                            new FigureSetup(Fits.panels(setting.view()), Optional.empty()),
                            app.overlays(),
                            setup -> {}));
        });
        window.show("Fit");
    }

    private static Node table(AppContext app, String id, List<List<String>> rows) {
        NumberTable table = new NumberTable(id, app.messages());
        table.show(rows.stream()
                .map(row -> row.stream().map(FitWindow::typeset).toList())
                .toList());
        return table;
    }

    private static String typeset(String cell) {
        return Stream.of(PairParameter.values())
                .filter(parameter -> parameter.symbol().equals(cell))
                .findFirst()
                .map(Captions::symbol)
                .orElse(cell.replaceFirst("^-", "−"));
    }
}
