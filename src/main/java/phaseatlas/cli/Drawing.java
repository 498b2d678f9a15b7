package phaseatlas.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import phaseatlas.figure.Display;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Plots;
import phaseatlas.figure.View;
import phaseatlas.figure.pure.HardSpherePlots;
import phaseatlas.figure.pure.PurePlots;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.io.SampleCache;
import phaseatlas.io.options.Advice;
import phaseatlas.io.options.FigureOptions;
import phaseatlas.io.options.Option;
import phaseatlas.io.options.Options;
import phaseatlas.io.options.UnitOptions;
import phaseatlas.io.options.Vocabulary;
import phaseatlas.io.workspace.Workspace;
import phaseatlas.plot.Figure;
import phaseatlas.plot.FigureFormat;
import phaseatlas.plot.Page;
import phaseatlas.plot.Plot;

/** Draws a workspace. Every figure is made this way, so the workspace that it embeds is sure to redraw it. */
final class Drawing {

    private Drawing() {}

    /** Writes the figure, or its curves for CSV, as the given figure options change it. Returns the exit code. */
    static int write(Workspace start, Options given, OutputFormat format, Output output, Console console) {
        Workspace workspace = apply(given, start, console);
        console.progress().set("Computing the figure");
        return output.write(console, out -> {
            Set<String> warnings = new LinkedHashSet<>();
            List<Plot> plots = workspace
                    .pure()
                    .map(pure -> PurePlots.of(
                            pure,
                            HardSpherePlots.typed(workspace.mixture(), workspace.view()),
                            SampleCache.standard(console::say).tables()))
                    .orElseGet(() ->
                            Plots.of(workspace.mixture(), workspace.view(), workspace.shownPanels(), warnings::add));
            FigureOptions.checkHidden(given, plots);
            Figure figure = new Figure(plots, workspace.shownPage());
            out.write(figure.export(FigureFormat.valueOf(format.name()), workspace.toJson()));
            warnings.forEach(console::say);
            if (format != OutputFormat.CSV && !workspace.holdsItsPoints()) {
                console.say(Workspace.TOO_MANY_POINTS);
            }
            return Console.DONE;
        });
    }

    /** Writes plots that no workspace would redraw. Returns the exit code. */
    static int write(List<Plot> plots, Options given, OutputFormat format, OutputStream out) throws IOException {
        FigureOptions.checkHidden(given, plots);
        Figure figure = new Figure(plots, FigureOptions.page(given, Page.standard(plots.size())));
        out.write(figure.export(FigureFormat.valueOf(format.name()), ""));
        return Console.DONE;
    }

    /** One panel of the mixture, with its axes in the units in which the question was asked. */
    static Workspace of(Options options, Mixture mixture, View view, Panel panel) {
        return Workspace.of(mixture, view.with(Display.UNITS, UnitOptions.ofFigure(options, mixture)))
                .withPanels(List.of(panel));
    }

    /** Applies the figure options, and says what their bare numbers amount to. */
    static Workspace apply(Options given, Workspace start, Console console) {
        Workspace workspace = start.with(given);
        if (workspace.pure().isEmpty()) {
            console.advise(
                    "",
                    Advice.ofFigure(
                            given,
                            workspace.mixture(),
                            workspace.view(),
                            workspace.shownPanels().get(0)));
        }
        return workspace;
    }

    /** Refuses the options that only a figure has, rather than pass them over in silence. */
    static void refuseOptions(Options given, Vocabulary own) {
        for (Option option : FigureOptions.ALL) {
            if (given.has(option) && !own.options().contains(option)) {
                throw new BadInputException(
                        "--" + option.name() + " applies to figures only: add -o with a .png, .svg or .pdf file");
            }
        }
    }
}
