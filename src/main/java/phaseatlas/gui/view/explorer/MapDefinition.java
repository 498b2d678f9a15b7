package phaseatlas.gui.view.explorer;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.MarkupText;

/** Says beneath the map what ζ and λ are in a model that has no a and b. */
final class MapDefinition {
    /** In a lower pane these lines would leave the map no room. */
    private static final double LEAST_HEIGHT = 230;

    private MapDefinition() {}

    static Node beneath(Node map, ExplorerContext context) {
        MarkupText text = new MarkupText(
                "$ζ$ = ($d$_{22} − $d$_{11})/($d$_{11} + $d$_{22}) and $λ$ = 1 − 2$d$_{12}/($d$_{11} + $d$_{22}), with"
                        + " $d$_{ii} = $ε$_i/$σ$_i^3, $d$_{12} = $ε$_{12}/($σ$_1$σ$_2)^{1.5} and $b$ = $mσ$^3."
                        + " Segments, sizes and association stay fixed.",
                "muted",
                "small");
        text.setId("map-definition");
        BorderPane pane = new BorderPane(map, null, null, text, null);
        pane.setMinSize(0, 0);
        ObservableValue<Boolean> projector = context.app().appearance().projectorProperty();
        ObservableValue<Boolean> molecular = context.explorer()
                .mixtureProperty()
                .map(mixture -> mixture.model().describesMolecules());
        ExplorerContext.watch(
                () -> Controls.show(
                        text, molecular.getValue() && !projector.getValue() && pane.getHeight() >= LEAST_HEIGHT),
                projector,
                molecular,
                pane.heightProperty());
        return pane;
    }
}
