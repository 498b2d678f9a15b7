package phaseatlas.io.options;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import phaseatlas.figure.pure.PurePanel;
import phaseatlas.figure.pure.PureView;
import phaseatlas.fluid.BadInputException;
import phaseatlas.io.Names;
import phaseatlas.plot.Bounds;
import phaseatlas.virial.Split;
import phaseatlas.virial.Study;
import phaseatlas.virial.Yukawa;

/** The Yukawa fluid and the view of pure fluids as named options. */
public final class PureOptions {
    public static final Option Z = Option.number("z", "", "zσ, the decay of the full attraction. Default: 1.8.");
    public static final Option T = Option.number("t", "", "T* = kT/ε. Default: 1.5.", "T*");

    private static final Option Z0 = Option.number("z0", "", "z₀σ, the decay of its short-range part. Default: 4.");
    private static final Option BOYLE_WITHIN = Option.number(
            "boyle-within", "", "In place of z0: the largest whose Boyle temperature is off by at most this fraction.");
    private static final Option ORDER = Option.number(
            "order", "", "The last coefficient used, up to 10. Default: the last that the errors support.");
    private static final Option PANELS =
            Option.text("panels", "Any of " + Names.ids(PurePanel.class) + ".").times(Option.ANY);

    /** All that {@link #study} reads. */
    public static final List<Option> STUDY = List.of(Z, Z0, BOYLE_WITHIN, T, ORDER);

    /** What a figure of pure fluids takes. */
    public static final List<Option> FIGURE = Stream.concat(
                    Stream.of(PANELS, FigureOptions.LIMITS, ViewOptions.HIDE), FigureOptions.PAGE.stream())
            .toList();

    public static final Vocabulary VOCABULARY = new Vocabulary(STUDY)
            .plus(PANELS, ModelOptions.OWN.pole(), ViewOptions.HIDE)
            .plus(Arrays.stream(PurePanel.values()).map(ViewOptions::limits).toList());

    private PureOptions() {}

    public static Study study(Options options) {
        if (options.has(Z0) && options.has(BOYLE_WITHIN)) {
            throw new BadInputException("z0 and boyle-within set the same thing: give only one");
        }
        Yukawa full = options.has(Z) ? new Yukawa(options.numbers(Z)[0]) : Split.PAPER.full();
        Split split = options.has(BOYLE_WITHIN)
                ? Split.matchingBoyle(full, options.numbers(BOYLE_WITHIN)[0])
                : Split.of(
                        full.z(),
                        options.number(Z0)
                                .orElse(Math.max(
                                        full.z(), Split.PAPER.shortRange().z())));
        return new Study(split, options.number(T).orElse(Study.PAPER.temperature()), options.small(ORDER));
    }

    public static PureView read(Options options) {
        PureView view = PureView.DEFAULT.withStudy(study(options));
        return shown(
                options,
                view.withPole(options.number(ModelOptions.OWN.pole())
                        .orElse(view.cubic().pole())));
    }

    /** The view, with its panels, limits and legend changed as far as the options say. */
    public static PureView shown(Options options, PureView start) {
        PureView view = options.has(PANELS) ? start.withPanels(options.constants(PANELS, PurePanel.class)) : start;
        for (String name : options.texts(ViewOptions.HIDE)) {
            view = view.withHidden(name, true);
        }
        for (PurePanel panel : PurePanel.values()) {
            Option limits = ViewOptions.limits(panel);
            view = options.has(limits) ? view.withBounds(panel, ViewOptions.bounds(options, limits)) : view;
        }
        return options.has(FigureOptions.LIMITS)
                ? view.withBounds(view.panels().get(0), ViewOptions.bounds(options, FigureOptions.LIMITS))
                : view;
    }

    public static Options of(PureView view) {
        Study study = view.study();
        Options options = Options.NONE
                .withParts(PANELS, view.panels().stream().map(Names::id).toList())
                .with(ModelOptions.OWN.pole(), view.cubic().pole())
                .with(Z, study.split().full().z())
                .with(Z0, study.split().shortRange().z())
                .with(T, study.temperature());
        options = study.order().isPresent() ? options.with(ORDER, study.order().getAsInt()) : options;
        for (PurePanel panel : PurePanel.values()) {
            Bounds bounds = view.bounds().get(panel);
            options = bounds == null ? options : ViewOptions.with(options, ViewOptions.limits(panel), bounds);
        }
        return ViewOptions.withList(options, ViewOptions.HIDE, view.hidden().stream());
    }
}
