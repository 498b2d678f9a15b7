package phaseatlas.gui.view.explorer;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.equilibrium.State;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Display;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;
import phaseatlas.figure.space.SpacePlot;
import phaseatlas.figure.space.Viewpoint;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.service.DiagramService;
import phaseatlas.gui.service.SurfaceService;
import phaseatlas.gui.view.Card;
import phaseatlas.gui.view.Warnings;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.plot.SpacePane;
import phaseatlas.plot.Camera;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Plot;
import phaseatlas.surface.Surfaces;

/** The p–T–x view. It shares its limits and its section with the p–T diagram, and does no work while it is closed. */
final class SpaceCard extends ViewNavigator implements SpacePane.Owner {
    private final ExplorerContext context;
    private final DiagramService diagrams;
    private final SurfaceService service;
    private final SpacePane pane;
    private final Label refusal = new Label(Surfaces.BINARIES_ONLY + ".");
    private final Warnings warnings;
    private final Card card;
    private Optional<Plot> lines = Optional.empty();
    private List<Layer> surfaces = List.of();

    SpaceCard(ExplorerContext context) {
        super(context, () -> Panel.PT);
        this.context = context;
        diagrams = context.services().diagrams();
        service = context.services().surfaces();
        pane = new SpacePane(context.app().appearance(), context.app().messages(), this);
        pane.setId("space");
        pane.setAccessibleText(
                "Pressure–temperature–composition view. The arrow keys turn it, and with Shift move the section");
        pane.spotProperty()
                .subscribe((was, spot) -> context.hovered()
                        .set(spot.map(at -> List.of(new State(at.x(), at.y(), at.z(), Double.NaN)))
                                .orElse(List.of())));
        refusal.setId("space-refusal");
        refusal.setWrapText(true);
        refusal.getStyleClass().addAll("muted", "type-body");
        warnings = new Warnings(new StackPane(pane, refusal));
        card = new Card(MarkupText.line("$p$–$T$–$x$ view", "card-title"), warnings).showingProgressOf(service.lane());
        for (Viewpoint viewpoint : Viewpoint.values()) {
            card.headed(button(viewpoint));
        }
        card.withTools(Commands.button("Reset zoom (0)", Feather.HOME, this::reset));

        ObservableValue<View> view = context.explorer().viewProperty();
        context.explorer().movingProperty().subscribe(moving -> pane.setSteady(moving));
        ExplorerContext.watch(
                this::refreshLines,
                diagrams.diagramProperty(),
                diagrams.pinnedProperty(),
                view.map(now -> now.without(Inputs.CUTS)
                        .with(Display.CAMERA, now.get(Display.CAMERA).map(any -> Viewpoint.OBLIQUE.camera()))
                        .fitted(Panel.MAP)),
                context.explorer().movingProperty());
        ExplorerContext.watch(this::refreshSurfaces, service.surfacesProperty());
        ExplorerContext.watch(
                this::show,
                context.explorer().settingProperty(),
                context.services().sections().resultsProperty());
        context.hovered().subscribe(phases -> pane.setOverlay(SpacePlot.mark(phases)));
    }

    Card card() {
        return card;
    }

    private ButtonBase button(Viewpoint viewpoint) {
        ButtonBase button = Commands.button(
                Commands.toggle(
                        viewpoint == Viewpoint.OBLIQUE
                                ? "Turn back to the oblique view"
                                : "Turn to the " + viewpoint.title() + " projection",
                        null,
                        "",
                        context.explorer()
                                .viewProperty()
                                .map(view -> view.get(Display.CAMERA).equals(Optional.of(viewpoint.camera()))),
                        on -> turn((on ? viewpoint : Viewpoint.OBLIQUE).camera(), false)),
                viewpoint.title());
        button.setId("viewpoint-" + viewpoint.name());
        return button;
    }

    private void refreshLines() {
        View view = context.view();
        Optional<Diagram> diagram = diagrams.diagramProperty()
                .get()
                .filter(any -> view.get(Display.CAMERA).isPresent());
        boolean homologue =
                diagram.filter(shown -> shown.mixture().polydisperse()).isPresent();
        refusal.setVisible(homologue);
        pane.setVisible(!homologue);
        if (diagram.isEmpty() || homologue) {
            lines = Optional.empty();
            service.stop();
            pane.clear();
            return;
        }
        boolean moving = context.explorer().moving();
        Plot fitted = SpacePlot.lines(diagram.get(), diagrams.pinnedProperty().get(), view)
                .titled("");
        // As in the p–T diagram, the axes hold still during a drag.
        Plot plot = lines.filter(old -> moving && view.limits(Panel.PT).isEmpty())
                .map(old -> fitted.within(old.bounds()))
                .orElse(fitted);
        lines = Optional.of(plot);
        service.request(diagram.get(), SpacePlot.extent(plot), moving);
        refreshSurfaces();
    }

    private void refreshSurfaces() {
        Optional<Surfaces> newest = service.surfacesProperty().get();
        boolean outdated = !newest.map(Surfaces::mixture)
                .equals(diagrams.diagramProperty().get().map(Diagram::mixture));
        surfaces = newest.map(found -> SpacePlot.surfaces(found, outdated)).orElse(List.of());
        warnings.show(newest.filter(found -> !outdated).map(Surfaces::warnings).orElse(List.of()));
        show();
    }

    private void show() {
        View view = context.view();
        if (lines.isPresent() && view.get(Display.CAMERA).isPresent()) {
            Plot plot =
                    lines.get().over(surfaces).seenFrom(view.get(Display.CAMERA).get());
            pane.show(
                    view.cutting()
                            ? plot.plus(SpacePlot.section(
                                    view.section(),
                                    context.services().sections().section()))
                            : plot);
            pane.setOutdated(diagrams.outdated());
        }
    }

    @Override
    public void turn(Camera camera, boolean continuous) {
        context.editor()
                .view(
                        continuous ? Editor.Pace.NUDGE : Editor.Pace.STEP,
                        view -> view.with(Display.CAMERA, Optional.of(camera)));
    }

    @Override
    public void movePlane(double value, boolean dragging) {
        if (value > 0) {
            context.editor()
                    .view(
                            dragging ? Editor.Pace.DRAG : Editor.Pace.NUDGE,
                            view -> view.withSection(new Cut(view.section().kind(), value)));
        }
    }
}
