package phaseatlas.gui.view.explorer;

import phaseatlas.figure.Cut;
import phaseatlas.figure.Display;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;
import phaseatlas.plot.Bounds;

/** What the pane beneath the p–T diagram can show. */
enum LowerChoice {
    ISOBAR("T–x section", Panel.SECTION),
    ISOTHERM("p–x section", Panel.SECTION),
    TX(Panel.TX.title(), Panel.TX),
    PX(Panel.PX.title(), Panel.PX),
    T_DENSITY(Panel.T_DENSITY.title(), Panel.T_DENSITY);

    /** Just below the solvent's critical temperature, where both components still boil. */
    private static final Cut FIRST_ISOTHERM = new Cut(Cut.Kind.ISOTHERM, 0.9);

    private final String title;
    private final Panel panel;

    LowerChoice(String title, Panel panel) {
        this.title = title;
        this.panel = panel;
    }

    static LowerChoice of(View view) {
        return switch (view.get(Display.LOWER)) {
            case TX -> TX;
            case PX -> PX;
            case T_DENSITY -> T_DENSITY;
            default -> view.section().isobar() ? ISOBAR : ISOTHERM;
        };
    }

    String title() {
        return title;
    }

    View choose(View view) {
        boolean turned = panel == Panel.SECTION && view.section().isobar() != (this == ISOBAR);
        return turned
                ? view.with(Display.LOWER, panel).withSection(firstCut(view)).fitted(panel)
                : view.with(Display.LOWER, panel);
    }

    /** The usual cut, unless the p–T diagram has been zoomed away from it. */
    private Cut firstCut(View view) {
        Cut usual = this == ISOBAR ? View.DEFAULT.section() : FIRST_ISOTHERM;
        Bounds zoom = view.get(Display.LIMITS).get(Panel.PT);
        if (zoom == null) {
            return usual;
        }
        double from = Math.max(0, this == ISOBAR ? zoom.yFrom() : zoom.xFrom());
        double to = this == ISOBAR ? zoom.yTo() : zoom.xTo();
        return to <= 0 || (usual.value() > from && usual.value() < to) ? usual : new Cut(usual.kind(), (from + to) / 2);
    }
}
