package phaseatlas.gui.view.explorer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.scene.Cursor;
import javafx.scene.control.ButtonBase;
import org.kordamp.ikonli.feather.Feather;
import phaseatlas.equilibrium.State;
import phaseatlas.figure.DiagramPlot;
import phaseatlas.figure.Display;
import phaseatlas.figure.Feature;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Phases;
import phaseatlas.figure.Plots;
import phaseatlas.figure.View;
import phaseatlas.figure.section.FlashPlot;
import phaseatlas.figure.section.SectionProbe;
import phaseatlas.figure.section.SectionResults;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.service.DiagramService;
import phaseatlas.gui.service.FeedService;
import phaseatlas.gui.service.SectionService;
import phaseatlas.gui.service.Services;
import phaseatlas.gui.view.Card;
import phaseatlas.gui.view.Warnings;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.plot.Pointer;
import phaseatlas.gui.view.plot.Tool;
import phaseatlas.plot.Frame;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Plot;

/** The pane for sections: a plot of them, or a projection of the critical lines. The isopleth is dragged here. */
final class LowerCard implements Tool {
    /** The isopleth's x has this many steps, and keeps one away from the pure components. */
    private static final double STEPS = 1000;

    /** The relative distance from the cut that a hand pointing at it is likely to keep. */
    private static final double NEAR_CUT = 0.05;

    private final ExplorerContext context;
    private final PanelPane plot;
    private final Warnings warnings;
    private final Card card;
    private final ReadOnlyObjectProperty<Optional<SectionProbe>> probe;

    LowerCard(ExplorerContext context, ExplorerActions actions) {
        this.context = context;
        DiagramService diagrams = context.services().diagrams();
        SectionService sections = context.services().sections();
        probe = sections.probeProperty();
        plot = new PanelPane(context, "lower", () -> context.view().get(Display.LOWER));
        plot.pane().setTool(this);
        plot.pane().setAccessibleText("Section or projection");
        plot.pane().pointerProperty().subscribe(this::point);
        probe.subscribe(found -> {
            context.hovered().set(found.map(SectionProbe::states).orElse(List.of()));
            plot.pane().describeAgain();
        });
        warnings = new Warnings(plot.pane());
        ButtonBase removeCut = Commands.button(actions.removeCut, "");
        card = new Card(new LowerHeading(context), warnings)
                .withTools(
                        Commands.button(actions.spinodal, ""),
                        Commands.button(actions.isopleth, ""),
                        Commands.button(actions.firstFraction, "x₁"),
                        removeCut,
                        Commands.button(actions.addCut, ""),
                        plot.pane().limitsButton(),
                        Commands.button("Reset zoom (0)", Feather.HOME, plot::reset))
                .showingProgressOf(sections.lane());
        actions.removeCut.disabledProperty().subscribe(useless -> card.offer(removeCut, !useless));
        ExplorerContext.watch(
                this::refresh,
                diagrams.diagramProperty()
                        .when(context.explorer().viewProperty().map(view -> !view.cutting())),
                diagrams.pinnedProperty(),
                sections.resultsProperty(),
                sections.feed().answerProperty().map(FeedService.Answer::flash),
                context.explorer()
                        .viewProperty()
                        .map(view -> view.without(Inputs.CUTS).fitted(Panel.MAP)),
                context.explorer().movingProperty(),
                context.app().overlays().revisionProperty());
        ExplorerContext.watch(
                this::refreshOverlay,
                context.explorer().settingProperty(),
                context.hovered(),
                probe,
                sections.answers());
    }

    Card card() {
        return card;
    }

    /** Whether one isotherm or isobar is shown, so that a point of the plot is a state. */
    private boolean showsStates() {
        return context.view().get(Display.LOWER) == Panel.SECTION
                && context.view().cuts().size() == 1
                && context.services().sections().section().isPresent();
    }

    private void refresh() {
        View view = context.view();
        Panel panel = view.get(Display.LOWER);
        DiagramService diagrams = context.services().diagrams();
        SectionService sections = context.services().sections();
        Optional<SectionResults> results = sections.resultsProperty().get().filter(found -> found.panel() == panel);
        List<Layer> entries =
                Plots.guides(view, panel).stream().map(PanelPane::entry).toList();
        if (!view.cutting()) {
            diagrams.diagramProperty()
                    .get()
                    .ifPresent(diagram -> plot.show(DiagramPlot.of(
                                    panel, diagram, diagrams.pinnedProperty().get(), view)
                            .plus(entries)));
        } else if (results.isPresent()) {
            Plot bare = results.get().plot(view).plus(entries);
            plot.show(sections.feed()
                    .answerProperty()
                    .get()
                    .flash()
                    .filter(flash -> panel == Panel.SECTION
                            && results.get().sections().isobar()
                                    == view.section().isobar())
                    .map(flash -> FlashPlot.on(bare, flash, view))
                    .orElse(bare));
        } else {
            plot.pane().plot().ifPresent(old -> plot.pane().show(Plot.of(old.x(), old.y(), List.of())));
        }
        warnings.show(results.map(SectionResults::warnings).orElse(List.of()));
        refreshOverlay();
    }

