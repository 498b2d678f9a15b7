package phaseatlas.gui.view.explorer;

import java.util.List;
import java.util.OptionalDouble;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Display;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.control.NumberField;
import phaseatlas.gui.view.control.Picker;
import phaseatlas.plot.Axis;

/** The choice of the lower pane, with typed fields for the section's level and the isopleth's composition. */
final class LowerHeading extends HBox {
    private final ExplorerContext context;

    LowerHeading(ExplorerContext context) {
        this.context = context;
        getStyleClass().add("panel-heading");
        ObservableValue<View> view = context.explorer().viewProperty();
        Picker<LowerChoice> picker = new Picker<>(
                "lower plot",
                List.of(LowerChoice.values()),
                LowerChoice::title,
                view.map(LowerChoice::of),
                choice -> context.editor().view(Editor.Pace.STEP, choice::choose));
        picker.setId("lower-choice");

        MarkupText quantity = MarkupText.line("");
        NumberField level = new NumberField(
                "the section's level",
                context.app().messages(),
                shown -> context.editor()
                        .view(
                                Editor.Pace.STEP,
                                old -> old.withSection(new Cut(
                                        old.section().kind(), cutAxis().unit().read(shown)))));
        level.along(this::cutAxis, () -> context.mixture().scale()).setId("cut-field");
        context.explorer().settingProperty().map(setting -> cutAxis().title()).subscribe(quantity::set);
        context.explorer()
                .settingProperty()
                .map(setting -> cutAxis().unit().show(setting.view().section().value()))
                .subscribe(value -> level.show(value));

        NumberField composition = new NumberField(
                "the isopleth's x",
                context.app().messages(),
                x -> context.editor().view(Editor.Pace.STEP, old -> old.with(Inputs.ISOPLETH, OptionalDouble.of(x))));
        composition.setId("isopleth-field");
        view.map(now -> now.get(Inputs.ISOPLETH).orElse(Double.NaN)).subscribe(x -> composition.show(x));

        getChildren()
                .addAll(
                        picker,
                        group(quantity, level, view.map(now -> now.get(Display.LOWER) == Panel.SECTION)),
                        group(
                                MarkupText.line("$x$_2"),
                                composition,
                                view.map(now -> now.get(Inputs.ISOPLETH).isPresent())));
    }

    private Axis cutAxis() {
        return context.view()
                .units()
                .axis(context.mixture(), context.view().section().dimension());
    }

    private static Node group(Node name, Node field, ObservableValue<Boolean> wanted) {
        return Controls.shownWhen(wanted, Controls.named(name, field));
    }
}
