package phaseatlas.equilibrium.section;

import static phaseatlas.coexistence.EqualPotentials.LOG_T;
import static phaseatlas.coexistence.PhasePair.LOGIT_ETA_1;
import static phaseatlas.coexistence.PhasePair.LOGIT_PHI_1;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import phaseatlas.equilibrium.Coexistence;
import phaseatlas.equilibrium.State;
import phaseatlas.numerics.ImplicitCurve;
import phaseatlas.numerics.Node;
import phaseatlas.stability.TrialPhase;
import phaseatlas.thermo.Phase;

/** Three phases in equilibrium. Three regions of a binary meet here, or two stretches of a cloud curve. */
final class ThreePhaseState {
    /** Between phases nearer than this, the change of the tangent-plane distance drowns in rounding. */
    private static final double ALIKE = 0.02;

    private static final double PROBE = 2e-5;

    /** A phase packed more tightly than this above the critical logit η is no vapour. */
    private static final double VAPOUR_LIMIT = 0.45;

    /** The first is that of the pair which met the third phase. */
    final List<RegionEnd> ends = new ArrayList<>();

    final Coexistence states;

    private final Slice slice;
    private final SlicedPair pair;
    private final ImplicitCurve curve;
    private final SectionStability stability;
    private final List<Phase> phases;
    private final Phase lightest;

    ThreePhaseState(
            Slice slice,
            SlicedPair pair,
            ImplicitCurve curve,
            SectionStability stability,
            double[] z,
            TrialPhase third) {
        this.slice = slice;
        this.pair = pair;
        this.curve = curve;
        this.stability = stability;
        phases = List.of(
                slice.reduced.newPhase().at(z[LOG_T], z[LOGIT_ETA_1], z[LOGIT_PHI_1]),
                pair.trialPhase(z, 1).in(slice.reduced.newPhase(), z[LOG_T]),
                slice.reduced.newPhase().at(z[LOG_T], third.coordinates(), 1));
        lightest =
                phases.stream().min(Comparator.comparingDouble(Phase::logitEta)).orElseThrow();
        states = new Coexistence(phases.stream()
                .map(phase -> slice.state(phase, lightest.pressure()))
                .sorted(Comparator.comparingDouble(State::y))
                .toList());
        ends.add(end(phases.get(0), phases.get(1), phases.get(2)));
        ends.add(end(phases.get(0), phases.get(2), phases.get(1)));
        if (slice.symmetric()) {
            ends.add(end(phases.get(1), phases.get(2), phases.get(0)));
        }
    }

    private RegionEnd end(Phase first, Phase second, Phase omitted) {
        double[] z = pair.join(first.logT(), first.logitEta(), first.logitPhi(), TrialPhase.of(second));
        boolean boils = omitted.logitEta() > lightest.logitEta()
                && lightest.logitEta() < slice.reduced.criticalLogitEta(lightest.logitPhi()) + VAPOUR_LIMIT;
        return new RegionEnd(RegionEnd.Kind.THREE_PHASE, z, states.pressure(), start(z, omitted), boils);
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
            if (pair.first(z).separation(omitted) < ALIKE) {
                return stability.analysis.nearCriticalMargin(pair.first(ahead))
                        - stability.analysis.nearCriticalMargin(pair.first(behind));
            }
        }
        return stability.beside(ahead).distance(TrialPhase.of(omitted))
                - stability.beside(behind).distance(TrialPhase.of(omitted));
    }

    /** How far the omitted phase is from the nearest that may change its composition. */
    private double distance(double[] z, Phase omitted) {
        double second = pair.second(z).separation(omitted);
        return slice.symmetric() ? Math.min(second, pair.first(z).separation(omitted)) : second;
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
}
