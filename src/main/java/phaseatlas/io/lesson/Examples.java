package phaseatlas.io.lesson;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import phaseatlas.io.workspace.Workspace;

/** The examples that come with the program. */
public final class Examples {
    private Examples() {}

    /** In the order of the menu. */
    public static List<Example> all() {
        List<Example> examples = new ArrayList<>();
        for (JsonNode group : Lessons.bundled("examples").path("groups")) {
            for (JsonNode example : group.path("examples")) {
                examples.add(new Example(
                        group.path("title").asText(),
                        example.path("title").asText(),
                        example.path("caption").asText(),
                        group.path("citation").asText(),
                        Workspace.read(example, false)));
            }
        }
        return List.copyOf(examples);
    }
}
