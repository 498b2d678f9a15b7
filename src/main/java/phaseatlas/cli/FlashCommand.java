package phaseatlas.cli;

import java.util.Optional;
import phaseatlas.equilibrium.section.Flash;
import phaseatlas.figure.Panel;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Feed;
import phaseatlas.fluid.Scale;
import phaseatlas.io.options.FeedCase;
import phaseatlas.io.options.FeedOptions;
import phaseatlas.io.options.Options;
import phaseatlas.io.report.FlashReport;
import phaseatlas.io.report.ReportUnits;
import phaseatlas.io.workspace.Workspace;
import picocli.CommandLine.Command;

@Command(
        description = "The stable phases of a feed at one T and p, with their amounts and properties.",
        footer = {"", "Example: phase-atlas flash --substances methane,ethane --x 0.8 --at-t 280K --at-p 45bar"})
final class FlashCommand extends FeedCommand<FlashReport> {
    FlashCommand(Console console) {
        super(console, new Answer.Columns(FlashReport.COLUMNS, FlashReport.PHYSICAL_COLUMNS), Panel.SECTION);
    }

    @Override
    FlashReport solve(Options options) {
        FeedCase read = FeedCase.read(options);
        return new FlashReport(flash(options, read.feed()), ReportUnits.of(options, read.leading()));
    }

    @Override
    Workspace workspace(Options options) {
        // What a flash refuses, its figure refuses too.
        flash(options, FeedCase.read(options).feed());
        return super.workspace(options);
    }

    private static Flash flash(Options options, Feed feed) {
        Optional<Scale> scale = feed.fluid().scale();
        return Flash.of(
                feed,
                options.reduced(FeedOptions.AT_T, scale).orElseThrow(() -> missing("at-t, such as 280K")),
                options.reduced(FeedOptions.AT_P, scale).orElseThrow(() -> missing("at-p, such as 45bar")));
    }

    private static BadInputException missing(String what) {
        return new BadInputException("A flash needs " + what + ". For a bubble or dew point, use the command envelope");
    }
}
