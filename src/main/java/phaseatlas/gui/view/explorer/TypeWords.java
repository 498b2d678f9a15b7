package phaseatlas.gui.view.explorer;

import java.util.ArrayList;
import java.util.List;
import phaseatlas.equilibrium.Classification;
import phaseatlas.equilibrium.DiagramType;

/** What a type means, in plain words and the plots' markup. */
final class TypeWords {
    private TypeWords() {}

    static String iupac(DiagramType type) {
        // The window's font has no raised capitals, and its upright l looks like I.
        return type.iupac().isEmpty()
                ? ""
                : "IUPAC "
                        + type.iupac()
                                .replace("l", "$l$")
                                .replace("ᴾ", "^P")
                                .replace("ᶜ", "^C")
                                .replace("ᶻ", "^Z");
    }

    static String meaning(Classification classification) {
        List<String> sentences = new ArrayList<>(List.of(meaningOfType(classification)));
        classification.suffixes().stream().map(TypeWords::meaningOfSuffix).forEach(sentences::add);
        return String.join(" ", sentences).strip();
    }

    private static String meaningOfType(Classification classification) {
        return switch (classification.type()) {
            case I -> "One critical line joins the two pure critical points, and the liquids mix in all proportions.";
            case II ->
                "One critical line joins the two pure critical points. On cooling the liquid splits in two,"
                        + " along a second critical line that rises to high pressure.";
            case III ->
                "The liquids still do not mix near the lighter component's critical point. The critical line"
                        + " from there stops at an end point, and the one from the heavier component turns away to high pressure.";
            case IV ->
                "The liquid splits twice: on cooling, and again in a short range near the lighter component's"
                        + " critical point, where a three-phase line interrupts the gas–liquid critical line.";
            case V ->
                "A short three-phase line near the lighter component's critical point interrupts the critical"
                        + " line. Below it the liquids mix in all proportions.";
            case VI ->
                "One critical line joins the two pure critical points. The liquid splits only between a lower"
                        + " and an upper temperature: a closed loop, which shrinks away under pressure.";
            case VII ->
                "The critical line is interrupted as in type V. Far colder, the liquid also splits between a"
                        + " lower and an upper temperature: a closed loop, which shrinks away under pressure.";
            case OTHER ->
                "The stable critical lines connect in a way that none of the seven types has: "
                        + String.join(", ", classification.pieces()) + ".";
            case UNKNOWN -> "A line could not be followed to its end, so the type cannot be told.";
        };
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
