package phaseatlas.gui;

import java.nio.file.Path;
import java.util.Optional;
import javafx.application.Application;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import phaseatlas.gui.service.Profile;
import phaseatlas.gui.view.Stages;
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
        stage.getIcons().add(new Image(Styling.asset("icon.png")));
        Stages.show(stage, window.root(), WIDTH, HEIGHT);
        stage.setMinWidth(Math.min(LEAST_WIDTH, stage.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, stage.getHeight()));
        Optional.ofNullable(window.root().lookup(".plot-pane")).ifPresent(Node::requestFocus);
    }
}
