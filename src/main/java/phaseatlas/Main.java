package phaseatlas;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;
import java.util.stream.Stream;
import phaseatlas.cli.Cli;
import phaseatlas.gui.Launcher;

/** Opens the window, or runs a subcommand without it. */
public final class Main {
    private static final String NO_DISPLAY = "phase-atlas: there is no display to open the window on. The commands "
            + "need none: see phase-atlas --help";

    private Main() {}

    public static void main(String[] given) {
        String[] args = Arguments.repaired(given);
        Optional<Path> workspace = args.length == 0 ? Optional.empty() : existingFile(args[0]);
        if (args.length == 0 || (args.length == 1 && workspace.isPresent())) {
            System.exit(openWindow(workspace));
        }
        List<String> arguments = workspace.isPresent()
                ? Stream.concat(Stream.of("render"), Stream.of(args)).toList()
                : List.of(args);
        System.setProperty("java.awt.headless", "true");
        // System.out would swallow a full disk or a closed pipe.
        System.exit(Cli.runAttended(arguments, System.in, new FileOutputStream(FileDescriptor.out), System.err));
    }

    private static int openWindow(Optional<Path> workspace) {
        // JavaFX warns of being on the class path, which is how a single jar must hold it.
        Logger javaFx = Logger.getLogger("javafx");
        javaFx.setFilter(entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        try {
            Launcher.launch(workspace);
            return 0;
        } catch (UnsupportedOperationException e) {
            // How JavaFX says that it could not open the display or load GTK.
            System.err.println(
                    String.valueOf(e.getMessage()).contains("DISPLAY")
                            ? NO_DISPLAY
                            : "phase-atlas: the window cannot open, perhaps for want of GTK 3: " + e.getMessage());
            return 1;
        } finally {
            // A logger that nothing holds is collected, and its filter with it.
            Reference.reachabilityFence(javaFx);
        }
    }

    private static Optional<Path> existingFile(String argument) {
        try {
            return Optional.of(argument)
                    .filter(word -> !Cli.isCommand(word))
                    .map(Path::of)
                    .filter(Files::exists);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
