package phaseatlas.fluid.saft;

import java.util.function.IntFunction;
import phaseatlas.fluid.models.StateVariables;
import phaseatlas.formula.Routine;
import phaseatlas.formula.Series;

/**
 * The Helmholtz energy of Gross and Sadowski (2001, 2002): hard chains, dispersion and association. Lengths are in σ₁
 * and energies in ε₁. η is the packing fraction at T = 0, where a segment has its full diameter.
 */
final class SaftEnergy {
    /** kT/ε₁ over the T of {@link StateVariables}, which puts a critical point about where that of hard spheres is. */
    static final double TEMPERATURE_UNIT = 8;

    /** The universal constants of the two integrals over the pair correlation: for each power of the packing, three. */
    private static final double[][] FIRST_INTEGRAL = {
        {0.91056314451539, -0.3084016918272, -0.09061483509767},
        {0.63612814494991, 0.18605311591713, 0.4527842806392},
        {2.68613478913903, -2.50300472586548, 0.59627007280101},
        {-26.5473624914884, 21.4197936296668, -1.72418291311787},
        {97.7592087835073, -65.2558853303492, -4.13021125311661},
        {-159.5915408656, 83.3186804808856, 13.7766318697211},
        {91.2977740839123, -33.7469229297323, -8.67284703679646}
    };

    private static final double[][] SECOND_INTEGRAL = {
        {0.72409469413165, -0.5755498075345, 0.09768831158356},
        {2.2382791860938, 0.69950955214436, -0.255757498161},
        {-4.00258494846342, 3.89256733895307, -9.15585615297321},
        {-21.00357681484648, -17.21547164777212, 20.64207597439724},
        {26.8556413626615, 192.6722644652495, -38.80443005206285},
        {206.5513384066188, -161.8264616487648, 93.6267740770146},
        {-355.60235612207947, -165.2076934555607, -29.66690558514725}
    };

    /**
     * ε_AB/kT levels off at this, or a trace of 1e-48 could still bond to itself and its derivatives would overflow.
     * Below 45, which is 110 K for the strongest bond in the table, that changes nothing in twelve digits.
     */
    private static final double STRONGEST_BOND = 75;

    private static final Routine BOND = (memory, at) -> {
        double strength = Math.expm1(Math.min(memory[at], 2 * STRONGEST_BOND));
        memory[at] = strength / (1 + strength * Math.exp(-STRONGEST_BOND));
    };

    private final StateVariables state;
    private final Molecule[] molecules;
    private final Series[] x;

    /** ε₁/kT. */
    private final Series beta;

    /** ε_ij/kT at i + j. */
    private final Series[] depth;

    private final Series[] diameter = new Series[2];

    /** The moments Σρ_i·m_i·d_iⁿ·π/6, over η. They are linear in φ. */
    private final Series[] moment = new Series[4];

    private final Series packing;

    /** 1/(1 − packing). */
    private final Series crowding;

    SaftEnergy(StateVariables state, Molecule first, Molecule second) {
        this.state = state;
        molecules = new Molecule[] {first, second};
        x = new Series[] {state.x1, state.x2};
        beta = state.temperature.times(TEMPERATURE_UNIT).inverse();
        double ratio = Math.pow(sigma(1), 3);
        depth = new Series[] {
            beta,
            beta.times(state.d12).times(Math.sqrt(ratio)),
            beta.times(state.d22).times(ratio)
        };
        for (int i = 0; i < 2; i++) {
            diameter[i] = depth[2 * i].times(-3).exp().times(0.12).from(1).times(sigma(i));
        }
        Series[] count = {state.count1, state.count2.times(second.segments() / first.segments())};
        for (int n = 0; n < moment.length; n++) {
            moment[n] = count[0].times(diameter[0].power(n)).plus(count[1].times(diameter[1].power(n)));
        }
        packing = state.eta.times(moment[3]);
        crowding = packing.from(1).inverse();
    }

    Series packing() {
        return packing;
    }

    Series energy() {
        Series segments = sum(i -> x[i].times(molecules[i].segments()));
        Series chains = sum(
                i -> x[i].times(molecules[i].segments() - 1).times(contact(i, i).ln()));
        return hardSpheres().minus(chains).plus(dispersion(segments)).plus(association());
    }

