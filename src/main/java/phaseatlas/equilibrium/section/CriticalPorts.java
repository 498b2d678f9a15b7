package phaseatlas.equilibrium.section;

import static phaseatlas.equilibrium.section.PhasePair.LOG_T;
import static phaseatlas.equilibrium.section.PhasePair.PACKING_1;
import static phaseatlas.equilibrium.section.PhasePair.PACKING_2;
import static phaseatlas.equilibrium.section.PhasePair.SHARE_1;
import static phaseatlas.equilibrium.section.PhasePair.SHARE_2;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import phaseatlas.equilibrium.section.CriticalCrossings.Crossing;
import phaseatlas.equilibrium.solver.CriticalConditions;
import phaseatlas.equilibrium.solver.Landau;
import phaseatlas.equilibrium.solver.Rival;
import phaseatlas.numerics.Continuation;
import phaseatlas.numerics.Curve;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Roots;

/**
 * Gives critical points their ports. Beside an end point, a third phase overtakes their tie lines or gives way to them
 * almost at once. That junction is found here, since it is so narrow that the other two arcs may step over it.
 */
final class CriticalPorts {
    /** The length of the first tie line: next to nothing, but enough to keep its direction in rounding. */
    private static final double FIRST = 2e-8;

    /** The first node lies further than this from its critical point only if the slice touches the critical line. */
    private static final double BESIDE = 0.02;

    /** Beyond this share, tie lines first grow at constant composition and then change it, too abruptly to be followed. */
    private static final double DILUTE = 9;

    private static final double CORNER_SHARE = 0.3;
    private static final double CORNER_LENGTH = 1e-3;

    /** The steps along the arc beside an end point start this short, and at most double. */
    private static final double SHORTEST = 1e-3;

    private static final double LONGEST = 0.08;
    private static final int STEPS = 16;
    private static final double WIDEST = 0.4;

    /** The step for a derivative along the valley. */
    private static final double PROBE = 1e-6;

    /** Arcs from a critical point to a junction within its first step. */
    final List<Arc> stubs = new ArrayList<>();

    private final Slice slice;
    private final PhasePair pair;
    private final Curve curve;
    private final Referee referee;
    private final Ports ports;
    private final CriticalConditions conditions;

    CriticalPorts(Slice slice, PhasePair pair, Curve curve, Referee referee, Ports ports) {
        this.slice = slice;
        this.pair = pair;
        this.curve = curve;
        this.referee = referee;
        this.ports = ports;
        conditions = new CriticalConditions(slice.blend);
    }

    void add(Crossing crossing) {
        double[] z = pair.join(
                crossing.logT(),
                crossing.packing(),
                crossing.share(),
                new Rival(crossing.packing(), crossing.share(), 0, 0));
        double pressure = pair.pressure(z);
        if (slice.held != Slice.Held.PRESSURE && pressure > slice.highestPressure()) {
            return;
        }
        Rival winner =
                referee.winner(pair.first(z), slice.held == Slice.Held.PRESSURE ? slice.target : Double.NaN, null);
        for (int side = 1; side >= (slice.symmetric() ? 1 : -1); side -= 2) {
            double[] parted = parted(z, side);
            Node start = start(parted);
            Port port = winner == null && crossing.stable()
                    ? new Port(Port.Kind.CRITICAL, z, pressure, start, crossing.boils())
                    : null;
            if (port != null) {
                ports.all.add(port);
            }
            Rival third = winner == null ? crossing.third() : winner;
            if (start != null && third == null && Math.abs(crossing.share()) > DILUTE) {
                third = referee.winner(start.z());
            }
            if (start != null && third != null) {
                scan(port, parted, start, third);
            }
        }
    }

    /** The critical point of a line that was not traced, which lies this far ahead of a node. */
    Port pinch(Node node, double distance) {
        double[] ahead = node.ahead(distance);
        double packing = (ahead[PACKING_1] + ahead[PACKING_2]) / 2;
        double share = (ahead[SHARE_1] + ahead[SHARE_2]) / 2;
        double[] z = pair.join(ahead[LOG_T], packing, share, new Rival(packing, share, 0, 0));
        Port reached = new Port(Port.Kind.CRITICAL, z, pair.pressure(z), null, false);
        ports.all.add(reached);
        if (!slice.symmetric()) {
            double[] parted = parted(z, 1);
            Node start = start(PhasePair.opposed(parted, node.z()) ? parted : parted(z, -1));
            ports.all.add(new Port(Port.Kind.CRITICAL, z, reached.pressure, start, false));
        }
        return reached;
    }

