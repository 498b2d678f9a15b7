package phaseatlas.cli;

import java.util.ArrayList;
import java.util.List;
import phaseatlas.data.Track;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Plots;
import phaseatlas.figure.View;
import phaseatlas.figure.real.RealPlots;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Substance;
import phaseatlas.io.SubstanceIndex;
import phaseatlas.io.Substances;
import phaseatlas.io.options.Advice;
import phaseatlas.io.options.FigureOptions;
import phaseatlas.io.options.MixtureOptions;
import phaseatlas.io.options.Option;
import phaseatlas.io.options.Options;
import phaseatlas.io.report.Listing;
import phaseatlas.io.report.MixtureReport;
import phaseatlas.io.workspace.Workspace;
import phaseatlas.plot.Plot;
import picocli.CommandLine.Command;

@Command(
        description =
                "A real pair's first substance with each member of a series: its places on the pair's map, and its types.",
        footer = {"", "Example: phase-atlas track --model pr --substances CO2,n-decane --kij 0.1 -o alkanes.svg"})
final class TrackCommand extends DataCommand {
    private static final Option MEMBERS =
            Option.text("members", "The series. Default: the n-alkanes.").times(Option.ANY);

    TrackCommand(Console console) {
        super(console, MixtureOptions.VOCABULARY.plus(MEMBERS), FigureOptions.ALL);
    }

    @Override
    Result solve(Options options) {
        Mixture mixture = MixtureOptions.readFamily(options);
        if (mixture.substances().isEmpty()) {
            throw new BadInputException("A track needs substances: the solvent, and the partner whose map is drawn");
        }
        List<String> remarks = new ArrayList<>(Advice.of(options, mixture));
        remarks.add("Every member of the series has k_ij = " + MixtureReport.kd(mixture));
        console.advise("", remarks);
        Substance solvent = mixture.substances().get(0);
        List<Substance> members = options.has(MEMBERS)
                ? options.texts(MEMBERS).stream()
                        .map(SubstanceIndex.of(mixture.model())::named)
                        .toList()
                : Substances.alkanes();
        String name = solvent.name() + (options.has(MEMBERS) ? " + series" : " + n-alkanes");
        Track track = Track.of(mixture.model(), solvent, members, mixture.kd());
        return new Result(
                Listing.of(track, name),
                remarks,
                Workspace.of(mixture, View.DEFAULT).withPanels(List.of(Panel.MAP)),
                shown -> {
                    List<Plot> plots =
                            new ArrayList<>(Plots.of(shown.mixture(), shown.view(), shown.shownPanels(), console::say));
                    int map = shown.shownPanels().indexOf(Panel.MAP);
                    if (map >= 0) {
                        plots.set(map, plots.get(map).plus(RealPlots.track(track, name)));
                    }
                    return plots;
                });
    }
}
