package phaseatlas.gui.view.explorer;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import phaseatlas.atlas.BoundaryKind;
import phaseatlas.figure.BoundaryExamples;
import phaseatlas.figure.Captions;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.service.Background;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.plot.PlotPane;
import phaseatlas.io.manual.Glossary;
import phaseatlas.plot.Plot;

/** Floats over the panes while the pointer is on a main line's entry in the map's legend, and shows what changes across it. */
final class BoundaryIllustration extends VBox {
    private final MarkupText title = MarkupText.line("", "card-title");
    private final MarkupText meaning = new MarkupText("");
    private final List<PlotPane> panes;
    private final Background lane;
    private final Map<BoundaryKind, List<Plot>> known = new EnumMap<>(BoundaryKind.class);

    BoundaryIllustration(AppContext app) {
        setId("boundary-illustration");
        lane = app.newBackground("illustration");
        panes = Stream.generate(app::newPlotPane).limit(3).toList();
        HBox row = new HBox();
        for (PlotPane pane : panes) {
            pane.setFocusTraversable(false);
            HBox.setHgrow(pane, Priority.ALWAYS);
            row.getChildren().add(pane);
        }
        VBox.setVgrow(row, Priority.ALWAYS);
        getChildren().addAll(title, meaning, row);
        setMouseTransparent(true);
    }

    void show(BoundaryKind kind) {
        Mixture example = BoundaryExamples.crossing(kind).places().get(1);
        title.set("Across the " + kind.id() + " line. Example: " + Captions.model(example.model()));
        meaning.set(Glossary.meaning(kind.id()).orElseThrow());
        Optional<List<Plot>> ready = Optional.ofNullable(known.get(kind));
        panes.forEach(pane -> pane.setVisible(ready.isPresent()));
        lane.<List<Plot>>submit(reporter -> ready.orElseGet(() -> BoundaryExamples.of(kind)), plots -> {
            known.put(kind, plots);
            for (int i = 0; i < panes.size(); i++) {
                panes.get(i).show(plots.get(i));
                panes.get(i).setVisible(true);
            }
        });
    }
}
