package phaseatlas.io.workspace;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import phaseatlas.data.Deviations;
import phaseatlas.data.FittedPair;
import phaseatlas.data.FittedParameter;
import phaseatlas.data.MassSpectrum;
import phaseatlas.data.MassSpectrum.Bin;
import phaseatlas.data.Measurement;
import phaseatlas.figure.Measured;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.PairParameter;
import phaseatlas.io.Json;
import phaseatlas.io.Names;
import phaseatlas.io.Numbers;
import phaseatlas.io.options.FitOptions;
import phaseatlas.io.options.MixtureOptions;
import phaseatlas.io.report.FitSummary;

/** Measured points, their fits and a measured distribution, as a workspace holds them: in K, Pa, mole fractions and g/mol. */
final class MeasuredJson {
    private static final List<String> POINT = List.of("kelvin", "pascal", "x", "y", "x-second");
    private static final List<String> MOMENTS = List.of("mean", "variance", "lightest", "heaviest");

    private MeasuredJson() {}

    static void write(JsonGenerator json, String name, Measured measured) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeStringField("source", measured.source());
        Json.array(json, "points", measured.points(), point -> {
            json.writeStringField("kind", point.kind().id());
            numbers(json, POINT, point.kelvin(), point.pascal(), point.x(), point.y(), point.secondX());
        });
        if (measured.spectrum().isPresent()) {
            MassSpectrum spectrum = measured.spectrum().get();
            Distribution fitted = spectrum.fitted();
            json.writeObjectFieldStart("distribution");
            numbers(json, MOMENTS, fitted.mean(), fitted.variance(), fitted.lightest(), fitted.heaviest());
            Json.numbers(
                    json,
                    "masses",
                    spectrum.bins().stream().mapToDouble(Bin::mass).toArray());
            Json.numbers(
                    json,
                    "widths",
                    spectrum.bins().stream().mapToDouble(Bin::width).toArray());
            Json.numbers(
                    json,
                    "fractions",
                    spectrum.bins().stream().mapToDouble(Bin::fraction).toArray());
            json.writeEndObject();
        }
        if (!measured.fits().isEmpty()) {
            Json.array(json, "fits", measured.fits(), fit -> {
                MixtureOptions.of(fit.mixture()).write(json, "mixture");
                json.writeStringField("source", fit.source());
                FitSummary.json(json, fit);
                Json.strings(json, "warnings", fit.warnings());
            });
        }
        json.writeEndObject();
    }

    static Measured read(JsonNode object) {
        refuseOthers(object, Stream.of("source", "points", "distribution", "fits"));
        List<Measurement> points = new ArrayList<>();
        for (JsonNode node : list(object, "points")) {
            points.add(WorkspaceJson.within("point " + (points.size() + 1), node, MeasuredJson::point));
        }
        if (list(object, "fits").size() > Measured.MAX_FITS) {
            throw new BadInputException("fits must be a list of at most " + Measured.MAX_FITS);
        }
        List<FittedPair> fits = new ArrayList<>();
        for (JsonNode node : list(object, "fits")) {
            fits.add(WorkspaceJson.within("fit " + (fits.size() + 1), node, MeasuredJson::fit));
        }
        return new Measured(
                object.path("source").asText(""),
                points,
                Optional.ofNullable(object.get("distribution")).map(MeasuredJson::spectrum),
                fits);
    }

    private static FittedPair fit(JsonNode node) {
        refuseOthers(node, Stream.of("mixture", "source", "parameters", "deviations", "warnings"));
        return new FittedPair(
                MixtureOptions.readSaved(MixtureOptions.VOCABULARY.read(node.path("mixture"))),
                list(node, "parameters")
                        .valueStream()
                        .map(MeasuredJson::estimate)
                        .toList(),
                list(node, "deviations")
                        .valueStream()
                        .map(MeasuredJson::deviations)
                        .toList(),
                list(node, "warnings").valueStream().map(JsonNode::asText).toList(),
                node.path("source").asText(""));
    }

    /** Its value is the mixture's. */
    private static FittedParameter estimate(JsonNode node) {
        refuseOthers(node, Stream.of("name", "value", "error", "correlations"));
        Map<PairParameter, Double> correlations = new EnumMap<>(PairParameter.class);
        for (Map.Entry<String, JsonNode> other : node.path("correlations").properties()) {
            correlations.put(FitOptions.parameter(other.getKey()), signed(other.getValue(), "a correlation"));
        }
        return new FittedParameter(
                FitOptions.parameter(node.path("name").asText("")),
                node.hasNonNull("error") ? number(node.path("error"), "error") : Double.NaN,
                correlations);
    }

    private static Deviations deviations(JsonNode node) {
        refuseOthers(
                node,
                Stream.concat(
                        Stream.of("set", "n", "bias"),
                        Stream.of(Deviations.Quantity.values()).map(Deviations.Quantity::id)));
        Map<Deviations.Quantity, Deviations.Mean> means = new EnumMap<>(Deviations.Quantity.class);
        for (Deviations.Quantity quantity : Deviations.Quantity.values()) {
            String name = quantity.id();
            if (node.has(name)) {
                means.put(
                        quantity,
                        new Deviations.Mean(
                                number(node.path(name), name),
                                signed(node.path("bias").path(name), "the bias of " + name)));
            }
        }
        return new Deviations(node.path("set").asText(""), (int) number(node.path("n"), "n"), means);
    }

    private static double signed(JsonNode node, String name) {
        return node.isNumber() ? node.doubleValue() : Numbers.parse(name, node.asText());
    }

    private static Measurement point(JsonNode node) {
        refuseOthers(node, Stream.concat(Stream.of("kind"), POINT.stream()));
        String id = node.path("kind").asText("");
        Measurement.Kind kind = Arrays.stream(Measurement.Kind.values())
                .filter(known -> Names.key(known.id()).equals(Names.key(id)))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no kind " + Names.quote(id)));
        double[] values = new double[POINT.size()];
        for (int i = 0; i < values.length; i++) {
            String name = POINT.get(i);
            values[i] = node.has(name) ? number(node.path(name), name) : Double.NaN;
            if (node.has(name) && i >= 2) {
                BadInputException.require(values[i] <= 1, name, values[i], "from 0 to 1");
            }
        }
        return new Measurement(kind, values[0], values[1], values[2], values[3], values[4]);
    }

    private static MassSpectrum spectrum(JsonNode node) {
        refuseOthers(node, Stream.concat(MOMENTS.stream(), Stream.of("masses", "widths", "fractions")));
        JsonNode masses = list(node, "masses");
        JsonNode widths = list(node, "widths");
        JsonNode fractions = list(node, "fractions");
        if (masses.size() < 2 || widths.size() != masses.size() || fractions.size() != masses.size()) {
            throw new BadInputException("masses, widths and fractions must be lists of one length, at least 2");
        }
        List<Bin> bins = new ArrayList<>();
        for (int i = 0; i < masses.size(); i++) {
            double width = number(widths.path(i), "a width");
            BadInputException.require(width > 0, "a width", width, "above 0");
            bins.add(new Bin(number(masses.path(i), "a mass"), width, number(fractions.path(i), "a fraction")));
        }
        double[] moments = MOMENTS.stream()
                .mapToDouble(name -> number(node.path(name), name))
                .toArray();
        return new MassSpectrum(List.copyOf(bins), new Distribution(moments[0], moments[1], moments[2], moments[3]));
    }

    /** What was not measured is left out. */
    private static void numbers(JsonGenerator json, List<String> names, double... values) throws IOException {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                json.writeNumberField(names.get(i), values[i]);
            }
        }
    }

    private static double number(JsonNode node, String name) {
        double value = signed(node, name);
        BadInputException.require(value >= 0, name, value, "at least 0");
        return value;
    }

    private static JsonNode list(JsonNode object, String name) {
        if (object.has(name) && !object.path(name).isArray()) {
            throw new BadInputException(name + " must be a list, in square brackets");
        }
        return object.path(name);
    }

    private static void refuseOthers(JsonNode object, Stream<String> names) {
        List<String> known = names.toList();
        if (!object.isObject()) {
            throw new BadInputException("it must stand in braces, with the fields " + String.join(", ", known));
        }
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            if (!known.contains(field.getKey())) {
                throw new BadInputException(Names.quote(field.getKey()) + " is none of " + String.join(", ", known));
            }
        }
    }
}
