package phaseatlas.gui.controller;

import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import phaseatlas.figure.Captions;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.View;
import phaseatlas.figure.pure.PureView;
import phaseatlas.fluid.CriticalConstants;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.model.Document;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Messages;
import phaseatlas.gui.model.Setting;
import phaseatlas.gui.service.Background;

/** The one way to change the explorer's setting. Bad input gets a message and leaves the last good state. */
public final class Editor {
    /** Keys and wheel clicks that follow each other faster than this are one movement. */
    private static final Duration NUDGE_PAUSE = Duration.millis(350);

    private final Explorer explorer;
    private final Messages messages;
    private final PauseTransition rest = new PauseTransition(NUDGE_PAUSE);
    private final Background lane;
    private Runnable animation = () -> {};
    private boolean draggingSlowly;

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
        lane = new Background("edit", cause -> {
            stopAnimation();
            messages.fail(cause);
        });
        rest.setOnFinished(event -> explorer.settle());
    }

    /** Returns whether the change was allowed. */
    public boolean change(Pace pace, UnaryOperator<Setting> change) {
        return take(pace, setting -> {
            Setting next = change.apply(setting);
            if (!next.mixture().equals(setting.mixture())) {
                // What was typed or chosen still follows, but a slow drag has been overtaken.
                if (draggingSlowly) {
                    lane.cancel();
                }
                stopAnimation();
            }
            return next;
        });
    }

    /** The same for a change that may have something to solve, such as a critical point. That is done in the background. */
    public void changeSlowly(Pace pace, UnaryOperator<Setting> change) {
        changeSlowly(pace, change, before -> {});
    }

    /** The same, with an action for when it has been allowed, which is given the setting before. */
    public void changeSlowly(Pace pace, UnaryOperator<Setting> change, Consumer<Setting> then) {
        stopAnimation();
        if (pace == Pace.STEP) {
            lane.whenIdle(() -> solve(pace, change, then));
        } else {
            solve(pace, change, then);
        }
    }

    /** As {@link #open}, for a document that is made in the background. */
    public void openSlowly(Supplier<Document> document) {
        stopAnimation();
        draggingSlowly = false;
        lane.<Document>submit(reporter -> document.get(), this::open);
    }

    /** Whether a slow change is still to come. */
    public boolean busy() {
        return lane.busyProperty().get();
    }

    /** Runs the action now, or once the slow changes are in. */
    public void whenIdle(Runnable action) {
        lane.whenIdle(action);
    }

    private void solve(Pace pace, UnaryOperator<Setting> change, Consumer<Setting> then) {
        Setting start = explorer.setting();
        draggingSlowly = pace != Pace.STEP;
        lane.<Setting>follow(reporter -> prepared(change.apply(start)), next -> {
            Setting now = explorer.setting();
            if (pace == Pace.STEP && !now.equals(start)) {
                solve(pace, change, then);
            } else if (take(pace, any -> now.view().equals(start.view()) ? next : now.with(next.mixture()))) {
                then.accept(now);
            }
        });
    }

    /** Asks what the side bar is about to ask of the mixture, whose model remembers the answers. */
    private static Setting prepared(Setting setting) {
        CriticalConstants.of(setting.mixture().model());
        Captions.isItsSubstances(setting.mixture());
        return setting;
    }

    private boolean take(Pace pace, UnaryOperator<Setting> change) {
        return apply(pace, () -> {
            Setting next = change.apply(explorer.setting());
            messages.clear();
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
        takeOver();
        messages.clear();
        explorer.open(document);
    }

    public void release() {
        rest.stop();
        lane.whenIdle(explorer::settle);
    }

    public void undo() {
        takeOver();
        explorer.undo();
    }

    public void redo() {
        takeOver();
        explorer.redo();
    }

    /** Shows one frame of an animation, which {@code stop} ends as soon as the user takes over the mixture. */
    boolean animate(UnaryOperator<Setting> frame, boolean slow, Runnable stop) {
        animation = stop;
        if (slow) {
            solve(Pace.DRAG, frame, before -> {});
            return true;
        }
        return messages.attempt(() -> explorer.move(frame.apply(explorer.setting())));
    }

    private void takeOver() {
        lane.cancel();
        stopAnimation();
    }

    private void stopAnimation() {
        Runnable stop = animation;
        animation = () -> {};
        stop.run();
    }
}
