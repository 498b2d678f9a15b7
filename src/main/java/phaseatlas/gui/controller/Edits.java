package phaseatlas.gui.controller;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import phaseatlas.atlas.Window;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Display;
import phaseatlas.figure.Feature;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.MapPlot;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Pin;
import phaseatlas.figure.View;
import phaseatlas.figure.WindowPane;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.model.Setting;
import phaseatlas.plot.Bounds;
import phaseatlas.plot.Numerals;
import phaseatlas.plot.Unit;

/** Changes of the setting that touch more than one of its values. */
public final class Edits {
    /** More overlays than this can no longer be told apart. */
    private static final int MOST_PINS = 12;

    /** How far from the last a new cut lies at least, as a part of its T or p. */
    private static final double NEXT_ISOTHERM = 0.04;

    private static final double NEXT_ISOBAR = 0.4;

    private Edits() {}

    /** Another model, with what it cannot describe set back to an equal-sized or monodisperse mixture. */
    public static Setting withModel(Setting setting, EquationOfState model) {
        Mixture mixture = setting.mixture();
        if (!model.allowsHomologue()) {
            mixture = mixture.withVariance(0);
        }
        if (!model.allowsUnequalSizes()) {
            mixture = mixture.withXi(0);
        }
        return setting.with(mixture.withModel(model));
    }

    /** If the marker is off the map, the map goes along. */
    public static Setting withMarkerInView(Setting setting) {
        Mixture mixture = setting.mixture();
        Window window = setting.view().window();
        if (window.contains(mixture.zeta(), mixture.lambda())
                || !Window.FULL.contains(mixture.zeta(), mixture.lambda())) {
            return setting;
        }
        double right = shift(mixture.zeta(), window.zetaFrom(), window.zetaTo());
        double up = shift(mixture.lambda(), window.lambdaFrom(), window.lambdaTo());
        return zoomed(
                setting,
                Panel.MAP,
                new Bounds(
                        window.zetaFrom() + right,
                        window.zetaTo() + right,
                        window.lambdaFrom() + up,
                        window.lambdaTo() + up));
    }

    /** New limits for a panel. The maps stay within the mixtures that exist. */
    public static Setting zoomed(Setting setting, Panel panel, Bounds wanted) {
        Distribution series = setting.mixture().distribution();
        double half = (series.heaviest() - series.lightest()) / 2;
        Bounds bounds = switch (panel) {
            case MAP -> inside(wanted, MapPlot.bounds(Window.FULL));
            case SERIES_MAP -> inside(wanted, new Bounds(series.lightest(), series.heaviest(), 0, half * half));
            default -> wanted;
        };
        return setting.with(setting.view().withBounds(panel, bounds));
    }

    /** Linear limits make poor logarithmic ones and the reverse, so plots of pressure fit their content again. */
    public static View withLogPressure(View view, boolean log) {
        View changed = view.with(Feature.LOG_PRESSURE, log).fitted(Panel.PT).fitted(Panel.PX);
        return view.section().isobar() ? changed : changed.fitted(Panel.SECTION);
    }

    public static Setting pinned(Setting setting) {
        List<Pin> pins = new ArrayList<>(setting.view().get(Inputs.PINS));
        if (pins.stream().anyMatch(pin -> pin.mixture().equals(setting.mixture()))) {
            throw new BadInputException("This mixture is pinned already. Move a slider to compare another with it");
        }
        if (pins.size() >= MOST_PINS) {
            throw new BadInputException("At most " + MOST_PINS + " mixtures can be pinned. Remove one first");
        }
        pins.add(new Pin(setting.view().get(Display.LABEL), setting.mixture()));
        return setting.with(setting.view().with(Inputs.PINS, pins));
    }

    /** With another cut in hand, a little way on from the last. */
    public static Setting withAnotherCut(Setting setting) {
        View view = setting.view();
        Cut last = Collections.max(view.cuts(), Comparator.comparingDouble(Cut::value));
        Unit unit = view.units().axis(setting.mixture(), last.dimension()).unit();
        double step = Numerals.roundStep(unit.factor() * last.value() * (last.isobar() ? NEXT_ISOBAR : NEXT_ISOTHERM));
        Cut next = last.at(unit.read(unit.show(last.value()) + step));
        return setting.with(view.with(
                Inputs.CUTS,
                Stream.concat(Stream.of(next), view.cuts().stream()).toList()));
    }

    /** With that one of the view's cuts in hand. */
    public static View withCutInHand(View view, Cut cut) {
        return view.with(
                Inputs.CUTS, Stream.concat(Stream.of(cut), view.cuts().stream()).toList());
    }

    /** With other cuts altogether, which need other limits. */
    public static View withCuts(View view, List<Cut> cuts) {
        return view.with(Inputs.CUTS, cuts).fitted(Panel::ofSections);
    }

    /** Two of the window's panes change places. */
    public static Setting withPanesSwapped(Setting setting, WindowPane one, WindowPane other) {
        List<WindowPane> order = new ArrayList<>(WindowPane.order(setting.mixture(), setting.view()));
        Collections.swap(order, order.indexOf(one), order.indexOf(other));
        return setting.with(setting.view().with(Display.PANES, order));
    }

    /** Replaces a pin, or removes it. */
    public static View withPin(View view, Pin old, Optional<Pin> replacement) {
        return view.with(
                Inputs.PINS,
                view.get(Inputs.PINS).stream()
                        .flatMap(pin -> pin.equals(old) ? replacement.stream() : Stream.of(pin))
                        .toList());
    }

    private static double shift(double value, double from, double to) {
        return value >= from && value <= to ? 0 : value - (from + to) / 2;
    }

    private static Bounds inside(Bounds wanted, Bounds limit) {
        double width = Math.min(wanted.xTo() - wanted.xFrom(), limit.xTo() - limit.xFrom());
        double height = Math.min(wanted.yTo() - wanted.yFrom(), limit.yTo() - limit.yFrom());
        double left = Math.max(limit.xFrom(), Math.min(wanted.xFrom(), limit.xTo() - width));
        double bottom = Math.max(limit.yFrom(), Math.min(wanted.yFrom(), limit.yTo() - height));
        return new Bounds(left, Math.min(limit.xTo(), left + width), bottom, Math.min(limit.yTo(), bottom + height));
    }
}
