package phaseatlas.equilibrium.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import phaseatlas.numerics.Node;

/**
 * A binary's three-phase lines: from each critical end point, and on from any four-phase point that they reach. A line
 * that merges where no end point is known has found a critical line that the scan missed.
 */
public final class ThreePhaseLines {
    /** With all three phases this alike the line is too short to trace, and straight to within 1e-6. */
    private static final double TRICRITICAL = 0.15;

    /** Below this the liquids' potentials are too coarse to follow, and the line lies on p = 0. */
    private static final double LEAST_TEMPERATURE = 1e-6;

    private static final double SAME_POINT = 1e-5;
    private static final int MAX_FOUR_PHASE_POINTS = 8;

    /** One line, with the critical end points before its first node and after its last, if it has them. */
    public record Line(
            @Nullable CriticalEnd from,
            List<Node> nodes,
            @Nullable CriticalEnd to) {}

    /** A line that leaves a four-phase point without one of its phases. */
    private record Exit(double logT, List<Rival> phases, Rival absent) {}

    private final Blend blend;
    private final CriticalConditions conditions;
    private final CoexistenceTracer tracer;
    private final List<CriticalEnd> open;
    private final List<Exit> exits = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<Double> fourPhaseLogT = new ArrayList<>();
    private final List<String> warnings;

    /** Traces the critical line through a nearly critical state, and gives its end points. */
    private final Function<double[], List<CriticalEnd>> discovery;

    private final double coldest;

    ThreePhaseLines(
            Blend blend,
            CriticalConditions conditions,
            List<CriticalEnd> ends,
            Function<double[], List<CriticalEnd>> discovery,
            List<String> warnings) {
        this.discovery = discovery;
        this.blend = blend;
        this.conditions = conditions;
        this.warnings = warnings;
        tracer = new CoexistenceTracer(blend, 3);
        open = new ArrayList<>(ends);
        open.sort(Comparator.comparingDouble(CriticalEnd::temperature));
        double lowest = open.isEmpty() ? 1 : open.get(0).temperature();
        coldest = Math.max(LEAST_TEMPERATURE, Math.min(blend.coldest(), lowest / 2));
        while (!open.isEmpty() || !exits.isEmpty()) {
            if (exits.isEmpty()) {
                leave(open.remove(open.size() - 1));
            } else {
                leave(exits.remove(0));
            }
        }
    }

    public List<Line> lines() {
        return lines;
    }

    public Coexisting equations() {
        return tracer.equations;
    }

    /** The number of states at which four phases coexist. */
    public int fourPhasePoints() {
        return fourPhaseLogT.size();
    }

    private void leave(CriticalEnd end) {
        if (end.temperature() < 2 * LEAST_TEMPERATURE) {
            lines.add(new Line(end, List.of(), open.isEmpty() ? null : open.remove(open.size() - 1)));
            return;
        }
        Phase critical =
                new Phase(blend).at(end.node().z(0), end.node().z(1), end.node().z(2));
        double spread = TangentPlane.separation(critical, phase(end.node().z(0), end.other()));
        Node start = null;
        double half = Math.min(CoexistenceTracer.SPLIT, spread / 10);
        for (double factor : new double[] {1, 0.3, 0.1, 2}) {
            if (start == null && spread > TRICRITICAL) {
                start = tracer.split(conditions, end.node().z(), end.other(), factor * half);
            }
        }
        if (start != null) {
            finish(end, tracer.follow(start, coldest));
            return;
        }
        CriticalEnd partner = claim(end.node().z(0), List.of(critical), 2 * spread + TRICRITICAL);
        if (partner == null) {
            warn(end.node().z(0));
        }
        lines.add(new Line(end, List.of(), partner));
    }

    private void leave(Exit exit) {
        double[] guess = new double[7];
        guess[0] = exit.logT();
        for (int i = 0; i < 3; i++) {
            guess[1 + 2 * i] = exit.phases().get(i).packing();
            guess[2 + 2 * i] = exit.phases().get(i).share();
        }
        Node start = tracer.curve.holding(guess, 0);
        if (start == null) {
            warn(exit.logT());
        } else {
            finish(null, tracer.follow(tracer.awayFrom(start, exit.absent()), coldest));
        }
    }

    private void finish(@Nullable CriticalEnd from, CoexistenceTracer.Run run) {
        double[] z = run.last().z();
        CriticalEnd to = null;
        Rival joiner = run.joiner();
        if (joiner != null) {
            branch(z, joiner);
        } else if (run.stop() == CoexistenceTracer.Stop.OPEN) {
            boolean colder = !open.isEmpty() && open.get(0).temperature() < 2 * LEAST_TEMPERATURE;
            to = colder && run.last().tangent(0) < 0 ? open.remove(0) : null;
        } else {
            List<Phase> phases = IntStream.range(0, 3)
                    .mapToObj(i -> tracer.equations.phase(z, i))
                    .toList();
            double within = Math.min(tracer.equations.closest(z), TRICRITICAL) + 0.1;
            to = claim(z[0], phases, within);
            if (to == null) {
                open.addAll(discovery.apply(tracer.equations.midwayBetweenClosest(z)));
                open.sort(Comparator.comparingDouble(CriticalEnd::temperature));
                to = claim(z[0], phases, within);
            }
            if (to == null) {
                warn(z[0]);
            }
        }
        lines.add(new Line(from, run.nodes(), to));
    }

    private void branch(double[] z, Rival joiner) {
        if (fourPhaseLogT.stream().anyMatch(known -> Math.abs(known - z[0]) < SAME_POINT)) {
            exits.removeIf(exit -> Math.abs(exit.logT() - z[0]) < SAME_POINT
                    && TangentPlane.separation(phase(z[0], exit.absent()), phase(z[0], joiner))
                            < CoexistenceTracer.SPLIT);
            return;
        }
        fourPhaseLogT.add(z[0]);
        if (fourPhaseLogT.size() > MAX_FOUR_PHASE_POINTS) {
            warn(z[0]);
            return;
        }
        for (int absent = 0; absent < 3; absent++) {
            List<Rival> phases = new ArrayList<>();
            for (int i = 0; i < 3; i++) {
                phases.add(new Rival(z[1 + 2 * i], z[2 + 2 * i], 0, 0));
            }
            Rival left = phases.set(absent, joiner);
            exits.add(new Exit(z[0], phases, left));
        }
    }

    /** Takes the open end point whose critical phase is nearest to one of these, if it is near enough. */
    private @Nullable CriticalEnd claim(double logT, List<Phase> phases, double within) {
        CriticalEnd nearest = null;
        double least = within;
        for (CriticalEnd end : open) {
            Phase critical = conditions.phase(end.node().z());
            for (Phase phase : phases) {
                double distance = TangentPlane.separation(critical, phase) + Math.abs(critical.logT() - logT);
                if (distance < least) {
                    least = distance;
                    nearest = end;
                }
            }
        }
        open.remove(nearest);
        return nearest;
    }

    private Phase phase(double logT, Rival rival) {
        return new Phase(blend).at(logT, rival.packing(), rival.share());
    }

    private void warn(double logT) {
        warnings.add(Survey.unfinished("A three-phase line", logT));
    }
}
