package phaseatlas.atlas.lines;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import phaseatlas.critical.CriticalConditions;
import phaseatlas.critical.CriticalStability;
import phaseatlas.equilibrium.Stability;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Stretch;
import phaseatlas.stability.StabilityAnalysis;
import phaseatlas.stability.TrialPhase;
import phaseatlas.thermo.Hessian;
import phaseatlas.thermo.Landau;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedMixture;

/** Judges the state that defines a line of the map, leaving aside the phases that coexist with it by definition. */
final class BoundaryStability {
    /** A search for further phases ends this near the line's own. */
    private static final double OWN_RADIUS = 0.08;

    /** A change of stability is placed to within a thousandth of a step, or an eighth where no region depends on it. */
    private static final int BISECTIONS = 10;

    private static final int ROUGH_BISECTIONS = 3;
    private static final int HASTY_BISECTIONS = 5;
    private static final int HASTY_STRIDE = 4;

    private final BoundaryEquations equations;
    private final Condition condition;
    private final ReducedMixture reduced;
    private final CriticalConditions critical;
    private final StabilityAnalysis analysis;
    private final CriticalStability endPoints;
    private final Phase other;
    private final Hessian hessian;
    private final int bisections;

    /** One node in so many is tested, as long as the verdict stays the same. */
    final int stride;

    /** A node is asked about while its line is followed, and again when that is cut. */
    private final IdentityHashMap<double[], Stability> verdicts = new IdentityHashMap<>();

    /** A hasty one, for a moving slider, tests only some nodes and places changes roughly. */
    BoundaryStability(BoundaryEquations equations, boolean hasty) {
        stride = hasty ? HASTY_STRIDE : 1;
        bisections = hasty ? HASTY_BISECTIONS : BISECTIONS;
        this.equations = equations;
        condition = equations.condition;
        reduced = equations.reduced;
        critical = equations.critical;
        // The critical phase is so flat that the line's own tolerance can leave a dent right beside it.
        analysis = new StabilityAnalysis(reduced, OWN_RADIUS, false);
        endPoints = new CriticalStability(reduced, critical);
        other = reduced.newPhase();
        hessian = other.newHessian();
    }

    Stability at(Node node) {
        return verdicts.computeIfAbsent(node.z(), this::at);
    }

    private Stability at(double[] z) {
        if (!equations.meaningful(z)) {
            return Stability.UNSTABLE;
        }
        critical.anchor(z);
        Landau landau = critical.expand(z, 6);
        boolean local = condition == Condition.TRICRITICAL
                ? landau.c6() > 0
                : condition.first == Condition.Test.C4 || landau.c4() > 0;
        analysis.touch(critical.phase(z), OWN_RADIUS);
        for (TrialPhase trialPhase : equations.trialPhases(z)) {
            analysis.exclude(phase(z, trialPhase), OWN_RADIUS);
            local &= reduced.fractionates()
                    ? hessian.update().positive()
                    : hessian.update().positiveAtFixedTilt();
        }
        if (!local) {
            return Stability.UNSTABLE;
        }
        return analysis.moreStable() != null || !ofItsKind(z) ? Stability.METASTABLE : Stability.STABLE;
    }

    /** Makes a trace of the nodes, with one more wherever the stability changes. */
    Trace cut(ImplicitCurve curve, Stretch<Trace.End> line) {
        List<Node> traced = line.nodes();
        List<Node> nodes = new ArrayList<>(List.of(traced.get(0)));
        List<Stability> stretches = new ArrayList<>();
        Stability current = at(traced.get(0));
        for (int i = 1; i < traced.size(); i++) {
            Node next = traced.get(i);
            Stability there = at(nextTested(traced, i)) == current ? current : at(next);
            while (current != there) {
                boolean matters = current == Stability.STABLE || there == Stability.STABLE;
                Node change = firstBeyond(
                        curve, nodes.get(nodes.size() - 1), next, current, matters ? bisections : ROUGH_BISECTIONS);
                if (change.equals(next)) {
                    break;
                }
                nodes.add(change);
                stretches.add(current);
                current = at(change);
            }
            nodes.add(next);
            stretches.add(current);
            current = there;
        }
        return new Trace(condition, List.copyOf(nodes), List.copyOf(stretches), line.from(), line.to());
    }

    private Node nextTested(List<Node> nodes, int from) {
        int index = from;
        while (index + 1 < Math.min(nodes.size(), from + stride)
                && !verdicts.containsKey(nodes.get(index).z())) {
            index++;
        }
        return nodes.get(index);
    }

    private Node firstBeyond(ImplicitCurve curve, Node from, Node to, Stability stability, int halvings) {
        DoubleFunction<double @Nullable []> arc = curve.arc(from, to);
        double before = 0;
        double after = 1;
        for (int k = 0; k < halvings; k++) {
            double middle = (before + after) / 2;
            double[] z = arc.apply(middle);
            if (z == null) {
                break;
            }
            boolean same = at(z) == stability;
            before = same ? middle : before;
            after = same ? after : middle;
        }
        Node beyond = after < 1 ? curve.between(from, to, after) : null;
        return beyond == null ? to : beyond;
    }

    private Phase phase(double[] z, TrialPhase trialPhase) {
        return other.at(z[CriticalConditions.LOG_T], trialPhase.coordinates(), 2);
    }

    /** An upper and a lower end point at t-min obey the same equations, but make lines of different kinds. */
    private boolean ofItsKind(double[] z) {
        if (condition.second != Condition.Test.T_MIN) {
            return true;
        }
        return endPoints.upper(z, equations.trialPhases(z).get(0)) == (condition == Condition.UPPER_END_POINT_AT_T_MIN);
    }
}
