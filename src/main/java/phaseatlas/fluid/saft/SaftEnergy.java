package phaseatlas.fluid.saft;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.fluid.Interaction;
import phaseatlas.fluid.models.ResidualModel;
import phaseatlas.fluid.models.Species;
import phaseatlas.fluid.models.StateVariables;
import phaseatlas.formula.Dual;

/**
 * The Helmholtz energy of Gross and Sadowski (2001, 2002) as a sum of terms: hard spheres, chains, dispersion,
 * association, dipoles and quadrupoles. Volumes are in m₁σ₁³ and energies in ε₁.
 *
 * @param traits of each species
 */
record SaftEnergy(List<Traits> traits) implements ResidualModel {
    /** A cold vapour may be all dimers, so the formula itself is used until it would underflow. */
    private static final double LEAST_ETA = 1e-150;

    /** What decides the terms that a species takes part in. */
    record Traits(int donors, int acceptors, boolean dipolar, boolean quadrupolar) {}

    static SaftEnergy of(List<Molecule> molecules) {
        return new SaftEnergy(molecules.stream()
                .map(each -> new Traits(each.donors(), each.acceptors(), each.dipole() > 0, each.quadrupole() > 0))
                .toList());
    }

    @Override
    public boolean canBond(int first, int second) {
        Traits one = traits.get(first);
        Traits other = traits.get(second);
        return one.donors * other.acceptors + one.acceptors * other.donors > 0;
    }

    @Override
    public List<Double> unlike(Species first, Species second, Interaction pair, double kelvinUnit) {
        return Association.unlike(first, second, pair, kelvinUnit);
    }

    private int[] having(Predicate<Traits> trait) {
        return IntStream.range(0, traits.size())
                .filter(i -> trait.test(traits.get(i)))
                .toArray();
    }

    @Override
    public Dual energy(StateVariables state) {
        Segments segments = new Segments(state);
        return Stream.of(
                        segments.hardSpheres(),
                        segments.chains(),
                        Dispersion.energy(segments),
                        Association.energy(segments, traits),
                        Multipole.DIPOLE.energy(segments, having(Traits::dipolar)),
                        Multipole.QUADRUPOLE.energy(segments, having(Traits::quadrupolar)))
                .reduce(state.tape().constant(0), Dual::plus)
                .times(state.b());
    }

    @Override
    public Dual packing(StateVariables state) {
        return new Segments(state).packing;
    }

    @Override
    public double leastEta() {
        return LEAST_ETA;
    }

    @Override
    public SaftEnergy select(int[] places) {
        return new SaftEnergy(IntStream.of(places).mapToObj(traits::get).toList());
    }
}
