package phaseatlas.atlas;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import phaseatlas.atlas.regions.RegionSearch;
import phaseatlas.atlas.regions.TypeField;
import phaseatlas.atlas.regions.UnitSquare;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;

/** The types over M̄ (across) and variance (up) at a fixed solvent and k_d: the question that Cai et al. ask. */
public record SeriesMap(
        Mixture mixture, double meanFrom, double meanTo, double varianceFrom, double varianceTo, List<Region> regions) {
    /** The bottom edge stands for a very narrow homologue, since a binary has another t-min and more suffixes. */
    private static final double LEAST_VARIANCE = 1e-3;

    public SeriesMap {
        regions = List.copyOf(regions);
    }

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
        BadInputException.require(meanTo > meanFrom, "the second mean", meanTo, "above the first");
        BadInputException.require(varianceTo > varianceFrom, "the second variance", varianceTo, "above the first");
        Mixture binary = mixture.withVariance(0);
        // Refuses a model that takes no homologue.
        binary.withVariance(Math.min(LEAST_VARIANCE, binary.distribution().varianceLimit() / 2));
        TypeField field = new TypeField(
                new UnitSquare(meanFrom, meanTo, varianceFrom, varianceTo),
                false,
                at -> binary.withMean(at.across()).withVariance(Math.max(LEAST_VARIANCE, at.up())));
        Function<List<Region>, SeriesMap> map =
                regions -> new SeriesMap(mixture, meanFrom, meanTo, varianceFrom, varianceTo, regions);
        return map.apply(RegionSearch.byDiagrams(field, rough -> partial.accept(map.apply(rough))));
    }
}
