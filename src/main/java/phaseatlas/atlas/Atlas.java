package phaseatlas.atlas;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import phaseatlas.fluid.Mixture;

/**
 * The boundary lines of a family of mixtures over the whole λ–ζ plane. Tracing is the costly step; any window of the
 * result is cheap. An atlas is immutable, and interrupting the thread cancels any method here.
 */
@SuppressWarnings("DoNotCallSuggester")
public final class Atlas {
    private Atlas() {}

    /** Traces every line afresh, reporting progress from 0 to 1. The mixture's own ζ and λ play no part. */
    public static Atlas of(Mixture mixture, DoubleConsumer progress) {
        throw new UnsupportedOperationException();
    }

    /**
     * Moves these lines to a nearby mixture, for use while a slider moves. It finds no new lines, so call {@link #of}
     * once the slider rests.
     */
    public Atlas follow(Mixture nearby) {
        throw new UnsupportedOperationException();
    }

    public Mixture mixture() {
        throw new UnsupportedOperationException();
    }

    public GlobalMap view(Window window) {
        throw new UnsupportedOperationException();
    }

    /** A window around the closed-loop region, if this family has one. */
    public Optional<Window> closedLoopWindow() {
        throw new UnsupportedOperationException();
    }

    /** The point of a line of that kind next to (ζ, λ) as the window shows it, solved to full precision. */
    public Optional<BoundaryPoint> snap(BoundaryKind kind, double zeta, double lambda, Window window) {
        throw new UnsupportedOperationException();
    }
}
