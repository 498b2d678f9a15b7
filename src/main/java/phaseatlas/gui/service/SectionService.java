package phaseatlas.gui.service;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import phaseatlas.equilibrium.section.Section;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Display;
import phaseatlas.figure.Feature;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Panel;
import phaseatlas.figure.Pin;
import phaseatlas.figure.PinnedSections;
import phaseatlas.figure.View;
import phaseatlas.figure.section.SectionPlot;
import phaseatlas.figure.section.SectionProbe;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Messages;
import phaseatlas.gui.model.Setting;

/** Keeps the section of the live mixture, for as long as the view shows it. */
public final class SectionService {
    private final Explorer explorer;
    private final Background lane;
    private final FeedService feed;
    private final ReadOnlyObjectWrapper<Optional<Section>> section = new ReadOnlyObjectWrapper<>(Optional.empty());

    private final Background probeLane;
    private final ReadOnlyObjectWrapper<Optional<SectionProbe>> probe = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<PinnedSections> pinned = new ReadOnlyObjectWrapper<>(PinnedSections.NONE);
    private final ReadOnlyObjectWrapper<Optional<Slice>> answered = new ReadOnlyObjectWrapper<>(Optional.empty());

    private record Slice(Mixture mixture, Cut cut, boolean spinodal, List<Pin> pins) {}

    private record Sections(Section live, PinnedSections pinned) {}

    public SectionService(Explorer explorer, Messages messages) {
        this.explorer = explorer;
        lane = new Background("section", cause -> {
                    // The section before would otherwise pass for the one that could not be had.
                    section.set(Optional.empty());
                    messages.fail(cause);
                })
                .modest();
        feed = new FeedService(explorer, messages);
        probeLane = new Background("probe", messages::fail);
        explorer.settingProperty().map(SectionService::slice).subscribe(this::requestSection);
    }

    public ReadOnlyObjectProperty<Optional<Section>> sectionProperty() {
        return section.getReadOnlyProperty();
    }

    /** They are taken on the same cut as the section. */
    public ReadOnlyObjectProperty<PinnedSections> pinnedProperty() {
        return pinned.getReadOnlyProperty();
    }

    /** What lies at the point that was last asked about. */
    public ReadOnlyObjectProperty<Optional<SectionProbe>> probeProperty() {
        return probe.getReadOnlyProperty();
    }

    /** Asks what lies at a composition and a level of the section. */
    public void probe(double x, double level) {
        Optional<Section> shown = section.get();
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
        return !slice(explorer.setting()).equals(answered.get());
    }

    public Background lane() {
        return lane;
    }

    public FeedService feed() {
        return feed;
    }

    private static Optional<Slice> slice(Setting setting) {
        View view = setting.view();
        return Optional.of(
                        new Slice(setting.mixture(), view.section(), view.has(Feature.SPINODAL), view.get(Inputs.PINS)))
                .filter(slice -> view.get(Display.LOWER) == Panel.SECTION);
    }

    private void requestSection(Optional<Slice> wanted) {
        wanted.ifPresentOrElse(
                slice -> lane.<Sections>request(
                        explorer.moving(),
                        reporter -> new Sections(
                                SectionPlot.compute(slice.mixture(), slice.cut(), slice.spinodal()),
                                PinnedSections.of(slice.mixture(), slice.cut(), slice.pins())),
                        result -> {
                            answered.set(Optional.of(slice));
                            pinned.set(result.pinned());
                            section.set(Optional.of(result.live()));
                        }),
                lane::cancel);
    }
}
