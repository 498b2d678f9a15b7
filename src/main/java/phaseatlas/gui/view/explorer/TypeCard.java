package phaseatlas.gui.view.explorer;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import phaseatlas.atlas.BoundaryKind;
import phaseatlas.figure.Captions;
import phaseatlas.figure.View;
import phaseatlas.gui.service.DiagramService;
import phaseatlas.gui.view.Card;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.control.Scroller;
import phaseatlas.gui.view.plot.Fading;
import phaseatlas.plot.Markup;

/** The type in one sentence, its end points and whatever the solver could not finish. Caveats and notes are folded away. */
final class TypeCard {
    /** Nobody reads faster, and laying out text at every frame of a drag would hold up the plots. */
    private static final Duration READING_PACE = Duration.millis(120);

    private static final PseudoClass CAVEAT = PseudoClass.getPseudoClass("caveat");

    private final ExplorerContext context;
    private final PauseTransition pause = new PauseTransition(READING_PACE);
    private final MarkupText title = MarkupText.line("", "card-title", "type-title");
    private final MarkupText iupac = MarkupText.line("", "muted");
    private final MarkupText problems = new MarkupText("", "problem");
    private final MarkupText meaning = new MarkupText("");
    private final MarkupText notes = new MarkupText("", "muted");
    private final MarkupText caveats = new MarkupText("", "caveat");
    private final EndPointTable table = new EndPointTable();
    private final TitledPane fold;
    private final Fading fading;
    private final Card card;

    TypeCard(ExplorerContext context, ExplorerActions actions) {
        this.context = context;
        pause.setOnFinished(event -> refresh());
        title.setId("type");
        problems.setId("warnings");
        VBox folded = new VBox(caveats, notes);
        folded.getStyleClass().add("stack");
        fold = new TitledPane("", folded);
        fold.setId("type-fold");
        fold.setExpanded(false);
        fold.setAnimated(false);
        VBox body = new VBox(problems, meaning, table, fold);
        meaning.setId("meaning");
        caveats.setId("caveats");
        notes.setId("notes");
        body.getStyleClass().add("type-body");

        ButtonBase ask = Commands.button(actions.feed, "Flash, envelope");
        ask.setId("ask-feed");
        card = new Card(title, new Scroller(body).sideways())
                .headed(iupac)
                .withTools(Commands.button(actions.copyEndPoints, ""), ask);
        fading = new Fading(card);
        DiagramService diagrams = context.services().diagrams();
        ExplorerContext.watch(
                this::refreshSoon,
                context.explorer().movingProperty(),
                diagrams.diagramProperty(),
                context.follower().boundaryProperty(),
                context.explorer().viewProperty().map(View::units));
        ExplorerContext.watch(
                () -> fading.setOutdated(diagrams.outdated()),
                diagrams.diagramProperty(),
                context.explorer().mixtureProperty());
    }

    Card card() {
        return card;
    }

    private void refreshSoon() {
        if (context.explorer().moving()) {
            pause.play();
        } else {
            refresh();
        }
    }

    private void refresh() {
        context.services().diagrams().diagramProperty().get().ifPresent(diagram -> {
            title.set(Captions.type(diagram.classification()));
            iupac.set(TypeWords.iupac(diagram.classification()));
            // Exactly on a boundary, rounding decides which side's type comes out.
            meaning.set(context.follower()
                    .boundaryProperty()
                    .get()
                    .filter(boundary -> boundary.kind() != BoundaryKind.GEOMETRIC_MEAN)
                    .map(boundary -> "On the " + boundary.kind().title().toLowerCase(Locale.ROOT) + " line. "
                            + TypeWords.meaning(boundary.kind(), diagram.mixture()))
                    .orElseGet(() -> TypeWords.meaning(diagram.classification(), diagram.mixture())));
            show(problems, diagram.warnings().stream().map(Markup::literal).toList());
            List<String> doubts = Caveats.on(diagram, context.view().units());
            List<String> remarks = Stream.of(
                            TypeWords.suffixes(diagram.classification()),
                            Caveats.onEndPoints(diagram, context.view().units()),
                            diagram.notes().stream().map(Markup::literal).toList())
                    .flatMap(List::stream)
                    .toList();
            show(caveats, doubts);
            show(notes, remarks);
            fold.setText(
                    doubts.isEmpty()
                            ? "Notes"
                            : doubts.size()
                                    + (doubts.size() == 1 ? " caveat" : " caveats")
                                    + (remarks.isEmpty() ? "" : ", and notes"));
            fold.pseudoClassStateChanged(CAVEAT, !doubts.isEmpty());
            Controls.show(fold, !doubts.isEmpty() || !remarks.isEmpty());
            table.show(diagram, context.view().units());
            fading.refreshed();
        });
    }

    private static void show(MarkupText text, List<String> sentences) {
        text.set(String.join("\n", sentences));
        Controls.show(text, !sentences.isEmpty());
    }
}
