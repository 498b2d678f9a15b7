package phaseatlas.gui;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.figure.Captions;
import phaseatlas.figure.DiagramPlot;
import phaseatlas.figure.Display;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.MapPlot;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Pin;
import phaseatlas.figure.Plots;
import phaseatlas.figure.View;
import phaseatlas.figure.pure.PureView;
import phaseatlas.figure.section.FlashPlot;
import phaseatlas.figure.section.SectionResults;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.service.Services;
import phaseatlas.gui.view.plot.PlotPane;
import phaseatlas.io.Numbers;
import phaseatlas.plot.Curve;
import phaseatlas.plot.Layout;
import phaseatlas.plot.Markup;
import phaseatlas.plot.Numerals;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Unit;

/** Compares what the window's controls, card and plots show with the mixture that it holds. Use it on the FX thread. */
final class Agreement {
    private final MainWindow window;
    private final Services services;
    private final Mixture mixture;
    private final View view;
    private final List<String> faults = new ArrayList<>();

    private Agreement(MainWindow window) {
        this.window = window;
        services = window.context().services();
        mixture = window.context().app().explorer().mixture();
        view = window.context().app().explorer().view();
    }

    /** What disagrees, or is still on its way. A part that is not on screen is passed over. */
    static List<String> faults(MainWindow window) {
        Agreement check = new Agreement(window);
        check.rest();
        if (check.faults.isEmpty()) {
            check.controls();
            check.services.diagrams().diagramProperty().get().ifPresent(check::cardAndPlots);
            check.map();
        }
        return check.faults;
    }

    /** What the pane for sections should show of these results. */
    static Plot lowerPlot(MainWindow window, SectionResults results) {
        View view = window.context().app().explorer().view();
        Plot plot = results.plot(view);
        return window.context()
                .services()
                .sections()
                .feed()
                .answerProperty()
                .get()
                .flash()
                .filter(flash -> results.panel() == Panel.SECTION)
                .map(flash -> FlashPlot.on(plot, flash, view))
                .orElse(plot);
    }

    private void rest() {
        expect(
                "a calculation or a movement under way",
                false,
                window.context().app().explorer().moving()
                        || window.documents().busy()
                        || window.context().app().editor().busy()
                        || window.context().follower().busy()
                        || services.maps().working()
                        || Stream.of(
                                        services.diagrams().lane(),
                                        services.sections().lane(),
                                        services.sections().feed().lane(),
                                        services.atlases().lane(),
                                        services.ghosts().lane(),
                                        services.series().lane())
                                .anyMatch(lane -> lane.busyProperty().get()));
        expect("an outdated diagram", false, services.diagrams().outdated());
    }

    private void controls() {
        PureView pure = window.context().app().explorer().pure();
        Map<String, Double> numbers = Map.of(
                "zeta",
                mixture.zeta(),
                "lambda",
                mixture.lambda(),
                "kd",
                mixture.kd(),
                "kij",
                mixture.kd(),
                "xi",
                mixture.xi(),
                "mean",
                mixture.distribution().mean(),
                "variance",
                mixture.distribution().variance(),
                "cut",
                view.units()
                        .axis(mixture, view.section().dimension())
                        .unit()
                        .show(view.section().value()),
                "pure-z",
                pure.study().split().full().z(),
                "pure-t",
                pure.study().temperature());
        numbers.forEach((id, value) -> shown("#" + id + "-field", TextField.class)
                .ifPresent(field -> {
                    // A long number has room for three digits only.
                    if (Math.abs(Numbers.parse(id, field.getText()) - value) > 5e-3 * Math.abs(value) + 1e-12) {
                        faults.add(id + " shows " + field.getText() + " for " + value);
                    }
                }));
        boolean real = !mixture.substances().isEmpty();
        shown("#fluids-REAL", RadioButton.class).ifPresent(button -> {
            expect("the switch", real, button.isSelected());
            expect(
                    "the notice",
                    Captions.isHypothetical(mixture),
                    shown("#hypothetical", Node.class).isPresent());
            expect(
                    "the substances' fields",
                    real,
                    shown("#substance-1", Node.class).isPresent());
        });
        shown("#model", Node.class)
                .ifPresent(list -> expect(
                        "the model", mixture.model().id(), ((EquationOfState) ((ComboBox<?>) list).getValue()).id()));
        for (int i = 0; i < mixture.substances().size(); i++) {
            String name = !Captions.isItself(mixture, i)
                    ? "hypothetical"
                    : mixture.substances().get(i).name();
            shown("#substance-" + (i + 1), TextField.class)
                    .ifPresent(field -> expect("a substance", name, field.getText()));
        }
    }

