package phaseatlas.thermo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import phaseatlas.fluid.Feed;
import phaseatlas.fluid.Fluid;
import phaseatlas.fluid.Scale;
import phaseatlas.fluid.models.ReducedCriticalPoint;

/**
 * The components that a feed holds, in the solver's units. They stand in order of falling abundance, so no result
 * depends on the order in which they were given. The feed is the parent: its tilts are 0.
 */
public final class ReducedFeed extends ReducedFluid {
    final Fluid fluid;
    final double[] inverseSizes;
    final double[] logSizes;

    /** For each component but the first, the logarithm of its part of their volume in the feed. */
    final double[] logShares;

    /** By pair, what l_ij takes from b_ij. It is empty if b is linear. */
    final double[][] overlaps;

    private final int[] places;
    private final int givenComponents;
    private final double[] sizes;
    private final double[] logFractions;
    private final double[] criticalLogitEtas;
    private final boolean alike;
    private final List<double[]> trialCompositions = new ArrayList<>();

    /** Of those that it holds. A pure feed gets an absent partner, since the coordinates need two. */
    public static ReducedFeed of(Feed feed) {
        List<Double> z = feed.z();
        int[] order = IntStream.range(0, z.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -z.get(i)))
                .mapToInt(i -> i)
                .toArray();
        int present = 2;
        while (present < order.length && z.get(order[present]) > 0) {
            present++;
        }
        return new ReducedFeed(feed, Arrays.copyOf(order, present));
    }

    /** Of all, in the given order, with those that are absent infinitely dilute. */
    public static ReducedFeed whole(Feed feed) {
        return new ReducedFeed(feed, IntStream.range(0, feed.z().size()).toArray());
    }

    private ReducedFeed(Feed feed, int[] places) {
        super(feed.fluid().model(), feed.fluid().residual().quadraticSize());
        this.places = places;
        givenComponents = feed.z().size();
        fluid = feed.fluid().select(places);
        int count = places.length;
        sizes = new double[count];
        inverseSizes = new double[count];
        logSizes = new double[count];
        logShares = new double[count];
        logFractions = new double[count];
        criticalLogitEtas = new double[count];
        boolean same = true;
        for (int i = 0; i < count; i++) {
            double z = feed.z().get(places[i]);
            sizes[i] = fluid.components().get(i).species().size();
            inverseSizes[i] = 1 / sizes[i];
            logSizes[i] = Math.log(sizes[i]);
            logFractions[i] = z > 0 ? Math.log(z) : -Phase.PURE;
            criticalLogitEtas[i] = criticalPoint(i + 1).logitEta();
            same &= criticalLogitEtas[i] == criticalLogitEtas[0];
        }
        alike = same;
        overlaps = new double[fluid.residual().quadraticSize() ? count : 0][count];
        for (int i = 0; i < overlaps.length; i++) {
            for (int j = 0; j < count; j++) {
                overlaps[i][j] = fluid.interaction(i, j).lij() * (sizes[i] + sizes[j]) / 2;
            }
        }
        double rest = 0;
        for (int i = 1; i < count; i++) {
            rest += sizes[i] * Math.exp(logFractions[i] - logFractions[1]);
        }
        for (int i = 1; i < count; i++) {
            logShares[i] = logSizes[i] + logFractions[i] - logFractions[1] - Math.log(rest);
        }
        addTrialCompositions();
    }

    /** Each component all but alone, the least volatile first, and then equal volumes of all. */
    private void addTrialCompositions() {
        double lead = NEARLY_PURE + Math.log(places.length - 1.0);
        IntStream.concat(
                        IntStream.range(0, places.length)
                                .boxed()
                                .sorted(Comparator.comparingDouble(i -> -criticalTemperature(i + 1)))
                                .mapToInt(i -> i),
                        IntStream.of(-1))
                .forEach(major -> {
                    double[] logAmounts = new double[places.length];
                    Arrays.setAll(logAmounts, i -> (i == major ? lead : 0) - logSizes[i]);
                    double[] coordinates = new double[places.length];
                    compose(logAmounts, coordinates);
                    trialCompositions.add(coordinates);
                });
    }

    @Override
    public int given(int place) {
        return places[place];
    }

    @Override
    public int givenComponents() {
        return givenComponents;
    }

    /** That of the feed. */
    public double logitPhi() {
        double[] coordinates = new double[places.length];
        compose(logFractions, coordinates);
        return coordinates[1];
    }

    @Override
    public Phase newPhase() {
        return new MulticomponentPhase(this);
    }

    @Override
    public Optional<Scale> scale() {
        return fluid.scale();
    }

    @Override
    public int components() {
        return places.length;
    }

    @Override
    public int dimension() {
        return places.length;
    }

    @Override
    public double size(int place) {
        return sizes[place];
    }

    @Override
    public ReducedCriticalPoint criticalPoint(int component) {
        return fluid.components().get(component - 1).criticalPoint();
    }

    /** The components' own, weighted by volume. */
    @Override
    public double criticalLogitEta(double[] coordinates) {
        if (alike) {
            return criticalLogitEtas[0];
        }
        double greatest = 0;
        for (int i = 1; i < places.length; i++) {
            greatest = Math.max(greatest, logVolume(i, coordinates));
        }
        double sum = 0;
        double total = 0;
        for (int i = 0; i < places.length; i++) {
            double volume = Math.exp(logVolume(i, coordinates) - greatest);
            sum += volume * criticalLogitEtas[i];
            total += volume;
        }
        return sum / total;
    }

    @Override
    public double criticalLogitEta(double logitPhi) {
        return criticalLogitEta(new double[] {0, logitPhi});
    }

    @Override
    public void compose(double[] logAmounts, double[] coordinates) {
        for (int i = 1; i < places.length; i++) {
            double enrichment = logAmounts[i] + logSizes[i] - logAmounts[0] - logSizes[0] - logShares[i];
            coordinates[i] = i == 1 ? enrichment : enrichment - coordinates[1];
        }
    }

    @Override
    public void decompose(double[] coordinates, double[] logAmounts) {
        for (int i = 0; i < places.length; i++) {
            logAmounts[i] = logVolume(i, coordinates) - logSizes[i];
        }
    }

    @Override
    public List<double[]> trialCompositions() {
        return trialCompositions;
    }

    /** The logarithm of a component's volume over that of the first. */
    double logVolume(int place, double[] coordinates) {
        return place == 0
                ? 0
                : logShares[place]
                        + coordinates[1]
                        + (place > 1 && place < coordinates.length ? coordinates[place] : 0);
    }
}
