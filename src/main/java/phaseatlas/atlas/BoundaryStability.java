package phaseatlas.atlas;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import phaseatlas.equilibrium.EndPoint;
import phaseatlas.equilibrium.Stability;
import phaseatlas.equilibrium.solver.Blend;
import phaseatlas.equilibrium.solver.CriticalConditions;
import phaseatlas.equilibrium.solver.Examiner;
import phaseatlas.equilibrium.solver.Hessian;
import phaseatlas.equilibrium.solver.Landau;
import phaseatlas.equilibrium.solver.Phase;
import phaseatlas.equilibrium.solver.Rival;
import phaseatlas.equilibrium.solver.TangentPlane;
import phaseatlas.numerics.Curve;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Stretch;

/** Judges the state that defines a line of the map, leaving aside the phases that coexist with it by definition. */
final class BoundaryStability {
    /** A search for further phases ends this near the line's own. */
    private static final double OWN_RADIUS = 0.08;

    /** A change of stability is placed to within a thousandth of a step, or an eighth where no region depends on it. */
    private static final int BISECTIONS = 10;

    private static final int ROUGH_BISECTIONS = 3;

    private final BoundaryEquations equations;
    private final Condition condition;
    private final Blend blend;
    private final CriticalConditions critical;
    private final TangentPlane plane;
    private final Phase other;
    private final Hessian hessian;

    /** A node is asked about while its line is followed, and again when that is cut. */
    private final IdentityHashMap<double[], Stability> verdicts = new IdentityHashMap<>();

    BoundaryStability(BoundaryEquations equations) {
        this.equations = equations;
        condition = equations.condition;
        blend = equations.blend;
        critical = equations.critical;
        plane = new TangentPlane(blend);
        other = new Phase(blend);
        hessian = new Hessian(other);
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
        plane.touch(critical.phase(z), OWN_RADIUS);
        for (Rival rival : equations.rivals(z)) {
            plane.exclude(phase(z, rival), OWN_RADIUS);
            local &= blend.fractionates()
                    ? hessian.update().positive()
                    : hessian.update().positiveAtFixedTilt();
        }
        if (!local) {
            return Stability.UNSTABLE;
        }
        // The critical phase is so flat that the line's own tolerance can leave a dent right beside it.
        boolean beaten = plane.search(List.of()).stream()
                .anyMatch(rival -> plane.beatenBy(rival)
                        && TangentPlane.separation(critical.phase(z), phase(z, rival)) > OWN_RADIUS);
        return beaten || !counts(z) ? Stability.METASTABLE : Stability.STABLE;
    }

    /** Makes a trace of the nodes, with one more wherever the stability changes. */
    Trace cut(Curve curve, Stretch<Trace.End> line) {
        List<Node> traced = line.nodes();
        List<Node> nodes = new ArrayList<>(List.of(traced.get(0)));
        List<Stability> stretches = new ArrayList<>();
        Stability current = at(traced.get(0));
        for (Node next : traced.subList(1, traced.size())) {
            Stability there = at(next);
            while (current != there) {
                boolean matters = current == Stability.STABLE || there == Stability.STABLE;
                Node change = firstBeyond(
                        curve, nodes.get(nodes.size() - 1), next, current, matters ? BISECTIONS : ROUGH_BISECTIONS);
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

    private Node firstBeyond(Curve curve, Node from, Node to, Stability stability, int bisections) {
        DoubleFunction<double @Nullable []> arc = curve.arc(from, to);
        double before = 0;
        double after = 1;
        for (int k = 0; k < bisections; k++) {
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

    private Phase phase(double[] z, Rival rival) {
        return other.at(z[CriticalConditions.LOG_T], rival.packing(), rival.share(), rival.theta(), 2);
    }

    /** Only the hottest end point of a piece decides whether it counts, and that is an upper one. */
    private boolean counts(double[] z) {
        return condition != Condition.END_POINT_AT_T_MIN
                || new Examiner(blend, critical).kind(z, equations.rivals(z).get(0)) == EndPoint.Kind.UCEP;
    }
}
