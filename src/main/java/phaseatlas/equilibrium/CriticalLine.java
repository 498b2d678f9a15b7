package phaseatlas.equilibrium;

import java.util.List;

/**
 * A piece of critical line of one stability. Its polyline stays within 0.1 % of the true curve.
 *
 * @param counts whether the piece counts for the type
 * @param from the end at the first point
 * @param to the end at the last point
 */
public record CriticalLine(Stability stability, boolean counts, LineEnd from, LineEnd to, List<State> points) {
    public CriticalLine {
        points = List.copyOf(points);
    }

    public boolean touches(LineEnd end) {
        return from == end || to == end;
    }

    /** The ends in alphabetical order, as in "C1-CEP". */
    public String name() {
        return new PieceEnds(from, to).name();
    }
}
