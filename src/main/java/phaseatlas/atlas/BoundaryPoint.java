package phaseatlas.atlas;

import org.jspecify.annotations.Nullable;
import phaseatlas.equilibrium.State;

/**
 * A mixture on a line of the map.
 *
 * @param state the state that defines the line there, where there is a single one
 */
public record BoundaryPoint(
        double zeta, double lambda, @Nullable State state) {}
