package phaseatlas.gui.model;

import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import phaseatlas.figure.Look;
import phaseatlas.figure.Theme;

/** The theme and the size of text. */
public final class Appearance {
    /** Legible from the back of a lecture hall, and still fitting a 1366×768 projector. */
    private static final double PROJECTOR_EM = 18;

    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty projector = new SimpleBooleanProperty();
    private final ObservableValue<Look> look = Bindings.createObjectBinding(
            () -> new Look(
                    dark.get() ? Theme.DARK : Theme.LIGHT, projector.get() ? PROJECTOR_EM : Look.SCREEN_EM, true),
            dark,
            projector);

    public BooleanProperty darkProperty() {
        return dark;
    }

    public BooleanProperty projectorProperty() {
        return projector;
    }

    public ObservableValue<Look> look() {
        return look;
    }
}
