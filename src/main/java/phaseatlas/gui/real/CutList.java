package phaseatlas.gui.real;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import phaseatlas.data.MeasuredCut;
import phaseatlas.data.Measurement;
import phaseatlas.data.PairFit;
import phaseatlas.figure.Cut;
import phaseatlas.figure.Inputs;
import phaseatlas.figure.Units;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.Measurements;
import phaseatlas.gui.model.Setting;
import phaseatlas.gui.view.AppContext;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.gui.view.control.Controls;
import phaseatlas.gui.view.control.MarkupText;
import phaseatlas.plot.Numerals;
import phaseatlas.units.PhysicalUnit;

/** The measured isotherms and isobars. A click puts the section on one or on all, and with Shift or Ctrl adds one to it. */
final class CutList extends FlowPane {
    /** Of more, as from a table of scattered points, the longest are listed. */
    private static final int MOST = 40;

    private static final int DIGITS = 5;

    private final AppContext app;
    private final Map<MeasuredCut, ToggleButton> buttons = new LinkedHashMap<>();

    private final Map<Cut.Kind, ToggleButton> wholes = new EnumMap<>(Cut.Kind.class);

    CutList(AppContext app) {
        this.app = app;
        setId("measured-cuts");
        app.explorer()
                .viewProperty()
                .map(view -> view.get(Inputs.MEASURED).points())
                .subscribe(this::list);
        app.explorer().settingProperty().subscribe(this::mark);
    }

    private void list(List<Measurement> points) {
        List<MeasuredCut> cuts = MeasuredCut.in(points);
        List<MeasuredCut> longest = cuts.stream()
                .sorted(Comparator.comparingInt(cut -> -cut.points().size()))
                .limit(MOST)
                .toList();
        buttons.clear();
        cuts.stream().filter(longest::contains).forEach(cut -> buttons.put(cut, button(cut)));
        getChildren().setAll(buttons.values());
        wholes.clear();
        for (Cut.Kind kind : Cut.Kind.values()) {
            if (cuts.stream()
                            .filter(cut -> cut.isobar() == (kind == Cut.Kind.ISOBAR))
                            .count()
                    > 1) {
                wholes.put(kind, whole(kind));
            }
        }
        getChildren().addAll(0, wholes.values());
        if (cuts.size() > MOST) {
            getChildren().add(MarkupText.line("and " + (cuts.size() - MOST) + " shorter ones", "muted"));
        }
        Controls.show(this, !cuts.isEmpty());
        mark(app.explorer().setting());
    }

    private ToggleButton button(MeasuredCut cut) {
        ToggleButton button = new ToggleButton();
        button.setTooltip(Commands.tip("Move the section to the " + cut.points().size() + " points of this "
                + (cut.isobar() ? "isobar" : "isotherm") + ". With Shift or Ctrl, add it to the others"));
        // The action itself does not tell which keys are held.
        BooleanProperty adding = new SimpleBooleanProperty();
        button.addEventFilter(
                MouseEvent.MOUSE_PRESSED, event -> adding.set(event.isShiftDown() || event.isShortcutDown()));
        button.addEventFilter(KeyEvent.KEY_PRESSED, event -> adding.set(event.isShiftDown() || event.isShortcutDown()));
        button.setOnAction(event -> change(setting -> adding.get()
                ? Measurements.toggled(setting, cut)
                : Measurements.on(setting, List.of(Cut.of(cut, PairFit.scaleOf(setting.mixture()))))));
        return button;
    }

    private ToggleButton whole(Cut.Kind kind) {
        ToggleButton button = new ToggleButton(kind == Cut.Kind.ISOBAR ? "All isobars" : "All isotherms");
        button.setOnAction(event -> change(setting -> Measurements.on(
                setting, setting.view().get(Inputs.MEASURED).cuts(PairFit.scaleOf(setting.mixture()), kind))));
        return button;
    }

    private void change(UnaryOperator<Setting> change) {
        app.editor().change(Editor.Pace.STEP, change);
        mark(app.explorer().setting());
    }

    private void mark(Setting setting) {

        Units units = setting.view().units();
        buttons.forEach((cut, button) -> {
            PhysicalUnit unit = cut.isobar()
                    ? units.pressure().unit().orElse(PhysicalUnit.MEGAPASCAL)
                    : units.temperature().unit().orElse(PhysicalUnit.KELVIN);
            button.setText(Numerals.significant(unit.fromSi(cut.value()), DIGITS) + " " + unit.symbol());
            button.setSelected(!Measurements.lyingOn(setting, cut).isEmpty());
        });
        wholes.forEach((kind, button) -> button.setSelected(buttons.entrySet().stream()
                .filter(entry -> entry.getKey().isobar() == (kind == Cut.Kind.ISOBAR))
                .allMatch(entry -> entry.getValue().isSelected())));
    }
}
