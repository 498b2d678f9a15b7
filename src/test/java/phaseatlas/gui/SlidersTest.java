package phaseatlas.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import phaseatlas.figure.Panel;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.gui.controller.Editor;
import phaseatlas.plot.Bounds;

class SlidersTest extends OpenWindow {
    @Test
    void zetaLambdaAndKdEachChangeTheTypeAndHoldWhatTheyShould() {
        show(Mixture.of(Models.VDW, 0.3, 0.1));
        assertThat(text("#type")).isEqualTo("Type II");

        slide("#zeta-slider", 0.9);
        assertThat(text("#type")).startsWith("Type III");
        assertThat(text("#lambda-field")).isEqualTo("0.1");
        double zeta = number("#zeta-field");
        assertThat(number("#kd-field")).isCloseTo(1 - 0.9 / Math.sqrt(1 - zeta * zeta), within(1e-5));

        show(Mixture.of(Models.VDW, 0.3, 0.1));
        slide("#lambda-slider", 0.4);
        assertThat(text("#type")).isEqualTo("Type I");
        assertThat(drawn("#diagram", "critical")).hasSize(1);
        assertThat(number("#kd-field")).isNegative();

        slide("#kd-slider", 0.56);
        assertThat(text("#type")).startsWith("Type II");
        assertThat(drawn("#diagram", "critical")).hasSize(2);
        assertThat(text("#zeta-field")).isEqualTo("0.3");
        assertThat(number("#lambda-field")).isCloseTo(Mixture.lambdaOf(0.3, number("#kd-field")), within(1e-5));
    }

    @Test
    void theMeanHoldsKdAndTheVarianceHoldsTheMarker() {
        show(Mixture.of(Models.VDW, 0.55, -0.1));
        assertThat(text("#type")).isEqualTo("Type I");
        String kd = text("#kd-field");

        slide("#variance-slider", 0.35);
        assertThat(text("#type")).startsWith("Type V");
        assertThat(text("#zeta-field")).isEqualTo("0.55");
        assertThat(text("#lambda-field")).isEqualTo("−0.1");

        type("#variance-field", "0");
        slide("#mean-slider", 0.9);
        assertThat(number("#mean-field")).isGreaterThan(170);
        assertThat(text("#kd-field")).isEqualTo(kd);
        assertThat(number("#zeta-field")).isNotEqualTo(0.55);
        assertThat(text("#type")).startsWith("Type V");
    }

    @Test
    void badInputIsNamedAndChangesNothing() {
        type("#zeta-field", "0,53");
        Mixture good = mixture();
        assertThat(good.zeta()).isEqualTo(0.53);
        for (String[] bad : new String[][] {
            {"#zeta-field", "1.5", "between -1 and 1"},
            {"#zeta-field", "half", "number"},
            {"#lambda-field", "NaN", "number"},
            {"#variance-field", "9000", "below 8320"}
        }) {
            String before = text(bad[0]);
            type(bad[0], bad[1]);
            assertThat(text("#message")).contains(bad[1], bad[2]);
            assertThat(text(bad[0])).isEqualTo(before);
            assertThat(mixture()).isEqualTo(good);
        }
    }

    @Test
    void oneDragIsOneStepToUndo() {
        String first = text("#zeta-field");
        slide("#zeta-slider", 0.3);
        String dragged = text("#zeta-field");
        assertThat(dragged).isNotEqualTo(first);
        menu("Undo");
        assertThat(text("#zeta-field")).isEqualTo(first);
        menu("Redo");
        assertThat(text("#zeta-field")).isEqualTo(dragged);
    }

    @Test
    void slidersSpanTheMapsWindowAndKeysStepFinely() {
        show(Mixture.of(Models.VDW, 0.45, 0));
        fx(() -> window.context()
                .app()
                .editor()
                .view(Editor.Pace.STEP, view -> view.withBounds(Panel.MAP, new Bounds(0.4, 0.5, -0.001, 0.001))));
        fx(() -> node("#lambda-slider").requestFocus());
        robot.push(KeyCode.RIGHT);
        assertThat(number("#lambda-field")).isEqualTo(2e-6);
        robot.push(KeyCode.HOME);
        assertThat(number("#lambda-field")).isEqualTo(-0.001);
    }

    @Test
    void playingMovesASliderUntilEscape() {
        double first = mixture().lambda();
        robot.clickOn(node("#lambda-play"));
        await(() -> explorer().mixture().lambda() != first);
        robot.push(KeyCode.ESCAPE);
        settle();
        menu("Undo");
        assertThat(mixture().lambda()).isEqualTo(first);
    }
}
