package phaseatlas.cli;

import java.util.Optional;
import java.util.OptionalDouble;
import phaseatlas.equilibrium.section.Envelope;
import phaseatlas.equilibrium.section.Flash;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;
import phaseatlas.figure.section.EnvelopePlot;
import phaseatlas.figure.section.FlashPlot;
import phaseatlas.figure.section.SectionPlot;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Feed;
import phaseatlas.fluid.Scale;
import phaseatlas.io.options.FeedCase;
import phaseatlas.io.options.FeedOptions;
import phaseatlas.io.options.Options;
import phaseatlas.io.report.FlashReport;
import phaseatlas.io.report.ReportUnits;
import phaseatlas.io.workspace.Workspace;
import phaseatlas.plot.Plot;
import picocli.CommandLine.Command;

@Command(
        description = "The stable phases of a feed at one T and p, with their amounts and properties.",
        footer = {"", "Example: phase-atlas flash --substances methane,ethane --x 0.8 --at-t 280K --at-p 45bar"})
final class FlashCommand extends FeedCommand<FlashReport> {
    FlashCommand(Console console) {
        super(console, new Answer.Columns(FlashReport.COLUMNS, FlashReport.PHYSICAL_COLUMNS));
    }

    @Override
    FlashReport solve(Options options) {
        FeedCase read = FeedCase.read(options);
        return new FlashReport(flash(options, read.feed()), ReportUnits.of(options, read.leading()));
    }

    @Override
    Workspace workspace(Options options) {
        FeedCase read = FeedCase.read(options);
        Cut cut = new Cut(Cut.Kind.ISOTHERM, flash(options, read.feed()).temperature());
        return read.feed().binary().isPresent()
                ? Drawing.of(options, read.leading(), View.DEFAULT.withSection(cut), Panel.SECTION)
                : Drawing.of(options, read.leading(), View.DEFAULT, Panel.PT);
    }

    /** More than two components have no section, so their state is shown in the feed's envelope. */
    @Override
    Plot plot(Options options, Workspace shown) {
        Flash flash = flash(options, FeedCase.read(options).feed());
        flash.warnings().forEach(console::say);
        if (flash.feed().binary().isEmpty()) {
            Envelope envelope = Envelope.of(
                    flash.feed(), OptionalDouble.of(flash.temperature()), OptionalDouble.of(flash.pressure()));
            envelope.warnings().forEach(console::say);
            return shown.view().apply(Panel.PT, EnvelopePlot.of(envelope, shown.mixture(), shown.view()));
        }
        Section section = SectionPlot.compute(shown.mixture(), shown.view());
        section.warnings().forEach(console::say);
        return FlashPlot.of(flash, section, shown.view());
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
