package phaseatlas.gui.view.control;

import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TitledPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Shows and hides parts of the window, so that a hidden one takes no room. */
public final class Controls {
    private Controls() {}

    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static <T extends Node> T shownWhen(ObservableValue<Boolean> wanted, T node) {
        wanted.subscribe(shown -> show(node, shown));
        return node;
    }

    /** As {@link #shownWhen}, but the content is made only when it is first wanted. */
    public static Node madeWhen(ObservableValue<Boolean> wanted, Supplier<Node> content) {
        VBox holder = new VBox();
        wanted.subscribe(now -> {
            if (now && holder.getChildren().isEmpty()) {
                holder.getChildren().add(content.get());
            }
        });
        return shownWhen(wanted, holder);
    }

    /** A folded section. Its content is made when it is first unfolded, which keeps the start quick. */
    public static TitledPane fold(String title, Supplier<Node> content) {
        TitledPane fold = new TitledPane(title, null);
        fold.setExpanded(false);
        fold.setAnimated(false);
        fold.expandedProperty().subscribe(expanded -> {
            if (expanded && fold.getContent() == null) {
                fold.setContent(content.get());
            }
        });
        return fold;
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    /** A control after its name, which is in the plots' markup. */
    public static Node named(String name, Node control) {
        return named(MarkupText.line(name), control);
    }

    public static Node named(Node name, Node control) {
        HBox group = new HBox(name, control);
        group.getStyleClass().add("named-field");
        return group;
    }
}
