package phaseatlas.io.options;

import java.util.List;
import java.util.stream.Stream;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Units;
import phaseatlas.figure.View;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.io.Names;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Page;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Preset;
import phaseatlas.plot.Theme;

/** What a figure shows and how large it is, as named options. */
public final class FigureOptions {
    public static final Option PANELS =
            Option.text("panels", "Any of " + Names.ids(Panel.class) + ".").times(Option.ANY);

    private static final Option WIDTH = Option.number("width", "mm", "Default: 140, or 190 for several panels.");
    private static final Option HEIGHT = Option.number("height", "mm", "Default: in proportion to the width.");
    private static final Option DPI = Option.number("dpi", "", "The resolution of a PNG. Default: 300.");
    private static final Option FONT_SIZE = Option.number("font-size", "pt", "Default: 9, or 8 for several panels.");
    private static final Option THEME = Option.text("theme", Names.ids(Theme.class) + ".");
    private static final Option TITLES = Option.text("titles", "on (the default), or off as journals want.");
    private static final Option LEGEND = Option.text("legend", "on (the default) or off.");
    private static final Option PRESET =
            Option.text("preset", Names.ids(Preset.class) + ": sets the size, dpi, font-size and titles.");
    public static final Option LIMITS = Option.number(
                    "limits",
                    "",
                    "The first panel's left, right, bottom and top, such as 200K,400K,0,80bar. 2Tc and 3pc are reduced.")
            .taking(Option.Kind.LIMIT)
            .times(4);

    /** The size and dress of any figure. */
    public static final List<Option> PAGE = List.of(PRESET, WIDTH, HEIGHT, DPI, FONT_SIZE, THEME, TITLES, LEGEND);

    /** All that change the figure of a workspace. */
    public static final List<Option> ALL = Stream.of(List.of(PANELS, LIMITS), ViewOptions.USUAL, PAGE)
            .flatMap(List::stream)
            .toList();

    /** Those of a figure that has no panels to choose. */
    public static final List<Option> ONE_PLOT = Stream.of(
                    List.of(LIMITS, ViewOptions.SHOW, ViewOptions.HIDE), UnitOptions.ALL, PAGE)
            .flatMap(List::stream)
            .toList();

    private enum Shown {
        ON,
        OFF
    }

    private FigureOptions() {}

    /** Refuses the options that only the figure of a mixture has. */
    public static void requirePure(Options options) {
        for (Option option : ALL) {
            if (options.has(option) && !PureOptions.FIGURE.contains(option)) {
                throw new BadInputException(option.name() + " does not apply to a figure of pure fluids");
            }
        }
    }

    /** The view with the first panel's limits, if the options suit these panels of that mixture. */
    public static View limited(Options options, Mixture mixture, View view, List<Panel> panels) {

        if (options.has(ViewOptions.CAMERA) && !panels.contains(Panel.PTX)) {
            throw new BadInputException("camera turns the p–T–x view, which this figure lacks: add --panels ptx");
        }
        boolean unitsAsked = UnitOptions.ALL.stream().anyMatch(options::has);
        if (unitsAsked && !view.units().equals(Units.REDUCED) && mixture.scale().isEmpty()) {
            throw UnitOptions.noScale();
        }
        BareNumbers.requireUnits(options, mixture, view, panels.get(0));
        return options.has(LIMITS)
                ? ViewOptions.limitedAsShown(view, panels.get(0), options, LIMITS, mixture.scale())
                : view;
    }

    /** Refuses to hide what none of the plots has in its legend. */
    public static void checkHidden(Options options, List<Plot> plots) {
        List<String> legend = plots.stream()
                .flatMap(plot -> plot.layers().stream())
                .map(Layer::name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        for (String name : options.texts(ViewOptions.HIDE)) {
            if (!legend.contains(name)) {
                throw new BadInputException(
                        "hide = " + Names.quote(name) + " is not allowed: the legend has " + String.join("; ", legend));
            }
        }
    }

    public static Page page(Options options, Page usual) {
        Page start = options.constant(PRESET, Preset.class)
                .map(preset -> preset.applyTo(usual))
                .orElse(usual);
        double width = options.number(WIDTH).orElse(start.widthMm());
        return new Page(
                width,
                options.number(HEIGHT).orElse(start.heightMm() * (width / start.widthMm())),
                options.number(DPI).orElse(start.dpi()),
                options.number(FONT_SIZE).orElse(start.fontPoints()),
                options.constant(THEME, Theme.class).orElse(start.theme()),
                options.constant(TITLES, Shown.class).map(Shown.ON::equals).orElse(start.titles()),
                options.constant(LEGEND, Shown.class).map(Shown.ON::equals).orElse(start.legend()));
    }

    public static Options of(Page page) {
        Options options = Options.NONE
                .with(WIDTH, page.widthMm())
                .with(HEIGHT, page.heightMm())
                .with(DPI, page.dpi())
                .with(FONT_SIZE, page.fontPoints())
                .with(THEME, Names.id(page.theme()))
                .with(TITLES, Names.id(page.titles() ? Shown.ON : Shown.OFF));
        return page.legend() ? options : options.with(LEGEND, Names.id(Shown.OFF));
    }
}
