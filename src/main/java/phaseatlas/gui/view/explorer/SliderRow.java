package phaseatlas.gui.view.explorer;

import java.util.Locale;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.Edits;
import phaseatlas.gui.controller.Player;
import phaseatlas.gui.model.Parameter;
import phaseatlas.gui.model.Setting;
import phaseatlas.gui.model.Span;
import phaseatlas.gui.view.Commands;
import phaseatlas.gui.view.MarkupText;
import phaseatlas.gui.view.NumberField;

/** One parameter: its slider, its typed field and its play button. */
final class SliderRow extends VBox {
    /** Shift and the page keys take this many fine steps at once. */
    private static final int STRIDE = 10;

    /** k_d is derived from λ, which leaves rounding noise of about this size where it should be 0. */
    private static final double NOISE = 1e-14;

    private final Desk desk;
    private final Parameter parameter;
    private final Slider slider = new Slider(0, 1, 0);
    private final NumberField field;
    private boolean refreshing;
    private double shown = Double.NaN;

    SliderRow(Desk desk, Parameter parameter) {
        this.desk = desk;
        this.parameter = parameter;
        String id = parameter.name().toLowerCase(Locale.ROOT);
        field = new NumberField(
                parameter.title(),
                desk.bench().messages(),
                value -> desk.editor().change(Editor.Pace.STEP, setting -> Edits.typed(setting, parameter, value)));
        field.setId(id + "-field");
        slider.setId(id + "-slider");
        slider.setAccessibleText(parameter.title());
        slider.valueProperty().subscribe((was, position) -> slide(position.doubleValue()));
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> desk.editor().release());
        slider.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        // The skin would take its own coarse step when Home or End comes up.
        slider.addEventFilter(KeyEvent.KEY_RELEASED, Event::consume);

        Label caption = new Label(parameter.caption());
        caption.getStyleClass().add("muted");
        caption.setTooltip(Commands.tip(parameter.help()));
        caption.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(caption, Priority.ALWAYS);
        HBox.setHgrow(slider, Priority.ALWAYS);
        MarkupText symbol = new MarkupText(parameter.symbol(), "symbol");
        symbol.setMaxHeight(USE_PREF_SIZE);
        getChildren().addAll(new HBox(symbol, caption, field), new HBox(slider, playButton(id)));
        getStyleClass().add("slider-row");
        desk.explorer().settingProperty().subscribe(this::refresh);
    }

    private Node playButton(String id) {
        Player player = desk.player();
        ObservableValue<Boolean> playing = player.sliderProperty().map(Optional.of(parameter)::equals);
        ButtonBase button = Commands.button(
                Commands.toggle("Play " + parameter.title(), Feather.PLAY, "", playing, on -> {
                    if (on) {
                        player.play(parameter);
                    } else {
                        player.stop();
                    }
                }),
                "");
        button.setId(id + "-play");
        return button;
    }

    private void refresh(Setting setting) {
        double value = parameter.of(setting.mixture());
        refreshing = true;
        slider.setValue(parameter.span(setting).position(value));
        refreshing = false;
        if (Double.compare(value, shown) != 0) {
            shown = value;
            field.show(parameter == Parameter.KD && Math.abs(value) < NOISE ? 0 : value);
        }
        setDisable(!parameter.appliesTo(setting.mixture()));
    }

    private void slide(double position) {
        if (!refreshing) {
            move(Editor.Pace.DRAG, parameter.span(desk.explorer().setting()).value(position));
        }
    }

    private void press(KeyEvent event) {
        Span span = parameter.span(desk.explorer().setting());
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
            move(Editor.Pace.NUDGE, value);
        }
    }

    private void move(Editor.Pace pace, double value) {
        desk.editor().mixture(pace, mixture -> parameter.slide(mixture, value));
    }
}
