package phaseatlas.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import phaseatlas.io.options.Option;
import phaseatlas.io.options.Options;
import phaseatlas.io.options.Vocabulary;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;

/** A subcommand that takes the options of a vocabulary as {@code --name VALUE}, beside any that it declares itself. */
@Command(sortOptions = false, abbreviateSynopsis = true)
abstract class Subcommand implements Callable<Integer> {
    final Console console;
    private final Vocabulary vocabulary;
    private final List<OptionSpec> specs;

    Subcommand(Console console, Vocabulary vocabulary) {
        this.console = console;
        this.vocabulary = vocabulary;
        this.specs = vocabulary.options().stream().map(Subcommand::spec).toList();
    }

    final CommandLine commandLine() {
        CommandLine line = new CommandLine(this);
        specs.forEach(line.getCommandSpec()::addOption);
        return line;
    }

    /** The vocabulary's options, as far as the command line gives them. */
    final Options given() {
        Options options = Options.NONE;
        for (int i = 0; i < specs.size(); i++) {
            Option option = vocabulary.options().get(i);
            OptionSpec spec = specs.get(i);
            List<String> parts = new ArrayList<>();
            for (String typed : spec.stringValues()) {
                options = options.with(option, typed);

                parts.addAll(option.count() == Option.ANY ? options.texts(option) : List.of());
            }
            // A list may be given in parts, as in --set f=2 --set g=3.
            options = spec.stringValues().size() > 1 ? options.withParts(option, parts) : options;
        }
        console.advise("", options.remarks());
        return options;
    }

    private static OptionSpec spec(Option option) {
        String value = switch (option.kind()) {
            case TEXT -> "NAME";
            case TEMPERATURE -> "T";
            case PRESSURE -> "P";
            default -> "N";
        };
        String unit = option.kind().dimension().isPresent() && !option.unit().isEmpty()
                ? option.unit() + " if bare"
                : option.unit();
        String[] names = option.flags().stream().map(name -> "--" + name).toArray(String[]::new);
        return OptionSpec.builder(names)
                .type(option.count() == Option.ANY ? String[].class : String.class)
                .arity("1")
                .paramLabel(value
                        + (option.count() == Option.ANY || option.followsComponents()
                                ? ",…"
                                : ("," + value).repeat(option.count() - 1)))
                .description((unit.isEmpty() ? "" : "[" + unit + "] ")
                        + option.meaning().replace("%", "%%"))
                .order(0)
                .build();
    }
}
