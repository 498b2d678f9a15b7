package phaseatlas.gui.view.explorer;

import java.util.function.Supplier;
import phaseatlas.figure.Display;
import phaseatlas.figure.Panel;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.Edits;
import phaseatlas.gui.view.plot.Navigator;
import phaseatlas.plot.Bounds;

/** Keeps a panel's limits and hidden curves in the view, where they are saved and can be undone. */
abstract class ViewNavigator implements Navigator {
    private final ExplorerContext context;
    private final Supplier<Panel> panel;

    ViewNavigator(ExplorerContext context, Supplier<Panel> panel) {
        this.context = context;
        this.panel = panel;
    }

    @Override
    public void zoom(Bounds bounds, boolean continuous) {
        move(bounds, continuous ? Editor.Pace.NUDGE : Editor.Pace.STEP);
    }

    @Override
    public void pan(Bounds bounds) {
        move(bounds, Editor.Pace.DRAG);
    }

    private void move(Bounds bounds, Editor.Pace pace) {
        context.editor().change(pace, setting -> Edits.zoomed(setting, panel.get(), bounds));
    }

    @Override
    public void release() {
        context.editor().release();
    }

    @Override
    public void reset() {
        context.editor().view(Editor.Pace.STEP, view -> view.fitted(panel.get()));
    }

    @Override
    public void toggle(String name) {
        context.editor()
                .view(
                        Editor.Pace.STEP,
                        view -> view.withHidden(name, !view.get(Display.HIDDEN).contains(name)));
    }
}
