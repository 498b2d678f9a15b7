package phaseatlas.gui.real;

import java.util.function.ToDoubleFunction;
import javafx.scene.layout.VBox;
import phaseatlas.fluid.Substance;
import phaseatlas.gui.controller.Editor.Pace;
import phaseatlas.gui.controller.Pairs;
import phaseatlas.gui.model.Parameter;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.control.Form;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.control.NumberField;
import phaseatlas.units.PhysicalUnit;

/** The critical constants and acentric factors that the diagram is computed for. Any can be replaced by the user's own. */
final class ConstantsForm extends VBox {
    private final AppContext app;

    ConstantsForm(AppContext app) {
        this.app = app;
        getStyleClass().add("stack");
        addComponent(0);
        addComponent(1);
    }

    private void addComponent(int index) {
        PhysicalUnit pressure = PhysicalUnit.MEGAPASCAL;
        getChildren()
                .addAll(
                        MarkupText.line("Component " + (index + 1), "heading"),
                        new Form()
                                .row(
                                        "$T$_c / K",
                                        field(
                                                        index,
                                                        "tc",
                                                        Substance::tc,
                                                        (old, tc) ->
                                                                new Substance(old.name(), tc, old.pc(), old.omega()))
                                                .in(PhysicalUnit.KELVIN))
                                .row(
                                        "$p$_c / MPa",
                                        field(
                                                        index,
                                                        "pc",
                                                        each -> pressure.fromSi(each.pc()),
                                                        (old, pc) -> new Substance(
                                                                old.name(), old.tc(), pressure.toSi(pc), old.omega()))
                                                .in(pressure))
                                .row(
                                        "ω",
                                        field(
                                                index,
                                                "omega",
                                                Substance::omega,
                                                (old, omega) -> new Substance(old.name(), old.tc(), old.pc(), omega))));
    }

    private NumberField field(
            int index, String name, ToDoubleFunction<Substance> constant, Parameter.Move<Substance> with) {
        NumberField field = new NumberField(name + " of component " + (index + 1), app.messages(), value -> {
            app.editor()
                    .changeSlowly(
                            Pace.STEP,
                            setting -> Pairs.withConstants(
                                    setting, index, with.to(Pairs.component(setting.mixture(), index), value)));
            return true;
        });
        field.setId(name + "-" + (index + 1));
        app.explorer()
                .mixtureProperty()
                .map(mixture -> !Pairs.hasConstants(mixture)
                        ? Double.NaN
                        : constant.applyAsDouble(Pairs.component(mixture, index)))
                .subscribe(value -> field.show(value));
        return field;
    }
}
