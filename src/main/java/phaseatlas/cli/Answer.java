package phaseatlas.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import phaseatlas.io.Json;
import phaseatlas.io.options.CaseList;
import phaseatlas.io.options.MixtureOptions;
import phaseatlas.io.options.Options;
import phaseatlas.io.report.Csv;
import phaseatlas.io.report.Report;
import phaseatlas.io.report.TextTable;

/**
 * All that one case prints.
 *
 * @param text for the output
 * @param messages for standard error
 * @param advice on how a case of a batch was understood, which is said only once for all cases
 */
record Answer(String text, List<String> messages, int exitCode, List<String> advice) {
    private static final int SCHEMA = 1;
    private static final String REMARKS = "remarks";

    /** The headings of a report's summary, and of its physical summary. */
    record Columns(List<String> summary, List<String> physical) {}

    Answer(String text, List<String> messages, int exitCode) {
        this(text, messages, exitCode, List.of());
    }

    Answer advising(List<String> remarks) {
        return new Answer(text, messages, exitCode, remarks);
    }

    /** The answer to a case that stands alone. Its CSV holds the curves. The remarks say how it was understood. */
    static Answer of(Options input, Report report, List<String> advice, OutputFormat format) {
        List<String> remarks = remarks(input, advice);
        String text = switch (format) {
            case JSON ->
                Json.line(json -> {
                    json.writeNumberField("schema", SCHEMA);
                    input.write(json, "input");
                    report.json(json);
                    if (!remarks.isEmpty()) {
                        Json.strings(json, REMARKS, remarks);
                    }
                    Json.strings(json, "warnings", report.warnings());
                });
            case CSV ->
                Csv.withColumn(Csv.withColumn(report.curves(), "warnings", report.warnings()), REMARKS, remarks);
            default ->
                input.text(MixtureOptions.LABEL)
                                .map(label -> label.replaceAll("\\p{Cc}", " ") + "\n")
                                .orElse("")
                        + report.text()
                        + TextTable.remarks("Warning: ", report.warnings());
        };
        return new Answer(
                text,
                format == OutputFormat.TEXT ? List.of() : report.warnings(),
                report.failed() ? Console.FAILED : Console.DONE);
    }

    /** The header above the rows of a batch. */
    static String header(Columns columns) {
        return row("case", "label", columns.summary, "warnings", "error", columns.physical, REMARKS);
    }

    /** The answer to one case of a batch. Its CSV is one row. */
    static Answer inBatch(
            long number, CaseList.Case one, Options input, Report report, List<String> remarks, OutputFormat format) {
        String text = switch (format) {
            case CSV ->
                row(
                        number,
                        label(input),
                        report.summary(),
                        String.join(" ", report.warnings()),
                        "",
                        report.physicalSummary(),
                        Csv.cell(remarks(input, remarks)));
            case TEXT -> title(number, one) + of(input, report, remarks, format).text();
            default -> of(input, report, remarks, format).text();
        };
        return new Answer(
                text,
                report.warnings().stream().map(one::locate).toList(),
                report.failed() ? Console.FAILED : Console.DONE);
    }

    /** What stands in a batch for a case that failed, so that answers and cases stay in step. */
    static Answer failure(
            long number, CaseList.Case one, Options input, Throwable failure, OutputFormat format, Columns columns) {
        String cause = Console.describe(failure);
        String message = one.locate(cause);
        String text = switch (format) {
            case JSON -> Json.line(json -> json.writeStringField("error", message));
            case CSV ->
                row(
                        number,
                        label(input),
                        Collections.nCopies(columns.summary.size(), ""),
                        "",
                        message,
                        Collections.nCopies(columns.physical.size(), ""),
                        "");
            default -> title(number, one) + "Error: " + cause + "\n";
        };
        return new Answer(text, List.of(message), Console.exitCode(failure));
    }

    /** Prints the answer and returns its exit code. */
    int print(OutputStream out, Console console) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
        messages.forEach(console::say);
        return exitCode;
    }

    private static List<String> remarks(Options input, List<String> advice) {
        return Stream.concat(input.remarks().stream(), advice.stream()).toList();
    }

    private static String label(Options input) {
        return input.text(MixtureOptions.LABEL).orElse("");
    }

    private static String title(long number, CaseList.Case one) {
        return (number > 1 ? "\n" : "") + "== Case " + number + " (" + one.place() + ")\n";
    }

    private static String row(
            Object number,
            String label,
            List<?> middle,
            String warnings,
            String error,
            List<?> physical,
            String remarks) {
        List<Object> cells = new ArrayList<>(List.of(number, label));
        cells.addAll(middle);
        cells.addAll(List.of(warnings, error));
        cells.addAll(physical);
        cells.add(remarks);
        return Csv.row(cells);
    }
}
