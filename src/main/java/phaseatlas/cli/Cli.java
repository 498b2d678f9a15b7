package phaseatlas.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Timer;
import java.util.function.Function;
import phaseatlas.io.Names;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line: picks the subcommand, and turns every failure into one line and an exit code. */
@Command(
        name = "phase-atlas",
        customSynopsis = {"phase-atlas [WORKSPACE]", "       phase-atlas COMMAND [OPTIONS]"},
        description = "Explores global phase diagrams. Without a command it opens the window.",
        footer = {"", "Exit codes: 0 done, 1 a calculation failed, 2 bad input."})
public final class Cli {
    private static final Map<String, Function<Console, Subcommand>> COMMANDS = new LinkedHashMap<>();

    static {
        COMMANDS.put("diagram", DiagramCommand::new);
        COMMANDS.put("map", MapCommand::new);
        COMMANDS.put("section", SectionCommand::new);
        COMMANDS.put("flash", FlashCommand::new);
        COMMANDS.put("envelope", EnvelopeCommand::new);
        COMMANDS.put("substances", SubstancesCommand::new);
        COMMANDS.put("track", TrackCommand::new);
        COMMANDS.put("fit", FitCommand::new);
        COMMANDS.put("distribution", DistributionCommand::new);
        COMMANDS.put("pure", PureCommand::new);
        COMMANDS.put("virial", VirialCommand::new);
        COMMANDS.put("render", RenderCommand::new);
        COMMANDS.put("sample", SampleCommand::new);
        COMMANDS.put("simulate", SimulateCommand::new);
    }

    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = Integer.MAX_VALUE,
            description = "Show this help.")
    boolean help;

    @CommandLine.Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Cli() {}

    /** Runs one command and returns its exit code. All output is UTF-8, whatever the locale. */
    public static int run(List<String> arguments, InputStream in, OutputStream out, OutputStream err) {
        return run(arguments, new Console(in, out, writer(err)));
    }

    /** The same for somebody who is waiting, and is told of its progress if it takes long. */
    public static int runAttended(List<String> arguments, InputStream in, OutputStream out, OutputStream err) {
        Console console = new Console(in, out, writer(err));
        Timer timer = console.progress().start();
        try {
            return run(arguments, console);
        } finally {
            timer.cancel();
        }
    }

    private static int run(List<String> arguments, Console console) {
        CommandLine line = new CommandLine(new Cli());
        String first = arguments.isEmpty() ? "help" : arguments.get(0);
        // Building a command by reflection is most of the start-up time, so only the one asked for is built.
        COMMANDS.forEach((name, command) -> {
            if (name.equals(first) || !COMMANDS.containsKey(first)) {
                line.addSubcommand(name, command.apply(console).commandLine());
            }
        });
        String version = Objects.requireNonNullElse(Cli.class.getPackage().getImplementationVersion(), "unpackaged");
        line.getCommandSpec().version("Phase Atlas " + version);
        line.setOut(writer(console.out()))
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setOptionsCaseInsensitive(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(26)
                .setParameterExceptionHandler((e, args) -> misuse(e, console))
                .setExecutionExceptionHandler((e, command, parsed) -> console.fail(e));
        if (first.equals("help")) {
            return line.execute(arguments.size() > 1 ? new String[] {arguments.get(1), "-h"} : new String[] {"-h"});
        }
        if (!first.startsWith("-") && !COMMANDS.containsKey(first)) {
            console.say(Names.quote(first) + " is neither a command nor a workspace. The commands are "
                    + String.join(", ", COMMANDS.keySet()));
            return Console.BAD_INPUT;
        }
        try {
            return line.execute(arguments.toArray(String[]::new));
        } catch (OutOfMemoryError e) {
            return console.fail(e);
        }
    }

    /** Whether the word names a subcommand. */
    public static boolean isCommand(String word) {
        return COMMANDS.containsKey(word) || word.equals("help");
    }

    private static int misuse(ParameterException e, Console console) {
        CommandLine.Model.CommandSpec command = e.getCommandLine().getCommandSpec();
        String hint = ". See " + command.qualifiedName() + " --help";
        if (e instanceof UnmatchedArgumentException unknown
                && !unknown.getUnmatched().isEmpty()) {
            hint = Names.misspelt(
                            unknown.getUnmatched().get(0), command.optionsMap().keySet())
                    .map(meant -> ". Did you mean " + meant + "?")
                    .orElse(hint);
        }
        console.say(e.getMessage() + hint);
        return Console.BAD_INPUT;
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }
}
