package phaseatlas.atlas;

import java.util.List;
import java.util.Locale;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.gui.service.Trial;

/**
 * Times what the window does from Enter to a new equation's lines. JMH would run each formula many times, but a typed
 * one is new to the compiler, so each runs once, in a program that other equations have warmed.
 */
public final class TypedLines {
    private static final int WARM_UP = 12;

    private static final List<String> FORMULAS = List.of(
            "Z = 1/(1 - y)^4 - a*rho/T",
            "Z = (1 + 2*y)/(1 - 2*y) - a*rho/T",
            "Z = (1 + y + y^2)/(1 - y)^3 - a*rho/T",
            "Z = (1 + 2*y + 3*y^2)/(1 - y)^2 - a*rho/(T^1.5*(1 + 4*y))",
            "Z = 1 + 2*(4*y - 2*y^2)/(1 - y)^3 - (2.5*y - y^2)/((1 - y)*(1 - y/2)) - a*rho/T",
            "ares = (4*y - 3*y^2)/(1 - y)^2 - a*rho/T - 0.1*(a*rho/T)^2*(1 - y)^4/(1 + 2*y)^2",
            "Z = 1/(1 - 4*y) - a*rho/(T*(1 + 8*y - 16*y^2))",
            "Z = (1 + 3*y)/(1 - y)^2/(1 - 1.2*y) - a*rho/T*exp(-y)",
            "e = y/(1 + 0.5*sqrt(T*b/a)); ares = (4*e - 3*e^2)/(1 - e)^2 - a*rho/T",
            "e = y/(1 + 0.5*sqrt(T*b/a)); Z = 1/(1 - e)^4 - a*rho/T",
            // These do not separate: a cubic with c(T), Dieterici's equation, and a square well's attraction.
            "c = 0.5 + 0.5/(1 + T*b/a); Z = 1/(1 - 4*y) - a*rho/(T*(1 + 4*y*(1 + c) - 16*c*y^2))",
            "Z = exp(-a*rho/T)/(1 - 4*y)",
            "u = 4*y*(exp(a/(18*b*T)) - 1); Z = (1 + y + y^2 - y^3)/(1 - y)^3 - 18*u/(1 + u)");

    private TypedLines() {}

    public static void main(String[] arguments) {
        Mixture before = Mixture.of(Models.VDW, 0.4, 0.05);
        for (int i = 0; i < WARM_UP; i++) {
            Atlas.of(before.withModel(Models.named(i % 2 == 0 ? "cs" : "csrk")), progress -> {});
        }
        for (String formula : FORMULAS) {
            long start = System.nanoTime();
            Mixture typed =
                    before.withModel(Trial.of(formula, before, true).model().orElseThrow());
            GlobalMap map = Atlas.of(typed, progress -> {}).view(Window.FULL);
            System.out.printf(
                    Locale.ROOT, "%.2f s  %s %s%n", (System.nanoTime() - start) / 1e9, formula, map.warnings());
        }
    }
}
