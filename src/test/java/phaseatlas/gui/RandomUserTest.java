package phaseatlas.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import phaseatlas.gui.model.Explorer;
import phaseatlas.io.workspace.Workspace;

/**
 * Seeded random gestures, keys, commands and files. Each action waits until the window is at rest and agrees with itself,
 * so a seed always gives the same run. For a long one: {@code -Dtest=RandomUserTest -Dactions=500 -Dseed=2}.
 */
class RandomUserTest extends OpenWindow {
    /** These open dialogs of the system or take the screen. */
    private static final Pattern LEFT_OUT = Pattern.compile(".*…|Quit|Full screen|About.*|Mouse and keyboard");

    private static final List<String> TYPED = List.of(
            "0",
            "1",
            "-1",
            "0,53",
            "−0.1",
            "8e-4",
            "0.999999",
            "1e300",
            "347",
            "8319.9",
            "199.99",
            "x",
            "",
            "4",
            "-9.9",
            "1e-300",
            "25 °C",
            "1 atm");
    private static final List<String> NAMES =
            List.of("methane", "N2", "CO2", "n-hexane", "water", "ethan", "no such thing");
    private static final List<KeyCode> KEYS = List.of(
            KeyCode.LEFT,
            KeyCode.RIGHT,
            KeyCode.UP,
            KeyCode.DOWN,
            KeyCode.HOME,
            KeyCode.END,
            KeyCode.PAGE_UP,
            KeyCode.ESCAPE);
    private static final long SEED = Long.getLong("seed", 1);
    private static final int REPLAYED = 15;

    private final List<String> faults = new CopyOnWriteArrayList<>();
    private final List<String> log = new ArrayList<>();
    private Random random = new Random(SEED);
    private Path files = Path.of("");

    @Test
    void afterEveryActionAllPartsShowOneMixtureAndTheSeedRepeatsTheRun() throws IOException {
        List<String> first = run(Integer.getInteger("actions", 50));
        List<String> again = run(Math.min(REPLAYED, first.size()));
        assertThat(again).isEqualTo(first.subList(0, again.size()));
    }

    /** The next test must not inherit whatever this one has switched on. */
    @AfterEach
    void closeWindow() {
        fx(() -> Thread.currentThread().setUncaughtExceptionHandler(null));
        close();
    }

    /** Returns each action with the workspace that it left. */
    private List<String> run(int actions) throws IOException {
        close();
        files = Files.createTempDirectory(folder, "run");
        open(files.resolve("profile"));
        random = new Random(SEED);
        log.clear();
        await(() -> menuItems().stream().anyMatch(item -> item.getText().equals("The types of phase diagram")));
        fx(() -> {
            Thread.currentThread()
                    .setUncaughtExceptionHandler((thread, e) -> faults.add(
                            e + " " + Arrays.stream(e.getStackTrace()).limit(8).toList()));
            window.context()
                    .app()
                    .messages()
                    .currentProperty()
                    .subscribe(message -> message.filter(shown -> shown.text().startsWith("The calculation failed"))
                            .ifPresent(shown -> faults.add(shown.text())));
        });
        List<String> states = new ArrayList<>();
        for (int i = 0; i < actions; i++) {
            rest();
            Map<Path, String> before = contents();
            Optional<Path> own = read(() -> explorer().statusProperty().get().file());
            target = Optional.of(files.resolve(random.nextInt(3) + ".json"));
            log.add(read(this::act));
            rest();
            while (!read(OpenWindow::answers).isEmpty()) {
                log.add(read(() -> fire(any(answers()))));
                rest();
            }
            checkFiles(before, own);
            states.add(log.get(log.size() - 1) + " "
                    + read(() -> explorer().document().workspace().toJson()));
        }
        return states;
    }

    private void rest() {
        try {
            // What was unfolded or brought back has no children until the next pulse.
            await(() -> {
                window.root().applyCss();
                window.root().layout();
                return !faults.isEmpty() || Agreement.faults(window).isEmpty();
            });
        } catch (AssertionError late) {
            faults.addAll(read(() -> Agreement.faults(window)));
        }
        assertThat(faults)
                .as(
                        "seed %d, after %s, at %s",
                        SEED,
                        log.subList(Math.max(0, log.size() - 8), log.size()),
                        read(() -> explorer().document().workspace().toJson()))
                .isEmpty();
    }

    /** Only the document's own file or the chosen one is ever written, and a title without its mark tells the truth. */
    private void checkFiles(Map<Path, String> before, Optional<Path> own) throws IOException {
        contents()
                .forEach((file, text) -> assertThat(text.equals(before.get(file))
                                || own.equals(Optional.of(file))
                                || target.equals(Optional.of(file)))
                        .as("%s after %s", file, log)
                        .isTrue());
        Explorer.Status status = read(() -> explorer().statusProperty().get());
        assertThat(stage.getTitle().startsWith("*")).isEqualTo(status.changed());
        status.file()
                .filter(file -> !status.changed())
                .ifPresent(file -> assertThat(Workspace.open(file).mixture())
                        .as("%s after %s", file, log)
                        .isEqualTo(mixture()));
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new HashMap<>();
        for (Path file : saved()) {
            contents.put(file, Files.readString(file));
        }
        return contents;
    }

    private List<Path> saved() {
        return IntStream.range(0, 3)
                .mapToObj(i -> files.resolve(i + ".json"))
                .filter(Files::exists)
                .toList();
    }

