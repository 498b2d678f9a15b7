package phaseatlas.gui.view.control;

import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;

/** Scrolls content up and down that changes with every frame of a drag. */
public class Scroller extends ScrollPane {
    public Scroller(Node content) {
        super(content);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        // The skin caches its content as one picture, and would redraw all of it for each digit that changes.
        content.parentProperty()
                .subscribe((was, holder) -> Platform.runLater(() -> {
                    for (Node node = content.getParent(); node != null && !node.equals(this); node = node.getParent()) {
                        node.setCache(false);
                    }
                }));
    }

    /** Also scrolls sideways where the content cannot be made narrow enough. */
    public final Scroller sideways() {
        setHbarPolicy(ScrollBarPolicy.AS_NEEDED);
        return this;
    }
}
