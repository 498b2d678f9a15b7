package phaseatlas.gui.controller;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import phaseatlas.atlas.Window;
import phaseatlas.figure.EquationNames;
import phaseatlas.figure.Panel;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.gui.model.Document;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Setting;
import phaseatlas.gui.service.AtlasService;
import phaseatlas.plot.Bounds;

/**
 * Pans a map that is zoomed in on the closed-loop region along with that region, while the pole moves. The region
 * travels several times its width, so otherwise it would leave the map before it could be seen to shrink.
 */
public final class ClosedLoopZoom {
    /** A wider map holds the whole of the region's way. */
    private static final double WIDEST = 0.3;

    private final Explorer explorer;
    private final AtlasService atlases;
    private @Nullable Shot shot;

    /** A window that shows the region of one model, whose middle is at ζ. */
    private record Shot(Document document, Window window, EquationOfState model, double zeta) {}

    private ClosedLoopZoom(Explorer explorer, AtlasService atlases) {
        this.explorer = explorer;
        this.atlases = atlases;
    }

    public static void install(Explorer explorer, AtlasService atlases) {
        ClosedLoopZoom camera = new ClosedLoopZoom(explorer, atlases);
        atlases.tracedProperty().subscribe(() -> camera.update(true));
        explorer.viewProperty().subscribe((was, now) -> camera.update(false));
    }

    private void update(boolean newLines) {
        atlases.tracedProperty().get().ifPresent(traced -> {
            Window window = explorer.view().window();
            EquationOfState model = traced.atlas().mixture().model();
            Optional<Double> middle = traced.closedLoop().map(loop -> (loop.zetaFrom() + loop.zetaTo()) / 2);
            Shot last = shot;
            boolean held = last != null
                    && last.window().equals(window)
                    && last.document().equals(explorer.document());
            if (last != null
                    && held
                    && !last.model().equals(model)
                    && last.model().id().equals(model.id())
                    && (!EquationNames.isTyped(model) || last.model().formula().equals(model.formula()))) {
                middle.ifPresent(zeta -> pan(last, model, zeta));
            } else if (newLines || !held) {
                shot = middle.filter(zeta -> model.equals(explorer.mixture().model())
                                && window.width() < WIDEST
                                && window.contains(zeta, 0))
                        .map(zeta -> new Shot(explorer.document(), window, model, zeta))
                        .orElse(null);
            }
        });
    }

    private void pan(Shot last, EquationOfState model, double zeta) {
        Window from = last.window();
        double shift = zeta - last.zeta();
        Setting next = Edits.zoomed(
                explorer.setting(),
                Panel.MAP,
                new Bounds(from.zetaFrom() + shift, from.zetaTo() + shift, from.lambdaFrom(), from.lambdaTo()));
        shot = new Shot(last.document(), next.view().window(), model, zeta);
        explorer.amend(next);
    }
}
