package phaseatlas.gui.view.explorer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.controlsfx.control.action.Action;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import phaseatlas.figure.Display;
import phaseatlas.figure.Feature;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Plots;
import phaseatlas.figure.Units;
import phaseatlas.figure.View;
import phaseatlas.figure.space.Viewpoint;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Models;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.Edits;
import phaseatlas.gui.service.AtlasService;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.Controls;

/** The explorer's commands, each declared once for its menu item, its button and its shortcut. */
public final class ExplorerActions {
    final BooleanProperty drawingPath = new SimpleBooleanProperty();
    final BooleanProperty sidebar = new SimpleBooleanProperty(true);
    final Action logPressure;
    final Action metastable;
    final Action magnifier;
    final Action closedLoop;
    final Action allLines;
    final Action ride;
    final Action drawPath;
    final Action copyEndPoints;
    final Action spinodal;
    final Action seriesAxes;
    final Action isopleth;
    final Action feed;
    final Action firstFraction;
    final Action addCut;
    final Action removeCut;

    private final ExplorerContext context;
    private final Action space;
    private final Action pin;
    private final Action undo;
    private final Action redo;

    public ExplorerActions(ExplorerContext context) {
        this.context = context;
        Editor editor = context.editor();
        logPressure = Commands.toggle(
                "Logarithmic pressure",
                null,
                "Shortcut+L",
                has(Feature.LOG_PRESSURE),
                on -> editor.view(Editor.Pace.STEP, view -> Edits.withLogPressure(view, on)));
        metastable = option("Metastable lines", Feather.LAYERS, "Shortcut+M", Feature.METASTABLE);
        magnifier = option("Magnifier near C₁", Feather.ZOOM_IN, "Shortcut+G", Feature.MAGNIFIER);
        closedLoop =
                Commands.of("Zoom to the closed-loop region", Feather.TARGET, "Shortcut+K", this::zoomToClosedLoop);
        allLines = option("All lines, also those that change no type", Feather.SHARE_2, "", Feature.ALL_LINES);
        allLines.disabledProperty()
                .bind(context.explorer()
                        .mixtureProperty()
                        .map(mixture -> mixture.substances().isEmpty()));
        ride = Commands.toggle(
                "Ride a boundary",
                Feather.GIT_COMMIT,
                "Shortcut+B",
                context.follower().enabledProperty());
        drawPath = Commands.toggle("Draw a path and play it", Feather.EDIT_3, "", drawingPath);
        copyEndPoints = Commands.of("Copy the end points", Feather.COPY, "Shortcut+Shift+C", this::copyEndPoints);
        seriesAxes = option("Map over mean and variance", Feather.BAR_CHART_2, "Shortcut+Shift+M", Feature.SERIES_AXES);
        seriesAxes
                .disabledProperty()
                .bind(context.explorer()
                        .mixtureProperty()
                        .map(mixture -> !mixture.model().allowsHomologue()));
        for (Action onLambdaZeta : List.of(ride, drawPath)) {
            onLambdaZeta
                    .disabledProperty()
                    .bind(context.explorer()
                            .settingProperty()
                            .map(now -> !Plots.panels(now.mixture(), now.view()).contains(Panel.MAP)));
        }
        spinodal = option("Spinodal in the section", Feather.ACTIVITY, "", Feature.SPINODAL);
        isopleth = Commands.toggle(
                "Isopleth: the envelope at fixed x",
                Feather.COLUMNS,
                "Shortcut+I",
                context.explorer()
                        .viewProperty()
                        .map(view -> view.get(Inputs.ISOPLETH).isPresent()),
                on -> editor.view(
                        Editor.Pace.STEP,
                        view -> view.with(Feature.FLASH, false)
                                .with(Inputs.ISOPLETH, on ? OptionalDouble.of(0.5) : OptionalDouble.empty())));
        feed = FeedCard.toggle(context);
        firstFraction = option("Mole fraction of component 1 on the axes", null, "Shortcut+1", Feature.X1);
        addCut = Commands.of(
                "Add an isotherm or isobar",
                Feather.PLUS,
                "Shortcut+Shift+A",
                () -> editor.change(Editor.Pace.STEP, Edits::withAnotherCut));
        addCut.disabledProperty().bind(context.explorer().viewProperty().map(view -> !view.cutting()));
        removeCut = Commands.of(
                "Remove this isotherm or isobar",
                Feather.MINUS,
                "",
                () -> editor.view(
                        Editor.Pace.STEP,
                        view -> view.with(
                                Inputs.CUTS, view.cuts().subList(1, view.cuts().size()))));
        removeCut
                .disabledProperty()
                .bind(context.explorer()
                        .viewProperty()
                        .map(view -> !view.cutting() || view.cuts().size() == 1));
        space = Commands.toggle(
                "p–T–x view in three dimensions",
                Feather.BOX,
                "Shortcut+3",
                context.explorer()
                        .viewProperty()
                        .map(view -> view.get(Display.CAMERA).isPresent()),
                on -> editor.view(
                        Editor.Pace.STEP,
                        view -> view.with(
                                Display.CAMERA,
                                Optional.of(Viewpoint.OBLIQUE.camera()).filter(camera -> on))));
        pin = Commands.of(
                "Pin this mixture",
                Feather.MAP_PIN,
                "Shortcut+P",
                () -> editor.change(Editor.Pace.STEP, Edits::pinned));
        context.app().appearance().projectorProperty().subscribe(projector -> sidebar.set(!projector));
        undo = Commands.of("Undo", null, "Shortcut+Z", editor::undo);
        redo = Commands.of("Redo", null, "Shortcut+Shift+Z", editor::redo);
        undo.disabledProperty().bind(context.explorer().statusProperty().map(status -> !status.canUndo()));
        redo.disabledProperty().bind(context.explorer().statusProperty().map(status -> !status.canRedo()));
        context.follower()
                .enabledProperty()
                .subscribe(on -> hint(on, "Drag the marker onto a line, and it will slide along it."));
        drawingPath.subscribe(
                on -> hint(on, "Draw a path on the map. The marker then travels along it until you press Esc."));
    }

