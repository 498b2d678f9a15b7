package phaseatlas.equilibrium.section;

import static phaseatlas.critical.CriticalConditions.LOGIT_ETA;
import static phaseatlas.critical.CriticalConditions.LOGIT_PHI;
import static phaseatlas.critical.CriticalConditions.LOG_T;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import phaseatlas.coexistence.PhasePair;
import phaseatlas.critical.CriticalConditions;
import phaseatlas.equilibrium.State;
import phaseatlas.numerics.Course;
import phaseatlas.numerics.CurveEquations;
import phaseatlas.numerics.Follower;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Root;
import phaseatlas.numerics.Roots;
import phaseatlas.numerics.Stretch;
import phaseatlas.thermo.Densities;
import phaseatlas.thermo.Densities.Place;
import phaseatlas.thermo.Hessian;
import phaseatlas.thermo.Phase;

/** The limit of local stability on an isobar or isotherm. The unknowns are those of {@link CriticalConditions}. */
final class Spinodal implements CurveEquations, Course<Boolean> {
    /** The compositions, as logit φ, along which it is looked for. Small loops are found from their critical points. */
    private static final double[] LOGIT_PHIS = {0, -1.5, 1.5, -4, 4, -11, 11};

    /** The logits of η that are scanned, about the critical one. */
    private static final double[] LOGIT_ETAS = {
        -9, -6, -4, -3, -2.2, -1.6, -1.1, -0.7, -0.35, 0, 0.35, 0.7, 1.1, 1.5, 2, 2.5, 3, 3.6, 4.3, 5, 6, 7.5, 9
    };

    /** Beyond this logit φ the curve has reached the edge of any plot. */
    private static final double PURE = 12;

    private static final int TIE_STEPS = 16;
    private static final double FIRST_STEP = 0.02;
    private static final double MAX_STEP = 0.4;
    private static final int MAX_NODES = 1000;
    private static final double SAME_POINT = 1e-3;

    private final Slice slice;
    private final List<String> warnings = new ArrayList<>();
    private final SlicedPair pair;
    private final Densities densities;
    private final Phase phase;
    private final Hessian hessian;
    private final ImplicitCurve curve = new ImplicitCurve(this);
    private final List<List<Node>> lines = new ArrayList<>();

    Spinodal(Slice slice) {
        this.slice = slice;
        pair = new SlicedPair(slice);
        densities = new Densities(slice.reduced);
        phase = slice.reduced.newPhase();
        hessian = phase.newHessian();
    }

    @Override
    public int unknowns() {
        return 3;
    }

    @Override
    public void evaluate(double[] z, double[] f) {
        f[0] = determinant(z);
        f[1] = slice.miss(phase);
    }

    List<String> warnings() {
        return warnings;
    }

    /** All its lines, which touch the two-phase regions at the critical points. */
    List<List<State>> through(Network network) {
        network.criticalPoints().stream()
                .filter(end -> Math.abs(end.z[LOGIT_PHI]) < PURE)
                .forEach(end -> adopt(Arrays.copyOf(end.z, 3)));
        for (double logitPhi : LOGIT_PHIS) {
            scan(logitPhi);
        }
        network.arcs().stream()
                .map(Arc::nodes)
                .filter(nodes -> !nodes.isEmpty())
                .forEach(nodes -> cross(nodes.get(nodes.size() / 2).z()));
        return lines.stream()
                .map(nodes -> SectionPolyline.fill(curve, nodes, this::coordinates).stream()
                        .map(node -> state(node.z()))
                        .toList())
                .toList();
    }

    private void scan(double logitPhi) {
        double before = Double.NaN;
        for (int i = 0; i < LOGIT_ETAS.length; i++) {
            double logitEta = slice.reduced.criticalLogitEta(logitPhi) + LOGIT_ETAS[i];
            double value = determinant(place(logitEta, logitPhi));
            if (before * value < 0) {
                double from = slice.reduced.criticalLogitEta(logitPhi) + LOGIT_ETAS[i - 1];
                adopt(place(
                        Roots.solve(w -> determinant(place(w, logitPhi)), from, before, logitEta, value, 1e-6)
                                .at(),
                        logitPhi));
            }
            before = value;
        }
    }

