package phaseatlas.atlas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import phaseatlas.equilibrium.Stability;
import phaseatlas.equilibrium.solver.CriticalConditions;
import phaseatlas.equilibrium.solver.CriticalEnd;
import phaseatlas.equilibrium.solver.CriticalLines;
import phaseatlas.equilibrium.solver.CriticalPoint;
import phaseatlas.equilibrium.solver.Piece;
import phaseatlas.equilibrium.solver.Rival;
import phaseatlas.equilibrium.solver.Survey;
import phaseatlas.fluid.Mixture;
import phaseatlas.numerics.Node;

/**
 * Finds the lines of a map. It surveys a fixed set of mixtures, and wherever a test function along a critical line
 * comes near a double zero it lets Newton's method walk over the map to the line.
 */
final class Prospector {
    private static final double[] ZETAS = {0.4, 0.62, 0.22, 0.85, 0.05};
    private static final double[] LAMBDAS = {0.03, -0.012, 0.13, -0.3, 0.36, 0.62};

    /** The shield region is too small for the grid. Here it lies for equal sizes. */
    private static final double[][] SHIELD = {{0.01, 0.33}, {0.01, 0.4}, {0.01, 0.43}, {0.01, 0.47}};

    /** Tricritical mixtures of a homologue are surveyed at every so many nodes. */
    private static final int TRICRITICAL_STRIDE = 5;

    private final Mixture mixture;

    private final Map<Condition, LineTracer> tracers = new EnumMap<>(Condition.class);

    Prospector(Mixture mixture, Predicate<Condition> wanted) {
        this.mixture = mixture;

        for (Condition condition : Condition.values()) {
            if (condition.appliesTo(mixture) && wanted.test(condition)) {
                tracers.put(condition, new LineTracer(mixture, condition));
            }
        }
    }

    List<Trace> traces() {
        return tracers.values().stream()
                .flatMap(tracer -> tracer.traces().stream())
                .toList();
    }

    Prospector search(DoubleConsumer progress) {
        List<double[]> probes = new ArrayList<>();
        for (double zeta : ZETAS) {
            for (double lambda : LAMBDAS) {
                probes.add(new double[] {zeta, lambda});
            }
        }
        probes.addAll(Arrays.asList(SHIELD));
        for (int i = 0; i < probes.size(); i++) {
            probe(probes.get(i)[0], probes.get(i)[1]);
            probe(-probes.get(i)[0], probes.get(i)[1]);
            progress.accept((i + 1.0) / (probes.size() + 2));
        }
        if (mixture.polydisperse()) {
            probeTricriticalLines();
        }
        return this;
    }

    /** Starts from another map's lines, trying several points of each. */
    Prospector inherit(Mixture before, List<Trace> traces) {
        for (Trace trace : traces) {
            LineTracer tracer = tracers.get(trace.condition());
            if (tracer == null) {
                continue;
            }
            BoundaryEquations old = new BoundaryEquations(before, trace.condition());
            List<Integer> starts = IntStream.range(0, trace.stability().size())
                    .filter(i -> trace.stability().get(i) == Stability.STABLE)
                    .boxed()
                    .toList();
            for (double part : starts.isEmpty() ? new double[0] : new double[] {0.5, 0.2, 0.8}) {
                double[] z = trace.nodes()
                        .get(starts.get((int) (part * starts.size())))
                        .z();
                if (tracer.adopt(tracer.equations.pack(z, old.zeta(z), old.lambda(z), old.rivals(z)))) {
                    break;
                }
            }
        }
        return this;
    }

