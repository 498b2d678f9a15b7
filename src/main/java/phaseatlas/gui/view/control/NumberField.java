package phaseatlas.gui.view.control;

import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import phaseatlas.figure.Units;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Scale;
import phaseatlas.gui.model.Messages;
import phaseatlas.io.Numbers;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Numerals;
import phaseatlas.units.Dimension;
import phaseatlas.units.PhysicalUnit;
import phaseatlas.units.Quantity;

/** A field that takes numbers as people type them. One that is refused gets a message, and the last good value returns. */
public final class NumberField extends TextField {
    private static final int DIGITS = 6;
    private static final int FEWEST_DIGITS = 3;

    /** As many as the field is wide. */
    private static final int CHARACTERS = 9;

    /** In pixels. */
    private static final double CARET = 2;

    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("danger");
    private static final KeyCombination UNDO = KeyCombination.valueOf("Shortcut+Z");
    private static final KeyCombination REDO = KeyCombination.valueOf("Shortcut+Shift+Z");

    private final String name;
    private final Messages messages;
    private final DoublePredicate accept;
    private final Text measure = new Text();
    private String shown = "";
    private @Nullable Runnable onEmptied;
    private ToDoubleFunction<String> reader;

    /**
     * Makes an empty field.
     *
     * @param accept takes a typed value and says whether it was allowed. It may also throw {@link BadInputException}
     */
    public NumberField(String name, Messages messages, DoublePredicate accept) {
        this.name = name;
        this.messages = messages;
        this.accept = accept;
        reader = typed -> Numbers.parse(name, typed);
        getStyleClass().add("number-field");
        setMaxWidth(USE_PREF_SIZE);
        setAccessibleText(name);
        focusedProperty().subscribe((was, focused) -> {
            if (focused) {
                Platform.runLater(this::selectAll);
            } else {
                commit();
                pseudoClassStateChanged(REFUSED, false);
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        // A number that is cut short reads as another.
        measure.fontProperty().bind(fontProperty());
        minWidthProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> Math.ceil(measure.getLayoutBounds().getWidth()
                                        + getInsets().getLeft()
                                        + getInsets().getRight())
                                + CARET,
                        measure.layoutBoundsProperty(),
                        insetsProperty()));
    }

    /** Makes the field show that unit, and take any other of its kind after the number. */
    public NumberField in(PhysicalUnit unit) {
        reader = typed -> {
            Quantity given = quantity(typed, unit.dimension(), true);
            return given.isBare() ? given.number() : unit.fromSi(given.si());
        };
        return this;
    }

    /** Makes the field show what an axis shows. If that is a temperature or pressure, it takes any unit after the number. */
    public NumberField along(Supplier<Axis> axis, Supplier<Optional<Scale>> scale) {
        reader = typed -> Units.dimension(axis.get())
                .map(dimension -> quantity(typed, dimension, scale.get().isPresent()))
                .map(given ->
                        given.isBare() ? given.number() : axis.get().unit().show(given.reduced(scale.get())))
                .orElseGet(() -> Numbers.parse(name, typed));
        return this;
    }

    /** A unit beside the field makes 4,500 as ambiguous as a typed one does. */
    private Quantity quantity(String typed, Dimension dimension, boolean physical) {
        if (physical) {
            Numbers.requireOneReading(name, typed.strip(), "");
        }
        return Numbers.quantity(name, typed, dimension);
    }

    /** Lets an empty field mean "back to the default". */
    public void setOnEmptied(Runnable action) {
        onEmptied = action;
    }

    /** Shows a value, or nothing for NaN. */
    public void show(double value) {
        shown = Double.isNaN(value) ? "" : fitting(value);
        measure.setText(shown);
        setText(shown);
        pseudoClassStateChanged(REFUSED, false);
    }

    /** As {@link #show}, but what the user is typing stays. */
    public void showUnlessEdited(double value) {
        if (getText().equals(shown) && !fitting(value).equals(shown)) {
            show(value);
        }
    }

    private static String fitting(double value) {
        String text = Numerals.significant(value, DIGITS);
        for (int digits = DIGITS - 1; digits >= FEWEST_DIGITS && text.length() > CHARACTERS; digits--) {
            text = Numerals.significant(value, digits);
        }
        return text;
    }

    private void press(KeyEvent event) {
        boolean edited = !getText().equals(shown);
        if (edited && event.getCode() == KeyCode.ENTER) {
            event.consume();
            commit();
            selectAll();
        } else if (edited && event.getCode() == KeyCode.ESCAPE) {
            event.consume();
            setText(shown);
        } else if (!edited) {
            passOnHistoryKeys(this, event);
        }
    }

    /** With nothing typed in a field, the keys for undo and redo mean the window's history. */
    public static void passOnHistoryKeys(TextField field, KeyEvent event) {
        if (UNDO.match(event) || REDO.match(event)) {
            event.consume();
            field.getParent().fireEvent(event.copyFor(field.getParent(), field.getParent()));
        }
    }

    private void commit() {
        String typed = getText();
        if (typed.equals(shown)) {
            return;
        }
        setText(shown);
        if (typed.isBlank() && onEmptied != null) {
            onEmptied.run();
            return;
        }
        try {
            pseudoClassStateChanged(REFUSED, !accept.test(reader.applyAsDouble(typed)));
        } catch (BadInputException e) {
            messages.fail(e);
            pseudoClassStateChanged(REFUSED, true);
        }
    }
}
