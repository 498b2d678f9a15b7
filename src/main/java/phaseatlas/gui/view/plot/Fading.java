package phaseatlas.gui.view.plot;

import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.util.Duration;

/** Makes an outdated result look so. One whose successor is only a moment away is left alone, or drags would flicker. */
public final class Fading {
    private static final Duration PATIENCE = Duration.millis(400);
    private static final double FADED = 0.4;

    private final Node node;
    private final PauseTransition wait = new PauseTransition(PATIENCE);
    private boolean outdated;

    public Fading(Node node) {
        this.node = node;
        wait.setOnFinished(event -> node.setOpacity(FADED));
    }

    public void setOutdated(boolean nowOutdated) {
        if (nowOutdated != outdated) {
            outdated = nowOutdated;
            refreshed();
        }
    }

    /** A newer result is shown, if perhaps not the newest. */
    public void refreshed() {
        node.setOpacity(1);
        if (outdated) {
            wait.playFromStart();
        } else {
            wait.stop();
        }
    }
}
