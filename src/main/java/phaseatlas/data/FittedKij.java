package phaseatlas.data;

import java.util.List;
import java.util.Set;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;

/**
 * What is kept of a fit. Its k_ij holds for that pair in that model only.
 *
 * @param mixture with the fitted k_ij
 * @param error the standard error of k_ij, or NaN if the points could not tell
 * @param source the name of the file of the points
 */
public record FittedKij(Mixture mixture, double error, String source) {
    /** Whether the other mixture has the same substances, in either order. */
    public boolean isOfPair(Mixture other) {
        return Set.copyOf(mixture.substances()).equals(Set.copyOf(other.substances()));
    }

    /** Whether it has the same model too. */
    public boolean holdsFor(Mixture other) {
        return isOfPair(other) && inEitherOrder(mixture.model()).equals(inEitherOrder(other.model()));
    }

    private static Object inEitherOrder(EquationOfState model) {
        return model.describesMolecules()
                ? Set.copyOf(model.molecules())
                : List.of(model.id(), model.formula(), model.parameters());
    }
}
