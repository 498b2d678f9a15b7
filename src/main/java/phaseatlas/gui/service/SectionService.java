package phaseatlas.gui.service;

import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.figure.Display;
import phaseatlas.figure.Feature;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Panel;
import phaseatlas.figure.View;
import phaseatlas.figure.section.SectionProbe;
import phaseatlas.figure.section.SectionResults;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Messages;
import phaseatlas.gui.model.Setting;

/** Keeps the sections of the live mixture and of its pins, for as long as the view shows a plot of them. */
public final class SectionService {
    private final Explorer explorer;
    private final Background lane;
    private final FeedService feed;
    private final ReadOnlyObjectWrapper<Optional<SectionResults>> results =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Background probeLane;
    private final ReadOnlyObjectWrapper<Optional<SectionProbe>> probe = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Setting>> answered = new ReadOnlyObjectWrapper<>(Optional.empty());

    public SectionService(Explorer explorer, Messages messages) {
        this.explorer = explorer;
        lane = new Background("section", cause -> {
                    // The section before would otherwise pass for the one that could not be had.
                    results.set(Optional.empty());
                    messages.fail(cause);
                })
                .modest();
        feed = new FeedService(explorer, messages);
        probeLane = new Background("probe", messages::fail);
        explorer.settingProperty().map(SectionService::question).subscribe(this::request);
    }

    /** The newest, which may still be those of an earlier setting. */
    public ReadOnlyObjectProperty<Optional<SectionResults>> resultsProperty() {
        return results.getReadOnlyProperty();
    }

    /** Among those, the live mixture's on the cut that was in hand. */
    public Optional<Section> section() {
        return results.get()
                .flatMap(found -> answered.get()
                        .flatMap(asked -> found.sections().on(asked.view().section())));
    }

    /** What lies at the point that was last asked about. */
    public ReadOnlyObjectProperty<Optional<SectionProbe>> probeProperty() {
        return probe.getReadOnlyProperty();
    }

    /** Asks what lies at a composition and a level of the section. */
    public void probe(double x, double level) {
        Optional<Section> shown = section();
        View view = explorer.view();
        probeLane.follow(reporter -> shown.map(cut -> SectionProbe.at(cut, view, x, level)), probe::set);
    }

    public void stopProbing() {
        probeLane.cancel();
        probe.set(Optional.empty());
    }

    /** Changes with every answer, even one that equals the last. */
    public ObservableValue<?> answers() {
        return answered.getReadOnlyProperty();
    }

    public boolean outdated() {
        return !question(explorer.setting()).equals(answered.get());
    }

    public Background lane() {
        return lane;
    }

    public FeedService feed() {
        return feed;
    }

    /** The setting with no more of its view than the results depend on. */
    private static Optional<Setting> question(Setting setting) {
        View view = setting.view();
        View needed = View.DEFAULT
                .with(Display.LOWER, view.get(Display.LOWER))
                .with(Inputs.CUTS, view.cuts())
                .with(Inputs.PINS, view.get(Inputs.PINS))
                .with(Feature.SPINODAL, view.has(Feature.SPINODAL));
        if (view.get(Display.LOWER) == Panel.EXCESS) {
            needed = needed.with(Inputs.LEVEL, view.get(Inputs.LEVEL)).with(Display.UNITS, view.units());
        }
        return Optional.of(setting.with(needed)).filter(any -> view.cutting());
    }

    private void request(Optional<Setting> wanted) {
        wanted.ifPresentOrElse(
                asked -> lane.<SectionResults>request(
                        explorer.moving(),
                        reporter -> SectionResults.of(asked.view().get(Display.LOWER), asked.mixture(), asked.view()),
                        found -> {
                            answered.set(wanted);
                            results.set(Optional.of(found));
                        }),
                lane::cancel);
    }
}
