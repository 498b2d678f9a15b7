package phaseatlas.figure;

import java.util.List;
import phaseatlas.fluid.Mixture;

/** The four panes of the window. */
public enum WindowPane {
    MAP("Map"),
    DIAGRAM("p–T diagram"),
    TYPE("Type"),
    SECTION("Section");

    private final String title;

    WindowPane(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Row by row, so the two large ones come first. Real substances are looked at for their section more than for their map. */
    public static List<WindowPane> order(Mixture mixture, View view) {
        if (!view.get(Display.PANES).isEmpty()) {
            return view.get(Display.PANES);
        }
        return mixture.substances().isEmpty()
                ? List.of(MAP, DIAGRAM, TYPE, SECTION)
                : List.of(SECTION, DIAGRAM, TYPE, MAP);
    }
}
