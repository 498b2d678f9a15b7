package phaseatlas.equilibrium.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import phaseatlas.equilibrium.section.CriticalCrossings.Crossing;
import phaseatlas.equilibrium.solver.Rival;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Roots;

/**
 * Gives critical points their ports. Right beside an end point a junction lies between the critical point and its first
 * tie line, on one side of which the tie lines are stable. It is found here, since two of its phases are too alike for
 * the tracer.
 */
final class CriticalPorts {
    /** The part of the way to the first node at which a tie line stands in for the critical point. */
    private static final double LEAST = 1e-4;

    /** In parts of the way to the first node, where it is below rounding in T and p. */
    private static final double TOLERANCE = 1e-9;

    /** Arcs from a critical point to a junction that lies before its first node. */
    final List<Arc> stubs = new ArrayList<>();

    private final Slice slice;
    private final PhasePair pair;
    private final Referee referee;
    private final Splitter splitter;
    private final Ports ports;

    CriticalPorts(Slice slice, PhasePair pair, Referee referee, Splitter splitter, Ports ports) {
        this.slice = slice;
        this.pair = pair;
        this.referee = referee;
        this.splitter = splitter;
        this.ports = ports;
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
        Rival beatsCritical =
                referee.winner(pair.first(z), slice.held == Slice.Held.PRESSURE ? slice.target : Double.NaN);
        Node one = splitter.split(z, 1, 1);
        Node other = slice.symmetric() ? null : splitter.split(z, -1, 1);
        for (int side = 0; side < (slice.symmetric() ? 1 : 2); side++) {
            Node start = side == 0 ? one : other;
            Rival beatsStart = start == null ? null : referee.winner(start.z());
            double[] opposite = opposite(z, start, side == 0 ? other : one);
            if (beatsCritical != null) {
                if (start != null && beatsStart == null) {
                    junction(z, start, opposite, beatsCritical, true);
                }
            } else if (crossing.stable()) {
                Port port = new Port(Port.Kind.CRITICAL, z, pressure, start, crossing.boils());
                ports.all.add(port);
                if (start != null && beatsStart != null) {
                    stubs.add(new Arc(port, List.of(), junction(z, start, opposite, beatsStart, false)));
                }
            }
        }
    }

    private double[] opposite(double[] critical, @Nullable Node start, @Nullable Node twin) {
        if (start != null && slice.symmetric()) {
            return PhasePair.swapped(start.z());
        }
        return twin == null ? critical : twin.z();
    }

    /** @param outward whether the tie lines are stable beyond the junction, and not before it */
    private Port junction(double[] critical, Node start, double[] opposite, Rival winner, boolean outward) {
        Rival[] third = {winner};
        DoubleUnaryOperator margin = fraction -> {
            Rival rival = referee.follow(splitter.within(critical, start.z(), opposite, fraction), third[0]);
            third[0] = rival == null ? third[0] : rival;
            return rival == null ? Double.NaN : referee.margin(rival);
        };
        double beaten = outward ? LEAST : 1;
        double stable = outward ? 1 : LEAST;
        double atBeaten = margin.applyAsDouble(beaten);
        double atStable = margin.applyAsDouble(stable);
        double root = atBeaten >= 0
                ? beaten
                : atStable <= 0 ? stable : Roots.between(margin, stable, atStable, beaten, atBeaten, TOLERANCE);
        double[] z = splitter.within(critical, start.z(), opposite, root);
        Rival rival = referee.follow(z, third[0]);
        Port port = ports.junction(z, rival == null ? third[0] : rival);
        port.start = outward ? start : null;
        return port;
    }
}
