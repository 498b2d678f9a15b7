package phaseatlas.data;

import java.util.List;
import java.util.Set;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.PairParameter;

/**
 * What is kept of a fit: its report without the residuals. Its values hold for that pair in that model only.
 *
 * @param mixture with the fitted values
 * @param source the name of the file of the points
 */
public record FittedPair(
        Mixture mixture,
        List<FittedParameter> estimates,
        List<Deviations> deviations,
        List<String> warnings,
        String source) {
    public FittedPair {
        estimates = List.copyOf(estimates);
        deviations = List.copyOf(deviations);
        warnings = List.copyOf(warnings);
    }

    /** The standard error of a parameter, or NaN if it was not fitted or the points could not tell. */
    public double error(PairParameter parameter) {
        return estimates.stream()
                .filter(estimate -> estimate.parameter() == parameter)
                .mapToDouble(FittedParameter::error)
                .findFirst()
                .orElse(Double.NaN);
    }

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
