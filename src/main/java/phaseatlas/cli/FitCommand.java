package phaseatlas.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import phaseatlas.data.PairFit;
import phaseatlas.figure.Display;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Measured;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Units;
import phaseatlas.figure.View;
import phaseatlas.figure.real.Fits;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.PairParameter;
import phaseatlas.io.options.Advice;
import phaseatlas.io.options.FigureOptions;
import phaseatlas.io.options.FitOptions;
import phaseatlas.io.options.MixtureOptions;
import phaseatlas.io.options.Options;
import phaseatlas.io.options.TableOptions;
import phaseatlas.io.options.UnitOptions;
import phaseatlas.io.report.FitReport;
import phaseatlas.io.report.ReportUnits;
import phaseatlas.io.report.TableReport;
import phaseatlas.io.table.MeasuredPoints;
import phaseatlas.io.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Fits k_ij and other parameters of a pair to measured phase equilibria of any kinds, and reports the deviations.",
        footer = {"", "Example: phase-atlas fit vle.csv --model pr --substances CO2,n-hexane -o fit.svg"})
final class FitCommand extends DataCommand {
    @Parameters(
            paramLabel = "FILE",
            description =
                    "A table or .xlsx workbook with columns such as T/K, p/bar, x1, y1 and kind, or a ThermoML file.")
    Path file = Path.of("");

    FitCommand(Console console) {
        super(
                console,
                MixtureOptions.VOCABULARY
                        .plus(FitOptions.FIT)
                        .plus(TableOptions.POINTS)
                        .plus(UnitOptions.ALL),
                FigureOptions.ALL);
    }

    @Override
    Result solve(Options options) throws IOException {
        output.spare(file);
        Mixture mixture = MixtureOptions.read(options);
        PairFit.scaleOf(mixture);
        ReportUnits units = ReportUnits.of(options, mixture);
        List<PairParameter> fitted = FitOptions.read(options);
        List<String> remarks = new ArrayList<>(Advice.onFit(options, mixture, fitted));
        console.advise("", remarks);
        MeasuredPoints measured = MeasuredPoints.read(file, mixture.substances(), TableOptions.read(options));
        state(measured.reading());
        remarks.addAll(measured.reading().notes());
        PairFit fit = PairFit.of(mixture, measured.points(), fitted);
        String source = String.valueOf(file.getFileName());
        View view = View.DEFAULT
                .with(Display.UNITS, Units.SI)
                .with(
                        Inputs.MEASURED,
                        Measured.NONE.withPoints(source, measured.points()).withFit(fit));
        // Limits are those of the p–T diagram.
        List<Panel> panels = Stream.concat(
                        options.has(FigureOptions.LIMITS) ? Stream.of(Panel.PT) : Stream.empty(),
                        Fits.panels(view).stream())
                .distinct()
                .toList();
        return new Result(
                new TableReport(new FitReport(fit, units), measured.reading()),
                remarks,
                Workspace.of(fit.mixture(), view).withPanels(panels),
                Optional.empty());
    }
}
