package phaseatlas.gui.model;

import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import phaseatlas.fluid.BadInputException;

/** The latest thing that the window has to tell the user. */
public final class Messages {
    private static final System.Logger LOG = System.getLogger("phaseatlas");

    private final ReadOnlyObjectWrapper<Optional<Message>> current = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** A sentence or two. */
    public record Message(String text, boolean error) {}

    public ReadOnlyObjectProperty<Optional<Message>> currentProperty() {
        return current.getReadOnlyProperty();
    }

    public void inform(String text) {
        current.set(Optional.of(new Message(text, false)));
    }

    /** Tells of bad input in its own words, and of anything else as a failure of ours. */
    public void fail(Throwable cause) {
        String text =
                Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
        if (!(cause instanceof BadInputException)) {
            LOG.log(System.Logger.Level.ERROR, text, cause);
            text = "The calculation failed: " + text;
        }
        current.set(Optional.of(new Message(text, true)));
    }

    /** Runs the action, and tells whether it got through without bad input. */
    public boolean attempt(Runnable action) {
        try {
            action.run();
            return true;
        } catch (BadInputException e) {
            fail(e);
            return false;
        }
    }

    public void clear() {
        current.set(Optional.empty());
    }
}
