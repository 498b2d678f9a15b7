package phaseatlas.gui.model;

import java.util.Optional;
import phaseatlas.figure.pure.PureView;
import phaseatlas.io.workspace.Workspace;

/**
 * One piece of work: what both tabs show, their histories, and the file or lesson that it belongs to. These stay
 * together through undo, so Save can never write one piece of work over another's file. Only the {@link Explorer} changes it.
 */
public final class Document {
    final History<Setting> mixtures;
    final History<PureView> pure;
    final Tab openedOn;
    Tab tab;
    FigureSetup figureSetup;
    Optional<SavedFile> savedFile;
    Optional<LessonProgress> progress;
    /** What can be had again from the file, figure or lesson. Empty if that is not known. */
    Optional<Contents> safe;

    /** What counts as a change. */
    public record Contents(Setting setting, PureView pure) {}

    private Document(Workspace workspace, Optional<SavedFile> savedFile, Optional<LessonProgress> progress) {
        mixtures = new History<>(new Setting(workspace.mixture(), workspace.view()));
        pure = new History<>(workspace.pure().orElse(workspace.pureBehind()));
        openedOn = workspace.pure().isPresent() ? Tab.PURE : Tab.MIXTURES;
        tab = openedOn;
        figureSetup = new FigureSetup(workspace.panels(), workspace.page());
        this.savedFile = savedFile;
        this.progress = progress;
        safe = Optional.of(new Contents(mixtures.present(), pure.present()));
    }

    public static Document of(Workspace workspace, Optional<SavedFile> savedFile) {
        return new Document(workspace, savedFile, Optional.empty());
    }

    public static Document of(Setting setting) {
        return of(Workspace.of(setting.mixture(), setting.view()), Optional.empty());
    }

    public static Document of(LessonProgress progress) {
        return new Document(progress.step().workspace(), Optional.empty(), Optional.of(progress));
    }

    /** Work that no file holds. */
    public static Document unsaved(Workspace workspace, Optional<SavedFile> savedFile) {
        Document document = of(workspace, savedFile);
        document.safe = Optional.empty();
        return document;
    }

    public Contents contents() {
        return new Contents(mixtures.present(), pure.present());
    }

    public Optional<SavedFile> savedFile() {
        return savedFile;
    }

    public boolean changed() {
        return !safe.equals(Optional.of(contents()));
    }

    /** What Save writes. */
    public Workspace workspace() {
        Workspace mixture =
                Workspace.of(mixtures.present().mixture(), mixtures.present().view());
        return tab == Tab.PURE ? mixture.withPure(pure.present()) : mixture.withPureBehind(pure.present());
    }

    History<?> front() {
        return tab == Tab.PURE ? pure : mixtures;
    }
}
