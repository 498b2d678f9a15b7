package phaseatlas.gui.view.explorer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.action.Action;
import org.kordamp.ikonli.feather.Feather;
import phaseatlas.equilibrium.Diagram;
import phaseatlas.equilibrium.section.Envelope;
import phaseatlas.equilibrium.section.Flash;
import phaseatlas.figure.Captions;
import phaseatlas.figure.Feature;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.View;
import phaseatlas.fluid.BadInputException;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.service.FeedService;
import phaseatlas.gui.view.Card;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.control.NumberField;
import phaseatlas.gui.view.control.NumberTable;
import phaseatlas.gui.view.control.Scroller;
import phaseatlas.gui.view.plot.Fading;
import phaseatlas.gui.view.plot.Pointer;
import phaseatlas.plot.Axis;
import phaseatlas.plot.Markup;
import phaseatlas.units.Dimension;

/** One feed: its T, p and x to type, the phases that it splits into, and its bubble, dew and special points. */
final class FeedCard {

    private static final int DIGITS_SHOWN = 6;
    private static final int DIGITS_COPIED = 10;

    private final ExplorerContext context;
    private final FeedService feed;
    private final MarkupText problems = new MarkupText("", "problem");
    private final MarkupText notes = new MarkupText("", "muted");
    private final NumberTable phases;
    private final NumberTable excess;
    private final NumberTable points;
    private final Fading fading;
    private final Card card;

    FeedCard(ExplorerContext context, Action toggle) {
        this.context = context;
        phases = new NumberTable("flash-phases", context.app().messages());
        excess = new NumberTable("flash-excess", context.app().messages());
        points = new NumberTable("envelope-points", context.app().messages());
        feed = context.services().sections().feed();
        problems.setId("feed-problems");
        notes.setId("feed-notes");
        FlowPane fields =
                new FlowPane(level(Dimension.TEMPERATURE), level(Dimension.PRESSURE), fraction(0), fraction(1));
        fields.getStyleClass().add("fields");
        VBox ofFlash = new VBox(phases, excess);
        ofFlash.getStyleClass().add("stack");
        FlowPane tables = new FlowPane(Controls.shownWhen(phases.visibleProperty(), ofFlash), points);
        tables.getStyleClass().add("tables");
        VBox results = new VBox(problems, tables, notes);
        results.getStyleClass().add("stack");
        VBox body = new VBox(fields, results);
        body.getStyleClass().add("type-body");
        fading = new Fading(results);
        ButtonBase copy = Commands.button("Copy these tables", Feather.COPY, () -> {
            Controls.copy(new FeedTables(context.view().units(), DIGITS_COPIED)
                    .text(feed.answerProperty().get()));
            context.app().messages().inform("The tables are on the clipboard.");
        });
        copy.setId("copy-feed");
        card = new Card(MarkupText.line("Flash and envelope", "card-title"), new Scroller(body).sideways())
                .withTools(copy, Commands.button("Close", Feather.X, () -> toggle.setSelected(false)))
                .showingProgressOf(feed.lane());
        ExplorerContext.watch(
                this::refresh,
                context.services().diagrams().diagramProperty().map(shown -> shown.map(Diagram::warnings)),
                feed.answerProperty(),
                feed.openProperty(),
                context.explorer().viewProperty().map(View::units));
        ExplorerContext.watch(
                () -> fading.setOutdated(feed.outdated()), feed.answerProperty(), feed.questionProperty());
    }

    /** Opens the card with the isopleth, and closes both. */
    static Action toggle(ExplorerContext context) {
        FeedService feed = context.services().sections().feed();
        return Commands.toggle(
                "Flash and envelope",
                null,
                "Shortcut+F",
                feed.openProperty(),
                on -> context.editor()
                        .view(
                                Editor.Pace.STEP,
                                view -> view.with(Feature.FLASH, on)
                                        .with(
                                                Inputs.ISOPLETH,
                                                on
                                                        ? OptionalDouble.of(view.get(Inputs.ISOPLETH)
                                                                .orElse(0.5))
                                                        : OptionalDouble.empty())));
    }

