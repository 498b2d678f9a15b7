package phaseatlas.atlas;

import java.util.List;
import java.util.function.Consumer;

/**
 * A map with its regions.
 *
 * @param map the given map, with any further edges between types that the regions brought to light
 */
@SuppressWarnings("DoNotCallSuggester")
public record RegionMap(GlobalMap map, List<Region> regions) {
    /** Finds the regions, passing all found so far to {@code partial} now and then. */
    public static RegionMap of(GlobalMap map, Consumer<List<Region>> partial) {
        throw new UnsupportedOperationException();
    }
}
