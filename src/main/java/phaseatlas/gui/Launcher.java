package phaseatlas.gui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Application;
import phaseatlas.figure.DiagramPlot;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Plots;
import phaseatlas.gui.model.Setting;
import phaseatlas.io.manual.Glossary;
import phaseatlas.plot.Figure;
import phaseatlas.plot.Page;
import phaseatlas.plot.Plot;

/** Opens the window. It is no {@code Application} itself, so that it also starts from a plain class path. */
public final class Launcher {

    private Launcher() {}

    /** Shows the window, with that workspace or exported figure if one is given, and returns when it is closed. */
    public static void launch(Optional<Path> workspace) {
        // Java2D only paints into images here, and must not start a second toolkit.
        System.setProperty("java.awt.headless", "true");

        Thread rehearsal = new Thread(Launcher::rehearse, "rehearsal");
        rehearsal.setDaemon(true);
        rehearsal.start();
        Application.launch(
                PhaseAtlasApp.class, workspace.stream().map(Path::toString).toArray(String[]::new));
    }

    /** Loads the engine, the fonts and the painter on the second core while JavaFX starts on the first. */
    private static void rehearse() {
        Plot plot = Plots.of(Setting.FIRST.mixture(), Setting.FIRST.view(), Panel.PT);
        new Figure(List.of(plot), Page.standard(1).resolved(72)).image();
        Glossary.meaning(DiagramPlot.CUT_LINE);
    }
}