    public Action space() {
        return space;
    }

    public Action pin() {
        return pin;
    }

    public List<MenuItem> editItems() {
        Action unpin = Commands.of(
                "Remove all pins",
                null,
                "Shortcut+Shift+P",
                () -> context.editor().view(Editor.Pace.STEP, view -> view.with(Inputs.PINS, List.of())));
        unpin.disabledProperty()
                .bind(context.explorer()
                        .viewProperty()
                        .map(view -> view.get(Inputs.PINS).isEmpty()));
        return List.of(
                Commands.item(undo),
                Commands.item(redo),
                new SeparatorMenuItem(),
                Commands.item(pin),
                Commands.item(unpin),
                new SeparatorMenuItem(),
                Commands.item(addCut),
                Commands.item(removeCut),
                new SeparatorMenuItem(),
                Commands.item(ModelChoice.editing(context)),
                new SeparatorMenuItem(),
                Commands.item(copyEndPoints));
    }

    public List<MenuItem> viewItems() {
        return List.of(
                mapMenu(),
                new Menu(
                        "p–T diagram",
                        null,
                        Commands.item(logPressure),
                        Commands.item(metastable),
                        Commands.item(option("Unstable lines", null, "Shortcut+U", Feature.UNSTABLE)),
                        Commands.item(magnifier),
                        Commands.item(isopleth)),
                new Menu(
                        "Section",
                        null,
                        Commands.item(spinodal),
                        unless("Names of the areas", Feature.NO_AREA_NAMES),
                        Commands.item(firstFraction)),
                unitsMenu(),
                Commands.item(Commands.of(
                        "Reset all zooms",
                        null,
                        "Shortcut+0",
                        () -> context.editor().view(Editor.Pace.STEP, view -> view.without(Display.LIMITS)))),
                new SeparatorMenuItem(),
                Commands.item(space),
                Commands.item(feed),
                new SeparatorMenuItem(),
                PaneSwap.menu(context),
                Commands.item(Commands.toggle("Side bar", null, "F9", sidebar)));
    }

