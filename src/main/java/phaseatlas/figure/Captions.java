package phaseatlas.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import phaseatlas.equilibrium.Classification;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.PairParameter;
import phaseatlas.fluid.Substance;
import phaseatlas.fluid.saft.Molecule;
import phaseatlas.fluid.saft.Provenance;
import phaseatlas.fluid.saft.SaftTable;
import phaseatlas.fluid.typed.AcentricParameters;
import phaseatlas.plot.Markup;
import phaseatlas.plot.Numerals;

/** Mixtures in a few words, in the markup of {@link Markup}. */
public final class Captions {

    private static final int DIGITS = 5;

    /** What writing a mixture to a file and reading it back may change. */
    private static final double ROUNDING = 1e-9;

    /** A smaller ξ is the rounding of a published parameter, and changes nothing that a plot can show. */
    private static final double LEAST_XI = 1e-4;

    private Captions() {}

    /** What decides the map: the model, the sizes and the homologue. */
    public static String family(Mixture mixture) {
        return family(mixture, List.of());
    }

    /** The same, told apart from the other models in one figure. */
    public static String family(Mixture mixture, List<EquationOfState> others) {
        List<String> parts = new ArrayList<>(List.of(EquationNames.among(mixture.model(), others)));
        if (Math.abs(mixture.xi()) >= LEAST_XI) {
            parts.add("ξ = " + Numerals.significant(mixture.xi(), 3));
        }
        parts.addAll(homologue(mixture));
        if (isItsSubstances(mixture)) {
            parts.add("as for " + pair(mixture));
        }
        if (mixture.model().describesMolecules()) {
            parts.add("with only $ε$_2 and $ε$_{12} varied");
        }
        return String.join(", ", parts);
    }

    /** "methane + ethane", or nothing for model fluids. */
    public static String pair(Mixture mixture) {
        return mixture.substances().stream()
                .map(substance -> Markup.literal(substance.name()))
                .collect(Collectors.joining(" + "));
    }

    /** The one in place 0 or 1, without the mark of its PC-SAFT set, which a printed axis has no use for. */
    static String substance(Mixture mixture, int place) {
        Substance own = mixture.substances().get(place);
        boolean marked = SaftTable.MARKS.stream().anyMatch(own.name()::endsWith)
                && !own.plainName().equals(mixture.substances().get(1 - place).plainName());
        return Markup.literal(marked ? own.plainName() : own.name());
    }

    /** The symbol x, with the component whose mole fraction it is. */
    public static String fraction(Mixture mixture) {
        return fraction(mixture, 1);
    }

    /** The same for the component in place 0 or 1. */
    public static String fraction(Mixture mixture, int place) {
        return isItsSubstances(mixture) ? "$x$(" + substance(mixture, place) + ")" : "$x$_" + (place + 1);
    }

    /** What tells this mixture from others of the same model. */
    public static String mixture(Mixture mixture) {
        List<String> parts = new ArrayList<>();
        if (!isItsSubstances(mixture)) {
            parts.add("ζ = " + Numerals.significant(mixture.zeta(), DIGITS));
            parts.add("λ = " + Numerals.significant(mixture.lambda(), DIGITS));
            if (Math.abs(mixture.xi()) >= LEAST_XI) {
                parts.add("ξ = " + Numerals.significant(mixture.xi(), 3));
            }
            parts.addAll(moved(mixture));
        } else {
            parts.add(pair(mixture));
            parts.add(kij(mixture));
        }
        parts.addAll(homologue(mixture));
        return String.join(", ", parts) + (isHypothetical(mixture) ? " (hypothetical)" : "");
    }

    /** k_ij, and whatever else of the pair departs from the combining rules. */
    public static String kij(Mixture mixture) {
        return Stream.concat(Stream.of(PairParameter.KIJ), mixture.interaction().beyondKij().stream())
                .map(parameter -> value(parameter, mixture, Double.NaN))
                .collect(Collectors.joining(", "));
    }

    /** "k_ij = 0.11 ± 0.002", without an error that is NaN or beyond the digits shown. */
    public static String value(PairParameter parameter, Mixture mixture, double error) {
        double value = mixture.interaction().get(parameter);
        double rounded = parameter == PairParameter.KIJ ? Math.rint(value / ROUNDING) * ROUNDING : value;
        return symbol(parameter) + " = " + Numerals.significant(rounded, 4)
                + (error > 1e-5 * Math.abs(value) ? " ± " + Numerals.significant(error, 2) : "")
                + (parameter.unit().isEmpty() ? "" : "\u00A0" + unit(parameter));
    }

