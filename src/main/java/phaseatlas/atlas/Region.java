package phaseatlas.atlas;

import java.util.List;
import phaseatlas.equilibrium.Classification;

/**
 * An area of one type, on the λ–ζ map or on the {@link SeriesMap}.
 *
 * @param rings the outline, then any holes; fill them by the even-odd rule
 * @param label the point deepest inside
 * @param room the distance from that point to the nearest edge, as a fraction of the window
 */
public record Region(Classification classification, List<List<Vertex>> rings, Vertex label, double room) {
    /** ζ and λ, or M̄ and variance. */
    public record Vertex(double across, double up) {}
}
