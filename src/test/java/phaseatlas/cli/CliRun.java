package phaseatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Runs commands whose arguments hold no spaces, and reads what they print. */
final class CliRun {
    private static final ObjectMapper JSON = new ObjectMapper();

    final ByteArrayOutputStream out = new ByteArrayOutputStream();
    final ByteArrayOutputStream err = new ByteArrayOutputStream();

    /** The message with which a command is refused as bad input. */
    String refusal(String command) {
        assertThat(run("", command)).isEqualTo(2);
        return err.toString(StandardCharsets.UTF_8);
    }

    JsonNode json(String input, String command) throws IOException {
        assertThat(run(input, command + " --format json")).as(err::toString).isZero();
        return JSON.readTree(out.toString(StandardCharsets.UTF_8));
    }

    List<CSVRecord> csv(String input, String command) throws IOException {
        run(input, command + " --format csv");
        try (CSVParser parser = CSVParser.parse(
                out.toString(StandardCharsets.UTF_8),
                CSVFormat.DEFAULT.builder().setHeader().get())) {
            return parser.getRecords();
        }
    }

    int run(String input, String command) {
        out.reset();
        return Cli.run(
                List.of(command.split(" ", -1)),
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                out,
                err);
    }
}