    private void cardAndPlots(Diagram diagram) {
        String type = Markup.plain(Captions.type(diagram.classification()));
        shown("#type", Node.class).ifPresent(title -> expect("the card's type", type, title.getAccessibleText()));
        shown("#badge", Node.class)
                .ifPresent(badge -> expect("the badge", true, type.startsWith(badge.getAccessibleText())));
        shown("#end-points", Parent.class).ifPresent(table -> {
            Unit unit = view.units().temperatureAxis(mixture, 0, 1).unit();
            List<String> cells = table.getChildrenUnmodifiable().stream()
                    .filter(Label.class::isInstance)
                    .map(cell -> ((Label) cell).getText())
                    .toList();
            expect(
                    "the card's end points",
                    diagram.endPoints().stream()
                            .map(point -> Numerals.significant(
                                    unit.show(point.critical().temperature()), 5))
                            .toList(),
                    IntStream.range(0, cells.size() / 5)
                            .mapToObj(row -> cells.get(5 * row + 1))
                            .toList());
        });
        Map<Mixture, Diagram> pinned = services.diagrams().pinnedProperty().get();
        expect(
                "the pins",
                true,
                view.get(Inputs.PINS).stream().map(Pin::mixture).allMatch(pinned::containsKey));
        holds("#diagram", DiagramPlot.of(Panel.PT, diagram, pinned, view));
        if (!view.cutting()) {
            holds("#lower", DiagramPlot.of(view.get(Display.LOWER), diagram, pinned, view));
            return;
        }
        Optional<SectionResults> section = services.sections()
                .resultsProperty()
                .get()
                .filter(any -> !services.sections().outdated());
        section.ifPresent(results ->
                expect("the sections' mixture", mixture, results.sections().mixture()));
        section.ifPresentOrElse(
                results -> holds("#lower", lowerPlot(window, results)),
                // A cut that the solver refuses leaves nothing to show.
                () -> shown("#lower", PlotPane.class)
                        .flatMap(PlotPane::plot)
                        .ifPresent(plot -> expect("a section of something else", List.of(), curves(plot))));
    }

    private void map() {
        if (!window.context().mapShown().get()) {
            return;
        }
        boolean series = Plots.panels(mixture, view).contains(Panel.SERIES_MAP);
        expect(
                "an outdated map",
                false,
                series ? services.series().outdated() : services.maps().outdated());
        shown("#map", PlotPane.class)
                .ifPresent(pane -> expect(
                        "the map's limits",
                        Optional.of(series ? Plots.seriesBounds(mixture, view) : MapPlot.bounds(view.window())),
                        painted(pane).map(Plot::bounds)));
    }

    private void holds(String id, Plot wanted) {
        shown(id, PlotPane.class).ifPresent(pane -> {
            Optional<Plot> plot = painted(pane);
            expect(
                    id + "'s axes",
                    Optional.of(List.of(wanted.x(), wanted.y())),
                    plot.map(seen -> List.of(seen.x(), seen.y())));
            expect(
                    id + "'s curves",
                    true,
                    plot.filter(seen -> curves(seen).containsAll(curves(wanted)))
                            .isPresent());
        });
    }

    private static Optional<Plot> painted(PlotPane pane) {
        return pane.paintedProperty()
                .get()
                .map(Layout::plot)
                .filter(plot -> pane.plot().equals(Optional.of(plot)));
    }

    /** Each curve by its name and its middle point. */
    private static List<String> curves(Plot plot) {
        return plot.layers().stream()
                .filter(Curve.class::isInstance)
                .map(Curve.class::cast)
                .filter(curve -> curve.points().size() > 0)
                .map(curve ->
                        curve.name() + " " + curve.points().x(curve.points().size() / 2) + " "
                                + curve.points().y(curve.points().size() / 2))
                .toList();
    }

    private <T> Optional<T> shown(String id, Class<T> kind) {
        return Optional.ofNullable(window.root().lookup(id))
                .filter(OpenWindow::isShown)
                .map(kind::cast);
    }

    private void expect(String what, Object wanted, @Nullable Object seen) {
        if (!wanted.equals(seen)) {
            faults.add(what + ": " + seen + " for " + wanted);
        }
    }
}
