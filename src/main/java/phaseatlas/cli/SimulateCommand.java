package phaseatlas.cli;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import phaseatlas.fluid.BadInputException;
import phaseatlas.io.options.Option;
import phaseatlas.io.options.Options;
import phaseatlas.io.options.PureOptions;
import phaseatlas.io.options.Vocabulary;
import phaseatlas.virial.Simulation;
import phaseatlas.virial.Split;
import phaseatlas.virial.Study;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        description = "Makes the table of Z and g(r) along one isotherm of the Yukawa fluid by Monte Carlo.",
        footer = {"", "Example: phase-atlas simulate --z 1.8 --t 1.5 --densities 0.4,0.8"})
final class SimulateCommand extends TableCommand {
    private static final Option DENSITIES = Option.number(
                    "densities", "", "ρσ³, from 0.01 to 0.94. Default: 0.1 to 0.9.")
            .times(Option.ANY);
    private static final Option SWEEPS = Option.number("sweeps", "", "Moves per particle. Default: 5000.");

    @CommandLine.Option(names = "--hard-spheres", order = 1, description = "No attraction, in place of z and t.")
    boolean hardSpheres;

    SimulateCommand(Console console) {
        super(console, new Vocabulary(List.of(PureOptions.Z, PureOptions.T, DENSITIES, SWEEPS, SampleCommand.SEED)));
    }

    @Override
    String table(Options options, int threadCount) {
        if (hardSpheres && (options.has(PureOptions.Z) || options.has(PureOptions.T))) {
            throw new BadInputException("Hard spheres have neither z nor t");
        }
        List<Double> densities = options.has(DENSITIES)
                ? Arrays.stream(options.numbers(DENSITIES)).boxed().toList()
                : IntStream.rangeClosed(1, 9).mapToObj(i -> i / 10.0).toList();
        return new Simulation(
                        hardSpheres ? Split.PAPER.shortRange() : SampleCommand.potential(options),
                        hardSpheres
                                ? Double.POSITIVE_INFINITY
                                : options.number(PureOptions.T).orElse(Study.PAPER.temperature()),
                        densities,
                        options.small(SWEEPS).orElse(5000),
                        SampleCommand.seed(options))
                .run(threadCount, console.progress().of("Simulating"))
                .toText();
    }
}
