package phaseatlas.gui.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.controlsfx.control.action.Action;
import phaseatlas.figure.EquationNames;
import phaseatlas.fluid.typed.TypedEquation;
import phaseatlas.gui.controller.EquationController;
import phaseatlas.gui.controller.Guide;
import phaseatlas.gui.model.LessonProgress;
import phaseatlas.gui.service.Background;
import phaseatlas.gui.view.control.Commands;
import phaseatlas.io.lesson.Example;
import phaseatlas.io.lesson.Examples;
import phaseatlas.io.lesson.Lesson;
import phaseatlas.io.lesson.Lessons;

/** The examples by group, the lessons, and a teacher's own lesson files. */
public final class ExamplesMenu extends Menu {
    private final Guide guide;
    private final Menu typed = new Menu("Typed equations");

    public ExamplesMenu(AppContext app, Guide guide) {
        super("E_xamples");
        this.guide = guide;
        typed.getItems().addAll(equations(app.equations()));
        Background reading = app.newBackground("lesson");
        getItems()
                .addAll(
                        Commands.item(Commands.of(
                                "Open a lesson…",
                                null,
                                "",
                                () -> FileDialogs.open(app.stage(), "Open a lesson", "Lessons", "*.json")
                                        .ifPresent(file ->
                                                reading.<Lesson>submit(reporter -> Lessons.open(file), this::begin)))),
                        new SeparatorMenuItem(),
                        step("Next step", "Alt+Right", 1),
                        step("Previous step", "Alt+Left", -1));
        // Read off the FX thread, so that the first diagram need not wait for them.
        Background shipped = app.newBackground("examples");
        shipped.<Library>submit(reporter -> new Library(Examples.all(), Lessons.all()), this::offer);
    }

    private record Library(List<Example> examples, List<Lesson> lessons) {}

    private void offer(Library library) {
        Map<String, Menu> groups = new LinkedHashMap<>();
        for (Example example : library.examples()) {
            LessonProgress.Step step = new LessonProgress.Step(
                    example.title(), example.caption(), example.citation(), example.workspace());
            groups.computeIfAbsent(example.group(), group -> new Menu(group))
                    .getItems()
                    .add(Commands.entry(example.title(), () -> guide.begin("", List.of(step))));
        }
        Menu lessons = new Menu("Lessons");
        library.lessons()
                .forEach(lesson -> lessons.getItems().add(Commands.entry(lesson.title(), () -> begin(lesson))));
        List<MenuItem> items = new ArrayList<>(groups.values());
        items.addAll(List.of(typed, new SeparatorMenuItem(), lessons));
        getItems().addAll(0, items);
    }

    private void begin(Lesson lesson) {
        guide.begin(
                lesson.title(),
                lesson.steps().stream()
                        .map(step -> new LessonProgress.Step(step.title(), step.text(), "", step.workspace()))
                        .toList());
    }

    private MenuItem step(String text, String shortcut, int stepsOn) {
        Action action = Commands.of(text, null, shortcut, () -> guide.go(stepsOn));
        action.disabledProperty()
                .bind(guide.progressProperty()
                        .map(progress ->
                                progress.filter(now -> now.has(stepsOn)).isEmpty()));
        return Commands.item(action);
    }

    /** The shipped equations, each of which opens in the editor. */
    public static List<MenuItem> equations(EquationController equations) {
        return TypedEquation.EXAMPLES.stream()
                .map(TypedEquation::shipped)
                .map(text -> Commands.entry(EquationNames.of(text), () -> equations.load(text)))
                .toList();
    }
}
