package phaseatlas.gui.view.explorer;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.model.Parameter;
import phaseatlas.gui.model.Setting;
import phaseatlas.gui.view.SliderRow;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.Controls;

/** A slider, with its play button, for each parameter in a list that depends on the mixture. */
final class ParameterRows extends GridPane {
    /** Of sliders in one line each, more than this side by side would be too short. */
    private static final int MOST_ABREAST = 4;

    private final ExplorerContext context;
    private final Map<Parameter<Setting>, SliderRow<Setting>> rows = new HashMap<>();
    private final Map<Parameter<Setting>, ToggleButton> players = new HashMap<>();

    private final boolean inOneLine;

    ParameterRows(ExplorerContext context, Function<Mixture, List<Parameter<Setting>>> parameters) {
        this(context, context.explorer().mixtureProperty().map(parameters), false);
    }

    /** With {@code inOneLine}, each takes one line, and they stand side by side. */
    ParameterRows(ExplorerContext context, ObservableValue<List<Parameter<Setting>>> parameters, boolean inOneLine) {
        this.context = context;
        this.inOneLine = inOneLine;
        getStyleClass().add(inOneLine ? "slider-strip" : "slider-rows");
        parameters.subscribe(this::show);
        context.player()
                .sliderProperty()
                .subscribe(playing -> players.forEach(
                        (parameter, button) -> button.setSelected(playing.equals(Optional.of(parameter)))));
    }

    private void show(List<Parameter<Setting>> parameters) {
        rows.forEach((parameter, row) -> {
            if (!parameters.contains(parameter)) {
                row.dispose();
            }
        });
        rows.keySet().retainAll(parameters);
        players.keySet().retainAll(parameters);
        int lines = inOneLine ? (parameters.size() + MOST_ABREAST - 1) / MOST_ABREAST : parameters.size();
        int columns = lines == 0 ? 0 : (parameters.size() + lines - 1) / lines;
        ColumnConstraints share = new ColumnConstraints();
        share.setPercentWidth(100.0 / Math.max(1, columns));
        getColumnConstraints().setAll(Collections.nCopies(columns, share));
        // A row that stays is not put in again, which would end its drag.
        getChildren().retainAll(rows.values());
        for (int i = 0; i < parameters.size(); i++) {
            Node row = rows.computeIfAbsent(parameters.get(i), this::row);
            setConstraints(row, i % columns, i / columns);
            if (!getChildren().contains(row)) {
                getChildren().add(i, row);
            }
        }
        Controls.show(this, !parameters.isEmpty());
    }

    private SliderRow<Setting> row(Parameter<Setting> parameter) {
        ToggleButton play = new ToggleButton("", new FontIcon(Feather.PLAY));
        play.setId(parameter.name().id() + "-play");
        play.getStyleClass().add("tool");
        play.setAccessibleText("Play " + parameter.name().title());
        play.setTooltip(Commands.tip(play.getAccessibleText()));
        play.setOnAction(event -> {
            if (play.isSelected()) {
                context.player().play(parameter);
            } else {
                context.player().stop();
            }
        });
        players.put(parameter, play);
        SliderRow<Setting> row = new SliderRow<>(
                        context.app(), parameter, context.explorer().settingProperty(), (pace, edit) -> {
                            context.touched().add(parameter.name().id());
                            if (!parameter.slow()) {
                                return context.editor().change(pace, edit);
                            }
                            context.editor().changeSlowly(pace, edit);
                            return true;
                        })
                .beside(play);
        return inOneLine ? row.inOneLine() : row;
    }
}
