package phaseatlas.io.options;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Cubic;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.typed.AcentricParameters;
import phaseatlas.fluid.typed.TypedEquation;
import phaseatlas.io.Names;
import phaseatlas.io.Numbers;
import phaseatlas.io.TextInput;

/**
 * An equation of state as named options. There is one set for the mixture, and one for the map's ghost.
 *
 * @param name a built-in model, or a file of an equation
 * @param equation such a file's text, which is what is saved
 */
public record ModelOptions(Option name, Option equation, Option set, Option pole) {
    public static final ModelOptions OWN = new ModelOptions(
            Option.text(
                    "model",
                    Models.all().stream().map(EquationOfState::id).collect(Collectors.joining(", "))
                            + ", or a .eos file with an equation. Default: vdw, but for real substances pr, or pcsaft for a polar pair with a record.",
                    "eos"),
            Option.text("equation", "An equation of state in place of a model, such as 'Z = 1/(1 - y)^4 - a*rho/T'."),
            Option.text("set", "Values for the model's parameters, such as f=2.")
                    .times(Option.ANY),
            Option.number("pole", "", "f of the model cubic, from 4/3 (the default) to 4."));

    static final ModelOptions GHOST = new ModelOptions(
            Option.text("ghost", "A model or .eos file whose lines stand faintly behind the map's."),
            Option.text("ghost-equation", "The same as the text of an equation."),
            Option.text("ghost-set", "Values for the ghost's parameters.").times(Option.ANY),
            Option.number("ghost-pole", "", "f of the ghost cubic."));

    private static final String EXTENSION = ".eos";

    public List<Option> all() {
        return List.of(name, equation, set, pole);
    }

    boolean isGiven(Options options) {
        return options.has(name) || options.has(equation);
    }

    /** The model that is named or typed, before any of its parameters is set. */
    public Optional<EquationOfState> named(Options options) {
        if (options.has(name) && options.has(equation)) {
            throw new BadInputException(name.name() + " and " + equation.name() + " set the same thing: give only one");
        }
        return options.text(equation)
                .map(Models::typed)
                .or(() -> options.text(name).map(this::byName));
    }

    private EquationOfState byName(String id) {
        if (isFile(id)) {
            return fromFile(id);
        }
        if (id.contains("=") || id.contains(".")) {
            throw new BadInputException(
                    name.name() + " = " + Names.quote(id) + " is not allowed: a file's name must end in " + EXTENSION
                            + ", and a formula goes in " + equation.name());
        }
        return Models.named(id);
    }

    /** The model with the values that the options give its parameters. */
    public EquationOfState adjusted(EquationOfState start, Options options) {
        EquationOfState model = start;
        if (options.has(pole)) {
            if (!(model instanceof Cubic)) {
                throw new BadInputException(pole.name() + " belongs to the model cubic, not to " + model.id());
            }
            model = new Cubic(options.numbers(pole)[0]);
        }
        List<String> seen = new ArrayList<>(options.has(pole) ? List.of("f") : List.of());
        for (String setting : options.texts(set)) {
            String[] sides = setting.split("=", -1);
            if (sides.length != 2) {
                throw new BadInputException(
                        set.name() + " = " + Names.quote(setting)
                                + " is not allowed: it takes name=value, and semicolons between several if they have decimal commas");
            }
            String parameter = sides[0].strip();
            if (seen.contains(parameter)) {
                throw new BadInputException("The parameter " + parameter + " is set twice");
            }
            seen.add(parameter);
            model = model.withParameter(parameter, Numbers.parse(parameter, sides[1]));
        }
        return model;
    }

    /** Adds the options that give an equal model. Those of PC-SAFT's substances belong to the mixture. */
    Options write(Options options, EquationOfState model) {
        if (model instanceof Cubic cubic && cubic.pole() != Cubic.MIN_POLE) {
            return options.with(name, model.id()).with(pole, cubic.pole());
        }
        if (!model.id().equals(TypedEquation.ID)) {
            return options.with(name, model.id());
        }
        String text = model.formula().orElseThrow();
        List<EquationOfState.Parameter> typed = Models.typed(text).parameters();
        List<String> moved = model.parameters().stream()
                .filter(parameter -> !typed.contains(parameter) || AcentricParameters.includes(parameter))
                .map(parameter -> parameter.name() + "=" + parameter.value())
                .toList();
        Options written = options.with(equation, text);
        return moved.isEmpty() ? written : written.withParts(set, moved);
    }

    public static boolean isFile(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    /** The text of an equation's file, in whichever encoding it was saved. */
    public static String text(Path file) {
        try (TextInput input = TextInput.open(file)) {
            String text = input.rest();
            if (text.isBlank()) {
                throw new BadInputException(
                        file + " is empty: it should hold an equation, such as Z = 1/(1 - y)^4 - a*rho/T");
            }
            if (text.startsWith("{\\rtf")) {
                throw new BadInputException(file + " is rich text (RTF). Save it as plain text");
            }
            return text;
        }
    }

    /** The equation in a file. */
    public static EquationOfState fromFile(String file) {
        String text;
        try {
            text = text(Path.of(file));
        } catch (InvalidPathException e) {
            throw new BadInputException(Names.quote(file) + " cannot be the name of a file", e);
        }
        try {
            return Models.typed(text);
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
    }
}
