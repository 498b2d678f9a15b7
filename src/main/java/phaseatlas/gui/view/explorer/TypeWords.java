package phaseatlas.gui.view.explorer;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import phaseatlas.atlas.BoundaryKind;
import phaseatlas.atlas.Region;
import phaseatlas.equilibrium.Classification;
import phaseatlas.figure.Captions;
import phaseatlas.fluid.Mixture;
import phaseatlas.io.manual.Glossary;

/** What a type means, in plain words and the plots' markup. */
final class TypeWords {
    private TypeWords() {}

    /** Beside the title, which is the IUPAC name itself where there is no other. */
    static String iupac(Classification classification) {
        return switch (classification.type()) {
            case UNKNOWN -> "";
            case OTHER -> "IUPAC; outside types I–VII";
            default -> "IUPAC " + Captions.iupac(classification);
        };
    }

    /** The one sentence that tells the type. */
    static String meaning(Classification classification, Mixture mixture) {
        return switch (classification.type()) {
            case OTHER ->
                classification.pieces().isEmpty()
                        ? "There is no stable critical line that counts for a type."
                        : ofHomologue(classification.inWords(), mixture);
            case UNKNOWN -> "A line could not be followed to its end, so the type cannot be told.";
            default -> Glossary.meaning("Type " + classification.type().id()).orElseThrow();
        };
    }

    /** A sentence for each letter after the type. */
    static List<String> suffixes(Classification classification) {
        return classification.suffixes().stream()
                .map(TypeWords::meaningOfSuffix)
                .filter(words -> !words.isEmpty())
                .toList();
    }

    static String ofRegion(Region region, Mixture mixture) {
        Classification type = region.classification();
        return Stream.of(
                        List.of(Captions.type(type) + ".", meaning(type, mixture)),
                        suffixes(type),
                        region.artefact() ? List.of(Glossary.meaning("artefact").orElseThrow()) : List.<String>of())
                .flatMap(List::stream)
                .collect(Collectors.joining(" "));
    }

    /** What changes across a line of the map. A homologue's three phases fill a region, not a line. */
    static String meaning(BoundaryKind kind, Mixture mixture) {
        return ofHomologue(kind.meaning(), mixture);
    }

    private static String ofHomologue(String words, Mixture mixture) {
        return mixture.polydisperse() ? words.replace("three-phase line", "three-phase region") : words;
    }

    private static String meaningOfSuffix(String suffix) {
        return switch (suffix) {
            case "m" -> "The line from the heavier component passes a pressure maximum and a minimum (m).";
            case "A" -> "There is an azeotrope (A).";
            case "H" -> "Two liquids boil together at a higher pressure than either pure one (H).";
            case "*" -> "The end points are paired otherwise than in type IV (*).";
            default -> "";
        };
    }
}
