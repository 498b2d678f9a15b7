package phaseatlas.gui.view.explorer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javafx.scene.Cursor;
import org.kordamp.ikonli.feather.Feather;
import phaseatlas.atlas.BoundaryKind;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.equilibrium.section.Envelope;
import phaseatlas.figure.Captions;
import phaseatlas.figure.Comparison;
import phaseatlas.figure.Cut;
import phaseatlas.figure.DiagramPlot;
import phaseatlas.figure.Display;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Phases;
import phaseatlas.figure.Plots;
import phaseatlas.figure.section.EnvelopePlot;
import phaseatlas.figure.section.FlashPlot;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.Edits;
import phaseatlas.gui.service.DiagramService;
import phaseatlas.gui.service.FeedService;
import phaseatlas.gui.view.Card;
import phaseatlas.gui.view.Warnings;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.control.Subtitle;
import phaseatlas.gui.view.plot.Pointer;
import phaseatlas.gui.view.plot.Tool;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Frame;
import phaseatlas.plot.Layer;

/** The p–T diagram, with the line along which the section is cut. */
final class DiagramCard implements Tool {
    private final ExplorerContext context;
    private final PanelPane plot;
    private final MarkupText type = MarkupText.line("", "badge");
    private final Subtitle subject = new Subtitle();
    private final Warnings warnings;
    private final Card card;

    DiagramCard(ExplorerContext context, ExplorerActions actions) {
        this.context = context;
        DiagramService diagrams = context.services().diagrams();
        plot = new PanelPane(context, "diagram", () -> Panel.PT);
        type.setId("badge");
        subject.setId("subject");
        plot.pane().setTool(this);
        plot.pane().setAccessibleText("Pressure–temperature diagram. The arrow keys move the section line");
        plot.pane()
                .pointerProperty()
                .subscribe(pointer -> context.hovered()
                        .set(pointer.flatMap(Pointer::hit).map(Phases::at).orElse(List.of())));
        warnings = new Warnings(plot.pane());
        card = new Card(MarkupText.line("$p$–$T$ diagram", "card-title"), warnings)
                .headed(type, subject)
                .withTools(
                        Commands.button(actions.logPressure, "log"),
                        Commands.button(actions.metastable, ""),
                        Commands.button(actions.magnifier, ""),
                        plot.pane().limitsButton(),
                        Commands.button("Reset zoom (0)", Feather.HOME, plot::reset))
                .showingProgressOf(diagrams.lane())
                .showingProgressOf(context.services().sections().feed().lane());
        ExplorerContext.watch(
                this::refresh,
                diagrams.diagramProperty(),
                diagrams.pinnedProperty(),
                context.app().appearance().projectorProperty(),
                context.services().sections().feed().answerProperty(),
                context.explorer()
                        .viewProperty()
                        .map(view -> view.without(Inputs.CUTS)
                                .with(Display.CAMERA, Optional.empty())
                                .fitted(Panel.MAP)),
                context.explorer().movingProperty(),
                context.app().overlays().revisionProperty());
        ExplorerContext.watch(
                this::refreshOverlay,
                context.explorer().settingProperty(),
                context.hovered(),
                context.follower().boundaryProperty());
    }

    Card card() {
        return card;
    }

    private void refresh() {
        FeedService.Answer answer =
                context.services().sections().feed().answerProperty().get();
        Optional<Envelope> isopleth = answer.envelope();
        DiagramService diagrams = context.services().diagrams();
        diagrams.diagramProperty().get().ifPresent(diagram -> {
            plot.show(DiagramPlot.of(
                            Panel.PT, diagram, diagrams.pinnedProperty().get(), context.view())
                    .plus(isopleth.map(found -> EnvelopePlot.overlay(found, context.view()))
                            .orElse(List.of()))
                    .plus(answer.flash().map(FlashPlot::feed).stream().toList())
                    .plus(
                            cutting()
                                    ? List.of(PanelPane.entry(
                                            DiagramPlot.cutLine(context.view().section())))
                                    : List.of()));
            type.set(Captions.type(diagram.classification()).replace(" (within range)", ""));
            subject.set(
                    Captions.isHypothetical(diagram.mixture())
                            ? "hypothetical mixture"
                            : Captions.pair(diagram.mixture()));
        });
        List<String> unfinished =
                new ArrayList<>(isopleth.map(Envelope::warnings).orElse(List.of()));
        // Projector mode has no type card to read these on.
        diagrams.diagramProperty()
                .get()
                .filter(any -> context.app().appearance().projectorProperty().get())
                .map(Diagram::warnings)
                .ifPresent(unfinished::addAll);
        unfinished.addAll(Plots.pinWarnings(
                context.mixture(), context.view(), diagrams.pinnedProperty().get()));
        warnings.show(unfinished);
        plot.pane().setOutdated(diagrams.outdated());
    }

