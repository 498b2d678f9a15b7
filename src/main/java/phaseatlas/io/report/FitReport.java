package phaseatlas.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import phaseatlas.data.FittedPair;
import phaseatlas.data.Measurement;
import phaseatlas.data.PairFit;
import phaseatlas.data.Residual;
import phaseatlas.fluid.PairParameter;
import phaseatlas.fluid.Scale;
import phaseatlas.io.Json;
import phaseatlas.io.Names;
import phaseatlas.io.Numbers;
import phaseatlas.units.PhysicalUnit;

/** A fit, written out. Differences are model less measured. */
public record FitReport(PairFit fit, ReportUnits units) implements Report {
    /** Differences are rounded to this many decimals, beneath which they are the solver's own error. */
    private static final int DECIMALS = 6;

    /** A column of the table of residuals. */
    private record Column(String heading, ToDoubleFunction<Residual> value) {}

    public FitReport(PairFit fit) {
        this(fit, ReportUnits.of(fit.mixture()));
    }

    @Override
    public void json(JsonGenerator json) throws IOException {
        MixtureReport.json(json, fit.mixture());
        json.writeNumberField("kij", fit.mixture().kd());
        FittedPair summary = fit.summary("");
        number(json, "error", summary.error(PairParameter.KIJ));
        FitSummary.json(json, summary);
        Json.array(json, "residuals", fit.residuals(), residual -> {
            json.writeStringField("kind", residual.kind().id());
            json.writeBooleanField("matched", residual.matched());
            json.writeStringField("match", Names.id(residual.match()));
            state(json, "measured", residual.measurement(), residual.scale());
            state(json, "model", residual.prediction(), residual.scale());
        });
    }

    @Override
    public String text() {
        PhysicalUnit temperature = units.temperature().orElse(PhysicalUnit.KELVIN);
        PhysicalUnit pressure = units.pressure().orElse(PhysicalUnit.MEGAPASCAL);
        List<Column> all = columns(temperature, pressure);
        // Measured values first, then the differences, and of those only what holds anything.
        List<Column> columns = Stream.of(0, 1, 2, 6, 7, 3, 4, 5, 8, 9)
                .map(all::get)
                .filter(column ->
                        fit.residuals().stream().mapToDouble(column.value).anyMatch(value -> Math.abs(value) > 1e-12))
                .toList();
        TextTable table = new TextTable(headings(columns).toArray());
        rows(columns).forEach(row -> table.row(row.toArray()));
        return MixtureReport.text(fit.mixture(), units)
                + (columns.contains(all.get(6)) ? "y is the same in the vapour\n" : "")
                + FitSummary.text(fit.summary(""))
                + table.titled("Measured points, and model less measured");
    }

    @Override
    public String curves() {
        return csv(columns(PhysicalUnit.KELVIN, PhysicalUnit.MEGAPASCAL));
    }

    /** The same table in the units of the text. */
    public String curvesInUnits() {
        return csv(columns(
                units.temperature().orElse(PhysicalUnit.KELVIN),
                units.pressure().orElse(PhysicalUnit.MEGAPASCAL)));
    }

    private String csv(List<Column> columns) {
        StringBuilder csv = new StringBuilder(Csv.row(ending(headings(columns), MixtureReport.X_OF)));
        rows(columns).forEach(row -> csv.append(Csv.row(ending(row, MixtureReport.xOf(fit.mixture())))));
        return csv.toString();
    }

    @Override
    public List<Object> summary() {
        return MixtureReport.summary(fit.mixture());
    }

    @Override
    public List<String> warnings() {
        return fit.warnings();
    }

    private static List<Column> columns(PhysicalUnit temperature, PhysicalUnit pressure) {
        String t = "T (" + temperature.symbol() + ")";
        String p = "p (" + pressure.symbol() + ")";
        return List.of(
                new Column(
                        t, residual -> temperature.fromSi(residual.measurement().kelvin())),
                new Column(p, residual -> pressure.fromSi(residual.measurement().pascal())),
                new Column("x", residual -> residual.measurement().x()),
                new Column(
                        "d" + t,
                        residual ->
                                rounded(residual.measurement().kelvin() * residual.temperature() / temperature.size())),
                new Column(
                        "d" + p,
                        residual -> rounded(residual.measurement().pascal() * residual.pressure() / pressure.size())),
                new Column("dx", residual -> rounded(residual.x())),
                new Column("y", residual -> residual.measurement().y()),
                new Column("second x", residual -> residual.measurement().secondX()),
                new Column("dy", residual -> rounded(residual.y())),
                new Column("d second x", residual -> rounded(residual.secondX())));
    }

    private static List<Object> headings(List<Column> columns) {
        return Stream.<Object>concat(
                        Stream.of("point", "kind"), columns.stream().map(Column::heading))
                .toList();
    }

    private List<List<Object>> rows(List<Column> columns) {
        List<List<Object>> rows = new ArrayList<>();
        for (Residual residual : fit.residuals()) {
            String remark = residual.match().remark();
            List<Object> cells = new ArrayList<>(
                    List.of(rows.size() + 1, residual.kind().id() + (remark.isEmpty() ? "" : " (" + remark + ")")));
            for (Column column : columns) {
                double value = column.value.applyAsDouble(residual);
                // Twelve digits drop what converting the unit has added.
                cells.add(Double.isFinite(value) ? (Object) Double.parseDouble(Numbers.show(value, 12)) : "");
            }
            rows.add(cells);
        }
        return rows;
    }

    private static List<Object> ending(List<Object> cells, String last) {
        return Stream.concat(cells.stream(), Stream.of(last)).toList();
    }

    private static double rounded(double difference) {
        double scale = Math.pow(10, DECIMALS);
        return Math.rint(difference * scale) / scale + 0.0;
    }

    private static void state(JsonGenerator json, String name, Measurement state, Scale scale) throws IOException {
        json.writeObjectFieldStart(name);
        number(json, "T", state.kelvin() / scale.kelvin());
        number(json, "p", state.pascal() / scale.pascal());
        number(json, "x", state.x());
        number(json, "xVapour", state.y());
        number(json, "xSecond", state.secondX());
        json.writeEndObject();
    }

    private static void number(JsonGenerator json, String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(name, value);
        }
    }
}
