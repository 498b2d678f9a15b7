package phaseatlas.cli;

import java.util.List;
import java.util.Optional;
import phaseatlas.data.KijFit;
import phaseatlas.data.Measurement;
import phaseatlas.equilibrium.section.Envelope;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.MeasuredLayers;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;
import phaseatlas.figure.section.EnvelopePlot;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Feed;
import phaseatlas.fluid.Scale;
import phaseatlas.io.options.FeedCase;
import phaseatlas.io.options.FeedOptions;
import phaseatlas.io.options.Options;
import phaseatlas.io.report.EnvelopeReport;
import phaseatlas.io.report.ReportUnits;
import phaseatlas.io.workspace.Workspace;
import phaseatlas.plot.Plot;
import picocli.CommandLine.Command;

@Command(
        description =
                "The bubble and dew curves of a feed, their special points, and every crossing of a given T or p.",
        footer = {"", "Example: phase-atlas envelope --substances CO2,N2 --x 0.05 --at-t 250K"})
final class EnvelopeCommand extends FeedCommand<EnvelopeReport> {
    /** A measured composition this near the feed's belongs on its envelope. */
    private static final double SAME_FEED = 0.005;

    EnvelopeCommand(Console console) {
        super(console, new Answer.Columns(EnvelopeReport.COLUMNS, EnvelopeReport.PHYSICAL_COLUMNS));
    }

    @Override
    EnvelopeReport solve(Options options) {
        ReportUnits units = ReportUnits.of(options, FeedCase.read(options).leading());
        return new EnvelopeReport(envelope(options), units);
    }

    @Override
    Workspace workspace(Options options) {
        return Drawing.of(options, FeedCase.read(options).leading(), View.DEFAULT, Panel.PT);
    }

    @Override
    Plot plot(Options options, Workspace shown) {
        Envelope envelope = envelope(options);
        envelope.warnings().forEach(console::say);
        Plot plot = shown.view().apply(Panel.PT, EnvelopePlot.of(envelope, shown.mixture(), shown.view()));
        List<Measurement> all = shown.view().get(Inputs.MEASURED).points();
        if (all.isEmpty()) {
            return plot;
        }
        if (envelope.feed().binary().isEmpty()) {
            throw new BadInputException("Measured points are of two components, and this feed has more");
        }
        List<Measurement> own = all.stream()
                .filter(point -> point.compositions().anyMatch(x -> Math.abs(x - envelope.x()) <= SAME_FEED))
                .toList();
        console.say(own.size() + " of the " + all.size() + " measured points have a phase within " + SAME_FEED
                + " of this x, and are drawn");
        return plot.plus(MeasuredLayers.on(Panel.PT, own, KijFit.scaleOf(shown.mixture())));
    }

    private static Envelope envelope(Options options) {
        Feed feed = FeedCase.read(options).feed();
        Optional<Scale> scale = feed.fluid().scale();
        return Envelope.of(feed, options.reduced(FeedOptions.AT_T, scale), options.reduced(FeedOptions.AT_P, scale));
    }
}
