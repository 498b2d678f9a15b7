package phaseatlas.gui.model;

import phaseatlas.figure.View;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;

/** The explorer's whole undoable state: a mixture and what is shown of it. */
public record Setting(Mixture mixture, View view) {
    /** Type IV, in a window that has every type of the van der Waals fluid and none of the map's empty corners. */
    public static final Setting FIRST = new Setting(Mixture.of(Models.VDW, 0.55, 0.03), View.DEFAULT);

    public Setting with(Mixture newMixture) {
        return new Setting(newMixture, view);
    }

    public Setting with(View newView) {
        return new Setting(mixture, newView);
    }
}
