package phaseatlas.gui.pure;

import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import phaseatlas.figure.pure.PureView;
import phaseatlas.gui.model.Messages;
import phaseatlas.virial.SampledCoefficient;
import phaseatlas.virial.Study;
import phaseatlas.virial.Tables;

/** The tab's state. A change that is refused becomes a message and leaves it as it was. */
final class PureModel {
    private final Messages messages;
    private final ReadOnlyObjectWrapper<PureView> view = new ReadOnlyObjectWrapper<>(PureView.DEFAULT);
    private final ReadOnlyObjectWrapper<Tables> tables = new ReadOnlyObjectWrapper<>(Tables.SHIPPED);

    PureModel(Messages messages) {
        this.messages = messages;
    }

    PureView view() {
        return view.get();
    }

    ReadOnlyObjectProperty<PureView> viewProperty() {
        return view.getReadOnlyProperty();
    }

    ObservableValue<Study> study() {
        return view.map(PureView::study);
    }

    Tables tables() {
        return tables.get();
    }

    ReadOnlyObjectProperty<Tables> tablesProperty() {
        return tables.getReadOnlyProperty();
    }

    /** Tells whether the change was allowed. */
    boolean change(UnaryOperator<PureView> edit) {
        return messages.attempt(() -> view.set(edit.apply(view.get())));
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
