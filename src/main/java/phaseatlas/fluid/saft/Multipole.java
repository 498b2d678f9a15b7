package phaseatlas.fluid.saft;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import phaseatlas.formula.Dual;

/**
 * The attraction between like moments, as the Padé approximant A₂/(1 − A₃/A₂) of a perturbation series. Each table holds
 * the published constants of an integral over the correlation: for each power of the packing, three.
 */
final class Multipole {
    /** Gross and Vrabec (2006). */
    static final Multipole DIPOLE = new Multipole(
            Segments.DIPOLE,
            1,
            -6,
            8,
            new double[][] {
                {0.30435038064, 0.95346405973, -1.16100802773},
                {-0.13585877707, -1.8396383192, 4.5258606732},
                {1.44933285154, 2.0131180118, 0.97512223853},
                {0.35569769252, -7.37249576667, -12.2810377713},
                {-2.06533084541, 8.23741345333, 5.9397574742}
            },
            new double[][] {
                {0.21879385627, -0.58731641193, 3.486957558},
                {-1.18964307357, 1.24891317047, -14.9159739347},
                {1.16268885692, -0.50852797392, 15.37202186}
            },
            new double[][] {
                {-0.06467735252, -0.95208758351, -0.62609792333},
                {0.19758818347, 2.99242575222, 1.29246858189},
                {-0.80875619458, -2.38026356489, 1.654278309},
                {0.69028490492, -0.27012609786, -3.43967436378}
            });

    /** Gross (2005). */
    static final Multipole QUADRUPOLE = new Multipole(
            Segments.QUADRUPOLE,
            3,
            -27.0 / 8,
            -6,
            new double[][] {
                {1.237830788, 1.285410878, 1.794295401},
                {2.435503144, -11.46561451, 0.769510293},
                {1.633090469, 22.08689285, 7.264792255},
                {-1.611815241, 7.46913832, 94.48669892},
                {6.977118504, -17.19777208, -77.1484579}
            },
            new double[][] {
                {0.454271755, -0.813734006, 6.868267516},
                {-4.501626435, 10.06402986, -5.173223765},
                {3.585886783, -10.87663092, -17.2402066}
            },
            new double[][] {
                {-0.500043713, 2.000209381, 3.135827145},
                {6.531869153, -6.78386584, 7.247588801},
                {-16.01477983, 20.38324603, 3.075947834},
                {14.42597018, -10.89598394, 0.0}
            });

    private final int moment;

    /** Three moments interact as the inverse of each σ_ij to this power, and two as that to twice this plus 1. */
    private final int range;

    /** The factors of A₂ and of A₃/A₂, with the densities in units of π/6. */
    private final double second;

    private final double third;
    private final double[][] pairs;

    /** The part of the pairs' integral that goes with ε_ij/kT. */
    private final double[][] coldPairs;

    private final double[][] triplets;

    private Multipole(
            int moment,
            int range,
            double second,
            double third,
            double[][] pairs,
            double[][] coldPairs,
            double[][] triplets) {
        this.moment = moment;
        this.range = range;
        this.second = second;
        this.third = third;
        this.pairs = pairs;
        this.coldPairs = coldPairs;
        this.triplets = triplets;
    }

    /** Over kT and per filled volume, for the species at these places. */
    Dual energy(Segments chains, int[] polar) {
        Dual one = chains.beta.constant(1);
        if (polar.length == 0) {
            return one.constant(0);
        }
        // A lone polar species stands outside the sums, or A₃/A₂ would be 0/0 where it is absent.
        boolean lone = polar.length == 1;
        IntFunction<Dual> count = i -> lone ? one : chains.state.counts().get(polar[i]);
        Dual outside = lone ? chains.state.counts().get(polar[0]) : one;
        Dual ofTwo = polynomial(
                chains.packing,
                pairs.length,
                power -> sum(
                        polar.length,
                        count,
                        i -> sum(
                                i + 1,
                                count,
                                j -> pair(chains, polar[i], polar[j], power).times(i == j ? 1 : 2))));
        Dual ofThree = polynomial(
                chains.packing,
                triplets.length,
                power -> sum(
                        polar.length,
                        count,
                        i -> sum(
                                i + 1,
                                count,
                                j -> sum(
                                        j + 1,
                                        count,
                                        k -> triplet(chains, polar[i], polar[j], polar[k], power)
                                                .times(i == k ? 1 : i == j || j == k ? 3 : 6)))));
        Dual density = chains.state.eta().times(outside);
        return ofTwo.times(density.times(outside))
                .over(ofThree.over(ofTwo).times(density.times(second * third)).from(1));
    }

    /** The depth is the geometric mean, without k_ij. */
    private Dual pair(Segments chains, int i, int j, int power) {
        Dual segments = chains.own(i, Segments.POLAR_NUMBER)
                .times(chains.own(j, Segments.POLAR_NUMBER))
                .power(0.5);
        Dual integral = ofChain(pairs[power], segments);
        if (power < coldPairs.length) {
            Dual depth = chains.depth(i, i).times(chains.depth(j, j)).power(0.5);
            integral = integral.plus(ofChain(coldPairs[power], segments).times(depth));
        }
        return integral.times(strength(chains, i).times(strength(chains, j)).times(second))
                .over(diameter(chains, i, j).power(2 * range + 1));
    }

    private Dual triplet(Segments chains, int i, int j, int k, int power) {
        Dual segments = chains.own(i, Segments.POLAR_NUMBER)
                .times(chains.own(j, Segments.POLAR_NUMBER))
                .times(chains.own(k, Segments.POLAR_NUMBER))
                .power(1.0 / 3);
        return ofChain(triplets[power], segments)
                .times(strength(chains, i).times(strength(chains, j)).times(strength(chains, k)))
                .over(diameter(chains, i, j)
                        .times(diameter(chains, i, k))
                        .times(diameter(chains, j, k))
                        .power(range));
    }

    private Dual strength(Segments chains, int species) {
        return chains.own(species, moment).times(chains.beta);
    }

    private static Dual diameter(Segments chains, int i, int j) {
        return chains.own(i, Segments.SIGMA).plus(chains.own(j, Segments.SIGMA)).times(0.5);
    }

    private static Dual ofChain(double[] constants, Dual segments) {
        Dual inverse = segments.inverse();
        return inverse.times(2)
                .from(1)
                .times(constants[2])
                .plus(constants[1])
                .times(inverse.from(1))
                .plus(constants[0]);
    }

    private static Dual sum(int terms, IntFunction<Dual> count, IntFunction<Dual> coefficient) {
        return IntStream.range(0, terms)
                .mapToObj(i -> count.apply(i).times(coefficient.apply(i)))
                .reduce(Dual::plus)
                .orElseThrow();
    }

    private static Dual polynomial(Dual packing, int terms, IntFunction<Dual> coefficient) {
        Dual sum = packing.constant(0);
        for (int power = terms - 1; power >= 0; power--) {
            sum = sum.times(packing).plus(coefficient.apply(power).subtotal());
        }
        return sum;
    }
}
