package phaseatlas.gui.model;

import phaseatlas.figure.View;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;

/** The explorer's whole undoable state: a mixture and what is shown of it. */
public record Setting(Mixture mixture, View view) {
    /** Type IV, which shows the most of what a diagram can have. */
    public static final Setting FIRST = new Setting(Mixture.of(Models.VDW, 0.58, 0.04), View.DEFAULT);

    public Setting with(Mixture newMixture) {
        return new Setting(newMixture, view);
    }

    public Setting with(View newView) {
        return new Setting(mixture, newView);
    }
}
