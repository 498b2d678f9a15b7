package phaseatlas.gui.controller;

import java.util.function.UnaryOperator;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.View;
import phaseatlas.figure.pure.PureView;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.model.Document;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Messages;
import phaseatlas.gui.model.Setting;

/** The one way to change the explorer's setting. Bad input gets a message and leaves the last good state. */
public final class Editor {
    /** Keys and wheel clicks that follow each other faster than this are one movement. */
    private static final Duration NUDGE_PAUSE = Duration.millis(350);

    private final Explorer explorer;
    private final Messages messages;
    private final PauseTransition rest = new PauseTransition(NUDGE_PAUSE);
    private Runnable animation = () -> {};

    /** How a change joins its neighbours in the history. */
    public enum Pace {
        /** A step of its own. */
        STEP,
        /** Part of a drag, which {@link Editor#release} ends. */
        DRAG,
        /** Part of a run of keys or wheel clicks, which ends when they stop. */
        NUDGE
    }

    public Editor(Explorer explorer, Messages messages) {
        this.explorer = explorer;
        this.messages = messages;
        rest.setOnFinished(event -> explorer.settle());
    }

    /** Returns whether the change was allowed. */
    public boolean change(Pace pace, UnaryOperator<Setting> change) {
        return apply(pace, () -> {
            Setting next = change.apply(explorer.setting());
            messages.clear();
            if (!next.mixture().equals(explorer.mixture())) {
                stopAnimation();
            }
            if (!next.mixture().equals(explorer.mixture())
                    && next.view().get(Inputs.MEASURED).points().size()
                            < explorer.view().get(Inputs.MEASURED).points().size()) {
                messages.inform(
                        "The measured points belong to the pair before, so they are gone. Undo brings both back.");
            }
            if (pace == Pace.STEP) {
                explorer.step(next);
            } else {
                explorer.move(next);
            }
        });
    }

    private boolean apply(Pace pace, Runnable change) {
        return messages.attempt(() -> {
            change.run();
            rest.stop();
            if (pace == Pace.NUDGE) {
                rest.playFromStart();
            }
        });
    }

    public boolean mixture(Pace pace, UnaryOperator<Mixture> change) {
        return change(pace, setting -> setting.with(change.apply(setting.mixture())));
    }

    public boolean view(Pace pace, UnaryOperator<View> change) {
        return change(pace, setting -> setting.with(change.apply(setting.view())));
    }

    /** As {@link #change}, for the pure fluids. */
    public boolean pure(Pace pace, UnaryOperator<PureView> change) {
        return apply(pace, () -> {
            PureView next = change.apply(explorer.pure());
            messages.clear();
            if (pace == Pace.STEP) {
                explorer.step(next);
            } else {
                explorer.move(next);
            }
        });
    }

    /** Puts another document on screen. */
    public void open(Document document) {
        stopAnimation();
        messages.clear();
        explorer.open(document);
    }

    public void release() {
        rest.stop();
        explorer.settle();
    }

    public void undo() {
        stopAnimation();
        explorer.undo();
    }

    public void redo() {
        stopAnimation();
        explorer.redo();
    }

    /** Shows one frame of an animation, which {@code stop} ends as soon as the user takes over the mixture. */
    boolean animate(UnaryOperator<Setting> frame, Runnable stop) {
        animation = stop;
        return messages.attempt(() -> explorer.move(frame.apply(explorer.setting())));
    }

    private void stopAnimation() {
        Runnable stop = animation;
        animation = () -> {};
        stop.run();
    }
}
