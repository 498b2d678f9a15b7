package phaseatlas.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import phaseatlas.data.PairFit;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Measured;
import phaseatlas.figure.MeasuredLayers;
import phaseatlas.figure.Panel;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Scale;
import phaseatlas.io.options.Option;
import phaseatlas.io.options.Options;
import phaseatlas.io.options.TableOptions;
import phaseatlas.io.table.MeasuredPoints;
import phaseatlas.io.workspace.Workspace;

/** The measured points that {@code --data} lays over a figure. */
final class MeasuredData {
    static final Option FILE = Option.text("data", "A table of measured points, to draw on the figure.");
    static final List<Option> OPTIONS =
            Stream.concat(Stream.of(FILE), TableOptions.POINTS.stream()).toList();

    private MeasuredData() {}

    /** Refuses the options that would have no effect. */
    static void check(Options given, OutputFormat format, boolean cases) {
        if (given.has(FILE) && !format.isFigure()) {
            throw new BadInputException("--data applies to figures only: add -o with a .png, .svg or .pdf file."
                    + " To compare numbers, use the command fit");
        }
        for (Option option : TableOptions.POINTS) {
            boolean ofCases = TableOptions.ANY.contains(option);
            if (given.has(option) && !given.has(FILE) && !(cases && ofCases)) {
                throw new BadInputException(
                        "--" + option.name() + " is about a table: add --data" + (ofCases ? " or --cases" : ""));
            }
        }
    }

    /** The workspace with the points, if any are asked for. Standard error says how they were read. */
    static Workspace add(Options given, Workspace start, Output output, Console console) throws IOException {
        if (!given.has(FILE)) {
            return start;
        }
        Path file = Path.of(given.texts(FILE).get(0));
        output.spare(file);
        Scale scale = PairFit.scaleOf(start.mixture());
        MeasuredPoints measured = MeasuredPoints.read(file, start.mixture().substances(), TableOptions.read(given));
        measured.reading().lines().forEach(console::say);
        List<Cut> cuts = start.panels().contains(Panel.ENVELOPE)
                ? List.of()
                : start.view().get(Inputs.CUTS);
        List<Cut> drawn = cuts.isEmpty() && start.panels().contains(Panel.SECTION)
                ? Measured.NONE.withPoints("", measured.points()).cuts(scale)
                : cuts;
        if (!drawn.isEmpty()) {
            long near = drawn.stream()
                    .mapToLong(cut ->
                            MeasuredLayers.near(cut, measured.points(), scale).size())
                    .sum();
            console.say(near + " of the " + measured.points().size() + " measured points lie on "
                    + (drawn.size() == 1 ? "this section" : "these " + drawn.size() + " sections"));
        }
        String name = String.valueOf(file.getFileName());
        return start.withView(start.view()
                .with(Inputs.MEASURED, start.view().get(Inputs.MEASURED).withPoints(name, measured.points())));
    }
}
