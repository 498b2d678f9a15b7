package phaseatlas.gui.view.explorer;

import java.util.Map;
import phaseatlas.figure.DiagramPlot;
import phaseatlas.figure.Panel;
import phaseatlas.gui.view.Card;

/** The pane beneath the p–T diagram: a section, or a projection of the critical lines. */
final class LowerCard {

    private final PanelPane plot;
    private final Card card;

    LowerCard(Desk desk) {

        plot = new PanelPane(desk, "lower", () -> desk.view().lower());
        card = new Card("Projection", plot.pane());
        Desk.watch(
                () -> desk.services()
                        .diagrams()
                        .diagramProperty()
                        .get()
                        .ifPresent(diagram -> plot.show(DiagramPlot.of(Panel.TX, diagram, Map.of(), desk.view()))),
                desk.services().diagrams().diagramProperty(),
                desk.explorer().viewProperty());
    }

    Card card() {
        return card;
    }
}
