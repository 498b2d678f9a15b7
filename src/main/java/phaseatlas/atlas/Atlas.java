package phaseatlas.atlas;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import phaseatlas.atlas.lines.Boundaries;
import phaseatlas.fluid.Mixture;

/**
 * The boundary lines of a family of mixtures over the whole λ–ζ plane. Tracing is the costly step; any window of the
 * result is cheap. An atlas is immutable, and interrupting the thread cancels any method here.
 */
public final class Atlas {
    private final Boundaries boundaries;

    private Atlas(Boundaries boundaries) {
        this.boundaries = boundaries;
    }

    /** Traces every line afresh, reporting progress from 0 to 1. The mixture's own ζ and λ play no part. */
    public static Atlas of(Mixture mixture, DoubleConsumer progress) {
        return new Atlas(Boundaries.of(mixture, progress));
    }

    /**
     * Moves these lines to a nearby mixture, for use while a slider moves. Each call also searches a part of the
     * plane, so a line that is born on the way turns up within five. Call {@link #of} once the slider rests.
     */
    public Atlas follow(Mixture nearby) {
        return new Atlas(boundaries.follow(nearby));
    }

    public Mixture mixture() {
        return boundaries.mixture();
    }

    public GlobalMap view(Window window) {
        return boundaries.view(window);
    }

    /** A window around the closed-loop region, if this family has one. */
    public Optional<Window> closedLoopWindow() {
        return boundaries.closedLoopWindow();
    }

    /** A window around a mixture's marker that holds the nearest lines across which its type changes. */
    public Window windowAround(double zeta, double lambda) {
        return boundaries.windowAround(zeta, lambda);
    }

    /** The point of a line of that kind next to (ζ, λ) as the window shows it, solved to full precision. */
    public Optional<BoundaryPoint> snap(BoundaryKind kind, double zeta, double lambda, Window window) {
        return boundaries.snap(kind, zeta, lambda, window);
    }
}
