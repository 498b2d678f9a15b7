package phaseatlas.io.options;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import phaseatlas.fluid.BadInputException;
import phaseatlas.io.Names;

/** The options that one kind of case may have, found by any of their names in any letter case. */
public final class Vocabulary {
    private final List<Option> options;
    private final Map<String, Option> byKey = new HashMap<>();

    public Vocabulary(List<Option> options) {
        this.options = List.copyOf(options);
        for (Option option : options) {
            option.names().forEach(name -> byKey.put(Names.key(name), option));
        }
    }

    public Vocabulary plus(Option... more) {
        return plus(List.of(more));
    }

    /** An option that is here already stays as it is. */
    public Vocabulary plus(List<Option> more) {
        return new Vocabulary(
                Stream.concat(options.stream(), more.stream()).distinct().toList());
    }

    /** As {@link #plus}, but an option that is here already gives way to its namesake. */
    public Vocabulary updated(List<Option> newer) {
        return new Vocabulary(options.stream()
                        .map(option -> newer.contains(option) ? newer.get(newer.indexOf(option)) : option)
                        .toList())
                .plus(newer);
    }

    public List<Option> options() {
        return options;
    }

    /** Reads a JSON object. A null is an option left out, and a number may be written as text. */
    public Options read(JsonNode object) {
        if (!object.isObject()) {
            throw new BadInputException("options must stand in braces, as in {\"zeta\": 0.5, \"lambda\": 0.1}");
        }
        Options read = Options.NONE;
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            Option option = find(field.getKey()).orElseThrow(() -> new BadInputException(unknown(field.getKey())));
            JsonNode value = field.getValue();
            if (read.has(option)) {
                throw new BadInputException(option.name() + " is given twice");
            } else if (value.isArray()) {
                List<String> parts = new ArrayList<>();
                value.forEach(part -> parts.add(scalar(option, part)));
                read = read.withParts(option, parts);
            } else if (!value.isNull()) {
                read = read.with(option, scalar(option, value));
            }
        }
        return read;
    }

    Optional<Option> find(String name) {
        Option exact = byKey.get(name);
        return Optional.ofNullable(exact != null ? exact : byKey.get(Names.key(name)));
    }

    Optional<String> misspelt(String name) {
        return Names.misspelt(name, options.stream().map(Option::name).toList());
    }

    String unknown(String name) {
        return Names.quote(name) + " is not an option. "
                + misspelt(name)
                        .map(meant -> "Did you mean " + meant + "?")
                        .orElseGet(() -> "The options are "
                                + options.stream().map(Option::name).collect(Collectors.joining(", ")));
    }

    private static String scalar(Option option, JsonNode value) {
        if (value.isContainerNode()) {
            throw new BadInputException(option.name() + " takes plain values, not a nested list or object");
        }
        return value.asText();
    }
}
