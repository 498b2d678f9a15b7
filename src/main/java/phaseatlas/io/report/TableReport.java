package phaseatlas.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import phaseatlas.io.Json;
import phaseatlas.io.Names;
import phaseatlas.io.table.Reading;

/** A result that rests on a table, together with how that table was read. */
public record TableReport(Report result, Reading reading) implements Report {
    @Override
    public void json(JsonGenerator json) throws IOException {
        result.json(json);
        json.writeObjectFieldStart("reading");
        json.writeStringField("source", reading.source());
        json.writeNumberField("rows", reading.rows());
        Json.array(json, "columns", reading.columns(), column -> {
            json.writeNumberField("number", column.number());
            json.writeStringField("heading", column.heading());
            json.writeBooleanField("used", column.used());
            json.writeStringField("meaning", Names.id(column.meaning()));
            json.writeStringField("unit", column.unit());
            json.writeStringField("explanation", column.explanation());
        });
        Json.array(json, "passedOver", reading.passedOver(), omission -> {
            json.writeStringField("why", omission.why());
            json.writeNumberField("count", omission.count());
            json.writeArrayFieldStart("lines");
            for (long line : omission.lines()) {
                json.writeNumber(line);
            }
            json.writeEndArray();
        });
        Json.strings(json, "notes", reading.notes());
        json.writeEndObject();
    }

    @Override
    public String text() {
        return result.text() + "\n" + String.join("\n  ", reading.lines()) + "\n";
    }

    @Override
    public String curves() {
        return Csv.withColumn(result.curves(), "reading", reading.lines());
    }

    @Override
    public List<Object> summary() {
        return result.summary();
    }

    @Override
    public List<String> warnings() {
        return result.warnings();
    }

    @Override
    public boolean failed() {
        return result.failed();
    }
}