    /** Ends whatever is playing or about to be drawn. */
    void stop() {
        drawingPath.set(false);
        context.player().stop();
    }

    private Menu mapMenu() {
        return new Menu(
                "Map",
                null,
                Commands.item(closedLoop),
                Commands.menu("Special points", () -> SpecialPoints.items(context)),
                Commands.item(ride),
                Commands.item(drawPath),
                new SeparatorMenuItem(),
                Commands.item(allLines),
                unless("Regions", Feature.NO_REGIONS),
                Commands.item(seriesAxes),
                ghostMenu());
    }

    /** The item of something that is shown unless the view has that feature. */
    private MenuItem unless(String text, Feature off) {
        return choice(text, view -> !view.has(off), (view, on) -> view.with(off, !on));
    }

    private Menu ghostMenu() {
        Menu menu = new Menu("Ghost lines");
        menu.getItems()
                .addAll(
                        Commands.item(option("Equal-sized binary", null, "", Feature.BINARY_GHOST)),
                        new SeparatorMenuItem());
        for (EquationOfState model : Models.all()) {
            menu.getItems()
                    .add(choice(
                            model.title(),
                            view -> view.get(Inputs.GHOST).equals(Optional.of(model)),
                            (view, on) ->
                                    view.with(Inputs.GHOST, Optional.of(model).filter(chosen -> on))));
        }
        return menu;
    }

    private Menu unitsMenu() {
        Menu menu = new Menu("Units");
        for (Units.Temperature unit : Units.Temperature.values()) {
            menu.getItems()
                    .add(choice(
                            unit.title(),
                            view -> view.units().temperature() == unit,
                            (view, on) -> view.with(
                                    Display.UNITS, new Units(unit, view.units().pressure()))));
        }
        menu.getItems().add(new SeparatorMenuItem());
        for (Units.Pressure unit : Units.Pressure.values()) {
            menu.getItems()
                    .add(choice(
                            unit.title(),
                            view -> view.units().pressure() == unit,
                            (view, on) -> view.with(
                                    Display.UNITS, new Units(view.units().temperature(), unit))));
        }
        menu.disableProperty()
                .bind(context.explorer()
                        .mixtureProperty()
                        .map(mixture -> mixture.scale().isEmpty()));
        return menu;
    }

    private MenuItem choice(String text, Function<View, Boolean> chosen, BiFunction<View, Boolean, View> choose) {
        return Commands.item(Commands.toggle(
                text,
                null,
                "",
                context.explorer().viewProperty().map(chosen),
                on -> context.editor().view(Editor.Pace.STEP, view -> choose.apply(view, on))));
    }

    private Action option(String text, @Nullable Ikon icon, String shortcut, Feature option) {
        return Commands.toggle(
                text,
                icon,
                shortcut,
                has(option),
                on -> context.editor().view(Editor.Pace.STEP, view -> view.with(option, on)));
    }

    private ObservableValue<Boolean> has(Feature option) {
        return context.explorer().viewProperty().map(view -> view.has(option));
    }

    private void hint(boolean due, String text) {
        if (due) {
            context.app().messages().inform(text);
        }
    }

    private void zoomToClosedLoop() {
        AtlasService atlases = context.services().atlases();
        atlases.whenTraced(
                () -> atlases.tracedProperty()
                        .get()
                        .flatMap(AtlasService.Traced::closedLoop)
                        .ifPresentOrElse(
                                window -> context.editor()
                                        .view(
                                                Editor.Pace.STEP,
                                                view -> view.with(Feature.SERIES_AXES, false)
                                                        .withWindow(window)),
                                () -> hint(
                                        true,
                                        "This map has no closed-loop region. The Carnahan–Starling, quartic and cubic equations have one.")));
    }

    private void copyEndPoints() {
        context.services().diagrams().diagramProperty().get().ifPresent(diagram -> {
            Controls.copy(EndPointTable.text(diagram, context.view().units()));
            hint(
                    true,
                    diagram.endPoints().isEmpty()
                            ? "This diagram has no end points."
                            : "The end points are on the clipboard.");
        });
    }
}
