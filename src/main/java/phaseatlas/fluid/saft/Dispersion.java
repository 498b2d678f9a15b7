package phaseatlas.fluid.saft;

import phaseatlas.fluid.models.StateVariables;
import phaseatlas.formula.Dual;

/** PC-SAFT's attraction between chains, to second order in ε/kT. */
final class Dispersion {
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

    private Dispersion() {}

    /** Over kT and per filled volume. */
    static Dual energy(Segments chains) {
        StateVariables state = chains.state;
        StateVariables.Pairs weight = (i, j) -> chains.own(i, Segments.SIGMA)
                .plus(chains.own(j, Segments.SIGMA))
                .power(3)
                .times(chains.own(i, Segments.NUMBER).times(chains.own(j, Segments.NUMBER)))
                .times(chains.depth(i, j));
        Dual first = state.pairSum((i, j) -> weight.of(i, j).times(-12.0 / 8));
        Dual second = state.pairSum(
                (i, j) -> weight.of(i, j).times(chains.depth(i, j)).times(-6.0 / 8));
        Dual segments = chains.moment[0].times(state.b());
        // ρ(∂Z/∂ρ) + Z of the hard chains, in partial fractions of the packing.
        Dual crowding = chains.crowding;
        Dual spheres = crowding.power(3)
                .times(crowding.times(6).plus(-4))
                .minus(crowding.power(2).times(2));
        Dual bonds = crowding.power(2)
                .times(3)
                .minus(chains.packing.from(2).power(-2).times(4))
                .plus(-2);
        Dual stiffness = segments.times(spheres.minus(bonds)).plus(bonds).plus(1);
        return integral(FIRST_INTEGRAL, chains.packing, segments, first)
                .plus(integral(SECOND_INTEGRAL, chains.packing, segments, second.times(segments))
                        .over(stiffness))
                .times(state.eta());
    }

    /** Times a factor that depends on the composition alone. */
    private static Dual integral(double[][] constants, Dual packing, Dual segments, Dual factor) {
        Dual linear = factor.times(segments.inverse().from(1));
        Dual quadratic = linear.times(segments.inverse().times(2).from(1));
        Dual sum = packing.constant(0);
        for (int power = constants.length - 1; power >= 0; power--) {
            double[] c = constants[power];
            sum = sum.times(packing)
                    .plus(factor.times(c[0]).plus(linear.times(c[1])).plus(quadratic.times(c[2])));
        }
        return sum;
    }
}
