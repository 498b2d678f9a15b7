package phaseatlas.gui.controller;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Measured;
import phaseatlas.gui.model.Appearance;
import phaseatlas.gui.model.Document;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Messages;
import phaseatlas.gui.model.Messages.Answer;
import phaseatlas.gui.model.SavedFile;
import phaseatlas.gui.model.Setting;
import phaseatlas.gui.service.Background;
import phaseatlas.gui.service.Profile;
import phaseatlas.gui.service.Session;
import phaseatlas.io.options.ModelOptions;
import phaseatlas.io.workspace.Workspace;

/**
 * Opens and saves workspaces, asks before work is lost, and keeps the profile up to date. A file that cannot be read
 * changes nothing.
 */
public final class Documents {
    /** Soon enough that a crash loses little, late enough not to write during a run of edits. */
    private static final Duration KEEP_AFTER = Duration.seconds(3);

    private final Explorer explorer;
    private final Editor editor;
    private final EquationController equations;
    private final Appearance appearance;
    private final Messages messages;
    private final Profile profile;
    private final Supplier<Optional<Path>> chooser;
    private final Session session;
    private final Background reading;
    private final Background writing;
    private final Background keeping;
    private final ReadOnlyObjectWrapper<List<Path>> recent = new ReadOnlyObjectWrapper<>(List.of());
    private final PauseTransition idle = new PauseTransition(KEEP_AFTER);
    private boolean discarded;

    private record Opened(Workspace workspace, SavedFile savedFile) {
        static Opened from(Path file) {
            SavedFile savedFile = SavedFile.of(file);
            return new Opened(Workspace.open(file), savedFile);
        }

        /** Save must never write a workspace over a figure. */
        Document document() {
            return Document.of(
                    workspace,
                    Optional.of(savedFile)
                            .filter(own -> own.file()
                                    .toString()
                                    .toLowerCase(Locale.ROOT)
                                    .endsWith(".json")));
        }
    }

    /**
     * Begins with the given file, or else where the user left off. It reads at once, as no window is showing yet.
     *
     * @param chooser asks the user for a file to save to
     */
    public Documents(
            Explorer explorer,
            Editor editor,
            EquationController equations,
            Appearance appearance,
            Messages messages,
            Profile profile,
            Optional<Path> given,
            Supplier<Optional<Path>> chooser) {
        this.explorer = explorer;
        this.editor = editor;
        this.equations = equations;
        this.appearance = appearance;
        this.messages = messages;
        this.profile = profile;
        this.chooser = chooser;
        reading = new Background("open", messages::fail);
        writing = new Background("save", messages::fail);
        keeping = new Background("profile", messages::fail);
        Profile.Choices choices = profile.choices();
        appearance.darkProperty().set(choices.dark());
        appearance.projectorProperty().set(choices.projector());
        recent.set(choices.recent());
        Optional<Path> equation = given.filter(file -> ModelOptions.isFile(file.toString()));
        boolean begun = given.isPresent()
                && equation.isEmpty()
                && messages.attempt(() -> {
                    explorer.begin(Opened.from(given.get()).document());
                    remember(given.get());
                });
        session = profile.session(!begun);
        if (!begun) {
            messages.attempt(() -> session.left().ifPresent(this::resume));
        }
        tellOfLostPoints();
        equation.ifPresent(this::open);
        idle.setOnFinished(event -> keepInBackground());
        for (ObservableValue<?> kept : List.of(
                explorer.settingProperty(),
                explorer.pureProperty(),
                explorer.statusProperty(),
                equations.draft().textProperty(),
                appearance.look(),
                recent)) {
            kept.addListener((observable, before, now) -> idle.playFromStart());
        }
    }

    public ReadOnlyObjectProperty<List<Path>> recentProperty() {
        return recent.getReadOnlyProperty();
    }

    /** Whether a file is being read or written. */
    public boolean busy() {
        return equations.busy()
                || reading.busyProperty().get()
                || writing.busyProperty().get();
    }

    /** Opens a workspace, an exported figure or an equation. It is one step, so undo brings back what was there, with its file. */
    public void open(Path path) {
        if (ModelOptions.isFile(path.toString())) {
            equations.open(path);
            return;
        }
        afterAsking(() -> reading.<Document>submit(reporter -> Opened.from(path).document(), document -> {
            editor.open(document);
            remember(path);
            tellOfLostPoints();
        }));
    }

    public void startAfresh() {
        afterAsking(() -> editor.open(Document.of(Setting.FIRST)));
    }

    public void save() {
        saveThen(() -> {});
    }

    public void saveAs() {
        chooser.get().ifPresent(this::saveTo);
    }

    /** Saves to a file that the user has agreed to replace, if it exists. */
    public void saveTo(Path path) {
        write(path, Optional.empty(), () -> {});
    }

    /** Closes the window by that means, once the user has had the chance to save. */
    public void quit(Runnable closing) {
        afterAsking(() -> {
            discarded = true;
            closing.run();
        });
    }

