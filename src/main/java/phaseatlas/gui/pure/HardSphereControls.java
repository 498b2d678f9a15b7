package phaseatlas.gui.pure;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import phaseatlas.figure.EquationNames;
import phaseatlas.figure.pure.HardSpherePlots;
import phaseatlas.figure.pure.PureView;
import phaseatlas.fluid.CriticalConstants;
import phaseatlas.fluid.Cubic;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.gui.controller.MixtureParameters;
import phaseatlas.gui.model.Parameter;
import phaseatlas.gui.model.Span;
import phaseatlas.gui.service.Background;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.control.MarkupText;

/** The pole's slider, and the critical constants of the models side by side. */
final class HardSphereControls extends VBox {
    private static final Parameter<PureView> POLE = Parameter.within(
            new Span(Cubic.MIN_POLE, Cubic.MAX_POLE, false, 0.01),
            MixtureParameters.POLE,
            view -> view.cubic().pole(),
            PureView::withPole);

    private final GridPane table = new GridPane();

    HardSphereControls(AppContext app, PureModel model) {
        getStyleClass().add("stack");
        table.getStyleClass().addAll("form", "constants");
        table.setId("pure-constants");
        getChildren()
                .addAll(
                        new MarkupText("The cubic equation", "heading"),
                        model.slider(POLE),
                        new MarkupText("Critical constants", "heading"),
                        table,
                        new MarkupText(
                                "$T$ is 8$RbT$/$a$ and $p$ is 8$b$^2$p$/$a$. After Yelash, Kraska and Deiters (1999);"
                                        + " the exact coefficients are Clisby and McCoy's (2006).",
                                "muted",
                                "small"),
                        new MarkupText(
                                "A typed equation, rk, csrk or bmcsl joins these plots while it is the model or the ghost of the Mixtures tab.",
                                "muted",
                                "small"));
        Background lane = app.newBackground("critical constants");
        Runnable refresh = () -> {
            List<EquationOfState> typed = model.typed().getValue();
            List<EquationOfState> models = HardSpherePlots.models(model.view().cubic(), typed);
            lane.<List<CriticalConstants>>follow(
                    reporter -> models.stream().map(CriticalConstants::of).toList(), points -> show(points, typed));
        };
        model.viewProperty().map(PureView::cubic).subscribe(cubic -> refresh.run());
        model.typed().subscribe((was, now) -> refresh.run());
    }

    private void show(List<CriticalConstants> points, List<EquationOfState> typed) {
        table.getChildren().clear();
        table.addRow(0, cells(Stream.of("", "$y$_c", "$T$_c", "$p$_c", "$Z$_c")));
        for (CriticalConstants point : points) {
            Stream<String> numbers = Stream.of(
                            point.packing(), point.temperature(), point.pressure(), point.compressibility())
                    .map(value -> String.format(Locale.ROOT, value < 1 ? "%.4f" : "%.3f", value));
            String name = HardSpherePlots.name(point.model(), typed);
            // A typed equation's name is too long for the first column.
            boolean ownRow = EquationNames.isTyped(point.model());
            if (ownRow) {
                table.add(new MarkupText(name), 0, table.getRowCount(), GridPane.REMAINING, 1);
            }
            table.addRow(table.getRowCount(), cells(Stream.concat(Stream.of(ownRow ? "" : name), numbers)));
        }
    }

    private static Node[] cells(Stream<String> texts) {
        return texts.map(MarkupText::line).toArray(Node[]::new);
    }
}
