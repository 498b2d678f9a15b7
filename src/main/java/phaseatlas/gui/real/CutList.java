package phaseatlas.gui.real;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import phaseatlas.data.MeasuredCut;
import phaseatlas.data.Measurement;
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

/** The measured isotherms and isobars. Choosing one moves the section to it. */
final class CutList extends FlowPane {
    /** Of more, as from a table of scattered points, the longest are listed. */
    private static final int MOST = 40;

    private static final int DIGITS = 5;

    private final AppContext app;
    private final Map<MeasuredCut, ToggleButton> buttons = new LinkedHashMap<>();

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
        if (cuts.size() > MOST) {
            getChildren().add(MarkupText.line("and " + (cuts.size() - MOST) + " shorter ones", "muted"));
        }
        Controls.show(this, !cuts.isEmpty());
        mark(app.explorer().setting());
    }

    private ToggleButton button(MeasuredCut cut) {
        ToggleButton button = new ToggleButton();
        button.setTooltip(Commands.tip("Move the section to the " + cut.points().size() + " points of this "
                + (cut.isobar() ? "isobar" : "isotherm")));
        button.setOnAction(event -> {
            app.editor().change(Editor.Pace.STEP, setting -> Measurements.on(setting, cut));
            mark(app.explorer().setting());
        });
        return button;
    }

    private void mark(Setting setting) {
        Optional<MeasuredCut> shown = Measurements.shown(setting, List.copyOf(buttons.keySet()));
        Units units = setting.view().units();
        buttons.forEach((cut, button) -> {
            PhysicalUnit unit = cut.isobar()
                    ? units.pressure().unit().orElse(PhysicalUnit.MEGAPASCAL)
                    : units.temperature().unit().orElse(PhysicalUnit.KELVIN);
            button.setText(Numerals.significant(unit.fromSi(cut.value()), DIGITS) + " " + unit.symbol());
            button.setSelected(shown.equals(Optional.of(cut)));
        });
    }
}
