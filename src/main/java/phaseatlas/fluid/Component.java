package phaseatlas.fluid;

import phaseatlas.fluid.models.ReducedCriticalPoint;
import phaseatlas.fluid.models.Species;

/**
 * One component of a {@link Fluid}.
 *
 * @param molarMass in g/mol, or NaN if it is not known. Only mass densities depend on it
 */
public record Component(String name, double molarMass, Species species, ReducedCriticalPoint criticalPoint) {
    /** With the molar mass that the tables have under this name, if any. */
    public static Component of(String name, Species species, ReducedCriticalPoint criticalPoint) {
        return new Component(name, MolarMasses.of(name), species, criticalPoint);
    }
}