    /** Whatever plays or is being nudged ends with the action, since how far it got would depend on the clock. */
    private String act() {
        String done = switch (random.nextInt(14)) {
            case 0, 1 -> pick(".plot-pane").map(this::gesture).orElse("");
            case 2 -> pick(".slider").map(this::slide).orElse("");
            case 3 ->
                pick(".plot-pane, .slider").map(node -> key(node, any(KEYS))).orElse("");
            case 4 -> command(".*");
            case 5 ->
                pick(".number-field").map(field -> enter(field, any(TYPED))).orElse("");
            case 6 ->
                pick(".panel .tool, .slider-row .tool, #pins .tool, .banner .button, .compact, #swap, .combo-box, .titled-pane")
                        .map(this::fire)
                        .orElse("");
            case 7 -> pick(".tab-button").map(this::fire).orElse("");
            case 8 ->
                pick("#substance-1, #substance-2")
                        .map(field -> name(field, any(NAMES)))
                        .or(() -> pick("#fluids-REAL, #tab-MIXTURES").map(this::fire))
                        .orElse("");
            case 9 -> command("Save");
            case 10 -> openSomething();
            case 11 -> command("New|Redo|Next step|The types of phase diagram");
            default -> command("Undo");
        };
        window.context().player().stop();
        window.context().follower().release();
        return done;
    }

    private String openSomething() {
        if (saved().isEmpty()) {
            return command("Save");
        }
        Path file = any(saved());
        window.documents().open(file);
        return "open " + file.getFileName();
    }

    private String command(String names) {
        List<MenuItem> items = menuItems().stream()
                .filter(item -> !item.isDisable()
                        && item.getText().matches(names)
                        && !LEFT_OUT.matcher(item.getText()).matches())
                .toList();
        if (items.isEmpty()) {
            return "";
        }
        MenuItem item = any(items);
        choose(item);
        return item.getText().replace(files.toString(), "");
    }

    private String gesture(Node pane) {
        Point2D from = somewhere(pane);
        if (random.nextInt(3) == 0) {
            double turn = 40 * (random.nextInt(21) - 10);
            pane.fireEvent(new ScrollEvent(
                    ScrollEvent.SCROLL,
                    from.getX(),
                    from.getY(),
                    0,
                    0,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    0,
                    turn,
                    0,
                    turn,
                    ScrollEvent.HorizontalTextScrollUnits.NONE,
                    0,
                    ScrollEvent.VerticalTextScrollUnits.NONE,
                    0,
                    0,
                    null));
            return "wheel on " + pane.getId();
        }
        Point2D to = random.nextBoolean() ? from : somewhere(pane);
        boolean shift = random.nextInt(5) == 0;
        mouse(pane, MouseEvent.MOUSE_PRESSED, from, shift);
        mouse(pane, MouseEvent.MOUSE_DRAGGED, to, shift);
        mouse(pane, MouseEvent.MOUSE_RELEASED, to, shift);
        return "mouse on " + pane.getId() + " from " + from + " to " + to;
    }

    private String slide(Node slider) {
        for (int moves = 1 + random.nextInt(3); moves > 0; moves--) {
            ((Slider) slider).setValue(random.nextDouble());
        }
        mouse(slider, MouseEvent.MOUSE_RELEASED, Point2D.ZERO, false);
        return "slide " + slider.getId();
    }

    private static void mouse(Node node, EventType<MouseEvent> type, Point2D inScene, boolean shift) {
        node.fireEvent(new MouseEvent(
                type,
                inScene.getX(),
                inScene.getY(),
                0,
                0,
                MouseButton.PRIMARY,
                1,
                shift,
                false,
                false,
                false,
                true,
                false,
                false,
                false,
                false,
                false,
                null));
    }

    private Point2D somewhere(Node node) {
        return node.localToScene(
                random.nextDouble() * node.getLayoutBounds().getWidth(),
                random.nextDouble() * node.getLayoutBounds().getHeight());
    }

    private String enter(Node field, String text) {
        ((TextField) field).setText(text);
        field.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
        return "type " + text + " in " + field.getAccessibleText();
    }

    /** A name that is refused stays in its field until the user gives it up. */
    private String name(Node field, String name) {
        return enter(field, name) + ", " + key(field, KeyCode.ESCAPE);
    }

    private String fire(Node node) {
        if (node instanceof ComboBox<?> list) {
            list.getSelectionModel().select(random.nextInt(list.getItems().size()));
        } else if (node instanceof TitledPane fold) {
            fold.setExpanded(true);
        } else {
            ((ButtonBase) node).fire();
        }
        return "press "
                + (node instanceof Labeled labeled && !labeled.getText().isEmpty()
                        ? labeled.getText()
                        : node.getAccessibleText());
    }

    private String key(Node node, KeyCode code) {
        node.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, random.nextInt(4) == 0, false, false, false));
        return code + " on " + node.getId();
    }

    /** One of the matching nodes that the user can see and use. */
    private Optional<Node> pick(String selectors) {
        Set<Node> matches = new HashSet<>();
        Pattern.compile(", ")
                .splitAsStream(selectors)
                .forEach(selector -> matches.addAll(window.root().lookupAll(selector)));
        List<Node> usable = inOrder(window.root())
                .filter(node -> matches.contains(node) && !node.isDisabled())
                .filter(node -> !LEFT_OUT.matcher(String.valueOf(node.getAccessibleText()))
                        .matches())
                .toList();
        return usable.isEmpty() ? Optional.empty() : Optional.of(any(usable));
    }

    private static Stream<Node> inOrder(Node node) {
        Stream<Node> children = node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().filter(Node::isVisible)
                : Stream.empty();
        return Stream.concat(Stream.of(node), children.flatMap(RandomUserTest::inOrder));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
