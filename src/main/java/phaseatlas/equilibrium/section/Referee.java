package phaseatlas.equilibrium.section;

import java.util.List;
import org.jspecify.annotations.Nullable;
import phaseatlas.equilibrium.section.Densities.Place;
import phaseatlas.equilibrium.solver.CriticalConditions;
import phaseatlas.equilibrium.solver.Landau;
import phaseatlas.equilibrium.solver.Phase;
import phaseatlas.equilibrium.solver.Rival;
import phaseatlas.equilibrium.solver.TangentPlane;

/**
 * The tangent-plane test of one phase or a coexisting pair. A cold liquid's pressure is lost to rounding, so where the
 * true pressure is known a rival vapour is judged by ln p instead. Not thread-safe.
 */
final class Referee {
    /** A rival this near a phase, as a part of the way to its partner, is that phase. */
    private static final double OWN_RADIUS = 0.05;

    /** The same for a search beside a phase, where heights are resolved down to this distance. */
    private static final double NEAR_RADIUS = 0.01;

    /** A rival within this distance is found from the valley's power series. It overlaps what descents find. */
    private static final double TWIN_RADIUS = 0.012;

    /** Keeps the direction to such a rival in rounding. */
    private static final double LEAST_REACH = 2e-8;

    /** The share and tilt of each liquid from which a descent starts. A binary needs the first three. */
    private static final double[][] STARTS = {{-8, 0}, {8, 0}, {0, 0}, {8, 4}, {8, -4}};

    /** A start lies at least this far above the critical packing, since a liquid may exist only as a solution. */
    private static final double LIQUID = 0.9;

    /** How well the packing of such a start is solved for. */
    private static final double SETTLED = 0.03;

    /** The least eigenvalue of the Hessian, which is 1 in an ideal gas, below which a phase is nearly critical. */
    private static final double SOFT = 0.1;

    /** The valley's power series holds about this far. */
    private static final double MAX_REACH = 0.7;

    private final Slice slice;
    private final CriticalConditions conditions;
    private final Densities densities;
    private final PhasePair pair;
    private final TangentPlane plane;
    private final Phase trial;
    private double logT;
    private double logP;
    private double pressure;

    Referee(Slice slice, PhasePair pair) {
        this.slice = slice;
        this.pair = pair;
        plane = new TangentPlane(slice.blend);
        trial = new Phase(slice.blend);
        densities = new Densities(slice.blend);
        conditions = new CriticalConditions(slice.blend);
    }

    /** A phase that beats a single one, whose true ln p is given or NaN. A hint that still wins spares the search. */
    @Nullable
    Rival winner(Phase phase, double trueLogP, @Nullable Rival hint) {
        logT = phase.logT();
        logP = slice.gaseous(phase.packing()) ? Double.NaN : trueLogP;
        pressure = Double.isNaN(trueLogP) ? phase.pressure() : Math.exp(trueLogP);
        plane.touch(phase, OWN_RADIUS);
        Rival rival = hint == null ? null : plane.follow(hint);
        rival = wins(rival, phase, phase, OWN_RADIUS) ? rival : search(phase, phase, OWN_RADIUS);
        if (rival != null) {
            return rival;
        }
        plane.touch(phase, NEAR_RADIUS);
        return beside(phase, phase);
    }

    /** A third phase that beats the pair. */
    @Nullable
    Rival winner(double[] z) {
        double radius = OWN_RADIUS * Math.max(0.2, Math.min(1, pair.separation(z)));
        touch(z, radius);
        Rival rival = search(pair.first(z), pair.second(z), radius);
        if (rival == null) {
            touch(z, NEAR_RADIUS);
            rival = beside(pair.first(z), pair.second(z));
        }
        if (rival != null || pair.separation(z) < 3 * TWIN_RADIUS) {
            return rival;
        }
        rival = twin(pair.first(z));
        return rival == null && !slice.blend.polydisperse() ? twin(pair.second(z)) : rival;
    }

    /**
     * A winner too near a phase for its height to be resolved. The valley there is a·s²/2 + b·s³/6 + c·s⁴/24, whose other
     * well sinks through the plane at a = b²/3c, at s = −2b/c. That margin stands for the height.
     */
    private @Nullable Rival twin(Phase phase) {
        double[] z = {phase.logT(), phase.packing(), phase.share()};
        conditions.anchor(z);
        double margin = conditions.softness(z, 2) < SOFT ? twinMargin(phase) : 1;
        if (!(margin < 0)) {
            return null;
        }
        Landau landau = conditions.expand(z, 4);
        double reach = -2 * conditions.cubicForm() / landau.c4();
        double[] well = landau.floor(Math.copySign(Math.max(LEAST_REACH, Math.abs(reach)), reach));
        return landau.c4() > 0 && Math.abs(reach) < TWIN_RADIUS ? new Rival(well[0], well[1], well[2], margin) : null;
    }

