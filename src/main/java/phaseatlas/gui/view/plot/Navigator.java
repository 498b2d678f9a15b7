package phaseatlas.gui.view.plot;

import phaseatlas.figure.Bounds;

/** Whoever keeps a plot's limits and hidden layers. It answers by showing the changed plot. */
public interface Navigator {
    /** {@code continuous} is true while a wheel, a key or a drag is still moving the limits. */
    void zoom(Bounds bounds, boolean continuous);

    void reset();

    void toggle(String name);
}
