package phaseatlas.cli;

import java.util.List;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;
import phaseatlas.figure.section.Sections;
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
    private static final String UNPLACED = "The section needs at-p for an isobar, or at-t for an isotherm";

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
        List<Cut> cuts = ViewOptions.cut(options, View.DEFAULT, mixture.scale()).get(Inputs.CUTS);
        if (cuts.size() != 1) {
            throw new BadInputException(
                    cuts.isEmpty()
                            ? UNPLACED
                            : "Several sections make a figure only: add -o with a .png, .svg or .pdf file. For their numbers, list them in --cases");
        }
        ReportUnits units = ReportUnits.of(options, mixture);
        return new SectionReport(Sections.compute(mixture, cuts.get(0), spinodal), units);
    }

    @Override
    Workspace workspace(Options options) {
        Mixture mixture = MixtureOptions.read(options);
        View view = ViewOptions.cut(options, View.DEFAULT, mixture.scale())
                .with(phaseatlas.figure.Feature.SPINODAL, spinodal);
        return Drawing.of(options, mixture, view, Panel.SECTION);
    }

    @Override
    int draw(List<Drawn> all, Options given, OutputFormat format) {
        View view = all.get(0).workspace().view();
        if (view.get(Inputs.CUTS).isEmpty()
                && view.get(Inputs.MEASURED).sectionPanels().isEmpty()) {
            throw new BadInputException(UNPLACED
                    + (view.get(Inputs.MEASURED).points().isEmpty()
                            ? ""
                            : ", since no two measured points share a T or p"));
        }
        return super.draw(all, given, format);
    }
}