    /** Negative if a nearly critical phase with the parent's distribution is beaten by one that is almost the same. */
    double twinMargin(Phase phase) {
        double[] z = {phase.logT(), phase.packing(), phase.share()};
        conditions.anchor(z);
        double softness = conditions.softness(z, 4);
        double c4 = conditions.expand(z, 4).c4();
        return softness - Math.pow(conditions.cubicForm(), 2) / (3 * c4);
    }

    /** The rival as it stands against this pair, or null if it has vanished. */
    @Nullable
    Rival follow(double[] z, Rival rival) {
        touch(z, NEAR_RADIUS);
        return plane.follow(rival);
    }

    /** Negative if the rival, which must be of the last state examined, wins. */
    double margin(Rival rival) {
        return byLogarithm(rival) ? logP - place(rival).logPressure() : rival.height();
    }

    /** The margin of a rival that belongs to a state next to this pair, to first order. */
    double marginNear(double[] z, Rival rival) {
        touch(z, 0);
        plane.touch(pair.first(z), 0);
        Rival vapour = byLogarithm(rival) ? plane.vapour() : null;
        return vapour == null ? plane.height(rival) : margin(vapour);
    }

    /** The best of the descents from the ideal gas, and from liquids at this pressure. */
    private @Nullable Rival search(Phase first, Phase second, double radius) {
        Rival vapour = plane.vapour();
        Rival best = wins(vapour, first, second, radius) ? vapour : null;
        for (int i = 0; i < (slice.blend.polydisperse() ? STARTS.length : 3); i++) {
            double share = STARTS[i][0];
            double packing = densities.densest(new Place(logT, Math.log(Math.max(0, pressure)), share), SETTLED);
            double least = slice.blend.criticalPacking() + LIQUID;
            Rival rival = plane.descend(packing > least ? packing : least, share, STARTS[i][1]);
            if (rival != null
                    && wins(rival, first, second, radius)
                    && (best == null || rival.height() < best.height())) {
                best = rival;
            }
        }
        return best;
    }

    /** A phase that is nearly critical may have a rival too near for the far starts to find, in the same valley. */
    private @Nullable Rival beside(Phase first, Phase second) {
        for (Phase phase :
                second.equals(first) || slice.blend.polydisperse() ? List.of(first) : List.of(first, second)) {
            double[] z = {logT, phase.packing(), phase.share()};
            conditions.anchor(z);
            double softness = conditions.softness(z, 2);
            if (softness < SOFT) {
                Landau landau = conditions.expand(z, 4);
                // Just beyond the other well of a quartic that has this curvature in each.
                double reach = Math.min(MAX_REACH, 1.1 * Math.sqrt(12 * Math.abs(softness / landau.c4())));
                for (double[] start : List.of(landau.floor(reach), landau.floor(-reach))) {
                    Rival rival = plane.descend(start[0], start[1], start[2]);
                    if (wins(rival, first, second, NEAR_RADIUS)) {
                        return rival;
                    }
                }
            }
        }
        return null;
    }

    private boolean wins(@Nullable Rival rival, Phase first, Phase second, double radius) {
        return rival != null
                && slice.describes(place(rival))
                && (byLogarithm(rival) ? margin(rival) < 0 : plane.beatenBy(rival))
                && TangentPlane.separation(place(rival), first) > radius
                && TangentPlane.separation(trial, second) > radius;
    }

    private boolean byLogarithm(Rival rival) {
        return !Double.isNaN(logP) && slice.gaseous(rival.packing());
    }

    private Phase place(Rival rival) {
        return trial.at(logT, rival.packing(), rival.share(), rival.theta(), 1);
    }

    /** Lays the plane on the lower of the two, so that the error of their solution cannot make the other win. */
    private void touch(double[] z, double radius) {
        boolean liquids = !slice.gaseous(pair.lighter(z).packing());
        logT = z[PhasePair.LOG_T];
        pressure = pair.pressure(z);
        logP = slice.held == Slice.Held.PRESSURE && liquids ? slice.target : Double.NaN;
        Phase first = pair.first(z);
        Phase second = pair.second(z);
        plane.touch(first, radius);
        if (plane.height(second.packing(), second.share(), second.theta()) < 0) {
            plane.touch(second, radius);
            plane.exclude(first, radius);
        } else {
            plane.exclude(second, radius);
        }
    }
}
