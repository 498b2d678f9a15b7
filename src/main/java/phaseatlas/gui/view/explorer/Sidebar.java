package phaseatlas.gui.view.explorer;

import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.Edits;
import phaseatlas.gui.model.Parameter;
import phaseatlas.gui.view.MarkupText;
import phaseatlas.gui.view.Picker;
import phaseatlas.gui.view.Scroller;

/** The model, the five sliders, and what is folded away beneath them. */
final class Sidebar extends Scroller {
    private final VBox column;

    Sidebar(Desk desk) {
        this(desk, new VBox());
    }

    private Sidebar(Desk desk, VBox column) {
        super(column);
        this.column = column;
        getStyleClass().add("sidebar");
        column.getStyleClass().add("stack");

        ObservableValue<Mixture> mixture = desk.explorer().mixtureProperty();
        Picker<EquationOfState> model = new Picker<>(
                "equation of state",
                Models.all(),
                EquationOfState::title,
                mixture.map(now -> Models.all().stream()
                        .filter(known -> known.id().equals(now.model().id()))
                        .findFirst()
                        .orElse(now.model())),
                chosen -> desk.editor().change(Editor.Pace.STEP, setting -> Edits.withModel(setting, chosen)));
        model.setId("model");
        model.setMaxWidth(Double.MAX_VALUE);
        SliderRow pole = new SliderRow(desk, Parameter.POLE);
        pole.visibleProperty().bind(mixture.map(Parameter.POLE::appliesTo));
        pole.managedProperty().bind(pole.visibleProperty());
        DistributionSketch sketch =
                new DistributionSketch(desk.explorer(), desk.bench().appearance());
        sketch.disableProperty().bind(mixture.map(now -> !Parameter.VARIANCE.appliesTo(now)));
        column.getChildren()
                .addAll(
                        new MarkupText("Mixture", "heading"),
                        model,
                        pole,
                        new SliderRow(desk, Parameter.ZETA),
                        new SliderRow(desk, Parameter.LAMBDA),
                        new SliderRow(desk, Parameter.KD),
                        new MarkupText("Component 2 as a homologous series", "heading"),
                        new SliderRow(desk, Parameter.MEAN),
                        new SliderRow(desk, Parameter.VARIANCE),
                        sketch,
                        new PinList(desk));
        addFolded("More", () -> new MoreSettings(desk));
    }

    /** Its content is made when it is first unfolded, which keeps the start quick. */
    void addFolded(String title, Supplier<Node> content) {
        TitledPane fold = new TitledPane(title, null);
        fold.setExpanded(false);
        fold.setAnimated(false);
        fold.expandedProperty().subscribe(expanded -> {
            if (expanded && fold.getContent() == null) {
                fold.setContent(content.get());
            }
        });
        column.getChildren().add(fold);
    }
}
