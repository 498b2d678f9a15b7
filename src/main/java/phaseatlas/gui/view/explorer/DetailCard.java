package phaseatlas.gui.view.explorer;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import phaseatlas.figure.section.SectionProbe;
import phaseatlas.gui.service.SectionService;
import phaseatlas.gui.view.Card;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.plot.PlotPane;
import phaseatlas.plot.Plot;

/**
 * What takes the place of the type, or in projector mode of the map: the card of a feed while that is open, and otherwise, while the pointer is on a section,
 * the plot that shows why the phases there coexist.
 */
final class DetailCard extends StackPane {
    private final StackPane beneath = new StackPane();

    DetailCard(ExplorerContext context, ExplorerActions actions) {
        MarkupText title = MarkupText.line("", "card-title");
        PlotPane pane = context.app().newPlotPane();
        pane.setId("detail");
        pane.setFocusTraversable(false);
        Card detail = new Card(title, pane);
        getChildren().addAll(beneath, detail);
        beneath.setMinSize(0, 0);
        setMinSize(0, 0);
        SectionService sections = context.services().sections();
        ObservableValue<Boolean> open = sections.feed().openProperty();
        getChildren().add(Controls.madeWhen(open, () -> {
            Card feed = new FeedCard(context, actions.feed).card();
            VBox.setVgrow(feed, Priority.ALWAYS);
            return feed;
        }));
        ExplorerContext.watch(
                () -> {
                    Optional<Plot> plot = sections.probeProperty()
                            .get()
                            .flatMap(SectionProbe::detail)
                            .filter(any -> !open.getValue());
                    plot.ifPresent(shown -> {
                        title.set(shown.title());
                        pane.show(shown.titled(""));
                    });
                    detail.setVisible(plot.isPresent());
                    beneath.setVisible(plot.isEmpty() && !open.getValue());
                },
                sections.probeProperty(),
                open);
    }

    /** Lies over that pane from now on. */
    Node over(Node usual) {
        beneath.getChildren().setAll(usual);
        return this;
    }
}