    /** The critical phase parted along its null vector to one side, +1 or −1. */
    private double[] parted(double[] critical, int side) {
        conditions.anchor(critical);
        Landau landau = conditions.expand(critical, 4);
        double[] ahead = landau.floor(side * PROBE);
        double[] behind = landau.floor(-side * PROBE);
        double[] direction = new double[critical.length];
        for (int k = 0; PACKING_2 + k < direction.length; k++) {
            direction[PACKING_2 + k] = ahead[k] - behind[k];
        }
        double scale = FIRST / PhasePair.length(direction);
        double[] guess = critical.clone();
        for (int i = PACKING_2; i < guess.length; i++) {
            guess[i] += scale * direction[i];
        }
        return guess;
    }

    /** The first node, heading away. Beside a pure critical point it lies beyond the corner that the arc turns there. */
    private @Nullable Node start(double[] parted) {
        Node node = holdingLength(parted);
        if (node == null || node.distance(parted) > BESIDE) {
            return null;
        }
        while (Math.abs(parted[SHARE_1]) > DILUTE
                && Math.abs(node.z(SHARE_1) - parted[SHARE_1]) < CORNER_SHARE
                && PhasePair.length(node.z()) < CORNER_LENGTH) {
            double[] guess = node.z().clone();
            for (int k = 0; PACKING_2 + k < guess.length; k++) {
                guess[PACKING_2 + k] += PhasePair.difference(node.z(), k);
            }
            Node wider = holdingLength(guess);
            if (wider == null) {
                break;
            }
            node = wider;
        }
        return node;
    }

    /** The node whose phases differ as much as the guess's, heading to where they differ more. */
    private @Nullable Node holdingLength(double[] parted) {
        double[] direction = new double[parted.length];
        for (int k = 0; PACKING_2 + k < parted.length; k++) {
            direction[PACKING_2 + k] = PhasePair.difference(parted, k);
        }
        direction[PACKING_1] = -direction[PACKING_2];
        direction[SHARE_1] = -direction[SHARE_2];
        return curve.across(parted, direction);
    }

    /** Follows the first tie lines, stable or not, and records a junction wherever a third phase crosses their plane. */
    private void scan(@Nullable Port critical, double[] parted, Node start, Rival rival) {
        Rival[] third = {rival};
        boolean stable = critical != null;
        Continuation continuation = new Continuation(curve, start, SHORTEST);
        Node last = start;
        for (int i = 0; i < STEPS && pair.separation(last.z()) < WIDEST; i++) {
            Node node = continuation.next(LONGEST);
            double margin = node == null ? Double.NaN : margin(node.z(), third);
            if (node == null || Double.isNaN(margin) || PhasePair.opposed(last.z(), node.z())) {
                return;
            }
            if (stable != margin > 0) {
                stable = !stable;
                boolean early = i == 0 && stable == margin(start.z(), third) > 0;
                Node met =
                        early ? start : Roots.along(curve, last, node, at -> margin(at.z(), third), Junction.TOLERANCE);
                Port port = junction(early ? beforeStart(parted, start, third) : met.z(), third);
                if (port != null) {
                    port.start = stable ? met : met.reversed();
                }
                if (port != null && critical != null && i == 0) {
                    stubs.add(new Arc(critical, List.of(), port));
                }
            }
            last = node;
        }
    }

    /** Where the third phase crosses the plane on the straight way from the critical point to its first node. */
    private double[] beforeStart(double[] parted, Node start, Rival[] third) {
        double[] z = parted.clone();
        double atStart = margin(start.z(), third);
        double atParted = margin(parted, third);
        DoubleUnaryOperator along = fraction -> {
            Arrays.setAll(z, i -> parted[i] + fraction * (start.z(i) - parted[i]));
            return margin(z, third);
        };
        if (atStart * atParted < 0) {
            Roots.between(along, 0, atParted, 1, atStart, Junction.TOLERANCE);
        }
        return z;
    }

    /** The pair's port there, unless a fourth phase beats all three. */
    private @Nullable Port junction(double[] z, Rival[] third) {
        if (Double.isNaN(margin(z, third)) || !pair.coexist(z, third[0])) {
            return null;
        }
        Rival fourth = referee.winner(z);
        return fourth == null || pair.coexist(z, fourth) ? ports.junction(z, third[0]) : null;
    }

    /** That of a phase which is followed from call to call. NaN once it has vanished. */
    private double margin(double[] z, Rival[] third) {
        Rival rival = referee.follow(z, third[0]);
        third[0] = rival == null ? third[0] : rival;
        return rival == null ? Double.NaN : referee.margin(rival);
    }
}
