package phaseatlas.coexistence;

import static phaseatlas.coexistence.EqualPotentials.LOG_T;
import static phaseatlas.coexistence.EqualPotentials.logitEta;
import static phaseatlas.coexistence.EqualPotentials.logitPhi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phaseatlas.critical.CriticalConditions;
import phaseatlas.critical.CriticalEnd;
import phaseatlas.numerics.Node;
import phaseatlas.stability.StabilityAnalysis;
import phaseatlas.stability.TrialPhase;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedMixture;
import phaseatlas.thermo.Saturation;

/**
 * A binary's three-phase lines: from each critical end point, and on from any four-phase point that they reach. A line
 * that merges where no end point is known has found a critical line that the scan missed.
 */
public final class ThreePhaseLines {
    /** With all three phases this alike the line is too short to trace, and straight to within 1e-6. */
    private static final double TRICRITICAL = 0.15;

    /** Below this part of the stronger attraction the potentials are too coarse to follow, and p is zero anyway. */
    private static final double FROZEN = 1e-4;

    /** Half the separation of the two phases into which a critical phase is split to start a line. */
    private static final double SPLIT = 0.03;

    /** Tried in turn: a narrow split is ill-conditioned, and a wide one may pass the whole line. */
    private static final double[] SPLITS = {1, 0.3, 3, 0.1, 0.01};

    /** An end point this near one of two merging phases is where they merge. */
    private static final double ARRIVAL = 0.15;

    /** How much nearer two phases are followed when no end point is in sight. */
    private static final double NECK = 20;

    private static final double SAME_POINT = 1e-5;
    private static final int MAX_FOUR_PHASE_POINTS = 8;

    /** One line, with the critical end points before its first node and after its last, if it has them. */
    public record Line(
            @Nullable CriticalEnd from,
            List<Node> nodes,
            @Nullable CriticalEnd to) {}

    /** A line that leaves a four-phase point without one of its phases. */
    private record Exit(double logT, List<TrialPhase> phases, TrialPhase absent) {}

    private final ReducedMixture reduced;
    private final CriticalConditions conditions;
    private final CoexistenceTracer tracer;
    private final List<CriticalEnd> open;
    /** End points from which no line could be started, but at which one may still arrive. */
    private final List<CriticalEnd> stuck = new ArrayList<>();

    private final List<Exit> exits = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<Double> fourPhaseLogT = new ArrayList<>();
    private final List<String> warnings;

    /** Traces the critical line through a nearly critical state, and gives its end points. */
    private final Function<double[], List<CriticalEnd>> discovery;

    private final double frozen;
    private final double coldest;
    private int corrections;
    private boolean softened;
    private boolean unfinished;

    ThreePhaseLines(
            ReducedMixture reduced,
            CriticalConditions conditions,
            List<CriticalEnd> ends,
            List<Saturation> saturations,
            Function<double[], List<CriticalEnd>> discovery,
            List<String> warnings) {
        this.discovery = discovery;
        this.reduced = reduced;
        this.conditions = conditions;
        this.warnings = warnings;
        tracer = new CoexistenceTracer(reduced, 3);
        open = new ArrayList<>(ends);
        open.sort(Comparator.comparingDouble(CriticalEnd::temperature));
        double lowest = open.isEmpty() ? 1 : open.get(0).temperature();
        frozen = reduced.validity.limited()
                ? reduced.coldest()
                : Math.min(
                        reduced.coldest(),
                        Math.max(2 * Math.exp(reduced.leastLogT()), FROZEN * reduced.highestCriticalPressure()));
        coldest = Math.max(frozen, Math.min(reduced.coldest(), lowest / 2));
        leaveAll();
        if (!stuck.isEmpty()) {
            leaveCold(saturations);
            leaveAll();
        }
        stuck.forEach(end -> warn(end.node().z(LOG_T), List.of(phase(end.node().z(LOG_T), end.other()))));
    }

