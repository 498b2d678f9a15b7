package phaseatlas.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import javafx.scene.text.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import phaseatlas.figure.Comparison;
import phaseatlas.figure.Feature;
import phaseatlas.figure.Inputs;
import phaseatlas.fluid.EquationOfState;
import phaseatlas.fluid.Mixture;
import phaseatlas.fluid.Models;
import phaseatlas.fluid.typed.TypedEquation;
import phaseatlas.gui.controller.Editor;
import phaseatlas.gui.controller.EquationController;
import phaseatlas.gui.model.Tab;
import phaseatlas.io.lesson.Lesson;
import phaseatlas.io.lesson.Lessons;
import phaseatlas.plot.Layer;
import phaseatlas.plot.Markup;

class EquationEditorTest extends OpenWindow {
    private static final String GUGGENHEIM = "Z = 1/(1 - y)^4 - a*rho/T";
    private static final String WEIGHTED = "parameter c = 1 in [0, 2]\nZ = 1/(1 - y)^4 - c*a*rho/T";

    @AfterEach
    void closeEditor() {
        fx(() -> {
            equations().draft().textProperty().set("");
            equations().editingProperty().set(false);
        });
    }

    @Test
    void opensWithTheModelsFormulaBesideTheMapAndPreviewsWhatIsTyped() {
        openEditor();
        assertThat(typed()).isEqualTo(Models.VDW.formula().orElseThrow().strip());
        assertThat(painted("#map").frame().height()).isGreaterThan(200);
        await(() -> cells("#equation-virial").containsAll(List.of("16", "64", "256")));
        assertThat(read(() -> cells("#equation-critical"))).contains("both", "0.375");

        write(GUGGENHEIM);
        await(() -> cells("#equation-virial").containsAll(List.of("20", "35", "56")));
        assertThat(text("#equation-status")).startsWith("Not applied yet");
        assertThat(mixture().model()).isEqualTo(Models.VDW);
        enter();
        assertThat(mixture().model()).isEqualTo(Models.typed(GUGGENHEIM));

        robot.push(KeyCode.SHIFT, KeyCode.ENTER);
        assertThat(typed()).contains("\n");
    }

    @Test
    void showsTheCriticalPointOfEachComponentWhereTheyDiffer() {
        show(Mixture.of(Models.VDW, 0.2, 0.02).withXi(0.5));
        openEditor();
        write(TypedEquation.shipped("chain"));
        await(() -> cells("#equation-critical").contains("fluid 2"));
        assertThat(read(() -> cells("#equation-critical"))).contains("fluid 1", "0.1304", "3.019");
    }

    @Test
    void marksAFaultWhereItStandsAndChangesNothing() {
        openEditor();
        String faulty = "# Mine\nZ = 1/(1 - y)^4 - a*rh0/T";
        write(faulty);
        enter();
        await(() -> node("#equation-fault") != null);
        assertThat(text("#equation-status")).contains("line 2, column 21", "unknown name \"rh0\"");
        assertThat(read(() -> {
                    Text letters = (Text) area().lookup(".text");
                    javafx.geometry.Bounds mark = node("#equation-fault")
                            .localToScene(node("#equation-fault").getLayoutBounds());
                    return letters.hitTest(letters.sceneToLocal(mark.getCenterX(), mark.getCenterY()))
                            .getCharIndex();
                }))
                .isEqualTo(faulty.indexOf("h0"));
        assertThat(mixture().model()).isEqualTo(Models.VDW);

        write("Z = 1/(1 - y)^4");
        await(() -> node("#equation-status").getAccessibleText().contains("no critical point"));
        assertThat(read(() -> node("#equation-fault"))).isNull();
    }

