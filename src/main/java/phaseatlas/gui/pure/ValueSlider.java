package phaseatlas.gui.pure;

import java.util.function.DoublePredicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import phaseatlas.gui.model.Messages;
import phaseatlas.gui.view.MarkupText;
import phaseatlas.gui.view.NumberField;

/** A slider with a typed field. The slider moves in round steps; the field takes any allowed value. */
final class ValueSlider extends VBox {
    /** The slider's reach, and its steps per unit. */
    record Range(double from, double to, int stepsPerUnit) {}

    private final NumberField field;
    private final Slider slider;
    private boolean refreshing;

    /** {@code set} tells whether it took the value. The id names the value in messages too. */
    ValueSlider(
            String id,
            String symbol,
            String caption,
            Range range,
            ObservableValue<Double> value,
            DoublePredicate set,
            Messages messages) {
        field = new NumberField(id, messages, set);
        field.setId("pure-" + id + "-field");
        slider = new Slider(range.from(), range.to(), range.from());
        slider.setId("pure-" + id + "-slider");
        slider.setAccessibleText(caption);
        slider.setBlockIncrement(1.0 / range.stepsPerUnit());
        slider.valueProperty().subscribe((was, position) -> {
            if (!refreshing) {
                double round = Math.rint(position.doubleValue() * range.stepsPerUnit()) / range.stepsPerUnit();
                if (!set.test(position.doubleValue() == range.from() ? range.from() : round)) {
                    show(value.getValue());
                }
            }
        });
        value.subscribe(this::show);
        Label label = new Label(caption);
        label.getStyleClass().add("muted");
        label.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(label, Priority.ALWAYS);
        HBox.setHgrow(slider, Priority.ALWAYS);
        getChildren().addAll(new HBox(MarkupText.line(symbol + " ", "symbol"), label, field), new HBox(slider));
        getStyleClass().add("slider-row");
    }

    private void show(double value) {
        refreshing = true;
        slider.setValue(value);
        refreshing = false;
        field.show(value);
    }
}
