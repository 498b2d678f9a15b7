package phaseatlas.cli;

import phaseatlas.fluid.BadInputException;
import picocli.CommandLine.Option;

/** How many threads share the work. */
final class Threads {
    private static final int MOST = 256;

    @Option(names = "--threads", paramLabel = "N", order = 11, description = "Default: one for each core.")
    int wanted = Math.min(MOST, Runtime.getRuntime().availableProcessors());

    int count() {
        BadInputException.require(wanted >= 1 && wanted <= MOST, "threads", wanted, "from 1 to " + MOST);
        return wanted;
    }
}
