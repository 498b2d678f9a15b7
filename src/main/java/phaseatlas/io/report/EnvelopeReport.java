package phaseatlas.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import phaseatlas.equilibrium.State;
import phaseatlas.equilibrium.section.Envelope;
import phaseatlas.equilibrium.section.TieLine;
import phaseatlas.io.Json;
import phaseatlas.units.Dimension;

/** A phase envelope, written out. The other x is that of the first trace of a new phase. */
public record EnvelopeReport(Envelope envelope, ReportUnits units) implements Report {
    private static final List<String> STATES = List.of("critical", "cricondentherm", "cricondenbar", "crossing");

    private static final String THIRD_PHASE = "third phase";

    /** The headings of {@link #summary}. */
    public static final List<String> COLUMNS = Stream.of(
                    MixtureReport.COLUMNS, List.of("x", "crossings", "crossing other x"), headings(" T/Tc1", " p/pc1"))
            .flatMap(List::stream)
            .toList();

    /** The headings of {@link #physicalSummary}. */
    public static final List<String> PHYSICAL_COLUMNS = Stream.concat(
                    headings(" T (K)", " p (Pa)").stream(), Stream.of(MixtureReport.X_OF, "components", "z"))
            .toList();

    @Override
    public void json(JsonGenerator json) throws IOException {
        FeedReport.json(json, envelope.feed());
        Json.array(json, "curves", envelope.curves(), curve -> {
            json.writeStringField("kind", curve.kind().id());
            json.writeBooleanField("openEnded", curve.openEnded());
            Json.array(
                    json, "points", curve.tieLines(), line -> split(json, line.first(), line.second(), line.secondZ()));
        });
        Json.array(json, "criticalPoints", envelope.criticalPoints(), point -> MixtureReport.json(json, point));
        Json.array(json, "threePhasePoints", envelope.threePhasePoints(), point -> MixtureReport.json(json, point));
        extreme(json, "cricondentherm", envelope.cricondentherm());
        extreme(json, "cricondenbar", envelope.cricondenbar());
        Json.array(json, "crossings", envelope.crossings(), crossing -> {
            json.writeStringField("kind", crossing.kind().id());
            split(json, crossing.feed(), crossing.other(), crossing.otherZ());
        });
        Json.strings(json, "notes", envelope.notes());
    }

    @Override
    public String text() {
        boolean binary = envelope.feed().binary().isPresent();
        TextTable crossings =
                new TextTable("kind", units.tHeading(), units.pHeading(), (binary ? "x" : "z") + " of the new phase");
        envelope.crossings()
                .forEach(crossing -> crossings.row(
                        crossing.kind().id(),
                        units.t(crossing.feed().temperature()),
                        units.p(crossing.feed().pressure()),
                        binary ? crossing.other().x() : FeedReport.joined(crossing.otherZ(), ", ")));
        TextTable points = new TextTable("point", units.tHeading(), units.pHeading());
        for (int i = 0; i < STATES.size() - 1; i++) {
            for (State state : states().get(i)) {
                points.row(STATES.get(i), units.t(state.temperature()), units.p(state.pressure()));
            }
        }
        for (State state : envelope.threePhasePoints()) {
            points.row(THIRD_PHASE, units.t(state.temperature()), units.p(state.pressure()));
        }
        TextTable curves = new TextTable(
                "kind", "from " + units.tHeading(), units.pHeading(), "to " + units.tHeading(), units.pHeading());
        for (Envelope.Branch curve : envelope.curves()) {
            TieLine from = curve.tieLines().get(0);
            TieLine to = curve.tieLines().get(curve.tieLines().size() - 1);
            curves.row(
                    curve.kind().id() + (curve.openEnded() ? ", open" : ""),
                    units.t(from.temperature()),
                    units.p(from.pressure()),
                    units.t(to.temperature()),
                    units.p(to.pressure()));
        }
        String asked = Stream.concat(
                        envelope.atTemperature().stream()
                                .mapToObj(value -> units.equation(Dimension.TEMPERATURE, value)),
                        envelope.atPressure().stream().mapToObj(value -> units.equation(Dimension.PRESSURE, value)))
                .collect(Collectors.joining(" and of "));
        return FeedReport.text(envelope.feed(), units) + "Envelope at " + FeedReport.composition(envelope.feed())
                + "\n"
                + (asked.isEmpty() || !envelope.crossings().isEmpty()
                        ? crossings.titled("Crossings of " + asked)
                        : "\nNo crossing of " + asked + " is found\n")
                + points.titled("Special points") + curves.titled("Curves")
                + TextTable.remarks("Note: ", envelope.notes());
    }

