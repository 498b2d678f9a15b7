package phaseatlas.fluid.models;

import java.util.List;
import phaseatlas.fluid.Interaction;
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

    /** Whether the species at two places have sites for a hydrogen bond between them. */
    default boolean canBond(int first, int second) {
        return false;
    }

    /**
     * The model's own parameters of a pair, for {@link StateVariables.Parameters#unlike}. There are at most two.
     *
     * @param kelvinUnit the kelvins in a unit of the model's T
     */
    default List<Double> unlike(Species first, Species second, Interaction pair, double kelvinUnit) {
        return List.of();
    }

    /** The model for pairs with these parameters, which may need terms that others are spared. */
    default ResidualModel forPairs(List<Interaction> pairs) {
        return this;
    }

    /**
     * Whether b is quadratic in the mole fractions. η is then the part that this b fills, but the changes in {@link
     * StateVariables} stay linear in the densities, and the model itself accounts for the rest.
     */
    default boolean quadraticSize() {
        return false;
    }
}
