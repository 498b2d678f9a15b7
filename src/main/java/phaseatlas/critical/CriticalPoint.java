package phaseatlas.critical;

import java.util.List;
import org.jspecify.annotations.Nullable;
import phaseatlas.numerics.Node;
import phaseatlas.stability.TrialPhase;

/**
 * A node of a critical line with the verdict on its stability.
 *
 * @param pressureSlope dp/ds along the line
 * @param coupling changes sign at a critical azeotrope
 * @param trialPhases the other minima of the tangent-plane distance; of a metastable point, at least one that wins
 * @param ahead how far along the line the verdict holds, to first order
 * @param behind the same, backwards
 * @param moreStable the trial phase that makes the point metastable, unless the local expansion decides
 * @param decidedLocally whether the local expansion, not a search, says where stability ends here
 */
public record CriticalPoint(
        Node node,
        boolean stable,
        double pressure,
        double pressureSlope,
        double c4,
        double coupling,
        List<TrialPhase> trialPhases,
        double ahead,
        double behind,
        @Nullable TrialPhase moreStable,
        boolean decidedLocally) {}
