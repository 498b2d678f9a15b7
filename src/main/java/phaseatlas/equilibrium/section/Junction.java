package phaseatlas.equilibrium.section;

import static phaseatlas.equilibrium.section.PhasePair.LOG_T;
import static phaseatlas.equilibrium.section.PhasePair.PACKING_1;
import static phaseatlas.equilibrium.section.PhasePair.PACKING_2;
import static phaseatlas.equilibrium.section.PhasePair.SHARE_1;
import static phaseatlas.equilibrium.section.PhasePair.SHARE_2;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import phaseatlas.equilibrium.Coexistence;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.solver.Phase;
import phaseatlas.equilibrium.solver.Rival;
import phaseatlas.equilibrium.solver.TangentPlane;
import phaseatlas.numerics.Curve;
import phaseatlas.numerics.Node;

/** Three phases in equilibrium. Three regions of a binary meet here, or two stretches of a cloud curve. */
final class Junction {
    /** Between phases nearer than this, the change of one's height above the other's plane drowns in rounding. */
    private static final double ALIKE = 0.02;

    /** In parts of a step: near to rounding, since other arcs start from a junction. */
    static final double TOLERANCE = 1e-11;

    private static final double PROBE = 2e-5;

    /** A phase packed more tightly than this above the critical packing is no vapour. */
    private static final double VAPOUR_LIMIT = 0.45;

    /** The first is that of the pair which met the third phase. */
    final List<Port> ports = new ArrayList<>();

    final Coexistence states;

    private final Slice slice;
    private final PhasePair pair;
    private final Curve curve;
    private final Referee referee;
    private final List<Phase> phases;
    private final Phase lightest;

    Junction(Slice slice, PhasePair pair, Curve curve, Referee referee, double[] z, Rival third) {
        this.slice = slice;
        this.pair = pair;
        this.curve = curve;
        this.referee = referee;
        phases = List.of(
                new Phase(slice.blend).at(z[LOG_T], z[PACKING_1], z[SHARE_1]),
                new Phase(slice.blend)
                        .at(z[LOG_T], z[PACKING_2], z[SHARE_2], pair.second(z).theta(), 1),
                new Phase(slice.blend).at(z[LOG_T], third.packing(), third.share(), third.theta(), 1));
        lightest =
                phases.stream().min(Comparator.comparingDouble(Phase::packing)).orElseThrow();
        states = new Coexistence(phases.stream()
                .map(phase -> slice.state(phase, lightest.pressure()))
                .sorted(Comparator.comparingDouble(State::y))
                .toList());
        ports.add(port(phases.get(0), phases.get(1), phases.get(2)));
        ports.add(port(phases.get(0), phases.get(2), phases.get(1)));
        if (slice.symmetric()) {
            ports.add(port(phases.get(1), phases.get(2), phases.get(0)));
        }
    }

    private Port port(Phase first, Phase second, Phase omitted) {
        double[] z = pair.join(first.logT(), first.packing(), first.share(), rival(second));
        boolean boils = omitted.packing() > lightest.packing()
                && lightest.packing() < slice.blend.criticalPacking() + VAPOUR_LIMIT;
        return new Port(Port.Kind.JUNCTION, z, states.pressure(), start(z, omitted), boils);
    }

    /** The pair's node, heading to the side on which the omitted phase is the less stable. */
    private @Nullable Node start(double[] z, Phase omitted) {
        double separation = pair.separation(z);
        Node node = curve.nearest(z, 0.3, 10);
        if (node == null || node.distance(z) > Math.min(1, separation) / 10 + PROBE) {
            return null;
        }
        double[] ahead = node.ahead(PROBE);
        double[] behind = node.ahead(-PROBE);
        return gain(z, ahead, behind, omitted) > 0 ? node : node.reversed();
    }

    /** Positive if the omitted phase is less stable against the pair ahead than against that behind. */
    private double gain(double[] z, double[] ahead, double[] behind, Phase omitted) {
        if (pair.separation(z) > 2 * ALIKE) {
            if (distance(z, omitted) < ALIKE) {
                return distance(ahead, omitted, z) - distance(behind, omitted, z);
            }
            if (TangentPlane.separation(pair.first(z), omitted) < ALIKE) {
                return referee.twinMargin(pair.first(ahead)) - referee.twinMargin(pair.first(behind));
            }
        }
        return referee.marginNear(ahead, rival(omitted)) - referee.marginNear(behind, rival(omitted));
    }

    /** How far the omitted phase is from the nearest that may change its composition. */
    private double distance(double[] z, Phase omitted) {
        double second = TangentPlane.separation(pair.second(z), omitted);
        return slice.symmetric() ? Math.min(second, TangentPlane.separation(pair.first(z), omitted)) : second;
    }

    /** The same for a pair that has moved, shortened so that it cannot pass the omitted phase. */
    private double distance(double[] moved, Phase omitted, double[] z) {
        double part = Math.min(1, distance(z, omitted) / (10 * PROBE));
        double[] near = new double[z.length];
        for (int i = 0; i < z.length; i++) {
            near[i] = z[i] + part * (moved[i] - z[i]);
        }
        return distance(near, omitted);
    }

    private static Rival rival(Phase phase) {
        return new Rival(phase.packing(), phase.share(), phase.theta(), 0);
    }
}
