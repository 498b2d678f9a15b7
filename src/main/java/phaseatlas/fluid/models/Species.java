package phaseatlas.fluid.models;

import java.util.List;

/**
 * One component as a {@link ResidualModel} knows it, in the units of component 1.
 *
 * @param size b
 * @param energy a/b², or whatever else takes the geometric mean between unlike molecules
 * @param own the model's further parameters, such as an acentric factor
 */
public record Species(double size, double energy, List<Double> own) {
    public Species {
        own = List.copyOf(own);
    }
}
