package phaseatlas.gui;

import javafx.application.Application;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** The JavaFX application. */
public final class PhaseAtlasApp extends Application {
    private static final double WIDTH = 1600;
    private static final double HEIGHT = 960;
    private static final double LEAST_WIDTH = 860;
    private static final double LEAST_HEIGHT = 540;

    /** Room for the window manager's title bar. */
    private static final double TITLE_BAR = 30;

    @Override
    public void start(Stage stage) {
        MainWindow window = new MainWindow(stage);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setScene(new Scene(
                window.root(), Math.min(WIDTH, screen.getWidth()), Math.min(HEIGHT, screen.getHeight() - TITLE_BAR)));
        stage.setTitle("Phase Atlas");
        stage.setMinWidth(LEAST_WIDTH);
        stage.setMinHeight(LEAST_HEIGHT);
        stage.show();
    }
}
