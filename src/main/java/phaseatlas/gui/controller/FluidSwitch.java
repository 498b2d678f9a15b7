package phaseatlas.gui.controller;

import java.util.EnumMap;
import java.util.Map;
import phaseatlas.figure.Inputs;
import phaseatlas.gui.model.Document;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Fluids;
import phaseatlas.gui.model.Setting;

/** Goes between model fluids and real substances. Each side is found as it was left, and the pins come along. */
public final class FluidSwitch {
    private final Explorer explorer;
    private final Editor editor;
    private final Map<Fluids, Setting> left = new EnumMap<>(Fluids.class);
    private Document owner;

    public FluidSwitch(Explorer explorer, Editor editor) {
        this.explorer = explorer;
        this.editor = editor;
        owner = explorer.document();
    }

    public void choose(Fluids wanted) {
        if (!owner.equals(explorer.document())) {
            owner = explorer.document();
            left.clear();
        }
        editor.change(Editor.Pace.STEP, now -> {
            left.put(Fluids.of(now.mixture()), now);
            Setting next = left.computeIfAbsent(wanted, kind -> kind == Fluids.REAL ? Pairs.first() : Setting.FIRST);
            return next.with(next.view().with(Inputs.PINS, now.view().get(Inputs.PINS)));
        });
    }
}
