package phaseatlas.atlas;

import java.util.List;
import java.util.function.Consumer;
import phaseatlas.fluid.Mixture;

/** The types over M̄ (across) and variance (up) at a fixed solvent and k_d: the question that Cai et al. ask. */
@SuppressWarnings("DoNotCallSuggester")
public record SeriesMap(
        Mixture mixture, double meanFrom, double meanTo, double varianceFrom, double varianceTo, List<Region> regions) {
    /**
     * Finds the regions, passing coarser maps to {@code partial} on the way. Where no distribution has that mean and
     * variance there is no region. The mixture's own variance plays no part.
     */
    public static SeriesMap of(
            Mixture mixture,
            double meanFrom,
            double meanTo,
            double varianceFrom,
            double varianceTo,
            Consumer<SeriesMap> partial) {
        throw new UnsupportedOperationException();
    }
}
