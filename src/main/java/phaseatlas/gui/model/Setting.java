package phaseatlas.gui.model;

import java.util.List;
import java.util.function.UnaryOperator;
import phaseatlas.figure.Comparison;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Display;
import phaseatlas.figure.Feature;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Plots;
import phaseatlas.figure.Units;
import phaseatlas.figure.View;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.Substance;
import phaseatlas.plot.Bounds;

/** The explorer's whole undoable state: a mixture and what is shown of it. */
public record Setting(Mixture mixture, View view) {
    /** Type IV, on the part of the map that has types I to V and none of its mirror image. */
    public static final Setting FIRST = new Setting(
            Mixture.of(Models.VDW, 0.58, 0.04), View.DEFAULT.withBounds(Panel.MAP, new Bounds(0.1, 0.9, -0.15, 0.35)));

    public Setting {
        // Refuses what no axis can show, such as an overflowing scale, while the last good setting still stands.
        Units.SI.temperatureAxis(mixture, 0, 1);
        if (view.has(Feature.SERIES_AXES)) {
            Plots.seriesBounds(mixture, view);
        }
    }

    /** Another mixture, with as much of the view as still holds for it. */
    public Setting with(Mixture newMixture) {
        if (newMixture.equals(mixture)) {
            return this;
        }
        View unnamed = view.with(Display.LABEL, "");
        return new Setting(
                newMixture,
                newMixture.substances().equals(mixture.substances())
                                && (mixture.substances().isEmpty()
                                        || newMixture.scale().equals(mixture.scale()))
                        ? unnamed
                        : forOtherSubstances(unnamed, newMixture));
    }

    /** The section keeps its kelvins or pascals, the axes fit the new pair, and measured points go with their own pair only. */
    private View forOtherSubstances(View old, Mixture next) {
        List<String> before = names(mixture);
        List<String> after = names(next);
        View changed = old;
        if (!before.equals(after) || !next.scale().equals(mixture.scale())) {
            changed = changed.fitted(panel -> panel.source() != Panel.Source.MAP);
        }
        if (!before.isEmpty() && !after.isEmpty()) {
            UnaryOperator<Cut> kept = cut ->
                    cut.rescaled(mixture.scale().orElseThrow(), next.scale().orElseThrow());
            changed = changed.with(Inputs.CUTS, old.cuts().stream().map(kept).toList())
                    .with(Inputs.LEVEL, old.get(Inputs.LEVEL).map(kept));
        }
        boolean swapped = Comparison.swapped(mixture, next);
        return before.equals(after)
                ? changed
                : changed.with(
                        Inputs.MEASURED,
                        swapped
                                ? old.get(Inputs.MEASURED).swapped()
                                : old.get(Inputs.MEASURED).withoutPoints());
    }

    private static List<String> names(Mixture mixture) {
        return mixture.substances().stream().map(Substance::plainName).toList();
    }

    public Setting with(View newView) {
        return new Setting(mixture, newView);
    }
}
