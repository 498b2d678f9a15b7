package phaseatlas.critical;

import static phaseatlas.critical.CriticalConditions.LOGIT_PHI;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import phaseatlas.critical.SpinodalScan.Row;
import phaseatlas.numerics.Course;
import phaseatlas.numerics.Follower;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Roots;
import phaseatlas.numerics.Stretch;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedMixture;

/** Traces every critical line of a mixture: from both pure critical points, and from a scan of the spinodal. */
public final class CriticalLines {
    /** Where a line is taken up next to a pure component. */
    public static final double NEARLY_PURE = 10;

    private static final double FIRST_STEP = 0.3;
    private static final double MAX_STEP = 0.7;
    private static final int FINER = 3;
    private static final int MAX_NODES = 2000;
    private static final int MAX_DOWNHILL = 30;
    private static final double NUDGE = 1e-6;
    private static final double SAME_POINT = 1e-4;

    /** Lines that only cross do not stay together for this long. */
    private static final double SHARED = 0.01;

    /** Where the critical point of a homologue alone is sought, about a pure fluid's. */
    private static final double[] LOGIT_ETAS = {-3, -2, -1.2, -0.6, -0.2, 0.2, 0.6, 1, 1.5, 2, 2.6, 3.3};

    private final ReducedMixture reduced;
    private final double maxStep;
    private final CriticalConditions conditions;
    private final ImplicitCurve curve;
    private final SpinodalScan scan;
    private final List<Branch> branches = new ArrayList<>();

    private List<double[]> unexplained = List.of();
    private final LineEnds ends;
    private final double[] first;
    private final double @Nullable [] second;

    public CriticalLines(ReducedMixture reduced, CriticalConditions conditions, ImplicitCurve curve, double pace) {
        maxStep = pace * MAX_STEP;
        this.reduced = reduced;
        this.conditions = conditions;
        this.curve = curve;
        scan = new SpinodalScan(reduced, curve);
        first = new double[] {0, reduced.criticalPoint(1).logitEta(), -Phase.PURE};
        second = reduced.polydisperse()
                ? homologueAlone()
                : new double[] {
                    Math.log(reduced.criticalTemperature(2)),
                    reduced.criticalPoint(2).logitEta(),
                    Phase.PURE
                };
        ends = new LineEnds(reduced, conditions, first, second);
    }

    /** The critical point C1, or C2. A very broad homologue has none. */
    public double @Nullable [] pure(Ending end) {
        return end == Ending.C1 ? first : second;
    }

    public List<Branch> trace() {
        leave(first, Ending.C1);
        if (second != null && branches.get(0).to() != Ending.C2) {
            leave(second, Ending.C2);
        }
        search(1);
        if (!unexplained.isEmpty()) {
            search(FINER);
        }
        return branches;
    }

    /** The further lines that a scan finds which has so many times the rows, each with so many times the stations. */
    public List<Branch> searchAgain(int fineness) {
        return added(() -> search(fineness));
    }

    /** The states that a critical line must leave, although none could be found there. */
    public List<double[]> unexplained() {
        return unexplained;
    }

    private void search(int fineness) {
        new LineSearch(reduced, scan, branches, this::adopt, fineness).run();
        unexplained = new UmbilicCheck(reduced, curve, branches, this::adopt).run();
    }

    /** The line through a state that is nearly critical, unless it is traced already. */
    public List<Branch> through(double[] guess) {
        return added(() -> Optional.ofNullable(curve.nearest(guess, 0.2, 20)).ifPresent(this::adopt));
    }

    private List<Branch> added(Runnable search) {
        List<Branch> known = List.copyOf(branches);
        search.run();
        return branches.stream().filter(branch -> !known.contains(branch)).toList();
    }

    private double @Nullable [] homologueAlone() {
        List<Node> found = new ArrayList<>();
        scan.scan(
                new Row(LOGIT_PHI, Phase.PURE, (from, to) -> 0, found::add),
                Arrays.stream(LOGIT_ETAS)
                        .map(above -> above + reduced.criticalLogitEta(Phase.PURE))
                        .toArray());
        return found.isEmpty() ? null : found.get(0).z();
    }

    private void leave(double[] pure, Ending end) {
        double[] guess = pure.clone();
        for (double logitPhi = NEARLY_PURE; logitPhi < Phase.PURE; logitPhi += 4) {
            guess[LOGIT_PHI] = Math.copySign(logitPhi, pure[LOGIT_PHI]);
            Node node = curve.holding(guess, LOGIT_PHI);
            if (node != null && LineEnds.reaches(node, pure)) {
                List<Node> nodes = new ArrayList<>(List.of(pure[LOGIT_PHI] < 0 ? node : node.reversed()));
                Ending to = follow(nodes, false);
                branches.add(new Branch(nodes, end, unique(to, Node.reversed(nodes))));
                return;
            }
        }
        branches.add(new Branch(List.of(), end, Ending.UNFINISHED));
    }

    private void adopt(Node found) {
        Node seed = pressure(found.z()) > reduced.validity.highestPressure() ? downhill(found) : found;
        if (ends.at(seed, false) != null || ends.at(seed.reversed(), false) != null || traced(seed)) {
            return;
        }
        Stretch<Ending> line = whole(seed);
        List<Node> nodes = line.nodes();
        // An abandoned branch gives way to a line that takes it further.
        branches.removeIf(branch -> (abandoned(branch.from()) || abandoned(branch.to()))
                && branch.nodes().stream().allMatch(this::remote)
                && curve.covers(
                        nodes, branch.nodes().get(branch.nodes().size() / 2).z(), SAME_POINT));
        // Next to a point where the tangent is undefined a seed can pass for new, but its neighbours cannot.
        if (IntStream.of(1, 2, 3).noneMatch(quarter -> traced(nodes.get(quarter * nodes.size() / 4)))) {
            branches.add(new Branch(nodes, unique(line.from(), nodes), unique(line.to(), Node.reversed(nodes))));
        }
    }

