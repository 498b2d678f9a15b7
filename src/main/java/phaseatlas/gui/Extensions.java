package phaseatlas.gui;

import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import phaseatlas.gui.model.Exportable;

/** The parts of the window beyond the explorer itself. A new one is registered here and nowhere else. */
public final class Extensions {
    /** Tabs beside the explorer. Each is made when it is first opened. */
    static final List<Extension<TabContent>> TABS = List.of();

    /** Folded sections of the explorer's side bar. Each is made when it is first unfolded. */
    static final List<Extension<Node>> SIDE_PANELS = List.of();

    private Extensions() {}

    /** A title, and how to make what it stands for. */
    record Extension<T>(String title, Function<Workbench, T> maker) {}

    /** What fills a tab. */
    public interface TabContent {
        Node node();

        /** What the Export command offers while this tab is in front. */
        Exportable exportable();
    }
}
