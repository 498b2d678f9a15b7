package phaseatlas.cli;

import phaseatlas.figure.Cut;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;
import phaseatlas.figure.section.SectionPlot;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.io.options.MixtureOptions;
import phaseatlas.io.options.Options;
import phaseatlas.io.options.UnitOptions;
import phaseatlas.io.options.ViewOptions;
import phaseatlas.io.report.ReportUnits;
import phaseatlas.io.report.SectionReport;
import phaseatlas.io.workspace.Workspace;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        description =
                "A T–x or p–x section of one mixture: tie lines, three-phase lines, azeotropes and critical points.",
        footer = {"", "Example: phase-atlas section --substances methane,ethane --at-t 280K"})
final class SectionCommand extends CaseCommand<SectionReport> {
    @CommandLine.Option(names = "--spinodal", order = 1, description = "Add the limit of local stability.")
    boolean spinodal;

    SectionCommand(Console console) {
        super(
                console,
                MixtureOptions.VOCABULARY
                        .plus(ViewOptions.AT_P, ViewOptions.AT_T)
                        .plus(UnitOptions.ALL),
                new Answer.Columns(SectionReport.COLUMNS, SectionReport.PHYSICAL_COLUMNS));
    }

    @Override
    SectionReport solve(Options options) {
        Mixture mixture = MixtureOptions.read(options);
        Cut cut = cut(options, mixture);
        ReportUnits units = ReportUnits.of(options, mixture);
        return new SectionReport(SectionPlot.compute(mixture, cut, spinodal), units);
    }

    @Override
    Workspace workspace(Options options) {
        Mixture mixture = MixtureOptions.read(options);
        View view = View.DEFAULT.withSection(cut(options, mixture)).with(phaseatlas.figure.Feature.SPINODAL, spinodal);
        return Drawing.of(options, mixture, view, Panel.SECTION);
    }

    private static Cut cut(Options options, Mixture mixture) {
        return ViewOptions.cut(options, mixture.scale())
                .orElseThrow(
                        () -> new BadInputException("The section needs at-p for an isobar, or at-t for an isotherm"));
    }
}
