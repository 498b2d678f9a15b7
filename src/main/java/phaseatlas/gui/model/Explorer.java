package phaseatlas.gui.model;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import phaseatlas.figure.View;
import phaseatlas.fluid.Mixture;

/** The current setting and its history. Only the controllers change it. */
public final class Explorer {
    /** More than anyone steps back through, and little enough to keep the heap flat. */
    private static final int HISTORY_LIMIT = 500;

    private final ReadOnlyObjectWrapper<Setting> setting = new ReadOnlyObjectWrapper<>(Setting.FIRST);
    private final ReadOnlyBooleanWrapper moving = new ReadOnlyBooleanWrapper();
    private final ObservableValue<Mixture> mixture = setting.map(Setting::mixture);
    private final ObservableValue<View> view = setting.map(Setting::view);
    private final ObservableList<Setting> past = FXCollections.observableArrayList();
    private final ObservableList<Setting> future = FXCollections.observableArrayList();
    private final ObjectProperty<Sheet> sheet = new SimpleObjectProperty<>(Sheet.NONE);
    private Setting settled = Setting.FIRST;

    public Setting setting() {
        return setting.get();
    }

    public Mixture mixture() {
        return setting.get().mixture();
    }

    public View view() {
        return setting.get().view();
    }

    /** Whether a drag or an animation is under way. */
    public boolean moving() {
        return moving.get();
    }

    public ReadOnlyObjectProperty<Setting> settingProperty() {
        return setting.getReadOnlyProperty();
    }

    public ObservableValue<Mixture> mixtureProperty() {
        return mixture;
    }

    public ObservableValue<View> viewProperty() {
        return view;
    }

    public ReadOnlyBooleanProperty movingProperty() {
        return moving.getReadOnlyProperty();
    }

    /** No part of the history. */
    public ObjectProperty<Sheet> sheetProperty() {
        return sheet;
    }

    public BooleanBinding nothingToUndo() {
        return Bindings.isEmpty(past);
    }

    public BooleanBinding nothingToRedo() {
        return Bindings.isEmpty(future);
    }

    /** Changes the setting as part of a movement, which {@link #settle} makes one step of the history. */
    public void move(Setting next) {
        moving.set(true);
        setting.set(next);
    }

    /** Changes the setting in one step. */
    public void step(Setting next) {
        settle();
        setting.set(next);
        settle();
    }

    /** Changes the setting as a late part of the last movement or step. */
    public void amend(Setting next) {
        if (!moving()) {
            settled = next;
        }
        setting.set(next);
    }

    public void settle() {
        if (!setting.get().equals(settled)) {
            past.add(settled);
            past.remove(0, Math.max(0, past.size() - HISTORY_LIMIT));
            future.clear();
            settled = setting.get();
        }
        moving.set(false);
    }

    /** Starts afresh, with nothing to undo. */
    public void begin(Setting first) {
        step(first);
        past.clear();
    }

    public void undo() {
        travel(past, future);
    }

    public void redo() {
        travel(future, past);
    }

    private void travel(List<Setting> from, List<Setting> to) {
        settle();
        if (!from.isEmpty()) {
            to.add(settled);
            settled = from.remove(from.size() - 1);
            setting.set(settled);
        }
    }
}
