package phaseatlas.gui.view.explorer;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Display;
import phaseatlas.figure.Feature;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Plots;
import phaseatlas.figure.View;
import phaseatlas.figure.section.SectionResults;
import phaseatlas.fluid.BadInputException;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.control.NumberField;
import phaseatlas.gui.view.control.Picker;
import phaseatlas.plot.Axis;

/** The choice of the lower pane, with typed fields for the section's level and the isopleth's composition. */
final class LowerHeading extends FlowPane {
    private static final double ARROW_EMS = 3.6;
    private static final double LETTER_EMS = 0.54;

    private final ExplorerContext context;

    LowerHeading(ExplorerContext context) {
        this.context = context;
        getStyleClass().add("wrapping-heading");
        HBox.setHgrow(this, Priority.ALWAYS);
        ObservableValue<View> view = context.explorer().viewProperty();
        Picker<LowerChoice> picker = new Picker<>(
                "lower plot",
                LowerChoice.ALL,
                LowerChoice::title,
                view.map(LowerChoice::of),
                choice -> context.editor().view(Editor.Pace.STEP, choice::choose));
        picker.setId("lower-choice");
        // As wide as the choice that it shows, and not as the longest, which leaves the line to the fields.
        picker.styleProperty()
                .bind(view.map(now -> "-fx-pref-width: "
                        + (ARROW_EMS + LETTER_EMS * LowerChoice.of(now).title().length()) + "em;"));
        picker.setVisibleRowCount(LowerChoice.ALL.size());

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

        NumberField composition =
                new NumberField("the isopleth's x", context.app().messages(), x -> {
                    BadInputException.require(x > 0 && x < 1, "the isopleth's x", x, "between 0 and 1, both excluded");
                    return context.editor()
                            .view(Editor.Pace.STEP, old -> old.with(Inputs.ISOPLETH, OptionalDouble.of(x)));
                });
        composition.setId("isopleth-field");
        view.map(now -> now.get(Inputs.ISOPLETH).orElse(Double.NaN)).subscribe(x -> composition.show(x));

        getChildren()
                .addAll(
                        picker,
                        group(quantity, level, view.map(View::cutting)),
                        excessLevel(),
                        // The feed's card has that field too.
                        group(
                                MarkupText.line("$x$_2"),
                                composition,
                                view.map(now -> now.get(Inputs.ISOPLETH).isPresent()
                                        && !now.has(Feature.FLASH)
                                        && !Plots.guides(now, now.get(Display.LOWER))
                                                .isEmpty())));
    }

    /** The p or T at which the excess enthalpy is taken. Emptied, it is again one where all is condensed. */
    private Node excessLevel() {
        Supplier<Axis> axis = () -> context.view()
                .units()
                .axis(context.mixture(), context.view().section().across());
        NumberField field = new NumberField(
                        "the level of the excess enthalpy",
                        context.app().messages(),
                        shown -> context.editor()
                                .view(
                                        Editor.Pace.STEP,
                                        old -> old.withLevel(axis.get().unit().read(shown))))
                .along(axis, () -> context.mixture().scale());
        field.setId("level-field");
        field.setOnEmptied(() -> context.editor().view(Editor.Pace.STEP, old -> old.without(Inputs.LEVEL)));
        MarkupText name = MarkupText.line("");
        context.services()
                .sections()
                .resultsProperty()
                .subscribe(results -> results.flatMap(SectionResults::excess).ifPresent(curves -> {
                    name.set(axis.get().title());
                    field.show(axis.get().unit().show(curves.level()));
                }));
        return group(name, field, context.explorer().viewProperty().map(now -> now.get(Display.LOWER) == Panel.EXCESS));
    }

    /** One line, which wraps only where the card is too narrow for it. */
    @Override
    protected double computePrefWidth(double height) {
        return getManagedChildren().stream()
                .mapToDouble(child -> Math.ceil(child.prefWidth(-1)) + getHgap())
                .sum();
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