    private void point(Optional<Pointer> pointer) {
        if (pointer.isPresent() && showsStates()) {
            context.services().sections().probe(pointer.get().x(), pointer.get().y());
        } else {
            context.services().sections().stopProbing();
            context.hovered().set(pointer.flatMap(Pointer::hit).map(Phases::at).orElse(List.of()));
        }
    }

    private void refreshOverlay() {
        View view = context.view();
        List<Layer> layers =
                new ArrayList<>(probe.get().map(SectionProbe::marks).orElse(List.of()));
        layers.addAll(Plots.guides(view, view.get(Display.LOWER)));
        if (plot.pane().pointerProperty().get().isEmpty()
                && (!view.cutting() || view.get(Display.LOWER) == Panel.SECTION)) {
            Panel projection = view.get(Display.LOWER) != Panel.SECTION
                    ? view.get(Display.LOWER)
                    : view.section().isobar() ? Panel.TX : Panel.PX;
            context.hovered().get().stream()
                    .filter(this::inPlane)
                    .forEach(state -> layers.add(DiagramPlot.mark(projection, state, "")));
        }
        plot.overlay(layers);
        Services services = context.services();
        plot.pane()
                .setOutdated(
                        view.cutting()
                                ? services.sections().outdated()
                                : services.diagrams().outdated());
    }

    /** A section shows only the states on its cut. */
    private boolean inPlane(State state) {
        return !context.view().cutting()
                || context.view().cuts().stream()
                        .anyMatch(cut ->
                                Math.abs((cut.isobar() ? state.pressure() : state.temperature()) / cut.value() - 1)
                                        < NEAR_CUT);
    }

    private boolean movesIsopleth() {
        return !Plots.guides(context.view(), context.view().get(Display.LOWER)).isEmpty();
    }

    @Override
    public Optional<Cursor> grabs(Pointer pointer) {
        double distance =
                pointer.frame().surfaceX(context.view().get(Inputs.ISOPLETH).orElse(Double.NaN)) - pointer.surfaceX();
        return Optional.of(Cursor.H_RESIZE).filter(cursor -> movesIsopleth() && Math.abs(distance) < Pointer.REACH);
    }

    @Override
    public void drag(Pointer pointer) {
        moveIsopleth(Editor.Pace.DRAG, pointer.x());
    }

    @Override
    public boolean click(Pointer pointer) {
        boolean asked = context.view().has(Feature.FLASH) && context.view().get(Display.LOWER) == Panel.SECTION;
        double level = pointer.frame().y().round(pointer.y());
        if (asked && level > 0) {
            context.editor()
                    .view(
                            Editor.Pace.STEP,
                            view -> withIsopleth(view, pointer.x()).withLevel(level));
        }
        return asked;
    }

    @Override
    public void release() {
        context.editor().release();
    }

    @Override
    public boolean nudge(Frame frame, double right, double down) {
        if (movesIsopleth()) {
            moveIsopleth(
                    Editor.Pace.NUDGE,
                    context.view().get(Inputs.ISOPLETH).orElseThrow()
                            + Math.signum(right * frame.x().unit().factor()) / STEPS);
        }
        return movesIsopleth();
    }

    @Override
    public Optional<String> explain(String entry) {
        return LegendWords.meaning(entry, context.explorer().setting());
    }

    @Override
    public String describe(Pointer pointer) {
        return probe.get()
                .map(at -> pointer.coordinates(pointer.x(), pointer.y()) + "\n" + at.text())
                .orElseGet(pointer::describe)
                .strip();
    }

    private void moveIsopleth(Editor.Pace pace, double x) {
        context.editor().view(pace, view -> withIsopleth(view, x));
    }

    private static View withIsopleth(View view, double x) {
        return view.with(
                Inputs.ISOPLETH, OptionalDouble.of(Math.max(1, Math.min(STEPS - 1, Math.rint(x * STEPS))) / STEPS));
    }
}