    @Test
    void losesNothingThatWasTyped() {
        openEditor();
        write(GUGGENHEIM);
        enter();
        write("Z = 1/(1 - y");
        menu("Undo");
        press("#edit-equation");
        openEditor();
        assertThat(mixture().model()).isEqualTo(Models.VDW);
        assertThat(typed()).isEqualTo("Z = 1/(1 - y");

        press("#equation-revert");
        assertThat(typed()).contains("van der Waals");
        assertThat(read(() -> equations().draft().earlierProperty().get())).startsWith("Z = 1/(1 - y", GUGGENHEIM);
        fx(() -> area().undo());
        assertThat(typed()).isEqualTo("Z = 1/(1 - y");
    }

    @Test
    void saysThatAModelHasNoFormula() {
        show(Mixture.of(Models.named("yukawa"), 0.1, 0.02));
        openEditor();
        assertThat(typed()).isEmpty();
        assertThat(text("#equation-status")).startsWith("Yukawa has no formula");
        assertThat(text("#no-homologue")).contains("only equal sizes");
    }

    @Test
    void aParametersValueOutlastsAnEditWhileItFits() {
        openEditor();
        write(WEIGHTED);
        enter();
        type("#parameter-c-field", "1.5");
        write(WEIGHTED.replace("^4", "^3"));
        enter();
        assertThat(number("#parameter-c-field")).isEqualTo(1.5);

        type("#parameter-c-field", "0");
        assertThat(text("#message")).startsWith("c = 0 is not allowed").contains("no critical point");
        assertThat(mixture().model().parameters().get(0).value()).isEqualTo(1.5);

        write(WEIGHTED.replace("[0, 2]", "[0, 1.2]"));
        enter();
        assertThat(number("#parameter-c-field")).isEqualTo(1);
        assertThat(text("#message")).startsWith("c = 1.5 does not fit");
        menu("Undo");
        assertThat(number("#parameter-c-field")).isEqualTo(1.5);

        write(WEIGHTED.replace("c = 1", "c = 0.7"));
        enter();
        assertThat(number("#parameter-c-field")).isEqualTo(0.7);
    }

    @Test
    void aParametersSliderMovesTheMapAsOneStep() {
        withoutRegions();
        fx(() -> equations().load(TypedEquation.shipped("movable-pole")));
        settleFiles();
        EquationOfState before = mixture().model();
        slide("#parameter-n-slider", 0.5);
        settleMap();
        assertThat(mixture().model().parameters().get(0).value()).isBetween(2.3, 2.7);
        assertThat(mapTitle()).contains("(n = 2.");
        menu("Undo");
        assertThat(mixture().model()).isEqualTo(before);

        fx(() -> ((ToggleButton) node("#parameter-n-play")).fire());
        await(() -> explorer().mixture().model().parameters().get(0).value() < 3.9);
        menu("Undo");
        assertThat(mixture().model()).isEqualTo(before);
    }

    @Test
    void aTypedEquationStaysInTheListOfModels() {
        EquationOfState moved = Models.typed(WEIGHTED).withParameter("c", 1.5);
        fx(() -> equations().choose(moved));
        press("#fluids-REAL");
        assertThat(mixture().model().id()).isEqualTo("pr");
        fx(() -> {
            ComboBox<?> list = (ComboBox<?>) node("#model");
            list.getSelectionModel().select(list.getItems().indexOf(moved));
        });
        settle();
        assertThat(mixture().model()).isEqualTo(moved);
        assertThat(mixture().substances()).hasSize(2);
    }

    @Test
    void twoEquationsOfOneTitleAreToldApart() {
        withoutRegions();
        openEditor();
        write("# My $Z_1$\n" + GUGGENHEIM);
        enter();
        press("#keep-ghost");
        menu("Pin this mixture");
        write(typed().replace("^4", "^3"));
        enter();
        settleMap();
        await(() -> legend("#map").stream().anyMatch(name -> name.matches("My \\$Z_1\\$ \\[.*\\^4.*binary")));
        assertThat(mapTitle()).startsWith("My $Z_1$ [").contains("^3");
        assertThat(Comparison.of(mixture(), read(() -> explorer().view())).pins())
                .singleElement()
                .matches(label -> label.contains("^4"));
        press("#remove-ghost");
        assertThat(read(() -> explorer().view().get(Inputs.GHOST))).isEqualTo(Optional.empty());
    }

