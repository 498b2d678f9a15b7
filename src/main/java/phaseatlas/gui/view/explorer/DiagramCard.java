package phaseatlas.gui.view.explorer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.Cursor;
import org.kordamp.ikonli.feather.Feather;
import phaseatlas.atlas.BoundaryKind;
import phaseatlas.equilibrium.section.Envelope;
import phaseatlas.figure.Captions;
import phaseatlas.figure.Cut;
import phaseatlas.figure.DiagramPlot;
import phaseatlas.figure.Display;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Phases;
import phaseatlas.figure.Pin;
import phaseatlas.figure.section.EnvelopePlot;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.service.DiagramService;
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
import phaseatlas.plot.Markup;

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
        Optional<Envelope> isopleth =
                context.services().sections().feed().answerProperty().get().envelope();
        DiagramService diagrams = context.services().diagrams();
        diagrams.diagramProperty().get().ifPresent(diagram -> {
            plot.show(DiagramPlot.of(
                            Panel.PT, diagram, diagrams.pinnedProperty().get(), context.view())
                    .plus(isopleth.map(found -> EnvelopePlot.overlay(found, context.view()))
                            .orElse(List.of()))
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
        for (Pin pin : context.view().get(Inputs.PINS)) {
            Optional.ofNullable(diagrams.pinnedProperty().get().get(pin.mixture()))
                    .ifPresent(pinned ->
                            pinned.warnings().forEach(warning -> unfinished.add(pin.label() + ": " + warning)));
        }
        warnings.show(unfinished);
        plot.pane().setOutdated(diagrams.outdated());
    }

    private void refreshOverlay() {
        List<Layer> layers = new ArrayList<>();
        if (cutting()) {
            layers.add(DiagramPlot.cutLine(context.view().section()));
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
        return context.view().get(Display.LOWER) == Panel.SECTION;
    }

    @Override
    public Optional<Cursor> grabs(Pointer pointer) {
        Cut cut = context.view().section();
        double distance = cut.isobar()
                ? pointer.surfaceY() - pointer.frame().surfaceY(cut.value())
                : pointer.surfaceX() - pointer.frame().surfaceX(cut.value());
        return Optional.of(cut.isobar() ? Cursor.V_RESIZE : Cursor.H_RESIZE)
                .filter(cursor -> cutting()
                        && !context.view().get(Display.HIDDEN).contains(DiagramPlot.CUT_LINE)
                        && Math.abs(distance) < Pointer.REACH);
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
    public String describe(Pointer pointer) {
        String curve = pointer.hit().map(hit -> hit.layer().name()).orElse("");
        Mixture owner = context.view().get(Inputs.PINS).stream()
                .filter(pin -> Markup.literal(pin.label()).equals(curve))
                .map(Pin::mixture)
                .findFirst()
                .orElse(context.mixture());
        return (pointer.describe() + "\n"
                        + Phases.describe(owner, pointer.hit().map(Phases::at).orElse(List.of())))
                .strip();
    }

    private void moveCut(Editor.Pace pace, Frame frame, double value) {
        Cut cut = context.view().section();
        Axis axis = cut.isobar() ? frame.y() : frame.x();
        double rounded = axis.round(value);
        if (rounded > 0) {
            context.editor().view(pace, view -> view.withSection(new Cut(cut.kind(), rounded)));
        }
    }
}
