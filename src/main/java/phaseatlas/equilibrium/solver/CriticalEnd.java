package phaseatlas.equilibrium.solver;

import phaseatlas.equilibrium.EndPoint;
import phaseatlas.numerics.Node;

/**
 * A critical end point as the solver knows it.
 *
 * @param other the phase that coexists with the critical one
 */
public record CriticalEnd(Node node, Rival other, EndPoint.Kind kind) {
    public double temperature() {
        return Math.exp(node.z(CriticalConditions.LOG_T));
    }
}
