package phaseatlas.equilibrium.section;

import java.util.List;
import org.jspecify.annotations.Nullable;
import phaseatlas.coexistence.PhasePair;
import phaseatlas.stability.StabilityAnalysis;
import phaseatlas.stability.TrialPhase;
import phaseatlas.thermo.Phase;

/** Lays the {@link StabilityAnalysis} on the states of a slice, whose pressure an isobar knows better than they do. */
final class SectionStability {
    final StabilityAnalysis analysis;

    private final PhasePair pair;
    private final double logP;

    SectionStability(Slice slice, PhasePair pair) {
        this.pair = pair;
        analysis = new StabilityAnalysis(slice.reduced, StabilityAnalysis.RESOLUTION, true);
        logP = slice.held == Slice.Held.PRESSURE ? slice.target : Double.NaN;
    }

    /** On one phase of the slice. */
    StabilityAnalysis of(Phase phase) {
        return analysis.touch(List.of(phase), logP);
    }

    /** On a pair. */
    StabilityAnalysis of(double[] z) {
        return analysis.touch(pair.phases(z), logP);
    }

    /** On unknowns just off the curve, whose phases have no common plane: that of the first serves for slopes. */
    StabilityAnalysis beside(double[] z) {
        return analysis.touch(List.of(pair.first(z)), pair.lighter(z).gaseous() ? Double.NaN : logP);
    }

    /** What a neighbouring pair's trial phase becomes against this one, or null if it has vanished. */
    @Nullable
    TrialPhase follow(double[] z, TrialPhase neighbour) {
        return of(z).follow(neighbour);
    }
}
