package phaseatlas.gui.view.explorer;

import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.MarkupText;

/** Says beneath the map what ζ and λ are in a model that has no a and b. */
final class MapDefinition {
    private MapDefinition() {}

    static Node beneath(Node map, ExplorerContext context) {
        MarkupText text = new MarkupText(
                "$ζ$ = ($d$_{22} − $d$_{11})/($d$_{11} + $d$_{22}) and $λ$ = 1 − 2$d$_{12}/($d$_{11} + $d$_{22}), with"
                        + " $d$_{ii} = $ε$_i/$σ$_i^3, $d$_{12} = $ε$_{12}/($σ$_1$σ$_2)^{1.5} and $b$ = $mσ$^3."
                        + " Segments, sizes and association stay fixed.",
                "muted",
                "small");
        text.setId("map-definition");
        Controls.shownWhen(
                context.app()
                        .appearance()
                        .projectorProperty()
                        .flatMap(projector -> context.explorer()
                                .mixtureProperty()
                                .map(mixture -> !projector && mixture.model().describesMolecules())),
                text);
        BorderPane pane = new BorderPane(map, null, null, text, null);
        pane.setMinSize(0, 0);
        return pane;
    }
}
