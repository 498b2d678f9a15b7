package phaseatlas.equilibrium.section;

import static phaseatlas.critical.CriticalConditions.LOGIT_PHI;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import phaseatlas.critical.CriticalConditions;
import phaseatlas.critical.CriticalLines;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.States;
import phaseatlas.numerics.Course;
import phaseatlas.numerics.Follower;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Root;
import phaseatlas.numerics.Roots;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedFluid;

/** Names phases by one rule, so that a flash and an envelope agree. */
final class PhaseKinds {
    /** A phase beside another must lie this far above the critical logit η to be a liquid in its own right. */
    private static final double DENSE = 0.2;

    /** Vapour–liquid critical points are sought above this part of the lower T_c, and below this multiple of p_c. */
    private static final double COLDEST = 0.8;

    private static final double HIGHEST = 30;

    /** A thin phase below this part of the lower p_c is a vapour, wherever its critical point may lie. */
    private static final double THIN = 0.3;

    private static final double STEP = 0.7;
    private static final int MAX_NODES = 80;
    private static final double TOLERANCE = 1e-9;

    private PhaseKinds() {}

    /** The kind of a phase beside another. Unless both are liquids, one of them is the vapour. */
    static PhaseKind beside(Phase phase, Phase other) {
        boolean liquid = liquid(phase) || (!liquid(other) && moreLikeALiquid(phase, other));
        return liquid ? PhaseKind.LIQUID : PhaseKind.VAPOUR;
    }

    /** The kind of one of several phases. At most one of them is the vapour. */
    static PhaseKind among(Phase phase, List<Phase> all) {
        for (Phase other : all) {
            if (!other.equals(phase) && beside(phase, other) == PhaseKind.LIQUID) {
                return PhaseKind.LIQUID;
            }
        }
        return PhaseKind.VAPOUR;
    }

    /** The kind of a phase alone, by the critical point of a binary of its composition, or else by the mean of the pure ones. */
    static PhaseKind alone(Phase phase, double pressure) {
        ReducedFluid reduced = phase.reduced;
        boolean dense = phase.aboveCritical() > 0;
        if (!dense && pressure < THIN * reduced.lowestCriticalPressure()) {
            return PhaseKind.VAPOUR;
        }
        if (dense && phase.temperature() < COLDEST * reduced.lowestCriticalTemperature()) {
            return PhaseKind.LIQUID;
        }
        int heavier = reduced.criticalTemperature(2) > reduced.criticalTemperature(1) ? 2 : 1;
        State critical = criticalPoint(phase, heavier)
                .or(() -> criticalPoint(phase, 3 - heavier))
                .orElseGet(() -> pseudocritical(phase));
        if (!dense && pressure < critical.pressure()) {
            return PhaseKind.VAPOUR;
        }
        return phase.temperature() > critical.temperature() ? PhaseKind.FLUID : PhaseKind.LIQUID;
    }

    /** Between two dense fluids the order of packing can turn over with pressure, so there the less volatile is taken. */
    private static boolean moreLikeALiquid(Phase phase, Phase other) {
        double lessVolatile =
                pseudocritical(phase).temperature() - pseudocritical(other).temperature();
        boolean dense = Math.min(phase.aboveCritical(), other.aboveCritical()) > DENSE;
        return (dense && lessVolatile != 0) ? lessVolatile > 0 : phase.aboveCritical() > other.aboveCritical();
    }

    private static boolean liquid(Phase phase) {
        return phase.aboveCritical() > DENSE
                && phase.temperature() < pseudocritical(phase).temperature();
    }

    /** By Kay's rule. */
    private static State pseudocritical(Phase phase) {
        double temperature = 0;
        double pressure = 0;
        for (int place = 0; place < phase.reduced.components(); place++) {
            temperature += phase.fraction(place) * phase.reduced.criticalTemperature(place + 1);
            pressure += phase.fraction(place) * phase.reduced.criticalPressure(place + 1);
        }
        return new State(temperature, pressure, Double.NaN, Double.NaN);
    }

    /** Where the critical line from a pure component first has the phase's composition. */
    private static Optional<State> criticalPoint(Phase phase, int component) {
        ReducedFluid reduced = phase.reduced;
        if (reduced.components() > 2) {
            return Optional.empty();
        }
        double side = component == 1 ? -1 : 1;
        double target = phase.logitPhi();
        CriticalConditions conditions = new CriticalConditions(reduced);
        ImplicitCurve curve = new ImplicitCurve(conditions);
        double logitPhi = side * CriticalLines.NEARLY_PURE;
        double[] pure = {Math.log(reduced.criticalTemperature(component)), reduced.criticalLogitEta(logitPhi), logitPhi
        };
        Node last = Math.abs(target) < CriticalLines.NEARLY_PURE ? curve.holding(pure, LOGIT_PHI) : null;
        if (last == null) {
            return Optional.empty();
        }
        List<Node> nodes = new ArrayList<>(List.of(component == 1 ? last : last.reversed()));
        boolean reached = new Follower(curve, MAX_NODES).follow(nodes, STEP, new Course<Boolean>() {
            @Override
            public double longestStep(Node from) {
                return plausible(conditions.phase(from.z())) ? STEP : 0;
            }

            @Override
            public @Nullable Boolean endBefore(List<Node> nodes, Node next) {
                if (side * (next.z(LOGIT_PHI) - target) > 0) {
                    return null;
                }
                Root<Node> root = Roots.locate(
                        curve, nodes.get(nodes.size() - 1), next, at -> at.z(LOGIT_PHI) - target, TOLERANCE);
                nodes.add(root.at());
                return root.found();
            }

            @Override
            public Boolean stalled(List<Node> nodes) {
                return false;
            }
        });
        Phase critical = conditions.phase(nodes.get(nodes.size() - 1).z());
        return reached && plausible(critical) ? Optional.of(States.of(critical)) : Optional.empty();
    }

    private static boolean plausible(Phase critical) {
        return critical.temperature() > COLDEST * critical.reduced.lowestCriticalTemperature()
                && critical.pressure() > 0
                && critical.pressure() < HIGHEST * critical.reduced.highestCriticalPressure();
    }
}
