package phaseatlas;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;
import phaseatlas.cli.Cli;

/** Opens the window, or runs a subcommand without it. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        List<String> arguments = List.of(args);
        System.setProperty("java.awt.headless", "true");
        // System.out would swallow a full disk or a closed pipe.
        System.exit(Cli.run(arguments, System.in, new FileOutputStream(FileDescriptor.out), System.err));
    }
}
