package phaseatlas.cli;

import java.util.List;
import java.util.Optional;
import phaseatlas.data.Measurement;
import phaseatlas.equilibrium.section.Envelope;
import phaseatlas.figure.Display;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.MeasuredLayers;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Plots;
import phaseatlas.figure.View;
import phaseatlas.figure.section.EnvelopePlot;
import phaseatlas.figure.section.FeedQuestion;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Feed;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Scale;
import phaseatlas.io.options.FeedCase;
import phaseatlas.io.options.FeedOptions;
import phaseatlas.io.options.FigureOptions;
import phaseatlas.io.options.MixtureOptions;
import phaseatlas.io.options.Options;
import phaseatlas.io.options.UnitOptions;
import phaseatlas.io.report.Report;
import phaseatlas.io.workspace.Workspace;
import phaseatlas.plot.Plot;

/** A question about one feed. Its figure has a plot for each case. A workspace holds one binary, so only the figure of that embeds one. */
abstract class FeedCommand<R extends Report> extends CaseCommand<R> {
    private final Panel panel;

    /** The panel is that of a binary's figure. More components have no section, and are shown in their envelope. */
    FeedCommand(Console console, Answer.Columns columns, Panel panel) {
        super(
                console,
                MixtureOptions.VOCABULARY.plus(FeedOptions.ALL).plus(UnitOptions.ALL),
                FigureOptions.ONE_PLOT,
                columns);
        this.panel = panel;
    }

    /** The envelope, with its crossings of at-t and at-p. */
    static Envelope envelope(Options options, Feed feed) {
        Optional<Scale> scale = feed.fluid().scale();
        return Envelope.of(feed, options.reduced(FeedOptions.AT_T, scale), options.reduced(FeedOptions.AT_P, scale));
    }

    @Override
    Workspace workspace(Options options) {
        FeedCase read = FeedCase.read(options);
        Mixture mixture = read.leading();
        View view = View.DEFAULT.with(
                Display.LABEL, options.text(MixtureOptions.LABEL).orElse(""));
        if (read.feed().binary().isEmpty()) {
            return Drawing.of(options, mixture, view, Panel.ENVELOPE);
        }
        FeedQuestion question = new FeedQuestion(
                mixture,
                read.feed().x(),
                options.reduced(FeedOptions.AT_T, mixture.scale()),
                options.reduced(FeedOptions.AT_P, mixture.scale()));
        return Drawing.of(options, mixture, question.shownIn(view), panel);
    }

    @Override
    List<String> advice(Options options) {
        return FeedCase.read(options).remarks();
    }

    @Override
    int draw(List<Drawn> cases, Options given, OutputFormat format) {
        Drawn first = cases.get(0);
        Feed feed = FeedCase.read(first.options()).feed();
        List<Measurement> points = first.workspace().view().get(Inputs.MEASURED).points();
        if (!points.isEmpty() && feed.binary().isEmpty()) {
            throw new BadInputException("Measured points are of two components, and this feed has more");
        }
        if (!points.isEmpty() && panel == Panel.ENVELOPE) {
            console.say(MeasuredLayers.ofFeed(feed.x(), points).size() + " of the " + points.size()
                    + " measured points have a phase within " + MeasuredLayers.SAME_FEED + " of this x, and are drawn");
        }
        if (cases.size() == 1 && feed.binary().isPresent()) {
            return Drawing.write(first.workspace(), ofFigure(first), format, output, console);
        }
        return output.write(
                console, out -> Drawing.write(cases.stream().map(this::plot).toList(), given, format, out));
    }

    /** What the solvers could not finish goes to standard error. */
    private Plot plot(Drawn one) {
        Workspace shown = Drawing.apply(ofFigure(one), one.workspace(), console);
        Feed feed = FeedCase.read(one.options()).feed();
        if (feed.binary().isPresent()) {
            return Plots.of(shown.mixture(), shown.view(), shown.panels(), console::say)
                    .get(0);
        }
        Envelope envelope = envelope(one.options(), feed);
        envelope.warnings().forEach(console::say);
        return Plots.labelled(
                shown.view().apply(Panel.ENVELOPE, EnvelopePlot.of(envelope, shown.mixture(), shown.view())),
                shown.view());
    }

    /** The feed's T and p are in its workspace already. */
    private static Options ofFigure(Drawn one) {
        return one.options().without(List.of(FeedOptions.AT_T, FeedOptions.AT_P));
    }
}
