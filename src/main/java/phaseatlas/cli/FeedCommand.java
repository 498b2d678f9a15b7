package phaseatlas.cli;

import java.util.ArrayList;
import java.util.List;
import phaseatlas.io.options.FeedCase;
import phaseatlas.io.options.FeedOptions;
import phaseatlas.io.options.FigureOptions;
import phaseatlas.io.options.MixtureOptions;
import phaseatlas.io.options.Options;
import phaseatlas.io.options.UnitOptions;
import phaseatlas.io.report.Report;
import phaseatlas.io.workspace.Workspace;
import phaseatlas.plot.Markup;
import phaseatlas.plot.Plot;

/** A question about one feed. Its figure has a plot for each case, and embeds no workspace, since none would redraw it. */
abstract class FeedCommand<R extends Report> extends CaseCommand<R> {
    FeedCommand(Console console, Answer.Columns columns) {
        super(
                console,
                MixtureOptions.VOCABULARY.plus(FeedOptions.ALL).plus(UnitOptions.ALL),
                FigureOptions.ONE_PLOT,
                columns);
    }

    /** The case's plot. What the solvers could not finish goes to standard error. */
    abstract Plot plot(Options options, Workspace shown);

    @Override
    List<String> advice(Options options) {
        return FeedCase.read(options).remarks();
    }

    @Override
    int draw(List<Drawn> cases, Options given, OutputFormat format) {
        return output.write(console, out -> {
            List<Plot> plots = new ArrayList<>();
            for (Drawn one : cases) {
                Options figure = one.options().without(List.of(FeedOptions.AT_T, FeedOptions.AT_P));
                Plot plot = plot(one.options(), Drawing.apply(figure, one.workspace(), console));
                plots.add(one.options()
                        .text(MixtureOptions.LABEL)
                        .map(label -> plot.titled(Markup.literal(label) + ": " + plot.title()))
                        .orElse(plot));
            }
            return Drawing.write(plots, given, format, out);
        });
    }
}