    /** Writes the profile before the program ends. */
    public void close() {
        idle.stop();
        keeping.cancel();
        profile.keep(choices());
        session.keep(work());
        session.close();
    }

    /** Runs an action that leaves the document, unless that has changes and the user cancels or saving them fails. */
    void afterAsking(Runnable leaving) {
        writing.whenIdle(() -> {
            if (!explorer.document().changed()) {
                leaving.run();
                return;
            }
            messages.ask(
                    "Unsaved changes",
                    explorer.document()
                            .savedFile()
                            .map(savedFile ->
                                    "Save the changes to " + savedFile.file().getFileName() + "?")
                            .orElse("This work has not been saved. Save it first?"),
                    new Answer("Save", () -> saveThen(leaving)),
                    new Answer("Don't save", leaving));
        });
    }

    private void saveThen(Runnable next) {
        // An earlier save must be in first, or its own bytes would pass for another window's.
        writing.whenIdle(() -> {
            Optional<SavedFile> savedFile = explorer.document().savedFile();
            savedFile.map(SavedFile::file).or(chooser).ifPresent(path -> write(path, savedFile, next));
        });
    }

    /** It asks rather than tells of points that a file cannot hold, since the window may close next. */
    private void write(Path path, Optional<SavedFile> expected, Runnable next) {
        Workspace workspace = explorer.document().workspace();
        if (workspace.view().get(Inputs.MEASURED).points().isEmpty()) {
            replace(path, expected, next);
            return;
        }
        writing.whenIdle(() -> writing.<Boolean>submit(reporter -> workspace.holdsItsPoints(), holds -> {
            if (holds) {
                replace(path, expected, next);
            } else {
                messages.ask(
                        "Too many measured points",
                        Workspace.TOO_MANY_POINTS + " Keep their table, to load it again.",
                        new Answer("Save without the points", () -> replace(path, expected, next)));
            }
        }));
    }

    private void replace(Path path, Optional<SavedFile> expected, Runnable next) {
        Document document = explorer.document();
        Document.Contents contents = document.contents();
        Workspace workspace = document.workspace();
        writing.whenIdle(() -> writing.<Optional<SavedFile>>submit(
                reporter -> {
                    if (expected.filter(SavedFile::overtaken).isPresent()) {
                        return Optional.empty();
                    }
                    workspace.save(path);
                    return Optional.of(SavedFile.of(path));
                },
                written -> written.ifPresentOrElse(
                        savedFile -> {
                            explorer.saved(document, contents, savedFile);
                            remember(path);
                            messages.inform("Saved " + path);
                            next.run();
                        },
                        () -> messages.ask(
                                "The file has changed",
                                path.getFileName()
                                        + " has been changed since this work was read from it or saved to it, perhaps in another window. Replacing it loses those changes.",
                                new Answer(
                                        "Save as…",
                                        () -> chooser.get().ifPresent(other -> write(other, Optional.empty(), next))),
                                new Answer("Replace", () -> replace(path, Optional.empty(), next))))));
    }

    private void resume(Session.Work work) {
        boolean inFile = work.savedFile()
                .map(savedFile -> savedFile.equals(SavedFile.of(savedFile.file())))
                .orElse(true);
        explorer.begin(
                work.unsaved() || !inFile
                        ? Document.unsaved(work.workspace(), work.savedFile())
                        : Document.of(work.workspace(), work.savedFile()));
        if (!work.draft().isBlank()) {
            equations.draft().replace(work.draft());
            equations.editingProperty().set(true);
        }
        if (work.unsaved()) {
            messages.inform("This is the unsaved work of a window that did not close properly.");
        }
    }

    private void tellOfLostPoints() {
        Measured measured = explorer.view().get(Inputs.MEASURED);
        if (measured.lostPoints()) {
            messages.inform("The points of " + measured.source()
                    + " were too many to be kept with this work. Load that table again.");
        }
    }

    private void remember(Path path) {
        recent.set(new Profile.Choices(
                        false,
                        false,
                        Stream.concat(Stream.of(path.toAbsolutePath().normalize()), recent.get().stream())
                                .toList())
                .recent());
    }

    private void keepInBackground() {
        Profile.Choices choices = choices();
        Session.Work work = work();
        keeping.<Boolean>follow(
                reporter -> {
                    profile.keep(choices);
                    session.keep(work);
                    return true;
                },
                kept -> {});
    }

    /** Changes that the user chose not to save come back at the next start, but no longer as their file's. */
    private Session.Work work() {
        Document document = explorer.document();
        return new Session.Work(
                document.workspace(),
                document.savedFile().filter(savedFile -> !(discarded && document.changed())),
                document.changed() && !discarded,
                equations.draft().pending() ? equations.draft().text() : "");
    }

    private Profile.Choices choices() {
        return new Profile.Choices(
                appearance.darkProperty().get(), appearance.projectorProperty().get(), recent.get());
    }
}
