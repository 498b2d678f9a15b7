package phaseatlas.gui.view.explorer;

import java.util.EnumSet;
import java.util.Optional;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import phaseatlas.figure.WindowPane;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.Edits;
import phaseatlas.gui.view.Card;
import phaseatlas.gui.view.control.Commands;

/** Lets two panes change places: by dragging one's title onto the other, or from a menu. */
final class PaneSwap {
    private static final PseudoClass TARGET = PseudoClass.getPseudoClass("swap-target");

    private final ExplorerContext context;
    private Optional<WindowPane> dragged = Optional.empty();

    PaneSwap(ExplorerContext context) {
        this.context = context;
    }

    /** An item for each two panes. */
    static Menu menu(ExplorerContext context) {
        Menu menu = new Menu("Swap panes");
        for (WindowPane one : WindowPane.values()) {
            for (WindowPane other : EnumSet.complementOf(EnumSet.range(WindowPane.MAP, one))) {
                menu.getItems()
                        .add(Commands.entry(one.title() + " ↔ " + other.title(), () -> swap(context, one, other)));
            }
        }
        return menu;
    }

    Card install(Card card, WindowPane pane) {
        Node header = card.header();
        header.setCursor(Cursor.DEFAULT);
        header.setOnDragDetected(event -> {
            dragged = Optional.of(pane);
            header.setCursor(Cursor.CLOSED_HAND);
            header.startFullDrag();
        });
        // Later, since the pane that it is let go on hears of that afterwards.
        header.setOnMouseReleased(event -> Platform.runLater(() -> {
            dragged = Optional.empty();
            header.setCursor(Cursor.DEFAULT);
        }));
        card.setOnMouseDragEntered(event -> card.pseudoClassStateChanged(
                TARGET, dragged.filter(other -> other != pane).isPresent()));
        card.setOnMouseDragExited(event -> card.pseudoClassStateChanged(TARGET, false));
        card.setOnMouseDragReleased(event -> {
            card.pseudoClassStateChanged(TARGET, false);
            dragged.filter(other -> other != pane)
                    .ifPresent(other -> Platform.runLater(() -> swap(context, other, pane)));
        });
        return card;
    }

    private static void swap(ExplorerContext context, WindowPane one, WindowPane other) {
        context.editor().change(Editor.Pace.STEP, setting -> Edits.withPanesSwapped(setting, one, other));
    }
}
