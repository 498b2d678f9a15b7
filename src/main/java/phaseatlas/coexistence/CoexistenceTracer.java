package phaseatlas.coexistence;

import static phaseatlas.coexistence.EqualPotentials.LOG_T;
import static phaseatlas.coexistence.EqualPotentials.logitEta;
import static phaseatlas.coexistence.EqualPotentials.logitPhi;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import phaseatlas.critical.CriticalConditions;
import phaseatlas.critical.CriticalLines;
import phaseatlas.numerics.Course;
import phaseatlas.numerics.Follower;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Root;
import phaseatlas.numerics.Roots;
import phaseatlas.stability.IncipientPhase;
import phaseatlas.stability.StabilityAnalysis;
import phaseatlas.stability.TrialPhase;
import phaseatlas.thermo.Landau;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedMixture;

/** Follows a three-phase or azeotropic line for as long as it is stable. */
final class CoexistenceTracer {

    private static final double MAX_STEP = 0.8;

    /** Below this pressure most of a step's length goes into logits that only grow as 1/T. */
    private static final double VACUUM = 1e-3;

    private static final double VACUUM_STEP = 1.8;

    private static final double SPINODAL = 1e-7;
    private static final int MAX_NODES = 1000;
    private static final double FAR_PRESSURE = 1e4;

    /** The step for a derivative along the line. */
    private static final double PROBE = 1e-6;

    /** A tangent-plane distance over T that counts as none. */
    private static final double LEVEL = 1e-8;

    /** Why a line ends. */
    enum Stop {
        /** Two phases are about to become one. */
        MERGED,
        /** A further phase joins. */
        JOINED,
        /** The phases have become a pure component. */
        PURE,
        /** It leaves the temperatures, pressures or densities in which lines are followed. */
        OPEN,
        FAILED
    }

    /** The nodes of one line, and the further phase at its end, if any. */
    record Run(List<Node> nodes, Stop stop, @Nullable TrialPhase joiner) {
        Node last() {
            return nodes.get(nodes.size() - 1);
        }
    }

    final CoexistenceEquations equations;
    final ImplicitCurve curve;
    private final ReducedMixture reduced;
    final StabilityAnalysis stability;

    CoexistenceTracer(ReducedMixture reduced, int phases) {
        this.reduced = reduced;
        equations = new CoexistenceEquations(reduced, phases);
        curve = new ImplicitCurve(equations);
        stability = new StabilityAnalysis(reduced);
    }

    /** The node next to a critical point at which its phase has split in two, each half a separation away. */
    @Nullable
    Node split(CriticalConditions conditions, double[] critical, @Nullable TrialPhase other, double half) {
        conditions.anchor(critical);
        Landau landau = conditions.expand(critical, 6);
        double[] guess = new double[equations.unknowns()];
        double[] direction = new double[guess.length];
        double[] centre = landau.relaxedPath(0);
        double[] nudged = landau.relaxedPath(1e-6);
        guess[LOG_T] = critical[CriticalConditions.LOG_T];
        for (int phase = 0; phase < 2; phase++) {
            int side = 1 - 2 * phase;
            double[] well = landau.relaxedPath(side * half);
            for (int k = 0; k < 2; k++) {
                double slope = side * (nudged[k] - centre[k]) * 1e6;
                direction[logitEta(phase) + k] = slope;
                // A trace component follows the logarithm better than the series.
                guess[logitEta(phase) + k] = Math.abs(well[k] - centre[k]) < 0.4 ? well[k] : centre[k] + half * slope;
            }
        }
        if (other != null) {
            guess[logitEta(2)] = other.logitEta();
            guess[logitPhi(2)] = other.logitPhi();
        }
        Node node = curve.across(guess, direction);
        return node != null && equations.closest(node.z()) > half / 2 ? node : null;
    }

    /** Follows the line along the start's tangent, until it is too cold or two phases close in to a separation. */
    Run follow(Node start, double coldest, double merging) {
        List<Node> nodes = new ArrayList<>(List.of(start));
        double firstStep = Math.min(0.2, 2 * equations.closest(start.z()));
        return new Follower(curve, MAX_NODES).follow(nodes, firstStep, new Line(Math.log(coldest), merging));
    }

    boolean stable(Node node) {
        return touch(node.z()).moreStable() == null;
    }

    /** The node itself or its reverse, whichever leaves a phase that is at the plane there behind. */
    Node awayFrom(Node node, TrialPhase phase) {
        double ahead = stability.touch(equations.phase(node.ahead(1e-5), 0), 0).distance(phase);
        return ahead > stability.touch(equations.phase(node.ahead(-1e-5), 0), 0).distance(phase)
                ? node
                : node.reversed();
    }

    private StabilityAnalysis touch(double[] z) {
        return stability.touch(equations.phases(z), Double.NaN);
    }

    private final class Line implements Course<Run> {
        private final double leastLogT;
        private final double merging;
        private List<TrialPhase> trialPhases = List.of();

        /** Of the two most alike phases at the last node: their separation, and how fast it shrinks. */
        private double separation;

        private double closing;

        Line(double leastLogT, double merging) {
            this.leastLogT = leastLogT;
            this.merging = merging;
        }

