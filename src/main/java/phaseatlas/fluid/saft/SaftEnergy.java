package phaseatlas.fluid.saft;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.fluid.models.ResidualModel;
import phaseatlas.fluid.models.StateVariables;
import phaseatlas.formula.Dual;

/**
 * The Helmholtz energy of Gross and Sadowski (2001, 2002) as a sum of terms: hard spheres, chains, dispersion and
 * association. Volumes are in m₁σ₁³ and energies in ε₁.
 *
 * @param sites of each species
 */
record SaftEnergy(List<Sites> sites) implements ResidualModel {
    /** A cold vapour may be all dimers, so the formula itself is used until it would underflow. */
    private static final double LEAST_ETA = 1e-150;

    /** Those that can bond. */
    record Sites(int donors, int acceptors) {}

    static SaftEnergy of(List<Molecule> molecules) {
        return new SaftEnergy(molecules.stream()
                .map(each -> each.associates() ? new Sites(each.donors(), each.acceptors()) : new Sites(0, 0))
                .toList());
    }

    @Override
    public Dual energy(StateVariables state) {
        Segments segments = new Segments(state);
        return Stream.of(
                        segments.hardSpheres(),
                        segments.chains(),
                        Dispersion.energy(segments),
                        Association.energy(segments, sites))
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
        return new SaftEnergy(IntStream.of(places).mapToObj(sites::get).toList());
    }
}
