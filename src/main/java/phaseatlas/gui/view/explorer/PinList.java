package phaseatlas.gui.view.explorer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Line;
import javafx.scene.shape.StrokeLineCap;
import org.kordamp.ikonli.feather.Feather;
import phaseatlas.figure.Comparison;
import phaseatlas.figure.DiagramPlot;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Pin;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.Edits;
import phaseatlas.gui.model.Setting;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.control.Subtitle;
import phaseatlas.plot.Style;

/** The pinned mixtures. Each can be renamed, returned to and removed. */
final class PinList extends VBox {
    private static final double SWATCH_LENGTH = 20;

    private final ExplorerContext context;

    PinList(ExplorerContext context) {
        this.context = context;
        setId("pins");
        managedProperty().bind(visibleProperty());
        context.explorer().settingProperty().map(PinList::named).subscribe(pins -> {
            setVisible(!pins.isEmpty());
            getChildren().setAll(new MarkupText("Pinned", "heading"));
            for (int i = 0; i < pins.size(); i++) {
                getChildren().add(row(pins.get(i).getKey(), pins.get(i).getValue(), DiagramPlot.pinStyle(i)));
            }
        });
    }

    /** Each pin with its name in the legends. */
    private static List<Map.Entry<Pin, String>> named(Setting setting) {
        List<Pin> pins = setting.view().get(Inputs.PINS);
        List<String> names = pins.isEmpty()
                ? List.of()
                : Comparison.of(setting.mixture(), setting.view()).pins();
        return IntStream.range(0, pins.size())
                .mapToObj(i -> Map.entry(pins.get(i), Subtitle.plain(names.get(i))))
                .toList();
    }

    private Node row(Pin pin, String name, Style style) {
        Line swatch = new Line(0, 0, SWATCH_LENGTH, 0);
        swatch.setStrokeWidth(style.width());
        swatch.setStrokeLineCap(StrokeLineCap.ROUND);
        style.dash().lengths().forEach(length -> swatch.getStrokeDashArray().add(length * style.width() / 2));
        swatch.strokeProperty()
                .bind(context.app()
                        .appearance()
                        .look()
                        .map(look -> Color.web(look.theme().webColour(style.ink()))));
        TextField label = new TextField(name);
        label.setTooltip(Commands.tip(name + ". Type to rename it; empty, it is named by its model again"));
        label.setAccessibleText("Label of the pin");
        Runnable rename = () -> {
            if (!label.getText().equals(name)) {
                replace(pin, Optional.of(new Pin(label.getText().strip(), pin.mixture())));
            }
        };
        label.setOnAction(event -> rename.run());
        // Later, because renaming rebuilds this list while the focus is still on its way.
        label.focusedProperty().subscribe((was, focused) -> Platform.runLater(rename));
        HBox.setHgrow(label, Priority.ALWAYS);
        return new HBox(
                swatch,
                label,
                Commands.button(
                        "Go back to this mixture",
                        Feather.CORNER_UP_LEFT,
                        () -> context.editor().mixture(Editor.Pace.STEP, old -> pin.mixture())),
                Commands.button("Remove this pin", Feather.X, () -> replace(pin, Optional.empty())));
    }

    private void replace(Pin pin, Optional<Pin> replacement) {
        context.editor().view(Editor.Pace.STEP, view -> Edits.withPin(view, pin, replacement));
    }
}
