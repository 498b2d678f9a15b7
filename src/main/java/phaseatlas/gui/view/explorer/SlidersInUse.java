package phaseatlas.gui.view.explorer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import phaseatlas.gui.controller.MixtureParameters;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.LessonProgress;
import phaseatlas.gui.model.Parameter;
import phaseatlas.gui.model.Setting;

/**
 * The sliders that projector mode keeps: those that define the mixture, those that the lesson varies, and those that
 * have been moved in this document.
 */
final class SlidersInUse {
    /** These follow from the others, so a lesson varies them without meaning to. */
    private static final Set<String> DERIVED = Set.of("kd", "xi", "zeta", "lambda");

    private SlidersInUse() {}

    static ObservableValue<List<Parameter<Setting>>> of(ExplorerContext context) {
        Explorer explorer = context.explorer();
        ObservableValue<Set<String>> varied = explorer.statusProperty()
                .map(Explorer.Status::progress)
                .map(progress -> progress.map(SlidersInUse::varied).orElse(Set.of()));
        explorer.statusProperty()
                .map(status -> explorer.document())
                .subscribe(document -> context.touched().clear());
        return Bindings.createObjectBinding(
                () -> {
                    List<Parameter<Setting>> defining = MixtureParameters.defining(explorer.mixture());
                    return MixtureParameters.all(explorer.mixture()).stream()
                            .filter(slider -> defining.contains(slider)
                                    || context.touched().contains(slider.name().id())
                                    || varied.getValue().contains(slider.name().id()))
                            .toList();
                },
                explorer.mixtureProperty(),
                context.touched(),
                varied);
    }

    private static Set<String> varied(LessonProgress lesson) {
        Map<String, Set<Double>> values = new HashMap<>();
        for (LessonProgress.Step step : lesson.steps()) {
            Setting setting =
                    new Setting(step.workspace().mixture(), step.workspace().view());
            for (Parameter<Setting> slider : MixtureParameters.all(setting.mixture())) {
                values.computeIfAbsent(slider.name().id(), id -> new HashSet<>())
                        .add(slider.value().applyAsDouble(setting));
            }
        }
        return values.keySet().stream()
                .filter(id -> values.getOrDefault(id, Set.of()).size() > 1 && !DERIVED.contains(id))
                .collect(Collectors.toSet());
    }
}
