package phaseatlas.atlas;

import java.util.Map;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Models;

/** Equations from the literature whose maps are costly, as they would be typed. */
final class ResearchEquations {
    private static final Map<String, String> FORMULAS = Map.of(
            "dieterici", "Z = exp(-a*rho/T)/(1 - b*rho)",
            "esd", "Y = exp(a/(3*b*T)) - 1.0617; Z = 1 + 4*y/(1 - 1.9*y) - 9.5*y*Y/(1 + 1.7745*y*Y)",
            "sanchez-lacombe", "Z = 1 - 5*(1 + ln(1 - b*rho)/(b*rho)) - a*rho/T",
            "sphct", "u = y/0.7405*(exp(a/(8*b*T)) - 1); Z = 1 + 1.5*((4*y - 2*y^2)/(1 - y)^3 - 36*u/(1 + u))",
            "association",
                    "X = 2/(1 + sqrt(1 + 0.04*rho*x1*(exp(1/T) - 1)*(1 - y/2)/(1 - y)^3)); ares = (4*y - 3*y^2)/(1 - y)^2 - a*rho/T + x1*(2*ln(X) - X + 1)");

    private ResearchEquations() {}

    /** One of these, or else a built-in model. */
    static EquationOfState named(String name) {
        String formula = FORMULAS.get(name);
        return formula == null ? Models.named(name) : Models.typed(formula);
    }
}
