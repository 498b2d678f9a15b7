package phaseatlas.gui.controller;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import phaseatlas.gui.model.Document;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.LessonProgress;

/** Leads through a lesson step by step. Each step is a document, so undo brings back its text with its diagram. */
public final class Guide {
    private final Explorer explorer;
    private final Editor editor;
    private final Documents documents;
    private final ObservableValue<Optional<LessonProgress>> progress;

    public Guide(Explorer explorer, Editor editor, Documents documents) {
        this.explorer = explorer;
        this.editor = editor;
        this.documents = documents;
        progress = explorer.statusProperty().map(Explorer.Status::progress);
    }

    public ObservableValue<Optional<LessonProgress>> progressProperty() {
        return progress;
    }

    public void begin(String lesson, List<LessonProgress.Step> steps) {
        visit(new LessonProgress(lesson, List.copyOf(steps), 0));
    }

    /** Goes that many steps on. Zero shows the present step again as it began. */
    public void go(int stepsOn) {
        editor.whenIdle(() -> progress.getValue()
                .filter(now -> now.has(stepsOn))
                .ifPresent(now -> visit(new LessonProgress(now.lesson(), now.steps(), now.index() + stepsOn))));
    }

    public void end() {
        explorer.leaveLesson();
    }

    /** A class is meant to play with a step, so leaving one asks only if it has been given a file. */
    private void visit(LessonProgress next) {
        Runnable show = () -> editor.openSlowly(() -> Document.of(next));
        if (progress.getValue().isPresent() && explorer.document().savedFile().isEmpty()) {
            show.run();
        } else {
            documents.afterAsking(show);
        }
    }
}
