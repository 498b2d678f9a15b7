package phaseatlas.gui.view.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.event.Event;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Scale;
import phaseatlas.gui.model.Messages;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.control.NumberField;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Bounds;
import phaseatlas.plot.Plot;

/** Lies over a plot, with fields for the limits of its axes and buttons that zoom each axis alone. */
final class LimitsForm extends GridPane {
    private static final double ZOOM_STEP = 1.5;

    private final PlotPane pane;
    private final List<Consumer<Plot>> refreshers = new ArrayList<>();

    LimitsForm(PlotPane pane, Messages messages, Supplier<Optional<Scale>> scale) {
        this.pane = pane;
        getStyleClass().add("limits");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setCursor(Cursor.DEFAULT);
        StackPane.setAlignment(this, Pos.TOP_RIGHT);
        addAxis(false, messages, scale);
        addAxis(true, messages, scale);
        add(Commands.button("Close (Esc)", Feather.X, this::close), 5, 0);
        add(Commands.button("Fit the axes to the content", Feather.HOME, pane::resetZoom), 5, 1);
        // The plot beneath would take these for panning and zooming.
        addEventHandler(MouseEvent.ANY, Event::consume);
        addEventHandler(MouseEvent.MOUSE_ENTERED, event -> pane.hover(Optional.empty()));
        addEventHandler(KeyEvent.KEY_TYPED, Event::consume);
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close();
            }
            if (event.getCode() == KeyCode.ESCAPE || (event.getCode().isArrowKey() && !event.isAltDown())) {
                event.consume();
            }
        });
    }

    void open(boolean horizontal) {
        setVisible(true);
        pane.plot().ifPresent(this::show);
        applyCss();
        lookup(horizontal ? ".x-to" : ".y-to").requestFocus();
    }

    void close() {
        setVisible(false);
        pane.requestFocus();
    }

    void show(Plot plot) {
        if (isVisible()) {
            refreshers.forEach(refresher -> refresher.accept(plot));
        }
    }

    private void addAxis(boolean horizontal, Messages messages, Supplier<Optional<Scale>> scale) {
        Function<Plot, Axis> which = horizontal ? Plot::x : Plot::y;
        Supplier<Axis> axis = () -> which.apply(pane.plot().orElseThrow());
        String name = horizontal ? "the horizontal axis" : "the vertical axis";
        NumberField from = new NumberField(
                        "the start of " + name, messages, shown -> type(horizontal, axis.get(), true, shown))
                .along(axis, scale);
        NumberField to = new NumberField(
                        "the end of " + name, messages, shown -> type(horizontal, axis.get(), false, shown))
                .along(axis, scale);
        from.getStyleClass().add(horizontal ? "x-from" : "y-from");
        to.getStyleClass().add(horizontal ? "x-to" : "y-to");
        MarkupText title = MarkupText.line("");
        refreshers.add(plot -> {
            Axis shown = which.apply(plot);
            // A substance's name would push the fields off a small plot.
            title.set(shown.title().replaceFirst("\\(.*\\)$", ""));
            from.showUnlessEdited(shown.unit().show(shown.start()));
            to.showUnlessEdited(shown.unit().show(shown.end()));
        });
        addRow(
                horizontal ? 1 : 0,
                title,
                from,
                to,
                Commands.button("Zoom out along " + name, Feather.MINUS, () -> zoom(horizontal, axis.get(), ZOOM_STEP)),
                Commands.button(
                        "Zoom in along " + name, Feather.PLUS, () -> zoom(horizontal, axis.get(), 1 / ZOOM_STEP)));
    }

    /** A limit that passes the other takes that along, so the two can be typed in either order. */
    private boolean type(boolean horizontal, Axis axis, boolean start, double shown) {
        double value = axis.unit().read(shown);
        BadInputException.require(!axis.log() || value > 0, "the limit", shown, "above 0 on a logarithmic axis");
        double at = axis.fraction(value);
        if (start) {
            set(horizontal, value, at < 1 ? axis.end() : axis.value(at + 1));
        } else {
            set(horizontal, at > 0 ? axis.start() : axis.value(at - 1), value);
        }
        return true;
    }

    /** An axis that starts at zero keeps doing so. */
    private void zoom(boolean horizontal, Axis axis, double factor) {
        double fixed = axis.fraction(axis.unit().factor() < 0 ? 1 : 0) == 0 ? 0 : 0.5;
        double from = axis.value(fixed - fixed * factor);
        double to = axis.value(fixed + (1 - fixed) * factor);
        if (Bounds.spans(Math.min(from, to), Math.max(from, to))) {
            set(horizontal, from, to);
        }
    }

    private void set(boolean horizontal, double from, double to) {
        Bounds old = pane.plot().orElseThrow().bounds();
        pane.navigator()
                .zoom(
                        horizontal
                                ? Bounds.around(from, to, old.yFrom(), old.yTo())
                                : Bounds.around(old.xFrom(), old.xTo(), from, to),
                        false);
    }
}
