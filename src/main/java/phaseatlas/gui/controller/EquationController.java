package phaseatlas.gui.controller;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import phaseatlas.figure.EquationNames;
import phaseatlas.figure.Inputs;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.gui.model.Draft;
import phaseatlas.gui.model.Explorer;
import phaseatlas.gui.model.Fluids;
import phaseatlas.gui.model.Messages;
import phaseatlas.gui.model.Setting;
import phaseatlas.gui.model.Tab;
import phaseatlas.gui.service.Background;
import phaseatlas.gui.service.Trial;
import phaseatlas.io.AtomicFile;
import phaseatlas.io.Numbers;
import phaseatlas.io.options.ModelOptions;

/** Changes the equation of state: to one that is chosen, typed in the editor, or read from a file. */
public final class EquationController {
    /** More would bury the built-in models in their list. */
    private static final int OFFERED = 6;

    private final Explorer explorer;
    private final Editor editor;
    private final Messages messages;
    private final Draft draft = new Draft();
    private final BooleanProperty editing = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<List<EquationOfState>> typed = new ReadOnlyObjectWrapper<>(List.of());
    private final Background applying;
    private final Background files;

    public EquationController(Explorer explorer, Editor editor, Messages messages) {
        this.explorer = explorer;
        this.editor = editor;
        this.messages = messages;
        applying = new Background("apply equation", messages::fail);
        files = new Background("equation file", messages::fail);
        explorer.mixtureProperty().map(Mixture::model).subscribe(model -> {
            draft.follow(model.formula().orElse(""));
            if (EquationNames.isTyped(model)) {
                offer(model);
            }
        });
        // A lesson about a typed equation shows its text, and any other needs the panes that the editor covers.
        explorer.statusProperty()
                .map(Explorer.Status::progress)
                .subscribe(place -> place.ifPresent(now -> editing.set(
                        EquationNames.isTyped(now.step().workspace().mixture().model()))));
    }

    public Draft draft() {
        return draft;
    }

    /** Whether the editor is open. */
    public BooleanProperty editingProperty() {
        return editing;
    }

    /** The latest typed equations with their last values, to come back to. */
    public ReadOnlyObjectProperty<List<EquationOfState>> typedProperty() {
        return typed.getReadOnlyProperty();
    }

    public boolean busy() {
        return applying.busyProperty().get() || files.busyProperty().get();
    }

    /** Makes it the model as one step, and says what it cannot describe. */
    public void choose(EquationOfState model) {
        choose(model, List.of());
    }

    /** Makes the editor's text the model. Values that were set stay, where they still fit. */
    public void apply() {
        if (draft.pending() || draft.text().isBlank()) {
            apply(draft.text(), true);
        }
    }

    /** Puts a text in the editor, and makes it the model if it is one. The editor marks any fault. */
    public void load(String text) {
        explorer.show(Tab.MIXTURES);
        draft.replace(text);
        editing.set(true);
        apply(draft.text(), false);
    }

    public void open(Path file) {
        files.whenIdle(() -> files.<String>submit(reporter -> ModelOptions.text(file), this::load));
    }

    /** Saves the text as it stands, even with a fault in it. */
    public void save(Path file) {
        byte[] bytes = (draft.text().stripTrailing() + "\n").getBytes(StandardCharsets.UTF_8);
        String moved = EquationNames.moved(explorer.mixture().model()).stream()
                .filter(own -> !draft.pending())
                .map(EquationController::valueOf)
                .collect(Collectors.joining(", "));
        files.whenIdle(() -> files.<Path>submit(
                reporter -> {
                    AtomicFile.write(file, out -> out.write(bytes));
                    return file;
                },
                written -> messages.inform("Saved " + written
                        + (moved.isEmpty()
                                ? ""
                                : ". It holds the values in the text; a workspace also holds " + moved))));
    }

    /** Leaves the present equation's lines behind those of whichever comes next. */
    public void keepAsGhost() {
        EquationOfState model = explorer.mixture().model();
        if (editor.view(Editor.Pace.STEP, view -> view.with(Inputs.GHOST, Optional.of(model)))) {
            messages.inform("Kept as the ghost. Change the equation, and its lines stay behind the new ones.");
        }
    }

    /** One that is listed keeps its place, or the arrow keys could not go through the list. */
    private void offer(EquationOfState model) {
        List<EquationOfState> all = new ArrayList<>(typed.get());
        all.replaceAll(old -> old.formula().equals(model.formula()) ? model : old);
        if (!all.contains(model)) {
            all.add(model);
        }
        typed.set(List.copyOf(all.subList(Math.max(0, all.size() - OFFERED), all.size())));
    }

    private void apply(String text, boolean keepValues) {
        Mixture mixture = explorer.mixture();
        applying.<Trial>follow(reporter -> Trial.of(text, mixture, keepValues), trial -> {
            // An open editor shows the fault at its place.
            trial.fault().filter(fault -> !editing.get()).ifPresent(messages::fail);
            trial.model().ifPresent(model -> {
                draft.remember(text);
                choose(
                        model,
                        trial.dropped().stream()
                                .map(own -> valueOf(own) + " does not fit this equation, so the text's value holds.")
                                .toList());
            });
        });
    }

    private void choose(EquationOfState model, List<String> remarks) {
        editor.changeSlowly(
                Editor.Pace.STEP,
                setting -> Fluids.of(setting.mixture()) == Fluids.REAL
                        ? Pairs.withModel(setting, model)
                        : Edits.withModel(setting, model),
                old -> tell(old, model, remarks));
    }

    /** What a change of model did besides. */
    private void tell(Setting old, EquationOfState model, List<String> remarks) {
        Mixture before = old.mixture();
        List<String> all = new ArrayList<>(remarks);
        all.addAll(Pairs.remarks(old, explorer.mixture()));
        if (before.polydisperse() && !model.allowsHomologue()) {
            all.add("This model takes no homologue, so the variance is now 0.");
        }
        if (before.xi() != 0 && !model.allowsUnequalSizes()) {
            all.add("This model takes only equal sizes, so ξ is now 0.");
        }
        if (!all.isEmpty()) {
            messages.inform(String.join(" ", all) + " Undo goes back.");
        }
    }

    private static String valueOf(EquationOfState.Parameter parameter) {
        return parameter.name() + " = " + Numbers.show(parameter.value(), 6);
    }
}
