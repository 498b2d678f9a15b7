package phaseatlas.gui.view.explorer;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Measured;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.controller.FluidSwitch;
import phaseatlas.gui.controller.MixtureParameters;
import phaseatlas.gui.model.Fluids;
import phaseatlas.gui.real.MeasurementPanel;
import phaseatlas.gui.real.PairControls;
import phaseatlas.gui.real.RealPanel;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.control.Scroller;
import phaseatlas.gui.view.control.Switch;

/** Model fluids or real substances, the model, its sliders, and what is folded away beneath them. */
final class Sidebar extends Scroller {
    Sidebar(ExplorerContext context) {
        super(column(context));
        getStyleClass().add("sidebar");
    }

    private static VBox column(ExplorerContext context) {
        ObservableValue<Mixture> mixture = context.explorer().mixtureProperty();
        ObservableValue<Boolean> real = mixture.map(now -> Fluids.of(now) == Fluids.REAL);
        ObservableValue<Boolean> homologue =
                mixture.map(now -> !MixtureParameters.ofHomologue(now).isEmpty());
        FluidSwitch fluids = new FluidSwitch(context.explorer(), context.editor());
        HBox choice = new HBox();
        choice.getStyleClass().add("segments");
        for (Node button : Switch.buttons(
                "fluids-", List.of(Fluids.values()), Fluids::title, mixture.map(Fluids::of), fluids::choose)) {
            HBox.setHgrow(button, Priority.ALWAYS);
            choice.getChildren().add(button);
        }
        TitledPane measurements = Controls.fold("Measurements", () -> new MeasurementPanel(context.app()));
        context.explorer()
                .viewProperty()
                .map(view -> !view.get(Inputs.MEASURED).equals(Measured.NONE))
                .subscribe(any -> measurements.setExpanded(any || measurements.isExpanded()));
        VBox column = new VBox(
                choice,
                new ModelChoice(context),
                Controls.madeWhen(real, () -> new PairControls(context.app())),
                new ParameterRows(context, MixtureParameters::main),
                Controls.madeWhen(
                        real,
                        () -> new RealPanel(context.app(), new ParameterRows(context, MixtureParameters::ofPair))),
                new ParameterRows(context, MixtureParameters::ofModel),
                Controls.shownWhen(homologue, new MarkupText("Component 2 as a homologous series", "heading")),
                new ParameterRows(context, MixtureParameters::ofHomologue),
                Controls.shownWhen(
                        homologue,
                        new DistributionSketch(context.explorer(), context.app().appearance())),
                Controls.shownWhen(
                        mixture.map(now -> !now.model().allowsHomologue()
                                && (Fluids.of(now) == Fluids.MODEL
                                        || !now.model().describesSubstances())),
                        noHomologue(mixture)),
                new PinList(context),
                measurements,
                Controls.fold("More", () -> new MoreSettings(context)));
        column.getStyleClass().add("stack");
        return column;
    }

    private static Node noHomologue(ObservableValue<Mixture> mixture) {
        MarkupText note = new MarkupText("", "muted", "small");
        note.setId("no-homologue");
        mixture.map(Mixture::model)
                .subscribe(model -> note.set(
                        !model.allowsUnequalSizes()
                                ? "This model takes only equal sizes, and so no homologue."
                                : model.isCompiled()
                                        ? "This equation takes no homologue, since it uses x1, x2, a12, a22 or b2."
                                        : "This model takes no homologue."));
        return note;
    }
}
