package phaseatlas.gui.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import phaseatlas.equilibrium.section.Envelope;
import phaseatlas.equilibrium.section.Flash;
import phaseatlas.figure.Feature;
import phaseatlas.figure.section.FeedQuestion;
import phaseatlas.fluid.BadInputException;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Messages;

/** Keeps the envelope at the isopleth's x. While its card is open it also solves the crossings and the flash. */
public final class FeedService {
    private final Background lane;
    private final ObservableValue<Boolean> open;
    private final ObservableValue<Optional<FeedQuestion>> question;
    private final ReadOnlyObjectWrapper<Answer> answer = new ReadOnlyObjectWrapper<>(Answer.NONE);

    /** What could be solved. The refusals say why the rest could not even be tried. */
    public record Answer(
            Optional<FeedQuestion> question,
            Optional<Envelope> envelope,
            Optional<Flash> flash,
            Optional<Flash.Excess> excess,
            List<String> refusals) {
        static final Answer NONE =
                new Answer(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), List.of());
    }

    FeedService(Explorer explorer, Messages messages) {
        lane = new Background("envelope", cause -> {
                    // The answer before would otherwise pass for the one that could not be had.
                    answer.set(Answer.NONE);
                    messages.fail(cause);
                })
                .modest();
        open = explorer.viewProperty().map(view -> view.has(Feature.FLASH));
        question = explorer.settingProperty().map(setting -> FeedQuestion.of(setting.mixture(), setting.view()));
        question.subscribe(wanted -> lane.request(
                explorer.moving(), reporter -> wanted.map(FeedService::solve).orElse(Answer.NONE), answer::set));
    }

    public ObservableValue<Optional<FeedQuestion>> questionProperty() {
        return question;
    }

    public ReadOnlyObjectProperty<Answer> answerProperty() {
        return answer.getReadOnlyProperty();
    }

    /** Whether the feed's card is. */
    public ObservableValue<Boolean> openProperty() {
        return open;
    }

    public boolean outdated() {
        return !answer.get().question().equals(question.getValue());
    }

    public Background lane() {
        return lane;
    }

    private static Answer solve(FeedQuestion asked) {
        List<String> refusals = new ArrayList<>();
        Optional<Envelope> envelope = asked.isPure()
                ? Optional.empty()
                : unlessRefused(() -> Optional.of(asked.envelope()), refusals)
                        .or(() -> Optional.of(Envelope.of(asked.mixture(), asked.x())));
        Optional<Flash> flash = refusals.isEmpty() ? unlessRefused(asked::flash, refusals) : Optional.empty();
        return new Answer(Optional.of(asked), envelope, flash, flash.flatMap(Flash::excess), List.copyOf(refusals));
    }

    private static <T> Optional<T> unlessRefused(Supplier<Optional<T>> solver, List<String> refusals) {
        try {
            return solver.get();
        } catch (BadInputException e) {
            refusals.add(e.getMessage() + ".");
            return Optional.empty();
        }
    }
}
