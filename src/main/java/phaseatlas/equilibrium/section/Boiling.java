package phaseatlas.equilibrium.section;

import static phaseatlas.coexistence.PhasePair.LOGIT_ETA_1;
import static phaseatlas.coexistence.PhasePair.LOGIT_ETA_2;
import static phaseatlas.coexistence.PhasePair.LOGIT_PHI_1;
import static phaseatlas.coexistence.PhasePair.LOGIT_PHI_2;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import phaseatlas.coexistence.PhasePair;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.stability.TrialPhase;
import phaseatlas.thermo.Saturation;

/** The boiling points of the pure components on an isobar or isotherm, where liquid–vapour regions begin. */
final class Boiling {
    /** How often the trace component is diluted further, for one so insoluble that it would demix. */
    private static final int DILUTIONS = 6;

    private final Slice slice;
    private final SlicedPair pair;
    private final ImplicitCurve curve;
    private final SectionStability stability;

    Boiling(Slice slice, SlicedPair pair, ImplicitCurve curve, SectionStability stability) {
        this.slice = slice;
        this.pair = pair;
        this.curve = curve;
        this.stability = stability;
    }

    /** Whether component 1 or 2 boils on the slice, or is critical on it. */
    boolean boils(int component) {
        boolean isobar = slice.held == Slice.Held.PRESSURE;
        double critical =
                isobar ? slice.reduced.criticalPressure(component) : slice.reduced.criticalTemperature(component);
        return slice.grazes(component) || slice.target <= Math.log(critical);
    }

    /** The ends at such a component: two if parent and shadow differ in standing, and none if the model has no such state. */
    List<RegionEnd> ends(int component, Saturation saturation) {
        boolean isobar = slice.held == Slice.Held.PRESSURE;
        boolean critical = slice.grazes(component);
        Saturation.Point point = critical
                ? saturation.points().get(0)
                : isobar ? saturation.atPressure(slice.target) : saturation.atTemperature(slice.target);
        List<RegionEnd> ends = new ArrayList<>();
        for (int side = 0; point != null && side < (slice.symmetric() ? 1 : 2); side++) {
            double first = side == 0 ? point.liquid() : point.vapour();
            double second = side == 0 ? point.vapour() : point.liquid();
            double logitPhi = saturation.logitPhi();
            double[] z =
                    pair.join(isobar ? point.logT() : slice.target, first, logitPhi, new TrialPhase(second, logitPhi));
            if (pair.first(z).inRange() && pair.second(z).inRange()) {
                Node start = critical ? null : start(z);
                if (start != null && z.length > PhasePair.TILT) {
                    z[PhasePair.TILT] = start.z(PhasePair.TILT);
                }
                double pressure = Math.exp(isobar ? slice.target : saturation.logPressure(point));
                ends.add(new RegionEnd(
                        critical ? RegionEnd.Kind.CRITICAL : RegionEnd.Kind.PURE, z, pressure, start, true));
            }
        }
        return ends;
    }

    /** A trace of the other component enters only through its logarithm, so any great dilution is easily solved. */
    private @Nullable Node start(double[] pure) {
        double sizes = Math.exp(Math.abs(Math.log(slice.reduced.size(1))));
        double depth = 30 + 3 * sizes * Math.abs(pure[LOGIT_ETA_1] - pure[LOGIT_ETA_2]);
        for (int i = 0; i < DILUTIONS; i++, depth *= 4) {
            double[] guess = pure.clone();
            guess[LOGIT_PHI_1] = Math.copySign(depth, pure[LOGIT_PHI_1]);
            guess[LOGIT_PHI_2] = guess[LOGIT_PHI_1];
            divide(guess);
            Node node = curve.holding(guess, LOGIT_PHI_1);
            if (node != null
                    && node.z(LOGIT_PHI_2) * Math.signum(pure[LOGIT_PHI_1]) > TieLineTracer.PURE
                    && Math.abs(node.z(LOGIT_ETA_1) - pure[LOGIT_ETA_1]) < pair.separation(pure) / 10
                    && stability.of(node.z()).moreStable() == null) {
                return pure[LOGIT_PHI_1] < 0 ? node : node.reversed();
            }
        }
        return null;
    }

    /**
     * Divides the trace between the phases. At infinite dilution, potentials 1 and 2 are linear in the second's logit φ
     * and, combined, in its tilt.
     */
    private void divide(double[] z) {
        double[] before = new double[z.length];
        double[] after = new double[z.length];
        pair.subtract(z, before);
        z[LOGIT_PHI_2] -= 1;
        pair.subtract(z, after);
        z[LOGIT_PHI_2] += 1;
        double shift = before[PhasePair.POTENTIAL_P] / (before[PhasePair.POTENTIAL_P] - after[PhasePair.POTENTIAL_P]);
        if (z.length > PhasePair.TILT) {
            z[PhasePair.TILT] = -(before[PhasePair.POTENTIAL_M]
                    + shift * (after[PhasePair.POTENTIAL_M] - before[PhasePair.POTENTIAL_M]));
            pair.subtract(z, after);
            shift *= after[PhasePair.POTENTIAL_P] / before[PhasePair.POTENTIAL_P];
        }
        z[LOGIT_PHI_2] -= shift;
    }
}
