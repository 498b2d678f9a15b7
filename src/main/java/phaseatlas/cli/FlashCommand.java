package phaseatlas.cli;

import phaseatlas.equilibrium.section.Flash;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;
import phaseatlas.figure.section.FlashPlot;
import phaseatlas.figure.section.SectionPlot;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.io.options.FeedOptions;
import phaseatlas.io.options.MixtureOptions;
import phaseatlas.io.options.Options;
import phaseatlas.io.report.FlashReport;
import phaseatlas.io.report.ReportUnits;
import phaseatlas.io.workspace.Workspace;
import phaseatlas.plot.Plot;
import picocli.CommandLine.Command;

@Command(
        description = "The phases of a binary at one T, p and x, with their kinds and amounts.",
        footer = {"", "Example: phase-atlas flash --substances methane,ethane --x 0.8 --at-t 280K --at-p 45bar"})
final class FlashCommand extends FeedCommand<FlashReport> {
    FlashCommand(Console console) {
        super(console, new Answer.Columns(FlashReport.COLUMNS, FlashReport.PHYSICAL_COLUMNS));
    }

    @Override
    FlashReport solve(Options options) {
        Mixture mixture = MixtureOptions.read(options);
        return new FlashReport(flash(options, mixture), ReportUnits.of(options, mixture));
    }

    @Override
    Workspace workspace(Options options) {
        Mixture mixture = MixtureOptions.read(options);
        Cut cut = new Cut(Cut.Kind.ISOTHERM, flash(options, mixture).temperature());
        return Drawing.of(options, mixture, View.DEFAULT.withSection(cut), Panel.SECTION);
    }

    @Override
    Plot plot(Options options, Workspace shown) {
        Flash flash = flash(options, shown.mixture());
        Section section = SectionPlot.compute(shown.mixture(), shown.view());
        flash.warnings().forEach(console::say);
        section.warnings().forEach(console::say);
        return FlashPlot.of(flash, section, shown.view());
    }

    private static Flash flash(Options options, Mixture mixture) {
        return Flash.of(
                mixture,
                options.reduced(FeedOptions.AT_T, mixture.scale()).orElseThrow(() -> missing("at-t, such as 280K")),
                options.reduced(FeedOptions.AT_P, mixture.scale()).orElseThrow(() -> missing("at-p, such as 45bar")),
                FeedOptions.x(options));
    }

    private static BadInputException missing(String what) {
        return new BadInputException("A flash needs " + what + ". For a bubble or dew point, use the command envelope");
    }
}
