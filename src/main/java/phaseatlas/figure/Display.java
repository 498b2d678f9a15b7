package phaseatlas.figure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import phaseatlas.fluid.BadInputException;
import phaseatlas.plot.Bounds;
import phaseatlas.plot.Camera;

/** The parts of a {@link View} that say how results are shown. */
public final class Display {
    public static final Key<Set<Feature>> FEATURES = new Key<>(Set.of(), Set::copyOf);

    /** The limits of the panels that have been zoomed, with T and p reduced. The others fit their content. */
    public static final Key<Map<Panel, Bounds>> LIMITS = new Key<>(Map.of(), limits -> {
        // Those of the map must be a window of the λ–ζ plane.
        View.windowOf(limits);
        return Map.copyOf(limits);
    });

    /** The legend entries that are switched off. */
    public static final Key<Set<String>> HIDDEN = new Key<>(Set.of(), Set::copyOf);

    public static final Key<Units> UNITS = new Key<>(Units.REDUCED);

    /** What the window's pane for sections shows. */
    public static final Key<Panel> LOWER = new Key<>(Panel.SECTION, panel -> {
        if (!panel.canBeLower()) {
            throw new BadInputException(
                    "The lower panel must be drawn from sections or be a projection, not the " + panel.title());
        }
        return panel;
    });

    /** What the legend calls the mixture, in plain text. Empty for a name of the program's choosing. */
    public static final Key<String> LABEL = new Key<>("");

    /** From where the p–T–x view is seen. The window shows that view while there is one. */
    public static final Key<Optional<Camera>> CAMERA = new Key<>(Optional.empty());

    /** The order of the window's panes, or none for the usual one. */
    public static final Key<List<WindowPane>> PANES = new Key<>(List.of(), panes -> {
        if (!panes.isEmpty()
                && (panes.size() != WindowPane.values().length
                        || Set.copyOf(panes).size() < panes.size())) {
            throw new BadInputException("panes must name each of map, diagram, type and section once");
        }
        return List.copyOf(panes);
    });

    private Display() {}
}
