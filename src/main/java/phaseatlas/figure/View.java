package phaseatlas.figure;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phaseatlas.atlas.Window;
import phaseatlas.equilibrium.Stability;
import phaseatlas.fluid.Mixture;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Bounds;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Unit;

/**
 * What is shown of a mixture: a value for each key of {@link Inputs} and of {@link Display}. It is immutable, and the
 * window and the command line make the same figure from the same view.
 */
public final class View {
    public static final View DEFAULT = new View(Map.of());

    /** Below the solvent's critical pressure, where a section shows boiling as well as demixing. */
    private static final Cut FIRST_CUT = new Cut(Cut.Kind.ISOBAR, 0.5);

    /** Those that differ from their key's initial one. */
    private final Map<Key<?>, Object> values;

    private View(Map<Key<?>, Object> values) {
        this.values = values;
    }

    @SuppressWarnings("unchecked") // Only with() adds a value, and that is of its key's type.
    public <T> T get(Key<T> key) {
        return (T) values.getOrDefault(key, key.initial());
    }

    public <T> View with(Key<T> key, T value) {
        Map<Key<?>, Object> changed = new HashMap<>(values);
        changed.put(key, key.checked(value));
        changed.remove(key, key.initial());
        return new View(changed);
    }

    /** With that key at its initial value. */
    public <T> View without(Key<T> key) {
        return with(key, key.initial());
    }

    public Units units() {
        return get(Display.UNITS);
    }

    public boolean has(Feature feature) {
        return get(Display.FEATURES).contains(feature);
    }

    public View with(Feature feature, boolean on) {
        return switched(Display.FEATURES, feature, on);
    }

    public View withHidden(String name, boolean hide) {
        return switched(Display.HIDDEN, name, hide);
    }

    /** Whether lines of that stability are drawn. */
    public boolean shows(Stability stability) {
        return stability == Stability.STABLE
                || has(stability == Stability.METASTABLE ? Feature.METASTABLE : Feature.UNSTABLE);
    }

    /** The cuts, or a usual one if none was chosen. */
    public List<Cut> cuts() {
        return get(Inputs.CUTS).isEmpty() ? List.of(FIRST_CUT) : get(Inputs.CUTS);
    }

    /** The cut that is typed, moved by keys, probed and flashed on. */
    public Cut section() {
        return cuts().get(0);
    }

    /** With that cut moved. The others stay if they are of the same kind. */
    public View withSection(Cut cut) {
        Stream<Cut> others = cuts().stream().skip(1).filter(other -> other.kind() == cut.kind());
        return with(Inputs.CUTS, Stream.concat(Stream.of(cut), others).toList());
    }

    /** The p on an isotherm, or the T on an isobar, that has been chosen for a flash or an excess enthalpy. */
    public OptionalDouble level() {
        return get(Inputs.LEVEL).filter(cut -> cut.kind() != section().kind()).stream()
                .mapToDouble(Cut::value)
                .findFirst();
    }

    public View withLevel(double level) {
        return with(Inputs.LEVEL, Optional.of(section().crossing(level)));
    }

    /** Whether the window shows a plot of the sections, and so their lines on the p–T diagram. */
    public boolean cutting() {
        return get(Display.LOWER).ofSections();
    }

    /** The place, 0 or 1, of the component whose mole fraction the axes carry. */
    public int axisComponent() {
        return has(Feature.X1) ? 0 : 1;
    }

    /** An axis over all compositions. Its data are always fractions of component 2. */
    public Axis fractionAxis(String symbol) {
        return Axis.linear(symbol, 0, 1).in(has(Feature.X1) ? Unit.COMPLEMENT : Unit.NONE);
    }

    public Axis fractionAxis(Mixture mixture) {
        return fractionAxis(Captions.fraction(mixture, axisComponent()));
    }

    public Optional<Bounds> limits(Panel panel) {
        return Optional.ofNullable(get(Display.LIMITS).get(panel));
    }

    public View withBounds(Panel panel, Bounds limits) {
        Map<Panel, Bounds> all = new HashMap<>(get(Display.LIMITS));
        all.put(panel, limits);
        return with(Display.LIMITS, all);
    }

    /** Lets the panel fit its content again. */
    public View fitted(Panel panel) {
        return fitted(panel::equals);
    }

    public View fitted(Predicate<Panel> panels) {
        Map<Panel, Bounds> all = new HashMap<>(get(Display.LIMITS));
        all.keySet().removeIf(panels);
        return with(Display.LIMITS, all);
    }

    public Window window() {
        return windowOf(get(Display.LIMITS));
    }

    public View withWindow(Window window) {
        return withBounds(Panel.MAP, MapPlot.bounds(window));
    }

    static Window windowOf(Map<Panel, Bounds> limits) {
        Bounds map = limits.get(Panel.MAP);
        return map == null ? Window.FULL : new Window(map.xFrom(), map.xTo(), map.yFrom(), map.yTo());
    }

    /** The plot with this view's limits for that panel, if it has any, and its hidden entries. */
    public Plot apply(Panel panel, Plot plot) {
        return limits(panel).map(plot::within).orElse(plot).hiding(get(Display.HIDDEN));
    }

    private <T> View switched(Key<Set<T>> key, T member, boolean in) {
        Set<T> changed = new HashSet<>(get(key));
        if (in) {
            changed.add(member);
        } else {
            changed.remove(member);
        }
        return with(key, changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof View view && values.equals(view.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return "View" + values.values();
    }
}
