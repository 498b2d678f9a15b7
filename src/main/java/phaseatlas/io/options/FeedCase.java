package phaseatlas.io.options;

import java.util.ArrayList;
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
import phaseatlas.fluid.saft.SaftTable;
import phaseatlas.io.Names;
import phaseatlas.io.Unmodelled;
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

    private static FluidCase readFluid(Options given) {
        int count = PairOptions.count(given);
        Fluid.requireCount(count);
        FluidCase read = count == 2 ? pair(given) : many(given, count);
        return given.has(FeedOptions.MOLAR_MASS)
                ? new FluidCase(
                        read.fluid.withMolarMasses(given.numbers(FeedOptions.MOLAR_MASS)), read.leading, read.remarks)
                : read;
    }

    private static FluidCase pair(Options given) {
        Mixture mixture = MixtureOptions.read(given);
        requireDistinct(given.texts(PairOptions.SUBSTANCES), mixture.substances());
        return new FluidCase(mixture.fluid(), mixture, Advice.of(given, mixture));
    }

    private static FluidCase many(Options given, int count) {
        for (Option option : BINARY_ONLY) {
            if (given.has(option)) {
                throw new BadInputException(option.name() + " is for two components, but there are " + count);
            }
        }
        Options options = MixtureOptions.withDefaults(given);
        Options plain = options.without(InteractionOptions.ALL).with(MixtureOptions.KD, 0);
        EquationOfState named = MixtureOptions.read(plain.ofFirstTwo()).model();
        List<Substance> substances = PairOptions.substances(named, options);
        requireDistinct(options.texts(PairOptions.SUBSTANCES), substances);
        if (options.has(ModelOptions.OWN.set()) && named.describesSubstances()) {
            throw new BadInputException(
                    "set moves the parameters of a pair. For more components, give them as lists, such as segments");
        }
        List<Molecule> molecules = PairOptions.molecules(named, options);
        if (options.has(PairOptions.SUBSTANCES) && named.describesMolecules()) {
            plain = plain.withParts(
                    PairOptions.SUBSTANCES,
                    substances.stream().map(Substance::name).toList());
            molecules = substances.stream()
                    .map(each -> SaftTable.named(each.name()))
                    .toList();
        }
        Mixture leading = MixtureOptions.read(plain.ofFirstTwo());
        Fluid fluid = (molecules.isEmpty() ? Fluid.of(named, substances) : PcSaft.fluidOf(molecules))
                .withInteractions(InteractionOptions.read(options, named, substances, molecules));
        List<String> remarks = new ArrayList<>(Advice.ofMany(given, leading, substances));
        remarks.addAll(Unmodelled.of(molecules, fluid.interactions()));
        return new FluidCase(fluid, leading, remarks);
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
