package phaseatlas.cli;

import java.util.List;
import phaseatlas.atlas.Atlas;
import phaseatlas.atlas.GlobalMap;
import phaseatlas.atlas.RegionMap;
import phaseatlas.atlas.Window;
import phaseatlas.figure.MapPlot;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;
import phaseatlas.fluid.Mixture;
import phaseatlas.io.options.MixtureOptions;
import phaseatlas.io.options.Option;
import phaseatlas.io.options.Options;
import phaseatlas.io.report.MapReport;
import phaseatlas.io.workspace.Workspace;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        description = "The λ–ζ map of a family of mixtures: boundary lines, special points and regions.",
        footer = {"", "Example: phase-atlas map --model cs --window 0.28,0.52,-0.07,0.02 -o closed-loops.png"})
final class MapCommand extends CaseCommand<MapReport> {
    private static final Option WINDOW = Option.number(
                    "window",
                    "",
                    "ζ from, ζ to, λ from, λ to. Default: -1,1,-1,1, but round the pair for pcsaft, and in any real pair's figure.")
            .times(4);

    @CommandLine.Option(names = "--no-regions", order = 1, description = "Leave out the regions, which is quicker.")
    boolean noRegions;

    MapCommand(Console console) {
        super(console, MixtureOptions.VOCABULARY.plus(WINDOW), new Answer.Columns(MapReport.COLUMNS, List.of()));
    }

    @Override
    MapReport solve(Options options) {
        Mixture family = MixtureOptions.readFamily(options);
        Atlas atlas = Atlas.of(family, cases == null ? console.progress().of("Tracing the lines") : part -> {});
        // Far from its pair, a fitted model has little but artefacts to show.
        boolean roundPair = family.model().describesMolecules() && !options.has(WINDOW);
        GlobalMap map = atlas.view(roundPair ? atlas.windowAround(family.zeta(), family.lambda()) : window(options));
        if (noRegions) {
            return new MapReport(map, List.of());
        }
        RegionMap filled = RegionMap.of(map, partial -> {
            if (cases == null) {
                console.progress().set("Checking and sharpening " + partial.size() + " regions");
            }
        });
        return new MapReport(filled.map(), filled.regions());
    }

    @Override
    Workspace workspace(Options options) {
        Mixture family = MixtureOptions.readFamily(options);
        boolean roundMarker = MapPlot.opensRoundMarker(family, View.DEFAULT) && !options.has(WINDOW);
        View view = (roundMarker ? View.DEFAULT : View.DEFAULT.withWindow(window(options)))
                .with(phaseatlas.figure.Feature.NO_REGIONS, noRegions)
                // A family has no place of its own on the map.
                .with(phaseatlas.figure.Feature.NO_MARKER, !MixtureOptions.placed(options));

        return Workspace.of(family, view).withPanels(List.of(Panel.MAP));
    }

    private static Window window(Options options) {
        double[] edges = options.numbers(WINDOW);
        return options.has(WINDOW) ? new Window(edges[0], edges[1], edges[2], edges[3]) : Window.FULL;
    }
}