    @Override
    public String curves() {
        List<String> header =
                new ArrayList<>(List.of("curve", "piece", "T/Tc1", "p/pc1", "x (mol/mol)", "other x (mol/mol)"));
        header.addAll(MixtureReport.lastHeadings(units.scale()));
        header.addAll(FeedReport.headings("other z", envelope.feed()));
        StringBuilder csv = new StringBuilder(Csv.row(header));
        int piece = 0;
        for (Envelope.Branch curve : envelope.curves()) {
            piece++;
            for (TieLine line : curve.tieLines()) {
                csv.append(row(curve.kind().id(), piece, line.first(), line.secondZ()));
            }
        }
        for (int i = 0; i < STATES.size() - 1; i++) {
            for (State state : states().get(i)) {
                csv.append(row(STATES.get(i), ++piece, state, List.of()));
            }
        }
        for (State state : envelope.threePhasePoints()) {
            csv.append(row(THIRD_PHASE, ++piece, state, List.of()));
        }
        for (Envelope.Crossing crossing : envelope.crossings()) {
            csv.append(row(crossing.kind().id() + " crossing", ++piece, crossing.feed(), crossing.otherZ()));
        }
        return csv.toString();
    }

    @Override
    public List<Object> summary() {
        List<Object> cells = new ArrayList<>(FeedReport.summary(envelope.feed()));
        cells.add(envelope.x());
        cells.add(envelope.crossings().stream()
                .map(crossing -> crossing.kind().id())
                .collect(Collectors.joining(" ")));
        cells.add(MixtureReport.joined(
                envelope.crossings().stream().map(Envelope.Crossing::other).toList(), State::x));
        cells.addAll(stateCells(1, 1));
        return cells;
    }

    @Override
    public List<Object> physicalSummary() {
        List<Object> cells = new ArrayList<>(units.scale()
                .map(scale -> stateCells(scale.kelvin(), scale.pascal()))
                .orElse(Collections.nCopies(2 * STATES.size(), "")));
        List<String> names = FeedReport.names(envelope.feed());
        cells.addAll(List.of(
                names.get(1),
                String.join(" + ", names),
                FeedReport.joined(envelope.feed().z(), " ")));
        return cells;
    }

    @Override
    public List<String> warnings() {
        return envelope.warnings();
    }

    @Override
    public boolean failed() {
        return envelope.curves().isEmpty() && !warnings().isEmpty();
    }

    /** In the order of {@link #STATES}. */
    private List<List<State>> states() {
        return List.of(
                envelope.criticalPoints(),
                envelope.cricondentherm().stream().toList(),
                envelope.cricondenbar().stream().toList(),
                envelope.crossings().stream().map(Envelope.Crossing::feed).toList());
    }

    private List<Object> stateCells(double temperature, double pressure) {
        return states().stream()
                .flatMap(states -> Stream.<Object>of(
                        MixtureReport.joined(states, state -> state.temperature() * temperature),
                        MixtureReport.joined(states, state -> state.pressure() * pressure)))
                .toList();
    }

    private String row(String curve, int piece, State state, List<Double> otherZ) {
        List<Object> cells = new ArrayList<>(List.of(
                curve, piece, state.temperature(), state.pressure(), state.x(), otherZ.isEmpty() ? "" : otherZ.get(1)));
        List<String> names = FeedReport.names(envelope.feed());
        cells.addAll(MixtureReport.lastCells(names.get(1), units.scale(), state));
        cells.addAll(otherZ.isEmpty() ? Collections.nCopies(names.size(), "") : otherZ);
        return Csv.row(cells);
    }

    private static List<String> headings(String temperature, String pressure) {
        return STATES.stream()
                .flatMap(name -> Stream.of(name + temperature, name + pressure))
                .toList();
    }

    private static void split(JsonGenerator json, State feed, State other, List<Double> otherZ) throws IOException {
        MixtureReport.json(json, feed);
        json.writeNumberField("xOther", other.x());
        json.writeNumberField("yOther", other.y());
        Json.numbers(json, "zOther", otherZ);
    }

    private static void extreme(JsonGenerator json, String name, Optional<State> state) throws IOException {
        json.writeFieldName(name);
        if (state.isEmpty()) {
            json.writeNull();
        } else {
            json.writeStartObject();
            MixtureReport.json(json, state.get());
            json.writeEndObject();
        }
    }
}
