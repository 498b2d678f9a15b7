package phaseatlas.gui.service;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import phaseatlas.atlas.Atlas;
import phaseatlas.atlas.GlobalMap;
import phaseatlas.atlas.Window;
import phaseatlas.figure.Plots;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Messages;

/** Keeps the lines of the maps that are shown for comparison. */
public final class GhostService {
    private final Background lane;
    private final ReadOnlyObjectWrapper<List<GlobalMap>> ghosts = new ReadOnlyObjectWrapper<>(List.of());

    /** Only the lane's thread touches it. */
    private final Map<Mixture, Atlas> atlases = new ConcurrentHashMap<>();

    private record Wanted(List<Mixture> mixtures, Window window) {
        boolean has(EquationOfState model) {
            return mixtures.stream().anyMatch(mixture -> mixture.model().equals(model));
        }
    }

    public GhostService(Explorer explorer, Messages messages, ObservableValue<Boolean> shown) {
        lane = new Background("ghosts", messages::fail);
        explorer.settingProperty()
                .when(shown)
                .map(setting -> new Wanted(
                        Plots.ghosts(setting.mixture(), setting.view()),
                        setting.view().window()))
                .subscribe(wanted -> {
                    // Another equation's lines would be taken for the new ghost's while that is traced.
                    ghosts.set(ghosts.get().stream()
                            .filter(old -> explorer.moving()
                                    || wanted.has(old.mixture().model()))
                            .toList());
                    lane.<List<GlobalMap>>follow(reporter -> view(wanted), ghosts::set);
                });
    }

    public ReadOnlyObjectProperty<List<GlobalMap>> ghostsProperty() {
        return ghosts.getReadOnlyProperty();
    }

    public Background lane() {
        return lane;
    }

    private List<GlobalMap> view(Wanted wanted) {
        atlases.keySet().retainAll(wanted.mixtures());
        return wanted.mixtures().stream()
                .map(mixture -> atlases.computeIfAbsent(mixture, key -> Atlas.of(key, progress -> {}))
                        .view(wanted.window()))
                .toList();
    }
}
