package phaseatlas.gui.view;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.Editor.Pace;
import phaseatlas.gui.model.Parameter;
import phaseatlas.gui.model.Span;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.control.NumberField;

/** One parameter of a state S: its slider and its typed field. */
public final class SliderRow<S> extends VBox {
    /** Shift and the page keys take this many fine steps at once. */
    private static final int STRIDE = 10;

    private final Parameter<S> parameter;
    private final ObservableValue<S> state;
    private final Change<S> change;
    private final Editor editor;
    private final Slider slider = new Slider(0, 1, 0);
    private final NumberField field;
    private final HBox track = new HBox(slider);
    private final HBox heading;
    private final Subscription watching;
    private boolean refreshing;
    private double shown = Double.NaN;

    /** One of the editor's ways to change a state. It tells whether the change was allowed. */
    public interface Change<S> {
        boolean apply(Pace pace, UnaryOperator<S> edit);
    }

    public SliderRow(AppContext app, Parameter<S> parameter, ObservableValue<S> state, Change<S> change) {
        this.parameter = parameter;
        this.state = state;
        this.change = change;
        editor = app.editor();
        Parameter.Name name = parameter.name();
        field = new NumberField(
                name.title(),
                app.messages(),
                value -> change.apply(Pace.STEP, old -> parameter.set().to(old, value)));
        field.setId(name.id() + "-field");
        slider.setId(name.id() + "-slider");
        slider.setAccessibleText(name.title());
        slider.valueProperty().subscribe((was, position) -> {
            if (!refreshing) {
                move(Pace.DRAG, span().value(position.doubleValue()));
            }
        });
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            app.editor().release();
            app.editor().whenIdle(() -> Platform.runLater(this::refresh));
        });
        slider.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        // The skin would take its own coarse step when Home or End comes up.
        slider.addEventFilter(KeyEvent.KEY_RELEASED, Event::consume);
        Label caption = new Label(name.caption());
        caption.getStyleClass().add("muted");
        caption.setTooltip(Commands.tip(name.help().isEmpty() ? name.caption() : name.help()));
        caption.setMaxWidth(Double.MAX_VALUE);
        caption.setWrapText(true);
        caption.setMinHeight(USE_PREF_SIZE);
        HBox.setHgrow(caption, Priority.ALWAYS);
        HBox.setHgrow(slider, Priority.ALWAYS);
        MarkupText symbol = MarkupText.line(name.symbol(), "symbol");
        HBox lead = new HBox(symbol);
        lead.getStyleClass().add("lead");
        Controls.show(lead, !name.symbol().isEmpty());
        heading = new HBox(lead, caption, field);
        getChildren().addAll(heading, track);
        getStyleClass().add("slider-row");
        watching = state.subscribe(now -> refresh());
    }

    /** Adds a button at the slider's end. */
    public SliderRow<S> beside(Node button) {
        track.getChildren().add(button);
        return this;
    }

    /** Puts all on one line, with the symbol in place of the caption if there is one. */
    public SliderRow<S> inOneLine() {
        Node name = heading.getChildren().get(parameter.name().symbol().isEmpty() ? 1 : 0);
        HBox.setHgrow(name, Priority.NEVER);
        track.getChildren()
                .setAll(Stream.concat(
                                Stream.of(name, slider, field),
                                track.getChildren().stream().skip(1))
                        .toList());
        getChildren().remove(heading);
        return this;
    }

    /** Stops following the state, which no longer has this parameter. */
    public void dispose() {
        watching.unsubscribe();
    }

    private Span span() {
        return parameter.span().apply(state.getValue());
    }

    private void refresh() {
        double value = parameter.value().applyAsDouble(state.getValue());
        // A state that takes a while to make lags behind the hand, and must not pull the thumb back.
        if (!(parameter.slow() && slider.isValueChanging())) {
            refreshing = true;
            slider.setValue(span().position(value));
            refreshing = false;
        }
        if (Double.compare(value, shown) != 0) {
            shown = value;
            field.show(value);
        }
    }

    private void press(KeyEvent event) {
        Span span = span();
        int fine = event.isShiftDown() ? STRIDE : 1;
        double value = switch (event.getCode()) {
            case RIGHT, UP, KP_RIGHT, KP_UP -> span.step(shown, fine);
            case LEFT, DOWN, KP_LEFT, KP_DOWN -> span.step(shown, -fine);
            case PAGE_UP -> span.step(shown, STRIDE * fine);
            case PAGE_DOWN -> span.step(shown, -STRIDE * fine);
            case HOME -> span.from();
            case END -> span.to();
            default -> Double.NaN;
        };
        if (!Double.isNaN(value) && !event.isAltDown()) {
            event.consume();
            move(Pace.NUDGE, value);
        }
    }

    /** The thumb goes back to the value, should that have been refused or rounded to what it was. */
    private void move(Pace pace, double value) {
        change.apply(pace, old -> parameter.slide().to(old, value));
        if (parameter.slow()) {
            shown = value;
            field.show(value);
            editor.whenIdle(this::refresh);
        } else {
            refresh();
        }
    }
}
