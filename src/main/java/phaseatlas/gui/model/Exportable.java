package phaseatlas.gui.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Plots;
import phaseatlas.figure.View;
import phaseatlas.fluid.Mixture;
import phaseatlas.io.workspace.Workspace;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Markup;
import phaseatlas.plot.Page;
import phaseatlas.plot.Plot;

/**
 * The plots that an export can choose from.
 *
 * @param fileName the suggested name, without an extension
 * @param workspace the one to embed, given the positions of the chosen plots and the page
 * @param page the page to start from, if not the standard one
 * @param onSaved hears of the plots and the page of a figure that was saved
 */
public record Exportable(
        String fileName,
        List<Choice> choices,
        BiFunction<List<Integer>, Page, Optional<Workspace>> workspace,
        Optional<Page> page,
        BiConsumer<List<Integer>, Page> onSaved) {
    public Exportable(
            String fileName, List<Choice> choices, BiFunction<List<Integer>, Page, Optional<Workspace>> workspace) {
        this(fileName, choices, workspace, Optional.empty(), (chosen, saved) -> {});
    }
    /** A plot on offer. It is made off the FX thread, and only if it is chosen. */
    public record Choice(String title, boolean chosen, Supplier<Plot> plot) {}

    /**
     * The panels that suit a setting. Each figure embeds the workspace that draws it again.
     *
     * @param start the panels that are chosen at first, and the page
     */
    public static Exportable of(
            String fileName, Setting setting, FigureSetup start, Overlays overlays, Consumer<FigureSetup> onSaved) {
        Mixture mixture = setting.mixture();
        // A section's line that is on screen goes into the figure, even where it was never moved.
        View view = setting.view().with(Inputs.CUTS, setting.view().cuts());
        Panel map = Plots.panels(mixture, view).get(0);
        boolean isobars = view.get(Inputs.MEASURED).sectionPanels().contains(Panel.ISOBARS);
        List<Panel> panels = Arrays.stream(Panel.values())
                .filter(panel -> start.panels().contains(panel)
                        || ((panel.source() != Panel.Source.MAP || panel == map)
                                && (panel != Panel.ISOBARS || isobars)))
                .filter(panel -> panel.suits(mixture, view))
                .toList();
        List<Choice> choices = new ArrayList<>();
        for (Panel panel : panels) {
            List<Layer> added = overlays.on(panel);
            choices.add(new Choice(
                    panel.title(),
                    start.panels().contains(panel),
                    () -> Plots.of(mixture, view, panel).plus(added)));
        }
        Function<List<Integer>, List<Panel>> named =
                chosen -> chosen.stream().map(panels::get).toList();
        return new Exportable(
                fileName,
                choices,
                (chosen, page) -> Optional.of(Workspace.of(mixture, view).withFigure(named.apply(chosen), page)),
                start.page(),
                (chosen, page) -> onSaved.accept(new FigureSetup(named.apply(chosen), Optional.of(page))));
    }

    /** Finished plots with nothing to embed, named by their titles. The first is chosen. */
    public static Exportable of(String fileName, List<Plot> plots) {
        List<Choice> choices = new ArrayList<>();
        for (Plot plot : plots) {
            String title = plot.title().isBlank()
                    ? plot.y().symbol() + " against " + plot.x().symbol()
                    : plot.title();
            choices.add(new Choice(Markup.plain(title), choices.isEmpty(), () -> plot));
        }
        return new Exportable(fileName, choices, (chosen, page) -> Optional.empty());
    }
}
