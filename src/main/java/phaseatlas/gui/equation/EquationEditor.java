package phaseatlas.gui.equation;

import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.controlsfx.control.action.Action;
import org.kordamp.ikonli.feather.Feather;
import phaseatlas.figure.Captions;
import phaseatlas.figure.EquationNames;
import phaseatlas.fluid.BadInputException;
import phaseatlas.fluid.Mixture;
import phaseatlas.formula.FormulaException;
import phaseatlas.gui.controller.EquationController;
import phaseatlas.gui.model.Draft;
import phaseatlas.gui.service.Background;
import phaseatlas.gui.service.Trial;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.Card;
import phaseatlas.gui.view.ExamplesMenu;
import phaseatlas.gui.view.FileDialogs;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.gui.view.control.Subtitle;
import phaseatlas.io.options.ModelOptions;
import phaseatlas.plot.Markup;

/** The card in which an equation is typed. It tries the text in the background whenever the typing pauses. */
public final class EquationEditor {
    /** Longer than the gap between two keys, so that a half-typed name is not marked as a fault. */
    private static final Duration PAUSE = Duration.millis(220);

    private static final String REMINDER =
            "Define Z or ares from T, rho, y = b*rho/4, a, b, x1, x2, a11, a12, a22, b1, b2, omega1, omega2"
                    + " with + - * / ^ ln exp sqrt. A slider is “parameter f = 2 in [1, 4]”, the packing limit “ymax = 0.74”, and a first line “# …” the name.";

    private final AppContext app;
    private final EquationController equations;
    private final Draft draft;
    private final FormulaArea area;
    private final SummaryPane summary;
    private final MarkupText status = new MarkupText("");
    private final Button apply = new Button("Apply");
    private final Action revert;
    private final PauseTransition pause = new PauseTransition(PAUSE);
    private final Background lane;
    private final Card card;

    public EquationEditor(AppContext app) {
        this.app = app;
        equations = app.equations();
        draft = equations.draft();
        lane = app.newBackground("try equation").modest();
        area = new FormulaArea(draft.textProperty(), equations::apply);
        summary = new SummaryPane(app);
        revert = Commands.of(
                "Back to the model's formula. Your text stays under Examples ▸ Earlier texts",
                Feather.ROTATE_CCW,
                "",
                () -> draft.replace(draft.formulaProperty().get()));
        ButtonBase back = Commands.button(revert, "");
        back.setId("equation-revert");
        Subtitle keys = new Subtitle();
        keys.set("Enter applies it. Shift+Enter starts a new line.");
        card = new Card("Equation", body())
                .headed(keys)
                .withTools(
                        back,
                        Commands.button(Commands.of("Open an equation…", Feather.FOLDER, "", this::open), "Open"),
                        Commands.button(Commands.of("Save the equation…", Feather.SAVE, "", this::save), "Save"),
                        Commands.button(
                                "Close the editor. Its text is kept",
                                Feather.X,
                                () -> equations.editingProperty().set(false)))
                .headed(examples())
                .showingProgressOf(lane);
        card.setId("equation-editor");

        pause.setOnFinished(event -> check());
        draft.textProperty().subscribe((was, now) -> {
            pause.playFromStart();
            showPending();
        });
        app.explorer()
                .mixtureProperty()
                .map(mixture -> List.of(mixture.model(), mixture.zeta(), mixture.xi()))
                .subscribe((was, now) -> check());
        equations.editingProperty().subscribe(open -> check());
        // In a lesson the keys belong to its steps.
        area.sceneProperty().subscribe((was, scene) -> {
            if (scene != null
                    && app.explorer().statusProperty().get().progress().isEmpty()) {
                Platform.runLater(area::requestFocus);
            }
        });
    }

    public Card card() {
        return card;
    }

    private Node body() {
        status.setId("equation-status");
        apply.setId("equation-apply");
        apply.getStyleClass().add("accent");
        apply.setMinWidth(Button.USE_PREF_SIZE);
        apply.setOnAction(event -> equations.apply());
        HBox.setHgrow(status, Priority.ALWAYS);
        HBox verdict = new HBox(status, apply);
        verdict.getStyleClass().add("verdict");
        VBox.setVgrow(area, Priority.ALWAYS);
        VBox typing = new VBox(area, verdict, new MarkupText(Markup.literal(REMINDER), "muted", "small"));
        typing.getStyleClass().add("typing");
        HBox body = new HBox(typing, summary);
        typing.setMinSize(0, 0);
        typing.setPrefWidth(0);
        summary.setPrefWidth(0);
        HBox.setHgrow(typing, Priority.ALWAYS);
        HBox.setHgrow(summary, Priority.ALWAYS);
        body.setMinSize(0, 0);
        return body;
    }

    private MenuButton examples() {
        Menu earlier = new Menu("Earlier texts");
        draft.earlierProperty().subscribe(texts -> {
            earlier.setDisable(texts.isEmpty());
            earlier.getItems()
                    .setAll(texts.stream()
                            .map(text -> Commands.entry(
                                    EquationNames.of(text) + ":   " + lastLine(text), () -> draft.replace(text)))
                            .toList());
        });
        MenuButton menu = new MenuButton("Examples");
        menu.setId("equation-examples");
        menu.setMinWidth(MenuButton.USE_PREF_SIZE);
        menu.getItems().addAll(ExamplesMenu.equations(equations));
        menu.getItems().addAll(new SeparatorMenuItem(), earlier);
        return menu;
    }

    private static String lastLine(String text) {
        return text.substring(text.lastIndexOf('\n') + 1).replaceFirst("(.{60}).+", "$1…");
    }

    private void open() {
        FileDialogs.open(app.stage(), "Open an equation", "Equations", "*.eos").ifPresent(equations::open);
    }

    private void save() {
        FileDialogs.save(app.stage(), "Save the equation", "equation", "Equation", "eos", ModelOptions::isFile)
                .ifPresent(equations::save);
    }

    private void showPending() {
        apply.setDisable(!draft.pending());
        Controls.show(apply, !draft.text().isBlank());
        revert.setDisabled(!draft.pending());
    }

    private void check() {
        if (!equations.editingProperty().get()) {
            return;
        }
        showPending();
        Mixture mixture = app.explorer().mixture();
        String text = draft.text();
        if (text.isBlank()) {
            lane.cancel();
            summary.show(Optional.empty());
            say(
                    (mixture.model().formula().isEmpty()
                                    ? Captions.model(mixture.model()) + " has no formula that could be edited here. "
                                    : "")
                            + "Type an equation, or take one of the examples.",
                    false);
        } else {
            lane.<Trial>follow(reporter -> Trial.of(text, mixture, true), this::show);
        }
    }

    private void show(Trial trial) {
        if (!trial.text().equals(draft.text())) {
            return;
        }
        summary.show(trial.summary());
        Optional<BadInputException> fault = trial.fault();
        if (fault.isPresent() && fault.get().getCause() instanceof FormulaException placed) {
            area.markFault(placed.from(), placed.to());
        } else {
            area.clearFault();
        }
        String shown = Captions.model(app.explorer().mixture().model());
        say(
                fault.map(cause -> Markup.literal(
                                cause.getCause() instanceof FormulaException placed
                                        ? "In " + placed.getMessage()
                                        : String.valueOf(cause.getMessage())))
                        .orElse((draft.pending() ? "Not applied yet. On the map: " : "On the map: ") + shown),
                fault.isPresent());
    }

    private void say(String markup, boolean fault) {
        status.set(markup);
        status.getStyleClass().setAll("markup", fault ? "problem" : "muted");
    }
}
