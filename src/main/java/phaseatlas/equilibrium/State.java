package phaseatlas.equilibrium;

/**
 * One phase, reduced by the critical values of component 1.
 *
 * @param x the mole fraction of component 2
 * @param y the packing fraction
 */
public record State(double temperature, double pressure, double x, double y) {}
