package phaseatlas.gui.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import phaseatlas.equilibrium.section.Envelope;
import phaseatlas.equilibrium.section.Flash;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.View;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Messages;
import phaseatlas.units.Dimension;

/**
 * Keeps the envelope at the isopleth's x. While its card is open it also solves the crossings and the flash. Their T
 * or p is the section's, and the other of the two is the level on that section, which is no part of the document.
 */
public final class FeedService {
    private final Explorer explorer;
    private final Background lane;
    private final ReadOnlyBooleanWrapper open = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<Optional<Question>> question = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Answer> answer = new ReadOnlyObjectWrapper<>(Answer.NONE);
    private Optional<Level> level = Optional.empty();

    /** A feed, with a reduced T and p as far as they are given. */
    public record Question(Mixture mixture, double x, OptionalDouble temperature, OptionalDouble pressure) {
        public OptionalDouble value(Dimension dimension) {
            return dimension == Dimension.TEMPERATURE ? temperature : pressure;
        }
    }

    /** What could be solved. The refusals say why the rest could not even be tried. */
    public record Answer(
            Optional<Question> question, Optional<Envelope> envelope, Optional<Flash> flash, List<String> refusals) {
        static final Answer NONE = new Answer(Optional.empty(), Optional.empty(), Optional.empty(), List.of());
    }

    /** A T or p, which for real substances is in K or Pa, so that it outlasts a change of pair or model. */
    private record Level(Dimension dimension, boolean real, double value) {}

    FeedService(Explorer explorer, Messages messages) {
        this.explorer = explorer;
        lane = new Background("envelope", cause -> {
                    // The answer before would otherwise pass for the one that could not be had.
                    answer.set(Answer.NONE);
                    messages.fail(cause);
                })
                .modest();
        explorer.settingProperty().subscribe(setting -> ask());
        question.subscribe(wanted -> lane.request(
                explorer.moving(), reporter -> wanted.map(FeedService::solve).orElse(Answer.NONE), answer::set));
    }

    public ReadOnlyObjectProperty<Optional<Question>> questionProperty() {
        return question.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Answer> answerProperty() {
        return answer.getReadOnlyProperty();
    }

    /** It closes with the isopleth. */
    public ReadOnlyBooleanProperty openProperty() {
        return open.getReadOnlyProperty();
    }

    public void open() {
        open.set(true);
        ask();
    }

    /** Sets the reduced p on an isotherm, or T on an isobar. */
    public void setLevel(OptionalDouble reduced) {
        Dimension dimension = across();
        reduced.ifPresent(
                value -> BadInputException.require(value > 0, "the feed's " + dimension.letter(), value, "above 0"));
        level = reduced.stream()
                .mapToObj(value -> new Level(dimension, isReal(), value * unit(dimension)))
                .findFirst();
        ask();
    }

    public boolean outdated() {
        return !answer.get().question().equals(question.get());
    }

    public Background lane() {
        return lane;
    }

    private void ask() {
        View view = explorer.view();
        open.set(open.get() && view.get(Inputs.ISOPLETH).isPresent());
        OptionalDouble held = open.get() ? OptionalDouble.of(view.section().value()) : OptionalDouble.empty();
        OptionalDouble other = level.stream()
                .filter(known -> open.get() && known.dimension == across() && known.real == isReal())
                .mapToDouble(known -> known.value / unit(known.dimension))
                .findFirst();
        boolean isobar = view.section().isobar();
        question.set(view.get(Inputs.ISOPLETH).stream()
                .mapToObj(x -> new Question(explorer.mixture(), x, isobar ? other : held, isobar ? held : other))
                .findFirst());
    }

    private Dimension across() {
        return explorer.view().section().isobar() ? Dimension.TEMPERATURE : Dimension.PRESSURE;
    }

    private boolean isReal() {
        return !explorer.mixture().substances().isEmpty();
    }

    private double unit(Dimension dimension) {
        return isReal() ? dimension.critical(explorer.mixture().scale().orElseThrow()) : 1;
    }

    private static Answer solve(Question asked) {
        List<String> refusals = new ArrayList<>();
        Optional<Envelope> envelope = unlessRefused(
                        () -> Envelope.of(asked.mixture, asked.x, asked.temperature, asked.pressure), refusals)
                .or(() -> Optional.of(Envelope.of(asked.mixture, asked.x)));
        Optional<Flash> flash = asked.temperature.isEmpty() || asked.pressure.isEmpty() || !refusals.isEmpty()
                ? Optional.empty()
                : unlessRefused(
                        () -> Flash.of(
                                asked.mixture, asked.temperature.getAsDouble(), asked.pressure.getAsDouble(), asked.x),
                        refusals);
        return new Answer(Optional.of(asked), envelope, flash, List.copyOf(refusals));
    }

    private static <T> Optional<T> unlessRefused(Supplier<T> solver, List<String> refusals) {
        try {
            return Optional.of(solver.get());
        } catch (BadInputException e) {
            refusals.add(e.getMessage() + ".");
            return Optional.empty();
        }
    }
}