        @Override
        public @Nullable Run endAt(List<Node> nodes) {
            Node last = nodes.get(nodes.size() - 1);
            separation = equations.closest(last.z());
            closing = (separation - equations.closest(last.ahead(PROBE))) / PROBE;
            return closing > 0 && separation < merging ? new Run(nodes, Stop.MERGED, null) : null;
        }

        @Override
        public double longestStep(Node last) {
            double longest = equations.pressure(last.z()) < VACUUM ? VACUUM_STEP : MAX_STEP;
            return closing > 0 ? Math.min(longest, 0.6 * separation / closing) : longest;
        }

        @Override
        public @Nullable Run endBefore(List<Node> nodes, Node next) {
            Node last = nodes.get(nodes.size() - 1);
            // A symmetric azeotrope runs into a critical end point, where the new liquids are too near for a search.
            boolean splits = equations.count() == 2 && equations.leastDeterminant(next.z()) < 0;
            Node node = next;
            if (splits) {
                Root<Node> limit = Roots.locate(curve, last, next, at -> equations.leastDeterminant(at.z()), 1e-10);
                if (!limit.found()) {
                    return stalled(nodes);
                }
                node = limit.at();
            }
            boolean leaves = !inRange(node);
            // Beyond a fitted model's range there is only its artificial liquid, so the test is made at the edge.
            node = leaves && reduced.validity.limited() ? edge(last, node) : node;
            StabilityAnalysis.Verdict verdict = touch(node.z()).test(trialPhases);
            trialPhases = verdict.trialPhases();
            TrialPhase moreStable = verdict.moreStable();
            if (moreStable != null) {
                return join(nodes, node, moreStable);
            }
            if (splits) {
                return end(nodes, node, Stop.JOINED);
            }
            if (leaves) {
                return end(nodes, reduced.validity.limited() ? node : edge(last, node), Stop.OPEN);
            }
            if (node.z(LOG_T) < leastLogT && node.tangent(LOG_T) < 0) {
                boolean crosses = last.z(LOG_T) > leastLogT;
                return end(
                        nodes,
                        crosses
                                ? Roots.locate(curve, last, node, at -> at.z(LOG_T) - leastLogT, 1e-6)
                                        .at()
                                : node,
                        Stop.OPEN);
            }
            if (pure(node)) {
                return end(nodes, node, Stop.PURE);
            }
            boolean far = equations.pressure(node.z()) > FAR_PRESSURE * reduced.highestCriticalPressure()
                    || equations.phases(node.z()).stream().anyMatch(phase -> phase.logitEta() > Phase.PACKED);
            return far ? end(nodes, node, Stop.OPEN) : null;
        }

        @Override
        public Run stalled(List<Node> nodes) {
            return new Run(
                    nodes, reduced.chained(nodes.get(nodes.size() - 1).z(LOG_T)) ? Stop.OPEN : Stop.FAILED, null);
        }

        private Run join(List<Node> nodes, Node next, TrialPhase moreStable) {
            IncipientPhase joiner = new IncipientPhase(curve, (z, phase) -> touch(z).follow(phase), moreStable);
            Root<Node> met = joiner.cut(nodes, next);
            boolean atStart =
                    nodes.size() == 1 && nodes.get(0).distance(met.at().z()) < PROBE;
            if (!atStart) {
                nodes.add(met.at());
            }
            // Where a liquid splits, the new phase is too near to be followed, and the node is as good as level with
            // it.
            boolean level = met.found()
                    || atStart
                    || joiner.phase().distance()
                            > -LEVEL * equations.phase(met.at().z(), 0).temperature();
            if (!level) {
                // In a truncated model a phase can come in from beyond the range, instead of sinking through the plane.
                return new Run(nodes, reduced.truncated() ? Stop.OPEN : Stop.FAILED, null);
            }
            return new Run(nodes, Stop.JOINED, joiner.phase());
        }

        private Run end(List<Node> nodes, Node last, Stop stop) {
            nodes.add(last);
            return new Run(nodes, stop, null);
        }

        private Node edge(Node inside, Node outside) {
            return Roots.lastInside(curve, inside, outside, this::inRange);
        }

        /** A fitted model's cold liquid may reach its spinodal, beyond which only the artificial one is left. */
        private boolean inRange(Node node) {
            double[] z = node.z();
            if (reduced.validity.limited()
                    && (equations.leastDeterminant(z) < -SPINODAL
                            || equations.pressure(z) > reduced.validity.highestPressure())) {
                return false;
            }
            return !reduced.truncated() || equations.phases(z).stream().allMatch(Phase::inRange);
        }

        /** Three phases get there only at the triple point of a fluid with two liquids, and may come close without one. */
        private boolean pure(Node node) {
            double side = Math.signum(node.z(logitPhi(0)));
            double beyond = equations.count() == 2 ? CriticalLines.NEARLY_PURE : Phase.PURE;
            return IntStream.range(0, equations.count())
                            .allMatch(i -> side * node.z(logitPhi(i)) > beyond && side * node.tangent(logitPhi(i)) > 0)
                    && Math.abs(node.tangent(LOG_T)) < 1e-3;
        }
    }
}
