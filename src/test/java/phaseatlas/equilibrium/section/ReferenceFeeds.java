package phaseatlas.equilibrium.section;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Feed;
import phaseatlas.fluid.Fluid;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.Substance;
import phaseatlas.io.SubstanceIndex;

/** Feeds of named substances, for tests and benchmarks. */
public final class ReferenceFeeds {
    private ReferenceFeeds() {}

    /** With every k_ij 0. */
    public static Feed of(String id, String names, double... z) {
        EquationOfState model = Models.named(id);
        return Feed.of(
                Fluid.of(
                        model,
                        Stream.of(names.split(","))
                                .map(SubstanceIndex.of(model)::named)
                                .toList()),
                z);
    }

    /** Seven components by Peng–Robinson, with the constants for which the reference values were computed. */
    public static Feed naturalGas() {
        List<Substance> substances = List.of(
                new Substance("nitrogen", 126.192, 3395800, 0.0372),
                new Substance("methane", 190.564, 4599200, 0.01142),
                new Substance("ethane", 305.322, 4872200, 0.099),
                new Substance("propane", 369.89, 4251200, 0.1521),
                new Substance("n-butane", 425.125, 3796000, 0.2008),
                new Substance("n-pentane", 469.7, 3367500, 0.251),
                new Substance("n-hexane", 507.82, 3044100, 0.3003));
        double[] kij = Arrays.copyOf(new double[] {0.03, 0.04, 0.08, 0.08, 0.1, 0.15}, 21);
        return Feed.of(
                Fluid.of(Models.named("pr"), substances, kij), 0.014, 0.943, 0.027, 0.0074, 0.0049, 0.0027, 0.001);
    }
}
