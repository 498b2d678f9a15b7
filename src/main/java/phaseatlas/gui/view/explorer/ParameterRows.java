package phaseatlas.gui.view.explorer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.model.Parameter;
import phaseatlas.gui.model.Setting;
import phaseatlas.gui.view.SliderRow;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.Controls;

/** A slider, with its play button, for each parameter in a list that depends on the mixture. */
final class ParameterRows extends VBox {
    private final ExplorerContext context;
    private final Map<Parameter<Setting>, SliderRow<Setting>> rows = new HashMap<>();
    private final Map<Parameter<Setting>, ToggleButton> players = new HashMap<>();

    ParameterRows(ExplorerContext context, Function<Mixture, List<Parameter<Setting>>> parameters) {
        this.context = context;
        getStyleClass().add("stack");
        context.explorer().mixtureProperty().map(parameters).subscribe(this::show);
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
        getChildren()
                .setAll(parameters.stream()
                        .map(parameter -> rows.computeIfAbsent(parameter, this::row))
                        .toList());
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
        return new SliderRow<>(context.app(), parameter, context.explorer().settingProperty(), context.editor()::change)
                .beside(play);
    }
}
