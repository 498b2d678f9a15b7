package phaseatlas.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.stage.PopupWindow;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.saft.Molecule;
import phaseatlas.fluid.saft.PcSaft;
import phaseatlas.gui.model.Fluids;
import phaseatlas.gui.model.Setting;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Points;

class RealSubstancesTest extends OpenWindow {
    @BeforeEach
    void chooseRealSubstances() {
        press("#fluids-REAL");
    }

    private void choose(int place, String name) {
        robot.clickOn(node("#substance-" + place));
        WaitForAsyncUtils.waitForFxEvents();
        fx(() -> ((TextField) node("#substance-" + place)).selectAll());
        robot.write(name, 0).push(KeyCode.ENTER);
        WaitForAsyncUtils.waitForFxEvents();
        settle();
    }

    @Test
    void enterWorksEveryTimeAndTheFieldsNameWhatIsPlotted() {
        for (String name : List.of("methane", "nitrogen", "ethane", "methane")) {
            choose(1, name);
            assertThat(text("#substance-1")).isEqualTo(name);
            assertThat(mixture().substances().get(0).name()).isEqualTo(name);
            assertThat(text("#subject")).isEqualTo(name + " + n-decane");
        }
        robot.write("nitro", 0);
        await(() -> javafx.stage.Window.getWindows().stream().anyMatch(PopupWindow.class::isInstance));
        robot.push(KeyCode.ESCAPE);
        assertThat(text("#substance-1")).isEqualTo("methane");
    }

    @Test
    void onlyAnExactNameOrADeliberateChoiceSelects() {
        pick("pcsaft");
        Mixture pair = mixture();
        for (String name : List.of("neon", "helium", "polyethylene", "nitro", "C14H10")) {
            for (KeyCode key : List.of(KeyCode.ENTER, KeyCode.TAB)) {
                offer(name);
                robot.push(key);
                settle();
                assertThat(mixture()).isEqualTo(pair);
                assertThat(text("#message")).contains(name);
                assertThat(text("#substance-1")).isEqualTo(name);
                robot.push(KeyCode.ESCAPE);
            }
        }
        offer("nitrog");
        robot.push(KeyCode.DOWN).push(KeyCode.ENTER);
        settle();
        assertThat(text("#subject")).isEqualTo("nitrogen + n-decane (Esper)");
        choose(1, "C4H10");
        assertThat(text("#message")).contains("taken as n-butane", "isobutane");
    }

    private void offer(String name) {
        fx(() -> {
            node("#substance-1").requestFocus();
            ((TextField) node("#substance-1")).setText(name);
        });
        await(() -> javafx.stage.Window.getWindows().stream().anyMatch(PopupWindow.class::isInstance));
        WaitForAsyncUtils.waitForFxEvents();
    }

    @Test
    void aNewPairGetsItsOwnKijAndTheSectionKeepsItsKelvins() {
        assertThat(text("#kij-source")).startsWith("Predicted").doesNotContain("ublished");
        type("#cut-field", "1,000");
        assertThat(text("#message")).contains("ambiguous");
        assertThat(text("#cut-field")).isEqualTo("344");
        type("#cut-field", "50 °C");
        type("#kij-field", "0.2");
        assertThat(text("#kij-source")).startsWith("Your own");
        choose(1, "methane");
        choose(2, "n-hexane");
        assertThat(text("#kij-field")).isEqualTo("0.0422");
        assertThat(text("#kij-source")).startsWith("Published");
        assertThat(text("#cut-field")).isEqualTo("323.15");
        choose(2, "neon");
        assertThat(text("#kij-field")).isEqualTo("0");
        assertThat(text("#kij-source")).contains("no published value");
        press("#swap");
        assertThat(text("#subject")).isEqualTo("neon + methane");
        assertThat(text("#cut-field")).isEqualTo("323.15");
    }

    @Test
    void offThePairTheMixtureIsHypotheticalAndTheWayBackRestoresIt() {
        type("#kij-field", "0.09");
        Mixture pair = mixture();
        unfold("Constants");
        drag(onScreen("#map", pair.zeta(), pair.lambda()), onScreen("#map", -0.4, 0.1));
        assertThat(text("#substance-2") + text("#subject")).doesNotContain("decane");
        assertThat(text("#caveats")).contains("hypothetical");
        Points pure = drawn("#diagram", "pure critical point").get(1);
        assertThat(number("#tc-2"))
                .isCloseTo(painted("#diagram").plot().x().unit().show(pure.x(0)), within(0.01));
        press("#back-to-pair");
        assertThat(mixture().zeta()).isEqualTo(pair.zeta());
        assertThat(text("#kij-field")).isEqualTo("0.09");
        assertThat(read(() -> node("#hypothetical").isVisible())).isFalse();
    }

    @Test
    void theSwitchFindsEachSideAsItWasLeft() {
        choose(2, "ethane");
        Mixture real = mixture();
        press("#fluids-MODEL");
        assertThat(mixture()).isEqualTo(Setting.FIRST.mixture());
        press("#fluids-REAL");
        assertThat(mixture()).isEqualTo(real);
    }

