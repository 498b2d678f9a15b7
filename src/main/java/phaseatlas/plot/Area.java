package phaseatlas.plot;

import java.util.List;

/**
 * A tinted area, filled by the even-odd rule.
 *
 * @param strength 1 for the usual tint, or {@link #HATCHED}
 */
public record Area(String name, Ink ink, double strength, List<Points> rings) implements Layer {
    /** The strength of an area that has no tint, but stripes. */
    public static final double HATCHED = -1;

    public Area {
        rings = List.copyOf(rings);
    }

    public Area(String name, Ink ink, Points outline) {
        this(name, ink, 1, List.of(outline));
    }
}
