package phaseatlas.data;

import java.util.Map;
import phaseatlas.fluid.PairParameter;

/**
 * How well a fit knows one parameter.
 *
 * @param error the standard error from the scatter, or NaN if the points cannot tell
 * @param correlations with the other parameters that the points fix
 */
public record FittedParameter(PairParameter parameter, double error, Map<PairParameter, Double> correlations) {
    public FittedParameter {
        correlations = Map.copyOf(correlations);
    }
}