    /** Takes the feed's T and p from a point of the p–T plot, if the card is open. */
    static boolean flashAt(ExplorerContext context, Pointer pointer) {
        boolean open = context.services().sections().feed().openProperty().getValue();
        double temperature = pointer.frame().x().round(pointer.x());
        double pressure = pointer.frame().y().round(pointer.y());
        if (open && temperature > 0 && pressure > 0) {
            context.editor()
                    .view(
                            Editor.Pace.STEP,
                            view -> with(with(view, Dimension.TEMPERATURE, temperature), Dimension.PRESSURE, pressure));
        }
        return open;
    }

    Card card() {
        return card;
    }

    private static View with(View view, Dimension dimension, double reduced) {
        BadInputException.require(reduced > 0, "the feed's " + dimension.letter(), reduced, "above 0");
        return view.section().dimension() == dimension
                ? view.withSection(view.section().at(reduced))
                : view.withLevel(reduced);
    }

    private Node level(Dimension dimension) {
        Supplier<Axis> axis = () -> context.view().units().axis(context.mixture(), dimension);
        NumberField field = new NumberField(
                        "the feed's " + dimension.letter(),
                        context.app().messages(),
                        shown -> context.editor()
                                .view(
                                        Editor.Pace.STEP,
                                        view -> with(
                                                view,
                                                dimension,
                                                axis.get().unit().read(shown))))
                .along(axis, () -> context.mixture().scale());
        field.setId("feed-" + dimension.letter());
        field.setOnEmptied(() -> {
            if (context.view().section().dimension() != dimension) {
                context.editor().view(Editor.Pace.STEP, view -> view.without(Inputs.LEVEL));
            }
        });
        MarkupText name = MarkupText.line("");
        ExplorerContext.watch(
                () -> {
                    name.set(axis.get().title());
                    field.show(axis.get()
                            .unit()
                            .show(feed.questionProperty()
                                    .getValue()
                                    .map(asked -> asked.value(dimension).orElse(Double.NaN))
                                    .orElse(Double.NaN)));
                },
                feed.questionProperty(),
                context.explorer().viewProperty().map(View::units));
        return Controls.named(name, field);
    }

    private Node fraction(int place) {
        NumberField field = new NumberField("the feed's x", context.app().messages(), x -> {
            BadInputException.require(x >= 0 && x <= 1, "the feed's x", x, "from 0 to 1");
            return context.editor()
                    .view(
                            Editor.Pace.STEP,
                            view -> view.with(Inputs.ISOPLETH, OptionalDouble.of(place == 1 ? x : 1 - x)));
        });
        field.setId("feed-x" + (place + 1));
        MarkupText name = MarkupText.line("");
        feed.questionProperty()
                .subscribe(question -> question.ifPresent(asked -> {
                    name.set(Captions.fraction(asked.mixture(), place));
                    field.show(place == 1 ? asked.x() : 1 - asked.x());
                }));
        return Controls.named(name, field);
    }

    private void refresh() {
        FeedService.Answer answer = feed.answerProperty().get();
        Optional<Flash> flash = answer.flash();
        boolean isobar = context.view().section().isobar();
        if (!feed.openProperty().getValue()) {
            return;
        }
        FeedTables tables = new FeedTables(context.view().units(), DIGITS_SHOWN);
        phases.show(flash.map(tables::phases).orElse(List.of()));
        excess.show(flash.flatMap(found -> answer.excess().map(own -> tables.excess(found, own)))
                .orElse(List.of()));
        points.show(answer.envelope().map(tables::points).orElse(List.of()));
        List<String> faults = new ArrayList<>(answer.refusals());
        flash.map(Flash::warnings).ifPresent(faults::addAll);
        answer.envelope().map(Envelope::warnings).ifPresent(faults::addAll);
        // This card covers the type's, where these are otherwise read.
        context.services()
                .diagrams()
                .diagramProperty()
                .get()
                .map(Diagram::warnings)
                .ifPresent(faults::addAll);
        problems.set(faults.stream().map(Markup::literal).collect(Collectors.joining("\n")));
        Controls.show(problems, !faults.isEmpty());
        List<String> remarks =
                new ArrayList<>(answer.envelope().map(tables::misses).orElse(List.of()));
        answer.envelope().ifPresent(envelope -> envelope.notes().forEach(note -> remarks.add(Markup.literal(note))));
        remarks.add((flash.isEmpty() && answer.refusals().isEmpty()
                        ? "For a flash, type $" + (isobar ? "T" : "p") + "$ too, or click on a plot. "
                        : "")
                + "A click on a number copies it.");
        notes.set(String.join("\n", remarks));
        fading.refreshed();
    }
}
