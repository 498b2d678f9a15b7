package phaseatlas.gui.view.control;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.geometry.Side;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.controlsfx.control.action.Action;
import org.controlsfx.control.action.ActionUtils;
import org.controlsfx.tools.Duplicatable;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Declares an action once, with its text, icon and shortcut, for menus and buttons alike. */
public final class Commands {
    private Commands() {}

    /** {@code shortcut} is as {@link KeyCombination#valueOf} reads it, or empty. */
    public static Action of(String text, @Nullable Ikon icon, String shortcut, Runnable command) {
        Action action = new Action(text, event -> command.run());
        if (icon != null) {
            action.setGraphic(new Icon(icon));
        }
        if (!shortcut.isEmpty()) {
            action.setAccelerator(KeyCombination.valueOf(shortcut));
        }
        return action;
    }

    /** An action that shows a state and asks for its opposite. */
    public static Action toggle(
            String text, @Nullable Ikon icon, String shortcut, ObservableValue<Boolean> state, Consumer<Boolean> set) {
        Action action = of(text, icon, shortcut, () -> {});
        state.subscribe(on -> action.setSelected(on));
        action.selectedProperty().subscribe((was, on) -> {
            if (!on.equals(state.getValue())) {
                set.accept(on);
                // The request may have been refused.
                Platform.runLater(() -> action.setSelected(state.getValue()));
            }
        });
        action.getProperties().put(Commands.class, state);
        return action;
    }

    public static Action toggle(String text, @Nullable Ikon icon, String shortcut, BooleanProperty state) {
        return toggle(text, icon, shortcut, state, state::set);
    }

    public static MenuItem item(Action action) {
        MenuItem item = toggles(action) ? ActionUtils.createCheckMenuItem(action) : ActionUtils.createMenuItem(action);
        // Menus are calmer without icons.
        item.graphicProperty().unbind();
        item.setGraphic(null);
        return item;
    }

    /** An item whose text may be a user's, so that an underscore in it stays one. */
    public static MenuItem entry(String text, Runnable command) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> command.run());
        return item;
    }

    /** A flat button with the action's icon, or with a short text if one is given. */
    public static ButtonBase button(Action action, String text) {
        ButtonBase button = toggles(action)
                ? ActionUtils.createToggleButton(action, ActionUtils.ActionTextBehavior.HIDE)
                : ActionUtils.createButton(action, ActionUtils.ActionTextBehavior.HIDE);
        button.setText(text);
        button.setMnemonicParsing(false);
        button.getStyleClass().add("tool");
        button.setMinWidth(Region.USE_PREF_SIZE);
        String name = action.getText().replace("_", "");
        KeyCombination keys = action.getAccelerator();
        button.tooltipProperty().unbind();
        button.setTooltip(tip(keys == null ? name : name + "  (" + keys.getDisplayText() + ")"));
        button.setAccessibleText(name);
        return button;
    }

    public static ButtonBase button(String name, Ikon icon, Runnable command) {
        return button(of(name, icon, "", command), "");
    }

    /** A submenu whose items are made each time it opens. */
    public static Menu menu(String text, Supplier<List<MenuItem>> items) {
        // A menu with no items does not open.
        Menu menu = new Menu(text, null, new MenuItem());
        menu.setOnShowing(event -> menu.getItems().setAll(items.get()));
        return menu;
    }

    /** A flat button that opens such a menu. */
    public static ButtonBase menuButton(String name, Ikon icon, Supplier<List<MenuItem>> items) {
        ContextMenu menu = new ContextMenu();
        ButtonBase button = button(name, icon, () -> {});
        button.addEventHandler(ActionEvent.ACTION, event -> {
            menu.getItems().setAll(items.get());
            // In a narrow card the button itself is out of sight.
            menu.show(button.isVisible() ? button : button.getParent(), Side.BOTTOM, 0, 0);
        });
        return button;
    }

    public static Tooltip tip(String text) {
        Tooltip tip = new Tooltip(text);
        tip.setShowDelay(Duration.millis(400));
        return tip;
    }

    private static boolean toggles(Action action) {
        return action.getProperties().containsKey(Commands.class);
    }

    /** A node can stand in one place only, so each button gets a copy. */
    private static final class Icon extends FontIcon implements Duplicatable<Icon> {
        Icon(Ikon icon) {
            super(icon);
        }

        @Override
        public Icon duplicate() {
            return new Icon(getIconCode());
        }
    }
}
