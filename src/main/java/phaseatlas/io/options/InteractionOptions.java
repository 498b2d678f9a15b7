package phaseatlas.io.options;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Fluid;
import phaseatlas.fluid.Interaction;
import phaseatlas.fluid.PairParameter;
import phaseatlas.fluid.Substance;
import phaseatlas.fluid.saft.Molecule;
import phaseatlas.io.Numbers;
import phaseatlas.io.PairRecord;

/** The parameters of pairs as named options, each with one value for every pair. */
public final class InteractionOptions {
    private static final Map<PairParameter, Option> BEYOND_KIJ = new EnumMap<>(Map.of(
            PairParameter.SLOPE, option(PairParameter.SLOPE, "Makes k_ij(T) = kij + kij-slope·(T − 298.15 K)."),
            PairParameter.LIJ, option(PairParameter.LIJ, "For pr and srk: b₁₂ = (1 − lij)(b₁ + b₂)/2."),
            PairParameter.BOND_ENERGY,
                    option(
                            PairParameter.BOND_ENERGY,
                            "For pcsaft: the energy of the unlike bond, in place of the combining rule."),
            PairParameter.BOND_VOLUME, option(PairParameter.BOND_VOLUME, "Its volume, likewise.")));

    static final List<Option> ALL = List.copyOf(BEYOND_KIJ.values());

    private static final int DIGITS = 5;

    private InteractionOptions() {}

    private static Option option(PairParameter parameter, String meaning) {
        return Option.number(parameter.id(), parameter.unit(), meaning).times(Option.ONE_OR_MORE);
    }

    static Option of(PairParameter parameter) {
        return BEYOND_KIJ.getOrDefault(parameter, MixtureOptions.KD);
    }

    /**
     * Those of the pairs 12, 13, …, 23, …: what the options give, and with auto the tables' for the rest. Among many
     * components, a pair without sites takes 0 for its bond.
     *
     * @param molecules none, unless the model has them
     */
    static List<Interaction> read(
            Options options, EquationOfState model, List<Substance> substances, List<Molecule> molecules) {
        int count = Math.max(2, substances.size());
        boolean auto = options.isAuto(MixtureOptions.KD);
        if (auto && substances.isEmpty()) {
            throw new BadInputException("kij = auto looks up a real pair, so it needs substances");
        }
        List<Interaction> pairs = new ArrayList<>(
                auto
                        ? PairRecord.pairs(substances).stream()
                                .map(pair -> PairRecord.orNone(model, pair.get(0), pair.get(1)))
                                .toList()
                        : Collections.nCopies(count * (count - 1) / 2, Interaction.NONE));
        List<List<Molecule>> partners = PairRecord.pairs(molecules);
        for (PairParameter parameter : PairParameter.values()) {
            if (options.has(of(parameter)) && !options.isAuto(of(parameter))) {
                double[] values = options.numbers(of(parameter));
                Fluid.requirePairs(parameter.id(), count, values.length);
                for (int i = 0; i < values.length; i++) {
                    boolean placeholder = parameter.isOfBond()
                            && values[i] == 0
                            && !partners.isEmpty()
                            && !partners.get(i).get(0).canBond(partners.get(i).get(1));
                    pairs.set(i, placeholder ? pairs.get(i) : pairs.get(i).with(parameter, values[i]));
                }
            }
        }
        return pairs;
    }

    /** All but k_ij, which λ stands for. */
    static Options write(Options options, Interaction pair) {
        Options written = options;
        for (PairParameter parameter : pair.beyondKij()) {
            written = written.with(of(parameter), pair.get(parameter));
        }
        return written;
    }

    /** "k_ij = 0.1, l_ij = -0.02". */
    public static String text(Interaction pair) {
        return Stream.concat(Stream.of(PairParameter.KIJ), pair.beyondKij().stream())
                .map(parameter -> text(parameter, pair.get(parameter)))
                .collect(Collectors.joining(", "));
    }

    /** One of those. */
    public static String text(PairParameter parameter, double value) {
        return (parameter.symbol() + " = " + Numbers.show(value, DIGITS) + " " + parameter.unit()).strip();
    }
}
