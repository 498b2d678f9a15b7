package phaseatlas.io.options;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.PairParameter;
import phaseatlas.fluid.Substance;
import phaseatlas.fluid.models.SoaveCubic;
import phaseatlas.fluid.saft.Molecule;
import phaseatlas.fluid.saft.PcSaft;
import phaseatlas.fluid.typed.AcentricParameters;
import phaseatlas.io.PairRecord;
import phaseatlas.io.SaftSubstances;
import phaseatlas.io.SubstanceIndex;

/** Real substances as named options: by name, by their critical constants, or by their parameters in PC-SAFT. */
public final class PairOptions {
    public static final Option SUBSTANCES = Option.text(
                    "substances", "Real substances, by name, formula or CAS number.", "substance")
            .times(Option.EACH);
    static final Option TC = Option.number("tc", "K", "Their critical temperatures, in place of substances.")
            .taking(Option.Kind.TEMPERATURE)
            .times(Option.EACH);
    static final Option PC = Option.number("pc", "Pa", "Their critical pressures.")
            .taking(Option.Kind.PRESSURE)
            .times(Option.EACH);
    static final Option OMEGA =
            Option.number("omega", "", "Their acentric factors.", "ω").times(Option.EACH);
    static final Option NAMES = Option.text("names", "What to call the substances whose constants are given.")
            .times(Option.EACH);
    static final Option MOVED_TO = Option.number("moved-to", "", "ζ and ξ for a real pair, in place of its own.")
            .times(2);

    static final Option SEGMENTS = Option.number(
                    "segments", "", "For pcsaft: the numbers of segments, in place of substances.")
            .times(Option.EACH);
    private static final Option SIGMA =
            Option.number("sigma", "Å", "The diameters of their segments.", "σ").times(Option.EACH);
    private static final Option EPSILON =
            Option.number("epsilon", "K", "Their dispersion energies ε/k.", "ε").times(Option.EACH);
    private static final Option DONORS =
            Option.number("donors", "", "Their numbers of donor sites.").times(Option.EACH);
    private static final Option ACCEPTORS =
            Option.number("acceptors", "", "Their numbers of acceptor sites.").times(Option.EACH);
    private static final Option EPSILON_AB =
            Option.number("epsilon-ab", "K", "Their association energies.").times(Option.EACH);
    private static final Option KAPPA_AB =
            Option.number("kappa-ab", "", "Their association volumes.").times(Option.EACH);

    private static final Option DIPOLE =
            Option.number("dipole", "D", "Their dipole moments.").times(Option.EACH);
    private static final Option QUADRUPOLE =
            Option.number("quadrupole", "DÅ", "Their quadrupole moments.").times(Option.EACH);

    private static final List<Option> CHAINS = List.of(SEGMENTS, SIGMA, EPSILON);
    private static final List<Option> BONDS = List.of(DONORS, ACCEPTORS, EPSILON_AB, KAPPA_AB);
    private static final List<Option> MOLECULES = Stream.of(CHAINS, BONDS, List.of(DIPOLE, QUADRUPOLE))
            .flatMap(List::stream)
            .toList();

    /** Those that describe the substances themselves, and so cannot stand beside their names in the table. */
    static final List<Option> CONSTANTS =
            Stream.concat(Stream.of(TC, PC, OMEGA, NAMES), MOLECULES.stream()).toList();

    static final List<Option> ALL = Stream.of(List.of(SUBSTANCES), CONSTANTS, List.of(MOVED_TO))
            .flatMap(List::stream)
            .toList();

    private PairOptions() {}

    /** The model for real substances when none is given. */
    static EquationOfState defaultModel(Options options) {
        List<PairParameter> asked = Stream.concat(
                        Stream.of(PairParameter.values()).filter(each -> options.has(InteractionOptions.of(each))),
                        FitOptions.read(options).stream())
                .toList();
        if (asked.stream().anyMatch(PairParameter::isOfBond)
                || MOLECULES.stream().anyMatch(options::has)) {
            return PcSaft.standard();
        }
        return !asked.contains(PairParameter.LIJ) && PairRecord.callForPcSaft(options.texts(SUBSTANCES))
                ? PcSaft.standard()
                : SoaveCubic.PENG_ROBINSON;
    }

    /** How many components the options describe. Every list must be that long. */
    static int count(Options options) {
        Option first = null;
        for (Option option : options.given()) {
            if (option.count() == Option.EACH) {
                first = first == null ? option : first;
                if (options.size(option) != options.size(first)) {
                    throw new BadInputException(option.name() + " has " + options.size(option) + " values, but "
                            + first.name() + " has " + options.size(first) + ": give one for each component");
                }
            }
        }
        return first == null ? 2 : options.size(first);
    }

