package phaseatlas.equilibrium.solver;

/**
 * A local minimum of the tangent-plane distance, in the coordinates of {@link Phase}.
 *
 * @param height the parent's pressure less this phase's, at the same potentials. Below zero, this phase wins
 */
public record Rival(double packing, double share, double theta, double height) {}
