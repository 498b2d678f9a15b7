package phaseatlas.gui.view.explorer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Display;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;
import phaseatlas.gui.controller.Edits;

/**
 * What the pane for sections can show.
 *
 * @param cut the kind that it turns the section to, if any
 */
record LowerChoice(String title, Panel panel, Optional<Cut.Kind> cut) {
    static final List<LowerChoice> ALL = Stream.concat(
                    Stream.of(
                            new LowerChoice("T–x section", Panel.SECTION, Optional.of(Cut.Kind.ISOBAR)),
                            new LowerChoice("p–x section", Panel.SECTION, Optional.of(Cut.Kind.ISOTHERM))),
                    Arrays.stream(Panel.values())
                            .filter(panel -> panel.canBeLower() && panel != Panel.SECTION)
                            .map(panel -> new LowerChoice(panel.title(), panel, Optional.empty())))
            .toList();

    /** Just below the solvent's critical temperature, where both components still boil. */
    private static final Cut FIRST_ISOTHERM = new Cut(Cut.Kind.ISOTHERM, 0.9);

    static LowerChoice of(View view) {
        return ALL.stream()
                .filter(choice -> choice.panel == view.get(Display.LOWER) && !choice.turns(view))
                .findFirst()
                .orElseThrow();
    }

    View choose(View view) {
        View shown = view.with(Display.LOWER, panel);
        return turns(view) ? Edits.withCuts(shown, List.of(firstCut(view))) : shown;
    }

    private boolean turns(View view) {
        return cut.isPresent() && cut.get() != view.section().kind();
    }

    /** The usual cut of the other kind, unless the p–T diagram has been zoomed away from it. */
    private static Cut firstCut(View view) {
        Cut usual = view.section().isobar() ? FIRST_ISOTHERM : View.DEFAULT.section();
        return view.limits(Panel.PT)
                .map(zoom -> {
                    double from = Math.max(0, usual.isobar() ? zoom.yFrom() : zoom.xFrom());
                    double to = usual.isobar() ? zoom.yTo() : zoom.xTo();
                    return to <= 0 || (usual.value() > from && usual.value() < to) ? usual : usual.at((from + to) / 2);
                })
                .orElse(usual);
    }
}
