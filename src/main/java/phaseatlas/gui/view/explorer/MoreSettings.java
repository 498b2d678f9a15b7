package phaseatlas.gui.view.explorer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.VBox;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.figure.View;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Distribution;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Scale;
import phaseatlas.fluid.Series;
import phaseatlas.fluid.StabilityTest;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.MixtureParameters;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.Form;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.control.NumberField;
import phaseatlas.gui.view.control.Picker;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Markup;
import phaseatlas.units.Dimension;
import phaseatlas.units.PhysicalUnit;

/** The settings that few people need. */
final class MoreSettings extends VBox {
    private final ExplorerContext context;
    private final Form form = new Form();

    MoreSettings(ExplorerContext context) {
        this.context = context;
        getStyleClass().add("stack");
        ObservableValue<Mixture> mixture = context.explorer().mixtureProperty();
        form.row(
                "Stability",
                new Picker<>(
                        "stability test",
                        List.of(StabilityTest.values()),
                        test -> test.id().replace('-', ' '),
                        mixture.map(Mixture::stability),
                        test -> context.editor().mixture(Editor.Pace.STEP, old -> old.withStability(test))));
        addTMin();
        field(
                        "Solvent $T$_c / K",
                        "solvent-tc",
                        old -> old.scale().map(Scale::kelvin).orElse(Double.NaN),
                        MoreSettings::withSolventTemperature)
                .in(PhysicalUnit.KELVIN);
        field(
                "Lightest / g mol^{−1}",
                "the lightest mass",
                old -> old.distribution().lightest(),
                (old, value) -> withRange(old, value, old.distribution().heaviest()));
        field(
                "Heaviest / g mol^{−1}",
                "the heaviest mass",
                old -> old.distribution().heaviest(),
                (old, value) -> withRange(old, old.distribution().lightest(), value));
        coefficient("$a$_0", Series::a0, (old, value) -> new Series(value, old.a1(), old.b0(), old.b1()));
        coefficient("$a$_1", Series::a1, (old, value) -> new Series(old.a0(), value, old.b0(), old.b1()));
        coefficient("$b$_0", Series::b0, (old, value) -> new Series(old.a0(), old.a1(), value, old.b1()));
        coefficient("$b$_1", Series::b1, (old, value) -> new Series(old.a0(), old.a1(), old.b0(), value));
        getChildren()
                .addAll(
                        new ParameterRows(context, MixtureParameters::more),
                        Controls.shownWhen(
                                mixture.map(now -> !now.model().allowsUnequalSizes()),
                                new MarkupText("$ξ$ is 0: this model takes only equal sizes.", "muted")),
                        form,
                        new MarkupText(
                                "The series has √$a$ = $a$_0 + $a$_1$I$ and $b$ = $b$_0 + $b$_1$I$, in SI units with $I$ in g/mol.",
                                "muted"));
    }

    /** In the unit of the plots. */
    private void addTMin() {
        Supplier<Axis> axis = () -> context.view().units().axis(context.mixture(), Dimension.TEMPERATURE);
        NumberField field = new NumberField(
                        "t-min",
                        context.app().messages(),
                        shown -> context.editor()
                                .mixture(
                                        Editor.Pace.STEP,
                                        old -> old.withTMin(axis.get().unit().read(shown))))
                .along(axis, () -> context.mixture().scale());
        field.setId("t-min-field");
        field.setOnEmptied(() -> context.editor().mixture(Editor.Pace.STEP, MoreSettings::withUsualTMin));
        MarkupText name = MarkupText.line("");
        context.explorer()
                .settingProperty()
                .map(setting -> axis.get().unit().name())
                .subscribe(unit -> name.set("Type from $T$_{min}" + (unit.isEmpty() ? "" : " / " + unit)));
        // That of the diagram, which has solved for the critical points that the default goes by.
        ObservableValue<Optional<Diagram>> diagram =
                context.services().diagrams().diagramProperty();
        ExplorerContext.watch(
                () -> diagram.getValue()
                        .map(Diagram::mixture)
                        .ifPresent(solved -> field.showUnlessEdited(context.view()
                                .units()
                                .axis(solved, Dimension.TEMPERATURE)
                                .unit()
                                .show(solved.tMin()))),
                diagram,
                context.explorer().viewProperty().map(View::units));
        form.row(name, field);
    }

    private static Mixture withSolventTemperature(Mixture mixture, double kelvin) {
        if (!mixture.substances().isEmpty()) {
            throw new BadInputException(
                    "The solvent is " + mixture.substances().get(0).name() + ", whose critical temperature is given");
        }
        return mixture.withSolventTemperature(kelvin);
    }

    private static Mixture withUsualTMin(Mixture old) {
        return new Mixture(
                old.model(),
                old.zeta(),
                old.lambda(),
                old.xi(),
                old.series(),
                old.distribution(),
                old.stability(),
                old.substances(),
                old.physical(),
                OptionalDouble.empty(),
                old.interaction());
    }

    private static Mixture withRange(Mixture mixture, double lightest, double heaviest) {
        Distribution old = mixture.distribution();
        return mixture.withDistribution(new Distribution(old.mean(), old.variance(), lightest, heaviest));
    }

    private void coefficient(String symbol, ToDoubleFunction<Series> get, BiFunction<Series, Double, Series> set) {
        field(
                symbol,
                Markup.plain(symbol),
                old -> get.applyAsDouble(old.series()),
                (old, value) -> old.withHomologue(set.apply(old.series(), value), old.distribution()));
    }

    private NumberField field(
            String label, String name, Function<Mixture, Double> get, BiFunction<Mixture, Double, Mixture> set) {
        NumberField field = new NumberField(
                name,
                context.app().messages(),
                value -> context.editor().mixture(Editor.Pace.STEP, old -> set.apply(old, value)));
        context.explorer().mixtureProperty().map(get).subscribe(value -> field.show(value));
        form.row(label, field);
        return field;
    }
}
