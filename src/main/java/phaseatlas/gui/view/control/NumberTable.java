package phaseatlas.gui.view.control;

import java.util.List;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import phaseatlas.gui.model.Messages;

/** A small table of results. A click on a number copies it. */
public final class NumberTable extends GridPane {
    private final Messages messages;

    public NumberTable(String id, Messages messages) {
        this.messages = messages;
        setId(id);
        getStyleClass().add("numbers");
    }

    /** The first row and column are in the plots' markup. With only its headings it is hidden. */
    public void show(List<List<String>> rows) {
        getChildren().clear();
        Controls.show(this, rows.size() > 1);
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                String text = rows.get(row).get(column);
                add(
                        row == 0 ? MarkupText.line(text, "heading") : column == 0 ? MarkupText.line(text) : cell(text),
                        column,
                        row);
            }
        }
    }

    private Node cell(String text) {
        Label cell = new Label(text);
        cell.setMinWidth(Label.USE_PREF_SIZE);
        if (!text.isEmpty()) {
            cell.setCursor(Cursor.HAND);
            cell.setOnMouseClicked(event -> {
                Controls.copy(text.replace('−', '-'));
                messages.inform(text + " is on the clipboard.");
            });
        }
        return cell;
    }
}
