package phaseatlas.gui.view.explorer;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.animation.Transition;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import phaseatlas.figure.Display;
import phaseatlas.figure.Panel;
import phaseatlas.gui.view.plot.PlotPane;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Bounds;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Markers;
import phaseatlas.plot.Plot;
import phaseatlas.plot.Points;
import phaseatlas.plot.Rule;

/** A plot whose limits and hidden curves live in the view. Its axes hold still during a drag, and glide afterwards. */
final class PanelPane extends ViewNavigator {
    private static final Duration GLIDE = Duration.millis(220);

    private final ExplorerContext context;
    private final PlotPane pane;
    private final Supplier<Panel> panel;
    private final Glide glide = new Glide();

    PanelPane(ExplorerContext context, String id, Supplier<Panel> panel) {
        super(context, panel);
        this.context = context;
        this.panel = panel;
        pane = context.app().newPlotPane();
        pane.setId(id);
        pane.setNavigator(this);
        pane.setScale(() -> context.mixture().scale());
        context.explorer().movingProperty().subscribe(moving -> pane.setSteady(moving));
    }

    PlotPane pane() {
        return pane;
    }

    /** Shows a plot with whatever other parts of the window add to it. Its card has the title. */
    void show(Plot titled) {
        Plot plot = titled.titled("").plus(context.app().overlays().on(panel.get()));
        Optional<Bounds> before = pane.plot().filter(old -> sameAxes(old, plot)).map(Plot::bounds);
        boolean moving = context.explorer().moving();
        if (before.isEmpty() || moving || before.get().equals(plot.bounds())) {
            glide.stop();
            boolean hold = moving && context.view().limits(panel.get()).isEmpty();
            pane.show(hold ? before.map(plot::within).orElse(plot) : plot);
        } else {
            glide.towards(before.get(), plot);
        }
    }

    /** Puts a mark in the legend that is drawn as an overlay, since it moves with the hand. */
    static Layer entry(Layer mark) {
        return mark instanceof Rule rule
                ? new Rule(rule.name(), rule.style(), rule.horizontal(), Double.NaN)
                : mark instanceof Markers markers
                        ? new Markers(markers.name(), markers.symbol(), markers.ink(), Points.NONE)
                        : mark;
    }

    /** Shows marks over the plot, except those that are switched off in the legend. */
    void overlay(List<Layer> marks) {
        pane.setOverlay(marks.stream()
                .filter(mark -> !context.view().get(Display.HIDDEN).contains(mark.name()))
                .toList());
    }

    private static boolean sameAxes(Plot a, Plot b) {
        return a.x().symbol().equals(b.x().symbol())
                && a.y().symbol().equals(b.y().symbol())
                && a.y().log() == b.y().log();
    }

    private final class Glide extends Transition {
        private @Nullable Bounds from;
        private @Nullable Plot target;

        Glide() {
            setCycleDuration(GLIDE);
        }

        void towards(Bounds start, Plot plot) {
            boolean underWay = getStatus() == Status.RUNNING
                    && target != null
                    && target.bounds().equals(plot.bounds());
            target = plot;
            if (!underWay) {
                from = start;
                pane.show(plot.within(start));
                playFromStart();
            }
        }

        @Override
        protected void interpolate(double fraction) {
            if (from != null && target != null) {
                Bounds to = target.bounds();
                pane.show(
                        fraction >= 1
                                ? target
                                : target.within(new Bounds(
                                        mix(target.x(), from.xFrom(), to.xFrom(), fraction),
                                        mix(target.x(), from.xTo(), to.xTo(), fraction),
                                        mix(target.y(), from.yFrom(), to.yFrom(), fraction),
                                        mix(target.y(), from.yTo(), to.yTo(), fraction))));
            }
        }

        private static double mix(Axis axis, double start, double end, double fraction) {
            return axis.log() ? start * Math.pow(end / start, fraction) : start + fraction * (end - start);
        }
    }
}
