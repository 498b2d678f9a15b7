package phaseatlas.io.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import phaseatlas.figure.Display;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Measured;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Pin;
import phaseatlas.figure.View;
import phaseatlas.figure.pure.PureView;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.io.Json;
import phaseatlas.io.Names;
import phaseatlas.io.options.FigureOptions;
import phaseatlas.io.options.MixtureMigration;
import phaseatlas.io.options.MixtureOptions;
import phaseatlas.io.options.Options;
import phaseatlas.io.options.PureOptions;
import phaseatlas.io.options.ViewOptions;
import phaseatlas.io.options.Vocabulary;

/** The file format of a {@link Workspace}. Each part holds named options, so it reads like a command line. */
final class WorkspaceJson {
    private static final String FORMAT = "phase-atlas workspace";
    /** Version 2 had no "fits", and version 1 no "measured", "pure-behind" or camera. Both need {@link MixtureMigration}. */
    private static final int VERSION = 3;

    private static final String PURE_BEHIND = "pure-behind";

    /** Each is computed on opening, and a plot is unreadable long before. */
    private static final int MAX_PINS = 200;

    private static final List<String> FIELDS =
            List.of("format", "version", "mixture", "view", "pins", "pure", "figure", "measured", PURE_BEHIND);
    private static final Vocabulary FIGURE = new Vocabulary(FigureOptions.PAGE).plus(FigureOptions.PANELS);

    private WorkspaceJson() {}

    static String write(Workspace workspace) {
        Options page = workspace
                .page()
                .map(given -> FigureOptions.of(given.holding(workspace.panelCount())))
                .orElse(Options.NONE);
        Options figure = workspace.panels().isEmpty()
                ? page
                : page.withParts(
                        FigureOptions.PANELS,
                        workspace.panels().stream().map(Names::id).toList());
        boolean measured = !workspace.view().get(Inputs.MEASURED).equals(Measured.NONE);
        boolean behind = !workspace.pureBehind().equals(PureView.DEFAULT);
        return Json.document(json -> {
            json.writeStringField("format", FORMAT);
            json.writeNumberField("version", VERSION);
            Options mixture = MixtureOptions.of(workspace.mixture());
            String label = workspace.view().get(Display.LABEL);
            (label.isEmpty() ? mixture : mixture.with(MixtureOptions.LABEL, label)).write(json, "mixture");
            ViewOptions.of(workspace.view()).write(json, "view");
            Json.array(json, "pins", workspace.view().get(Inputs.PINS), pin -> {
                json.writeStringField("label", pin.label());
                MixtureOptions.of(pin.mixture()).write(json, "mixture");
            });
            if (workspace.pure().isPresent()) {
                PureOptions.of(workspace.pure().get()).write(json, "pure");
            }
            if (workspace.page().isPresent() || !workspace.panels().isEmpty()) {
                figure.write(json, "figure");
            }
            if (behind) {
                PureOptions.of(workspace.pureBehind()).write(json, PURE_BEHIND);
            }
            if (measured) {
                MeasuredJson.write(json, "measured", workspace.view().get(Inputs.MEASURED));
            }
        });
    }

    /** Reads a whole file, which must be of a version that this program knows and hold nothing else. */
    static Workspace readFile(JsonNode root, String name) {
        Map<String, JsonNode> fields = fields(root);
        JsonNode version = fields.get("version");
        JsonNode format = fields.get("format");
        if (version == null || (format != null && !Names.key(format.asText()).equals(Names.key(FORMAT)))) {
            throw new BadInputException(name + " is not a workspace: one starts with \"format\": \"" + FORMAT
                    + "\", \"version\": " + VERSION);
        }
        if (version.asDouble() > VERSION) {
            throw new BadInputException(name + " was saved by a newer Phase Atlas: it has version " + version.asText()
                    + ", and this program reads up to " + VERSION + ". Please update");
        }
        return within(name + " is damaged", root, whole -> {
            if (version.asDouble() < 1 || version.asDouble() != version.asInt()) {
                throw new BadInputException("there is no version " + Names.quote(version.asText()));
            }
            fields.keySet().stream()
                    .filter(key -> FIELDS.stream().map(Names::key).noneMatch(key::equals))
                    .findFirst()
                    .ifPresent(key -> {
                        throw new BadInputException(Names.quote(key) + " is none of " + String.join(", ", FIELDS));
                    });
            return read(whole, version.asInt() < VERSION);
        });
    }

