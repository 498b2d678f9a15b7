package phaseatlas.gui.service;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Pin;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Messages;

/** Keeps the p–T diagrams of the live mixture and of the pins up to date. */
public final class DiagramService {
    private final Explorer explorer;
    private final Function<Mixture, Diagram> engine;
    private final Background lane;
    private final Background pinLane;
    private final ReadOnlyObjectWrapper<Optional<Diagram>> diagram = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Map<Mixture, Diagram>> pinned = new ReadOnlyObjectWrapper<>(Map.of());

    public DiagramService(Explorer explorer, Messages messages, Function<Mixture, Diagram> engine) {
        this.explorer = explorer;
        this.engine = engine;
        lane = new Background("diagram", messages::fail);
        pinLane = new Background("pins", messages::fail);
        explorer.mixtureProperty().subscribe(this::request);
        explorer.viewProperty().map(Inputs.PINS::in).subscribe(this::requestPins);
    }

    /** The newest diagram, which may still be that of an earlier mixture. */
    public ReadOnlyObjectProperty<Optional<Diagram>> diagramProperty() {
        return diagram.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Map<Mixture, Diagram>> pinnedProperty() {
        return pinned.getReadOnlyProperty();
    }

    public boolean outdated() {
        return diagram.get()
                .filter(shown -> shown.mixture().equals(explorer.mixture()))
                .isEmpty();
    }

    public Background lane() {
        return lane;
    }

    private void request(Mixture mixture) {
        lane.request(explorer.moving(), reporter -> Optional.of(engine.apply(mixture)), diagram::set);
    }

    private void requestPins(List<Pin> pins) {
        Map<Mixture, Diagram> known = pinned.get();
        pinLane.<Map<Mixture, Diagram>>submit(
                reporter -> pins.stream()
                        .map(Pin::mixture)
                        .distinct()
                        .collect(Collectors.toMap(
                                pin -> pin, pin -> known.containsKey(pin) ? known.get(pin) : engine.apply(pin))),
                pinned::set);
    }
}
