package phaseatlas.gui;

import java.nio.file.Path;
import java.util.Optional;
import javafx.application.Application;

/** Opens the window. It is no {@code Application} itself, so that it also starts from a plain class path. */
public final class Launcher {
    private Launcher() {}

    /** Shows the window, with that workspace or exported figure if one is given, and returns when it is closed. */
    public static void launch(Optional<Path> workspace) {
        // Java2D only paints into images here, and must not start a second toolkit.
        System.setProperty("java.awt.headless", "true");
        Application.launch(
                PhaseAtlasApp.class, workspace.stream().map(Path::toString).toArray(String[]::new));
    }
}
