package phaseatlas.atlas;

import java.util.List;
import java.util.function.Consumer;
import phaseatlas.atlas.regions.RegionSearch;
import phaseatlas.atlas.regions.Stretches;

/**
 * A map with its regions.
 *
 * @param map the given map, with any further edges between types that the regions brought to light
 */
public record RegionMap(GlobalMap map, List<Region> regions) {
    public RegionMap {
        regions = List.copyOf(regions);
    }

    /** Finds the regions, passing provisional ones to {@code partial} before they are checked. */
    public static RegionMap of(GlobalMap map, Consumer<List<Region>> partial) {
        RegionSearch search = new RegionSearch(map);
        List<Region> regions = search.run(partial);
        return new RegionMap(search.completedMap(), regions);
    }

    /** Provisional regions, each named by one diagram, for use while a slider moves. */
    public static RegionMap sketch(GlobalMap map) {
        return new RegionMap(map, new RegionSearch(map).sketch());
    }

    /**
     * Every line, cut wherever what changes across it does. The regions on either side tell. Where there are none, as
     * while a slider moves, a line is taken to change what its kind usually does.
     */
    public List<BoundaryStretch> stretches() {
        return new Stretches(map, regions).all();
    }
}
