package phaseatlas.equilibrium.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import phaseatlas.equilibrium.section.Densities.Jump;
import phaseatlas.equilibrium.section.Densities.Place;
import phaseatlas.equilibrium.solver.Phase;
import phaseatlas.equilibrium.solver.Rival;
import phaseatlas.numerics.Cancellation;
import phaseatlas.numerics.Curve;
import phaseatlas.numerics.Node;

/**
 * Finds tie lines that no critical or boiling point leads to. It tests single phases along a few lines across the slice,
 * and solves for the cloud point wherever their stability changes.
 */
final class Probes {
    /** The compositions, as shares, at which a homologue's cloud curve is looked for. The last is the homologue alone. */
    private static final double[] HOMOLOGUE_SHARES = {-2.5, -0.8, 1.2, 40};

    /** The compositions tried along the cold or the high-pressure edge. */
    private static final double[] EDGE_SHARES = {-3000, -300, -30, -8, -3, -1, 0, 1, 3, 8, 30, 300, 3000};

    /** The steps in ln T and ln p. */
    private static final double TEMPERATURE_STEP = 0.25;

    private static final double PRESSURE_STEP = 0.8;

    /** Halvings before each try of Newton's method. */
    private static final int HALVINGS = 5;

    private static final int TRIES = 6;

    /** Phases nearer than this may be one and the same, which solves the equations too. */
    private static final double DISTINCT = 0.02;

    private record Sample(
            double at,
            Place place,
            double packing,
            @Nullable Rival winner) {
        boolean stable() {
            return winner == null;
        }
    }

    /** Cloud points that were bracketed, but that Newton's method could not settle. */
    final List<double[]> unsolved = new ArrayList<>();

    private final Slice slice;
    private final PhasePair pair;
    private final Curve curve;
    private final Referee referee;
    private final Densities densities;
    private final List<Node> seeds = new ArrayList<>();

    Probes(Slice slice, PhasePair pair, Curve curve, Referee referee) {
        this.slice = slice;
        this.pair = pair;
        this.curve = curve;
        this.referee = referee;
        densities = new Densities(slice.blend);
    }

    /** Stable tie lines, most of which lie on arcs that are known. */
    List<Node> seeds() {
        double cold = slice.coldest() + 0.05;
        double high = Math.log(slice.highestPressure() / 2);
        double[] shares = slice.blend.polydisperse() ? HOMOLOGUE_SHARES : new double[] {0};
        switch (slice.held) {
            case PRESSURE -> {
                scan(share -> new Place(cold, slice.target, share), EDGE_SHARES);
                DoubleStream.of(shares).forEach(share -> heat(cold, slice.target, share));
            }
            case TEMPERATURE -> {
                scan(share -> new Place(slice.target, high, share), EDGE_SHARES);
                DoubleStream.of(shares).forEach(share -> compress(slice.target, high, share));
            }
            case COMPOSITION -> {
                compress(cold, high, slice.target);
                compress(Math.log(0.8 * Math.min(1, slice.blend.criticalTemperature(2))), high, slice.target);
                heat(cold, high, slice.target);
            }
        }
        return seeds;
    }

    private void heat(double cold, double logP, double share) {
        double hot = Math.log(3 * Math.max(1, slice.blend.criticalTemperature(2)));
        DoubleFunction<Place> line = logT -> new Place(logT, logP, share);
        scan(line, withJump(line, hot, cold, steps(cold, hot, TEMPERATURE_STEP)));
    }

    private void compress(double logT, double high, double share) {
        DoubleFunction<Place> line = logP -> new Place(logT, logP, share);
        double moderate = Math.log(0.1 * Math.min(1, slice.blend.criticalPressure(2)));
        double low = moderate - 2;
        while (low > -1e12 && !gas(line, low)) {
            low *= 2;
        }
        DoubleStream levels = DoubleStream.concat(DoubleStream.of(low), steps(moderate, high, PRESSURE_STEP));
        scan(line, withJump(line, low, high, levels));
    }

    private boolean gas(DoubleFunction<Place> line, double at) {
        Sample sample = sample(line, at, null);
        return sample == null || (sample.stable() && slice.gaseous(sample.packing));
    }

    private static DoubleStream steps(double from, double to, double step) {
        int count = (int) Math.ceil((to - from) / step);
        return DoubleStream.iterate(from, at -> at + (to - from) / count).limit(count + 1L);
    }

    /** Adds both sides of the change from gas to liquid, which lie inside a boiling range however narrow it is. */
    private double[] withJump(DoubleFunction<Place> line, double light, double dense, DoubleStream values) {
        Jump jump = densities.jump(line, light, dense);
        return DoubleStream.concat(values, DoubleStream.of(jump.light(), jump.dense()))
                .toArray();
    }

    private void scan(DoubleFunction<Place> line, double[] values) {
        Cancellation.check();
        List<Sample> samples = new ArrayList<>();
        for (double at : DoubleStream.of(values).sorted().toArray()) {
            Sample sample = sample(line, at, samples.isEmpty() ? null : samples.get(samples.size() - 1).winner);
            if (sample != null) {
                samples.add(sample);
            }
        }
        for (int i = 0; i + 1 < samples.size(); i++) {
            Sample a = samples.get(i);
            Sample b = samples.get(i + 1);
            if (a.stable() != b.stable()) {
                solve(line, a.stable() ? a : b, a.stable() ? b : a);
            }
        }
    }

    private void solve(DoubleFunction<Place> line, Sample stable, Sample beaten) {
        for (int i = 1; i <= TRIES * HALVINGS; i++) {
            Sample middle = sample(line, (stable.at + beaten.at) / 2, beaten.winner);
            if (middle == null) {
                return;
            }
            stable = middle.stable() ? middle : stable;
            beaten = middle.stable() ? beaten : middle;
            if (i % HALVINGS == 0 && beaten.winner != null) {
                double[] guess = pair.join(beaten.place.logT(), beaten.packing, beaten.place.share(), beaten.winner);
                Node node = curve.nearest(guess, 0.3, 16);
                if (node != null && pair.separation(node.z()) > DISTINCT && referee.winner(node.z()) == null) {
                    if (slice.describes(pair.first(node.z())) && slice.describes(pair.second(node.z()))) {
                        seeds.add(node);
                    }
                    return;
                }
            }
        }
        Phase phase = densities.phase(beaten.place, beaten.packing);
        // In a truncated model, stability also changes where a rival leaves the range.
        if (beaten.winner != null && !slice.blend.truncated()) {
            unsolved.add(pair.join(phase.logT(), beaten.packing, phase.share(), beaten.winner));
        }
    }

    /** Null where the model does not hold. */
    private @Nullable Sample sample(DoubleFunction<Place> line, double at, @Nullable Rival hint) {
        Place place = line.apply(at);
        double packing = densities.stable(place);
        if (Double.isNaN(packing) || !slice.describes(densities.phase(place, packing))) {
            return null;
        }
        return new Sample(at, place, packing, referee.winner(densities.phase(place, packing), place.logP(), hint));
    }
}
