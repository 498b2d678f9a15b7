package phaseatlas.atlas.regions;

import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import phaseatlas.equilibrium.Classification;
import phaseatlas.equilibrium.DiagramType;

/** Two points whose types differ, with no known line between them. */
record Crossing(Coordinate before, Optional<Classification> from, Coordinate after, Optional<Classification> to) {
    /** A crossing this narrow is within a pixel. */
    static final double RESOLUTION = 1.0 / 1024;

    /** Where the type first changes along a segment whose ends differ. */
    static Crossing along(LineSegment segment, TypeField field) {
        Crossing crossing = new Crossing(segment.p0, field.at(segment.p0), segment.p1, field.at(segment.p1));
        while (crossing.width() > RESOLUTION) {
            Coordinate middle = crossing.at();
            Optional<Classification> type = field.at(middle);
            crossing = type.equals(crossing.from)
                    ? new Crossing(middle, type, crossing.after, crossing.to)
                    : new Crossing(crossing.before, crossing.from, middle, type);
        }
        return crossing;
    }

    Coordinate at() {
        return LineSegment.midPoint(before, after);
    }

    double width() {
        return before.distance(after);
    }

    /** Whether it parts the same two types, in either order. */
    boolean parts(Crossing other) {
        return (from.equals(other.from) && to.equals(other.to)) || (from.equals(other.to) && to.equals(other.from));
    }

    /** Whether no type is known on one side. */
    boolean bordersUnknown() {
        return Stream.of(from, to).anyMatch(side -> side.isEmpty() || side.get().type() == DiagramType.UNKNOWN);
    }

    /** Whether it parts two types of the table, and not only their variants. */
    boolean major() {
        return !bordersUnknown()
                && from.orElseThrow().type() != to.orElseThrow().type();
    }
}