    public static String symbol(PairParameter parameter) {
        return switch (parameter) {
            case KIJ -> "$k$_{ij}";
            case SLOPE -> "d$k$_{ij}/d$T$";
            case LIJ -> "$l$_{ij}";
            case BOND_ENERGY -> "$ε$_{ij}^{AB}";
            case BOND_VOLUME -> "$κ$_{ij}^{AB}";
        };
    }

    public static String unit(PairParameter parameter) {
        return parameter.unit().replace("1/K", "K^{−1}");
    }

    /** "Type VII", or what stands in for a type. */
    public static String type(Classification classification) {
        String name = switch (classification.type()) {
            case UNKNOWN -> "Type unknown";
            case OTHER -> "Class " + iupac(classification);
            default -> "Type " + classification.label();
        };
        return classification.withinRange() ? name + " (within range)" : name;
    }

    /** The IUPAC name. The window's font has no raised capitals, and its upright l looks like I. */
    public static String iupac(Classification classification) {
        return classification
                .iupac()
                .replace("l", "$l$")
                .replace("ᴾ", "^P")
                .replace("ᶜ", "^C")
                .replace("ᶻ", "^Z");
    }

    /** Whether the mixture began as a real pair, and is that pair no longer. */
    public static boolean isHypothetical(Mixture mixture) {
        return !mixture.substances().isEmpty() && !isItsSubstances(mixture);
    }

    /** Whether the mixture is a real pair: not moved away from it along ζ or ξ or by a molecular parameter, nor made a homologue. */
    public static boolean isItsSubstances(Mixture mixture) {
        return mixture.liesAtItsSubstances()
                && !mixture.polydisperse()
                && moved(mixture).isEmpty();
    }

    /** Whether the component in place 0 or 1 of a real pair is still the substance that it is named after. */
    public static boolean isItself(Mixture mixture, int place) {
        if (mixture.model().describesMolecules()) {
            return Provenance.of(mixture.model().molecules().get(place)) != Provenance.MOVED
                    && (place == 0 || mixture.liesAtItsSubstances());
        }
        return AcentricParameters.departure(mixture, place).isEmpty()
                && (place == 0 || (mixture.liesAtItsSubstances() && !mixture.polydisperse()));
    }

    /** The parameters that sliders have taken away from the table's, each as "m₂ = 5". */
    public static List<String> moved(Mixture mixture) {
        List<String> moved = new ArrayList<>();
        List<Molecule> molecules = mixture.model().molecules();
        for (int i = 1; i <= molecules.size(); i++) {
            Molecule own = molecules.get(i - 1);
            Molecule usual = Provenance.unmoved(own);
            if (own.segments() != usual.segments()) {
                moved.add("$m$_" + i + " = " + Numerals.significant(own.segments(), 4));
            }
            if (own.epsilonAb() != usual.epsilonAb()) {
                moved.add("$ε$_" + i + "^{AB} = " + Numerals.significant(own.epsilonAb(), 4) + " K");
            }
        }
        for (int place = 0; place < 2; place++) {
            String symbol = "$ω$_" + (place + 1);
            AcentricParameters.departure(mixture, place)
                    .ifPresent(omega -> moved.add(symbol + " = " + Numerals.significant(omega, 4)));
        }
        return moved;
    }

    static String diagram(Diagram diagram) {
        return type(diagram.classification()) + ": " + model(diagram.mixture().model()) + ", "
                + mixture(diagram.mixture());
    }

    /** The model's name, with its parameters unless they are the usual ones. */
    public static String model(EquationOfState model) {
        if (EquationNames.isTyped(model)) {
            return EquationNames.of(model);
        }
        String name = Markup.literal(model.title().replaceFirst(" \\(.*\\)", ""));
        if (model.describesMolecules()) {
            return isTabulated(model) ? name : name + " (own parameters)";
        }
        return Models.all().contains(model) || model.parameters().isEmpty()
                ? name
                : model.parameters().stream()
                        .map(own -> "$" + Markup.literal(own.name()) + "$ = " + Numerals.significant(own.value(), 4))
                        .collect(Collectors.joining(", ", name + " (", ")"));
    }

    private static boolean isTabulated(EquationOfState model) {
        try {
            List<Substance> pair = model.substances();
            return Models.named(model.id()).forPair(pair.get(0), pair.get(1)).equals(model);
        } catch (BadInputException notInTheTable) {
            return false;
        }
    }

    private static List<String> homologue(Mixture mixture) {
        Distribution distribution = mixture.distribution();
        return mixture.polydisperse()
                ? List.of(
                        "$M̄$ = " + Numerals.significant(distribution.mean(), 4),
                        "variance " + Numerals.significant(distribution.variance(), 4))
                : List.of();
    }
}
