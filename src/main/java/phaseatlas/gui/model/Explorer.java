package phaseatlas.gui.model;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import phaseatlas.figure.View;
import phaseatlas.figure.pure.PureView;
import phaseatlas.fluid.Mixture;

/**
 * The document on screen, and those before and after it. Undo takes back the steps of the tab in front, and after
 * those the opening of the document. Only the controllers change it.
 */
public final class Explorer {
    /** More than a lecture goes through. */
    private static final int DOCUMENTS = 100;

    private final Deque<Document> earlier = new ArrayDeque<>();
    private final Deque<Document> later = new ArrayDeque<>();
    private Document document = Document.of(Setting.FIRST);

    private final ReadOnlyObjectWrapper<Setting> setting = new ReadOnlyObjectWrapper<>(Setting.FIRST);
    private final ReadOnlyObjectWrapper<PureView> pure = new ReadOnlyObjectWrapper<>(PureView.DEFAULT);
    private final ReadOnlyObjectWrapper<Status> status = new ReadOnlyObjectWrapper<>(
            new Status(Tab.MIXTURES, Optional.empty(), false, Optional.empty(), false, false));
    private final ReadOnlyBooleanWrapper moving = new ReadOnlyBooleanWrapper();
    private final ObservableValue<Mixture> mixture = setting.map(Setting::mixture);
    private final ObservableValue<View> view = setting.map(Setting::view);
    private final ObservableValue<Tab> tab = status.map(Status::tab);

    /** What the window's frame tells of the document. */
    public record Status(
            Tab tab,
            Optional<Path> file,
            boolean changed,
            Optional<LessonProgress> progress,
            boolean canUndo,
            boolean canRedo) {}

    public Document document() {
        return document;
    }

    public Setting setting() {
        return setting.get();
    }

    public Mixture mixture() {
        return setting.get().mixture();
    }

    public View view() {
        return setting.get().view();
    }

    public PureView pure() {
        return pure.get();
    }

    public FigureSetup figureSetup() {
        return document.figureSetup;
    }

    /** Whether a drag or an animation is under way. */
    public boolean moving() {
        return moving.get();
    }

    public ReadOnlyObjectProperty<Setting> settingProperty() {
        return setting.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<PureView> pureProperty() {
        return pure.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Status> statusProperty() {
        return status.getReadOnlyProperty();
    }

    public ObservableValue<Mixture> mixtureProperty() {
        return mixture;
    }

    public ObservableValue<View> viewProperty() {
        return view;
    }

    public ObservableValue<Tab> tabProperty() {
        return tab;
    }

    public ReadOnlyBooleanProperty movingProperty() {
        return moving.getReadOnlyProperty();
    }

    /** Changes the setting as part of a movement, which {@link #settle} makes one step of the history. */
    public void move(Setting next) {
        moving.set(true);
        change(Tab.MIXTURES, document.mixtures, next);
    }

    public void move(PureView next) {
        moving.set(true);
        change(Tab.PURE, document.pure, next);
    }

    /** Changes the setting in one step. */
    public void step(Setting next) {
        settle();
        change(Tab.MIXTURES, document.mixtures, next);
        settle();
    }

    public void step(PureView next) {
        settle();
        change(Tab.PURE, document.pure, next);
        settle();
    }

    /** Changes the setting as a late part of the last movement or step. */
    public void amend(Setting next) {
        if (moving()) {
            document.mixtures.set(next);
        } else {
            document.mixtures.amend(next);
        }
        publish();
    }

    /** Fills in what the setting left open. That is nothing that would need saving. */
    public void complete(Setting next) {
        boolean safe = !document.changed();
        document.mixtures.amend(next);
        if (safe) {
            document.safe = Optional.of(document.contents());
        }
        publish();
    }

    public void settle() {
        boolean mixtureStep = document.mixtures.settle();
        if (document.pure.settle() || mixtureStep) {
            later.clear();
        }
        moving.set(false);
        publish();
    }

    /** Brings a tab to the front, which is no step. */
    public void show(Tab front) {
        settle();
        document.tab = front;
        publish();
    }

    /** Puts another document on screen, as one step. */
    public void open(Document next) {
        settle();
        document.mixtures.forgetUndone();
        document.pure.forgetUndone();
        later.clear();
        earlier.addLast(document);
        if (earlier.size() > DOCUMENTS) {
            earlier.removeFirst();
        }
        document = next;
        publish();
    }

    /** Starts afresh, with nothing to undo. */
    public void begin(Document first) {
        open(first);
        earlier.clear();
        publish();
    }

    /** Notes that a document was written, as it then was. What other documents had in that file is no longer there. */
    public void saved(Document written, Document.Contents contents, SavedFile savedFile) {
        Stream.of(earlier, later, List.of(document))
                .flatMap(Collection::stream)
                .filter(other -> other.savedFile
                        .filter(own -> own.file().equals(savedFile.file()) && !own.equals(savedFile))
                        .isPresent())
                .forEach(other -> other.safe = Optional.empty());
        written.savedFile = Optional.of(savedFile);
        written.safe = Optional.of(contents);
        publish();
    }

    /** Remembers a figure's panels and page for the next export. It is no step. */
    public void exported(FigureSetup figureSetup) {
        document.figureSetup = figureSetup;
    }

    public void leaveLesson() {
        document.progress = Optional.empty();
        publish();
    }

    public void undo() {
        settle();
        if (document.front().canUndo()) {
            document.front().undo();
        } else if (canUndoOpening()) {
            later.addLast(document);
            document = earlier.removeLast();
        }
        publish();
    }

    public void redo() {
        settle();
        if (document.front().canRedo()) {
            document.front().redo();
        } else if (!later.isEmpty()) {
            earlier.addLast(document);
            document = later.removeLast();
        }
        publish();
    }

    private boolean canUndoOpening() {
        return !earlier.isEmpty() && document.tab == document.openedOn;
    }

    /** Whatever a menu does to a tab should be seen to happen, so that tab comes to the front. */
    private <T> void change(Tab where, History<T> history, T next) {
        if (!next.equals(history.present())) {
            document.tab = where;
            history.set(next);
            publish();
        }
    }

    private void publish() {
        setting.set(document.mixtures.present());
        pure.set(document.pure.present());
        status.set(new Status(
                document.tab,
                document.savedFile.map(SavedFile::file),
                document.changed(),
                document.progress,
                document.front().canUndo() || canUndoOpening(),
                document.front().canRedo() || !later.isEmpty()));
    }
}
