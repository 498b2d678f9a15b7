package phaseatlas.equilibrium.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.Scale;
import phaseatlas.fluid.Substance;
import phaseatlas.io.SubstanceIndex;

/** Flashes feeds inside the tie lines of a real pair's section, each of which must split into that tie line. */
public final class TieLineFeeds {
    private static final List<String> MODELS = List.of("pr", "srk", "pcsaft");
    private static final List<String> GASES =
            List.of("hydrogen", "helium", "nitrogen", "argon", "carbon monoxide", "methane", "ethane", "CO2");
    private static final List<String> LIQUIDS = List.of(
            "propane",
            "n-butane",
            "n-hexane",
            "n-decane",
            "n-hexadecane",
            "n-eicosane",
            "cyclohexane",
            "toluene",
            "naphthalene",
            "methanol",
            "ethanol",
            "1-octanol",
            "water");

    /** The section knows T and p to ten digits or so, which does not fix a narrower tie line. */
    private static final double NARROW = 1e-4;

    /** The feeds that got no answer, with a warning, and those that got another answer with none. */
    public record Outcome(int feeds, List<String> failures, List<String> misses) {}

    private TieLineFeeds() {}

    public static Outcome of(long seed, int mostFeeds) {
        SplittableRandom random = new SplittableRandom(seed);
        Mixture mixture = pair(random);
        Scale scale = mixture.scale().orElseThrow();
        double second = mixture.substances().get(1).tc() / scale.kelvin();
        Section section = random.nextInt(3) > 0
                ? Section.atTemperature(mixture, Math.max(1, second) * random.nextDouble(0.35, 1), false)
                : Section.atPressure(mixture, Math.pow(10, random.nextDouble(4, 8.2)) / scale.pascal(), false);
        List<TieLine> lines = section.regions().stream()
                .flatMap(region -> region.tieLines().stream()
                        .skip(1)
                        .limit(Math.max(0, region.tieLines().size() - 2)))
                .filter(line -> line.second().x() - line.first().x() > NARROW && line.pressure() > 1e-100)
                .toList();
        int feeds = section.warnings().isEmpty() ? Math.min(mostFeeds, 2 * lines.size()) : 0;
        List<String> failures = new ArrayList<>();
        List<String> misses = new ArrayList<>();
        for (int i = 0; i < feeds; i++) {
            TieLine line = lines.get(random.nextInt(lines.size()));
            double width = line.second().x() - line.first().x();
            double inside = random.nextBoolean() ? random.nextDouble(0.5) : Math.pow(10, -random.nextDouble(1, 3));
            double x = line.first().x() + width * (random.nextBoolean() ? inside : 1 - inside);
            Flash flash = Flash.of(mixture, line.temperature(), line.pressure(), x);
            double[] xs = flash.phases().stream()
                    .mapToDouble(part -> part.state().x())
                    .sorted()
                    .toArray();
            if (!(xs.length == 2
                    && Math.abs(xs[0] - line.first().x())
                                    + Math.abs(xs[1] - line.second().x())
                            < 1e-3 * width)) {
                (flash.warnings().isEmpty() ? misses : failures)
                        .add(String.format(
                                Locale.ROOT,
                                "seed %d, %s %s, k_ij %.3f, %.6g K, %.6g Pa: x = %.6g gives %s for [%.6g, %.6g]",
                                seed,
                                mixture.model().id(),
                                mixture.substances().stream()
                                        .map(Substance::name)
                                        .toList(),
                                mixture.kd(),
                                line.temperature() * scale.kelvin(),
                                line.pressure() * scale.pascal(),
                                x,
                                Arrays.toString(xs),
                                line.first().x(),
                                line.second().x()));
            }
        }
        return new Outcome(feeds, failures, misses);
    }

    /** Mostly a gas with a liquid, in either order. */
    static Mixture pair(SplittableRandom random) {
        EquationOfState model = Models.named(pick(random, MODELS));
        List<String> gases = model.usesAcentricFactor() ? GASES : GASES.subList(2, GASES.size());
        String light = pick(random, random.nextInt(5) == 0 ? LIQUIDS : gases);
        String heavy = pick(
                random, LIQUIDS.stream().filter(name -> !name.equals(light)).toList());
        List<Substance> pair =
                Stream.of(light, heavy).map(SubstanceIndex.of(model)::named).toList();
        int first = random.nextInt(2);
        return Mixture.of(
                model, pair.get(first), pair.get(1 - first), random.nextBoolean() ? 0 : random.nextDouble(-0.05, 0.2));
    }

    private static String pick(SplittableRandom random, List<String> names) {
        return names.get(random.nextInt(names.size()));
    }
}
