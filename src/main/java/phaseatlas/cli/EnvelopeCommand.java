package phaseatlas.cli;

import phaseatlas.figure.Panel;
import phaseatlas.io.options.FeedCase;
import phaseatlas.io.options.Options;
import phaseatlas.io.report.EnvelopeReport;
import phaseatlas.io.report.ReportUnits;
import picocli.CommandLine.Command;

@Command(
        description =
                "The bubble and dew curves of a feed, their special points, and every crossing of a given T or p.",
        footer = {"", "Example: phase-atlas envelope --substances CO2,N2 --x 0.05 --at-t 250K"})
final class EnvelopeCommand extends FeedCommand<EnvelopeReport> {

    EnvelopeCommand(Console console) {
        super(console, new Answer.Columns(EnvelopeReport.COLUMNS, EnvelopeReport.PHYSICAL_COLUMNS), Panel.ENVELOPE);
    }

    @Override
    EnvelopeReport solve(Options options) {
        FeedCase read = FeedCase.read(options);
        ReportUnits units = ReportUnits.of(options, read.leading());
        return new EnvelopeReport(envelope(options, read.feed()), units);
    }
}
