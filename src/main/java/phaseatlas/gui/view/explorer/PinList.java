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
import javafx.scene.layout.StackPane;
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
                .mapToObj(i -> Map.entry(pins.get(i), names.get(i)))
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
        return new HBox(
                swatch,
                label(pin, name),
                Commands.button(
                        "Go back to this mixture",
                        Feather.CORNER_UP_LEFT,
                        () -> context.editor().mixture(Editor.Pace.STEP, old -> pin.mixture())),
                Commands.button("Remove this pin", Feather.X, () -> replace(pin, Optional.empty())));
    }

    /** The name wraps, and gives way to a field while it is typed. Emptied, it is that of the model again. */
    private Node label(Pin pin, String name) {
        MarkupText shown = new MarkupText(name, "small");
        TextField field = new TextField(Subtitle.plain(name));
        field.setAccessibleText("Label of the pin");
        field.setTooltip(Commands.tip("Click to rename it"));
        field.opacityProperty().bind(field.focusedProperty().map(typing -> typing ? 1.0 : 0.0));
        shown.visibleProperty().bind(field.focusedProperty().not());
        shown.setMaxHeight(USE_PREF_SIZE);
        Runnable rename = () -> {
            if (!field.getText().equals(Subtitle.plain(name))) {
                replace(pin, Optional.of(new Pin(field.getText().strip(), pin.mixture())));
            }
        };
        field.setOnAction(event -> rename.run());
        // Later, because renaming rebuilds this list while the focus is still on its way.
        field.focusedProperty().subscribe((was, focused) -> Platform.runLater(rename));
        StackPane label = new StackPane(shown, field);
        label.setPrefWidth(0);
        HBox.setHgrow(label, Priority.ALWAYS);
        return label;
    }

    private void replace(Pin pin, Optional<Pin> replacement) {
        context.editor().view(Editor.Pace.STEP, view -> Edits.withPin(view, pin, replacement));
    }
}
