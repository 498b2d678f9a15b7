package phaseatlas.gui.view;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.css.PseudoClass;
import javafx.scene.Parent;
import javafx.scene.text.Font;
import phaseatlas.figure.Look;
import phaseatlas.gui.model.Appearance;

/** Dresses scenes in the current theme and text size. */
public final class Styling {
    private static final String ASSETS = "/phaseatlas/assets/";

    private static final PseudoClass PROJECTOR = PseudoClass.getPseudoClass("projector");

    private Styling() {}

    /** Call once, before any control is made. */
    public static void install(Appearance appearance) {
        for (String face : List.of("Regular", "Italic", "Bold")) {
            Font.loadFont(asset("fonts/Inter-" + face + ".otf"), Look.SCREEN_EM);
        }
        appearance
                .darkProperty()
                .subscribe(dark -> Application.setUserAgentStylesheet(
                        (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
    }

    /** Dresses the root of a window or dialog. */
    public static void dress(Parent root, Appearance appearance) {
        root.getStylesheets().add(asset("window.css"));
        root.styleProperty()
                .subscribe(style -> root.pseudoClassStateChanged(
                        PROJECTOR, appearance.projectorProperty().get()));
        root.styleProperty().bind(appearance.look().map(look -> "-fx-font-size: " + look.em() + "px;"));
    }

    public static String asset(String name) {
        return Objects.requireNonNull(Styling.class.getResource(ASSETS + name), name)
                .toExternalForm();
    }
}
