package phaseatlas.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import phaseatlas.io.options.Options;
import phaseatlas.io.options.Vocabulary;
import phaseatlas.io.report.Report;
import phaseatlas.io.table.Reading;
import phaseatlas.io.workspace.Workspace;
import phaseatlas.plot.Plot;
import picocli.CommandLine.Mixin;

/** A subcommand about real substances or measurements.  */
abstract class DataCommand extends Subcommand {
    private final Vocabulary vocabulary;

    @Mixin
    final Output output = new Output();

    /**
     * What the command has found.
     *
     * @param remarks how the question was understood
     * @param shown the view and panels of a figure, unless the options say otherwise
     * @param plots draws a figure that no workspace would redraw, and that therefore embeds none
     */
    record Result(
            Report report, List<String> remarks, Workspace shown, Optional<Function<Workspace, List<Plot>>> plots) {
        Result(Report report, List<String> remarks, Workspace shown, Function<Workspace, List<Plot>> plots) {
            this(report, remarks, shown, Optional.of(plots));
        }
    }

    DataCommand(Console console, Vocabulary vocabulary, List<phaseatlas.io.options.Option> figureOptions) {
        super(console, vocabulary.plus(figureOptions));
        this.vocabulary = vocabulary;
    }

    abstract Result solve(Options options) throws IOException;

    /** Says how a table was read, before any long calculation. A text says so itself. */
    final void state(Reading reading) {
        if (output.format() != OutputFormat.TEXT) {
            reading.lines().forEach(console::say);
        }
    }

    @Override
    public Integer call() throws IOException {
        OutputFormat format = output.format();
        Options given = given();
        if (!format.isFigure()) {
            Drawing.refuseOptions(given, vocabulary);
        }
        Result result = solve(given);
        if (!format.isFigure()) {
            return output.write(
                    console,
                    out -> Answer.of(given, result.report, result.remarks, format)
                            .print(out, console));
        }
        result.report.warnings().forEach(console::say);
        return result.plots
                .map(plots -> output.write(
                        console,
                        out -> Drawing.write(
                                plots.apply(Drawing.apply(given, result.shown, console)), given, format, out)))
                .orElseGet(() -> Drawing.write(result.shown, given, format, output, console));
    }
}
