package phaseatlas.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.control.TitledPane;
import javafx.scene.text.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testfx.util.WaitForAsyncUtils;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.Pairs;
import phaseatlas.gui.view.control.NumberField;
import phaseatlas.gui.view.plot.PlotPane;
import phaseatlas.io.lesson.Lesson;
import phaseatlas.io.lesson.Lessons;

class SmallScreenTest extends OpenWindow {
    @AfterEach
    void closeWindow() {
        close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void nothingOverlapsOrIsCutShort(boolean projector) {
        fx(() -> {
            stage.setWidth(1024);
            stage.setHeight(575);
            window.context().app().appearance().projectorProperty().set(projector);
        });
        Lesson lesson = Lessons.all().get(0);
        await(() -> menuItems().stream().anyMatch(item -> item.getText().equals(lesson.title())));
        menu(lesson.title());
        check();
        fx(() -> window.context().app().editor().change(Editor.Pace.STEP, any -> Pairs.first()));
        settle();
        menu("Isopleth: the envelope at fixed x");
        check();
        type("#cut-field", "313.15");
        check();
        show(Mixture.of(Models.VDW, 0.01, 0.42));
        check();
        // Its end points lie at pressures with three digits in their exponents.
        show(Mixture.of(Models.named("quartic"), 0.41, -0.0002));
        check();
    }

    private void check() {
        WaitForAsyncUtils.waitForFxEvents();
        assertThat(read(() -> {
                    window.root().applyCss();
                    window.root().layout();
                    return faults();
                }))
                .isEmpty();
    }

    private List<String> faults() {
        List<String> faults = new ArrayList<>();
        Bounds screen = new BoundingBox(
                -1, -1, stage.getScene().getWidth() + 2, stage.getScene().getHeight() + 2);
        for (String selector : List.of(
                ".top-bar",
                ".panel-header",
                ".panel-heading",
                ".slider-strip .slider-row > HBox",
                ".panel-tools",
                ".named-field",
                ".segments",
                ".slider-row > HBox",
                ".pair > HBox")) {
            for (Node row : window.root().lookupAll(selector)) {
                double free = box(row).getMinX() - 1;
                for (Node child : ((Parent) row).getChildrenUnmodifiable()) {
                    if (isShown(child)) {
                        if (box(child).getMinX() < free || box(child).getMaxX() > box(row).getMaxX() + 1) {
                            faults.add(child + " does not fit " + selector);
                        }
                        free = box(child).getMaxX() - 1;
                    }
                }
            }
        }
        for (Node node : window.root().lookupAll("*")) {
            if (node instanceof Labeled label
                    && isShown(label)
                    && label.lookup(label instanceof TitledPane ? ".title > .text" : ".text") instanceof Text drawn
                    && drawn.getText().matches("(?s).*(\\.\\.\\.|…)")
                    && !drawn.getText().equals(label.getText())) {
                faults.add(label.getText() + " is cut to " + drawn.getText());
            }
            if (node instanceof NumberField field
                    && isShown(field)
                    && !field.getText().isEmpty()) {
                Text whole = new Text(field.getText());
                whole.setFont(field.getFont());
                if (whole.getLayoutBounds().getWidth()
                        > field.getWidth()
                                - field.getInsets().getLeft()
                                - field.getInsets().getRight()) {
                    faults.add(field.getText() + " is wider than its field");
                }
            }
        }
        for (String id : List.of("#badge", "#map", "#diagram", "#lower")) {
            if (!screen.contains(box(node(id)))) {
                faults.add(id + " is off the screen");
            }
            if (node(id) instanceof PlotPane pane
                    && pane.paintedProperty().get().orElseThrow().frame().height() < 40) {
                faults.add(id + " has no room for its curves");
            }
        }
        return faults;
    }

    private static Bounds box(Node node) {
        return node.localToScene(node.getLayoutBounds());
    }
}
