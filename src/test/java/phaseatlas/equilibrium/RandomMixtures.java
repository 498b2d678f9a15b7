package phaseatlas.equilibrium;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import phaseatlas.fluid.Cubic;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.StabilityTest;
import phaseatlas.fluid.Substance;
import phaseatlas.fluid.saft.Molecule;
import phaseatlas.fluid.saft.PcSaft;
import phaseatlas.fluid.saft.SaftTable;

/** Seeded mixtures over every model and the sliders' full ranges, with the edges well represented. */
public final class RandomMixtures {
    private static final int COMMON = 96;

    private RandomMixtures() {}

    public static Mixture draw(long seed) {
        return draw(seed, Models.all());
    }

    public static Mixture draw(long seed, List<EquationOfState> models) {
        SplittableRandom random = new SplittableRandom(seed);
        EquationOfState model = models.get(random.nextInt(models.size()));
        if (model instanceof PcSaft) {
            return saftPair(random);
        }
        if (model instanceof Cubic && random.nextBoolean()) {
            model = new Cubic(random.nextDouble(Cubic.MIN_POLE, Cubic.MAX_POLE));
        }
        Mixture mixture = place(
                model.usesAcentricFactor()
                        ? Mixture.of(model, substance(random), substance(random), 0)
                        : Mixture.of(model, 0, 0),
                random);
        if (!model.allowsUnequalSizes()) {
            return mixture;
        }
        mixture = mixture.withXi(random.nextBoolean() ? 0 : random.nextDouble(-0.9, 0.9) * random.nextDouble());
        return !model.allowsHomologue() || random.nextInt(3) > 0 ? mixture : homologue(mixture, random);
    }

    /** Those whose lines are hardest to find: unequal sizes or a homologue, and mostly of true hard spheres. */
    public static Mixture uneven(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        while (true) {
            Mixture mixture = draw(random.nextLong());
            boolean spheres =
                    List.of("cs", "quartic", "cubic").contains(mixture.model().id());
            if ((mixture.xi() != 0 || mixture.polydisperse()) && (spheres || random.nextInt(8) == 0)) {
                return mixture;
            }
        }
    }

    /** The model, ζ, λ and ξ, then the acentric factors or the mean, variance and stability test. */
    public static String describe(Mixture mixture) {
        Distribution mass = mixture.distribution();
        EquationOfState model = mixture.model();
        String name = model instanceof Cubic cubic
                ? "cubic:" + cubic.pole()
                : model instanceof PcSaft ? model.toString() : model.id();
        String rest = mixture.polydisperse()
                ? "," + mass.mean() + "," + mass.variance() + ","
                        + mixture.stability().id()
                : model.usesAcentricFactor() ? " ω " + mixture.omega(1) + "," + mixture.omega(2) : "";
        return name + "@" + mixture.zeta() + "," + mixture.lambda() + "," + mixture.xi() + rest;
    }

    /** A pair like those that are drawn, for a test of one that once failed. Move it to its place on the map. */
    public static Mixture acentric(String model, double omega1, double omega2) {
        return Mixture.of(Models.named(model), substance(omega1), substance(omega2), 0);
    }

    /** Two substances from the table of PC-SAFT, half of them from the small and light ones of Gross and Sadowski. */
    public static Mixture saftPair(SplittableRandom random) {
        List<SaftTable.Entry> table = SaftTable.all();
        Supplier<Molecule> any = () -> table.get(random.nextInt(random.nextBoolean() ? COMMON : table.size()))
                .molecule();
        PcSaft model = PcSaft.of(any.get(), any.get());
        return Mixture.of(model, model.zeta(), 0).withKd(random.nextBoolean() ? 0 : random.nextDouble(-0.1, 0.15));
    }

    private static Mixture place(Mixture mixture, SplittableRandom random) {
        double zeta = random.nextDouble(-0.99, 0.99);
        double lambda = random.nextDouble(-1, 1);
        return switch (random.nextInt(20)) {
            case 0 -> mixture.at(0, lambda);
            case 1 -> mixture.at(zeta, 0);
            case 2 -> random.nextInt(10) == 0 ? mixture.at(0, 0) : mixture.at(zeta, Math.copySign(zeta, lambda));
            case 3 -> mixture.at(zeta, Math.copySign(Math.pow(10, -random.nextDouble(2, 6)), lambda));
            case 4 -> mixture.at(zeta / 10, 0.4 + 0.15 * lambda);
            case 5, 6, 7 -> mixture.at(0.5 + 0.3 * zeta, 0.04 + 0.11 * lambda);
            default -> mixture.at(zeta, lambda);
        };
    }

    private static Mixture homologue(Mixture mixture, SplittableRandom random) {
        Distribution narrow = Distribution.DEFAULT.withMean(random.nextDouble(20, 196));
        double part = switch (random.nextInt(10)) {
            case 0 -> Math.pow(10, -random.nextDouble(3, 12));
            case 1 -> 1 - Math.pow(10, -random.nextDouble(1, 6));
            case 2, 3, 4 -> random.nextDouble();
            default -> 0.15 * random.nextDouble();
        };
        return mixture.withDistribution(narrow.withVariance(part * narrow.varianceLimit()))
                .withStability(random.nextInt(4) == 0 ? StabilityTest.SAME_DISTRIBUTION : StabilityTest.EXACT);
    }

    private static Substance substance(SplittableRandom random) {
        return substance(random.nextDouble(0, 0.9) * random.nextDouble());
    }

    /** Only the acentric factor matters, since the marker is moved afterwards. */
    private static Substance substance(double omega) {
        return new Substance("random", 300, 4e6, omega);
    }
}
