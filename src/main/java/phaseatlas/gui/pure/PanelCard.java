package phaseatlas.gui.pure;

import java.util.List;
import java.util.Optional;
import org.kordamp.ikonli.feather.Feather;
import phaseatlas.figure.pure.PurePanel;
import phaseatlas.figure.pure.PurePlots;
import phaseatlas.figure.pure.PureView;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.service.Background;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.Card;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.Subtitle;
import phaseatlas.gui.view.plot.Navigator;
import phaseatlas.gui.view.plot.PlotPane;
import phaseatlas.plot.Bounds;
import phaseatlas.plot.Plot;
import phaseatlas.virial.Tables;

/** One panel on screen. It computes its plot in the background, and only while it is shown. */
final class PanelCard implements Navigator {
    private final PureModel model;
    private final PurePanel panel;
    private final PlotPane pane;
    private final Background lane;
    private final Card card;
    private final Subtitle parameters = new Subtitle();
    private final Editor editor;
    private Optional<Input> requested = Optional.empty();
    private Optional<Plot> latest = Optional.empty();

    /** What a plot depends on: not its limits or its legend. */
    private record Input(PureView view, List<EquationOfState> typed, Tables tables) {}

    PanelCard(AppContext app, PureModel model, PurePanel panel) {
        this.model = model;
        this.panel = panel;
        editor = app.editor();
        lane = app.newBackground(panel.title());
        pane = app.newPlotPane();
        pane.setId("pure-" + panel.name());
        pane.setNavigator(this);
        card = new Card(panel.title(), pane)
                .headed(parameters)
                .withTools(
                        pane.limitsButton(),
                        Commands.button("Reset zoom (0)", Feather.HOME, this::reset),
                        Commands.button(
                                Commands.toggle(
                                        "Enlarge",
                                        Feather.MAXIMIZE_2,
                                        "",
                                        model.viewProperty()
                                                .map(view -> view.panels().equals(List.of(panel))),
                                        alone -> model.change(view -> view.withPanels(
                                                alone
                                                        ? List.of(panel)
                                                        : panel.topic().panels()))),
                                ""))
                .showingProgressOf(lane);
        model.viewProperty().subscribe(view -> refresh());
        model.tablesProperty().subscribe(this::refresh);
        model.typed().subscribe((was, now) -> refresh());
    }

    Card card() {
        return card;
    }

    @Override
    public void zoom(Bounds bounds, boolean continuous) {
        editor.pure(continuous ? Editor.Pace.NUDGE : Editor.Pace.STEP, view -> view.withBounds(panel, bounds));
    }

    @Override
    public void pan(Bounds bounds) {
        editor.pure(Editor.Pace.DRAG, view -> view.withBounds(panel, bounds));
    }

    @Override
    public void release() {
        editor.release();
    }

    @Override
    public void reset() {
        model.change(view -> view.fitted(panel));
    }

    @Override
    public void toggle(String name) {
        model.change(view -> view.withHidden(name, !view.hidden().contains(name)));
    }

    private void refresh() {
        PureView view = model.view();
        if (!view.panels().contains(panel)) {
            return;
        }
        Input input = new Input(
                PureView.DEFAULT.withPole(view.cubic().pole()).withStudy(view.study()),
                model.typed().getValue(),
                model.tables());
        if (requested.equals(Optional.of(input))) {
            show();
            return;
        }
        requested = Optional.of(input);
        pane.setOutdated(true);
        lane.<Plot>follow(reporter -> PurePlots.of(panel, input.view(), input.typed(), input.tables()), plot -> {
            latest = Optional.of(plot);
            show();
            pane.setOutdated(!requested.equals(Optional.of(input)));
        });
    }

    /** The plot's title goes beside the card's, which leaves the plot more room. */
    private void show() {
        latest.ifPresent(plot -> {
            parameters.set(plot.title());
            pane.show(model.view().apply(panel, plot.titled("")));
        });
    }
}
