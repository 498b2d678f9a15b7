package phaseatlas.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phaseatlas.figure.Comparison;
import phaseatlas.figure.Display;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Pin;
import phaseatlas.figure.View;
import phaseatlas.fluid.BadInputException;
import phaseatlas.io.TextInput;
import phaseatlas.io.options.Advice;
import phaseatlas.io.options.CaseList;
import phaseatlas.io.options.FigureOptions;
import phaseatlas.io.options.MixtureOptions;
import phaseatlas.io.options.ModelOptions;
import phaseatlas.io.options.Options;
import phaseatlas.io.options.PairOptions;
import phaseatlas.io.options.TableOptions;
import phaseatlas.io.options.Vocabulary;
import phaseatlas.io.report.Report;
import phaseatlas.io.table.ReadingChoices;
import phaseatlas.io.table.TableFile;
import phaseatlas.io.workspace.Workspace;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A subcommand that answers one case from its options, or many from {@code --cases}, in any format. */
abstract class CaseCommand<R extends Report> extends Subcommand {
    /** As many as there are colours and dashes to tell them apart. */
    private static final int MAX_DRAWN = 8;

    private final Vocabulary vocabulary;
    private final Answer.Columns columns;

    @Mixin
    final Output output = new Output();

    @Option(
            names = "--cases",
            paramLabel = "FILE",
            order = 10,
            description = "Many cases, as JSON Lines, CSV or .xlsx with option names as keys; - is standard input."
                    + " Options given here are their defaults.")
    @Nullable
    Path cases;

    @Mixin
    final Threads threads = new Threads();

    /** For a command about a mixture. */
    CaseCommand(Console console, Vocabulary vocabulary, Answer.Columns columns) {
        this(console, vocabulary, FigureOptions.ALL, columns);
    }

    CaseCommand(
            Console console,
            Vocabulary vocabulary,
            List<phaseatlas.io.options.Option> figureOptions,
            Answer.Columns columns) {
        super(
                console,
                vocabulary
                        .updated(figureOptions)
                        .plus(isAboutMixtures(vocabulary) ? MeasuredData.OPTIONS : TableOptions.ANY));
        this.vocabulary = vocabulary;
        this.columns = columns;
    }

    /** A case of a figure. */
    record Drawn(Options options, Workspace workspace) {}

    /** Answers one case. A batch calls this from several threads at once. */
    abstract R solve(Options options);

    /** What a figure of the case shows unless the figure options say otherwise. */
    abstract Workspace workspace(Options options);

    @Override
    public Integer call() throws IOException {
        int threadCount = threads.count();
        OutputFormat format = output.format();
        Options all = given();
        Options given = all.without(MeasuredData.OPTIONS);
        // Refused once here, and not by every case of a batch.
        ModelOptions.OWN.named(given);
        MeasuredData.check(all, format, cases != null);
        // With measured data, the options of a table are about those.
        ReadingChoices choices = all.has(MeasuredData.FILE) ? ReadingChoices.NONE : TableOptions.read(all);
        if (format.isFigure()) {
            List<Drawn> drawn = new ArrayList<>(drawn(given, choices));
            Drawn first = drawn.get(0);
            drawn.set(0, new Drawn(first.options, MeasuredData.add(all, first.workspace, output, console)));
            return draw(drawn, given, format);
        }
        Drawing.refuseOptions(given, vocabulary);
        if (cases == null) {
            List<String> remarks = advice(given);
            console.advise("", remarks);
            return output.write(
                    console,
                    out -> Answer.of(given, solve(given), remarks, format).print(out, console));
        }
        TableFile file = open(cases, choices);
        try (TextInput input = file.input()) {
            CaseList list = CaseList.of(input, vocabulary, choices, console::say);
            return output.write(console, out -> {
                if (format == OutputFormat.CSV) {
                    out.write(Answer.header(columns).getBytes(StandardCharsets.UTF_8));
                }
                return new Batch(console, threadCount)
                        .run(list, (number, one) -> answer(number, one, given, file.notes(), format), out);
            });
        }
    }

