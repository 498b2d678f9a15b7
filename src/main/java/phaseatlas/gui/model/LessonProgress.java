package phaseatlas.gui.model;

import java.util.List;
import phaseatlas.io.workspace.Workspace;

/** How far a lesson has got. An example is a lesson of one step. */
public record LessonProgress(String lesson, List<Step> steps, int index) {
    /** What to show and what to say about it. The text is in the plots' markup. */
    public record Step(String title, String text, String source, Workspace workspace) {}

    public Step step() {
        return steps.get(index);
    }

    public boolean has(int stepsOn) {
        return index + stepsOn >= 0 && index + stepsOn < steps.size();
    }
}
