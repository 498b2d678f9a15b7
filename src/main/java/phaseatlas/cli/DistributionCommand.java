package phaseatlas.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;
import phaseatlas.figure.real.RealPlots;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.io.options.FigureOptions;
import phaseatlas.io.options.Options;
import phaseatlas.io.options.TableOptions;
import phaseatlas.io.options.Vocabulary;
import phaseatlas.io.report.Listing;
import phaseatlas.io.report.TableReport;
import phaseatlas.io.table.MeasuredMasses;
import phaseatlas.io.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "The mean, variance and range of a measured molar-mass distribution, and its beta curve.",
        footer = {"", "Example: phase-atlas distribution masses.csv -o masses.svg"})
final class DistributionCommand extends DataCommand {
    @Parameters(
            paramLabel = "FILE",
            description = "A table or .xlsx workbook of M with mole fraction, weight fraction or dw/dlogM.")
    Path file = Path.of("");

    DistributionCommand(Console console) {
        super(console, new Vocabulary(TableOptions.ANY), FigureOptions.PAGE);
    }

    @Override
    Result solve(Options options) throws IOException {
        output.spare(file);
        MeasuredMasses masses = MeasuredMasses.read(file, TableOptions.read(options));
        state(masses.reading());
        // The plot needs no workspace.
        Workspace shown =
                Workspace.of(Mixture.of(Models.VDW, 0, 0), View.DEFAULT).withPanels(List.of(Panel.PT));
        return new Result(
                new TableReport(Listing.of(masses), masses.reading()),
                masses.reading().notes(),
                shown,
                workspace -> List.of(RealPlots.spectrum(masses.spectrum())));
    }
}
