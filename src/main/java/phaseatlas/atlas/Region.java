package phaseatlas.atlas;

import java.util.List;
import phaseatlas.equilibrium.Classification;

/**
 * An area of one type, on the λ–ζ map or on the {@link SeriesMap}.
 *
 * @param rings the outline, then any holes; fill them by the even-odd rule
 * @param label the point deepest inside
 * @param room the distance from that point to the nearest edge, as a fraction of the window
 * @param provisional whether the type is only that of one point so far, and the region may yet be divided
 * @param artefact whether the type arises only because a(T) keeps falling far above a component's T_c
 * @param reason a sentence on why the type is unknown, or nothing
 */
public record Region(
        Classification classification,
        List<List<Vertex>> rings,
        Vertex label,
        double room,
        boolean provisional,
        boolean artefact,
        String reason) {
    /** ζ and λ, or M̄ and variance. */
    public record Vertex(double across, double up) {}

    public Region {
        rings = rings.stream().map(List::copyOf).toList();
    }

    /** The same area, with its label's room and its standing changed. */
    public Region with(double newRoom, boolean isProvisional) {
        return new Region(classification, rings, label, newRoom, isProvisional, artefact, reason);
    }
}
