package phaseatlas.gui;

import java.nio.file.Path;
import javafx.application.Application;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.stage.Screen;
import javafx.stage.Stage;
import phaseatlas.gui.service.Profile;
import phaseatlas.gui.view.Styling;

/** The JavaFX application. */
public final class PhaseAtlasApp extends Application {
    private static final double WIDTH = 1680;
    private static final double HEIGHT = 1000;
    private static final double LEAST_WIDTH = 900;
    private static final double LEAST_HEIGHT = 560;

    @Override
    public void start(Stage stage) {
        MainWindow window = new MainWindow(
                stage,
                Profile.standard(),
                getParameters().getRaw().stream().findFirst().map(Path::of));
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setScene(new Scene(window.root()));
        stage.setWidth(Math.min(WIDTH, screen.getWidth()));
        stage.setHeight(Math.min(HEIGHT, screen.getHeight()));

        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
        stage.getIcons().add(new Image(Styling.asset("icon.png")));
        stage.show();
        // Set any sooner, GTK takes these for the window's size.
        stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        window.root().lookup("#map").requestFocus();
    }
}
