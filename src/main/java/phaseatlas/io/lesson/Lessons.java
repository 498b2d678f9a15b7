package phaseatlas.io.lesson;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import phaseatlas.fluid.BadInputException;
import phaseatlas.io.Json;
import phaseatlas.io.Names;
import phaseatlas.io.TextInput;
import phaseatlas.io.workspace.Workspace;

/** Reads lessons: those that come with the program, and a teacher's own. */
public final class Lessons {
    private static final String FORMAT = "phase-atlas lesson";
    /** The steps of version 1, which is that of a lesson that names none, are workspaces of version 1 or 2. */
    private static final int VERSION = 2;

    private static final List<String> BUNDLED =
            List.of("types", "van-laar", "closed-loops", "hydrogen-bonds", "repulsion", "polydispersity", "metastable");

    private static final List<String> FIELDS = List.of("format", "version", "title", "steps");
    private static final List<String> STEP_FIELDS =
            List.of("title", "text", "mixture", "view", "pins", "pure", "measured");

    /** A step that leaves one of these out keeps that of the step before. */
    private static final List<String> KEPT = List.of("mixture", "view");

    /** More would push the plots off a projector's screen. */
    private static final int MAX_TEXT = 2000;

    private Lessons() {}

    public static List<Lesson> all() {
        return BUNDLED.stream().map(name -> read(bundled(name), name)).toList();
    }

    /** Reads the whole file, so that a fault in the last step shows before the lecture starts. */
    public static Lesson open(Path file) {
        try (TextInput input = TextInput.open(file)) {
            return read(Json.read(input), file.toString());
        }
    }

    static JsonNode bundled(String name) {
        InputStream stream = Lessons.class.getResourceAsStream("/phaseatlas/lessons/" + name + ".json");
        try (TextInput input = TextInput.of(name, Objects.requireNonNull(stream, name))) {
            return Json.read(input);
        }
    }

    private static Lesson read(JsonNode root, String name) {
        ObjectNode lesson = keyed(root);
        if (!lesson.has("steps")
                || !Names.key(lesson.path("format").asText(FORMAT)).equals(Names.key(FORMAT))) {
            throw new BadInputException(name + " is not a lesson: one has \"format\": \"" + FORMAT + "\", \"version\": "
                    + VERSION + ", a \"title\" and \"steps\"");
        }
        double version = lesson.path("version").asDouble(1);
        if (version > VERSION) {
            throw new BadInputException(name + " was written for a newer Phase Atlas: it has version "
                    + lesson.path("version").asText() + ", and this program reads up to " + VERSION);
        }
        String place = name;
        try {
            refuseUnknown(root, FIELDS);
            String title = text(lesson, "title");
            if (!lesson.get("steps").isArray() || lesson.get("steps").isEmpty()) {
                throw new BadInputException("steps must be a list of at least one, in square brackets");
            }
            List<Lesson.Step> steps = new ArrayList<>();
            ObjectNode before = JsonNodeFactory.instance.objectNode();
            for (JsonNode node : lesson.get("steps")) {
                place = name + ", step " + (steps.size() + 1);
                refuseUnknown(node, STEP_FIELDS);
                ObjectNode step = keyed(node);
                for (String field : KEPT) {
                    if (before.has(field)) {
                        step.putIfAbsent(field, before.get(field));
                    }
                }
                steps.add(new Lesson.Step(
                        text(step, "title"), text(step, "text"), Workspace.read(step, version < VERSION)));
                before = step;
            }
            return new Lesson(title, steps);
        } catch (BadInputException e) {
            throw new BadInputException(place + ": " + e.getMessage(), e);
        }
    }

    /** The fields that are not null, by their names in lower case. */
    private static ObjectNode keyed(JsonNode object) {
        ObjectNode keyed = JsonNodeFactory.instance.objectNode();
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            if (!field.getValue().isNull()) {
                keyed.set(Names.key(field.getKey()), field.getValue());
            }
        }
        return keyed;
    }

    private static void refuseUnknown(JsonNode object, List<String> known) {
        if (!object.isObject()) {
            throw new BadInputException("it must stand in braces, with the fields " + String.join(", ", known));
        }
        List<String> seen = new ArrayList<>();
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            String key = Names.key(field.getKey());
            if (!known.contains(key) || seen.contains(key)) {
                throw new BadInputException(Names.quote(field.getKey())
                        + (seen.contains(key) ? " is given twice" : " is none of " + String.join(", ", known)));
            }
            seen.add(key);
        }
    }

    private static String text(JsonNode object, String field) {
        JsonNode value = object.path(field);
        if (!value.isValueNode() || value.asText().isBlank()) {
            throw new BadInputException("\"" + field + "\" must be some words in quotation marks");
        }
        if (value.asText().length() > MAX_TEXT) {
            throw new BadInputException("\"" + field + "\" is too long: the limit is " + MAX_TEXT + " characters");
        }
        return value.asText();
    }
}
