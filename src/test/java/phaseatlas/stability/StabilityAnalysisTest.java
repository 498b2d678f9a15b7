package phaseatlas.stability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.thermo.Phase;
import phaseatlas.thermo.ReducedMixture;
import phaseatlas.thermo.Saturation;

class StabilityAnalysisTest {
    private final ReducedMixture reduced = new ReducedMixture(Mixture.of(Models.VDW, 0, 0.3));

    @Test
    void everyKnownPhaseIsKept() {
        KnownPhases known = new KnownPhases(2, StabilityAnalysis.RESOLUTION);
        Phase phase = reduced.newPhase();
        for (int i = 0; i < 40; i++) {
            known.add(phase.at(0, -i, 0), 0.1, i == 0);
        }
        assertThat(known.clearance(phase.at(0, -39, 0), false)).isNegative();
        assertThat(known.clearance(phase.at(0, -38.5, 0), false)).isPositive();
    }

    /** By symmetry the gradient along x is zero on the ridge between two liquids, where a plain descent would stay. */
    @Test
    void aDescentDoesNotTakeASaddleForAMinimum() {
        TrialPhases search = new TrialPhases(reduced, StabilityAnalysis.RESOLUTION);
        search.touch(reduced.newPhase().at(Math.log(0.4), -5, 0), 0.05);
        TrialPhase minimum = Objects.requireNonNull(search.descent.from(1.5, new double[2]));
        Phase phase = reduced.newPhase().at(Math.log(0.4), minimum.logitEta(), minimum.logitPhi(), 2);
        assertThat(phase.newHessian().update().positive()).isTrue();
        assertThat(Math.abs(minimum.logitPhi())).isGreaterThan(1);
        assertThat(search.descent.unsettled()).isZero();
    }

    @Test
    void aColdLiquidBoilsAtItsVapourPressureThoughItCannotTellItsOwn() {
        Saturation saturation = new Saturation(reduced, 1);
        Saturation.Point point = saturation.coldest();
        List<Phase> liquid = List.of(reduced.newPhase().at(point.logT(), point.liquid(), -2 * Phase.PURE));
        double logP = saturation.logPressure(point);
        StabilityAnalysis analysis = new StabilityAnalysis(reduced);
        assertThat(logP).isLessThan(-50);
        assertThat(analysis.touch(liquid, logP + 1e-4).moreStable()).isNull();
        assertThat(analysis.touch(liquid, logP - 1e-4).moreStable()).isNotNull();
    }
}