    /** The pair at k_ij = 0, with the model's parameters set, and moved as far as the options say. */
    static Mixture read(EquationOfState named, Options options) {
        List<Molecule> molecules = molecules(named, options);
        List<Substance> pair = substances(named, options);
        EquationOfState model = molecules.isEmpty() ? named : PcSaft.of(molecules.get(0), molecules.get(1));
        model = ModelOptions.OWN.adjusted(
                Mixture.of(AcentricParameters.filled(model, pair), pair.get(0), pair.get(1), 0)
                        .model(),
                options);
        Mixture mixture = Mixture.of(model, pair.get(0), pair.get(1), 0);
        double[] moved = options.numbers(MOVED_TO);
        return options.has(MOVED_TO) ? mixture.withZeta(moved[0]).withXi(moved[1]) : mixture;
    }

    /** All of them, however many. With auto, names mean the sets that the records of their pairs belong to. */
    static List<Substance> substances(EquationOfState model, Options options) {
        if (options.has(SUBSTANCES)) {
            List<Substance> named = options.texts(SUBSTANCES).stream()
                    .map(SubstanceIndex.of(model)::named)
                    .toList();
            return options.isAuto(MixtureOptions.KD) ? PairRecord.bestSets(model, named) : named;
        }
        List<Molecule> molecules = molecules(model, options);
        return molecules.isEmpty() || options.has(TC)
                ? typed(model, options)
                : molecules.stream().map(SaftSubstances::asModelled).toList();
    }

    /** Those that are given by their parameters in PC-SAFT, or none. */
    static List<Molecule> molecules(EquationOfState model, Options options) {
        if (model.describesMolecules()) {
            return options.has(SUBSTANCES)
                    ? List.of()
                    : IntStream.range(0, count(options))
                            .mapToObj(i -> molecule(options, i))
                            .toList();
        }
        for (Option option : MOLECULES) {
            if (options.has(option)) {
                throw new BadInputException(option.name() + " belongs to the model pcsaft, not to " + model.id());
            }
        }
        return List.of();
    }

    /** The constants themselves are kept, so that a saved file does not change when a table does. */
    static Options write(Options options, Mixture mixture) {
        Substance first = mixture.substances().get(0);
        Substance second = mixture.substances().get(1);
        Options pair = options.withParts(NAMES, List.of(first.name(), second.name()))
                .with(TC, first.tc(), second.tc())
                .with(PC, first.pc(), second.pc())
                .with(OMEGA, first.omega(), second.omega());
        if (mixture.model().describesMolecules()) {
            List<ToDoubleFunction<Molecule>> values = List.of(
                    Molecule::segments,
                    Molecule::sigma,
                    Molecule::epsilon,
                    Molecule::donors,
                    Molecule::acceptors,
                    Molecule::epsilonAb,
                    Molecule::kappaAb,
                    Molecule::dipole,
                    Molecule::quadrupole);
            for (int i = 0; i < values.size(); i++) {
                double[] both = mixture.model().molecules().stream()
                        .mapToDouble(values.get(i))
                        .toArray();
                boolean needless = i >= CHAINS.size() + BONDS.size() && both[0] + both[1] == 0;
                pair = needless ? pair : pair.with(MOLECULES.get(i), both);
            }
        }
        return mixture.liesAtItsSubstances() ? pair : pair.with(MOVED_TO, mixture.zeta(), mixture.xi());
    }

    private static List<Substance> typed(EquationOfState model, Options options) {
        require(
                options,
                model.usesAcentricFactor() ? List.of(TC, PC, OMEGA) : List.of(TC, PC),
                "real substances need substances, or for each a value of tc, pc and, for pr (the default) and srk, omega");
        return IntStream.range(0, count(options))
                .mapToObj(i -> new Substance(
                        name(options, i), value(options, TC, i), value(options, PC, i), value(options, OMEGA, i)))
                .toList();
    }

    private static Molecule molecule(Options options, int i) {
        require(options, CHAINS, "pcsaft needs substances, or for each a value of segments, sigma and epsilon");
        if (BONDS.stream().anyMatch(options::has)) {
            require(
                    options,
                    BONDS,
                    "association needs for each substance a value of donors, acceptors, epsilon-ab and kappa-ab");
        }
        return new Molecule(
                name(options, i),
                value(options, SEGMENTS, i),
                value(options, SIGMA, i),
                value(options, EPSILON, i),
                sites(options, DONORS, i),
                sites(options, ACCEPTORS, i),
                value(options, EPSILON_AB, i),
                value(options, KAPPA_AB, i),
                value(options, DIPOLE, i),
                value(options, QUADRUPOLE, i));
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