    /** A list of cases is drawn as its first mixture, with the others pinned. */
    int draw(List<Drawn> all, Options given, OutputFormat format) {
        Workspace first = all.get(0).workspace;
        if (first.pure().isPresent() && all.size() > 1) {
            throw new BadInputException("A figure of pure fluids shows one case. For more, write CSV or JSON");
        }
        List<Pin> pins = IntStream.range(0, all.size())
                .mapToObj(i -> new Pin(
                        all.get(i).options.text(MixtureOptions.LABEL).orElse(""),
                        all.get(i).workspace.mixture()))
                .toList();
        if (all.size() > 1
                && !given.has(FigureOptions.PANELS)
                && !first.shownPanels().contains(Panel.PT)
                && !(first.shownPanels().stream().anyMatch(Panel::ofSections)
                        && pins.stream().allMatch(pin -> Comparison.samePair(pin.mixture(), first.mixture())))) {
            console.say(
                    "This panel shows only the first case. The others appear on the panels pt, tx, px and t-density");
        }
        View view =
                first.view().with(Display.LABEL, pins.get(0).label()).with(Inputs.PINS, pins.subList(1, pins.size()));
        return Drawing.write(first.withView(view), given, format, output, console);
    }

    private List<Drawn> drawn(Options given, ReadingChoices choices) throws IOException {
        if (cases == null) {
            console.advise("", advice(given));
            return List.of(new Drawn(given, workspace(given)));
        }
        List<Drawn> all = new ArrayList<>();
        TableFile file = open(cases, choices);
        try (TextInput input = file.input()) {
            CaseList list = CaseList.of(input, vocabulary, choices, console::say);
            for (CaseList.Case one = list.next(); one != null; one = list.next()) {
                if (all.size() == MAX_DRAWN) {
                    throw new BadInputException(
                            "A figure shows at most " + MAX_DRAWN + " cases. For more, write CSV or JSON");
                }
                try {
                    Options options = MixtureOptions.merge(one.options().get(), given);
                    console.advise(one.place(), options.remarks());
                    console.advise(one.place(), advice(options));
                    all.add(new Drawn(options, workspace(options)));
                } catch (BadInputException e) {
                    throw new BadInputException(one.locate(Console.describe(e)), e);
                }
            }
        }
        if (all.isEmpty()) {
            throw new BadInputException("The list has no cases to draw");
        }
        return all;
    }

    private static boolean isAboutMixtures(Vocabulary vocabulary) {
        return vocabulary.options().contains(PairOptions.SUBSTANCES);
    }

    /** How the options were understood. */
    List<String> advice(Options options) {
        return isAboutMixtures(vocabulary) ? Advice.of(options, MixtureOptions.readFamily(options)) : List.of();
    }

    private TableFile open(Path file, ReadingChoices choices) throws IOException {
        output.spare(file);
        if (file.toString().equals("-")) {
            return new TableFile(TextInput.of("standard input", console.in()), List.of());
        }
        TableFile table = CaseList.open(file, vocabulary, choices);
        table.notes().forEach(console::say);
        return table;
    }

    /** The notes on a workbook and the case's own remarks have been said already, when they were read. */
    private Answer answer(long number, CaseList.Case one, Options defaults, List<String> notes, OutputFormat format) {
        Options options = Options.NONE;
        List<String> advice = List.of();
        Answer answer;
        try {
            options = MixtureOptions.merge(one.options().get(), defaults);
            advice = advice(options);
            List<String> remarks = Stream.of(notes, one.remarks(), advice)
                    .flatMap(List::stream)
                    .toList();
            answer = Answer.inBatch(number, one, options, solve(options), remarks, format);
        } catch (RuntimeException | Error e) {
            answer = Answer.failure(number, one, options, e, format, columns);
        }
        return answer.advising(
                Stream.concat(options.remarks().stream(), advice.stream()).toList());
    }
}
