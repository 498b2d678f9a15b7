package phaseatlas.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testfx.util.WaitForAsyncUtils;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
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
    void nothingOverlapsAndTheTypeStaysVisible(boolean projector) {
        fx(() -> {
            stage.setWidth(1024);
            stage.setHeight(575);
            window.context().app().appearance().projectorProperty().set(projector);
        });
        Lesson lesson = Lessons.all().get(0);
        await(() -> menuItems().stream().anyMatch(item -> item.getText().equals(lesson.title())));
        menu(lesson.title());
        check();
        press("#fluids-REAL");
        menu("Isopleth: the envelope at fixed x");
        check();
        show(Mixture.of(Models.VDW, 0.01, 0.42));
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
        for (String id : List.of("#type", "#badge", "#map", "#diagram", "#lower")) {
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
