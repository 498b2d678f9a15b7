package phaseatlas.gui.view.explorer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.action.Action;
import org.kordamp.ikonli.feather.Feather;
import phaseatlas.figure.EquationNames;
import phaseatlas.figure.Inputs;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.EquationController;
import phaseatlas.gui.model.Fluids;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.Picker;
import phaseatlas.gui.view.control.Subtitle;
import phaseatlas.plot.Markup;

/** The list of models, the way to the editor of equations, and the ghost that they are compared with. */
final class ModelChoice extends VBox {
    /** The built-in models and the first typed ones, without scrolling. */
    private static final int ROWS = 14;

    private final ExplorerContext context;
    private final EquationController equations;

    ModelChoice(ExplorerContext context) {
        this.context = context;
        equations = context.app().equations();
        getStyleClass().add("model-choice");
        ButtonBase edit = Commands.button(editing(context), "Edit equation");
        edit.setId("edit-equation");
        Action keep = Commands.of("Keep this equation's lines as the ghost", Feather.COPY, "", equations::keepAsGhost);
        keep.disabledProperty()
                .bind(context.explorer()
                        .settingProperty()
                        .map(now -> now.mixture().model().describesMolecules()
                                || now.view()
                                        .get(Inputs.GHOST)
                                        .equals(Optional.of(now.mixture().model()))));
        ButtonBase ghost = Commands.button(keep, "Keep as ghost");
        ghost.setId("keep-ghost");
        getChildren().addAll(picker(), new HBox(edit, ghost), ghostRow());
    }

    /** Opens and closes the editor. */
    static Action editing(ExplorerContext context) {
        return Commands.toggle(
                "Edit the equation",
                Feather.EDIT,
                "Shortcut+Shift+E",
                context.app().equations().editingProperty());
    }

    private Node picker() {
        ObservableValue<Mixture> mixture = context.explorer().mixtureProperty();
        Picker<EquationOfState> picker = new Picker<>(
                "equation of state",
                Models.all(),
                this::title,
                mixture.map(now -> Models.all().stream()
                        .filter(known -> known.id().equals(now.model().id()))
                        .findFirst()
                        .orElse(now.model())),
                equations::choose);
        Runnable offer = () -> picker.offer(
                Stream.concat(Fluids.of(context.mixture()).models().stream(), equations.typedProperty().get().stream())
                        .toList());
        mixture.map(Fluids::of).subscribe(kind -> offer.run());
        // Later, because a choice may change the list while the picker is still taking it.
        equations.typedProperty().subscribe((was, now) -> Platform.runLater(offer));
        picker.setId("model");
        picker.setVisibleRowCount(ROWS);
        picker.setMaxWidth(Double.MAX_VALUE);
        return picker;
    }

    private String title(EquationOfState model) {
        return EquationNames.isTyped(model)
                ? Markup.plain(EquationNames.among(
                                model, equations.typedProperty().get())) + ", typed"
                : model.title();
    }

    private Node ghostRow() {
        Subtitle name = new Subtitle();
        name.setId("ghost-name");
        context.explorer()
                .settingProperty()
                .map(now -> now.view()
                        .get(Inputs.GHOST)
                        .map(ghost -> List.of(ghost, now.mixture().model())))
                .subscribe(pair ->
                        pair.ifPresent(both -> name.set("Ghost: " + EquationNames.among(both.get(0), both))));
        ButtonBase remove = Commands.button(
                "Remove the ghost",
                Feather.X,
                () -> context.editor().view(Editor.Pace.STEP, view -> view.with(Inputs.GHOST, Optional.empty())));
        remove.setId("remove-ghost");
        return Controls.shownWhen(
                context.explorer().viewProperty().map(Inputs.GHOST::in).map(Optional::isPresent),
                new HBox(name, remove));
    }
}
