package phaseatlas.gui.real;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.util.StringConverter;
import org.controlsfx.control.textfield.AutoCompletionBinding;
import org.jspecify.annotations.Nullable;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.Substance;
import phaseatlas.gui.model.Messages;
import phaseatlas.gui.view.control.NumberField;
import phaseatlas.io.Isomers;
import phaseatlas.io.Names;
import phaseatlas.io.SubstanceIndex;

/**
 * A substance's name. Typing or a click offers the table's matches. Only an exact name, or a match that is clicked or
 * reached by the keys, selects. Whenever it is not being typed in, it shows the substance that the plots show.
 */
final class SubstanceField extends TextField {
    private static final int VISIBLE_MATCHES = 10;

    /** ControlsFX asks for colours by the names of JavaFX's own theme, before the window's style sheet reaches the list. */
    private static final String POPUP_COLOURS =
            "-fx-color: -color-bg-overlay; -fx-control-inner-background: -color-bg-overlay;"
                    + " -fx-accent: -color-accent-subtle; -fx-selection-bar: -color-accent-subtle; -fx-selection-bar-non-focused: -color-accent-subtle; ";

    private final Messages messages;
    private final Chooser choose;
    private final AutoCompletionBinding<Match> completion;
    /** Matches are found on another thread. */
    private volatile SubstanceIndex index = SubstanceIndex.of(Models.VDW);

    private String shown = "";
    private String typed = "";

    /** Whether the user has gone into the list. It marks its first match by itself, which is no choice. */
    private boolean browsing;

    /** Finds a substance off the FX thread, since that may solve for its critical point, and tells once it is in the pair. */
    interface Chooser {
        void take(Supplier<Substance> substance, Consumer<Substance> then);
    }

    /** An offer, with the text that it was found for. */
    private record Match(SubstanceIndex.Listed entry, String query, boolean first) {
        @Override
        public String toString() {
            return entry.name() + "   " + entry.formula();
        }
    }

