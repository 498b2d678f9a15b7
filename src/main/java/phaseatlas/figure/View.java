package phaseatlas.figure;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import phaseatlas.atlas.Window;
import phaseatlas.equilibrium.Stability;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.plot.Bounds;
import phaseatlas.plot.Camera;
import phaseatlas.plot.Plot;

/**
 * What is shown of a mixture. The window and the command line make the same figure from the same view.
 *
 * @param bounds the limits of the panels that have been zoomed; the others fit their content. T and p are reduced
 * @param hidden the legend entries that are switched off
 * @param lower the panel beneath the p–T diagram: the section or a projection
 * @param cut where the section is taken; if empty, see {@link #section}
 * @param isopleth the composition x whose envelope is drawn on the p–T diagram
 * @param ghost another model whose lines are drawn faintly on the map
 * @param label what the legend calls the mixture, in plain text, as it calls the pins; empty for nothing
 * @param camera from where the p–T–x view is seen. The window shows that view while there is one
 */
public record View(
        Set<Feature> options,
        Map<Panel, Bounds> bounds,
        Set<String> hidden,
        Units units,
        Panel lower,
        Optional<Cut> cut,
        OptionalDouble isopleth,
        Optional<EquationOfState> ghost,
        List<Pin> pins,
        String label,
        Measured measured,
        Optional<Camera> camera) {
    public static final View DEFAULT = new View(
            Set.of(),
            Map.of(),
            Set.of(),
            Units.REDUCED,
            Panel.SECTION,
            Optional.empty(),
            OptionalDouble.empty(),
            Optional.empty(),
            List.of(),
            "",
            Measured.NONE,
            Optional.empty());

    /** Below the solvent's critical pressure, where a section shows boiling as well as demixing. */
    private static final Cut FIRST_CUT = new Cut(Cut.Kind.ISOBAR, 0.5);

    public View {
        options = Set.copyOf(options);
        bounds = Map.copyOf(bounds);
        hidden = Set.copyOf(hidden);
        pins = List.copyOf(pins);
        isopleth.ifPresent(x ->
                BadInputException.require(x > 0 && x < 1, "the isopleth's x", x, "between 0 and 1, both excluded"));
        if (lower == Panel.MAP || lower == Panel.SERIES_MAP || lower == Panel.PT || lower == Panel.PTX) {
            throw new BadInputException(
                    "The lower panel must be the section or a projection, not the " + lower.title());
        }
        // The map's limits must also be a window of the λ–ζ plane.
        windowOf(bounds);
    }

    public boolean has(Feature option) {
        return options.contains(option);
    }

    /** Whether lines of that stability are drawn. */
    public boolean shows(Stability stability) {
        return stability == Stability.STABLE
                || has(stability == Stability.METASTABLE ? Feature.METASTABLE : Feature.UNSTABLE);
    }

    /** The cut, chosen or not. */
    public Cut section() {
        return cut.orElse(FIRST_CUT);
    }

    public Window window() {
        return windowOf(bounds);
    }

    private static Window windowOf(Map<Panel, Bounds> bounds) {
        Bounds map = bounds.get(Panel.MAP);
        return map == null ? Window.FULL : new Window(map.xFrom(), map.xTo(), map.yFrom(), map.yTo());
    }

    /** The plot with this view's limits for that panel, if it has any, and its hidden entries. */
    public Plot apply(Panel panel, Plot plot) {
        Bounds chosen = bounds.get(panel);
        return (chosen == null ? plot : plot.within(chosen)).hiding(hidden);
    }

    public View with(Feature option, boolean on) {
        return changed(copy -> copy.options = switched(options, option, on));
    }

    public View withBounds(Panel panel, Bounds limits) {
        Map<Panel, Bounds> all = new HashMap<>(bounds);
        all.put(panel, limits);
        return changed(copy -> copy.bounds = all);
    }

    /** Lets the panel fit its content again. */
    public View fitted(Panel panel) {
        Map<Panel, Bounds> all = new HashMap<>(bounds);
        all.remove(panel);
        return changed(copy -> copy.bounds = all);
    }

    public View withHidden(String name, boolean hide) {
        return changed(copy -> copy.hidden = switched(hidden, name, hide));
    }

    public View withUnits(Units newUnits) {
        return changed(copy -> copy.units = newUnits);
    }

    public View withLower(Panel panel) {
        return changed(copy -> copy.lower = panel);
    }

    public View withCut(Optional<Cut> newCut) {
        return changed(copy -> copy.cut = newCut);
    }

    public View withIsopleth(OptionalDouble x) {
        return changed(copy -> copy.isopleth = x);
    }

    public View withGhost(Optional<EquationOfState> model) {
        return changed(copy -> copy.ghost = model);
    }

    public View withPins(List<Pin> newPins) {
        return changed(copy -> copy.pins = newPins);
    }

    public View withLabel(String newLabel) {
        return changed(copy -> copy.label = newLabel);
    }

    public View withMeasured(Measured newMeasured) {
        return changed(copy -> copy.measured = newMeasured);
    }

    public View withCamera(Optional<Camera> newCamera) {
        return changed(copy -> copy.camera = newCamera);
    }

    public View withWindow(Window window) {
        return withBounds(Panel.MAP, MapPlot.bounds(window));
    }

    private View changed(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new View(
                copy.options,
                copy.bounds,
                copy.hidden,
                copy.units,
                copy.lower,
                copy.cut,
                copy.isopleth,
                copy.ghost,
                copy.pins,
                copy.label,
                copy.measured,
                copy.camera);
    }

    /** The components, for one of them to be changed. */
    private final class Copy {
        Set<Feature> options = options();
        Map<Panel, Bounds> bounds = bounds();
        Set<String> hidden = hidden();
        Units units = units();
        Panel lower = lower();
        Optional<Cut> cut = cut();
        OptionalDouble isopleth = isopleth();
        Optional<EquationOfState> ghost = ghost();
        List<Pin> pins = pins();
        String label = label();
        Measured measured = measured();
        Optional<Camera> camera = camera();
    }

    private static <T> Set<T> switched(Set<T> set, T member, boolean in) {
        Set<T> changed = new HashSet<>(set);
        if (in) {
            changed.add(member);
        } else {
            changed.remove(member);
        }
        return changed;
    }
}
