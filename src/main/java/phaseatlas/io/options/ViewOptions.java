package phaseatlas.io.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Display;
import phaseatlas.figure.Feature;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Units;
import phaseatlas.figure.View;
import phaseatlas.figure.WindowPane;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Scale;
import phaseatlas.io.Names;
import phaseatlas.plot.Bounds;
import phaseatlas.plot.Camera;
import phaseatlas.plot.Unit;
import phaseatlas.units.Dimension;
import phaseatlas.units.Quantity;

/** A view, less its pins, as named options. */
public final class ViewOptions {
    static final Option SHOW =
            Option.text("show", "Any of " + Names.ids(Feature.class) + ".").times(Option.ANY);
    static final Option HIDE =
            Option.text("hide", "Legend entries to switch off.").times(Option.ANY);
    private static final Option LOWER = Option.text("lower", "The window's lower panel.");
    public static final Option AT_P = Option.number("at-p", "p_c", "The section's pressure, such as 45bar or 0.5pc.")
            .taking(Option.Kind.PRESSURE);
    public static final Option AT_T = Option.number("at-t", "T_c", "The section's temperature, such as 280K or 1.2Tc.")
            .taking(Option.Kind.TEMPERATURE);
    private static final Option AT_PS =
            AT_P.times(Option.ANY).meaning("The section's pressures, each with its unit, such as 1bar,45bar or 0.5pc.");
    private static final Option AT_TS = AT_T.times(Option.ANY)
            .meaning("The section's temperatures, each with its unit, such as 280K,300K or 1.2Tc.");
    private static final Option LEVEL_P = Option.number(
                    "level-p", "p_c", "The pressure of a flash or an excess enthalpy on an isotherm.")
            .taking(Option.Kind.PRESSURE);
    private static final Option LEVEL_T = Option.number("level-t", "T_c", "The same temperature on an isobar.")
            .taking(Option.Kind.TEMPERATURE);
    private static final Option PANES =
            Option.text("panes", "The window's panes, row by row.").times(Option.ANY);
    private static final Option ISOPLETH = Option.number("isopleth", "", "Draw the envelope at this composition x.");

    static final Option CAMERA = Option.number(
                    "camera", "", "The azimuth and elevation of the panel ptx, in degrees. Default: 35,20.")
            .times(2);

    /** The options that are worth typing for a figure. */
    static final List<Option> USUAL = Stream.of(
                    List.of(SHOW, HIDE),
                    UnitOptions.ALL,
                    List.of(
                            AT_PS,
                            AT_TS,
                            ISOPLETH,
                            CAMERA,
                            ModelOptions.GHOST.name(),
                            ModelOptions.GHOST.equation(),
                            ModelOptions.GHOST.set()))
            .flatMap(List::stream)
            .toList();

    /** The panels that have limits of their own. */
    private static final List<Panel> LIMITED = Arrays.stream(Panel.values())
            .filter(panel -> panel.limitedBy() == panel)
            .toList();

    public static final Vocabulary VOCABULARY = new Vocabulary(USUAL)
            .plus(LOWER, PANES, LEVEL_P, LEVEL_T, ModelOptions.GHOST.pole())
            .plus(LIMITED.stream().map(ViewOptions::limits).toList());

    private ViewOptions() {}

    /** The view, changed as far as the options say. The scale is that of the mixture shown. */
    public static View apply(Options options, View start, Optional<Scale> scale) {
        View view = start;
        for (String id : options.texts(SHOW)) {
            view = view.with(Names.constant(Feature.class, SHOW.name(), id), true);
        }
        for (String name : options.texts(HIDE)) {
            view = view.withHidden(name, true);
        }
        view = view.with(Display.UNITS, UnitOptions.apply(options, view.units()));
        view = view.with(Display.LOWER, options.constant(LOWER, Panel.class).orElse(view.get(Display.LOWER)));
        view = options.has(PANES) ? view.with(Display.PANES, options.constants(PANES, WindowPane.class)) : view;
        view = cut(options, view, scale);
        for (Panel panel : LIMITED) {
            view = options.has(limits(panel)) ? limited(view, panel, options, limits(panel), scale) : view;
        }
        view = options.has(ISOPLETH) ? view.with(Inputs.ISOPLETH, options.number(ISOPLETH)) : view;
        if (view.has(Feature.FLASH) && view.get(Inputs.ISOPLETH).isEmpty()) {
            throw new BadInputException("show = flash needs the feed's composition: give it as isopleth");
        }
        if (options.has(CAMERA)) {
            double[] angles = options.numbers(CAMERA);
            view = view.with(Display.CAMERA, Optional.of(new Camera(angles[0], angles[1])));
        }
        Optional<EquationOfState> ghost =
                ModelOptions.GHOST.named(options).map(model -> ModelOptions.GHOST.adjusted(model, options));
        return ghost.isPresent() ? view.with(Inputs.GHOST, ghost) : view;
    }

