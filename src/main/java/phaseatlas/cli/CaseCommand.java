package phaseatlas.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import phaseatlas.fluid.BadInputException;
import phaseatlas.io.CaseList;
import phaseatlas.io.MixtureOptions;
import phaseatlas.io.Options;
import phaseatlas.io.Report;
import phaseatlas.io.TextInput;
import phaseatlas.io.Vocabulary;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A subcommand that answers one case from its options, or many from {@code --cases}, in any format. */
abstract class CaseCommand<R extends Report> extends Subcommand {
    private static final int MAX_THREADS = 256;

    private final List<String> columns;

    @Mixin
    final Output output = new Output();

    @Option(
            names = "--cases",
            paramLabel = "FILE",
            order = 10,
            description = "Many cases, as JSON Lines or CSV with option names as keys; - is standard input."
                    + " Options given here are their defaults.")
    @Nullable
    Path cases;

    @Option(names = "--threads", paramLabel = "N", order = 11, description = "Default: one for each core.")
    int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());

    /** The columns are the headings of the report's summary. */
    CaseCommand(Console console, Vocabulary vocabulary, List<String> columns) {
        super(console, vocabulary);
        this.columns = columns;
    }

    /** Answers one case. A batch calls this from several threads at once. */
    abstract R solve(Options options);

    @Override
    public Integer call() throws IOException {
        BadInputException.require(
                threads >= 1 && threads <= MAX_THREADS, "threads", threads, "from 1 to " + MAX_THREADS);
        Format format = output.format();
        Options given = given();
        if (format.isFigure()) {
            throw new BadInputException("This command draws no figure yet");
        }
        if (cases == null) {
            return output.write(
                    console, out -> Answer.of(given, solve(given), format).print(out, console));
        }
        output.spare(cases);
        try (TextInput input =
                cases.toString().equals("-") ? TextInput.of("standard input", console.in()) : TextInput.open(cases)) {
            CaseList list = CaseList.of(input, vocabulary, console::say);
            return output.write(console, out -> {
                if (format == Format.CSV) {
                    out.write(Answer.header(columns).getBytes(StandardCharsets.UTF_8));
                }
                return new Batch(console, threads).run(list, (number, one) -> answer(number, one, given, format), out);
            });
        }
    }

    private Answer answer(long number, CaseList.Case one, Options defaults, Format format) {
        Options options = Options.NONE;
        try {
            options = MixtureOptions.merge(one.options().get(), defaults);
            return Answer.inBatch(number, one.place(), options, solve(options), format);
        } catch (RuntimeException e) {
            return Answer.failure(number, one.place(), options, e, format, columns.size());
        }
    }
}