    static Workspace read(JsonNode object, boolean migrate) {
        Function<Options, Mixture> reader = migrate ? MixtureMigration::read : MixtureOptions::readSaved;
        Map<String, JsonNode> fields = fields(object);
        Mixture mixture = part(fields, "mixture", MixtureOptions.VOCABULARY, reader);
        View view = part(
                fields,
                "view",
                ViewOptions.VOCABULARY,
                options -> ViewOptions.apply(options, View.DEFAULT, mixture.scale()));
        String label = part(
                fields,
                "mixture",
                MixtureOptions.VOCABULARY,
                options -> options.text(MixtureOptions.LABEL).orElse(""));
        Measured measured = Optional.ofNullable(fields.get("measured"))
                .map(node -> within("in \"measured\"", node, MeasuredJson::read))
                .orElse(Measured.NONE);
        Workspace mixtures = Workspace.of(
                mixture,
                view.with(Display.LABEL, label)
                        .with(Inputs.MEASURED, measured)
                        .with(
                                Inputs.PINS,
                                pins(fields.getOrDefault("pins", JsonNodeFactory.instance.arrayNode()), reader)));
        Workspace bare = fields.containsKey("pure")
                ? mixtures.withPure(part(fields, "pure", PureOptions.VOCABULARY, PureOptions::read))
                : fields.containsKey(Names.key(PURE_BEHIND))
                        ? mixtures.withPureBehind(part(fields, PURE_BEHIND, PureOptions.VOCABULARY, PureOptions::read))
                        : mixtures;
        return part(fields, "figure", FIGURE, options -> {
            Workspace shown = bare.withPanels(options.constants(FigureOptions.PANELS, Panel.class));
            return FigureOptions.PAGE.stream().anyMatch(options::has)
                    ? shown.withPage(FigureOptions.page(options, shown.shownPage()))
                    : shown;
        });
    }

    private static List<Pin> pins(JsonNode list, Function<Options, Mixture> reader) {
        if (!list.isArray() || list.size() > MAX_PINS) {
            throw new BadInputException("pins must be a list of at most " + MAX_PINS);
        }
        List<Pin> pins = new ArrayList<>();
        for (JsonNode node : list) {
            String place = "pin " + (pins.size() + 1);
            pins.add(within(place, node, pin -> {
                Map<String, JsonNode> fields = fields(pin);
                JsonNode label = fields.get("label");
                return new Pin(
                        label == null ? place : label.asText(),
                        part(fields, "mixture", MixtureOptions.VOCABULARY, reader));
            }));
        }
        return pins;
    }

    private static <T> T part(
            Map<String, JsonNode> fields, String name, Vocabulary vocabulary, Function<Options, T> reader) {
        JsonNode node = fields.getOrDefault(Names.key(name), JsonNodeFactory.instance.objectNode());
        return within("in \"" + name + "\"", node, reader.compose(vocabulary::read));
    }

    /** Reads a node, adding its place to any complaint. */
    static <T> T within(String place, JsonNode node, Function<JsonNode, T> reader) {
        try {
            return reader.apply(node);
        } catch (BadInputException e) {
            throw new BadInputException(place + ": " + e.getMessage(), e);
        }
    }

    /** The fields that are not null, by their names in lower case. */
    private static Map<String, JsonNode> fields(JsonNode object) {
        Map<String, JsonNode> fields = new HashMap<>();
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            if (!field.getValue().isNull() && fields.put(Names.key(field.getKey()), field.getValue()) != null) {
                throw new BadInputException(Names.quote(field.getKey()) + " is given twice");
            }
        }
        return fields;
    }
}
