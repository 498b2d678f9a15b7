package phaseatlas.equilibrium.section;

import static phaseatlas.equilibrium.section.PhasePair.LOG_T;
import static phaseatlas.equilibrium.section.PhasePair.PACKING_1;
import static phaseatlas.equilibrium.section.PhasePair.PACKING_2;
import static phaseatlas.equilibrium.section.PhasePair.SHARE_1;
import static phaseatlas.equilibrium.section.PhasePair.SHARE_2;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import phaseatlas.equilibrium.section.Densities.Jump;
import phaseatlas.equilibrium.section.Densities.Place;
import phaseatlas.equilibrium.solver.Rival;
import phaseatlas.numerics.Curve;
import phaseatlas.numerics.Node;

/** The boiling points of the pure components on an isobar or isotherm, where liquid–vapour regions begin. */
final class Boiling {
    /** This near a pure critical point the two Gibbs energies differ by rounding only, so bisection fails. */
    private static final double NEARLY_CRITICAL = 1e-6;

    /** There each packing lies about this many square roots of the distance from the critical one. */
    private static final double SPREAD = 3;

    /** How often the trace component is diluted further, for one so insoluble that it would demix. */
    private static final int DILUTIONS = 6;

    private final Slice slice;
    private final PhasePair pair;
    private final Curve curve;
    private final Referee referee;
    private final Densities densities;

    Boiling(Slice slice, PhasePair pair, Curve curve, Referee referee) {
        this.slice = slice;
        this.pair = pair;
        this.curve = curve;
        this.referee = referee;
        densities = new Densities(slice.blend);
    }

    /** The ports of component 1 or 2: none above its critical point, and two if parent and shadow differ in standing. */
    List<Port> ports(int component) {
        boolean isobar = slice.held == Slice.Held.PRESSURE;
        double criticalLogT = Math.log(slice.blend.criticalTemperature(component));
        double criticalLogP = Math.log(slice.blend.criticalPressure(component));
        boolean critical = slice.grazes(component);
        if (!critical && slice.target > (isobar ? criticalLogP : criticalLogT)) {
            return List.of();
        }
        double share = component == 1 ? -Slice.PURE : Slice.PURE;
        double packing = slice.blend.criticalPacking();
        double top = isobar ? criticalLogT : criticalLogP;
        double below = critical ? 0 : (isobar ? criticalLogP : criticalLogT) - slice.target;
        double half = SPREAD * Math.sqrt(below);
        boolean rough = below < NEARLY_CRITICAL;
        Jump jump = rough ? new Jump(top, packing - half, top, packing + half) : jump(share, top);
        Place place = line(share).apply(jump.light());
        List<Port> ports = new ArrayList<>();
        for (int side = 0; side < (slice.symmetric() ? 1 : 2); side++) {
            double first = side == 0 ? jump.densePacking() : jump.lightPacking();
            double second = side == 0 ? jump.lightPacking() : jump.densePacking();
            double[] z = pair.join(place.logT(), first, share, new Rival(second, share, 0, 0));
            if (!Double.isNaN(first + second) && slice.describes(pair.first(z)) && slice.describes(pair.second(z))) {
                Node start = critical ? null : start(z, rough);
                if (start != null && rough) {
                    z[LOG_T] = start.z(LOG_T);
                    z[PACKING_1] = start.z(PACKING_1);
                    z[PACKING_2] = start.z(PACKING_2);
                }
                if (start != null && z.length > PhasePair.TILT) {
                    z[PhasePair.TILT] = start.z(PhasePair.TILT);
                }
                double pressure = rough ? pair.pressure(z) : Math.exp(place.logP());
                ports.add(new Port(critical ? Port.Kind.CRITICAL : Port.Kind.PURE, z, pressure, start, true));
            }
        }
        return ports;
    }

    /** The states of one composition along the slice, by ln T or ln p. */
    private DoubleFunction<Place> line(double share) {
        return level -> slice.held == Slice.Held.PRESSURE
                ? new Place(level, slice.target, share)
                : new Place(slice.target, level, share);
    }

    /** Below the critical level lies the liquid on an isobar, and the vapour on an isotherm. */
    private Jump jump(double share, double top) {
        boolean isobar = slice.held == Slice.Held.PRESSURE;
        DoubleFunction<Place> line = line(share);
        double depth = 0.25;
        while (Double.isFinite(depth)
                && (densities.stable(line.apply(top - depth)) < slice.blend.criticalPacking()) == isobar) {
            depth *= 2;
        }
        return isobar ? densities.jump(line, top, top - depth) : densities.jump(line, top - depth, top);
    }

    /** A trace of the other component enters only through its logarithm, so any great dilution is easily solved. */
    private @Nullable Node start(double[] pure, boolean rough) {
        double sizes = Math.exp(Math.abs(slice.blend.shareOf(0.5)));
        double depth = 30 + 3 * sizes * Math.abs(pure[PACKING_1] - pure[PACKING_2]);
        for (int i = 0; i < DILUTIONS; i++, depth *= 4) {
            double[] guess = pure.clone();
            guess[SHARE_1] = Math.copySign(depth, pure[SHARE_1]);
            guess[SHARE_2] = guess[SHARE_1];
            divide(guess);
            Node node = curve.holding(guess, SHARE_1);
            if (node != null
                    && node.z(SHARE_2) * Math.signum(pure[SHARE_1]) > Tracer.PURE
                    && (rough
                            ? !PhasePair.opposed(node.z(), pure)
                            : Math.abs(node.z(PACKING_1) - pure[PACKING_1]) < pair.separation(pure) / 10)
                    && referee.winner(node.z()) == null) {
                return pure[SHARE_1] < 0 ? node : node.reversed();
            }
        }
        return null;
    }

    /**
     * Divides the trace between the phases. At infinite dilution, potentials 1 and 2 are linear in the second's share
     * and, combined, in its tilt.
     */
    private void divide(double[] z) {
        double[] before = new double[z.length];
        double[] after = new double[z.length];
        pair.subtract(z, before);
        z[SHARE_2] -= 1;
        pair.subtract(z, after);
        z[SHARE_2] += 1;
        double shift = before[1] / (before[1] - after[1]);
        if (z.length > PhasePair.TILT) {
            z[PhasePair.TILT] = -(before[4] + shift * (after[4] - before[4]));
            pair.subtract(z, after);
            shift *= after[1] / before[1];
        }
        z[SHARE_2] -= shift;
    }
}
