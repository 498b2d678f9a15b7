package phaseatlas.fluid.typed;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.EquationOfState.Parameter;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Substance;

/** An equation may define omega1 and omega2 or make them parameters. They can then differ from a real pair's. */
public final class AcentricParameters {
    private AcentricParameters() {}

    public static boolean includes(Parameter parameter) {
        return TypedEquation.OMEGAS.contains(parameter.name());
    }

    /** Gives the substances' values to those that were left at 0. */
    public static EquationOfState filled(EquationOfState model, List<Substance> substances) {
        return set(model, substances, own -> own.value() == 0);
    }

    /** Gives them to all. */
    public static EquationOfState reset(EquationOfState model, List<Substance> substances) {
        return set(model, substances, own -> true);
    }

    /** The value for the substance in place 0 or 1, if it is not that substance's own. */
    public static OptionalDouble departure(Mixture mixture, int place) {
        return mixture.model().ownAcentricFactor(place + 1).stream()
                .filter(value -> !mixture.substances().isEmpty() && value != mixture.omega(place + 1))
                .findFirst();
    }

    private static EquationOfState set(EquationOfState start, List<Substance> substances, Predicate<Parameter> which) {
        EquationOfState model = start;
        for (Parameter own : start.parameters()) {
            if (includes(own) && which.test(own) && !substances.isEmpty()) {
                double omega =
                        substances.get(TypedEquation.OMEGAS.indexOf(own.name())).omega();
                model = omega >= own.from() && omega <= own.to() ? model.withParameter(own.name(), omega) : model;
            }
        }
        return model;
    }
}
