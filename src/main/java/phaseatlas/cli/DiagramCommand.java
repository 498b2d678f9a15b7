package phaseatlas.cli;

import phaseatlas.equilibrium.Diagram;
import phaseatlas.io.DiagramReport;
import phaseatlas.io.MixtureOptions;
import phaseatlas.io.Options;
import picocli.CommandLine.Command;

@Command(
        description = "The p–T diagram of one mixture: its type, critical lines and end points.",
        footer = {"", "Example: phase-atlas diagram --model cubic --zeta 0.4065 --lambda -0.0008 -o type-vii.svg"})
final class DiagramCommand extends CaseCommand<DiagramReport> {
    DiagramCommand(Console console) {
        super(console, MixtureOptions.VOCABULARY, DiagramReport.COLUMNS);
    }

    @Override
    DiagramReport solve(Options options) {
        return new DiagramReport(Diagram.of(MixtureOptions.read(options)));
    }
}
