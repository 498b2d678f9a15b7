package phaseatlas.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import phaseatlas.equilibrium.Coexistence;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.section.Region;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.equilibrium.section.TieLine;
import phaseatlas.io.Json;
import phaseatlas.units.Dimension;

/** A section, written out. For a homologue each pair of compositions is the cloud point's, then its shadow's. */
public record SectionReport(Section section, ReportUnits units) implements Report {
    /** The headings of {@link #summary}. */
    public static final List<String> COLUMNS = Stream.concat(
                    MixtureReport.COLUMNS.stream(),
                    Stream.of("at-p", "at-t", "regions", "critical points", "three-phase", "azeotropes"))
            .toList();

    /** The headings of {@link #physicalSummary}. */
    public static final List<String> PHYSICAL_COLUMNS = List.of("at-p (Pa)", "at-t (K)");

    public SectionReport(Section section) {
        this(section, ReportUnits.of(section.mixture()));
    }

    @Override
    public void json(JsonGenerator json) throws IOException {
        MixtureReport.json(json, section.mixture());
        json.writeNumberField(section.isobar() ? "p" : "T", section.value());
        Json.array(json, "criticalPoints", section.criticalPoints(), point -> MixtureReport.json(json, point));
        Json.array(json, "threePhase", section.threePhase(), three -> phases(json, byComposition(three)));
        Json.array(json, "azeotropes", section.azeotropes(), two -> MixtureReport.json(json, liquid(two)));
        Json.array(json, "regions", section.regions(), region -> {
            json.writeStringField("kind", region.kind().name());
            json.writeBooleanField("openEnded", region.openEnded());
            Json.array(json, "tieLines", region.tieLines(), line -> {
                phases(json, List.of(line.first(), line.second()));
                if (section.mixture().polydisperse()) {
                    json.writeNumberField("shadowMean", line.shadowMass());
                    json.writeNumberField("shadowTilt", line.tilt());
                }
            });
        });
        Json.array(
                json,
                "spinodal",
                section.spinodal(),
                line -> Json.array(json, "points", line, point -> MixtureReport.json(json, point)));
    }

    @Override
    public String text() {
        String level = units.heading(varied());
        boolean clouds = section.mixture().polydisperse();
        String first = clouds ? "cloud x" : "x";
        String second = clouds ? "shadow x" : "x";
        TextTable regions = new TextTable("kind", "from " + level, first, second, "to " + level, first, second);
        for (Region region : section.regions()) {
            TieLine from = region.tieLines().get(0);
            TieLine to = region.tieLines().get(region.tieLines().size() - 1);
            regions.row(
                    region.kind() + (region.openEnded() ? ", open" : ""),
                    level(from.first()),
                    from.first().x(),
                    from.second().x(),
                    level(to.first()),
                    to.first().x(),
                    to.second().x());
        }
        TextTable three = new TextTable(level, "x", "x", "x");
        section.threePhase().stream()
                .map(SectionReport::byComposition)
                .forEach(phases -> three.row(
                        level(phases.get(0)),
                        phases.get(0).x(),
                        phases.get(1).x(),
                        phases.get(2).x()));
        return MixtureReport.text(section.mixture(), units)
                + (section.isobar() ? "Isobar at " : "Isotherm at ")
                + units.equation(held(), section.value())
                + (section.regions().isEmpty() ? "\n" + section.whyEmpty() + "\n" : "\n")
                + regions.titled(clouds ? "Cloud curves" : "Two-phase regions")
                + points(section.criticalPoints()).titled("Critical points")
                + three.titled("Three phases")
                + points(section.azeotropes().stream()
                                .map(SectionReport::liquid)
                                .toList())
                        .titled("Azeotropes");
    }

    @Override
    public String curves() {
        List<String> header = new ArrayList<>(List.of(
                "curve",
                "piece",
                "T/Tc1",
                "p/pc1",
                "x1 (mol/mol)",
                "x2 (mol/mol)",
                "x3 (mol/mol)",
                "shadow mean (g/mol)"));
        header.addAll(MixtureReport.lastHeadings(section.mixture()));
        StringBuilder csv = new StringBuilder(Csv.row(header));
        int piece = 0;
        for (Region region : section.regions()) {
            piece++;
            for (TieLine line : region.tieLines()) {
                Object mass = section.mixture().polydisperse() ? line.shadowMass() : "";
                csv.append(row(region.kind().name(), piece, List.of(line.first(), line.second()), mass));
            }
        }
        for (State point : section.criticalPoints()) {
            csv.append(row("critical", ++piece, List.of(point), ""));
        }
        for (Coexistence three : section.threePhase()) {
            csv.append(row("three-phase", ++piece, byComposition(three), ""));
        }
        for (Coexistence two : section.azeotropes()) {
            csv.append(row("azeotrope", ++piece, two.phases(), ""));
        }
        for (List<State> line : section.spinodal()) {
            piece++;
            for (State point : line) {
                csv.append(row("spinodal", piece, List.of(point), ""));
            }
        }
        return csv.toString();
    }

    @Override
    public List<Object> summary() {
        List<Object> cells = new ArrayList<>(MixtureReport.summary(section.mixture()));
        cells.add(section.isobar() ? section.value() : "");
        cells.add(section.isobar() ? "" : section.value());
        cells.add(section.regions().stream().map(region -> region.kind().name()).collect(Collectors.joining(" ")));
        cells.add(section.criticalPoints().size());
        cells.add(section.threePhase().size());
        cells.add(section.azeotropes().size());
        return cells;
    }

    @Override
    public List<Object> physicalSummary() {
        Object value = MixtureReport.physical(section.mixture().scale(), held(), section.value());
        return section.isobar() ? List.of(value, "") : List.of("", value);
    }

    @Override
    public List<String> warnings() {
        return section.warnings();
    }

    @Override
    public boolean failed() {
        return section.regions().isEmpty() && !warnings().isEmpty();
    }

    private Dimension held() {
        return section.isobar() ? Dimension.PRESSURE : Dimension.TEMPERATURE;
    }

    private Dimension varied() {
        return section.isobar() ? Dimension.TEMPERATURE : Dimension.PRESSURE;
    }

    private double level(State state) {
        return units.quantity(varied(), section.level(state)).number();
    }

    private TextTable points(List<State> states) {
        TextTable table = new TextTable(units.heading(varied()), "x");
        states.forEach(state -> table.row(level(state), state.x()));
        return table;
    }

    private String row(String curve, int piece, List<State> phases, Object mass) {
        List<Object> cells = new ArrayList<>(
                List.of(curve, piece, phases.get(0).temperature(), phases.get(0).pressure()));
        for (int i = 0; i < 3; i++) {
            cells.add(i < phases.size() ? phases.get(i).x() : "");
        }
        cells.add(mass);
        cells.addAll(MixtureReport.lastCells(section.mixture(), units.scale(), phases.get(0)));
        return Csv.row(cells);
    }

    private static void phases(JsonGenerator json, List<State> phases) throws IOException {
        json.writeNumberField("T", phases.get(0).temperature());
        json.writeNumberField("p", phases.get(0).pressure());
        Json.numbers(json, "x", phases.stream().mapToDouble(State::x).toArray());
        Json.numbers(json, "y", phases.stream().mapToDouble(State::y).toArray());
    }

    private static List<State> byComposition(Coexistence phases) {
        return phases.phases().stream()
                .sorted(Comparator.comparingDouble(State::x))
                .toList();
    }

    private static State liquid(Coexistence azeotrope) {
        return azeotrope.phases().get(1);
    }
}
