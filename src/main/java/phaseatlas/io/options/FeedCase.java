package phaseatlas.io.options;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Feed;
import phaseatlas.fluid.Fluid;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Substance;
import phaseatlas.fluid.saft.Molecule;
import phaseatlas.fluid.saft.PcSaft;
import phaseatlas.io.Names;
import phaseatlas.io.TabulatedKij;
import phaseatlas.numerics.Recent;

/**
 * A feed as the options of a flash or an envelope describe it.
 *
 * @param leading the mixture of its first two components, which has its model and its units
 * @param remarks on how the options were understood
 */
public record FeedCase(Feed feed, Mixture leading, List<String> remarks) {
    /** Those that place a pair on the map, or make its second component a homologue. */
    private static final List<Option> BINARY_ONLY = MixtureOptions.VOCABULARY.options().stream()
            .filter(option -> !option.followsComponents()
                    && !ModelOptions.OWN.all().contains(option)
                    && !option.equals(MixtureOptions.LABEL))
            .toList();

    /** The cases of a list mostly differ in their state alone, and reading a fluid takes longer than a flash. */
    private static final Recent<Options, FluidCase> RECENT = new Recent<>(64);

    private record FluidCase(Fluid fluid, Mixture leading, List<String> remarks) {}

    public static FeedCase read(Options options) {
        Options fluid = options.without(FeedOptions.STATE).without(List.of(MixtureOptions.LABEL));
        // A file may have changed since.
        boolean file = options.text(ModelOptions.OWN.name())
                .filter(ModelOptions::isFile)
                .isPresent();
        FluidCase known = file ? readFluid(fluid) : RECENT.get(fluid, FeedCase::readFluid);
        BareNumbers.requireUnits(options, known.leading);
        int count = known.fluid.size();
        Set<String> remarks = new LinkedHashSet<>(known.remarks);
        remarks.addAll(BareNumbers.remarks(options, known.leading));
        return new FeedCase(
                new Feed(
                        known.fluid,
                        FeedOptions.z(options, count),
                        count == 2 ? Optional.of(known.leading) : Optional.empty()),
                known.leading,
                List.copyOf(remarks));
    }

    private static FluidCase readFluid(Options options) {
        int count = PairOptions.count(options);
        Fluid.requireCount(count);
        Mixture leading = MixtureOptions.read(count == 2 ? options : leadingPair(options, count));
        List<Substance> substances =
                count == 2 ? leading.substances() : PairOptions.substances(leading.model(), options);
        requireDistinct(options.texts(PairOptions.SUBSTANCES), substances);
        Fluid fluid = count == 2 ? leading.fluid() : many(leading.model(), substances, options);
        return new FluidCase(
                options.has(FeedOptions.MOLAR_MASS)
                        ? fluid.withMolarMasses(options.numbers(FeedOptions.MOLAR_MASS))
                        : fluid,
                leading,
                Advice.of(options, leading, substances));
    }

    private static Options leadingPair(Options options, int count) {
        for (Option option : BINARY_ONLY) {
            if (options.has(option)) {
                throw new BadInputException(option.name() + " is for two components, but there are " + count);
            }
        }
        return options.ofFirstTwo().with(MixtureOptions.KD, 0);
    }

    private static Fluid many(EquationOfState model, List<Substance> substances, Options options) {
        List<Molecule> molecules = PairOptions.molecules(model, options);
        if (options.has(ModelOptions.OWN.set()) && model.describesSubstances()) {
            throw new BadInputException(
                    "set moves the parameters of a pair. For more components, give them as lists, such as segments");
        }
        Fluid fluid = molecules.isEmpty() ? Fluid.of(model, substances) : PcSaft.fluidOf(molecules);
        if (!MixtureOptions.looksUpKij(options)) {
            return options.has(MixtureOptions.KD) ? fluid.withKij(options.numbers(MixtureOptions.KD)) : fluid;
        }
        return fluid.withKij(Advice.pairs(substances).stream()
                .mapToDouble(pair -> TabulatedKij.orZero(model, pair.get(0), pair.get(1)))
                .toArray());
    }

    private static void requireDistinct(List<String> typed, List<Substance> substances) {
        for (int i = 0; i < typed.size(); i++) {
            int first = substances.indexOf(substances.get(i));
            if (first < i) {
                throw new BadInputException(substances.get(i).name() + " is given twice, as substance " + (first + 1)
                        + " (" + Names.quote(typed.get(first)) + ") and as substance " + (i + 1) + " ("
                        + Names.quote(typed.get(i)) + "). Give it once, with its whole fraction");
            }
        }
    }
}
