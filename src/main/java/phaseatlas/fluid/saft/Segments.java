package phaseatlas.fluid.saft;

import java.util.Arrays;
import java.util.List;
import phaseatlas.fluid.models.Species;
import phaseatlas.fluid.models.StateVariables;
import phaseatlas.formula.Dual;

/**
 * The hard-chain fluid on which every term of PC-SAFT rests. Energies are over kT and per filled volume. η is the
 * packing fraction at T = 0, where a segment has its full diameter.
 */
final class Segments {
    /** kT/ε₁ over the T of {@link StateVariables}, which puts a critical point about where that of hard spheres is. */
    static final double TEMPERATURE_UNIT = 8;

    /** The places of a species' own parameters. */
    static final int NUMBER = 0;

    static final int SIGMA = 1;
    static final int EPSILON_AB = 2;
    static final int KAPPA_AB = 3;

    /** The number of segments in the polar terms, which is at most 2. */
    static final int POLAR_NUMBER = 4;

    /** The squared moments per segment. */
    static final int DIPOLE = 5;

    static final int QUADRUPOLE = 6;

    /** A squared debye over Boltzmann's constant, in K·Å³. */
    private static final double SQUARED_DEBYE = 1e-19 / 1.380649e-23;

    final StateVariables state;

    /** ε₁/kT. */
    final Dual beta;

    /** The moments Σρ_i·m_i·d_iⁿ·π/6, over η. They are linear in φ. */
    final Dual[] moment = new Dual[4];

    final Dual packing;

    /** 1/(1 − packing). */
    final Dual crowding;

    private final Dual[] diameter;

    /** The factors of h and h² in the pair correlation at contact, where 1/h = 1/d_i + 1/d_j. */
    private final Dual linear;

    private final Dual quadratic;

    Segments(StateVariables state) {
        this.state = state;
        beta = state.temperature().times(TEMPERATURE_UNIT).inverse();
        diameter = new Dual[state.species()];
        Arrays.setAll(
                diameter, i -> depth(i, i).times(-3).exp().times(0.12).from(1).times(own(i, SIGMA)));
        Arrays.setAll(moment, n -> state.sum(i -> own(i, NUMBER).times(diameter[i].power(n))));
        packing = state.eta().times(moment[3]);
        crowding = packing.from(1).inverse();
        Dual surface = state.eta().times(moment[2]).times(crowding);
        linear = crowding.times(surface);
        quadratic = linear.times(surface);
    }

    /** A molecule in the units of another. */
    static Species species(Molecule molecule, Molecule unit) {
        double length = Math.cbrt(unit.volume());
        double perSegment = SQUARED_DEBYE / (molecule.segments() * unit.epsilon() * unit.volume());
        return new Species(
                molecule.volume() / unit.volume(),
                molecule.epsilon() / unit.epsilon(),
                List.of(
                        molecule.segments(),
                        molecule.sigma() / length,
                        molecule.epsilonAb() / unit.epsilon(),
                        molecule.kappaAb(),
                        Math.min(2, molecule.segments()),
                        perSegment * Math.pow(molecule.dipole(), 2),
                        perSegment * Math.pow(molecule.quadrupole() / length, 2)));
    }

    Dual own(int species, int parameter) {
        return state.parameters().own(species, parameter);
    }

    /** ε_ij/kT. */
    Dual depth(int i, int j) {
        return beta.times(state.parameters().energy(i, j));
    }

    /** Boublík's and Mansoori's mixture of all segments. */
    Dual hardSpheres() {
        Dual cubed = moment[2].power(3).over(moment[3]);
        return moment[1]
                .times(moment[2])
                .times(3)
                .plus(cubed.times(crowding))
                .times(crowding)
                .times(state.eta())
                .plus(cubed.over(moment[3])
                        .minus(moment[0])
                        .times(packing.from(1).ln()));
    }

    Dual chains() {
        return state.sum(i -> own(i, NUMBER).from(1).times(contact(i, i).ln()));
    }

    /** The pair correlation of two segments at contact. */
    Dual contact(int i, int j) {
        Dual harmonic = diameter[i].times(diameter[j]).over(diameter[i].plus(diameter[j]));
        return crowding.plus(linear.times(harmonic.times(3)))
                .plus(quadratic.times(harmonic.power(2).times(2)));
    }
}
