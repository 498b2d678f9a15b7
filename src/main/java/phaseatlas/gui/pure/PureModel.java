package phaseatlas.gui.pure;

import java.util.List;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import phaseatlas.figure.pure.HardSpherePlots;
import phaseatlas.figure.pure.PureView;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.model.Parameter;
import phaseatlas.gui.model.Tab;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.SliderRow;
import phaseatlas.virial.SampledCoefficient;
import phaseatlas.virial.Study;
import phaseatlas.virial.Tables;

/** The tab's part of the document, and the sampled tables, which belong to none. A change that is refused becomes a message and leaves it as it was. */
final class PureModel {
    private final AppContext app;
    private final ReadOnlyObjectWrapper<List<EquationOfState>> typed = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyObjectProperty<PureView> view;
    private final ReadOnlyObjectWrapper<Tables> tables = new ReadOnlyObjectWrapper<>(Tables.SHIPPED);

    PureModel(AppContext app) {
        this.app = app;
        view = app.explorer().pureProperty();
        // Only while this tab is in front, or its plots would be made again at every move of a slider in the other.
        app.explorer()
                .settingProperty()
                .when(app.explorer().tabProperty().map(Tab.PURE::equals))
                .map(setting -> HardSpherePlots.typed(setting.mixture(), setting.view()))
                .subscribe(typed::set);
    }

    PureView view() {
        return view.get();
    }

    ReadOnlyObjectProperty<PureView> viewProperty() {
        return view;
    }

    ObservableValue<Study> study() {
        return view.map(PureView::study);
    }

    /** The formulas of the other tab, which are compared with the hard-sphere models. */
    ObservableValue<List<EquationOfState>> typed() {
        return typed.getReadOnlyProperty();
    }

    Tables tables() {
        return tables.get();
    }

    ReadOnlyObjectProperty<Tables> tablesProperty() {
        return tables.getReadOnlyProperty();
    }

    /** Tells whether the change was allowed. */
    boolean change(UnaryOperator<PureView> edit) {
        return app.editor().pure(Editor.Pace.STEP, edit);
    }

    SliderRow<PureView> slider(Parameter<PureView> parameter) {
        return new SliderRow<>(app, parameter, view, app.editor()::pure);
    }

    boolean changeStudy(UnaryOperator<Study> edit) {
        return change(old -> old.withStudy(edit.apply(old.study())));
    }

    void use(Tables cached) {
        tables.set(cached);
    }

    void add(SampledCoefficient table) {
        tables.set(tables.get().withIfLonger(table));
    }
}
