package phaseatlas.atlas;

import java.util.List;
import phaseatlas.equilibrium.Stability;

/** A piece of one line of the map, along which the defining state has one stability. */
public record BoundaryLine(BoundaryKind kind, Stability stability, List<BoundaryPoint> points) {
    public BoundaryLine {
        points = List.copyOf(points);
    }
}
