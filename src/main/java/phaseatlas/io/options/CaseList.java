package phaseatlas.io.options;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import phaseatlas.fluid.BadInputException;
import phaseatlas.io.Json;
import phaseatlas.io.Names;
import phaseatlas.io.TextInput;
import phaseatlas.io.TextInput.Line;
import phaseatlas.io.table.ReadingChoices;
import phaseatlas.io.table.TableFile;

/** Many cases in one file, read one at a time: JSON Lines, a JSON array, or a table. The content tells which. */
@FunctionalInterface
public interface CaseList {
    /**
     * One case, not yet parsed, so that a fault in it leaves the others alone and any thread can do the work.
     *
     * @param place the file and line, for messages
     * @param length about how many characters it holds until it is answered
     * @param remarks on the columns of its row that are passed over
     */
    record Case(String place, int length, Supplier<Options> options, List<String> remarks) {
        public Case(String place, int length, Supplier<Options> options) {
            this(place, length, options, List.of());
        }
        /** The message, starting with this place unless it does already. */
        public String locate(String message) {
            return message.startsWith(place) ? message : place + ": " + message;
        }
    }

    /** The next case, or null after the last. */
    @Nullable
    Case next();

    /** Reads the cases, telling {@code remarks} of any column that it passes over. */
    static CaseList of(TextInput input, Vocabulary vocabulary, Consumer<String> remarks) {
        return of(input, vocabulary, ReadingChoices.NONE, remarks);
    }

    /** Opens a text file, or the sheet of a workbook that holds the cases. */
    static TableFile open(Path file, Vocabulary vocabulary, ReadingChoices choices) {
        return TableFile.open(file, CaseTable.subject(vocabulary), choices);
    }

    /** Reads the cases, with what the user says of a table's columns. */
    static CaseList of(TextInput input, Vocabulary vocabulary, ReadingChoices choices, Consumer<String> remarks) {
        List<Line> head = input.head(CaseList::startsJson);
        if (head.stream().noneMatch(CaseList::startsJson)) {
            input.unread(head);
            return new CaseTable(input, vocabulary, choices, remarks);
        }
        if (!choices.columns().isEmpty()) {
            throw new BadInputException(input.name() + " is JSON, which has no columns to name");
        }
        // A broken first case keeps its place among the answers; a title has none.
        List<Line> json = head.stream()
                .dropWhile(line -> !startsJson(line) && !line.text().contains("}"))
                .toList();
        input.unread(json);
        String first = Names.trim(head.get(head.size() - 1).text());
        return first.startsWith("[") || first.equals("{")
                ? document(input, vocabulary, json.get(0).number())
                : lines(input, vocabulary);
    }

    private static boolean startsJson(Line line) {
        return Names.trim(line.text()).matches("(?s)\\{.*|\\[\\s*([{\\]].*)?");
    }

    private static CaseList lines(TextInput input, Vocabulary vocabulary) {
        return () -> {
            for (Line line = input.next(); line != null; line = input.next()) {
                String text = Names.trim(line.text());
                long number = line.number();
                if (line.text().length() > TextInput.MAX_LENGTH) {
                    return new Case(input.name() + ", line " + number, 0, () -> {
                        throw new BadInputException(
                                "it is too long: the limit is " + TextInput.MAX_LENGTH + " characters");
                    });
                } else if (!text.isEmpty() && !text.startsWith("#") && !text.startsWith("//")) {
                    String object = text.endsWith("},") ? text.substring(0, text.length() - 1) : text;
                    return new Case(
                            input.name() + ", line " + number,
                            object.length(),
                            () -> vocabulary.read(Json.parse(object, input.name(), number)));
                }
            }
            return null;
        };
    }

    private static CaseList document(TextInput input, Vocabulary vocabulary, long firstLine) {
        String text;
        try {
            text = input.rest();
        } catch (BadInputException e) {
            throw new BadInputException(e.getMessage() + ". JSON Lines, with one case a line, has no limit", e);
        }
        JsonNode root = Json.parse(text, input.name(), firstLine);
        Iterator<JsonNode> nodes =
                root.isArray() ? root.iterator() : List.of(root).iterator();
        int[] count = {0};
        return () -> {
            if (!nodes.hasNext()) {
                return null;
            }
            JsonNode node = nodes.next();
            return new Case(input.name() + ", case " + ++count[0], 0, () -> vocabulary.read(node));
        };
    }
}
