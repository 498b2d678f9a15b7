package phaseatlas.gui.view;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonType;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The system's file dialogs, which open where the last one was left. */
public final class FileDialogs {
    private static Path folder = Path.of("").toAbsolutePath();

    private FileDialogs() {}

    /** Asks for a file to read. The patterns are like "*.json". */
    public static Optional<Path> open(Stage owner, String title, String kind, String... patterns) {
        FileChooser chooser = chooser(title, kind, patterns);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return remember(chooser.showOpenDialog(owner));
    }

    /** Asks for a file to write, and adds the extension to a name that is not {@code complete}. */
    public static Optional<Path> save(
            Stage owner, String title, String name, String kind, String extension, Predicate<String> complete) {
        FileChooser chooser = chooser(title, kind, "*." + extension);
        chooser.setInitialFileName(name + "." + extension);
        Optional<Path> chosen = remember(chooser.showSaveDialog(owner));
        if (chosen.isEmpty() || complete.test(chosen.get().toString())) {
            return chosen;
        }
        Path extended = Path.of(chosen.get() + "." + extension);
        // The system asked about replacing the name as it was typed, not this one.
        return Optional.of(extended).filter(file -> !Files.exists(file) || mayReplace(owner, file));
    }

    private static boolean mayReplace(Stage owner, Path file) {
        Alert question = new Alert(Alert.AlertType.CONFIRMATION, file.getFileName() + " exists already. Replace it?");
        question.initOwner(owner);
        question.setHeaderText(null);
        question.setOnShown(
                event -> Platform.runLater(question.getDialogPane().getScene().getWindow()::sizeToScene));
        return question.showAndWait().equals(Optional.of(ButtonType.OK));
    }

    private static FileChooser chooser(String title, String kind, String... patterns) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(kind, patterns));
        if (Files.isDirectory(folder)) {
            chooser.setInitialDirectory(folder.toFile());
        }
        return chooser;
    }

    private static Optional<Path> remember(@Nullable File chosen) {
        Optional<Path> file = Optional.ofNullable(chosen).map(File::toPath);
        file.map(Path::getParent).ifPresent(parent -> folder = parent);
        return file;
    }
}
