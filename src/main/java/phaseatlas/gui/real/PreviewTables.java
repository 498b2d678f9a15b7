package phaseatlas.gui.real;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import phaseatlas.data.MassSpectrum;
import phaseatlas.data.Measurement;
import phaseatlas.figure.Captions;
import phaseatlas.figure.Units;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.view.control.Picker;
import phaseatlas.io.Names;
import phaseatlas.io.TableUnit;
import phaseatlas.io.table.Heading;
import phaseatlas.io.table.Meaning;
import phaseatlas.io.table.MeasuredPoints;
import phaseatlas.io.table.Preview;
import phaseatlas.io.table.Reading;
import phaseatlas.plot.Markup;
import phaseatlas.plot.Numerals;
import phaseatlas.units.PhysicalUnit;

/** The two tables of a preview: the file's lines under the choices for each column, and what they are read as. */
final class PreviewTables {
    private static final int DIGITS = 6;

    /** Each takes a few controls, and no table of measurements needs so many. */
    private static final int MOST_COLUMNS = 60;

    /** In text sizes. */
    private static final double COLUMN_WIDTH = 15.5;

    /** What a column is read as. */
    record Use(Meaning meaning, String unit) {}

    private PreviewTables() {}

    /** {@code chosen} holds the user's own choices by the column's number, and {@code choose} hears of another. */
    static void showLines(
            TableView<Preview.Line> table,
            Preview preview,
            Map<Integer, Use> chosen,
            BiConsumer<Integer, Use> choose,
            double em) {
        table.getColumns().clear();
        table.getColumns().add(column("line", line -> Long.toString(line.number()), 4 * em));
        for (int i = 0; i < Math.min(MOST_COLUMNS, preview.header().size()); i++) {
            int index = i;
            TableColumn<Preview.Line, String> column = column(
                    "", line -> index < line.cells().size() ? line.cells().get(index) : "", COLUMN_WIDTH * em);
            column.setGraphic(heading(preview, i + 1, chosen, use -> choose.accept(index + 1, use)));
            table.getColumns().add(column);
        }
        table.getItems().setAll(preview.lines());
    }

    /** The points in the units of the plots, or the distribution's mole fractions. */
    static void showResult(TableView<Integer> table, Preview preview, Mixture mixture, Units units, double em) {
        table.getColumns().clear();
        List<Measurement> points = preview.points().map(MeasuredPoints::points).orElse(List.of());
        List<MassSpectrum.Bin> bins =
                preview.masses().map(masses -> masses.spectrum().bins()).orElse(List.of());
        table.getItems()
                .setAll(IntStream.range(0, points.size() + bins.size()).boxed().toList());
        if (!bins.isEmpty()) {
            addNumbers(table, "M / g mol⁻¹", i -> bins.get(i).mass(), em);
            addNumbers(table, "mole fraction", i -> bins.get(i).fraction(), em);
        }
        if (!points.isEmpty()) {
            PhysicalUnit t = units.temperature().unit().orElse(PhysicalUnit.KELVIN);
            PhysicalUnit p = units.pressure().unit().orElse(PhysicalUnit.MEGAPASCAL);
            String of = Markup.plain(Captions.fraction(mixture)).substring(1);
            table.getColumns().add(column("kind", i -> points.get(i).kind().id(), 7 * em));
            addNumbers(table, "T / " + t.symbol(), i -> t.fromSi(points.get(i).kelvin()), em);
            addNumbers(table, "p / " + p.symbol(), i -> p.fromSi(points.get(i).pascal()), em);
            addNumbers(table, "x" + of, i -> points.get(i).x(), em);
            addNumbers(table, "x″" + of, i -> points.get(i).secondX(), em);
            addNumbers(table, "y" + of, i -> points.get(i).y(), em);
        }
    }

    private static Node heading(Preview preview, int number, Map<Integer, Use> chosen, Consumer<Use> choose) {
        Heading heading = preview.header().get(number - 1);
        Optional<Reading.Column> read = preview.column(number);
        Use use = chosen.getOrDefault(
                number,
                read.map(column -> new Use(column.meaning(), column.unit())).orElse(new Use(Meaning.NONE, "")));
        Picker<Meaning> meaning = Picker.startingAt(
                "meaning of column " + number,
                preview.content().meanings(),
                Meaning::title,
                use.meaning(),
                other -> choose.accept(new Use(other, unit(other, use, heading))));
        meaning.setId("meaning-" + number);
        Picker<String> unit = Picker.startingAt(
                "unit of column " + number,
                use.meaning().units(),
                symbol -> symbol.isEmpty() ? "which unit?" : symbol,
                use.unit(),
                other -> choose.accept(new Use(use.meaning(), other)));
        unit.setId("unit-" + number);
        unit.setVisible(!use.meaning().units().isEmpty());
        unit.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("danger"), use.unit().isEmpty());
        meaning.setMaxWidth(Double.MAX_VALUE);
        unit.setMaxWidth(Double.MAX_VALUE);
        Label written = new Label(number + ":  " + heading.written());
        written.setMnemonicParsing(false);
        Label explanation = new Label(read.map(Reading.Column::explanation).orElse(""));
        explanation.setId("explanation-" + number);
        explanation.getStyleClass().addAll("muted", "explanation");
        explanation.setWrapText(true);
        VBox box = new VBox(written, meaning, unit, explanation);
        box.getStyleClass().add("column-choices");
        return box;
    }

    /** The unit that the column had or its heading names. That of a temperature or pressure is never guessed. */
    private static String unit(Meaning meaning, Use before, Heading heading) {
        String written = new Heading(heading.written(), "").unit();
        String symbol = TableUnit.named(written).map(TableUnit::symbol).orElse(written);
        boolean state = meaning.compareTo(Meaning.LIQUID_1) < 0;
        return Stream.of(before.unit(), symbol)
                .flatMap(known ->
                        meaning.units().stream().filter(unit -> Names.key(unit).equals(Names.key(known))))
                .findFirst()
                .orElse(
                        state || meaning.units().isEmpty()
                                ? ""
                                : meaning.units().get(0));
    }

    private static void addNumbers(TableView<Integer> table, String title, IntToDoubleFunction value, double em) {
        if (table.getItems().stream().anyMatch(i -> !Double.isNaN(value.applyAsDouble(i)))) {
            table.getColumns()
                    .add(column(
                            title,
                            i -> Numerals.significant(value.applyAsDouble(i), DIGITS),
                            Math.max(6, 2 + 0.55 * title.length()) * em));
        }
    }

    private static <T> TableColumn<T, String> column(String title, Function<T, String> cell, double width) {
        TableColumn<T, String> column = new TableColumn<>(title);
        column.setCellValueFactory(row -> new ReadOnlyStringWrapper(cell.apply(row.getValue())));
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(width);
        return column;
    }
}
