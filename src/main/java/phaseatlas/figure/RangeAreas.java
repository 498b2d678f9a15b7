package phaseatlas.figure;

import java.util.ArrayList;
import java.util.List;
import phaseatlas.equilibrium.ArtificialLiquid;
import phaseatlas.equilibrium.State;
import phaseatlas.fluid.Mixture;
import phaseatlas.numerics.Recent;
import phaseatlas.plot.Area;
import phaseatlas.plot.Bounds;
import phaseatlas.plot.Ink;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Points;
import phaseatlas.thermo.ReducedMixture;

/** The parts of the p–T plane in which a fitted model is not to be believed. */
final class RangeAreas {
    /** Stands for 0 on a logarithmic axis too. */
    private static final double NEAR_ZERO = 1e-300;

    /** They do not depend on λ, which is what moves most. */
    private static final Recent<Mixture, List<List<State>>> BOUNDARIES = new Recent<>(8);

    private RangeAreas() {}

    /** Those that reach into these limits, to be laid beneath the lines. */
    static List<Layer> within(Mixture mixture, Bounds limits) {
        List<Layer> layers = new ArrayList<>();
        if (!mixture.model().validity().limited()) {
            return layers;
        }
        double floor = Math.max(NEAR_ZERO, limits.yFrom());
        List<List<State>> boundaries = prepare(mixture);
        for (int place = 0; place < 2; place++) {
            List<State> edge = between(boundaries.get(place), floor, limits.yTo());
            if (edge.stream().anyMatch(state -> state.temperature() > limits.xFrom())) {
                String name = "artificial liquid of "
                        + (Captions.isItself(mixture, place)
                                ? Captions.substance(mixture, place)
                                : "component " + (place + 1));
                List<State> ring = new ArrayList<>(edge);
                ring.add(new State(0, edge.get(edge.size() - 1).pressure(), 0, 0));
                ring.add(new State(0, edge.get(0).pressure(), 0, 0));
                layers.add(new Area(name, Ink.GREY, 2, List.of(Points.of(ring, State::temperature, State::pressure))));
            }
        }
        double highest = mixture.model().validity().highestPressure();
        if (limits.yTo() > highest) {
            double[] across = {limits.xFrom(), limits.xTo(), limits.xTo(), limits.xFrom()};
            double[] up = {highest, highest, limits.yTo(), limits.yTo()};
            layers.add(new Area("beyond the model's range", Ink.GREY, 0.5, List.of(Points.of(across, up))));
        }
        return layers;
    }

    /** Solves for each component's boundary, and remembers them. */
    static List<List<State>> prepare(Mixture mixture) {
        return mixture.model().validity().limited()
                ? BOUNDARIES.get(mixture.withLambda(0), RangeAreas::boundaries)
                : List.of();
    }

    private static List<List<State>> boundaries(Mixture mixture) {
        ReducedMixture reduced = new ReducedMixture(mixture);
        return List.of(ArtificialLiquid.boundary(reduced, 1), ArtificialLiquid.boundary(reduced, 2));
    }

    /** The boundary between two pressures. It is nearly straight, so a logarithmic axis needs more of its points. */
    private static List<State> between(List<State> boundary, double from, double to) {
        List<State> edge = new ArrayList<>();
        for (int i = 1; i < boundary.size(); i++) {
            State below = boundary.get(i - 1);
            State above = boundary.get(i);
            double low = Math.max(from, below.pressure());
            double high = Math.min(to, above.pressure());
            double slope = (above.temperature() - below.temperature()) / (above.pressure() - below.pressure());
            for (double part : low < high ? new double[] {0, 0.03, 0.3, 1} : new double[0]) {
                double pressure = low + part * (high - low);
                edge.add(new State(below.temperature() + slope * (pressure - below.pressure()), pressure, 0, 0));
            }
        }
        return edge;
    }
}
