package phaseatlas.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import phaseatlas.atlas.BoundaryLine;
import phaseatlas.atlas.BoundaryPoint;
import phaseatlas.atlas.GlobalMap;
import phaseatlas.atlas.Region;
import phaseatlas.atlas.SpecialPoint;
import phaseatlas.atlas.Window;
import phaseatlas.equilibrium.State;
import phaseatlas.io.Json;

/** A window of the λ–ζ map, written out. */
public record MapReport(GlobalMap map, List<Region> regions) implements Report {
    /** The headings of {@link #summary}. */
    public static final List<String> COLUMNS =
            List.of("model", "xi", "mean", "variance", "lines", "types", "van Laar zeta", "van Laar lambda");

    @Override
    public void json(JsonGenerator json) throws IOException {
        Window window = map.window();
        json.writeNumberField("xi", map.mixture().xi());
        Json.numbers(json, "window", window.zetaFrom(), window.zetaTo(), window.lambdaFrom(), window.lambdaTo());
        Json.array(json, "lines", map.lines(), line -> {
            json.writeStringField("kind", line.kind().id());
            json.writeStringField("stability", line.stability().id());
            Json.array(json, "points", line.points(), point -> {
                place(json, point.zeta(), point.lambda());
                State state = point.state();
                if (state != null) {
                    MixtureReport.json(json, state);
                }
            });
        });
        Json.array(json, "points", map.points(), point -> {
            json.writeStringField("kind", point.kind().id());
            place(json, point.zeta(), point.lambda());
        });
        Json.array(json, "regions", regions, region -> {
            MixtureReport.json(json, region.classification());
            if (!region.reason().isEmpty()) {
                json.writeStringField("reason", region.reason());
            }
            json.writeObjectFieldStart("inside");
            place(json, region.label().across(), region.label().up());
            json.writeEndObject();
            Json.array(
                    json,
                    "rings",
                    region.rings(),
                    ring -> Json.array(json, "points", ring, vertex -> place(json, vertex.across(), vertex.up())));
        });
    }

    @Override
    public String text() {
        TextTable lines = new TextTable("kind", "stability", "from ζ", "λ", "to ζ", "λ");
        for (BoundaryLine line : map.lines()) {
            BoundaryPoint first = line.points().get(0);
            BoundaryPoint last = line.points().get(line.points().size() - 1);
            lines.row(
                    line.kind().id(), line.stability().id(), first.zeta(), first.lambda(), last.zeta(), last.lambda());
        }
        TextTable points = new TextTable("point", "ζ", "λ");
        map.points().forEach(point -> points.row(point.kind().title(), point.zeta(), point.lambda()));
        TextTable types = new TextTable("type", "around ζ", "λ", "pieces");
        regions.forEach(region -> types.row(
                region.classification().name(),
                region.label().across(),
                region.label().up(),
                String.join(", ", region.classification().pieces()) + region.reason()));
        Window window = map.window();
        return MixtureReport.family(map.mixture())
                + "ζ from " + MixtureReport.show(window.zetaFrom()) + " to " + MixtureReport.show(window.zetaTo())
                + ", λ from " + MixtureReport.show(window.lambdaFrom()) + " to " + MixtureReport.show(window.lambdaTo())
                + "\n" + lines.titled("Boundary lines") + points.titled("Special points") + types.titled("Regions");
    }

    @Override
    public String curves() {
        StringBuilder csv = new StringBuilder(
                Csv.row("curve", "piece", "stability", "zeta", "lambda", "T/Tc1", "p/pc1", "x (mol/mol)"));
        int piece = 0;
        for (BoundaryLine line : map.lines()) {
            piece++;
            for (BoundaryPoint point : line.points()) {
                List<Object> cells = new ArrayList<>(
                        List.of(line.kind().id(), piece, line.stability().id(), point.zeta(), point.lambda()));
                State state = point.state();
                cells.addAll(
                        state == null
                                ? List.of("", "", "")
                                : List.of(state.temperature(), state.pressure(), state.x()));
                csv.append(Csv.row(cells));
            }
        }
        for (SpecialPoint point : map.points()) {
            csv.append(Csv.row(point.kind().id(), ++piece, "", point.zeta(), point.lambda(), "", "", ""));
        }
        return csv.toString();
    }

    @Override
    public List<Object> summary() {
        List<Object> cells = new ArrayList<>(List.of(
                map.mixture().model().id(),
                map.mixture().xi(),
                map.mixture().distribution().mean(),
                map.mixture().distribution().variance(),
                distinct(map.lines().stream().map(line -> line.kind().id())),
                distinct(regions.stream().map(region -> region.classification().label()))));
        cells.addAll(map.points().stream()
                .filter(point -> point.kind() == SpecialPoint.Kind.VAN_LAAR)
                .max((a, b) -> Double.compare(a.zeta(), b.zeta()))
                .map(point -> List.<Object>of(point.zeta(), point.lambda()))
                .orElse(List.of("", "")));
        return cells;
    }

    @Override
    public List<String> warnings() {
        return map.warnings();
    }

    private static String distinct(Stream<String> names) {
        return names.distinct().sorted().collect(Collectors.joining(" "));
    }

    private static void place(JsonGenerator json, double zeta, double lambda) throws IOException {
        json.writeNumberField("zeta", zeta);
        json.writeNumberField("lambda", lambda);
    }
}
