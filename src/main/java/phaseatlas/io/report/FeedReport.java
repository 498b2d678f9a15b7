package phaseatlas.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import phaseatlas.fluid.Component;
import phaseatlas.fluid.Feed;
import phaseatlas.fluid.Interaction;
import phaseatlas.fluid.PairParameter;
import phaseatlas.io.Json;

/** The parts that the reports on a feed share. Those of a binary also say where it stands on the map. */
final class FeedReport {
    private FeedReport() {}

    /** Writes the model, the components, their k_ij, any scale, and the feed's composition. */
    static void json(JsonGenerator json, Feed feed) throws IOException {
        if (feed.binary().isPresent()) {
            MixtureReport.json(json, feed.mixture());
            json.writeNumberField("x", feed.x());
        } else {
            json.writeStringField("model", feed.fluid().model().id());
            Json.numbers(json, "kij", feed.fluid().kij());
            for (PairParameter parameter : beyondKij(feed)) {
                json.writeArrayFieldStart(MixtureReport.field(parameter));
                for (Interaction pair : feed.fluid().interactions()) {
                    if (Double.isNaN(pair.get(parameter))) {
                        json.writeNull();
                    } else {
                        json.writeNumber(pair.get(parameter));
                    }
                }
                json.writeEndArray();
            }
            MixtureReport.json(json, feed.fluid().scale());
        }
        Json.strings(json, "components", names(feed));
        Json.numbers(json, "z", feed.z());
    }

    /** The lines that say which fluid this is. */
    static String text(Feed feed, ReportUnits units) {
        if (feed.binary().isPresent()) {
            return MixtureReport.text(feed.mixture(), units);
        }
        return MixtureReport.title(feed.fluid().model()) + ", " + String.join(" + ", names(feed)) + "\nk_ij = "
                + (feed.fluid().kij().stream().allMatch(kij -> kij == 0)
                        ? "0"
                        : joined(feed.fluid().kij(), ", "))
                + beyondKij(feed).stream()
                        .map(parameter -> "\n" + parameter.id() + " = "
                                + feed.fluid().interactions().stream()
                                        .map(pair -> Double.isNaN(pair.get(parameter))
                                                ? "by the rule"
                                                : MixtureReport.show(pair.get(parameter)))
                                        .collect(Collectors.joining(", ")))
                        .collect(Collectors.joining())
                + "\n" + units.legend();
    }

    private static List<PairParameter> beyondKij(Feed feed) {
        return feed.fluid().interactions().stream()
                .flatMap(pair -> pair.beyondKij().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** "x = 0.3" or "z = 0.7, 0.2, 0.1". */
    static String composition(Feed feed) {
        return feed.binary().isPresent() ? "x = " + MixtureReport.show(feed.x()) : "z = " + joined(feed.z(), ", ");
    }

    /** The cells under {@link MixtureReport#COLUMNS}. */
    static List<Object> summary(Feed feed) {
        return feed.binary()
                .map(MixtureReport::summary)
                .orElseGet(() -> List.of(
                        feed.fluid().model().id(),
                        "",
                        "",
                        "",
                        joined(feed.fluid().kij(), " "),
                        "",
                        ""));
    }

    static List<String> names(Feed feed) {
        return feed.fluid().components().stream().map(Component::name).toList();
    }

    /** A heading for each component. */
    static List<String> headings(String quantity, Feed feed) {
        return names(feed).stream().map(name -> quantity + " " + name).toList();
    }

    static String joined(List<Double> values, String separator) {
        return values.stream().map(MixtureReport::show).collect(Collectors.joining(separator));
    }

    /** A value, or nothing for one that is not known. */
    static Object cell(double value) {
        return Double.isNaN(value) ? "" : value;
    }
}
