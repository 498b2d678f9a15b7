package phaseatlas.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import phaseatlas.data.Track;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Plots;
import phaseatlas.figure.View;
import phaseatlas.figure.real.RealPlots;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Substance;
import phaseatlas.io.PairRecord;
import phaseatlas.io.SubstanceIndex;
import phaseatlas.io.Substances;
import phaseatlas.io.options.Advice;
import phaseatlas.io.options.FigureOptions;
import phaseatlas.io.options.MixtureOptions;
import phaseatlas.io.options.Option;
import phaseatlas.io.options.Options;
import phaseatlas.io.report.Listing;
import phaseatlas.io.workspace.Workspace;
import phaseatlas.plot.Plot;
import picocli.CommandLine.Command;

@Command(
        description =
                "A real pair's first substance with each member of a series: its places on the pair's map, and its types.",
        footer = {"", "Example: phase-atlas track --substances CO2,n-decane --kij 0.1 -o alkanes.svg"})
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
        Substance solvent = mixture.substances().get(0);
        List<Substance> members = options.has(MEMBERS)
                ? options.texts(MEMBERS).stream()
                        .map(SubstanceIndex.of(mixture.model())::named)
                        .toList()
                : Substances.alkanes();
        String name = solvent.name() + (options.has(MEMBERS) ? " + series" : " + n-alkanes");
        boolean tabulated = MixtureOptions.looksUpKij(options);
        List<String> remarks = new ArrayList<>(Advice.of(options, mixture));
        remarks.addAll(Advice.onIsomers(options.texts(MEMBERS), members));
        if (tabulated) {
            remarks.add(onKij(mixture.model(), solvent, members));
        }
        console.advise("", remarks);
        Track track = Track.of(
                solvent,
                members,
                member ->
                        tabulated ? PairRecord.mixture(mixture.model(), solvent, member) : mixture.withPartner(member));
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

    private static String onKij(EquationOfState model, Substance solvent, List<Substance> members) {
        String lacking = members.stream()
                .filter(member -> !member.plainName().equals(solvent.plainName())
                        && PairRecord.best(model, solvent, member).isEmpty())
                .map(Substance::name)
                .collect(Collectors.joining(", "));
        return "Each member has its own published or predicted k_ij"
                + (lacking.isEmpty() ? "" : ", but 0 where the table has none: " + lacking);
    }
}
