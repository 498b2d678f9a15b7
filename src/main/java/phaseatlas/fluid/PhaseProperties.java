package phaseatlas.fluid;

import java.util.List;

/**
 * What can be measured of one phase. Those with units are NaN where the fluid has none.
 *
 * @param molarDensity in mol/m³
 * @param density in kg/m³, and NaN too if a molar mass is not known
 * @param compressibility Z
 * @param residualEnthalpy H less the ideal gas's at the same T, in J/mol
 * @param reducedEnthalpy the same over RT
 * @param logFugacityCoefficients ln φ of each component. That of an absent one is its value at infinite dilution
 */
public record PhaseProperties(
        double molarDensity,
        double density,
        double compressibility,
        double residualEnthalpy,
        double reducedEnthalpy,
        List<Double> logFugacityCoefficients) {
    public PhaseProperties {
        logFugacityCoefficients = List.copyOf(logFugacityCoefficients);
    }
}
