package phaseatlas.cli;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import phaseatlas.io.options.Options;
import phaseatlas.io.options.Vocabulary;
import phaseatlas.io.report.Report;
import phaseatlas.io.table.Reading;
import phaseatlas.io.workspace.Workspace;
import phaseatlas.plot.Plot;
import picocli.CommandLine.Mixin;

/** A subcommand about real substances or measurements. No workspace would redraw its figures, so they embed none. */
abstract class DataCommand extends Subcommand {
    private final Vocabulary vocabulary;

    @Mixin
    final Output output = new Output();

    /**
     * What the command has found.
     *
     * @param remarks how the question was understood
     * @param shown the view and panels of a figure, unless the options say otherwise
     * @param plots draws it
     */
    record Result(Report report, List<String> remarks, Workspace shown, Function<Workspace, List<Plot>> plots) {}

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
        return output.write(console, out -> {
            if (!format.isFigure()) {
                return Answer.of(given, result.report, result.remarks, format).print(out, console);
            }
            Workspace shown = Drawing.apply(given, result.shown, console);
            result.report.warnings().forEach(console::say);
            return Drawing.write(result.plots.apply(shown), given, format, out);
        });
    }
}