    /** Boublík's and Mansoori's mixture of all segments, per molecule. */
    private Series hardSpheres() {
        Series perMolecule = state.b.times(molecules[0].segments());
        Series cubed = moment[2].power(3).over(moment[3]);
        Series pairs = perMolecule
                .times(moment[1])
                .times(moment[2])
                .times(3)
                .plus(perMolecule.times(cubed).times(crowding));
        Series logarithm = perMolecule.times(cubed.over(moment[3]).minus(moment[0]));
        return pairs.times(crowding)
                .times(state.eta)
                .plus(logarithm.times(packing.from(1).ln()));
    }

    /** The pair correlation of two segments at contact. */
    private Series contact(int i, int j) {
        Series harmonic = diameter[i].times(diameter[j]).over(diameter[i].plus(diameter[j]));
        Series surface = state.eta.times(moment[2]).times(crowding);
        Series linear = crowding.times(surface);
        return crowding.plus(linear.times(harmonic.times(3)))
                .plus(linear.times(surface).times(harmonic.power(2).times(2)));
    }

    private Series dispersion(Series segments) {
        Series first = state.tape.constant(0);
        Series second = first;
        for (int pair = 0; pair < 3; pair++) {
            int i = pair / 2;
            int j = pair - i;
            double size = molecules[i].segments() * molecules[j].segments() * Math.pow((sigma(i) + sigma(j)) / 2, 3);
            Series weight = x[i].times(x[j]).times(depth[pair].times((i == j ? 1 : 2) * size));
            first = first.plus(weight);
            second = second.plus(weight.times(depth[pair]));
        }
        // ρ(∂Z/∂ρ) + Z of the hard chains, in partial fractions of the packing.
        Series spheres = crowding.power(3)
                .times(crowding.times(6).plus(-4))
                .minus(crowding.power(2).times(2));
        Series bonds = crowding.power(2)
                .times(3)
                .minus(packing.from(2).power(-2).times(4))
                .plus(-2);
        Series stiffness = segments.times(spheres.minus(bonds)).plus(bonds).plus(1);
        Series density = state.inverseB.times(-6 / molecules[0].segments());
        return integral(FIRST_INTEGRAL, segments, first.times(density).times(2))
                .plus(integral(SECOND_INTEGRAL, segments, second.times(density).times(segments))
                        .over(stiffness))
                .times(state.eta);
    }

    /** Times a factor that depends on the composition alone. */
    private Series integral(double[][] constants, Series segments, Series factor) {
        Series linear = factor.times(segments.inverse().from(1));
        Series quadratic = linear.times(segments.inverse().times(2).from(1));
        Series sum = state.tape.constant(0);
        for (int power = constants.length - 1; power >= 0; power--) {
            double[] c = constants[power];
            sum = sum.times(packing)
                    .plus(factor.times(c[0]).plus(linear.times(c[1])).plus(quadratic.times(c[2])));
        }
        return sum;
    }

    private Series association() {
        int[] donors = new int[2];
        int[] acceptors = new int[2];
        for (int i = 0; i < 2; i++) {
            donors[i] = molecules[i].associates() ? molecules[i].donors() : 0;
            acceptors[i] = molecules[i].associates() ? molecules[i].acceptors() : 0;
        }
        if (donors[0] + donors[1] == 0 || acceptors[0] + acceptors[1] == 0) {
            return state.tape.constant(0);
        }
        return Association.energy(
                state.tape,
                state.order,
                new Series[] {x[0].times(donors[0]), x[1].times(donors[1])},
                new Series[] {x[0].times(acceptors[0]), x[1].times(acceptors[1])},
                new Series[] {strength(0, 0), strength(0, 1), strength(1, 1)});
    }

    /** ρΔ, with the geometric mean of the bonding volumes σ³κ and the arithmetic mean of the energies. */
    private Series strength(int i, int j) {
        double volume = Math.pow(sigma(i) * sigma(j), 1.5) * Math.sqrt(molecules[i].kappaAb() * molecules[j].kappaAb());
        double energy = (molecules[i].epsilonAb() + molecules[j].epsilonAb()) / (2 * molecules[0].epsilon());
        Series bond = beta.times(energy).through(BOND);
        Series density = state.eta.times(state.inverseB);
        return contact(i, j).times(density.times(bond.times(6 * volume / (Math.PI * molecules[0].segments()))));
    }

    private double sigma(int component) {
        return molecules[component].sigma() / molecules[0].sigma();
    }

    private static Series sum(IntFunction<Series> ofComponent) {
        return ofComponent.apply(0).plus(ofComponent.apply(1));
    }
}
