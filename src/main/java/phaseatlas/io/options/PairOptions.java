package phaseatlas.io.options;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Substance;
import phaseatlas.fluid.models.SoaveCubic;
import phaseatlas.fluid.saft.Molecule;
import phaseatlas.fluid.saft.PcSaft;
import phaseatlas.fluid.typed.AcentricParameters;
import phaseatlas.io.SaftSubstances;
import phaseatlas.io.SubstanceIndex;

/** Two real substances as named options: by name, by their critical constants, or by their parameters in PC-SAFT. */
public final class PairOptions {
    public static final Option SUBSTANCES = Option.text(
                    "substances", "Two real substances, by name, formula or CAS number.", "substance")
            .times(2);
    static final Option TC = Option.number("tc", "K", "Two critical temperatures, in place of substances.")
            .taking(Option.Kind.TEMPERATURE)
            .times(2);
    static final Option PC = Option.number("pc", "Pa", "Two critical pressures.")
            .taking(Option.Kind.PRESSURE)
            .times(2);
    static final Option OMEGA =
            Option.number("omega", "", "Two acentric factors.", "ω").times(2);
    static final Option NAMES = Option.text("names", "What to call the substances whose constants are given.")
            .times(2);
    static final Option MOVED_TO = Option.number("moved-to", "", "ζ and ξ for a real pair, in place of its own.")
            .times(2);

    static final Option SEGMENTS = Option.number(
                    "segments", "", "For pcsaft: two numbers of segments, in place of substances.")
            .times(2);
    private static final Option SIGMA =
            Option.number("sigma", "Å", "Two diameters of a segment.", "σ").times(2);
    private static final Option EPSILON =
            Option.number("epsilon", "K", "Two dispersion energies ε/k.", "ε").times(2);
    private static final Option DONORS =
            Option.number("donors", "", "Two numbers of donor sites.").times(2);
    private static final Option ACCEPTORS =
            Option.number("acceptors", "", "Two numbers of acceptor sites.").times(2);
    private static final Option EPSILON_AB =
            Option.number("epsilon-ab", "K", "Two association energies.").times(2);
    private static final Option KAPPA_AB =
            Option.number("kappa-ab", "", "Two association volumes.").times(2);

    private static final List<Option> CHAINS = List.of(SEGMENTS, SIGMA, EPSILON);
    private static final List<Option> BONDS = List.of(DONORS, ACCEPTORS, EPSILON_AB, KAPPA_AB);
    private static final List<Option> MOLECULES =
            Stream.concat(CHAINS.stream(), BONDS.stream()).toList();

    /** Those that describe the substances themselves, and so cannot stand beside their names in the table. */
    static final List<Option> CONSTANTS =
            Stream.concat(Stream.of(TC, PC, OMEGA, NAMES), MOLECULES.stream()).toList();

    static final List<Option> ALL = Stream.of(List.of(SUBSTANCES), CONSTANTS, List.of(MOVED_TO))
            .flatMap(List::stream)
            .toList();

    private PairOptions() {}

    /** The model for real substances when none is given. */
    static EquationOfState defaultModel(Options options) {
        return MOLECULES.stream().anyMatch(options::has) ? PcSaft.standard() : SoaveCubic.PENG_ROBINSON;
    }

    /** The pair at k_ij = 0, with the model's parameters set, and moved as far as the options say. */
    static Mixture read(EquationOfState named, Options options) {
        boolean saft = named instanceof PcSaft;
        MOLECULES.stream()
                .filter(option -> !saft && options.has(option))
                .findFirst()
                .ifPresent(option -> {
                    throw new BadInputException(option.name() + " belongs to the model pcsaft, not to " + named.id());
                });
        EquationOfState model = named;
        List<Substance> pair;
        if (options.has(SUBSTANCES)) {
            pair = options.texts(SUBSTANCES).stream()
                    .map(SubstanceIndex.of(named)::named)
                    .toList();
        } else if (saft) {
            PcSaft own = PcSaft.of(molecule(options, 0), molecule(options, 1));
            model = own;
            pair = options.has(TC)
                    ? typed(own, options)
                    : own.molecules().stream().map(SaftSubstances::asModelled).toList();
        } else {
            pair = typed(named, options);
        }
        model = ModelOptions.OWN.adjusted(
                Mixture.of(AcentricParameters.filled(model, pair), pair.get(0), pair.get(1), 0)
                        .model(),
                options);
        Mixture mixture = Mixture.of(model, pair.get(0), pair.get(1), 0);
        double[] moved = options.numbers(MOVED_TO);
        return options.has(MOVED_TO) ? mixture.withZeta(moved[0]).withXi(moved[1]) : mixture;
    }

    /** The constants themselves are kept, so that a saved file does not change when a table does. */
    static Options write(Options options, Mixture mixture) {
        Substance first = mixture.substances().get(0);
        Substance second = mixture.substances().get(1);
        Options pair = options.withParts(NAMES, List.of(first.name(), second.name()))
                .with(TC, first.tc(), second.tc())
                .with(PC, first.pc(), second.pc())
                .with(OMEGA, first.omega(), second.omega());
        if (mixture.model() instanceof PcSaft saft) {
            List<ToDoubleFunction<Molecule>> values = List.of(
                    Molecule::segments,
                    Molecule::sigma,
                    Molecule::epsilon,
                    Molecule::donors,
                    Molecule::acceptors,
                    Molecule::epsilonAb,
                    Molecule::kappaAb);
            for (int i = 0; i < values.size(); i++) {
                pair = pair.with(
                        MOLECULES.get(i),
                        saft.molecules().stream().mapToDouble(values.get(i)).toArray());
            }
        }
        return mixture.liesAtItsSubstances() ? pair : pair.with(MOVED_TO, mixture.zeta(), mixture.xi());
    }

    private static List<Substance> typed(EquationOfState model, Options options) {
        require(
                options,
                model.usesAcentricFactor() ? List.of(TC, PC, OMEGA) : List.of(TC, PC),
                "a real pair needs substances, or two values each of tc, pc and, for pr (the default) and srk, omega");
        return IntStream.range(0, 2)
                .mapToObj(i -> new Substance(
                        name(options, i), value(options, TC, i), value(options, PC, i), value(options, OMEGA, i)))
                .toList();
    }

    private static Molecule molecule(Options options, int i) {
        require(options, CHAINS, "pcsaft needs substances, or two values each of segments, sigma and epsilon");
        if (BONDS.stream().anyMatch(options::has)) {
            require(options, BONDS, "association needs two values each of donors, acceptors, epsilon-ab and kappa-ab");
        }
        return new Molecule(
                name(options, i),
                value(options, SEGMENTS, i),
                value(options, SIGMA, i),
                value(options, EPSILON, i),
                sites(options, DONORS, i),
                sites(options, ACCEPTORS, i),
                value(options, EPSILON_AB, i),
                value(options, KAPPA_AB, i));
    }

    private static int sites(Options options, Option option, int i) {
        double count = value(options, option, i);
        BadInputException.require(count == (int) count, option.name(), count, "a small whole number");
        return (int) count;
    }

    private static double value(Options options, Option option, int i) {
        return options.has(option) ? options.numbers(option)[i] : 0;
    }

    private static String name(Options options, int i) {
        return options.has(NAMES) ? options.texts(NAMES).get(i) : "component " + (i + 1);
    }

    private static void require(Options options, List<Option> needed, String reason) {
        for (Option option : needed) {
            if (!options.has(option)) {
                throw new BadInputException(option.name() + " is missing: " + reason);
            }
        }
    }
}
