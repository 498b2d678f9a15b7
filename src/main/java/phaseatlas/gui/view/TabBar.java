package phaseatlas.gui.view;

import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import phaseatlas.gui.Extensions;

/** Switches between the window's tabs. Each is made when it is first opened, which keeps the start quick. */
public final class TabBar extends HBox {
    private final ToggleGroup group = new ToggleGroup();
    private final ReadOnlyObjectWrapper<Extensions.TabContent> front;

    public TabBar(String title, Extensions.TabContent first) {
        front = new ReadOnlyObjectWrapper<>(first);
        getStyleClass().add("tabs");
        add(title, () -> first);
        showFirst();
    }

    public void add(String title, Supplier<Extensions.TabContent> maker) {
        RadioButton button = new RadioButton(title);
        button.getStyleClass().setAll("tab-button");
        button.setToggleGroup(group);
        button.selectedProperty().subscribe((was, selected) -> {
            if (selected) {
                front.set(button.getUserData() instanceof Extensions.TabContent made ? made : maker.get());
                button.setUserData(front.get());
            }
        });
        getChildren().add(button);
    }

    public void show(int index) {
        group.selectToggle(group.getToggles().get(index));
    }

    public void showFirst() {
        show(0);
    }

    public ReadOnlyObjectProperty<Extensions.TabContent> frontProperty() {
        return front.getReadOnlyProperty();
    }
}
