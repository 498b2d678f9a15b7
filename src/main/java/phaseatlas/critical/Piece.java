package phaseatlas.critical;

import java.util.List;

/**
 * A stretch of critical line that is stable throughout, or nowhere.
 *
 * @param ends its critical end points, if it is stable
 */
public record Piece(boolean stable, Ending from, Ending to, List<CriticalPoint> points, List<CriticalEnd> ends) {
    public boolean touches(Ending end) {
        return from == end || to == end;
    }
}