    @Test
    void aModelThatTakesNoHomologueSaysSoAndUndoBringsItBack() {
        Mixture homologue = Mixture.of(Models.VDW, 0.3, 0.05).withVariance(100);
        show(homologue);
        fx(() -> equations().choose(Models.named("bmcsl")));
        settle();
        assertThat(text("#message")).contains("takes no homologue, so the variance is now 0");
        assertThat(read(() -> isShown(node("#no-homologue")))).isTrue();
        menu("Undo");
        assertThat(mixture()).isEqualTo(homologue);
        fx(() -> equations().choose(Models.typed(GUGGENHEIM)));
        settle();
        assertThat(mixture().polydisperse()).isTrue();
    }

    @Test
    void opensAndSavesFilesEvenWithAFault() throws IOException {
        Path file = folder.resolve("Mine.EOS");
        Files.writeString(file, "# Boublík\r\n" + GUGGENHEIM + "\r\n", StandardCharsets.UTF_16);
        fx(() -> window.documents().open(file));
        settleFiles();
        assertThat(mixture().model()).isEqualTo(Models.typed("# Boublík\n" + GUGGENHEIM));

        write("Z = (");
        fx(() -> equations().save(file));
        settleFiles();
        assertThat(file).hasContent("Z = (");
        press("#equation-revert");
        fx(() -> window.documents().open(file));
        await(() -> node("#equation-fault") != null && area().getText().equals("Z = ("));
    }

    @Test
    void thePureFluidTabComparesTheModel() {
        await(() -> menuItems().stream().anyMatch(item -> item.getText().equals("Scott")));
        menu("Scott");
        settleFiles();
        fx(() -> explorer().show(Tab.PURE));
        await(() -> node("#pure-COEXISTENCE") != null
                && legend("#pure-COEXISTENCE").contains("Scott")
                && cells("#pure-constants").contains("Scott"));
        assertThat(read(() -> legend("#pure-COEXISTENCE"))).contains("vdw", "cs");
    }

    @Test
    void theLessonShowsEachStepsText() {
        Lesson lesson = Lessons.all().stream()
                .filter(any -> any.title().contains("repulsion"))
                .findFirst()
                .orElseThrow();
        await(() -> menuItems().stream().anyMatch(item -> item.getText().equals(lesson.title())));
        menu(lesson.title());
        for (Lesson.Step step : lesson.steps()) {
            assertThat(Optional.of(typed()))
                    .isEqualTo(step.workspace().mixture().model().formula());
            menu("Next step");
        }
    }

    private static EquationController equations() {
        return window.context().app().equations();
    }

    private void withoutRegions() {
        fx(() -> window.context().app().editor().view(Editor.Pace.STEP, view -> view.with(Feature.NO_REGIONS, true)));
    }

    private void openEditor() {
        // The text that the last test left gives way to the model's.
        fx(() -> equations()
                .draft()
                .follow(explorer().mixture().model().formula().orElse("")));
        press("#edit-equation");
        await(() -> node("#equation-text") != null);
    }

    private String mapTitle() {
        return read(() -> ((Label) node("#map-family")).getText());
    }

    private TextArea area() {
        return (TextArea) node("#equation-text");
    }

    private String typed() {
        return read(() -> area().getText());
    }

    private void write(String text) {
        fx(() -> {
            area().requestFocus();
            area().replaceText(0, area().getLength(), text);
        });
    }

    private void enter() {
        robot.push(KeyCode.ENTER);
        settleFiles();
    }

    private List<String> cells(String id) {
        return node(id) instanceof GridPane table
                ? table.getChildren().stream()
                        .map(cell -> String.valueOf(cell.getAccessibleText()))
                        .toList()
                : List.of();
    }

    private List<String> legend(String id) {
        return pane(id).plot().stream()
                .flatMap(plot -> plot.layers().stream())
                .map(Layer::name)
                .map(Markup::plain)
                .toList();
    }
}