    SubstanceField(String role, Messages messages, Chooser choose) {
        this.messages = messages;
        this.choose = choose;
        setAccessibleText(role);
        setPromptText("Name, formula or CAS number");
        completion =
                new AutoCompletionBinding<Match>(
                        this, request -> matches(request.getUserText()), new StringConverter<Match>() {
                            @Override
                            public String toString(@Nullable Match match) {
                                return String.valueOf(match);
                            }

                            @Override
                            public Match fromString(String text) {
                                throw new UnsupportedOperationException("Matches are only shown");
                            }
                        }) {
                    @Override
                    protected void completeUserInput(Match match) {
                        show(shown);
                        choose.take(match.entry()::substance, taken -> {});
                    }

                    @Override
                    public void dispose() {}
                };
        completion
                .getAutoCompletionPopup()
                .styleProperty()
                .bind(fontProperty().map(font -> POPUP_COLOURS + "-fx-font-size: " + font.getSize() + "px;"));
        // Without a compositor a shadow is an opaque margin, and the list's own style sheet overrules the window's.
        completion.getAutoCompletionPopup().skinProperty().subscribe((was, skin) -> {
            if (skin != null) {
                skin.getNode().setStyle("-fx-effect: null;");
                markOnlyChoices((ListView<?>) skin.getNode());
            }
        });
        // The open list takes the keys first.
        completion.getAutoCompletionPopup().getScene().addEventFilter(KeyEvent.KEY_PRESSED, this::pressInList);
        completion.setDelay(0);
        completion.setVisibleRowCount(VISIBLE_MATCHES);
        completion.minWidthProperty().bind(widthProperty().multiply(1.3));
        textProperty().subscribe((was, text) -> {
            typed = text.equals(shown) ? "" : text;
            browsing = false;
            if (!typed.isEmpty() && isFocused()) {
                completion.setUserInput(typed);
            } else {
                completion.getAutoCompletionPopup().hide();
            }
        });
        setOnMouseClicked(event -> {
            browsing = false;
            completion.setUserInput(typed);
        });
        setOnAction(event -> takeTyped());
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                show(shown);
            } else if (typed.isEmpty()) {
                NumberField.passOnHistoryKeys(this, event);
            }
        });
        focusedProperty().subscribe((was, focused) -> {
            if (focused) {
                Platform.runLater(this::selectAll);
            } else {
                completion.getAutoCompletionPopup().hide();
                setText(shown);
            }
        });
        // Matches are found on another thread, and may arrive when the name has been taken already.
        completion.getAutoCompletionPopup().setOnShown(event -> {
            browsing = false;
            List<Match> offered = completion.getAutoCompletionPopup().getSuggestions();
            if (!isFocused()
                    || (typed.isEmpty()
                            && offered.stream().anyMatch(match -> !match.query().isEmpty()))) {
                Platform.runLater(completion.getAutoCompletionPopup()::hide);
            }
        });
    }

    /** Searches the substances that this model has. */
    void setModel(EquationOfState model) {
        index = SubstanceIndex.of(model);
    }

    /** What is being typed stays, unless the substance is another. */
    void follow(String name) {
        if (!name.equals(shown) || !isFocused()) {
            show(name);
        }
    }

    private void show(String name) {
        shown = name;
        setText(name);
        // The text may have been that name already, and then has not changed.
        typed = "";
        completion.getAutoCompletionPopup().hide();
        if (isFocused()) {
            selectAll();
        }
    }

    private List<Match> matches(String query) {
        List<? extends SubstanceIndex.Listed> found = query.isBlank()
                // Second sets of parameters have no formula, which an empty text would match exactly.
                ? index.search("").stream()
                        .sorted(Comparator.comparing(entry -> entry.formula().isEmpty()))
                        .toList()
                : index.search(query);
        // After the best, those whose own name fits go before those that are found by a synonym.
        return IntStream.range(0, found.size())
                .mapToObj(i -> new Match(found.get(i), query, i == 0))
                .sorted(Comparator.comparing(match ->
                        !match.first() && !Names.key(match.entry().name()).contains(Names.key(query))))
                .toList();
    }

    private void markOnlyChoices(ListView<?> list) {
        list.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> browsing = true);
        list.getSelectionModel()
                .selectedIndexProperty()
                .subscribe(row -> Platform.runLater(() -> {
                    if (!browsing) {
                        list.getSelectionModel().clearSelection();
                    }
                }));
    }

    private void pressInList(KeyEvent event) {
        switch (event.getCode()) {
            case ESCAPE -> show(shown);
            case UP, DOWN, PAGE_UP, PAGE_DOWN -> browsing = true;
            case ENTER, TAB -> {
                if (!browsing) {
                    event.consume();
                    takeTyped();
                }
            }
            // The list would take these for itself, and they are meant for the text.
            case A -> edit(event, event.isShortcutDown(), this::selectAll);
            case HOME -> edit(event, true, event.isShiftDown() ? this::selectHome : this::home);
            case END -> edit(event, true, event.isShiftDown() ? this::selectEnd : this::end);
            default -> {}
        }
    }

    private static void edit(KeyEvent event, boolean meant, Runnable edit) {
        if (meant) {
            event.consume();
            edit.run();
        }
    }

    /** Anything but an exact name is refused, and stays there to be mended or chosen from the list. */
    private void takeTyped() {
        String name = typed;
        if (name.isBlank()) {
            completion.getAutoCompletionPopup().hide();
            return;
        }
        SubstanceIndex table = index;
        choose.take(() -> table.named(name), taken -> {
            // The name may be that of the substance which was there already.
            if (typed.equals(name)) {
                show(shown);
            }
            if (messages.currentProperty().get().isEmpty()) {
                Isomers.remark(name, taken).ifPresent(messages::inform);
            }
        });
    }
}
