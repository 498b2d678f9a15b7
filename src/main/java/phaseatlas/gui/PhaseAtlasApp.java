package phaseatlas.gui;

import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;

/** The JavaFX application. */
public final class PhaseAtlasApp extends Application {
    @Override
    public void start(Stage stage) {
        stage.setTitle("Phase Atlas");
        stage.setScene(new Scene(new BorderPane()));
        stage.show();
    }
}
