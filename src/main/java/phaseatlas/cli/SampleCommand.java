package phaseatlas.cli;

import java.util.List;
import phaseatlas.io.options.Option;
import phaseatlas.io.options.Options;
import phaseatlas.io.options.PureOptions;
import phaseatlas.io.options.Vocabulary;
import phaseatlas.virial.MayerSampler;
import phaseatlas.virial.Split;
import phaseatlas.virial.Yukawa;
import picocli.CommandLine.Command;

@Command(
        description = "Makes the table of one virial coefficient, for all temperatures, by Mayer sampling.",
        footer = {"", "Example: phase-atlas sample --z 4 --order 5 --samples 1e6"})
final class SampleCommand extends TableCommand {
    static final Option SEED = Option.number("seed", "", "Of the random numbers. Default: 1.");

    private static final Option ORDER = Option.number("order", "", "n of Bn, up to 10. Default: 4.");
    private static final Option SAMPLES = Option.number("samples", "", "Default: 1e6.");

    SampleCommand(Console console) {
        super(console, new Vocabulary(List.of(PureOptions.Z, ORDER, SAMPLES, SEED)));
    }

    static long seed(Options options) {
        return options.whole(SEED).orElse(1);
    }

    static Yukawa potential(Options options) {
        return new Yukawa(
                options.number(PureOptions.Z).orElse(Split.PAPER.full().z()));
    }

    @Override
    String table(Options options, int threadCount) {
        return new MayerSampler(
                        potential(options),
                        options.small(ORDER).orElse(4),
                        options.whole(SAMPLES).orElse(1_000_000),
                        seed(options))
                .run(threadCount, console.progress().of("Sampling"))
                .toText();
    }
}