    private void refreshOverlay() {
        List<Layer> layers = new ArrayList<>();
        if (cutting()) {
            context.view().cuts().forEach(cut -> layers.add(DiagramPlot.cutLine(cut)));
        }
        context.follower()
                .boundaryProperty()
                .get()
                .ifPresent(boundary -> boundary.state()
                        .ifPresent(state ->
                                layers.add(DiagramPlot.mark(Panel.PT, state, definingState(boundary.kind())))));
        if (plot.pane().pointerProperty().get().isEmpty()) {
            context.hovered().get().stream()
                    .limit(1)
                    .forEach(state -> layers.add(DiagramPlot.mark(Panel.PT, state, "")));
        }
        plot.overlay(layers);
        plot.pane().setOutdated(context.services().diagrams().outdated());
    }

    private static String definingState(BoundaryKind kind) {
        return switch (kind) {
            case TCP -> "tricritical point";
            case DCEP -> "touching point";
            case CPSP -> "step";
            default -> kind.title().toLowerCase(Locale.ROOT);
        };
    }

    private boolean cutting() {
        return context.view().cutting();
    }

    @Override
    public Optional<Cursor> grabs(Pointer pointer) {
        return cutAt(pointer).map(cut -> cut.isobar() ? Cursor.V_RESIZE : Cursor.H_RESIZE);
    }

    @Override
    public void take(Pointer pointer) {
        cutAt(pointer)
                .filter(cut -> !cut.equals(context.view().section()))
                .ifPresent(cut -> context.editor().view(Editor.Pace.DRAG, view -> Edits.withCutInHand(view, cut)));
    }

    private Optional<Cut> cutAt(Pointer pointer) {
        ToDoubleFunction<Cut> distance = cut -> Math.abs(
                cut.isobar()
                        ? pointer.surfaceY() - pointer.frame().surfaceY(cut.value())
                        : pointer.surfaceX() - pointer.frame().surfaceX(cut.value()));
        return context.view().cuts().stream()
                .min(Comparator.comparingDouble(distance))
                .filter(cut -> cutting()
                        && !context.view().get(Display.HIDDEN).contains(DiagramPlot.CUT_LINE)
                        && distance.applyAsDouble(cut) < Pointer.REACH);
    }

    @Override
    public void drag(Pointer pointer) {
        moveCut(Editor.Pace.DRAG, pointer.frame(), context.view().section().isobar() ? pointer.y() : pointer.x());
    }

    @Override
    public boolean click(Pointer pointer) {
        return FeedCard.flashAt(context, pointer);
    }

    @Override
    public void release() {
        context.editor().release();
    }

    @Override
    public boolean nudge(Frame frame, double right, double down) {
        Cut cut = context.view().section();
        Axis axis = cut.isobar() ? frame.y() : frame.x();
        double step = cut.isobar() ? -down / frame.height() : right / frame.width();
        if (cutting() && step != 0) {
            moveCut(Editor.Pace.NUDGE, frame, axis.value(Math.max(0, Math.min(1, axis.fraction(cut.value()) + step))));
        }
        return cutting();
    }

    @Override
    public Optional<String> explain(String entry) {
        return LegendWords.meaning(entry, context.explorer().setting());
    }

    @Override
    public String describe(Pointer pointer) {
        String curve = pointer.hit().map(hit -> hit.layer().name()).orElse("");
        int pin = Comparison.of(context.mixture(), context.view()).pins().indexOf(curve);
        Mixture pinned = pin < 0
                ? context.mixture()
                : context.view().get(Inputs.PINS).get(pin).mixture();
        // A swapped pair is drawn in the live one's order.
        Mixture owner = Comparison.swapped(pinned, context.mixture()) ? context.mixture() : pinned;
        return (pointer.describe() + "\n"
                        + Phases.describe(
                                owner,
                                context.view(),
                                pointer.hit().map(Phases::at).orElse(List.of())))
                .strip();
    }

    private void moveCut(Editor.Pace pace, Frame frame, double value) {
        Cut cut = context.view().section();
        Axis axis = cut.isobar() ? frame.y() : frame.x();
        double rounded = axis.round(value);
        // A cut that was put on another would merge with it.
        if (rounded > 0 && !context.view().cuts().contains(cut.at(rounded))) {
            context.editor().view(pace, view -> view.withSection(new Cut(cut.kind(), rounded)));
        }
    }
}
