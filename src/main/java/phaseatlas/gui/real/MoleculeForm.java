package phaseatlas.gui.real;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.saft.Molecule;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.Pairs;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.control.Form;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.control.NumberField;
import phaseatlas.units.PhysicalUnit;

/** The parameters of PC-SAFT that the diagram is computed for. Any can be replaced by the user's own, and so can the name. */
final class MoleculeForm extends VBox {
    /** In the order of {@link Molecule}'s numbers. */
    private enum Field {
        SEGMENTS("segments", "Segments $m$", Molecule::segments),
        SIGMA("sigma", "Diameter $σ$ / Å", Molecule::sigma),
        EPSILON("epsilon", "Energy $ε$ / K", Molecule::epsilon),
        DONORS("donors", "Donor sites", Molecule::donors),
        ACCEPTORS("acceptors", "Acceptor sites", Molecule::acceptors),
        EPSILON_AB("epsilon-ab", "Bond $ε$^{AB} / K", Molecule::epsilonAb),
        KAPPA_AB("kappa-ab", "Bond $κ$^{AB}", Molecule::kappaAb),
        DIPOLE("dipole", "Dipole $μ$ / D", Molecule::dipole),
        QUADRUPOLE("quadrupole", "Quadrupole $Q$ / DÅ", Molecule::quadrupole);

        private final String id;
        private final String label;

        @SuppressWarnings("ImmutableEnumChecker") // An accessor has no state.
        private final ToDoubleFunction<Molecule> value;

        Field(String id, String label, ToDoubleFunction<Molecule> value) {
            this.id = id;
            this.label = label;
            this.value = value;
        }
    }

    private final AppContext app;

    MoleculeForm(AppContext app) {
        this.app = app;
        getStyleClass().add("stack");
        for (int index = 0; index < 2; index++) {
            Form form = new Form();
            for (Field field : Field.values()) {
                form.row(field.label, number(index, field));
            }
            getChildren().addAll(MarkupText.line("Component " + (index + 1), "heading"), name(index), form);
        }
        getChildren()
                .add(new MarkupText(
                        "A donor bonds to an acceptor. Unless the pair has its own, the bond between unlike molecules has the mean of the two $ε$^{AB} and the geometric mean of the two $κ$^{AB}.",
                        "muted",
                        "small"));
    }

    private TextField name(int index) {
        TextField name = new TextField();
        name.setId("molecule-" + (index + 1));
        name.setAccessibleText("Name of component " + (index + 1));
        Supplier<Optional<String>> own = () -> app.explorer().mixture().model().molecules().stream()
                .skip(index)
                .findFirst()
                .map(Molecule::name);
        Runnable show = () -> own.get().ifPresent(name::setText);
        Runnable rename = () -> {
            String typed = name.getText().strip();
            if (!typed.isEmpty() && own.get().filter(old -> !old.equals(typed)).isPresent()) {
                change(index, old -> molecule(typed, field -> field.value.applyAsDouble(old)));
            }
            show.run();
        };
        name.setOnAction(event -> rename.run());
        name.focusedProperty().subscribe((was, focused) -> rename.run());
        app.explorer().mixtureProperty().map(Mixture::model).subscribe(model -> show.run());
        return name;
    }

    private NumberField number(int index, Field own) {
        NumberField number = new NumberField(own.id + " of component " + (index + 1), app.messages(), typed -> {
            boolean sites = own == Field.DONORS || own == Field.ACCEPTORS;
            BadInputException.require(!sites || typed == (int) typed, own.id, typed, "a small whole number");
            change(index, old -> molecule(old.name(), field -> field == own ? typed : field.value.applyAsDouble(old)));
            return true;
        });
        if (own == Field.EPSILON || own == Field.EPSILON_AB) {
            number.in(PhysicalUnit.KELVIN);
        }
        number.setId(own.id + "-" + (index + 1));
        app.explorer()
                .mixtureProperty()
                .map(mixture -> !mixture.model().describesMolecules()
                        ? Double.NaN
                        : own == Field.EPSILON
                                ? Pairs.epsilon(mixture, index)
                                : own.value.applyAsDouble(
                                        mixture.model().molecules().get(index)))
                .subscribe(value -> number.show(value));
        return number;
    }

    private void change(int index, UnaryOperator<Molecule> edit) {
        app.editor()
                .changeSlowly(
                        Editor.Pace.STEP,
                        setting -> Pairs.withMolecule(
                                setting, index, edit.apply(Pairs.molecule(setting.mixture(), index))));
    }

    private static Molecule molecule(String name, ToDoubleFunction<Field> value) {
        double[] numbers = Arrays.stream(Field.values()).mapToDouble(value).toArray();
        return new Molecule(
                name,
                numbers[0],
                numbers[1],
                numbers[2],
                (int) numbers[3],
                (int) numbers[4],
                numbers[5],
                numbers[6],
                numbers[7],
                numbers[8]);
    }
}
