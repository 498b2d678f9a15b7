package phaseatlas.gui.view.explorer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.equilibrium.EndPoint;
import phaseatlas.equilibrium.State;
import phaseatlas.figure.Captions;
import phaseatlas.figure.Units;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Markup;
import phaseatlas.plot.Numerals;

/** The critical end points of a diagram. Its cells are reused, since it changes with every frame of a drag. */
final class EndPointTable extends GridPane {
    private static final int COLUMNS = 5;

    private static final int DIGITS_SHOWN = 5;
    private static final int DIGITS_BEFORE_POWER = 3;
    private static final int DIGITS_COPIED = 12;

    private final List<MarkupText> headings = new ArrayList<>();
    private final List<Label> cells = new ArrayList<>();

    EndPointTable() {
        setId("end-points");
        for (int column = 0; column < COLUMNS; column++) {
            ColumnConstraints share = new ColumnConstraints();
            share.setHgrow(Priority.ALWAYS);
            share.setMinWidth(USE_PREF_SIZE);
            getColumnConstraints().add(share);
            headings.add(MarkupText.line("", "heading"));
            add(headings.get(column), column, 0);
        }
        managedProperty().bind(visibleProperty());
        setVisible(false);
    }

    void show(Diagram diagram, Units units) {
        List<List<String>> rows = rows(diagram, units, DIGITS_SHOWN, "$x$_2");
        setVisible(rows.size() > 1);
        for (int column = 0; column < COLUMNS; column++) {
            headings.get(column).set(rows.get(0).get(column));
        }
        int needed = (rows.size() - 1) * COLUMNS;
        while (cells.size() > needed) {
            getChildren().remove(cells.remove(cells.size() - 1));
        }
        for (int i = 0; i < needed; i++) {
            if (i == cells.size()) {
                cells.add(new Label());
                add(cells.get(i), i % COLUMNS, 1 + i / COLUMNS);
            }
            cells.get(i).setText(rows.get(1 + i / COLUMNS).get(i % COLUMNS));
        }
    }

    /** The table as a spreadsheet pastes it. */
    static String text(Diagram diagram, Units units) {
        return rows(diagram, units, DIGITS_COPIED, Captions.fraction(diagram.mixture())).stream()
                .map(row -> Markup.plain(String.join("\t", row)).replace('−', '-') + "\n")
                .collect(Collectors.joining());
    }

    private static List<List<String>> rows(Diagram diagram, Units units, int digits, String fraction) {
        Axis t = units.temperatureAxis(diagram.mixture(), 0, 1);
        Axis p = units.pressureAxis(diagram.mixture(), 0, 1, false);
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("point", t.title(), p.title(), fraction + " critical", fraction + " other"));
        for (EndPoint point : diagram.endPoints()) {
            State critical = point.critical();
            rows.add(List.of(
                    point.counts() ? point.kind().name() : "(" + point.kind() + ")",
                    number(t.unit().show(critical.temperature()), digits),
                    number(p.unit().show(critical.pressure()), digits),
                    number(critical.x(), digits - 1),
                    number(point.other().x(), digits - 1)));
        }
        return rows;
    }

    /** On screen, a power of ten takes the room of some digits. */
    private static String number(double value, int digits) {
        String text = Numerals.significant(value, digits);
        return text.contains("e") && digits <= DIGITS_SHOWN ? Numerals.significant(value, DIGITS_BEFORE_POWER) : text;
    }
}
