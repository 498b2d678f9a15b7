package phaseatlas.equilibrium;

import phaseatlas.coexistence.TracedDiagram;
import phaseatlas.critical.CriticalConditions;
import phaseatlas.critical.CriticalPoint;
import phaseatlas.critical.Ending;
import phaseatlas.critical.Piece;
import phaseatlas.numerics.Node;
import phaseatlas.numerics.Roots;

/** Looks for the pressure extrema of a piece of critical line, including a pair inside one step. */
final class PressureExtrema {
    /** A step is halved while dp/ds may fall below this part of its larger value at the ends. */
    private static final double SUSPECT = 0.1;

    private static final double NARROWEST = 1e-3;
    private static final double NUDGE = 1e-6;

    /** A slope must be so many times its rounding, which it is not where a line levels off towards 0 K. */
    private static final double CLEAR = 10;

    /** Nearer to a pure component the pressure changes by less than rounding. */
    private static final double MAX_LOGIT_PHI = 14;

    private static final String MAXIMUM = "^";
    private static final String MINIMUM = "v";

    private record Sample(Node node, double pressure, double slope) {}

    private final TracedDiagram traced;
    private final boolean stopsAtEndPoint;

    PressureExtrema(TracedDiagram traced, boolean stopsAtEndPoint) {
        this.stopsAtEndPoint = stopsAtEndPoint;
        this.traced = traced;
    }

    /** Whether the pressure, followed from one end of the piece, passes a maximum and then a minimum. */
    boolean fallsAndRecovers(Piece piece, Ending from) {

        StringBuilder extrema = new StringBuilder();
        Sample last = null;
        for (CriticalPoint point : piece.points()) {
            double noise = traced.conditions().phase(point.node().z()).pressureNoise() / NUDGE;
            if (Math.abs(point.node().z(CriticalConditions.LOGIT_PHI)) < MAX_LOGIT_PHI
                    && Math.abs(point.pressureSlope()) > CLEAR * noise
                    && (last == null
                            || last.slope() * point.pressureSlope() > 0
                            || !traced.reduced().chained(point.node().z(CriticalConditions.LOG_T)))) {
                Sample sample = new Sample(point.node(), point.pressure(), point.pressureSlope());
                extrema.append(last == null ? "" : between(last, sample));
                last = sample;
            }
        }
        return extrema.indexOf(piece.from() == from ? MAXIMUM + MINIMUM : MINIMUM + MAXIMUM) >= 0;
    }

    private String between(Sample a, Sample b) {
        if (a.slope() * b.slope() < 0) {
            return a.slope() > 0 ? MAXIMUM : !stopsAtEndPoint || liquidLike(a.node(), b.node()) ? MINIMUM : "";
        }
        double step = a.node().distance(b.node().z());
        Node middle = step > NARROWEST && mayDip(a, b, step) ? traced.curve().between(a.node(), b.node(), 0.5) : null;
        if (middle == null) {
            return "";
        }
        double pressure = pressure(middle.z());
        Sample sample = new Sample(middle, pressure, (pressure(middle.ahead(NUDGE)) - pressure) / NUDGE);
        return between(a, sample) + between(sample, b);
    }

    /** Of the minimum between two nodes, which is solved for only if they disagree. */
    private boolean liquidLike(Node from, Node to) {
        return dense(
                dense(from) == dense(to)
                        ? from
                        : Roots.locate(
                                        traced.curve(),
                                        from,
                                        to,
                                        node -> pressure(node.ahead(NUDGE)) - pressure(node.z()),
                                        1e-4)
                                .at());
    }

    /** On a line that stops at an end point, any other minimum is a negative azeotrope's, not an m. */
    private boolean dense(Node node) {
        return node.z(CriticalConditions.LOGIT_ETA)
                > traced.reduced().liquidLogitEta(node.z(CriticalConditions.LOGIT_PHI));
    }

    /** Looks at the slope of Hermite's cubic, a parabola, in units of the steeper end's. */
    private static boolean mayDip(Sample a, Sample b, double step) {
        double unit = Math.abs(a.slope()) > Math.abs(b.slope()) ? a.slope() : b.slope();
        double first = a.slope() / unit;
        double last = b.slope() / unit;
        double bend = 3 * (first + last) - 6 * (b.pressure() - a.pressure()) / (step * unit);
        double vertex = bend > 0 ? Math.max(0, Math.min(1, 0.5 - (last - first) / (2 * bend))) : 0;
        return bend > 0 && first + vertex * (last - first - bend * (1 - vertex)) < SUSPECT;
    }

    private double pressure(double[] z) {
        return traced.conditions().phase(z).pressure();
    }
}
