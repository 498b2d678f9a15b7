package phaseatlas.equilibrium.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import phaseatlas.numerics.Cancellation;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.stability.TrialPhase;
import phaseatlas.thermo.Densities;
import phaseatlas.thermo.Densities.Jump;
import phaseatlas.thermo.Densities.Place;
import phaseatlas.thermo.Phase;

/**
 * Finds tie lines that no critical or boiling point leads to. It tests single phases along a few lines across the slice,
 * and solves for the cloud point wherever their stability changes.
 */
final class Probes {
    /** The compositions, as logit φ, at which a homologue's cloud curve is looked for. The last is the homologue alone. */
    private static final double[] HOMOLOGUE_LOGIT_PHIS = {-2.5, -0.8, 1.2, 40};

    /** The compositions tried along the cold or the high-pressure edge. */
    private static final double[] EDGE_LOGIT_PHIS = {-3000, -300, -30, -8, -3, -1, 0, 1, 3, 8, 30, 300, 3000};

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
            double logitEta,
            @Nullable TrialPhase moreStable) {
        boolean stable() {
            return moreStable == null;
        }
    }

    /** Cloud points that were bracketed, but that Newton's method could not settle. */
    final List<double[]> unsolved = new ArrayList<>();

    private final Slice slice;
    private final SlicedPair pair;
    private final ImplicitCurve curve;
    private final SectionStability stability;
    private final Densities densities;
    private final List<Node> seeds = new ArrayList<>();

    Probes(Slice slice, SlicedPair pair, ImplicitCurve curve, SectionStability stability) {
        this.slice = slice;
        this.pair = pair;
        this.curve = curve;
        this.stability = stability;
        densities = new Densities(slice.reduced);
    }

    /** Stable tie lines, most of which lie on arcs that are known. */
    List<Node> seeds() {
        double cold = slice.coldest() + 0.05;
        double high = Math.log(slice.highestPressure() / 2);
        double[] logitPhis = slice.reduced.polydisperse() ? HOMOLOGUE_LOGIT_PHIS : new double[] {0};
        switch (slice.held) {
            case PRESSURE -> {
                scan(logitPhi -> new Place(cold, slice.target, logitPhi), EDGE_LOGIT_PHIS);
                DoubleStream.of(logitPhis).forEach(logitPhi -> heat(cold, slice.target, logitPhi));
            }
            case TEMPERATURE -> {
                scan(logitPhi -> new Place(slice.target, high, logitPhi), EDGE_LOGIT_PHIS);
                DoubleStream.of(logitPhis).forEach(logitPhi -> compress(slice.target, high, logitPhi));
            }
            case COMPOSITION -> {
                compress(cold, high, slice.target);
                compress(Math.log(0.8 * slice.reduced.lowestCriticalTemperature()), high, slice.target);
                heat(cold, high, slice.target);
            }
        }
        return seeds;
    }

    private void heat(double cold, double logP, double logitPhi) {
        double hot = Math.log(3 * slice.reduced.highestCriticalTemperature());
        DoubleFunction<Place> line = logT -> new Place(logT, logP, logitPhi);
        scan(line, withJump(line, hot, cold, steps(cold, hot, TEMPERATURE_STEP)));
    }

    private void compress(double logT, double high, double logitPhi) {
        DoubleFunction<Place> line = logP -> new Place(logT, logP, logitPhi);
        double moderate = Math.log(0.1 * slice.reduced.lowestCriticalPressure());
        double low = moderate - 2;
        while (low > -1e12 && !gas(line, low)) {
            low *= 2;
        }
        DoubleStream levels = DoubleStream.concat(DoubleStream.of(low), steps(moderate, high, PRESSURE_STEP));
        scan(line, withJump(line, low, high, levels));
    }

    private boolean gas(DoubleFunction<Place> line, double at) {
        Sample sample = sample(line, at, null);
        return sample == null
                || (sample.stable()
                        && densities.phase(sample.place, sample.logitEta).gaseous());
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
            Sample sample = sample(line, at, samples.isEmpty() ? null : samples.get(samples.size() - 1).moreStable);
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
            Sample middle = sample(line, (stable.at + beaten.at) / 2, beaten.moreStable);
            if (middle == null) {
                return;
            }
            stable = middle.stable() ? middle : stable;
            beaten = middle.stable() ? beaten : middle;
            if (i % HALVINGS == 0 && beaten.moreStable != null) {
                double[] guess =
                        pair.join(beaten.place.logT(), beaten.logitEta, beaten.place.logitPhi(), beaten.moreStable);
                Node node = curve.nearest(guess, 0.3, 16);
                if (node != null
                        && pair.separation(node.z()) > DISTINCT
                        && stability.of(node.z()).moreStable() == null) {
                    if (pair.first(node.z()).inRange() && pair.second(node.z()).inRange()) {
                        seeds.add(node);
                    }
                    return;
                }
            }
        }
        Phase phase = densities.phase(beaten.place, beaten.logitEta);
        // In a truncated model, stability also changes where a trial phase leaves the range.
        if (beaten.moreStable != null && !slice.reduced.truncated()) {
            unsolved.add(pair.join(phase.logT(), beaten.logitEta, phase.logitPhi(), beaten.moreStable));
        }
    }

    /** Null where the model does not hold. */
    private @Nullable Sample sample(DoubleFunction<Place> line, double at, @Nullable TrialPhase hint) {
        Place place = line.apply(at);
        double logitEta = densities.stable(place);
        if (Double.isNaN(logitEta) || !densities.phase(place, logitEta).inRange()) {
            return null;
        }
        return new Sample(
                at,
                place,
                logitEta,
                stability
                        .analysis
                        .touch(List.of(densities.phase(place, logitEta)), place.logP())
                        .test(hint == null ? List.of() : List.of(hint))
                        .moreStable());
    }
}
