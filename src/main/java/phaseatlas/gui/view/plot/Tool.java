package phaseatlas.gui.view.plot;

import java.util.Optional;
import javafx.scene.Cursor;
import phaseatlas.io.manual.Glossary;
import phaseatlas.plot.Frame;

/** What the pointer and the arrow keys do on a plot besides zooming and panning. */
public interface Tool {
    /** The cursor to show if a press here would take hold of something. */
    default Optional<Cursor> grabs(Pointer pointer) {
        return Optional.empty();
    }

    /** The press with which a drag begins. */
    default void take(Pointer pointer) {}

    default void drag(Pointer pointer) {}

    default void release() {}

    /** A click that took hold of nothing. Returns whether it meant anything. */
    default boolean click(Pointer pointer) {
        return false;
    }

    /** An arrow key, as a step on the screen. Returns false to let it pan the plot. */
    default boolean nudge(Frame frame, double right, double down) {
        return false;
    }

    /** What a legend's entry stands for, in markup. */
    default Optional<String> explain(String entry) {
        return Glossary.meaning(entry);
    }

    /** Tells that the pointer is on a legend's entry, or on none. Returns whether the tool shows something of its own for it. */
    default boolean illustrate(Optional<String> entry) {
        return false;
    }

    /** The read-out, in markup; empty for none. */
    default String describe(Pointer pointer) {
        return pointer.describe();
    }
}