    @Test
    void theCardGivesItsCaveatsInWords() {
        unfold("More");
        type("#t-min-field", "10 °C");
        assertThat(text("#notes")).contains("brackets", "283.", "mole fraction of n-decane");
        assertThat(text("#caveats")).contains("n-decane freezes at 243.5 K");
        choose(2, "ethanol");
        assertThat(text("#caveats")).contains("hydrogen bonds of ethanol");
    }

    @Test
    void theCardHasNoCodesAndNoThreePhaseLineForAHomologue() {
        show(Mixture.of(Models.VDW, 0.01, 0.42));
        assertThat(text("#type")).startsWith("Class");
        assertThat(text("#meaning")).contains("end point").doesNotContainPattern("CEP|INF|C[12]");
        show(Mixture.of(Models.VDW, 0.6, -0.1).withVariance(300));
        assertThat(text("#type")).startsWith("Type V");
        assertThat(text("#meaning")).doesNotContain("three-phase line");
    }

    @Test
    void aModelBringsItsOwnSlidersAndItsOwnKij() {
        Mixture first = mixture();
        pick("pcsaft");
        assertThat(text("#subject")).isEqualTo("carbon dioxide (Esper) + n-decane (Esper)");
        assertThat(text("#cut-field")).isEqualTo("344");
        type("#parameter-segments2-field", "5");
        assertThat(mixture().model().parameters()).anyMatch(own -> own.name().equals("segments2") && own.value() == 5);
        pick("pr");
        assertThat(mixture()).isEqualTo(first);
        assertThat(read(() -> node("#parameter-segments2-field"))).isNull();
    }

    @Test
    void pcSaftHasItsOwnNamesSourcesAndCaveats() {
        choose(2, "neon");
        pick("pcsaft");
        assertThat(mixture().model().id()).isEqualTo("pr");
        assertThat(text("#message")).contains("no PC-SAFT parameters for neon");

        choose(2, "ethanol");
        pick("pcsaft");
        choose(1, "water (Esper)");
        choose(2, "ethanol");
        assertThat(text("#parameter-source")).contains("Esper et al. (2023) for water (Esper)", "(2002) for ethanol");
        assertThat(text("#caveats")).doesNotContain("hydrogen bonds");
        choose(2, "l-nicotine");
        assertThat(text("#caveats")).contains("l-nicotine bond to nothing", "A bond with water");
        pick("pr");
        assertThat(text("#subject")).isEqualTo("water + l-nicotine");
        assertThat(text("#message")).contains("no critical constants for l-nicotine");
    }

    @Test
    void aMolecularSliderMakesThePairHypotheticalAndTypedParametersMakeItOnesOwn() {
        pick("pcsaft");
        choose(1, "CO2");
        choose(2, "decane");
        type("#kij-field", "0.1");
        Mixture pair = mixture();
        type("#parameter-segments1-field", "2.5");
        assertThat(text("#substance-1") + ", " + text("#substance-2")).isEqualTo("hypothetical, n-decane");
        press("#back-to-pair");
        assertThat(mixture().model()).isEqualTo(pair.model());
        assertThat(text("#kij-field")).isEqualTo("0.1");

        unfold("Parameters");
        type("#sigma-2", "3.9");
        assertThat(text("#subject")).isEqualTo("carbon dioxide + n-decane (edited)");
        assertThat(text("#parameter-source")).contains("your own for n-decane (edited)");
        type("#molecule-2", "my oil");
        type("#donors-2", "1.5");
        assertThat(text("#message")).contains("whole number");
        assertThat(((PcSaft) mixture().model()).molecules().get(1))
                .isEqualTo(new Molecule("my oil", 4.6627, 3.9, 243.87, 0, 0, 0, 0));
        choose(2, "decane");
        assertThat(text("#subject")).isEqualTo("carbon dioxide (Esper) + n-decane (Esper)");
    }

    @Test
    void aPinsSectionIsDrawnBesideThatOfAnotherModel() {
        settleSection();
        menu("Pin this mixture");
        pick("pcsaft");
        settleSection();
        List<String> names = painted("#lower").plot().layers().stream()
                .map(Layer::name)
                .filter(name -> name.contains("$k$_{ij} = "))
                .distinct()
                .toList();
        assertThat(names).extracting(name -> name.replaceFirst(",.*", "")).containsExactly("PC-SAFT", "Peng–Robinson");
        press("#swap");
        settleSection();
        assertThat(drawn("#lower", names.get(1))).anyMatch(points -> points.size() > 2);
        assertThat(text("#map-definition")).contains("association stay fixed");
    }

    private void pick(String model) {
        fx(() -> ((ComboBox<?>) node("#model"))
                .getSelectionModel()
                .select(Fluids.REAL.models().indexOf(Models.named(model))));
        settle();
    }
}
