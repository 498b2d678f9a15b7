package phaseatlas.gui.service;

import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import phaseatlas.atlas.SeriesMap;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Plots;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Messages;
import phaseatlas.gui.model.Setting;
import phaseatlas.plot.Bounds;

/** Keeps the map over M̄ and variance while it is shown. Moving the marker on it changes nothing that it depends on. */
public final class SeriesService {
    /** Moving M̄ holds the solvent and k_d only up to rounding. */
    private static final double SAME = 1e-9;

    private final Explorer explorer;
    private final Background lane;
    private final ReadOnlyObjectWrapper<Optional<SeriesMap>> map = new ReadOnlyObjectWrapper<>(Optional.empty());
    private @Nullable Setting requested;

    public SeriesService(Explorer explorer, Messages messages, ObservableValue<Boolean> shown) {
        this.explorer = explorer;
        lane = new Background("series map", messages::fail);
        explorer.settingProperty().subscribe(setting -> request(setting, shown.getValue()));
        shown.subscribe((was, now) -> request(explorer.setting(), now));
    }

    public ReadOnlyObjectProperty<Optional<SeriesMap>> mapProperty() {
        return map.getReadOnlyProperty();
    }

    public boolean outdated() {
        return map.get()
                .filter(shown -> sameQuestion(shown.mixture(), explorer.mixture()))
                .isEmpty();
    }

    public Background lane() {
        return lane;
    }

    private void request(Setting setting, boolean shown) {
        if (!shown || !Plots.panels(setting.mixture(), setting.view()).contains(Panel.SERIES_MAP)) {
            requested = null;
            lane.cancel();
        } else if (requested == null
                || !sameQuestion(requested.mixture(), setting.mixture())
                || !bounds(requested).equals(bounds(setting))) {
            requested = setting;
            lane.<Optional<SeriesMap>>submit(
                    reporter -> Optional.of(Plots.seriesMap(
                            setting.mixture(), setting.view(), coarse -> reporter.partial(Optional.of(coarse)))),
                    map::set);
        }
    }

    private static Bounds bounds(Setting setting) {
        return Plots.seriesBounds(setting.mixture(), setting.view());
    }

    /** Whether the sliders for M̄ and variance alone lead from one mixture to the other. */
    private static boolean sameQuestion(Mixture one, Mixture other) {
        Mixture a = one.withVariance(0);
        Mixture b;
        try {
            b = other.withVariance(0).withMean(a.distribution().mean());
        } catch (BadInputException outOfReach) {
            return false;
        }
        return a.at(0, 0).withXi(0).equals(b.at(0, 0).withXi(0))
                && Math.abs(a.zeta() - b.zeta()) + Math.abs(a.lambda() - b.lambda()) + Math.abs(a.xi() - b.xi()) < SAME;
    }
}