    /** A line above a fitted model's pressures may dip into them between two rows. This is where it does, or its lowest. */
    private Node downhill(Node start) {
        ToDoubleFunction<Node> slope = node -> pressure(node.ahead(NUDGE)) - pressure(node.z());
        List<Node> way = new ArrayList<>(List.of(slope.applyAsDouble(start) < 0 ? start : start.reversed()));
        return new Follower(curve, MAX_DOWNHILL).follow(way, FIRST_STEP, new Course<Node>() {
            @Override
            public double longestStep(Node last) {
                return pressure(last.z()) > reduced.validity.highestPressure() ? maxStep : 0;
            }

            @Override
            public @Nullable Node endBefore(List<Node> nodes, Node next) {
                Node last = stalled(nodes);
                if (!conditions.phase(next.z()).inRange()) {
                    return last;
                }
                return slope.applyAsDouble(next) > 0
                        ? Roots.locate(curve, last, next, slope, 1e-3).at()
                        : null;
            }

            @Override
            public Node stalled(List<Node> nodes) {
                return nodes.get(nodes.size() - 1);
            }
        });
    }

    private double pressure(double[] z) {
        return conditions.phase(z).pressure();
    }

    /** A line whose first half was abandoned is traced again if its second half turns out to count. */
    private Stretch<Ending> whole(Node seed) {
        Stretch<Ending> line = Stretch.through(seed, part -> follow(part, true), Ending.LOOP);
        return abandoned(line.from()) && !line.nodes().stream().allMatch(this::remote)
                ? Stretch.through(seed, part -> follow(part, false), Ending.LOOP)
                : line;
    }

    /** Whether a line was left in the cold because, so far, it was too high in pressure to count. */
    private boolean abandoned(Ending end) {
        return end == Ending.RANGE && !reduced.truncated();
    }

    /** With a margin, since the pressure may dip between nodes. */
    private boolean remote(Node node) {
        return pressure(node.z()) > 2 * reduced.countedPressure();
    }

    /**
     * No two lines share an end, or the stretch that leads to it. If they do, one of them has jumped its track. Under
     * tension that does no harm.
     *
     * @param nodes from that end on
     */
    private Ending unique(Ending end, List<Node> nodes) {
        boolean taken = (end == Ending.C1 || end == Ending.C2)
                ? branches.stream().anyMatch(branch -> branch.from() == end || branch.to() == end)
                : nodes.size() > 2
                        && pressure(nodes.get(1).z()) > 0
                        && nodes.get(1).distance(nodes.get(2).z()) > SHARED
                        && traced(nodes.get(1))
                        && traced(nodes.get(2));
        return taken ? Ending.UNFINISHED : end;
    }

    private boolean traced(Node node) {
        return branches.stream().anyMatch(branch -> curve.covers(branch.nodes(), node.z(), SAME_POINT));
    }

    /** A step can pass over a short way outside the model's range, and on to a line that ended there. */
    private @Nullable Ending edgeBetween(Node last, Node next) {
        for (Branch branch : branches) {
            List<Node> nodes = branch.nodes();
            if (atEdge(branch.from()) && passes(last, next, nodes.get(0))) {
                return branch.from();
            }
            if (atEdge(branch.to()) && passes(last, next, nodes.get(nodes.size() - 1))) {
                return branch.to();
            }
        }
        return null;
    }

    private static boolean atEdge(Ending end) {
        return end == Ending.RANGE || end == Ending.INF;
    }

    /** A line is cut a little short of the edge, so a node just beside its end is on that same line. */
    private boolean passes(Node last, Node next, Node end) {
        return last.distance(end.z()) > SHARED && curve.covers(List.of(last, next), end.z(), SAME_POINT);
    }

    /** Extends the nodes from the last one until the line ends. */
    private Ending follow(List<Node> nodes, boolean detached) {
        boolean remote = detached && nodes.stream().allMatch(this::remote);
        return new Follower(curve, MAX_NODES, SAME_POINT / 100).follow(nodes, FIRST_STEP, new Line(remote));
    }

    private final class Line implements Course<Ending> {
        /** Whether it has so far stayed too high in pressure to count. */
        private boolean remote;

        Line(boolean remote) {
            this.remote = remote;
        }

        @Override
        public double longestStep(Node last) {
            return maxStep;
        }

        @Override
        public @Nullable Ending endBefore(List<Node> nodes, Node next) {
            Ending edge = reduced.truncated() ? edgeBetween(nodes.get(nodes.size() - 1), next) : null;
            if (edge != null) {
                return edge;
            }
            remote = remote && remote(next);

            Ending end = ends.at(next, remote);
            if (end != null) {
                boolean cut = end != Ending.LIMIT && ends.overshot(next);
                nodes.add(
                        cut
                                ? Roots.lastInside(
                                        curve, nodes.get(nodes.size() - 1), next, node -> !ends.overshot(node))
                                : next);
            }
            return end;
        }

        @Override
        public Ending stalled(List<Node> nodes) {
            return ends.stalledAt(nodes.get(nodes.size() - 1));
        }

        @Override
        public Ending exhausted(List<Node> nodes) {
            return Ending.UNFINISHED;
        }

        @Override
        public Ending closed() {
            return Ending.LOOP;
        }
    }
}
