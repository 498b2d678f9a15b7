package phaseatlas.equilibrium.section;

import java.util.List;
import java.util.Random;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.Substance;

/** Mixtures from all over the map, and from its crowded corners more often than chance would have it. */
final class RandomMixtures {
    private static final List<String> HARD_SPHERES = List.of("vdw", "cs", "quartic", "cubic");

    private RandomMixtures() {}

    static Mixture binary(Random random) {
        Mixture plain = Mixture.of(Models.named(HARD_SPHERES.get(random.nextInt(4))), 0, 0);
        return switch (random.nextInt(6)) {
            case 0 -> plain.at(random.nextDouble(-0.9, 0.9), random.nextDouble(-0.8, 0.8));
            case 1 ->
                plain.at(random.nextDouble(-0.9, 0.9), random.nextDouble(-0.5, 0.6))
                        .withXi(random.nextDouble(-0.7, 0.7));
            case 2 -> plain.at(random.nextDouble(0.28, 0.7), random.nextDouble(-0.07, 0.14));
            case 3 -> plain.at(random.nextDouble(0.33, 0.46), random.nextDouble(-0.01, 0.002));
            case 4 -> plain.at(random.nextDouble(-0.1, 0.1), random.nextDouble(0.25, 0.5));
            default ->
                Mixture.of(
                        Models.named(random.nextBoolean() ? "pr" : "srk"),
                        substance(random),
                        substance(random),
                        random.nextDouble(-0.1, 0.2));
        };
    }

    static Mixture homologue(Random random) {
        Mixture plain = Mixture.of(Models.named(HARD_SPHERES.get(random.nextInt(4))), random.nextDouble(-0.5, 0.75), 0);
        return plain.withKd(random.nextDouble(-0.25, 0.2))
                .withXi(random.nextBoolean() ? 0 : random.nextDouble(-0.3, 0.6))
                .withVariance(1500 * Math.pow(random.nextDouble(0.05, 1), 3));
    }

    private static Substance substance(Random random) {
        return new Substance(
                "made up",
                random.nextDouble(120, 720),
                1e6 * Math.pow(15, random.nextDouble()),
                random.nextDouble(0, 0.7));
    }
}
