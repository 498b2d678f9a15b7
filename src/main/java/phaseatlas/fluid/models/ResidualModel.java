package phaseatlas.fluid.models;

import phaseatlas.formula.Dual;

/**
 * A residual Helmholtz energy of T, the densities and the parameters of any number of species. It is written once over
 * {@link Dual}, and all derivatives follow. Equal models share their compiled code.
 */
public interface ResidualModel {
    /** Per particle, over kT. */
    Dual energy(StateVariables state);

    /** The packing fraction y, which moves with T at constant η if the molecules are soft. */
    Dual packing(StateVariables state);

    /** Below this η the energy is taken to be proportional to η, since it may be 0/0 in a vapour that underflows. */
    double leastEta();

    /** The model for the species at these places, in this order. */
    default ResidualModel select(int[] places) {
        return this;
    }
}
