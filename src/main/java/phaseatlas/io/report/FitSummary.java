package phaseatlas.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import phaseatlas.data.Deviations;
import phaseatlas.data.Deviations.Mean;
import phaseatlas.data.Deviations.Quantity;
import phaseatlas.data.FittedPair;
import phaseatlas.data.FittedParameter;
import phaseatlas.fluid.PairParameter;
import phaseatlas.fluid.Substance;
import phaseatlas.io.Json;
import phaseatlas.io.Numbers;

/** What a paper reports of a fit: the parameters with their errors and correlations, and the mean deviations. */
public final class FitSummary {
    private static final int DIGITS = 3;

    private FitSummary() {}

    /** The fields "parameters" and "deviations". */
    public static void json(JsonGenerator json, FittedPair fit) throws IOException {
        Json.array(json, "parameters", fit.estimates(), estimate -> {
            json.writeStringField("name", estimate.parameter().id());
            json.writeNumberField("value", fit.mixture().interaction().get(estimate.parameter()));
            Json.numberOrNull(json, "error", estimate.error());
            json.writeObjectFieldStart("correlations");
            for (Map.Entry<PairParameter, Double> other : new TreeMap<>(estimate.correlations()).entrySet()) {
                json.writeNumberField(other.getKey().id(), other.getValue());
            }
            json.writeEndObject();
        });
        Json.array(json, "deviations", fit.deviations(), set -> {
            json.writeStringField("set", set.set());
            json.writeNumberField("n", set.count());
            means(json, set, Mean::absolute);
            json.writeObjectFieldStart("bias");
            means(json, set, Mean::bias);
            json.writeEndObject();
        });
    }

    /** Starts with a blank line. */
    public static String text(FittedPair fit) {
        return (fit.estimates().isEmpty() ? "" : "\n")
                + fit.estimates().stream()
                        .map(estimate -> "Fitted " + text(fit, estimate) + "\n")
                        .collect(Collectors.joining())
                + TextTable.of(correlations(fit)).titled("Correlations")
                + TextTable.of(deviations(fit))
                        .titled("Mean absolute deviation (AAD) and bias, of model less measured");
    }

    /** The same with tabs between the cells, for a spreadsheet or a word processor. */
    public static String tabbed(FittedPair fit) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of(
                fit.mixture().substances().stream().map(Substance::name).collect(Collectors.joining(" + ")),
                fit.mixture().model().title(),
                fit.source())));
        rows.add(List.of("parameter", "value", "standard error"));
        for (FittedParameter estimate : fit.estimates()) {
            PairParameter parameter = estimate.parameter();
            rows.add(List.of(
                    parameter.symbol() + unit(parameter.unit()),
                    Numbers.show(fit.mixture().interaction().get(parameter), 5),
                    show(estimate.error(), 2)));
        }
        for (List<List<String>> table : List.of(correlations(fit), deviations(fit))) {
            if (table.size() > 1) {
                rows.add(List.of());
                rows.addAll(table);
            }
        }
        rows.add(List.of());
        rows.add(List.of(whoseFractions(fit)));
        return rows.stream().map(row -> String.join("\t", row) + "\n").collect(Collectors.joining());
    }

    /** A sentence without a full stop. */
    public static String whoseFractions(FittedPair fit) {
        return "x and y are mole fractions of " + MixtureReport.xOf(fit.mixture());
    }

    /** The headings, and a row for each set. A quantity that no set has is left out. */
    public static List<List<String>> deviations(FittedPair fit) {
        List<Quantity> quantities = Stream.of(Quantity.values())
                .filter(quantity ->
                        fit.deviations().stream().anyMatch(set -> set.means().containsKey(quantity)))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of("set", "n"),
                        quantities.stream()
                                .flatMap(each -> Stream.of("AAD ", "bias ")
                                        .map(mean -> mean + each.symbol() + unit(each.unit()))))
                .toList());
        for (Deviations set : fit.deviations()) {
            Stream<String> means = quantities.stream()
                    .map(each -> set.means().getOrDefault(each, new Mean(Double.NaN, Double.NaN)))
                    .flatMap(mean -> Stream.of(show(mean.absolute(), DIGITS), show(mean.bias(), DIGITS)));
            rows.add(Stream.concat(Stream.of(set.set(), String.valueOf(set.count())), means)
                    .toList());
        }
        return rows;
    }

    /** The headings, and a row for each parameter that has any. */
    public static List<List<String>> correlations(FittedPair fit) {
        List<FittedParameter> related = fit.estimates().stream()
                .filter(estimate -> !estimate.correlations().isEmpty())
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of("correlation"),
                        related.stream().map(estimate -> estimate.parameter().symbol()))
                .toList());
        for (FittedParameter row : related) {
            rows.add(Stream.concat(
                            Stream.of(row.parameter().symbol()),
                            related.stream()
                                    .map(column -> String.format(
                                            Locale.ROOT,
                                            "%.3f",
                                            row.correlations().getOrDefault(column.parameter(), 1.0))))
                    .toList());
        }
        return rows;
    }

    private static String text(FittedPair fit, FittedParameter estimate) {
        PairParameter parameter = estimate.parameter();
        return (parameter.symbol() + " = "
                        + Numbers.show(fit.mixture().interaction().get(parameter), 5)
                        + (Double.isFinite(estimate.error()) ? " ± " + Numbers.show(estimate.error(), 2) : "") + " "
                        + parameter.unit())
                .strip();
    }

    private static void means(JsonGenerator json, Deviations set, ToDoubleFunction<Mean> which) throws IOException {
        for (Map.Entry<Quantity, Mean> mean : new TreeMap<>(set.means()).entrySet()) {
            json.writeNumberField(mean.getKey().id(), which.applyAsDouble(mean.getValue()));
        }
    }

    private static String unit(String unit) {
        return unit.isEmpty() ? "" : " (" + unit + ")";
    }

    private static String show(double value, int digits) {
        return Double.isFinite(value) ? Numbers.show(value, digits) : "";
    }
}
