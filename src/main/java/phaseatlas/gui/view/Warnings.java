package phaseatlas.gui.view;

import java.util.List;
import javafx.scene.control.Label;

/** What a solver could not finish, beneath its plot. It takes no room while there is nothing to say. */
public final class Warnings extends Label {
    private List<String> shown = List.of();

    public Warnings() {
        getStyleClass().add("problem");
        setWrapText(true);
        visibleProperty().bind(textProperty().isNotEmpty());
        managedProperty().bind(visibleProperty());
    }

    public void show(List<String> warnings) {
        if (!warnings.equals(shown)) {
            shown = warnings;
            String more = warnings.size() > 1 ? " (and " + (warnings.size() - 1) + " more)" : "";
            setText(warnings.isEmpty() ? "" : warnings.get(0) + more);
            setTooltip(more.isEmpty() ? null : Commands.tip(String.join("\n", warnings)));
        }
    }
}
