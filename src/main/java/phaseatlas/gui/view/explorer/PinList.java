package phaseatlas.gui.view.explorer;

import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import org.kordamp.ikonli.feather.Feather;
import phaseatlas.figure.DiagramPlot;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Pin;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.Edits;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.plot.Ink;

/** The pinned mixtures. Each can be renamed, returned to and removed. */
final class PinList extends VBox {
    private final ExplorerContext context;

    PinList(ExplorerContext context) {
        this.context = context;
        setId("pins");
        managedProperty().bind(visibleProperty());
        context.explorer().viewProperty().map(Inputs.PINS::in).subscribe(pins -> {
            setVisible(!pins.isEmpty());
            getChildren().setAll(new MarkupText("Pinned", "heading"));
            for (int i = 0; i < pins.size(); i++) {
                getChildren().add(row(pins.get(i), DiagramPlot.pinInk(i)));
            }
        });
    }

    private Node row(Pin pin, Ink ink) {
        Circle swatch = new Circle(4);
        swatch.fillProperty()
                .bind(context.app()
                        .appearance()
                        .look()
                        .map(look -> Color.web(look.theme().webColour(ink))));
        TextField label = new TextField(pin.label());
        label.setAccessibleText("Label of the pin");
        Runnable rename = () -> {
            if (!label.getText().isBlank() && !label.getText().equals(pin.label())) {
                replace(pin, Optional.of(new Pin(label.getText(), pin.mixture())));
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
