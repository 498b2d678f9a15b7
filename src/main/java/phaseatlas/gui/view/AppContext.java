package phaseatlas.gui.view;

import javafx.stage.Stage;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.EquationController;
import phaseatlas.gui.model.Appearance;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Messages;
import phaseatlas.gui.model.Overlays;
import phaseatlas.gui.model.Readings;
import phaseatlas.gui.service.Background;
import phaseatlas.gui.view.plot.PlotPane;

/**
 * What all tabs and side panels of a window share.
 *
 * @param explorer the mixture and view, to observe
 * @param editor the way to change them
 */
public record AppContext(
        Stage stage,
        Appearance appearance,
        Messages messages,
        Explorer explorer,
        Editor editor,
        EquationController equations,
        Overlays overlays,
        Readings readings) {
    public PlotPane newPlotPane() {
        return new PlotPane(appearance, messages);
    }

    /** A lane of background work whose failures reach the user. */
    public Background newBackground(String name) {
        return new Background(name, messages::fail);
    }
}
