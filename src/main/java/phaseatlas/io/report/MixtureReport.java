package phaseatlas.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import phaseatlas.equilibrium.Classification;
import phaseatlas.equilibrium.State;
import phaseatlas.figure.Captions;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.PairParameter;
import phaseatlas.fluid.Scale;
import phaseatlas.io.Json;
import phaseatlas.io.Numbers;
import phaseatlas.io.options.InteractionOptions;
import phaseatlas.units.Dimension;

/** The parts that every report on a mixture shares. */
public final class MixtureReport {
    /** The headings of {@link #summary}. */
    public static final List<String> COLUMNS = List.of("model", "zeta", "lambda", "xi", "kd", "mean", "variance");

    /** The heading of the column that says whose mole fraction x is. */
    static final String X_OF = "x of";

    /** k_d comes from λ, with a rounding error that would show 0 as 1e-16. */
    private static final double KD_ROUNDING = 1e12;

    private MixtureReport() {}

    /** Writes the model, ζ, λ, ξ, k_d, t-min, whose fraction x is, and any scale. */
    public static void json(JsonGenerator json, Mixture mixture) throws IOException {
        json.writeStringField("model", mixture.model().id());
        json.writeNumberField("zeta", mixture.zeta());
        json.writeNumberField("lambda", mixture.lambda());
        json.writeNumberField("xi", mixture.xi());
        json.writeNumberField("kd", kd(mixture));
        for (PairParameter parameter : mixture.interaction().beyondKij()) {
            json.writeNumberField(field(parameter), mixture.interaction().get(parameter));
        }
        json.writeNumberField("tMin", mixture.tMin());
        json.writeStringField("xOf", xOf(mixture));
        json(json, mixture.scale());
    }

    /** The name in JSON of a parameter beyond k_ij. */
    static String field(PairParameter parameter) {
        return Pattern.compile("-(.)")
                .matcher(parameter.id())
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }

    static void json(JsonGenerator json, Optional<Scale> anyScale) throws IOException {
        Scale scale = anyScale.orElse(null);
        if (scale != null) {
            json.writeObjectFieldStart("scale");
            json.writeNumberField("T", scale.kelvin());
            json.writeNumberField("p", scale.pascal());
            json.writeEndObject();
        }
    }

    /** Writes T, p, x and y. */
    public static void json(JsonGenerator json, State state) throws IOException {
        json.writeNumberField("T", state.temperature());
        json.writeNumberField("p", state.pressure());
        json.writeNumberField("x", state.x());
        json.writeNumberField("y", state.y());
    }

    static void json(JsonGenerator json, Classification classification) throws IOException {
        json.writeStringField("type", classification.type().id());
        json.writeStringField("iupac", classification.iupac());
        Json.strings(json, "suffixes", classification.suffixes());
        Json.strings(json, "pieces", classification.pieces());
        if (classification.withinRange()) {
            json.writeBooleanField("withinRange", true);
        }
    }

    public static List<Object> summary(Mixture mixture) {
        return List.of(
                mixture.model().id(),
                mixture.zeta(),
                mixture.lambda(),
                mixture.xi(),
                kd(mixture),
                mixture.distribution().mean(),
                mixture.distribution().variance());
    }

    /** A few lines that say which mixture this is, whose fraction x is, and what any reduced T and p are reduced by. */
    static String text(Mixture mixture, ReportUnits units) {
        return family(mixture) + "ζ = " + show(mixture.zeta()) + ", λ = " + show(mixture.lambda())
                + (mixture.substances().isEmpty() ? ", k_d = " : ", k_ij = ") + show(kd(mixture))
                + mixture.interaction().beyondKij().stream()
                        .map(parameter -> ", "
                                + InteractionOptions.text(
                                        parameter, mixture.interaction().get(parameter)))
                        .collect(Collectors.joining())
                + "\n"
                + units.legend()
                + "x is the mole fraction of " + xOf(mixture) + "\n";
    }

    /** Whose mole fraction x is. */
    static String xOf(Mixture mixture) {
        return mixture.substances().isEmpty()
                ? "component 2"
                : mixture.substances().get(1).name();
    }

    /** The headings that end every table of states. */
    static List<String> lastHeadings(Mixture mixture) {
        return lastHeadings(mixture.scale());
    }

    static List<String> lastHeadings(Optional<Scale> scale) {
        return scale.isPresent() ? List.of("T (K)", "p (Pa)", X_OF) : List.of(X_OF);
    }

    /** The cells under {@link #lastHeadings}. The scale is the mixture's, which takes time to find. */
    static List<Object> lastCells(Mixture mixture, Optional<Scale> scale, State state) {
        return lastCells(xOf(mixture), scale, state);
    }

    static List<Object> lastCells(String xOf, Optional<Scale> scale, State state) {
        return scale.map(known ->
                        List.<Object>of(state.temperature() * known.kelvin(), state.pressure() * known.pascal(), xOf))
                .orElse(List.of(xOf));
    }

    /** One value of each state, in one cell. */
    static String joined(List<State> states, ToDoubleFunction<State> value) {
        return states.stream().map(state -> show(value.applyAsDouble(state))).collect(Collectors.joining(" "));
    }

    /** A reduced value in K or Pa, or an empty cell. */
    static Object physical(Optional<Scale> anyScale, Dimension dimension, double reduced) {
        return anyScale.<Object>map(scale -> reduced * dimension.critical(scale))
                .orElse("");
    }

    /** The lines that say what a map depends on. */
    static String family(Mixture mixture) {
        StringBuilder text = new StringBuilder(title(mixture.model()));
        if (!mixture.substances().isEmpty()) {
            text.append(", ").append(mixture.substances().get(0).name());
            text.append(" + ").append(mixture.substances().get(1).name());
            text.append(Captions.isHypothetical(mixture) ? " (hypothetical)" : "");
        }
        text.append(", ξ = ").append(show(mixture.xi())).append('\n');
        if (mixture.polydisperse()) {
            Distribution masses = mixture.distribution();
            text.append("Homologue with mean " + show(masses.mean()) + " g/mol and variance " + show(masses.variance())
                    + " g²/mol², " + mixture.stability().id() + " stability test\n");
        }
        return text.toString();
    }

    static String title(EquationOfState model) {
        return model.describesMolecules()
                ? model.title()
                : model.title()
                        + model.parameters().stream()
                                .map(parameter -> ", " + parameter.name() + " = " + show(parameter.value()))
                                .collect(Collectors.joining());
    }

    static String show(double value) {
        return Numbers.show(value, TextTable.DIGITS);
    }

    /** Without the rounding error that λ gives it. */
    static double kd(Mixture mixture) {
        return Math.rint(mixture.kd() * KD_ROUNDING) / KD_ROUNDING + 0.0;
    }
}
