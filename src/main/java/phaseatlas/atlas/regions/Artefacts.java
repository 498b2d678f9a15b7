package phaseatlas.atlas.regions;

import static phaseatlas.critical.CriticalConditions.LOG_T;

import java.util.ArrayList;
import java.util.List;
import phaseatlas.coexistence.TracedDiagram;
import phaseatlas.critical.CriticalPoint;
import phaseatlas.critical.Ending;
import phaseatlas.critical.Piece;
import phaseatlas.equilibrium.Classification;
import phaseatlas.equilibrium.DiagramType;
import phaseatlas.fluid.Mixture;

/** Recognises the types that Soave's a(T) invents far above a component's critical temperature. */
final class Artefacts {
    /** Times the lower critical temperature. */
    private static final double FAR_ABOVE = 2;

    private Artefacts() {}

    /**
     * With a constant a the close-packed liquid has one critical point at most. A second one, hotter than the first,
     * arises only because the attractions fade at different rates.
     */
    static boolean explain(Classification type, Mixture mixture) {
        if (type.type() != DiagramType.OTHER || !mixture.model().usesAcentricFactor()) {
            return false;
        }
        TracedDiagram traced = new TracedDiagram(mixture);
        double hot = Math.log(FAR_ABOVE * traced.reduced().lowestCriticalTemperature());
        List<CriticalPoint> unbounded = new ArrayList<>();
        for (Piece piece : traced.pieces()) {
            if (piece.stable() && piece.from() == Ending.INF) {
                unbounded.add(piece.points().get(0));
            }
            if (piece.stable() && piece.to() == Ending.INF) {
                unbounded.add(piece.points().get(piece.points().size() - 1));
            }
        }
        return unbounded.size() > 1
                && unbounded.stream().anyMatch(end -> end.node().z(LOG_T) > hot);
    }
}
