package phaseatlas.equilibrium.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import phaseatlas.coexistence.FlashSolver;
import phaseatlas.fluid.Feed;
import phaseatlas.fluid.models.Validity;
import phaseatlas.numerics.Cancellation;
import phaseatlas.thermo.Phase;

/**
 * Where a third phase comes or goes along an isotherm or isobar. With three components or more, three phases fill an
 * area of the p–T plane, so flashes look for its edges between the crossings of the envelope.
 */
final class ThreePhaseCrossings {
    /** The steps in ln p and in ln T, and the most in one stretch. */
    private static final double PRESSURE_STEP = 0.1;

    private static final double TEMPERATURE_STEP = 0.015;
    private static final int MOST_STEPS = 80;

    /** Each stretch is entered this far, in ln T or ln p. */
    private static final double INSIDE = 1e-7;

    private static final double TOLERANCE = 1e-10;

    /** A phase that has no like this near at the next state may have given way to another, over a narrow area. */
    private static final double UNLIKE = 0.25;

    private record Sample(double at, List<FlashSolver.Portion> portions) {}

    private final Slice slice;
    private final FlashSolver solver;
    private final boolean isotherm;
    private final double held;
    private final List<Envelope.Crossing> found = new ArrayList<>();
    private boolean failed;

    ThreePhaseCrossings(Slice slice, Feed feed, boolean isotherm, double value) {
        this.slice = slice;
        this.isotherm = isotherm;
        held = Math.log(value);
        solver = new FlashSolver(slice.reduced, feed.z());
    }

    /** Given the envelope's own crossings, of which the lowest in p and the highest in T face a gas. */
    List<Envelope.Crossing> between(List<Envelope.Crossing> crossings) {
        double[] levels = DoubleStream.concat(
                        crossings.stream()
                                .map(Envelope.Crossing::feed)
                                .mapToDouble(state -> Math.log(isotherm ? state.pressure() : state.temperature())),
                        DoubleStream.of(isotherm ? Math.log(slice.highestPressure()) : frozen()))
                .filter(level -> isotherm || level >= frozen())
                .sorted()
                .toArray();
        for (int i = 1; i < levels.length; i++) {
            scan(levels[i - 1] + INSIDE, levels[i] - INSIDE);
        }
        return found;
    }

    /** Whether some flash failed, so that a crossing may be missing. */
    boolean failed() {
        return failed;
    }

    /** Any colder, real substances are solids. */
    private double frozen() {
        return Math.log(Validity.T_MIN * slice.reduced.lowestCriticalTemperature());
    }

    private void scan(double from, double to) {
        if (to <= from || sample((from + to) / 2).portions.size() == 1) {
            return;
        }
        int steps = (int) Math.min(MOST_STEPS, Math.ceil((to - from) / (isotherm ? PRESSURE_STEP : TEMPERATURE_STEP)));
        Sample last = sample(from);
        for (int i = 1; i <= steps; i++) {
            Sample next = sample(from + (to - from) * i / steps);
            narrow(last, next);
            last = next;
        }
    }

    private void narrow(Sample a, Sample b) {
        Sample more = a.portions.size() > b.portions.size() ? a : b;
        Sample fewer = more.equals(a) ? b : a;
        if (fewer.portions.size() < 2) {
            return;
        }
        FlashSolver.Portion newest =
                Collections.max(more.portions, Comparator.comparingDouble(portion -> distance(portion, fewer)));
        if (more.portions.size() == fewer.portions.size() && distance(newest, fewer) < UNLIKE) {
            return;
        }
        if (b.at - a.at > TOLERANCE) {
            Sample middle = sample((a.at + b.at) / 2);
            narrow(a, middle);
            narrow(middle, b);
            return;
        }
        double pressure = Math.exp(isotherm ? more.at : held);
        Phase main = Collections.max(more.portions, Comparator.comparingDouble(FlashSolver.Portion::amount))
                .phase();
        found.add(new Envelope.Crossing(
                Envelope.Kind.THREE_PHASE,
                slice.state(main, pressure),
                slice.state(newest.phase(), pressure),
                newest.phase().composition()));
    }

    /** To the most alike of another state's phases. A gas's density only follows the pressure. */
    private static double distance(FlashSolver.Portion portion, Sample other) {
        Phase phase = portion.phase();
        return other.portions.stream()
                .map(FlashSolver.Portion::phase)
                .mapToDouble(each -> phase.gaseous() && each.gaseous() ? 0 : phase.separation(each))
                .min()
                .orElseThrow();
    }

    private Sample sample(double at) {
        Cancellation.check();
        double logT = isotherm ? held : at;
        List<FlashSolver.Portion> portions = solver.at(logT, isotherm ? at : held).stream()
                .map(FlashSolver.Portion::copy)
                .toList();
        failed |= portions.isEmpty() && logT > Math.log(Validity.T_MIN * slice.reduced.highestCriticalTemperature());
        return new Sample(at, portions);
    }
}