    /** The options that turn {@link View#DEFAULT} into this view. */
    public static Options of(View view) {
        Options options =
                withList(Options.NONE, SHOW, view.get(Display.FEATURES).stream().map(Names::id));
        options = withList(options, HIDE, view.get(Display.HIDDEN).stream());
        if (!view.units().equals(Units.REDUCED)) {
            options = UnitOptions.with(options, view.units());
        }
        options = options.with(LOWER, Names.id(view.get(Display.LOWER)));
        if (!view.get(Display.PANES).isEmpty()) {
            options = options.withParts(
                    PANES, view.get(Display.PANES).stream().map(Names::id).toList());
        }
        if (!view.get(Inputs.CUTS).isEmpty()) {
            options = options.with(
                    view.section().isobar() ? AT_PS : AT_TS,
                    view.cuts().stream().mapToDouble(Cut::value).toArray());
        }
        if (view.get(Inputs.LEVEL).isPresent()) {
            Cut level = view.get(Inputs.LEVEL).get();
            options = options.with(level.isobar() ? LEVEL_P : LEVEL_T, level.value());
        }
        if (view.get(Inputs.ISOPLETH).isPresent()) {
            options = options.with(ISOPLETH, view.get(Inputs.ISOPLETH).getAsDouble());
        }
        if (view.get(Display.CAMERA).isPresent()) {
            options = options.with(
                    CAMERA,
                    view.get(Display.CAMERA).get().azimuth(),
                    view.get(Display.CAMERA).get().elevation());
        }
        if (view.get(Inputs.GHOST).isPresent()) {
            options = ModelOptions.GHOST.write(options, view.get(Inputs.GHOST).get());
        }
        for (Panel panel : LIMITED) {
            Bounds bounds = view.get(Display.LIMITS).get(panel);
            options = bounds == null ? options : with(options, limits(panel), bounds);
        }
        return options;
    }

    /**
     * The view with the isobars or isotherms that at-p or at-t gives. An excess enthalpy takes both: the one with
     * several values gives its curves, or else at-t does.
     */
    public static View cut(Options options, View start, Optional<Scale> scale) {
        List<Cut> isobars = cuts(options, AT_P, Cut.Kind.ISOBAR, scale);
        List<Cut> isotherms = cuts(options, AT_T, Cut.Kind.ISOTHERM, scale);
        List<Cut> curves = isobars.size() > isotherms.size() ? isobars : isotherms;
        List<Cut> levels = new ArrayList<>(isobars.size() > isotherms.size() ? isotherms : isobars);
        if (!levels.isEmpty()
                && !options.constants(FigureOptions.PANELS, Panel.class).contains(Panel.EXCESS)) {
            throw new BadInputException("at-p and at-t both place the section: give only one");
        }
        levels.addAll(cuts(options, LEVEL_P, Cut.Kind.ISOBAR, scale));
        levels.addAll(cuts(options, LEVEL_T, Cut.Kind.ISOTHERM, scale));
        if (levels.size() > 1) {
            throw new BadInputException(
                    "An excess enthalpy or a flash takes several temperatures at one pressure, or the reverse, but not several of both");
        }
        View view = curves.isEmpty() ? start : start.with(Inputs.CUTS, curves);
        return levels.isEmpty() ? view : view.with(Inputs.LEVEL, Optional.of(levels.get(0)));
    }

    private static List<Cut> cuts(Options options, Option option, Cut.Kind kind, Optional<Scale> scale) {
        return options.quantities(option).stream()
                .map(value -> new Cut(kind, Options.reduced(option, value, scale)))
                .toList();
    }

    /** What a panel's axis shows, if a temperature or pressure. Axis 0 runs across, and axis 1 up. */
    static Optional<Dimension> dimension(Panel panel, View view, int axis) {
        return (axis == 0 ? panel.across() : panel.up()).dimension(view);
    }

    /** As {@link #limited}, for limits that are typed as the axes show them, which may be in fractions of component 1. */
    static View limitedAsShown(View view, Panel panel, Options options, Option limits, Optional<Scale> scale) {
        Bounds shown = bounds(options, limits, axis -> dimension(panel, view, axis), scale);
        Unit fraction = view.fractionAxis("").unit();
        Unit across = panel.across() == Panel.Measure.FRACTION ? fraction : Unit.NONE;
        Unit up = panel.up() == Panel.Measure.FRACTION ? fraction : Unit.NONE;
        return view.withBounds(
                panel.limitedBy(),
                Bounds.around(
                        across.read(shown.xFrom()),
                        across.read(shown.xTo()),
                        up.read(shown.yFrom()),
                        up.read(shown.yTo())));
    }

    private static View limited(View view, Panel panel, Options options, Option limits, Optional<Scale> scale) {
        return view.withBounds(panel.limitedBy(), bounds(options, limits, axis -> dimension(panel, view, axis), scale));
    }

    /** The option that holds the limits of a panel. */
    static Option limits(Enum<?> panel) {
        return Option.number(Names.id(panel) + "-limits", "", "")
                .taking(Option.Kind.LIMIT)
                .times(4);
    }

    /** The limits of a panel whose axes take no units. */
    static Bounds bounds(Options options, Option limits) {
        return bounds(options, limits, axis -> Optional.empty(), Optional.empty());
    }

    private static Bounds bounds(
            Options options, Option limits, IntFunction<Optional<Dimension>> axes, Optional<Scale> scale) {
        double[] edges = new double[4];
        for (int i = 0; i < edges.length; i++) {
            Quantity edge = options.quantities(limits).get(i);
            Optional<Dimension> shown = axes.apply(i / 2);
            if (!edge.isBare() && !edge.dimension().equals(shown)) {
                throw new BadInputException(limits.name() + ": " + edge + " is not allowed, since the "
                        + (i < 2 ? "horizontal" : "vertical") + " axis "
                        + shown.map(dimension -> "is a " + dimension.noun()).orElse("takes no unit")
                        + ". The order is left, right, bottom, top");
            }
            edges[i] = Options.reduced(limits, edge, scale);
        }
        return new Bounds(edges[0], edges[1], edges[2], edges[3]);
    }

    static Options with(Options options, Option limits, Bounds bounds) {
        return options.with(limits, bounds.xFrom(), bounds.xTo(), bounds.yFrom(), bounds.yTo());
    }

    /** Sorted, so that equal views give equal files. */
    static Options withList(Options options, Option option, Stream<String> values) {
        List<String> sorted = values.sorted().toList();
        return sorted.isEmpty() ? options : options.withParts(option, sorted);
    }
}
