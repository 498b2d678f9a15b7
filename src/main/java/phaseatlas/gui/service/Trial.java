package phaseatlas.gui.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import phaseatlas.figure.EquationNames;
import phaseatlas.figure.pure.PureSummary;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.EquationOfState.Parameter;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.typed.AcentricParameters;

/**
 * What comes of a text as the model of a mixture: either a model with its summary, or a fault. It compiles the formula,
 * so it is no work for the FX thread.
 *
 * @param dropped the values that were set in the old model, and that the new one cannot take
 */
public record Trial(
        String text,
        Optional<EquationOfState> model,
        Optional<PureSummary> summary,
        List<Parameter> dropped,
        Optional<BadInputException> fault) {

    /** {@code keepValues} carries over the values that were set, unless the text now gives another. */
    public static Trial of(String text, Mixture mixture, boolean keepValues) {
        try {
            EquationOfState model = AcentricParameters.filled(Models.typed(text), mixture.substances())
                    .withAcentricFactors(mixture.omega(1), mixture.omega(2));
            List<Parameter> dropped = new ArrayList<>();
            for (Parameter set : keepValues ? EquationNames.moved(mixture.model()) : List.<Parameter>of()) {
                Optional<Double> written = value(Models.typed(text), set);
                if (written.equals(value(Models.typed(mixture.model().formula().orElseThrow()), set))) {
                    try {
                        model = model.withParameter(set.name(), set.value());
                    } catch (BadInputException unfit) {
                        dropped.add(set);
                    }
                }
            }
            PureSummary summary = PureSummary.of(model, mixture.zeta(), mixture.xi());
            return new Trial(text, Optional.of(model), Optional.of(summary), List.copyOf(dropped), Optional.empty());
        } catch (BadInputException fault) {
            return new Trial(text, Optional.empty(), Optional.empty(), List.of(), Optional.of(fault));
        }
    }

    private static Optional<Double> value(EquationOfState model, Parameter named) {
        return model.parameters().stream()
                .filter(own -> own.name().equals(named.name()))
                .map(Parameter::value)
                .findFirst();
    }
}
