package phaseatlas.gui.controller;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.animation.AnimationTimer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Parameter;
import phaseatlas.gui.model.Setting;
import phaseatlas.gui.model.Span;

/** Animates a slider, or the marker along a path, back and forth until it is stopped. One run is one step to undo. */
public final class Player {
    /** Slow enough to talk over. */
    private static final double SECONDS_PER_SWEEP = 10;

    private final Explorer explorer;
    private final Editor editor;
    private final ReadOnlyObjectWrapper<Optional<Parameter<Setting>>> slider =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<List<Point2D>> path = new ReadOnlyObjectWrapper<>(List.of());
    private @Nullable AnimationTimer timer;

    public Player(Explorer explorer, Editor editor) {
        this.explorer = explorer;
        this.editor = editor;
    }

    /** The slider that is playing. */
    public ReadOnlyObjectProperty<Optional<Parameter<Setting>>> sliderProperty() {
        return slider.getReadOnlyProperty();
    }

    /** The path that is playing, as (ζ, λ). */
    public ReadOnlyObjectProperty<List<Point2D>> pathProperty() {
        return path.getReadOnlyProperty();
    }

    public void play(Parameter<Setting> parameter) {
        stop();
        Span span = parameter.span().apply(explorer.setting());
        slider.set(Optional.of(parameter));
        run(
                parameter.slow(),
                span.position(parameter.value().applyAsDouble(explorer.setting())),
                (setting, position) -> parameter.slide().to(setting, span.value(position)));
    }

    /** Plays a path of evenly spaced points. */
    public void play(List<Point2D> points) {
        stop();
        if (points.size() > 1) {
            List<Point2D> route = List.copyOf(points);
            path.set(route);
            run(false, 0, (setting, position) -> {
                double along = position * (route.size() - 1);
                int before = Math.min((int) along, route.size() - 2);
                Point2D at = route.get(before).interpolate(route.get(before + 1), along - before);
                return setting.with(MixtureParameters.onMap(setting.mixture(), at.getX(), at.getY()));
            });
        }
    }

    public void stop() {
        if (timer != null) {
            timer.stop();
            timer = null;
            slider.set(Optional.empty());
            path.set(List.of());
            editor.release();
        }
    }

    private void run(boolean slow, double start, BiFunction<Setting, Double, Setting> frame) {
        long began = System.nanoTime();
        timer = new AnimationTimer() {
            @Override
            public void handle(long now) {
                double sweeps = start + (System.nanoTime() - began) / 1e9 / SECONDS_PER_SWEEP;
                double position = 1 - Math.abs(sweeps % 2 - 1);
                if (!editor.animate(setting -> frame.apply(setting, position), slow, Player.this::stop)) {
                    Player.this.stop();
                }
            }
        };
        timer.start();
    }
}