    /** A homologue's gap opens just beside the tricritical line, so on that line it is open and narrow. */
    private void probeTricriticalLines() {
        LineTracer tracer = tracers.get(Condition.TRICRITICAL);
        for (Trace trace : tracer == null ? List.<Trace>of() : List.copyOf(tracer.traces())) {
            for (int i = 1; tracer != null && i < trace.stability().size(); i += TRICRITICAL_STRIDE) {
                double[] z = trace.nodes().get(i).z();
                double lambda = tracer.equations.lambda(z);
                if (Math.abs(lambda) < 1 && trace.stability().get(i) != Stability.UNSTABLE) {
                    probe(tracer.equations.zeta(z), lambda);
                }
            }
        }
    }

    private void probe(double zeta, double lambda) {
        Mixture probe = mixture.at(zeta, lambda);
        List<CriticalEnd> ends = new ArrayList<>();
        for (Piece piece : new Survey(probe).pieces()) {
            List<CriticalPoint> points = piece.points();
            for (int i = 1; i + 1 < points.size(); i++) {
                inspect(probe, points.get(i - 1), points.get(i), points.get(i + 1));
            }
            ends.addAll(piece.ends());
        }
        ends.forEach(end -> inspect(probe, end, ends));
    }

    private void inspect(Mixture probe, CriticalPoint before, CriticalPoint here, CriticalPoint after) {
        if (Math.abs(here.node().z(CriticalConditions.SHARE)) > 8) {
            return;
        }
        if (extreme(before.c4(), here.c4(), after.c4()) && here.pressure() > -1) {
            explore(Condition.TRICRITICAL, probe, here.node(), List.of());
            explore(Condition.DOUBLE_LOCAL_END, probe, here.node(), List.of());
        }
        if (here.c4() <= 0) {
            return;
        }
        if (extreme(before.pressureSlope(), here.pressureSlope(), after.pressureSlope()) && here.stable()) {
            explore(Condition.PRESSURE_STEP, probe, here.node(), List.of());
        }
        if (here.pressure() < before.pressure()
                && here.pressure() < after.pressure()
                && here.pressure() > CriticalLines.COUNTED_PRESSURE / 10) {
            explore(Condition.MINIMUM_AT_COUNTED_PRESSURE, probe, here.node(), List.of());
        }
        Rival lowest = lowest(here);
        if (lowest != null && extreme(height(before), lowest.height(), height(after))) {
            explore(Condition.DOUBLE_END_POINT, probe, here.node(), List.of(lowest));
        }
    }

    private void inspect(Mixture probe, CriticalEnd end, List<CriticalEnd> ends) {
        explore(Condition.END_POINT_AT_T_MIN, probe, end.node(), List.of(end.other()));
        if (end.node().z(CriticalConditions.PACKING) < end.other().packing()) {
            explore(Condition.AZEOTROPIC_END_POINT, probe, end.node(), List.of(end.other()));
        } else {
            explore(Condition.DOUBLE_END_POINT, probe, end.node(), List.of(end.other()));
        }
        // Round a four-phase point, one end point's phases are near those that another has yet to meet.
        for (CriticalEnd near : ends) {
            if (!near.equals(end)
                    && near.kind() == end.kind()
                    && Math.abs(near.temperature() / end.temperature() - 1) < 0.2) {
                explore(Condition.CRITICAL_WITH_TWO_OTHERS, probe, end.node(), List.of(end.other(), near.other()));
            }
        }
    }

    private void explore(Condition condition, Mixture probe, Node state, List<Rival> rivals) {
        LineTracer tracer = tracers.get(condition);
        if (tracer != null) {
            tracer.explore(tracer.equations.pack(state.z(), probe.zeta(), probe.lambda(), rivals));
        }
    }

    private static @Nullable Rival lowest(CriticalPoint point) {
        return point.rivals().stream()
                .min(Comparator.comparingDouble(Rival::height))
                .orElse(null);
    }

    private static double height(CriticalPoint point) {
        Rival lowest = lowest(point);
        return lowest == null ? Double.POSITIVE_INFINITY : lowest.height();
    }

    private static boolean extreme(double before, double here, double after) {
        return (here - before) * (after - here) < 0;
    }
}
