package phaseatlas.numerics;

import java.util.Optional;

/**
 * Where a search for a zero ended.
 *
 * @param found false if the signs did not differ, the function was undefined there, or the iteration did not converge.
 *     The place is then only the best that was seen: enough for a guess that is checked, or where any node of a curve will do
 */
public record Root<T>(T at, boolean found) {
    public Optional<T> ifFound() {
        return found ? Optional.of(at) : Optional.empty();
    }
}
