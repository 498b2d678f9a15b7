package phaseatlas.surface;

import java.util.ArrayList;
import java.util.List;
import phaseatlas.equilibrium.State;

/** One side of a two-phase region on an isobar, as far as it lies within the box. */
final class RegionSide {
    /** A bend of one radian gets as many points as this length of the box, so that corners stay sharp. */
    private static final double BEND = 0.2;
    /** Along a shorter chord, the direction is rounding. */
    private static final double SPECK = 1e-5;

    private static final int LANDMARKS = 12;

    private final Extent extent;
    private final List<State> states;
    /** Length and bend up to each state. */
    private final double[] measure;

    private final double length;
    private final List<State> landmarks;

    /** The states come in order of rising temperature. */
    RegionSide(List<State> whole, Extent extent) {
        this.extent = extent;
        states = within(whole, extent);
        int count = states.size();
        double[] chords = new double[count];
        double[] bends = new double[count];
        double heading = Double.NaN;
        int last = 0;
        for (int i = 1; i < count; i++) {
            State from = states.get(i - 1);
            State to = states.get(i);
            chords[i] = distance(from, to);
            if (chords[i] > SPECK) {
                double next = Math.atan2(
                        to.x() - from.x(), extent.across(to.temperature()) - extent.across(from.temperature()));
                double turn = last == 0 ? 0 : BEND * Math.abs(next - heading);
                double share = chords[i] / (chords[i] + chords[last]);
                bends[last] += turn * share;
                bends[i] += turn * (1 - share);
                heading = next;
                last = i;
            }
        }
        measure = new double[count];
        double sum = 0;
        for (int i = 1; i < count; i++) {
            sum += chords[i];
            // A bend too tight to be seen deserves no points.
            measure[i] = measure[i - 1] + chords[i] + Math.min(bends[i], 12 * chords[i]);
        }
        length = sum;
        landmarks = sampled(LANDMARKS);
    }

    double length() {
        return length;
    }

    /** Its length with its bends, which tells how many points it needs. */
    double measure() {
        return measure[measure.length - 1];
    }

    /** States that part it into that many equal measures. */
    List<State> sampled(int parts) {
        List<State> row = new ArrayList<>(List.of(states.get(0)));
        int i = 1;
        for (int part = 1; part < parts; part++) {
            double wanted = measure() * part / parts;
            while (i < measure.length - 1 && measure[i] < wanted) {
                i++;
            }
            double step = measure[i] - measure[i - 1];
            row.add(between(states.get(i - 1), states.get(i), step > 0 ? (wanted - measure[i - 1]) / step : 0));
        }
        row.add(states.get(states.size() - 1));
        return row;
    }

    /** The state at a temperature, or the nearest end. */
    State at(double temperature) {
        int i = 1;
        while (i < states.size() - 1 && states.get(i).temperature() < temperature) {
            i++;
        }
        State from = states.get(i - 1);
        double along = (temperature - from.temperature()) / (states.get(i).temperature() - from.temperature());
        return between(from, states.get(i), along > 0 ? Math.min(1, along) : 0);
    }

    /** The farthest that corresponding points lie apart, seen from above. */
    double distance(RegionSide other) {
        double farthest = 0;
        for (int i = 0; i <= LANDMARKS; i++) {
            farthest = Math.max(farthest, distance(landmarks.get(i), other.landmarks.get(i)));
        }
        return farthest;
    }

    private double distance(State a, State b) {
        double across = extent.across(a.temperature()) - extent.across(b.temperature());
        return Math.sqrt(across * across + (a.x() - b.x()) * (a.x() - b.x()));
    }

    /** One that lies wholly beyond a wall shrinks to its nearest end, so that it still matches its neighbours. */
    private static List<State> within(List<State> whole, Extent extent) {
        List<State> kept = new ArrayList<>();
        for (int i = 0; i < whole.size(); i++) {
            State state = whole.get(i);
            for (double wall : new double[] {extent.tFrom(), extent.tTo()}) {
                State before = whole.get(Math.max(0, i - 1));
                if (before.temperature() < wall && state.temperature() > wall) {
                    kept.add(between(
                            before,
                            state,
                            (wall - before.temperature()) / (state.temperature() - before.temperature())));
                }
            }
            if (state.temperature() >= extent.tFrom() && state.temperature() <= extent.tTo()) {
                kept.add(state);
            }
        }
        if (kept.isEmpty()) {
            kept.add(whole.get(whole.get(0).temperature() > extent.tTo() ? 0 : whole.size() - 1));
        }
        if (kept.size() == 1) {
            kept.add(kept.get(0));
        }
        return kept;
    }

    private static State between(State a, State b, double t) {
        return new State(
                a.temperature() + t * (b.temperature() - a.temperature()),
                a.pressure(),
                a.x() + t * (b.x() - a.x()),
                a.y() + t * (b.y() - a.y()));
    }
}