    /** Looks along a tie line between two dense phases, whose spinodals may keep clear of every scanned composition. */
    private void cross(double[] tie) {
        if (pair.lighter(tie).gaseous()) {
            return;
        }
        double from = Math.max(-PURE, Math.min(PURE, tie[PhasePair.LOGIT_PHI_1]));
        double to = Math.max(-PURE, Math.min(PURE, tie[PhasePair.LOGIT_PHI_2]));
        DoubleFunction<double[]> line = part -> {
            double logitPhi = from + part * (to - from);
            Place place = slice.held == Slice.Held.PRESSURE
                    ? new Place(tie[LOG_T], slice.target, logitPhi)
                    : new Place(tie[LOG_T], Math.log(Math.max(0, pair.pressure(tie))), logitPhi);
            return new double[] {tie[LOG_T], densities.densest(place), logitPhi};
        };
        double before = determinant(line.apply(0));
        for (int i = 1; i <= TIE_STEPS; i++) {
            double part = (double) i / TIE_STEPS;
            double value = determinant(line.apply(part));
            if (before * value < 0) {
                adopt(line.apply(Roots.solve(
                                at -> determinant(line.apply(at)), part - 1.0 / TIE_STEPS, before, part, value, 1e-6)
                        .at()));
            }
            before = value;
        }
    }

    /** The state of that logit η on the slice. At constant density the pressure rises with T, so there is one. */
    private double[] place(double logitEta, double logitPhi) {
        if (slice.held == Slice.Held.TEMPERATURE) {
            return new double[] {slice.target, logitEta, logitPhi};
        }
        double cold = slice.coldest();
        double atCold = slice.miss(phase.at(cold, logitEta, logitPhi));
        double hot = cold;
        double atHot = atCold;
        for (int i = 0; i < 40 && atHot < 0; i++) {
            cold = hot;
            atCold = atHot;
            hot += 1;
            atHot = slice.miss(phase.at(hot, logitEta, logitPhi));
        }
        Root<Double> logT =
                Roots.solve(at -> slice.miss(phase.at(at, logitEta, logitPhi)), cold, atCold, hot, atHot, 1e-10);
        return new double[] {atCold < 0 && logT.found() ? logT.at() : Double.NaN, logitEta, logitPhi};
    }

    private void adopt(double[] guess) {
        Node seed = curve.nearest(guess, 0.2, 10);
        if (seed == null
                || room(seed) < 0
                || lines.stream().anyMatch(line -> curve.covers(line, seed.z(), SAME_POINT))) {
            return;
        }
        lines.add(Stretch.through(seed, nodes -> new Follower(curve, MAX_NODES).follow(nodes, FIRST_STEP, this), true)
                .nodes());
    }

    @Override
    public double longestStep(Node last) {
        return MAX_STEP;
    }

    /** An end tells whether the line has closed on itself. */
    @Override
    public Boolean closed() {
        return true;
    }

    @Override
    public @Nullable Boolean endBefore(List<Node> nodes, Node next) {
        if (!(room(next) < 0)) {
            return null;
        }
        nodes.add(Roots.locate(curve, nodes.get(nodes.size() - 1), next, this::room, 1e-6)
                .at());
        return false;
    }

    @Override
    public Boolean stalled(List<Node> nodes) {
        warnings.add("The spinodal could not be followed beyond "
                + Slice.describe(
                        slice.reduced, state(nodes.get(nodes.size() - 1).z())) + ".");
        return false;
    }

    /** Negative out of range, at negative pressure, or where a second mode is unstable already. */
    private double room(Node node) {
        determinant(node.z());
        if (!phase.inRange() || !hessian.otherwisePositive()) {
            return -1;
        }
        double positive = slice.held == Slice.Held.PRESSURE ? 1 : phase.pressure();
        return Math.min(
                Math.min(positive, PURE - Math.abs(node.z(LOGIT_PHI))), slice.room(node.z(LOG_T), phase.pressure()));
    }

    private double determinant(double[] z) {
        phase.at(z[LOG_T], z[LOGIT_ETA], z[LOGIT_PHI], 2);
        return hessian.update().determinant();
    }

    private State state(double[] z) {
        return slice.state(phase.at(z[LOG_T], z[LOGIT_ETA], z[LOGIT_PHI]), phase.pressure());
    }

    private double[] coordinates(double[] z) {
        State state = state(z);
        return new double[] {Math.log(state.temperature()), Math.log(state.pressure()), state.x()};
    }
}
