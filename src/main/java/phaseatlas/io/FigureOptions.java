package phaseatlas.io;

import java.util.List;
import java.util.stream.Stream;
import phaseatlas.figure.Page;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Theme;

/** What a figure shows and how large it is, as named options. */
public final class FigureOptions {
    static final Option PANELS =
            Option.text("panels", "Any of " + Names.ids(Panel.class) + ".").times(Option.ANY);

    private static final Option WIDTH = Option.number("width", "mm", "Default: 140, or 190 for several panels.");
    private static final Option HEIGHT = Option.number("height", "mm", "Default: in proportion to the width.");
    private static final Option DPI = Option.number("dpi", "", "The resolution of a PNG. Default: 300.");
    private static final Option FONT_SIZE = Option.number("font-size", "pt", "Default: 9, or 8 for several panels.");
    private static final Option THEME = Option.text("theme", Names.ids(Theme.class) + ".");
    private static final Option TITLES = Option.text("titles", "on (the default), or off as journals want.");
    static final Option LIMITS = Option.number(
                    "limits", "", "The first panel's left, right, bottom and top, with T and p reduced.")
            .times(4);

    /** The size and dress of any figure. */
    public static final List<Option> PAGE = List.of(WIDTH, HEIGHT, DPI, FONT_SIZE, THEME, TITLES);

    /** All that {@link #apply} reads. */
    public static final List<Option> ALL = Stream.of(List.of(PANELS, LIMITS), ViewOptions.USUAL, PAGE)
            .flatMap(List::stream)
            .toList();

    private enum Titles {
        ON,
        OFF
    }

    private FigureOptions() {}

    /** The workspace, with its view, panels and page changed as far as the options say. */
    public static Workspace apply(Options options, Workspace start) {
        if (start.pure().isPresent()) {
            Workspace shown =
                    start.withPure(PureOptions.shown(options, start.pure().get()));
            return shown.withPage(page(options, shown.shownPage()));
        }
        Workspace shown = options.has(PANELS) ? start.withPanels(options.constants(PANELS, Panel.class)) : start;
        shown = shown.withView(ViewOptions.apply(options, shown.view()));
        if (options.has(LIMITS)) {
            shown = shown.withView(
                    shown.view().withBounds(shown.shownPanels().get(0), ViewOptions.bounds(options, LIMITS)));
        }
        return shown.withPage(page(options, shown.shownPage()));
    }

    static Page page(Options options, Page start) {
        double width = options.number(WIDTH).orElse(start.widthMm());
        return new Page(
                width,
                options.number(HEIGHT).orElse(start.heightMm() * (width / start.widthMm())),
                options.number(DPI).orElse(start.dpi()),
                options.number(FONT_SIZE).orElse(start.fontPoints()),
                options.constant(THEME, Theme.class).orElse(start.theme()),
                options.constant(TITLES, Titles.class).map(Titles.ON::equals).orElse(start.titles()));
    }

    static Options of(Page page) {
        return Options.NONE
                .with(WIDTH, page.widthMm())
                .with(HEIGHT, page.heightMm())
                .with(DPI, page.dpi())
                .with(FONT_SIZE, page.fontPoints())
                .with(THEME, Names.id(page.theme()))
                .with(TITLES, Names.id(page.titles() ? Titles.ON : Titles.OFF));
    }
}