    private void leaveAll() {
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

    List<String> stabilityWarnings() {
        return tracer.stability.warnings();
    }

    public CoexistenceEquations equations() {
        return tracer.equations;
    }

    /** Whether a line could not be followed to its end. */
    public boolean unfinished() {
        return unfinished;
    }

    /** Whether a line was left unfinished among liquids that are about to turn artificial. */
    public boolean softened() {
        return softened;
    }

    public boolean meetsAFourthPhase(Line line) {
        List<Node> nodes = line.nodes();
        return !nodes.isEmpty() && (meetsAFourthPhase(nodes.get(0)) || meetsAFourthPhase(nodes.get(nodes.size() - 1)));
    }

    public boolean meetsAFourthPhase(Node end) {
        return fourPhaseLogT.stream().anyMatch(logT -> Math.abs(logT - end.z(LOG_T)) < SAME_POINT);
    }

    /** The number of states at which four phases coexist. */
    public int fourPhasePoints() {
        return fourPhaseLogT.size();
    }

    private void leave(CriticalEnd end) {
        if (end.temperature() < frozen) {
            lines.add(new Line(end, List.of(), open.isEmpty() ? null : open.remove(open.size() - 1)));
            return;
        }
        Phase critical = reduced.newPhase()
                .at(
                        end.node().z(LOG_T),
                        end.node().z(CriticalConditions.LOGIT_ETA),
                        end.node().z(CriticalConditions.LOGIT_PHI));
        double spread = critical.separation(phase(end.node().z(LOG_T), end.other()));
        // Without a pole, the logit η coordinate stretches as η nears 1.
        double stretch = reduced.truncated() ? Math.max(1, 0.2 / critical.gap) : 1;
        double reach = 2 * spread + TRICRITICAL;
        CriticalEnd partner = spread < TRICRITICAL ? claim(end.node().z(LOG_T), List.of(critical), reach) : null;
        for (int i = 0; i < SPLITS.length && partner == null; i++) {
            double half = SPLITS[i] * Math.min(SPLIT * stretch, spread / 8);
            Node start = spread < TRICRITICAL / 2
                    ? null
                    : tracer.split(conditions, end.node().z(), end.other(), half);
            if (start != null) {
                follow(end, start);
                return;
            }
        }
        partner = partner == null ? claim(end.node().z(LOG_T), List.of(critical), reach) : partner;
        if (partner == null) {
            stuck.add(end);
        } else {
            lines.add(new Line(end, List.of(), partner));
        }
    }

    /** Next to a symmetric tricritical point all three phases are alike, so its line is traced from the other end. */
    private void leaveCold(List<Saturation> saturations) {
        Saturation.Point first = saturations.get(0).coldest();
        Saturation.Point second = saturations.get(1).coldest();
        double logitPhi = second.vapour() - first.vapour();
        double logitEta = first.vapour() + Math.max(logitPhi, 0) + Math.log(1 + Math.exp(-Math.abs(logitPhi)));
        StabilityAnalysis analysis =
                new StabilityAnalysis(reduced).touch(reduced.newPhase().at(first.logT(), logitEta, logitPhi), 1);
        TrialPhase one = analysis.descend(new TrialPhase(first.liquid(), -Phase.PURE));
        TrialPhase two = analysis.descend(new TrialPhase(second.liquid(), Phase.PURE));
        if (one != null && two != null && Math.abs(first.logT() - second.logT()) < SAME_POINT) {
            double[] guess = EqualPotentials.pack(first.logT(), List.of(new TrialPhase(logitEta, logitPhi), one, two));
            Node start = tracer.curve.holding(guess, LOG_T);
            if (start != null) {
                follow(null, start);
            }
        }
    }

    private void leave(Exit exit) {
        Node start = tracer.curve.nearest(EqualPotentials.pack(exit.logT(), exit.phases()), 1, 5);
        if (start == null) {
            warn(
                    exit.logT(),
                    exit.phases().stream().map(each -> phase(exit.logT(), each)).toList());
        } else {
            follow(null, tracer.awayFrom(start, exit.absent()));
        }
    }

    private void follow(@Nullable CriticalEnd from, Node start) {
        double merging = 1.5 * Math.min(2 * SPLIT, tracer.equations.closest(start.z()));
        CoexistenceTracer.Run run = tracer.follow(start, coldest, merging);
        List<Node> nodes = new ArrayList<>(run.nodes());
        if (run.stop() == CoexistenceTracer.Stop.MERGED && !endsNear(run.last().z())) {
            // Beside a double end point two phases only approach each other, and part again.
            run = tracer.follow(run.last(), coldest, merging / NECK);
            nodes.addAll(run.nodes().subList(1, run.nodes().size()));
        }
        double[] z = run.last().z();
        CriticalEnd to = null;
        TrialPhase joiner = run.joiner();
        if (joiner != null) {
            branch(z, joiner);
        } else if (run.stop() == CoexistenceTracer.Stop.OPEN) {
            boolean colder = !open.isEmpty() && open.get(0).temperature() < frozen;
            to = colder && run.last().tangent(LOG_T) < 0 ? open.remove(0) : null;
        } else if (run.stop() != CoexistenceTracer.Stop.PURE) {
            to = arrive(z, from == null);
            if (to == null) {
                warn(z[LOG_T], tracer.equations.phases(z));
            }
        }
        lines.add(new Line(from, nodes, to));
    }

    private boolean endsNear(double[] z) {
        return Stream.concat(open.stream(), stuck.stream())
                .anyMatch(end -> distance(end, z[LOG_T], phases(z)) < ARRIVAL);
    }

    /** The end point at which a line has all but merged. */
    private @Nullable CriticalEnd arrive(double[] z, boolean fromFourPhases) {
        CriticalEnd end = claim(z[LOG_T], phases(z), ARRIVAL);
        if (end == null && fromFourPhases) {
            end = reclaim(z[LOG_T], phases(z), ARRIVAL);
        }
        if (end == null) {
            open.addAll(discovery.apply(tracer.equations.midwayBetweenClosest(z)));
            open.sort(Comparator.comparingDouble(CriticalEnd::temperature));
            end = claim(z[LOG_T], phases(z), ARRIVAL);
        }
        return end;
    }

    private List<Phase> phases(double[] z) {
        return tracer.equations.phases(z);
    }

    private void branch(double[] z, TrialPhase joiner) {
        if (fourPhaseLogT.stream().anyMatch(known -> Math.abs(known - z[LOG_T]) < SAME_POINT)) {
            exits.removeIf(exit -> Math.abs(exit.logT() - z[LOG_T]) < SAME_POINT
                    && phase(z[LOG_T], exit.absent()).separation(phase(z[LOG_T], joiner)) < SPLIT);
            return;
        }
        fourPhaseLogT.add(z[LOG_T]);
        if (fourPhaseLogT.size() > MAX_FOUR_PHASE_POINTS) {
            warn(z[LOG_T], tracer.equations.phases(z));
            return;
        }
        for (int absent = 0; absent < 3; absent++) {
            List<TrialPhase> phases = new ArrayList<>();
            for (int i = 0; i < 3; i++) {
                phases.add(tracer.equations.trialPhase(z, i));
            }
            TrialPhase left = phases.set(absent, joiner);
            exits.add(new Exit(z[LOG_T], phases, left));
        }
    }

    /** Takes the open end point whose critical phase is nearest to one of these, if it is near enough. */
    private @Nullable CriticalEnd claim(double logT, List<Phase> phases, double within) {
        CriticalEnd nearest = Stream.concat(open.stream(), stuck.stream())
                .min(Comparator.comparingDouble(end -> distance(end, logT, phases)))
                .filter(end -> distance(end, logT, phases) < within)
                .orElse(null);
        open.remove(nearest);
        stuck.remove(nearest);
        return nearest;
    }

    /** Withdraws an earlier line from the same end point, which must have stepped over a four-phase point. */
    private @Nullable CriticalEnd reclaim(double logT, List<Phase> phases, double within) {
        for (Line line : lines) {
            CriticalEnd from = line.from();
            if (from != null && distance(from, logT, phases) < within && corrections++ < MAX_FOUR_PHASE_POINTS) {
                lines.remove(line);
                Optional.ofNullable(line.to()).ifPresent(open::add);
                return from;
            }
        }
        return null;
    }

    private double distance(CriticalEnd end, double logT, List<Phase> phases) {
        Phase critical = conditions.phase(end.node().z());
        return Math.abs(critical.logT() - logT)
                + phases.stream()
                        .mapToDouble(phase -> critical.separation(phase))
                        .min()
                        .orElseThrow();
    }

    private Phase phase(double logT, TrialPhase trialPhase) {
        return reduced.newPhase().at(logT, trialPhase.logitEta(), trialPhase.logitPhi());
    }

    /** Among a fitted model's softening or spurious liquids a line has left the range in which it means anything. */
    private void warn(double logT, List<Phase> phases) {
        if (reduced.spuriousLiquids(logT) || phases.stream().anyMatch(Phase::softens)) {
            softened = true;
        } else {
            unfinished = true;
            warnings.add(TracedDiagram.unfinished("A three-phase line", logT));
        }
    }
}
