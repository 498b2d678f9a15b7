package phaseatlas.equilibrium.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import phaseatlas.fluid.Component;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Feed;
import phaseatlas.fluid.Fluid;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.Scale;
import phaseatlas.io.SubstanceIndex;

/** Seeded feeds of 3 to 10 real substances, gases, oils, water and alcohols among them, each with a state. */
public final class RandomFeeds {
    private static final List<String> MODELS = List.of("pr", "srk", "pcsaft");
    private static final List<String> NAMES = List.of(
            "hydrogen",
            "hydrogen sulfide",
            "nitrogen",
            "carbon monoxide",
            "methane",
            "CO2",
            "ethane",
            "propane",
            "n-butane",
            "n-pentane",
            "n-hexane",
            "n-heptane",
            "n-decane",
            "n-hexadecane",
            "n-eicosane",
            "cyclohexane",
            "benzene",
            "toluene",
            "water",
            "methanol",
            "ethanol",
            "1-butanol");

    /** The first so many have no PC-SAFT parameters. */
    private static final int CUBIC_ONLY = 2;

    /** In K and Pa. */
    public record Case(Feed feed, double kelvin, double pascal) {
        public Flash flash() {
            Scale scale = feed.fluid().scale().orElseThrow();
            return Flash.of(feed, kelvin / scale.kelvin(), pascal / scale.pascal());
        }

        /** With the crossings of its isotherm. */
        public Envelope envelope() {
            return Envelope.of(
                    feed,
                    OptionalDouble.of(
                            kelvin / feed.fluid().scale().orElseThrow().kelvin()),
                    OptionalDouble.empty());
        }

        @Override
        public String toString() {
            Fluid fluid = feed.fluid();
            return fluid.model().id() + " "
                    + fluid.components().stream().map(Component::name).toList() + " at " + (float) kelvin + " K, "
                    + (float) pascal + " Pa";
        }
    }

    private RandomFeeds() {}

    public static Case draw(long seed) {
        return draw(seed, MODELS.get((int) (seed % MODELS.size())));
    }

    public static Case draw(long seed, String id) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        EquationOfState model = Models.named(id);
        List<String> names = new ArrayList<>(NAMES.subList(model.usesAcentricFactor() ? 0 : CUBIC_ONLY, NAMES.size()));
        Collections.shuffle(names, random);
        int count = random.nextInt(3, 11);
        double spread = random.nextInt(3) == 0 ? 6 : 1;
        double[] amounts = random.doubles(count)
                .map(part -> Math.pow(part, spread) + 1e-12)
                .toArray();
        double total = DoubleStream.of(amounts).sum();
        double most = random.nextBoolean() ? 0.05 : 0.2;
        Fluid fluid = Fluid.of(
                model,
                names.stream().limit(count).map(SubstanceIndex.of(model)::named).toList(),
                random.doubles(count * (count - 1L) / 2, -0.02, most).toArray());
        return new Case(
                Feed.of(
                        fluid,
                        DoubleStream.of(amounts).map(amount -> amount / total).toArray()),
                random.nextDouble(200, 650),
                Math.pow(10, random.nextDouble(4, 7.7)));
    }
}
